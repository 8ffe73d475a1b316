#include <memory>
#include <tuple>

#include "methods/designs/biology.hpp"
#include "methods/designs/designs.hpp"
#include "methods/listing.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"
#include "text/text.hpp"

namespace aquacost::designs {
namespace {

/// Sizes and costs one train of activated sludge or of an MBR.
class Stage {
 public:
  Stage(MethodBuilder& method, const Biology& biology) : method_(method), biology_(biology) {}

  void run() {
    flow_ = design_flow(method_, "10000 m3/day",
                        "The average through one train. The item's peak factor sizes the clarifier or the membranes.");
    take_load();
    size_tank();
    const Expr peak = method_.item().peak_factor();
    const bool is_settled = biology_.return_solids.exists();
    const Expr ratio =
        method_.step("return_ratio", "R", "", "Return sludge, for each m³ treated",
                     is_settled ? biology_.mlss / (biology_.return_solids - biology_.mlss) : method_.number(4));
    const Expr separation = is_settled ? clarifier(peak, ratio) : membranes(peak);
    const Expr tanks = tank_cost();
    const Declared price =
        price_of(method_, "pump_cost", "p_pump", "Pump price", curves::low_pressure_pump, &sources::bartholomew2018);
    method_.capital(tanks + separation +
                    method_.step("return_pump_cost", "C_pump", "USD", "Return pumps", price * ratio * flow_));
    running_costs(is_settled);
  }

 private:
  Portion daily(const char* key, const char* symbol, const char* label, const Portion& mass) {
    return mass.is_nothing() ? mass : Portion(method_.step(key, symbol, "kg/day", label, mass.expr()));
  }

