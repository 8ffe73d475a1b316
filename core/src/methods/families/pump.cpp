#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

Declared shaft_power(MethodBuilder& method, const Declared& stated, const Declared& flow, const char* typical_rise) {
  // The weight of water makes a head a pressure, and gravity does the same for kg/cm².
  const Declared rise =
      method.input("pressure_rise", "ΔP", "bar", "Pressure rise", typical_rise, positive, Field::Need::alternative)
          .meaning("head")
          .implying("kgf/L")
          .implying("kgf/kg")
          .usually(0.01, 1'000)
          .help("Across the pump, or a head such as 120 ft.");
  const Declared efficiency =
      method.input("efficiency", "η", "", "Pump efficiency", "0.8", working_fraction, Field::Need::alternative)
          .help("Of pump and motor together; usually 70 to 85%.");
  if (rise.present) method.raises_pressure(rise);
  return method.either(stated, {flow, rise, efficiency}, flow * rise / efficiency);
}

Declared unit_cost(MethodBuilder& method, const curves::Price& price, const Source& source) {
  return method.parameter("unit_cost", "c", price.unit, "Unit cost", price.amount, &source).also_called("cost");
}

}  // namespace

void high_pressure_pump(MethodBuilder& method) {
  method.describe("A pump such as feeds reverse osmosis. Costed by its shaft power.");
  const Declared stated = method.input("work_mechanical", "W", "W", "Shaft power", "250 kW")
                              .usually(1, 5e7)
                              .help("What one pump draws while it runs.");
  const Declared flow = method.input("flow_in", "Q", "m3/s", "Flow", "120 m3/hr", positive, Field::Need::alternative)
                            .usually(1e-7, 60)
                            .help("Through one pump.");
  const Declared work = shaft_power(method, stated, flow, "60 bar");
  method.largest_unit(work, 3e6);
  method.capital(unit_cost(method, curves::high_pressure_pump, sources::bartholomew2018) * work);
  method.cite(sources::malek1996);
  method.electricity(work);
}

void low_pressure_pump(MethodBuilder& method) {
  method.describe("A transfer or lift pump. Costed by its flow.");
  method.erratum(
      "WaterTAP's page multiplies a price per L/s by a flow in m³/s. The units must be converted, as its code does: a "
      "factor of 1,000.");
  const Declared flow =
      method.input("flow_in", "Q", "m3/s", "Flow", "100 L/s").usually(1e-7, 60).help("Through one pump.");
  const Declared stated = method.optional_input("work_mechanical", "W", "W", "Shaft power", "15 kW")
                              .usually(1, 5e7)
                              .help("What one pump draws while it runs.");
  const Declared work = shaft_power(method, stated, flow, "1 bar");
  method.largest_unit(flow, 2);
  method.capital(unit_cost(method, curves::low_pressure_pump, sources::bartholomew2018) * flow);
  method.cite(sources::malek1996);
  if (method.includes("Electricity", {work}, ", or the pressure rise and efficiency")) method.electricity(work);
}

}  // namespace aquacost::families
