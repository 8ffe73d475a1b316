#include "methods/designs/designs.hpp"
#include "methods/families/carbon.hpp"
#include "methods/sources.hpp"
#include "text/text.hpp"

namespace aquacost::designs {
namespace {

struct Medium {
  double contact_minutes, pressure_drop_bar, largest_bed_m3;
  const char *typical_life, *performance, *life_help;
};

struct Beds {
  Declared flow;
  Expr each, both, use;
};

Beds beds_in_series(MethodBuilder& method, const Medium& medium) {
  method.default_shares(Outlets::destroys, 1, "");
  method.performs(medium.performance);
  method.limitation(
      "The bed life and the removal are as stated, and do not follow from the water. The bed life decides the running "
      "cost, and differs tenfold between waters: take it from a pilot.");
  const Declared flow = design_flow(method, "700 gpm", "Through one pair of vessels.");
  const Declared time = method.input_with_default("contact_time", "EBCT", "min", "Contact time", medium.contact_minutes)
                            .of_this_type()
                            .usually(1, 90)
                            .help("With the beds empty, of both vessels together.");
  const Declared life = method.input("bed_life", "L", "", "Bed life", medium.typical_life)
                            .of_this_type()
                            .renewal()
                            .usually(1'000, 2e6)
                            .help(medium.life_help);
  const Declared drop =
      method.input_with_default("pressure_drop", "ΔP", "bar", "Pressure drop", medium.pressure_drop_bar, not_negative)
          .of_this_type()
          .usually(0.05, 8)
          .help("Across both vessels. Its pumping is counted here.");
  const Declared efficiency =
      method.parameter("efficiency_pump", "η", "", "Pump efficiency", 0.8, &sources::our_own, working_fraction);
  method.cite(sources::epa2023);

  const Expr each = method.step("vessel_bed_volume", "v", "m3", "Bed volume of one vessel", flow * time / 2);
  method.largest_unit(each, medium.largest_bed_m3);
  method.require_at(flow.entry->path, each, {.high = 1.1 * medium.largest_bed_m3}, Code::outside_range,
                    "The vessels are larger than are built: raise the count, or make it = needed", [&] {
                      return concat({"Each holds ", rounded(each.value(), "m3"), ", and the largest about ",
                                     rounded(medium.largest_bed_m3, "m3"), "."});
                    });
  const Expr both = method.step("bed_volume", "V", "m3", "Bed volume of both vessels", 2 * each);
  const Expr use = method.step("media_use", "U", "m3/yr", "Media used", flow / life);
  method.step("changeout_interval", "t_bed", "day", "Time that a bed lasts at this flow", each / use);
  method.electricity(flow * drop / efficiency);
  method.cite(sources::epa2021);
  return {flow, each, both, use};
}

}  // namespace

void carbon_beds(MethodBuilder& method) {
  method.describe("Two vessels of granular carbon, lead and lag, as for PFAS. Sized from the flow and the bed life.");
  const Beds beds = beds_in_series(
      method,
      {.contact_minutes = 20,
       .pressure_drop_bar = 1,
       .largest_bed_m3 = families::pressure_vessels.largest_contactor,
       .typical_life = "50000",
       .performance = "inputs.bed_life 50000",
       .life_help = "In volumes of one vessel's bed. EPA takes 50,000 for PFOA and PFOS and 20,000 for PFHxA; a "
                    "pilot at 2.4 mg/L of TOC found about 5,000."});
  const Expr two = method.number(2);
  const Declared density = method.parameter("bed_density", "ρ", "kg/m3", "Density of the bed", 480, nullptr, positive);
  const Expr mass = method.step("carbon_mass", "M", "kg", "Carbon in both vessels", density * beds.both);
  families::carbon_capital(method, families::pressure_vessels, families::carbon_keys,
                           {two, two, beds.each, beds.both, mass}, beds.flow);
  method.yearly_cost(CostKind::chemical, "carbon", "C_media", "Carbon regeneration and makeup",
                     density * beds.use * families::carbon_renewal_price(method));
}

void resin_beds(MethodBuilder& method) {
  method.describe("Two vessels of single-use resin, lead and lag, as for PFAS. Sized from the flow and the bed life.");
  method.limitation("Disposal of the spent resin is not included.");
  const Beds beds = beds_in_series(
      method, {.contact_minutes = 5,
               .pressure_drop_bar = 2,
               .largest_bed_m3 = 20,
               .typical_life = "250000",
               .performance = "inputs.bed_life 250000",
               .life_help = "In volumes of one vessel's bed. 250,000 is our own round figure for PFOA and PFOS."});
  constexpr curves::PowerLaw curve = curves::resin_column;
  const Declared a =
      method.coefficient("vessel_A_coeff", "A_col", curve.currency, "Column cost coefficient", curve.coefficient);
  const Declared b = method.coefficient("vessel_b_coeff", "B_col", "", "Column cost exponent", curve.exponent);
  const Expr other = families::other_equipment(method, families::pressure_vessels, families::carbon_keys, beds.both);
  const Declared price =
      method.parameter("resin_cost", "p_resin", "USD_2020/ft3", "Resin price", 400, &sources::our_own);
  const Expr column =
      method.step("column_volume", "V_col", "gal", "Volume of one column, twice its bed", 2 * beds.each);
  const Expr columns = method.step("column_cost", "C_col", "USD", "Both columns", 2 * a * pow(number_of(column), b));
  method.capital(columns + method.step("first_fill_cost", "C_fill", "USD", "First fill of resin", price * beds.both) +
                 other);
  method.yearly_cost(CostKind::chemical, "resin", "C_media", "Resin", price * beds.use);
}

}  // namespace aquacost::designs
