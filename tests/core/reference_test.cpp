#include <set>

#include "aquacost/estimate.hpp"
#include "support.hpp"

TEST_CASE("every reference plant has WaterTAP's figures") {
  REQUIRE(reference_cases().size() == 408);
  for (const json& line : reference_cases()) {
    INFO(line["plant"].dump());
    const json result = estimated(line["plant"]);
    const json expected = line["expected"].flatten();
    for (const auto& figure : expected.items()) {
      INFO(figure.key());
      const json& found = result.at(json::json_pointer(figure.key()));
      if (figure.value().is_number())
        CHECK(found.get<double>() == near(figure.value(), line.value("tolerance", 1e-9)));
      else if (!figure.value().is_null())  // An empty list flattens to null.
        CHECK(found == figure.value());
    }
  }
}

TEST_CASE("the reference plants use every method of WaterTAP's") {
  std::set<std::string> used;
  for (const json& line : reference_cases()) {
    const json result = estimated(line["plant"]);
    for (const json& item : result["equipment"]) used.insert(item["method"].get<std::string>());
  }
  std::size_t watertaps = 0;
  for (const json& method : all_methods()) {
    if (method["origin"] != "watertap") continue;
    ++watertaps;
    CHECK_MESSAGE(used.contains(method["id"]), method["id"].dump());
  }
  CHECK(watertaps == 104);
}

TEST_CASE("the C++ interface gives the same figures, and the problems") {
  const json& line = reference_cases().back();
  const auto outcome = aquacost::estimate(line["plant"].dump());
  REQUIRE(outcome.value);
  CHECK(outcome.value->totals[aquacost::Figure::lcow].value_or(0) == near(line["expected"]["totals"]["lcow"], 1e-9));
  CHECK(outcome.value->equipment.size() == line["plant"]["equipment"].size());

  const auto refused = aquacost::estimate("{}");
  CHECK_FALSE(refused.value);
  CHECK(refused.problems.at(0).code == aquacost::Code::missing);
}
