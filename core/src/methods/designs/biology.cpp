#include "methods/designs/biology.hpp"

#include "methods/designs/designs.hpp"
#include "methods/sources.hpp"
#include "text/text.hpp"

namespace aquacost::designs {
namespace {

using enum Reactant;

/// Ammonia as low as this means that a plant nitrifies, in mg/L.
constexpr double nitrified_ammonia = 2;

Portion scaled(double factor, const Portion& mass) {
  return mass.is_nothing() ? mass : Portion(literal(*mass.expr().sheet, factor)) * mass;
}

/// What so much water holds at this concentration.
Portion held_in(const Portion& mass_of_water, const Expr& concentration) {
  return mass_of_water.is_nothing() ? mass_of_water : Portion(by_mass(concentration)) * mass_of_water;
}

}  // namespace

Biology::Biology(MethodBuilder& method, const Liquor& liquor) : method_(method), has_nitrogen_(method.has("tkn")) {
  above_20_ = method.step("temperature_offset", "t", "", "Degrees above 20 °C",
                          temperature(method, 15, "Of the sewage, in the coldest month.") - 20);
  ammonia = method.optional_input("effluent_ammonia", "N_a", "mg/L", "Effluent ammonia", "1 mg/L", positive)
                .counted_as("N")
                .usually(0.1, 20)
                .help("As N. Without it, the plant is not designed to nitrify.");
  nitrate = method.optional_input("effluent_nitrate", "N_n", "mg/L", "Effluent nitrate", "6 mg/L")
                .counted_as("N")
                .usually(0.5, 60)
                .help("As N. Without it, the plant does not denitrify.");
  const Declared least_age =
      method.input_with_default("sludge_age", "θ_min", "day", "Least aerobic sludge age", liquor.sludge_age_days)
          .usually(1, 60)
          .help("It is raised to what nitrification needs. Extended aeration has 20 to 30 days.");
  mlss = method
             .input_with_default("mlss", "X", "mg/L", "Mixed liquor solids", liquor.mlss,
                                 {.low = 0, .high = 1e5, .low_open = true})
             .of_this_type()
             .usually(800, liquor.is_settled ? 6'000 : 18'000)
             .help("In the tank (MLSS).");
  effluent_tss_ =
      method.input_with_default("effluent_tss", "TSS_e", "mg/L", "Effluent solids", liquor.effluent_tss, not_negative)
          .of_this_type()
          .usually(liquor.is_settled ? 2 : 0, liquor.is_settled ? 60 : 5)
          .help("What escapes with the treated water.");
  anoxic_share =
      method
          .input_with_default("anoxic_share", "f_x", "", "Anoxic share", 0.3, {.low = 0, .high = 1, .high_open = true})
          .usually(0.05, 0.6)
          .help("Of the tank, where it denitrifies.");
  inert_share_ = method.parameter("inert_share", "f", "", "Inert share of the inlet's solids", 0.43,
                                  &sources::metcalf2014, fraction);
  inert_nitrogen_ =
      method.parameter("inert_nitrogen", "N_i", "mg/L", "Organic nitrogen that stays", 1.5, &sources::our_own)
          .counted_as("N");
  nitrifies = has_nitrogen_ && ammonia.present;
  denitrifies = nitrifies && nitrate.present;
  if (nitrate.present && !ammonia.present)
    method.refuse(Code::missing, ammonia,
                  "Effluent ammonia is needed, such as 1 mg/L: only a plant that nitrifies can denitrify.");
  else if (ammonia.present && !has_nitrogen_)
    method.warn(Code::not_included, ammonia,
                "The oxygen for nitrification is not included, because the inlet has no TKN: give its tkn.");
  if (anoxic_share.entry->given && !nitrate.present)
    method.warn(Code::unused, anoxic_share, "The anoxic share has no effect without the effluent nitrate.");

  const Expr aerobic = aerobic_age(least_age);
  sludge_age = method.step("total_sludge_age", "θ", "day", "Total sludge age",
                           nitrate.present ? aerobic / (1 - anoxic_share) : aerobic);
  const Expr decay =
      method.step("decay_rate", "b", "1/day", "Decay rate", method.quantity(0.12, "1/day") * warmed(1.04));
  yield_ = method.step("biomass_yield", "Y", "", "Biomass left from each kg of BOD",
                       1.6 * method.number(0.45) * (1 + 0.15 * decay * sludge_age) / (1 + decay * sludge_age));
  declare_wasting(liquor);
}

Expr Biology::warmed(double per_degree) const { return pow(method_.number(per_degree), above_20_); }

Expr Biology::nitrifier_growth(const Expr& effluent_ammonia, const Expr& oxygen) const {
  const Expr half_rate = method_.quantity(0.5, "mg/L");
  return method_.quantity(0.9, "1/day") * warmed(1.072) * (effluent_ammonia / (effluent_ammonia + half_rate)) *
             (oxygen / (oxygen + half_rate)) -
         method_.quantity(0.17, "1/day") * warmed(1.029);
}

Expr Biology::aerobic_age(const Declared& least) {
  const Declared safety = method_.parameter("safety_factor", "SF", "", "Safety factor on nitrification", 1.5,
                                            &sources::metcalf2014, {.low = 1});
  const Declared oxygen =
      method_.parameter("dissolved_oxygen", "DO", "mg/L", "Dissolved oxygen", 2, &sources::metcalf2014, positive)
          .usually(0.3, 8);
  if (!ammonia.present) {
    if (!has_nitrogen_) return least;
    const Expr tendency =
        method_.step("nitrifying_tendency", "n", "", "Sludge age, over that which would nitrify",
                     least * nitrifier_growth(method_.quantity(nitrified_ammonia, "mg/L"), oxygen) / safety);
    method_.require(tendency, {.high = 1}, Code::not_included, ammonia,
                    "The oxygen for nitrification is not included, but at this sludge age and temperature the plant "
                    "will nitrify anyway: give the effluent ammonia");
    return least;
  }
  const Expr growth = method_.step("nitrifier_growth_rate", "μ", "1/day", "Net growth rate of the nitrifiers",
                                   nitrifier_growth(ammonia, oxygen));
  if (method_.require_at(ammonia.entry->path, growth, positive, Code::out_of_bounds,
                         "Nitrifiers cannot grow on so little ammonia at this temperature: raise the effluent ammonia "
                         "or the dissolved oxygen"))
    growth.sheet->graph.spoil(growth.node);
  const Expr aerobic =
      method_.step("aerobic_sludge_age", "θ_aer", "day", "Aerobic sludge age", max(least, safety / growth));
  method_.require(safety / growth, {.high = 60}, Code::implausible, ammonia,
                  "To nitrify so far at this temperature takes a sludge age of over 60 days, which is seldom built. "
                  "Raise the effluent ammonia");
  return aerobic;
}

void Biology::declare_wasting(const Liquor& liquor) {
  bool is_refused = false;
  if (liquor.is_settled) {
    return_solids = method_
                        .parameter("return_solids", "X_r", "mg/L", "Solids in the return sludge", 8'000,
                                   &sources::metcalf2014, {.low = 0, .high = 1e5, .low_open = true})
                        .usually(3'000, 20'000);
    is_refused = method_.require_at(
        mlss.entry->path, return_solids - mlss, positive, Code::out_of_bounds,
        "The mixed liquor must be thinner than the return sludge: lower its solids, or choose an MBR");
  }
  is_refused = method_.require_at(effluent_tss_.entry->path, mlss - effluent_tss_, positive, Code::out_of_bounds,
                                  "The effluent must be thinner than the mixed liquor: lower its solids") ||
               is_refused;
  const Expr solids = method_.step("waste_solids", "s_w", "", "Solids in the waste sludge, by mass",
                                   by_mass(liquor.is_settled ? return_solids : mlss));
  // Water that leaves with the sludge carries no solids into the effluent, which leaves more to be wasted.
  sludge_water_ = (1 - solids) / (solids - by_mass(effluent_tss_) * (1 - solids));
  if (is_refused) {
    for (const Expr& unknown : {solids, sludge_age}) unknown.sheet->graph.spoil(unknown.node);
  }
}

bool Biology::refuse_negative(const Portion& mass, std::string_view path, const char* message) const {
  if (mass.is_nothing()) return false;
  const Expr x = mass.expr();
  const bool is_refused = method_.require_at(path, x, not_negative, Code::out_of_bounds, message);
  if (is_refused) x.sheet->graph.spoil(x.node);
  return is_refused;
}

Portion Biology::grown(const Load& inlet) const { return Portion(yield_) * inlet[bod]; }

Portion Biology::sludge(const Load& inlet, const Portion& biomass) const {
  return biomass / Portion(method_.number(0.85)) + Portion(inert_share_) * inlet[tss];
}

void Biology::part(const Load& inlet, Outflows& outflows, Checked checked) const {
  const Portion made = sludge(inlet, grown(inlet));
  const Portion wasted = Portion(sludge_water_) * (made - held_in(inlet[water], effluent_tss_));
  const Portion treated =
      outflows.send(Outlet::treated, water, inlet[water] - outflows.send(Outlet::byproduct, water, wasted));
  outflows.send(Outlet::byproduct, tss, made - outflows.send(Outlet::treated, tss, held_in(treated, effluent_tss_)));
  for (const Outlet outlet : {Outlet::treated, Outlet::byproduct}) {
    const Load& load = outflows.of(outlet);
    outflows.send(outlet, bod, held_in(load[water], method_.quantity(3, "mg/L")) + scaled(0.6, load[tss]));
  }
  if (checked == Checked::no || inlet[water].is_nothing()) return;
  const std::string_view source = method_.path_of(method_.item().is_on_stream ? "from" : "inputs.bod");
  if (method_.require_at(source, inlet[bod].is_nothing() ? method_.number(0) : inlet[bod].expr(), positive,
                         Code::missing, "No BOD arrives, and the process is sized from it: give the sewage its bod")) {
    wasted.expr().sheet->graph.spoil(wasted.expr().node);
  } else if (!refuse_negative(wasted, effluent_tss_.entry->path,
                              "The load makes less sludge than the effluent would carry away: lower the effluent "
                              "solids, or check that this is not water that is already treated")) {
    refuse_negative(treated, source,
                    "The waste sludge would take more water than arrives: this load is too strong for the process, so "
                    "dilute it or settle it first");
  }
}

Portion Biology::tkn_in_effluent(const Load& inlet) const { return held_in(inlet[water], ammonia + inert_nitrogen_); }

Portion Biology::nitrified(const Load& inlet, const Portion& biomass) const {
  return nitrifies ? inlet[tkn] - scaled(0.12, biomass) - tkn_in_effluent(inlet) : Portion();
}

Portion Biology::denitrified(const Load& inlet, const Portion& made) const {
  return denitrifies ? inlet[Reactant::nitrate] + made - held_in(inlet[water], nitrate) : Portion();
}

Portion Biology::left_of(Reactant reactant, const Load& inlet, Checked checked) const {
  if (!has_nitrogen_) return inlet[reactant];
  if (reactant == tkn) {
    if (nitrifies) return tkn_in_effluent(inlet);
    const Portion left = inlet[tkn] - scaled(0.12, grown(inlet));
    if (checked == Checked::yes)
      refuse_negative(left, method_.path_of(method_.item().is_on_stream ? "from" : "inputs.tkn"),
                      "The biomass needs more nitrogen than arrives: raise the TKN, or add some as a nutrient");
    return left;
  }
  const Portion made = nitrified(inlet, grown(inlet));
  const bool is_sound =
      checked == Checked::no ||
      !refuse_negative(made, ammonia.entry->path,
                       "Growth alone leaves less ammonia than this, so there is none to nitrify: lower the effluent "
                       "ammonia or leave it out, or check the TKN");
  if (!denitrifies) return inlet[Reactant::nitrate] + made;
  if (checked == Checked::yes && is_sound)
    refuse_negative(
        denitrified(inlet, made), nitrate.entry->path,
        "There is less nitrate than this without denitrifying: lower the effluent nitrate, or leave it out");
  return held_in(inlet[water], nitrate);
}

}  // namespace aquacost::designs
