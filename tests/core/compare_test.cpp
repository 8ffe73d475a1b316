#include "support.hpp"

namespace {

json quote(double dollars, const json& basis = json::object()) {
  return plant_of("custom", {{"reference_cost", dollars}}, basis);
}

/// The kinds of caution that bar a verdict.
Strings bars(const json& a, const json& b) {
  const json comparison = ask("compare", json::array({a, b}));
  Strings kinds;
  for (const json& caution : comparison["cautions"]) {
    if (caution["bars"] == true) kinds.push_back(caution["kind"]);
  }
  CHECK(comparison["winner"].is_null() == (!kinds.empty() || comparison["verdict"] == "tie"));
  return kinds;
}

}  // namespace

TEST_CASE("a comparison names the cheaper plant, and by how much") {
  const json comparison = ask("compare", json::array({quote(200'000), quote(100'000)}));
  CHECK(comparison["winner"] == 1);
  CHECK(comparison["verdict"] == "cheaper");
  // Installed at twice its price, with 3 % a year of upkeep over a recovery factor of 0.1.
  CHECK(comparison["saving"] == near(100'000 * 2 * 1.3, 1e-9));
  CHECK(comparison["saving_share"] == near(0.5));
  CHECK(ask("compare", json::array({quote(100'000), quote(103'000)}))["verdict"] == "close");
  CHECK(ask("compare", json::array({quote(100'000), quote(100'001)}))["verdict"] == "tie");
  CHECK(problems_of(json::array({quote(100)}), "compare") == Strings{"missing "});
}

TEST_CASE("plants that are not like for like have no winner") {
  CHECK(bars(quote(1e5), quote(2e5, {{"cost_year", 2020}})) == Strings{"money"});
  CHECK(bars(quote(1e5), quote(2e5, {{"plant_lifetime", 10}})) == Strings{"life"});
  CHECK(bars(quote(1e5), quote(2e5, {{"markups", "municipal"}})) == Strings{"markups"});
  CHECK(bars(quote(1e5), quote(2e5, {{"utilization_factor", 0.5}})) == Strings{"product"});
  CHECK(bars(quote(1e5), quote(2)) == Strings{"implausible"});
  CHECK(bars(quote(1e5), plant_of("pump.low_pressure", {{"flow_in", "10 L/s"}})) == Strings{"not_included"});
  CHECK(bars(quote(1e5), quote(-1)) == Strings{"incomplete"});
  CHECK(ask("compare", json::array({quote(1e5), quote(-1)}))["sides"][1]["present_worth"].is_null());
}

TEST_CASE("a cost that every side leaves out is a note, and bars nothing") {
  const json comparison = ask("compare", json::array({plant_of("pump.low_pressure", {{"flow_in", "10 L/s"}}),
                                                      plant_of("pump.low_pressure", {{"flow_in", "20 L/s"}})}));
  CHECK(comparison["winner"] == 0);
  REQUIRE(comparison["cautions"].size() == 1);
  CHECK(comparison["cautions"][0]["kind"] == "not_included");
}
