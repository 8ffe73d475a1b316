#include "methods/families.hpp"
#include "methods/shapes.hpp"

namespace aquacost::families {
namespace {

Expr dosed(MethodBuilder& method, const Declared& flow, const char* key, const char* chemical, double price_per_kg,
           double default_purity, const char* species) {
  Expr dose = method.input("dosing_rate", "d", "kg/day", "Dosing rate", "50 kg/day")
                  .also_in("mg/L")
                  .counted_as(species)
                  .meaning("dose")
                  .usually(0.001, 1e6)
                  .help("Of the pure chemical: a mass a day, or a dose such as 3 mg/L.");
  if (dose.unit.dimension == known_unit("mg/L").dimension) {
    if (!flow.present && flow.entry->field->need != Field::Need::required)
      method.refuse(Code::missing, flow,
                    "Flow (flow_in) is needed, such as 5 MGD, for a dose that is a concentration.");
    dose = method.step("chemical_flow", "m", "kg/day", "Chemical dosed", dose * flow);
  }
  const Declared price = method.parameter("chemical_cost", "p", "USD_2018/kg", "Chemical price", price_per_kg)
                             .help("As delivered, at its purity.");
  const Declared purity = method.parameter("purity", "w", "", "Purity", default_purity, nullptr, positive_fraction);
  method.yearly_cost(CostKind::chemical, key, "C_chem", chemical, dose * price / purity);
  return dose;
}

}  // namespace

void standard_mixer(MethodBuilder& method) {
  method.describe("Blends streams. Costed by its flow.");
  shapes::priced_by_size(
      method, method.input("flow_in", "Q", "L/s", "Flow", "100 L/s").usually(0.005, 50'000).help("The blended flow."),
      "unit_cost", 361, "USD_2018/(L/s)");
}

void hypochlorite_mixer(MethodBuilder& method) {
  method.describe("Doses sodium hypochlorite (NaOCl) for chlorination. Costed by its flow.");
  const Declared flow =
      method.input("flow_in", "Q", "m3/day", "Flow", "10000 m3/day").usually(0.5, 5e6).help("The water that is dosed.");
  shapes::priced_by_size(method, flow, "unit_cost", 5.08, "USD_2018/(m3/day)");
  dosed(method, flow, "naocl", "Sodium hypochlorite", 0.23, 0.15, "NaOCl, Cl2, chlorine");
}

void lime_mixer(MethodBuilder& method) {
  method.describe("Doses lime (Ca(OH)2). Costed by the dose.");
  const Declared flow = method.optional_input("flow_in", "Q", "m3/day", "Flow", "10000 m3/day", positive)
                            .since_format(2)
                            .usually(0.5, 5e6)
                            .help("Needed only for a dose in mg/L.");
  shapes::priced_by_size(method, dosed(method, flow, "caoh2", "Lime", 0.12, 1, "lime"), "unit_cost",
                         792.8 * 2.20462 / 2, "USD_2018/(kg/day)");
}

}  // namespace aquacost::families