  /// Alone, the inputs make the inlet as a feed's would, and there is no balance to check it.
  void take_load() {
    const auto strength = [this](const char* key, const char* symbol, const char* label, const char* typical,
                                 Field::Need need, double most, const char* help) {
      return method_.input(key, symbol, "mg/L", label, typical, {.low = 0, .high = 2e5}, need)
          .in_balance()
          .usually(0, most)
          .help(help);
    };
    const Declared bod =
        strength("bod", "BOD", "BOD", "200 mg/L", Field::Need::required, 20'000, "Five-day, in the inlet.");
    const Declared tss =
        strength("tss", "TSS", "Suspended solids", "200 mg/L", Field::Need::required, 20'000, "In the inlet.");
    const Declared tkn = strength("tkn", "TKN", "TKN", "40 mg/L", Field::Need::optional, 2'000,
                                  "Ammonia and organic nitrogen in the inlet, as N.")
                             .counted_as("N");
    const Declared nitrate =
        strength("nitrate", "NO3", "Nitrate", "1 mg/L", Field::Need::optional, 500, "In the inlet, as N.")
            .counted_as("N");
    const auto load_of = [this](const Declared& concentration) {
      return concentration.present || concentration.entry->field->need == Field::Need::required
                 ? Portion(flow_ * concentration)
                 : Portion();
    };
    load_[Reactant::bod] = daily("bod_load", "L_BOD", "BOD load", load_of(bod));
    load_[Reactant::tss] = daily("tss_load", "L_TSS", "Solids load", load_of(tss));
    load_[Reactant::tkn] = daily("tkn_load", "L_TKN", "TKN load", load_of(tkn));
    if (tkn.present) load_[Reactant::nitrate] = daily("nitrate_load", "L_NO3", "Nitrate load", load_of(nitrate));
    const bool is_alone = !method_.item().is_on_stream;
    Expr dissolved = bod + tss;
    for (const Declared& part : {tkn, nitrate}) dissolved = part.present ? dissolved + part : dissolved;
    const Expr share = is_alone ? 1 - by_mass(dissolved) : method_.item().water_share();
    load_[Reactant::water] = daily("water_load", "L_w", "Water", Portion(flow_ * stream_density(*flow_.sheet) * share));
    if (!is_alone) return;
    Outflows outflows{.name = [this](Outlet outlet, Reactant reactant, const Portion& mass) {
      const bool is_waste = outlet == Outlet::byproduct && reactant == Reactant::tss;
      return is_waste ? daily("waste_sludge", "P_w", "Dry solids wasted", mass) : mass;
    }};
    biology_.part(load_, outflows, Checked::yes);
    for (const Reactant nitrogen : {Reactant::tkn, Reactant::nitrate})
      std::ignore = biology_.left_of(nitrogen, load_, Checked::yes);
  }

  void size_tank() {
    const Expr& age = biology_.sludge_age;
    const Expr bod = load_[Reactant::bod].expr();
    const Portion grown = daily("biomass_growth", "B", "Biomass grown", biology_.grown(load_));
    const Portion sludge = daily("sludge_production", "P", "Sludge produced", biology_.sludge(load_, grown));
    const Portion nitrified = daily("nitrified", "NOx", "Nitrogen nitrified", biology_.nitrified(load_, grown));
    const Portion denitrified =
        daily("denitrified", "D", "Nitrogen denitrified", biology_.denitrified(load_, nitrified));
    Expr volume = sludge.expr() * age / biology_.mlss;
    Expr oxygen = 1.6 * bod - 1.42 * grown.expr();
    if (biology_.nitrifies) oxygen = oxygen + 4.57 * nitrified.expr();
    if (biology_.denitrifies) {
      const Expr on_sewage = denitrified_on_sewage(nitrified.expr(), denitrified.expr());
      const Expr on_methanol =
          daily("denitrified_on_methanol", "D_2", "Denitrified on methanol", denitrified - Portion(on_sewage)).expr();
      volume = volume + on_methanol / (method_.quantity(0.1, "1/day") * biology_.warmed(1.08) * biology_.mlss);
      oxygen = oxygen - 2.86 * on_sewage;
      methanol_ = method_.step("methanol_use", "M", "kg/day", "Methanol used", 3.5 * on_methanol);
    }
    volume_ = method_.step("tank_volume", "V", "m3", "Tank volume", volume);
    method_.largest_unit(volume_, curves::largest_tank);
    method_.step("retention_time", "HRT", "hr", "Retention time", volume_ / flow_);
    oxygen_ = method_.step("oxygen_demand", "O", "kg/day", "Oxygen demand", oxygen);
  }

  /// It is held to what the recycle brings to the anoxic zone, and to the carbon that is there.
  Expr denitrified_on_sewage(const Expr& nitrified, const Expr& denitrified) {
    const Expr& age = biology_.sludge_age;
    const Expr yield = method_.number(0.45);
    const Expr on_soluble = 0.25 * (1 - 1.42 * yield) / 2.86;
    const Expr on_particles = method_.quantity(0.101, "1/day") * biology_.warmed(1.08) * biology_.anoxic_share * yield *
                              age / (1 + method_.quantity(0.24, "1/day") * biology_.warmed(1.029) * age);
    const Expr potential =
        method_.step("denitrification_potential", "D_p", "kg/day", "Denitrification potential of the sewage",
                     1.6 * load_[Reactant::bod].expr() * (on_soluble + on_particles));
    const Expr recycled = load_[Reactant::nitrate].expr() + 0.8 * nitrified;
    return method_.step("denitrified_on_sewage", "D_1", "kg/day", "Denitrified on the sewage's own carbon",
                        min(min(denitrified, recycled), potential));
  }

  Expr clarifier(const Expr& peak, const Expr& ratio) {
    const auto rate = [this](const char* key, const char* symbol, const char* label, double fallback,
                             const Source& source) {
      return method_.parameter(key, symbol, "m/day", label, fallback, &source, positive).usually(5, 120);
    };
    const Declared average = rate("overflow_rate", "v", "Overflow rate", 24, sources::metcalf2014);
    const Declared at_peak = rate("peak_overflow_rate", "v_p", "Overflow rate at peak", 48, sources::our_own);
    const Declared loading =
        method_
            .parameter("solids_loading", "G", "kg/m2/day", "Solids loading at peak", 170, &sources::our_own, positive)
            .usually(40, 400);
    const Expr for_water = method_.step("area_for_overflow", "S_v", "m2", "Area for the overflow rate",
                                        max(flow_ / average, peak * flow_ / at_peak));
    const Expr for_solids = method_.step("area_for_solids", "S_G", "m2", "Area for the solids loading",
                                         (peak + ratio) * flow_ * biology_.mlss / loading);
    const Expr area = method_.step("clarifier_area", "S", "m2", "Clarifier area", max(for_water, for_solids));
    method_.largest_unit(area, curves::largest_clarifier);
    method_.require(area, {.high = 2 * curves::largest_clarifier}, Code::outside_range, flow_,
                    "The clarifier is over 60 m across, which is larger than is built, and its cost is understated: "
                    "raise the count, or make it = needed");

    constexpr curves::ClarifierCurve curve = curves::circular_clarifier;
    method_.cite(sources::sharma2013);
    const Declared a = method_.coefficient("construction_a_parameter", "a_S", "USD_2011/ft4",
                                           "Clarifier cost per area squared", curve.square, any_number);
    const Declared b =
        method_.coefficient("construction_b_parameter", "b_S", "USD_2011/ft2", "Clarifier cost per area", curve.linear);
    const Declared c =
        method_.coefficient("construction_c_parameter", "c_S", "USD_2011", "Clarifier base cost", curve.base);
    const Expr in_feet = method_.step("clarifier_area_us", "S_ft", "ft2", "Area for the clarifier's curve", area);
    return method_.step("clarifier_cost", "C_clar", "USD", "Clarifier",
                        shapes::rising_polynomial(method_, in_feet, flow_, {c, b, a}, "trains"));
  }

  Expr membranes(const Expr& peak) {
    const auto flux = [this](const char* key, const char* symbol, const char* label, double fallback,
                             const char* help) {
      return method_.input_with_default(key, symbol, "L/m2/hr", label, fallback).usually(5, 70).help(help);
    };
    const Declared average = flux("flux", "J", "Flux", 20, "At the average flow.");
    const Declared at_peak =
        flux("peak_flux", "J_p", "Flux at peak", 35, "The most that the membranes pass for some hours.");
    const Expr area =
        method_.step("membrane_area", "A", "m2", "Membrane area", max(flow_ / average, peak * flow_ / at_peak));
    const Declared price =
        method_.parameter("membrane_cost", "p_m", "USD_2015/m2", "Membrane price", 86, &sources::shoener2016);
    const Expr cost = method_.step("membranes_cost", "C_m", "USD", "Membranes", price * area);
    shapes::replacement(method_, "factor_membrane_replacement", "Membrane replacement", 0.115, cost, nullptr);
    return cost;
  }

  Expr tank_cost() {
    constexpr curves::PowerLaw curve = curves::aeration_tank;
    method_.cite(sources::eberle2020);
    const Declared a =
        method_.coefficient("capital_a_parameter", "a_V", curve.currency, "Tank cost coefficient", curve.coefficient);
    const Declared b = method_.coefficient("capital_b_parameter", "b_V", "", "Tank cost exponent", curve.exponent);
    return method_.step("tank_cost", "C_tank", "USD", "Tanks and aeration", a * pow(number_of(volume_), b));
  }

  void running_costs(bool is_settled) {
    const Declared efficiency = method_
                                    .parameter("aeration_efficiency", "E", "kg/kWh", "Aeration efficiency, in the tank",
                                               is_settled ? 1.3 : 1, &sources::our_own, positive)
                                    .usually(0.3, 5);
    const auto energy = [this](const char* key, const char* symbol, const char* label, double fallback) {
      return method_.parameter(key, symbol, "kWh/m3", label, fallback, &sources::our_own);
    };
    Expr by_flow = energy("pumping_energy", "e_p", "Energy for the return pumps and scrapers", 0.02);
    const Declared mixing = energy("anoxic_energy", "e_x", "Energy for the anoxic mixers and recycle", 0.03);
    if (biology_.nitrate.present) by_flow = by_flow + mixing;
    if (!is_settled) by_flow = by_flow + energy("membrane_energy", "e_m", "Energy for scouring and permeate", 0.38);
    method_.electricity(method_.step("aeration_power", "P_air", "kW", "Power for aeration", oxygen_ / efficiency) +
                        by_flow * flow_);
    const Declared price =
        method_.parameter("methanol_cost", "p_M", "USD_2024/kg", "Methanol price", 0.355, &sources::methanex2024)
            .help("Before delivery.");
    if (methanol_.exists()) method_.yearly_cost(CostKind::chemical, "methanol", "C_M", "Methanol", price * methanol_);
  }

  MethodBuilder& method_;
  const Biology& biology_;
  Declared flow_;
  Load load_;
  Expr volume_, oxygen_, methanol_;
};

void secondary_stage(MethodBuilder& method, const Liquor& liquor) {
  method.cite(sources::metcalf2014);
  method.cite(sources::ekama2008);
  method.limitation(
      "The model has no phosphorus, alkalinity or storm. Total nitrogen under about 5 mg/L usually takes a further "
      "stage, which is not costed.");
  method.caveat(
      "The nitrifiers' own mass and the methanol's sludge are left out, and the tank's curve is taken to include its "
      "aeration.");
  method.caveat(
      "Floc that is added upstream counts as any other solids, so only the inert share of it is in the sludge. Raise "
      "that share to allow for it.");
  method.decides("tss, bod, tkn, nitrate");
  static constexpr Byproduct waste{.name = byproducts::waste_sludge.name, .most_solids = 0.1};
  method.separates(waste);
  const auto biology = std::make_shared<Biology>(method, liquor);
  method.converts(
      {.part = [biology](const Load& inlet, Outflows& out, Checked checked) { biology->part(inlet, out, checked); },
       .left_of = [biology](Reactant what, const Load& inlet,
                            Checked checked) { return biology->left_of(what, inlet, checked); }},
      [&method, biology] { Stage(method, *biology).run(); });
}

}  // namespace

void activated_sludge(MethodBuilder& method) {
  method.describe("Tanks, aeration, final clarifier and return pumps, sized from the load, the winter and the permit.");
  secondary_stage(method, {.sludge_age_days = 5, .mlss = 3'000, .effluent_tss = 10, .is_settled = true});
}

void membrane_bioreactor(MethodBuilder& method) {
  method.describe(
      "Activated sludge with membranes in place of the clarifier (MBR), sized from the load and the permit.");
  method.caveat("The source of the membranes' price gives no year; 2015 is our guess.");
  method.limitation("The fine screens that membranes need are an item of their own.");
  method.makes_needless(duties::filtration.name);
  secondary_stage(method, {.sludge_age_days = 10, .mlss = 8'000, .effluent_tss = 0.5, .is_settled = false});
}

}  // namespace aquacost::designs
