#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

constexpr const char* reagents_left_out = "The reagents themselves are not priced: add them as consumables.";

}  // namespace

void softening_reactor(MethodBuilder& method) {
  method.separates(byproducts::lime_sludge, "recovery 98%, removal.hardness 65%, removal.calcium 75%");
  method.describe("Precipitates hardness with lime or soda ash. Costed by the mass of reagent.");
  method.caveat(reagents_left_out);
  const Declared reagent = method.input("reagent_mass_flow", "m", "lb/day", "Reagent flow", "2000 lb/day")
                               .usually(0.1, 2e6)
                               .help("Lime and soda ash together.");
  shapes::priced_by_size(method, reagent, "capital_cost_softening", 374.9, "USD_2021/(lb/day)", &sources::amusat2024);
}

void acid_addition(MethodBuilder& method) {
  method.describe("Doses acid to lower the pH. Costed by the volume of acid.");
  method.caveat(reagents_left_out);
  const Declared reagent = method.input("reagent_volume_flow", "Q", "gal/day", "Acid flow", "100 gal/day")
                               .usually(0.01, 200'000)
                               .help("Of the acid as delivered.");
  shapes::priced_by_size(method, reagent, "capital_cost_acid_addition", 127.8, "USD_2021/(gal/day)",
                         &sources::amusat2024);
}

}  // namespace aquacost::families
