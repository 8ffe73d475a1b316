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
      "0.8 kWh/m³ at 800 gal/hr. Give the energy for a dry tonne, or the power draw.",
      by_dry_solids(method, flow));
}

}  // namespace

Declared sludge_flow(MethodBuilder& method) {
  method.needs_shares();
  return method.input("flow_in", "Q", "gal/hr", "Sludge flow", "1200 gal/hr")
      .usually(1, 200'000)
      .help("The wet sludge fed to one machine, not the plant's flow.");
}

Expr by_dry_solids(MethodBuilder& method, const Declared& flow) {
  const Declared solids = method.optional_input("tss", "TSS", "mg/L", "Solids in the feed", "25000 mg/L")
                              .from_stream()
                              .since_format(3)
                              .usually(0, 1e6)
                              .help("1% is 10,000 mg/L. It serves the polymer and the energy for a dry tonne.");
  const Declared dose = method.optional_input("polymer_dose", "d_poly", "kg/t", "Polymer dose", "10 kg/t")
                            .since_format(3)
                            .usually(0.2, 50)
                            .help("For each dry tonne fed; 1 kg/t is 2 lb for a dry short ton.");
  const Declared energy =
      method.optional_input("energy_per_solids", "e_dry", "kWh/t", "Energy for a dry tonne", "40 kWh/t")
          .since_format(3)
          .usually(1, 500)
          .help("Replaces the type's own estimate of its power.");
  const Declared price =
      method.parameter("polymer_cost", "p_poly", "USD_2014/lb", "Polymer price", 1.3).since_format(3);
  method.limitation(
      "The price goes by the flow of sludge, and so is high for a thin sludge on short hours. It has not been checked "
      "against built plants: get a quote.");
  if (!dose.present && !energy.present) return {};
  if (!solids.present) {
    method.refuse(Code::missing, solids,
                  "The solids in the feed are needed, such as 25,000 mg/L, for what is given by the dry tonne.");
    return {};
  }
  method.require(
      solids, {.low = 500, .high = 200'000}, Code::implausible, solids,
      "A sludge that is fed to dewatering seldom has under 0.05% or over 20% of solids. Check the number and its unit");
  const Expr dry = method.step("dry_solids", "m_dry", "kg/hr", "Dry solids fed while it runs", flow * solids);
  if (dose.present) {
    const Expr polymer = method.step("polymer_use", "m_poly", "kg/hr", "Polymer used while it runs", dose * dry);
    method.yearly_cost(CostKind::chemical, "polymer", "C_poly", "Polymer", polymer * price);
  }
  if (!energy.present) return {};
  if (!method.has("electricity_consumption")) return energy * dry;
  method.warn(Code::unused, energy, "The energy for a dry tonne has no effect, because the power draw is given.");
  return {};
}

void belt_press_capital(MethodBuilder& method, const Declared& flow) {
  method.separates(byproducts::cake, typical_belt_press);
  shapes::straight_line(method, flow, 146.29, "USD_2007/(gal/hr)", 433'972, "USD_2007", &sources::mcgivney2008);
  method.fitted_range(flow, flow, 800, 53'000);
  method.caveat(
      "The two belt presses share one capital curve, but not the cost factor or the "
      "energy model. Comparing them is not comparing machines.");
}

void plate_press_capital(MethodBuilder& method, const Declared& flow) {
  method.separates(byproducts::cake, typical_plate_press);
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
  method.separates(byproducts::cake, typical_centrifuge);
  method.largest_unit(flow, 20'000);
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
