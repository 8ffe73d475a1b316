#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

struct Curves {
  double c0, c1, c2, c3;
  double o0, o1;
  double e0, e1, e2;
};

constexpr const Source* epa = &sources::epa2021;

Expr first_charge(MethodBuilder& method) {
  const Expr mass = method.input("bed_mass_gac", "M", "kg", "Mass of carbon in the beds", "12000 kg");
  const Expr price = method.parameter("adsorbent_unit_cost_coeff_0", "a_0", "USD_2020/kg",
                                      "Carbon price for a small charge", 4.58342, epa);
  const Expr discount = method.parameter("adsorbent_unit_cost_coeff_1", "a_1", "1/kg", "Bulk discount on carbon",
                                         -1.25311e-5, epa, any_number);
  const Expr cap = method.parameter("bed_mass_max_ref", "M_max", "kg", "Charge at which the discount stops", 18'143.7,
                                    epa, positive);
  return method.step("adsorbent_cost", "C_carbon", "USD", "First charge of carbon",
                     mass * price * exp(discount * min(mass, cap)));
}

void carbon_use(MethodBuilder& method) {
  const Expr usage = method.input("gac_usage_rate", "G", "kg/yr", "Carbon usage", "20000 kg/yr");
  const Expr share = method.parameter("regen_frac", "f_regen", "", "Fraction regenerated", 0.7, epa, fraction);
  const Expr regenerated =
      method.parameter("regen_unit_cost", "p_regen", "USD_2020/kg", "Regeneration price", 4.28352, epa);
  const Expr fresh = method.parameter("makeup_unit_cost", "p_new", "USD_2020/kg", "Makeup carbon price", 4.58223, epa);
  method.yearly_cost(CostKind::fixed, "carbon_replacement", "C_repl", "Carbon regeneration and makeup",
                     usage * (share * regenerated + (1 - share) * fresh));
}

void activated_carbon(MethodBuilder& method, const Curves& curves) {
  const Declared volume =
      method.input("bed_volume", "V", "m3", "Bed volume", "30 m3").help("Of all operating contactors together.");
  const Expr operating =
      method.parameter("num_contactors_op", "n_op", "", "Operating contactors", 1, nullptr, one_or_more);
  const Expr redundant =
      method.parameter("num_contactors_redundant", "n_red", "", "Redundant contactors", 1, nullptr, none_or_more);
  const Expr c0 = method.parameter("contactor_cost_coeff_0", "c_0", "USD_2020", "Contactor base cost", curves.c0, epa);
  const Expr c1 =
      method.parameter("contactor_cost_coeff_1", "c_1", "USD_2020/m3", "Contactor cost, linear term", curves.c1, epa);
  const Expr c2 = method.parameter("contactor_cost_coeff_2", "c_2", "USD_2020/m6", "Contactor cost, square term",
                                   curves.c2, epa, any_number);
  const Expr c3 = method.parameter("contactor_cost_coeff_3", "c_3", "USD_2020/m9", "Contactor cost, cubic term",
                                   curves.c3, epa, any_number);
  const Expr o0 =
      method.parameter("other_cost_param_0", "o_0", "USD_2020", "Other process cost coefficient", curves.o0, epa);
  const Expr o1 = method.parameter("other_cost_param_1", "o_1", "", "Other process cost exponent", curves.o1, epa);
  const Expr e0 = method.parameter("energy_consumption_coeff_0", "e_0", "kW", "Base power", curves.e0, epa);
  const Expr e1 = method.parameter("energy_consumption_coeff_1", "e_1", "kW/m3", "Power, linear term", curves.e1, epa);
  const Expr e2 =
      method.parameter("energy_consumption_coeff_2", "e_2", "kW/m6", "Power, square term", curves.e2, epa, any_number);

  const Expr count = method.step("contactors", "n", "", "Contactors", operating + redundant);
  const Expr each = method.step("contactor_volume", "v", "m3", "Bed volume of one contactor", volume / operating);
  const Expr total = method.step("total_bed_volume", "T", "m3", "Bed volume of all contactors", count * each);
  const Expr contactors =
      method.step("contactor_cost", "C_cont", "USD", "Cost of contactors",
                  count * shapes::rising_polynomial(method, each, volume, {c0, c1, c2, c3}, "contactors"));
  // C(v) > 2 C(v/2), multiplied out.
  if ((0.5 * c2 * pow(each, 2) + 0.75 * c3 * pow(each, 3) - c0).value() > 0) {
    method.warn(Code::implausible, volume,
                "At this size the contactor curve climbs so steeply that two half-size contactors cost less than one. "
                "Raise the parameter for operating contactors (num_contactors_op).");
  }
  const Expr carbon = first_charge(method);
  const Expr other =
      method.step("other_process_cost", "C_other", "USD", "Other process equipment", o0 * pow(number_of(total), o1));
  method.capital(contactors + carbon + other);
  method.electricity(shapes::rising_polynomial(method, total, volume, {e0, e1, e2}, "systems"));
  carbon_use(method);
}

}  // namespace

void pressure_gac(MethodBuilder& method) {
  method.describe("Granular activated carbon (GAC) in steel pressure vessels.");
  activated_carbon(method, {10'010.9, 2'204.95, -15.9378, 0.110592, 16'660.7, 0.552207, 8.09926e-4, 8.70577e-4, 0});
}

void gravity_gac(MethodBuilder& method) {
  method.describe("Granular activated carbon (GAC) in open concrete basins.");
  activated_carbon(method, {75'131.3, 735.55, -1.01827, 0, 38'846.9, 0.490571, 0.123782, 0.132403, -1.41512e-5});
}

}  // namespace aquacost::families
