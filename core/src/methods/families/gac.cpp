#include "methods/families.hpp"
#include "methods/families/carbon.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

void carbon_use(MethodBuilder& method) {
  const Declared usage = method.input("gac_usage_rate", "G", "kg/yr", "Carbon usage", "20000 kg/yr")
                             .usually(1, 1e8)
                             .renewal()
                             .help("The spent carbon that is taken out in a year.");
  method.yearly_cost(CostKind::fixed, "carbon_replacement", "C_repl", "Carbon regeneration and makeup",
                     usage * carbon_renewal_price(method));
}

struct PowerCurve {
  double e0, e1, e2;
};

void activated_carbon(MethodBuilder& method, const CarbonCurves& curves, const PowerCurve& power) {
  method.cite(*&sources::epa2021);
  const Declared volume = method.input("bed_volume", "V", "m3", "Bed volume", "30 m3")
                              .usually(0.01, 50'000)
                              .help("Of all operating contactors together.");
  const Declared mass = method.input("bed_mass_gac", "M", "kg", "Mass of carbon in the beds", "12000 kg")
                            .usually(5, 2.5e7)
                            .help("The first charge: about 450 kg for each m³ of bed.");
  const Declared operating =
      method.parameter("num_contactors_op", "n_op", "", "Operating contactors", 1, nullptr, one_or_more);
  const Declared redundant =
      method.parameter("num_contactors_redundant", "n_red", "", "Redundant contactors", 1, nullptr, none_or_more);
  const Expr count = method.step("contactors", "n", "", "Contactors", operating + redundant);
  const Expr each = contactor_volume(method, volume / operating);
  const Expr total = method.step("total_bed_volume", "T", "m3", "Bed volume of all contactors", count * each);
  carbon_capital(method, curves, carbon_keys, {operating, count, each, total, mass}, volume);
  const Declared e0 = method.coefficient("energy_consumption_coeff_0", "e_0", "kW", "Base power", power.e0);
  const Declared e1 = method.coefficient("energy_consumption_coeff_1", "e_1", "kW/m3", "Power, linear term", power.e1);
  const Declared e2 =
      method.coefficient("energy_consumption_coeff_2", "e_2", "kW/m6", "Power, square term", power.e2, any_number);
  method.electricity(shapes::rising_polynomial(method, total, volume, {e0, e1, e2}, "systems"));
  carbon_use(method);
}

}  // namespace

Expr carbon_renewal_price(MethodBuilder& method) {
  const Declared share =
      method.parameter("regen_frac", "f_regen", "", "Fraction regenerated", 0.7, &sources::epa2021, fraction);
  const Declared regenerated =
      method.parameter("regen_unit_cost", "p_regen", "USD_2020/kg", "Regeneration price", 4.28352, &sources::epa2021);
  const Declared fresh =
      method.parameter("makeup_unit_cost", "p_new", "USD_2020/kg", "Makeup carbon price", 4.58223, &sources::epa2021);
  return share * regenerated + (1 - share) * fresh;
}

Expr other_equipment(MethodBuilder& method, const CarbonCurves& curves, const CarbonKeys& keys, const Expr& volume) {
  const Declared o0 =
      method.coefficient(keys.other_coefficient, "o_0", "USD_2020", "Other process cost coefficient", curves.o0);
  const Declared o1 = method.coefficient(keys.other_exponent, "o_1", "", "Other process cost exponent", curves.o1);
  return method.step("other_process_cost", "C_other", "USD", "Other process equipment",
                     o0 * pow(number_of(volume), o1));
}

Expr contactor_volume(MethodBuilder& method, const Expr& volume) {
  return method.step("contactor_volume", "v", "m3", "Bed volume of one contactor", volume);
}

void carbon_capital(MethodBuilder& method, const CarbonCurves& curves, const CarbonKeys& keys, const CarbonBeds& beds,
                    const Declared& cause) {
  const Declared c0 = method.coefficient("contactor_cost_coeff_0", "c_0", "USD_2020", "Contactor base cost", curves.c0);
  const Declared c1 =
      method.coefficient("contactor_cost_coeff_1", "c_1", "USD_2020/m3", "Contactor cost, linear term", curves.c1);
  const Declared c2 = method.coefficient("contactor_cost_coeff_2", "c_2", "USD_2020/m6", "Contactor cost, square term",
                                         curves.c2, any_number);
  const Declared c3 = method.coefficient("contactor_cost_coeff_3", "c_3", "USD_2020/m9", "Contactor cost, cubic term",
                                         curves.c3, any_number);
  const Expr& each = beds.volume_each;
  method.largest_unit(each, curves.largest_contactor);
  const Expr contactors = method.step("contactor_cost", "C_cont", "USD", "Cost of contactors",
                                      beds.count * shapes::rising_polynomial(method, each, cause, {c0, c1, c2, c3},
                                                                             "contactors", beds.operating.value()));
  // C(v) > 2 C(v/2), multiplied out.
  method.require(0.5 * c2 * pow(each, 2) + 0.75 * c3 * pow(each, 3) - c0, {.high = 0}, Code::implausible, cause,
                 keys.runaway_warning);

  const Declared price =
      method.parameter(keys.price, "a_0", "USD_2020/kg", "Carbon price for a small charge", 4.58342, &sources::epa2021);
  const Declared discount =
      method.coefficient(keys.discount, "a_1", "1/kg", "Bulk discount on carbon", -1.25311e-5, any_number);
  const Declared cap =
      method.coefficient("bed_mass_max_ref", "M_max", "kg", "Charge at which the discount stops", 18'143.7, positive);
  const Expr carbon = method.step("adsorbent_cost", "C_carbon", "USD", "First charge of carbon",
                                  beds.mass * price * exp(discount * min(beds.mass, cap)));
  method.capital(contactors + carbon + other_equipment(method, curves, keys, beds.volume));
}

void pressure_gac(MethodBuilder& method) {
  method.describe("Granular activated carbon (GAC) in steel pressure vessels.");
  activated_carbon(method, pressure_vessels, {8.09926e-4, 8.70577e-4, 0});
}

void gravity_gac(MethodBuilder& method) {
  method.describe("Granular activated carbon (GAC) in open concrete basins.");
  activated_carbon(method, gravity_basins, {0.123782, 0.132403, -1.41512e-5});
}

}  // namespace aquacost::families
