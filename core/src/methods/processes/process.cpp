#include "methods/processes/process.hpp"

namespace aquacost::processes {

Declared begin(MethodBuilder& method, const Process& process) {
  method.since_format(2);
  method.describe(process.description);
  if (process.factor == installed)
    method.cost_factor(1);
  else
    method.cost_factor_key(process.factor);
  method.default_shares(process.separation.outlets, process.separation.recovery, process.separation.removal);
  method.separates(*process.separation.byproduct, process.separation.typical, process.separation.designed);
  const auto& [source, place, rough] = process.origin;
  if (place != nullptr)
    method.cite(*source, place);
  else if (source != nullptr)
    method.cite(*source);
  if (rough != nullptr) method.rough_curve(rough);
  return method.input("flow_in", "Q", "m3/hr", "Flow", process.scale.typical)
      .usually(process.scale.low, process.scale.high)
      .help("The design flow into one unit.");
}

Expr power_law(MethodBuilder& method, const Curve& curve, const Expr& size) {
  const Declared a = method.coefficient("capital_a_parameter", "A", curve.currency, "Cost coefficient", curve.a);
  return a * pow(size, method.coefficient("capital_b_parameter", "B", "", "Cost exponent", curve.b));
}

Expr scaled_by_flow(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Curve& curve = process.curve;
  check_range(method, flow, flow, process.range);
  return power_law(
      method, curve,
      flow / method.coefficient("reference_state", "Q_0", curve.unit, "Reference flow", curve.reference, positive));
}

Expr scale_from_basis(MethodBuilder& method, const Declared& flow, const Curve& curve) {
  const Declared basis =
      method.coefficient("flow_basis", "Q_0", curve.unit, "Reference flow", curve.reference, positive);
  return pow(flow / basis, method.coefficient("flow_exponent", "B", "", "Cost exponent", curve.b));
}

void check_range(MethodBuilder& method, const Expr& size, const Declared& cause, const Range& range) {
  if (range.high > 0) method.fitted_range(size, cause, range.low, range.high, range.unit);
}

std::array<Expr, 4> regression(MethodBuilder& method, const Names& names, const Words& units, const Terms& values) {
  std::array<Expr, 4> terms;
  for (std::size_t at = 0; at < terms.size() && units[at] != nullptr; ++at)
    terms[at] =
        method.coefficient(names.keys[at], names.symbols[at], units[at], names.labels[at], values[at], any_number);
  return terms;
}

void require_rising(MethodBuilder& method, const Expr& slope, const Declared& flow) {
  method.require(
      slope, not_negative, Code::beyond_curve, flow,
      "With these values the curve's cost falls as the flow grows. Keep nearer its fitted range, or use a quote");
}

Expr above_zero(MethodBuilder& method, const Expr& cost, const Declared& flow) {
  method.require(cost, positive, Code::beyond_curve, flow,
                 "At so small a flow the curve's cost is zero or less. Use fewer, larger units, or a quote");
  return cost;
}

Expr power_by_intensity(MethodBuilder& method, const Process& process, const Expr& flow) {
  return method.electricity(
      method.parameter("energy_electric_flow_vol_inlet", "e", "kWh/m3", "Electricity intensity", process.intensity) *
      flow);
}

void power_by_intensity(MethodBuilder& method, const Expr& intensity, const Expr& flow) {
  method.electricity(method.step("electricity_intensity", "e", "kWh/m3", "Electricity intensity", intensity) * flow);
}

void power_by_lift(MethodBuilder& method, const Expr& flow, const Expr& height) {
  const Declared pump = method.parameter("eta_pump", "η_pump", "", "Pump efficiency", 0.9, nullptr, working_fraction);
  const Declared motor =
      method.parameter("eta_motor", "η_motor", "", "Motor efficiency", 0.9, nullptr, working_fraction);
  const Expr pumped = method.step("pumped_flow", "q", "gpm", "Pumped flow", flow);
  method.electricity(method.step("pump_power", "W", "hp", "Pumping power",
                                 pumped * height / (method.number(3'960, "gpm*ft/hp") * pump * motor)));
}

Declared dissolved_solids(MethodBuilder& method, const char* typical) {
  return method.input("tds", "TDS", "mg/L", "Dissolved solids", typical, not_negative)
      .usually(0, 600'000)
      .help("Total dissolved solids in the feed.");
}

Declared dose(MethodBuilder& method, const char* key, const char* symbol, const char* label, double mg_per_litre,
              const char* help) {
  return method.input_with_default(key, symbol, "mg/L", label, mg_per_litre, not_negative)
      .usually(0.001, 5'000)
      .help(help);
}

Declared buy(MethodBuilder& method, const Chemical& chemical, const Expr& mass_flow) {
  const Declared price =
      method.parameter(chemical.price_key, chemical.price_symbol, chemical.unit, chemical.price_label, chemical.price);
  std::string_view key = chemical.price_key;
  key.remove_suffix(std::string_view("_cost").size());
  method.yearly_cost(CostKind::chemical, key, chemical.cost_symbol, chemical.name, mass_flow * price);
  return price;
}

void list(Entries& entries) {
  list_chemical_feeds(entries);
  for (const auto process_rows :
       {pumped_rows, clarification_rows, by_flow_rows, basin_rows, media_rows, disinfection_rows, thermal_rows}) {
    for (const Process& row : process_rows)
      entries.push_back({&row.listing, [&row](MethodBuilder& method) { row.form(method, row, begin(method, row)); }});
  }
}

}  // namespace aquacost::processes
