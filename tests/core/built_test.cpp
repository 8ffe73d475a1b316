#include <cmath>

#include "evidence/built_plants.hpp"
#include "support.hpp"

namespace {

json of_kind(const char* kind, const char* flow, const char* cost = "24000000 USD") {
  return {{"kind", kind},
          {"product_flow", flow},
          {"basis", {{"cost_year", 2026}}},
          {"equipment", {{{"method", "custom"}, {"cost_factor", 1}, {"inputs", {{"reference_cost", cost}}}}}}};
}

json named(const json& plants, const char* name) {
  return *std::find_if(plants.begin(), plants.end(), [name](const json& plant) { return plant["name"] == name; });
}

}  // namespace

TEST_CASE("a trend is the least-squares line, and needs eight plants") {
  // Pairs at e^0.3 above and below 5 x MGD^0.5.
  std::vector<aquacost::BuiltPlant> plants;
  for (const double mgd : {1, 1, 4, 4, 9, 9, 25, 25}) plants.push_back({"", "", "", "", mgd, 0, 2020, {}, {}});
  std::vector<aquacost::BuiltCost> costs;
  costs.reserve(plants.size());
  for (const aquacost::BuiltPlant& plant : plants)
    costs.push_back({&plant, 5 * std::sqrt(plant.mgd) * std::exp(costs.size() % 2 == 0 ? 0.3 : -0.3)});
  const auto trend = aquacost::fit_trend(costs).value_or(aquacost::CostTrend{});
  CHECK(trend.at_one_mgd == near(5));
  CHECK(trend.exponent == near(0.5));
  CHECK(trend.scatter == near(std::sqrt(8 * 0.09 / 6)));
  costs.pop_back();
  CHECK_FALSE(aquacost::fit_trend(costs));
}

// The figures are from a separate fit to the same rows. A new sewage plant in the data changes them.
TEST_CASE("sewage plants cost 23.789 million x MGD^0.88508 in 2026, with a scatter of 0.51137") {
  const json built = estimated(of_kind("wastewater", "10 MGD"))["built"];
  const double typical = 23.789e6 * std::pow(10, 0.88508);
  CHECK(built["typical"] == near(typical, 5e-5));
  CHECK(built["low"] == near(typical * std::exp(-1.2816 * 0.51137), 5e-5));
  CHECK(built["high"] == near(typical * std::exp(1.2816 * 0.51137), 5e-5));
  CHECK(built["curve_error_sd"] == near(0.547, 1e-3));
  CHECK(built["capacity"] == near(37'854.11784));
  CHECK(built["line"]["ends"][1]["typical"] == near(23.789e6 * std::pow(96, 0.88508), 5e-5));
}

TEST_CASE("a built plant's cost moves by the index into the plant's money, and a contract is raised to a project") {
  json plant = of_kind("wastewater", "1 MGD");
  plant["basis"]["cost_year"] = 2018;
  const json built = estimated(plant)["built"];
  const json contract = named(built["plants"], "Cape Girardeau");
  CHECK(contract["cost"] == near(55.5e6 * 1.2 * 603.1 / 584.6));
  CHECK(contract["capacity"] == near(11 * 3'785.411784));
  CHECK(contract["process"] == "SBR, UV");
  CHECK(named(built["plants"], "Pea Ridge")["cost"] == near(7.81e6));
  CHECK(named(built["plants"], "Liberty")["source"].get<std::string>().ends_with("article334266; KCUR 15 Apr 2017"));

  plant["basis"].update({{"currency", "EUR"}, {"exchange_rate", 0.9}, {"location", "California"}});
  const json in_euros = estimated(plant)["built"];
  CHECK(in_euros["typical"] == near(0.9 * built["typical"].get<double>()));
  CHECK(named(in_euros["plants"], "Pea Ridge")["cost"] == near(0.9 * 7.81e6));

  plant["basis"] = {{"cost_year", 2023}, {"cost_index", {{"2023", 900}}}};
  CHECK(named(estimated(plant)["built"]["plants"], "Salt Lake City")["cost"] == near(836e6));
}

TEST_CASE("there is no line for a kind with few plants, or far from their sizes") {
  const json few = estimated(of_kind("seawater", "50 MGD"));
  CHECK(few["built"]["plants"].size() >= 3);
  for (const char* key : {"typical", "low", "high", "line", "curve_error_sd"}) CHECK(few["built"][key].is_null());
  CHECK(few["warnings"].empty());
  for (const char* flow : {"0.1 MGD", "96 MGD"}) CHECK(estimated(of_kind("wastewater", flow))["built"]["low"] > 0);
  for (const char* flow : {"0.099 MGD", "97 MGD"}) {
    const json beyond = estimated(of_kind("wastewater", flow));
    CHECK(beyond["built"]["typical"].is_null());
    CHECK(beyond["warnings"].empty());
  }
}

TEST_CASE("a total outside the band is warned of, in an estimate and at each point of a sweep") {
  // At 1 MGD the band is 12.35 to 45.81 million.
  for (const char* cost : {"$12.4M", "$45.8M"})
    CHECK(estimated(of_kind("wastewater", "1 MGD", cost))["warnings"].empty());
  for (const char* cost : {"$12.3M", "$45.9M"})
    CHECK(summaries(estimated(of_kind("wastewater", "1 MGD", cost))["warnings"]) == Strings{"unlike_built kind"});

  // 0.01 and 100 MGD are beyond the line, and 24 million is in the band only at 1.
  const json warnings =
      swept(of_kind("wastewater", "1 MGD"),
            {{"path", "product_flow"}, {"from", "0.01 MGD"}, {"to", "100 MGD"}, {"points", 5}, {"scale", "log"}})
          .value["warnings"];
  REQUIRE(summaries(warnings) == Strings{"unlike_built kind"});
  CHECK(warnings[0]["message"] == "Total capital is outside the band of built plants (in 2 of 5 points).");
}

TEST_CASE("a kind must be known, and needs a product flow") {
  CHECK(problems_of(of_kind("sewage", "1 MGD")) == Strings{"unknown_key kind"});
  json plant = of_kind("wastewater", "1 MGD");
  plant.erase("product_flow");
  CHECK(estimated(plant)["built"].is_null());
  CHECK(summaries(estimated(plant)["warnings"]) == Strings{"unused kind"});
}
