#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

Expr stack_cost(MethodBuilder& method) {
  method.separates(byproducts::concentrate, "recovery 85%, removal.tds 75%");
  const Source* source = &sources::desalination2019;
  const Declared pairs = method.input("cell_pair_num", "N_pairs", "", "Cell pairs", "200", one_or_more)
                             .usually(1, 20'000)
                             .help("In one stack. Each has an anion and a cation membrane.");
  const Declared width = method.input("cell_width", "w", "m", "Cell width", "0.4 m")
                             .usually(0.01, 10)
                             .help("Of a membrane, across the flow.");
  const Declared length = method.input("cell_length", "l", "m", "Cell length", "1.5 m")
                              .usually(0.01, 50)
                              .help("Of the flow path along a membrane.");
  const Declared membrane_price =
      method.parameter("membrane_capital_cost", "c_mem", "USD_2018/m2", "Membrane price", 160, source);
  const Declared electrode_price =
      method.parameter("stack_electrode_capital_cost", "c_el", "USD_2018/m2", "Electrode price", 2'100, source);
  const Expr membranes =
      method.step("membranes_cost", "C_mem", "USD", "Membranes", membrane_price * (2 * pairs * width * length));
  const Expr electrodes =
      method.step("electrodes_cost", "C_el", "USD", "Electrodes", electrode_price * (2 * width * length));
  shapes::replacement(method, "factor_membrane_replacement", "Membrane replacement", 0.2, membranes, source);
  shapes::replacement(method, "factor_stack_electrode_replacement", "Electrode replacement", 0.2, electrodes, source,
                      "f_el", "C_el,repl");
  return membranes + electrodes;
}

}  // namespace

void electrodialysis_stack(MethodBuilder& method) {
  method.describe("Membranes and electrodes (ED), fed with direct current. Costed by their areas.");
  method.capital(stack_cost(method));
  method.electricity(shapes::power_input(method, Field::Need::required, "10 kW"));
}

void electrodialysis_with_rectifier(MethodBuilder& method) {
  method.describe("An ED stack with the rectifier that feeds it from alternating current.");
  const Expr stack = stack_cost(method);
  const Declared direct =
      shapes::power_input(method, Field::Need::required, "10 kW").help("The stack's direct-current power.");
  const Declared efficiency =
      method.parameter("ac_dc_conversion_efficiency", "η", "", "Rectifier efficiency", 0.9, nullptr, working_fraction);
  const Declared base = method.parameter("rectifier_base_cost", "B", "USD_2021", "Rectifier base cost", 2'810).fitted();
  const Declared price =
      method.parameter("rectifier_unit_cost", "A", "USD_2021/kW", "Rectifier cost per power", 508.6).fitted();
  const Expr power = method.step("ac_power", "P_ac", "kW", "Alternating-current power", direct / efficiency);
  method.capital(stack + method.step("rectifier_cost", "C_rect", "USD", "Rectifier", base + price * power));
  method.electricity(power);
}

void electrolyzer(MethodBuilder& method) {
  method.describe("A membrane cell, as in chlor-alkali plants. Costed by the areas of its membrane and electrodes.");
  const Declared membrane = method.input("membrane_area", "A_mem", "m2", "Membrane area", "10 m2")
                                .usually(0.01, 50'000)
                                .help("Of all the cells in one unit.");
  const Declared anode = method.input("anode_area", "A_an", "m2", "Anode area", "10 m2")
                             .usually(0.01, 50'000)
                             .help("Of all the cells in one unit.");
  const Declared cathode = method.input("cathode_area", "A_cat", "m2", "Cathode area", "10 m2")
                               .usually(0.01, 50'000)
                               .help("Of all the cells in one unit.");
  const Declared membrane_price =
      method.parameter("membrane_unit_cost", "c_mem", "USD_2012/m2", "Membrane price", 25, &sources::yee2012);
  const Declared anode_price =
      method.parameter("anode_unit_cost", "c_an", "USD_2005/m2", "Anode price", 300, &sources::obrien2005);
  const Declared cathode_price =
      method.parameter("cathode_unit_cost", "c_cat", "USD_2005/m2", "Cathode price", 600, &sources::obrien2005);
  const Declared share = method.parameter("fraction_material_cost", "f_mat", "", "Materials' share of the cost", 0.65,
                                          nullptr, positive_fraction);
  const Expr membranes = method.step("membranes_cost", "C_mem", "USD", "Membrane", membrane_price * membrane);
  const Expr electrodes =
      method.step("electrodes_cost", "C_el", "USD", "Electrodes", anode_price * anode + cathode_price * cathode);
  method.capital((membranes + electrodes) / share);
  shapes::replacement(method, "factor_membrane_replacement", "Membrane replacement", 0.33, membranes, nullptr);
  shapes::stated_electricity(method, "120 kW");
}

}  // namespace aquacost::families
