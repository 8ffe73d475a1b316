#include "methods/families.hpp"
#include "methods/shapes.hpp"

namespace aquacost::families {
namespace {

Expr dosed(MethodBuilder& method, const char* key, const char* chemical, double price_per_kg, double default_purity) {
  method.duty(key);
  const Expr dose = method.input("dosing_rate", "d", "kg/day", "Dosing rate", "50 kg/day");
  const Expr price = method.parameter("chemical_cost", "p", "USD_2018/kg", "Chemical price", price_per_kg);
  const Expr purity = method.parameter("purity", "w", "", "Purity", default_purity, nullptr, positive_fraction);
  method.yearly_cost(CostKind::chemical, key, "C_chem", chemical, dose * price / purity);
  return dose;
}

}  // namespace

void standard_mixer(MethodBuilder& method) {
  method.describe("Blends streams. Costed by its flow.");
  shapes::priced_by_size(method, method.input("flow_in", "Q", "L/s", "Flow", "100 L/s"), "unit_cost", 361,
                         "USD_2018/(L/s)");
}

void hypochlorite_mixer(MethodBuilder& method) {
  method.describe("Doses sodium hypochlorite (NaOCl) for chlorination. Costed by its flow.");
  shapes::priced_by_size(method, method.input("flow_in", "Q", "m3/day", "Flow", "10000 m3/day"), "unit_cost", 5.08,
                         "USD_2018/(m3/day)");
  dosed(method, "naocl", "Sodium hypochlorite", 0.23, 0.15);
}

void lime_mixer(MethodBuilder& method) {
  method.describe("Doses lime (Ca(OH)2). Costed by the dose.");
  shapes::priced_by_size(method, dosed(method, "caoh2", "Lime", 0.12, 1), "unit_cost", 792.8 * 2.20462 / 2,
                         "USD_2018/(kg/day)");
}

}  // namespace aquacost::families
