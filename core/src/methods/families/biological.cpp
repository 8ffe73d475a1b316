#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {

void anaerobic_digester(MethodBuilder& method) {
  method.describe("Stabilizes sludge without oxygen. Scaled from a reference plant by its flow.");
  const Declared flow = method.input("flow_in", "Q", "m3/hr", "Sludge flow", "180 m3/day")
                            .usually(0.01, 5'000)
                            .help("The sludge fed to one digester, not the plant's flow.");
  const Declared reference =
      method.parameter("reference_flow", "Q_ref", "m3/hr", "Reference flow", 911.054, &sources::eberle2020, positive)
          .fitted();
  // The largest tank, at 20 days of retention.
  method.largest_unit(flow, curves::largest_tank / 20 / 24);
  shapes::power_law(method, flow / reference, 19'355'231.2, "USD_2012", 0.6, &sources::eberle2020);
  shapes::electricity_by_intensity(method, flow, 3.35);
}

void unaerated_tank(MethodBuilder& method) {
  method.describe("A stirred anoxic or anaerobic tank (CSTR). Costed by its volume.");
  const Declared volume = method.input("volume", "V", "m3", "Tank volume", "1000 m3")
                              .usually(0.1, 300'000)
                              .help("The water that one tank holds: flow times retention time.");
  method.largest_unit(volume, curves::largest_tank);
  shapes::power_law(method, number_of(volume), 1'246.1, "USD_1990", 0.71, &sources::tang1984);
}

void aeration_tank(MethodBuilder& method) {
  method.describe("An aerated activated-sludge tank (CSTR with injection). Costed by its volume.");
  const Declared volume = method.input("volume", "V", "m3", "Tank volume", "1300 m3")
                              .usually(0.1, 300'000)
                              .help("The water that one tank holds: flow times retention time.");
  const Declared flow = method.optional_input("flow_in", "Q", "m3/hr", "Flow", "850 m3/hr", positive)
                            .usually(0.01, 200'000)
                            .help("Through one tank. It serves only to estimate the power.");
  method.largest_unit(volume, curves::largest_tank);
  constexpr curves::PowerLaw curve = curves::aeration_tank;
  shapes::power_law(method, number_of(volume), curve.coefficient, curve.currency, curve.exponent, &sources::eberle2020);
  shapes::electricity_by_intensity(
      method, flow, 0.0108,
      "The default of 0.0108 kWh/m³ is too little for aeration: WaterTAP's own activated sludge draws 0.14 kWh/m³, and "
      "its aeration basin 0.41. Give the blowers' power, or your own intensity.");
}

void electro_np(MethodBuilder& method) {
  method.separates(byproducts::salt, "recovery 99%, removal.phosphates 80%");
  method.describe("Recovers nitrogen and phosphorus from a side stream (ElectroN-P). Costed by its volume.");
  const Declared flow = method.input("flow_in", "Q", "m3/hr", "Flow", "10 m3/hr")
                            .usually(0.01, 5'000)
                            .help("The side stream that one unit treats.");
  const Declared retention =
      method.parameter("HRT", "HRT", "hr", "Hydraulic retention time", 1.3333, nullptr, positive);
  const Declared price = method.parameter("sizing_cost", "c", "USD_2020/m3", "Cost per volume", 1'000);
  method.capital(retention * flow * price);
  shapes::stated_electricity(method, "2 kW");

  const Declared magnesium =
      method.optional_input("magnesium_chloride_flow", "m_Mg", "kg/hr", "Magnesium chloride dose", "2 kg/hr")
          .usually(0.001, 10'000)
          .help("The mass fed to one unit.");
  const Declared phosphorus =
      method.optional_input("phosphorus_flow", "m_P", "kg/hr", "Phosphorus recovered", "5 kg/hr")
          .usually(0.001, 10'000)
          .help("The mass that one unit recovers for sale.");
  const Declared cost =
      method.parameter("magnesium_chloride_cost", "p_Mg", "USD_2020/kg", "Magnesium chloride price", 0.0786);
  const Declared value = method
                             .parameter("phosphorus_recovery_value", "p_P", "USD_2020/kg", "Cost of phosphorus", -0.07,
                                        nullptr, any_number)
                             .help("Added as a cost, so a sale is negative.");
  if (method.includes("Magnesium chloride", {magnesium})) {
    method.yearly_cost(CostKind::chemical, "magnesium_chloride", "C_Mg", "Magnesium chloride", magnesium * cost);
  }
  if (method.includes("The sale of phosphorus", {phosphorus})) {
    method.yearly_cost(CostKind::product, "phosphorus", "C_P", "Phosphorus", phosphorus * value);
  }
}

}  // namespace aquacost::families
