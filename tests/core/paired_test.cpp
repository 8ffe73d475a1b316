#include "support.hpp"

namespace {

json quote(const char* name, double low, double high) {
  const json cost{{"value", low}, {"distribution", "uniform"}, {"min", low}, {"max", high}};
  return {{"name", name}, {"method", "custom"}, {"inputs", {{"reference_cost", cost}}}};
}

json plant(const std::vector<json>& equipment) { return {{"equipment", equipment}}; }

std::vector<double> shares(const std::vector<json>& plants) {
  return ask("paired", plants, {{"samples", 20'000}})["share_cheapest"];
}

}  // namespace

TEST_CASE("like-named values are drawn alike on every side, wherever their items stand") {
  // Drawn apart, the dearer side would win nearly half of the time.
  CHECK(shares({plant({quote("A", 1000, 2000), quote("B", 100, 900)}),
                plant({quote("B", 110, 910), quote("A", 1000, 2000)})}) == std::vector<double>{1, 0});
  CHECK(shares({plant({quote("Old name", 1010, 2010)}), plant({quote("New name", 1000, 2000)})}) ==
        std::vector<double>{0, 1});
  // 1000 + 1000 u is less than 1300 + 200 u where u < 3/8.
  CHECK(shares({plant({quote("A", 1000, 2000)}), plant({quote("A", 1300, 1500)})})[0] == near(0.375, 0.03));
}

TEST_CASE("values that one side alone has are drawn apart, and a tie is shared") {
  const json common = quote("A", 1000, 1000);
  // Of two even draws over one width, the one that is shifted by half of it is the less in an eighth of cases.
  CHECK(shares({plant({common, quote("B", 1000, 2000)}), plant({quote("C", 1500, 2500), common})})[1] ==
        near(0.125, 0.06));
  CHECK(shares({plant({quote("A", 1000, 2000)}), plant({quote("A", 1000, 2000)})}) == std::vector<double>{0.5, 0.5});
}

TEST_CASE("sides with a problem, or in different money, are refused") {
  const json sound = plant({quote("A", 1000, 2000)});
  json other = sound;
  other["basis"] = {{"cost_year", 2001}};
  CHECK(problems_of(json::array({sound, other}), "paired") == Strings{"conflict basis"});
  other["basis"] = {{"wacc", 7}};
  CHECK(problems_of(json::array({sound, other}), "paired") == Strings{"out_of_bounds basis.wacc"});
  CHECK(problems_of(sound, "paired") == Strings{"missing "});
}
