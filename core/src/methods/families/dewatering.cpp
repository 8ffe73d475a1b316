#include "methods/families.hpp"
#include "methods/families/presses.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

void dewatering_power(MethodBuilder& method, const Declared& flow) {
  shapes::electricity_by_intensity(
      method, flow, 0.026,
      "The default of 0.026 kWh per m³ of sludge is too little for dewatering: WaterTAP's own belt filter press draws "
      "0.8 kWh/m³ at 800 gal/hr. Give the power draw, or your own intensity.");
}

}  // namespace

Declared sludge_flow(MethodBuilder& method) {
  method.needs_shares();
  return method.input("flow_in", "Q", "gal/hr", "Sludge flow", "1200 gal/hr")
      .usually(1, 200'000)
      .help("The wet sludge fed to one machine, not the plant's flow.");
}

void belt_press_capital(MethodBuilder& method, const Declared& flow) {
  shapes::straight_line(method, flow, 146.29, "USD_2007/(gal/hr)", 433'972, "USD_2007", &sources::mcgivney2008);
  method.fitted_range(flow, flow, 800, 53'000);
  method.caveat(
      "The two belt presses share one capital curve, but not the cost factor or the "
      "energy model. Comparing them is not comparing machines.");
}

void plate_press_capital(MethodBuilder& method, const Declared& flow) {
  shapes::power_law(method, number_of(flow), 102'794, "USD_2007", 0.4216, &sources::mcgivney2008);
  method.fitted_range(flow, flow, 30, 6'600);
  method.caveat(
      "The plate press and the pressure filter press share one capital curve, but not the cost factor or the "
      "energy model. Comparing them is not comparing machines.");
  method.caveat(
      "In June 2026 WaterTAP refitted its zero-order plate press to A = 61672.135 and B = 0.488, and the fitted range "
      "is recorded with that fit. Set the two parameters to use it.");
}

void centrifuge(MethodBuilder& method) {
  method.describe("Dewaters sludge by spinning it. Costed by the flow of sludge.");
  const Declared flow = sludge_flow(method).usually(3, 90'000);
  shapes::straight_line(method, flow, 328.03, "USD_2007/(gal/hr)", 751'295, "USD_2007", &sources::mcgivney2008);
  dewatering_power(method, flow);
}

void belt_press(MethodBuilder& method) {
  method.describe("Squeezes sludge between moving belts. Costed by the flow of sludge.");
  const Declared flow = sludge_flow(method);
  belt_press_capital(method, flow);
  dewatering_power(method, flow);
}

void plate_press(MethodBuilder& method) {
  method.describe("Presses sludge in batches between plates. Costed by the flow of sludge.");
  method.erratum(
      "WaterTAP's page prints A·Q + B. Its code uses A·Q^B, as here; the printed form gives $103 million for 1,000 "
      "gal/hr in place of $1.89 million.");
  const Declared flow = sludge_flow(method);
  plate_press_capital(method, flow);
  dewatering_power(method, flow);
}

}  // namespace aquacost::families
