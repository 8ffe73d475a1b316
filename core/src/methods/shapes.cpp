#include "methods/shapes.hpp"

#include <array>

namespace aquacost::shapes {

void straight_line(MethodBuilder& method, const Expr& size, double slope, const char* slope_unit, double base,
                   const char* currency, const Source* source) {
  const Declared a =
      method.parameter("capital_a_parameter", "A", slope_unit, "Cost per unit of size", slope, source).fitted();
  const Declared b = method.parameter("capital_b_parameter", "B", currency, "Base cost", base, source).fitted();
  method.capital(a * size + b);
}

void power_law(MethodBuilder& method, const Expr& size, double coefficient, const char* currency, double exponent,
               const Source* source) {
  const Declared a =
      method.parameter("capital_a_parameter", "A", currency, "Cost coefficient", coefficient, source).fitted();
  const Declared b = method.parameter("capital_b_parameter", "B", "", "Cost exponent", exponent, source).fitted();
  method.capital(a * pow(size, b));
}

void priced_by_size(MethodBuilder& method, const Expr& size, const char* key, double price, const char* price_unit,
                    const Source* source) {
  method.capital(method.parameter(key, "c", price_unit, "Unit cost", price, source) * size);
}

Expr rising_polynomial(MethodBuilder& method, const Expr& size, const Declared& cause,
                       std::initializer_list<Expr> coefficients, const char* parallel, double count) {
  Expr sum;
  Expr slope;
  std::array<double, 4> rates{};
  int power = 0;
  const auto times_size = [&size](const Expr& x, int n) { return n == 0 ? x : x * (n == 1 ? size : pow(size, n)); };
  for (const Expr& coefficient : coefficients) {
    sum = sum + times_size(coefficient, power);
    if (power > 0) {
      const Expr term = times_size(power == 1 ? coefficient : power * coefficient, power - 1);
      const Expr in_like_dollars = slope.exists() ? converted(term, slope.unit) : term;
      rates.at(static_cast<std::size_t>(power)) = in_like_dollars.value() / std::pow(size.value(), power - 1);
      slope = slope + in_like_dollars;
    }
    ++power;
  }
  // The first positive root of the slope, in the form that also holds when the cubic term is zero.
  const double turning_point = 2 * rates[1] / (std::sqrt(rates[2] * rates[2] - 4 * rates[3] * rates[1]) - rates[2]);
  method.refuse_falling(size, cause, slope, turning_point, parallel, count);
  return sum;
}

Declared power_input(MethodBuilder& method, Field::Need need, const char* typical) {
  return method.input("electricity_consumption", "P", "kW", "Power draw", typical, not_negative, need)
      .usually(0.001, 200'000)
      .help("The average that one unit draws while it runs.");
}

Declared overflow_rate(MethodBuilder& method, const char* key, Field::Need need) {
  return method.input(key, "v", "gal/day/ft2", "Overflow rate", "800 gpd/ft2", positive, need)
      .usually(50, 20'000)
      .meaning("overflow rate")
      .help("Flow over surface area; usually 600 to 1,200 gpd/ft², or 1 to 2 m/hr.");
}

void stated_electricity(MethodBuilder& method, const char* typical) {
  const Declared power = power_input(method, Field::Need::optional, typical);
  if (method.includes("Electricity", {power})) method.electricity(power);
}

void electricity_by_intensity(MethodBuilder& method, const Declared& flow, double kwh_per_m3, const char* weakness,
                              const Expr& better) {
  const Declared power =
      power_input(method, Field::Need::optional, "10 kW").help("Replaces the estimate from the flow.");
  const Declared intensity =
      method.parameter("energy_electric_flow_vol_inlet", "e", "kWh/m3", "Electricity intensity", kwh_per_m3);
  if (power.present || better.exists()) {
    method.electricity(better.exists() ? better : power);
  } else if (method.includes("Electricity", {flow})) {
    method.electricity(intensity * flow);
    if (weakness != nullptr && !intensity.entry->given) method.warn(Code::weak_default, intensity, weakness);
  }
}

void replacement(MethodBuilder& method, const char* key, const char* label, double fraction_a_year, const Expr& part,
                 const Source* source, const char* factor_symbol, const char* cost_symbol) {
  const Declared factor = method.parameter(key, factor_symbol, "1/yr", label, fraction_a_year, source).renewal();
  constexpr std::size_t prefix = std::string_view("factor_").size();
  method.yearly_cost(CostKind::fixed, key + prefix, cost_symbol, label, factor * part);
}

}  // namespace aquacost::shapes
