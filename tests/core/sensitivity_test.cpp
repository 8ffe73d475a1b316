#include "support.hpp"

namespace {

json swing_at(const json& swings, const std::string& path) {
  for (const json& swing : swings) {
    if (swing["path"] == path) return swing;
  }
  return nullptr;
}

}  // namespace

TEST_CASE("each end of a swing is the estimate with that one value changed, largest first") {
  const json train = std::find_if(reference_cases().begin(), reference_cases().end(), [](const json& line) {
                       return line["plant"].value("name", "") == "Surface water treatment";
                     })->at("plant");
  for (const json& plant : {reference_cases().back()["plant"], train}) {
    const json swings = ask("sensitivity", plant);
    REQUIRE(swings.size() > 20);
    double previous = 1e300;
    for (const json& swing : swings) {
      for (const std::string end : {"low", "high"}) {
        json moved = plant;
        moved[pointer_to(swing["path"])] = quantity(swing[end + "_value"], swing["unit"]);
        CHECK(swing[end].get<double>() == near(total(estimated(moved), "lcow")));
      }
      CHECK(swing["swing"].get<double>() <= previous);
      previous = swing["swing"];
    }
  }
}

TEST_CASE("a value moves over its own range, or by a fifth within its bounds and its curve") {
  const json range{{"value", 1e6}, {"distribution", "pert"}, {"min", 9e5}, {"max", 3e6}};
  const json plant = plant_of("clarifier.circular", {{"surface_area", 80'000}, {"flow_in", range}});
  const json swings = ask("sensitivity", plant);
  const auto ends = [&](const char* path, double low, double high, bool limited) {
    const json swing = swing_at(swings, path);
    INFO(path);
    CHECK(swing.at("low_value").get<double>() == near(low, 1e-9));
    CHECK(swing.at("high_value").get<double>() == near(high, 1e-9));
    CHECK(swing.at("limited") == limited);
  };
  ends("basis.TIC", 1.6, 2.4, false);
  ends("basis.utilization_factor", 0.72, 1, true);
  ends("equipment[0].inputs.flow_in", 9e5, 3e6, false);
  ends("equipment[0].inputs.surface_area", 64'000, 82'460, true);
  CHECK(swing_at(ask("sensitivity", plant, {{"output", "capital_cost"}}), "basis.electricity_cost").is_null());
}
