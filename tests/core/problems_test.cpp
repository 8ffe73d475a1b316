#include <algorithm>

#include "support.hpp"

namespace {

const json centrifuge = plant_of("dewatering.centrifuge", {{"flow_in", 2000}});

json changed(const std::string& path, const json& value, json plant = centrifuge) {
  plant[pointer_to(path)] = value;
  return plant;
}

std::string message_of(const json& plant) { return problems_in_text(plant.dump()).at(0).at("message"); }

bool mentions(const std::string& message, const char* part) { return message.find(part) != std::string::npos; }

/// The dewatering machines' weak default is tested with the methods.
Strings beside_weak_default(const json& found) {
  Strings lines = summaries(found);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with("weak_default"); });
  return lines;
}

Strings warnings(const json& plant) { return beside_weak_default(estimated(plant)["warnings"]); }

}  // namespace

TEST_CASE("each fault has its code, at its path") {
  struct Case {
    std::string path;
    json value;
    std::string code;
  };
  const std::string flow = "equipment[0].inputs.flow_in";
  const std::vector<Case> cases{
      {flow, "lots", "bad_number"},
      {flow, nullptr, "bad_number"},
      {flow, true, "bad_number"},
      {flow, "5 blorps", "unknown_unit"},
      {flow, "5 kW", "wrong_dimension"},
      {flow, "5 ton/day", "ambiguous"},
      {flow, 0, "out_of_bounds"},
      {flow, "-1 gpm", "out_of_bounds"},
      {flow, std::string(201, '1'), "too_large"},
      {"equipment[0].inputs.flow", 1, "unknown_key"},
      {"equipment[0].parameters.flow_in", 1, "unknown_key"},
      {"equipment[0].method", "dewatering.press", "unknown_method"},
      {"equipment[0].count", 1.5, "out_of_bounds"},
      {"equipment[0].count", 0, "out_of_bounds"},
      {"equipment[0].standby", -1, "out_of_bounds"},
      {"equipment[0].name", 7, "bad_file"},
      {"equipment[0]", "pump", "bad_file"},
      {"equipment", 1, "bad_file"},
      {"basis.cost_year", 2027, "unknown_year"},
      {"basis.electricity_cost", "0.1 USD_1950/kWh", "unknown_year"},
      {"basis.utilization_factor", 90, "out_of_bounds"},
      {"basis.preset", "cheap", "unknown_key"},
      {"basis.salaries_percent_FCI", 0.01, "conflict"},
      {"product_flow", 0, "out_of_bounds"},
      {"format", 4, "unsupported_format"},
      {"colour", "blue", "unknown_key"},
  };
  for (const Case& one : cases) {
    INFO(one.path, " = ", one.value.dump());
    CHECK(problems_of(changed(one.path, one.value)) == Strings{one.code + " " + one.path});
  }
}

TEST_CASE("inputs that are missing, said twice or meaningless") {
  const std::string at = " equipment[0].inputs.";
  CHECK(problems_of(json::object()) == Strings{"missing equipment"});
  CHECK(problems_of(plant_of("dewatering", json::object())) == Strings{"missing" + at + "flow_in"});
  CHECK(problems_of(plant_of("pump", {{"flow_in", 1}, {"pressure_rise", 2}})) ==
        Strings{"missing" + at + "efficiency"});
  CHECK(problems_of(plant_of("pump", {{"flow_in", 1}, {"pressure_rise", 2}, {"efficiency", 1.1}})) ==
        Strings{"out_of_bounds" + at + "efficiency"});
  CHECK(problems_of(plant_of("clarifier", {{"surface_area", 1}, {"flow_in", 1}, {"overflow_rate", 1}})) ==
        Strings{"conflict" + at + "overflow_rate"});
  CHECK(problems_of(plant_of("filter_press", {{"flow_in", 900}, {"hours_per_day_operation", 25}})) ==
        Strings{"out_of_bounds" + at + "hours_per_day_operation"});
  CHECK(problems_of(changed("basis", {{"wacc", 0.05}, {"capital_recovery_factor", 0.1}})) ==
        Strings{"conflict basis.capital_recovery_factor"});
  CHECK(summaries(problems_in_text(R"({"equipment": [], "name": "a", "name": "b"})")) == Strings{"conflict name"});
}

TEST_CASE("all problems are reported at once") {
  json plant = changed("equipment[1]", {{"method", "pump"}, {"count", 0}, {"inputs", {{"work_mechanical", "5 m"}}}});
  plant = changed("basis.wacc", "high", changed("equipment[0].inputs.flow_in", -1, plant));
  Strings found = problems_of(plant);
  std::sort(found.begin(), found.end());
  CHECK(found == Strings{"bad_number basis.wacc", "out_of_bounds equipment[0].inputs.flow_in",
                         "out_of_bounds equipment[1].count", "wrong_dimension equipment[1].inputs.work_mechanical"});
}

TEST_CASE("a message says what would be right") {
  CHECK(mentions(message_of(changed("equipment[0].inputs.flowin", 1)), R"(Did you mean "flow_in")"));
  CHECK(mentions(message_of(changed("equipment[0].inputs.flow_in", "1 ton")), "t (1,000 kg) or short_ton"));
  CHECK(mentions(message_of(changed("basis.utilization_factor", 90)), "write 90%"));
  CHECK(mentions(message_of(changed("format", 4)), "newer"));
  CHECK(mentions(problems_in_text("{\n  \"equipment\": [}").at(0)["message"], "line 2, column 17"));
}

TEST_CASE("a clarifier past its turning point is refused, with the number of tanks that would do") {
  // −B/2A is 82,460 ft2 for the circular curve and 29,170.7 for the rectangular.
  CHECK(problems_of(plant_of("clarifier.circular", {{"surface_area", 82'459}})).empty());
  CHECK(problems_of(plant_of("clarifier.circular", {{"surface_area", 82'461}})) ==
        Strings{"beyond_curve equipment[0].inputs.surface_area"});
  CHECK(mentions(message_of(plant_of("clarifier.rectangular", {{"surface_area", 90'000}})), "Use 4 parallel tanks"));
}

TEST_CASE("warnings leave the figure standing") {
  CHECK(warnings(plant_of("dewatering.filter_belt_press", {{"flow_in", 800}})).empty());
  CHECK(warnings(plant_of("dewatering.filter_belt_press", {{"flow_in", 799}})) ==
        Strings{"outside_range equipment[0].inputs.flow_in"});
  CHECK(warnings(plant_of("pump.low_pressure", {{"flow_in", 1}})) ==
        Strings{"not_included equipment[0].inputs.work_mechanical"});
  CHECK(warnings(plant_of("energy_recovery_device", {{"flow_in", 1}, {"recovered_power", 5}})) ==
        Strings{"negative_electricity equipment"});
  const json overridden = changed("equipment[0].parameters.energy_electric_flow_vol_inlet", 1,
                                  changed("equipment[0].inputs.electricity_consumption", 5));
  CHECK(warnings(overridden) == Strings{"unused equipment[0].parameters.energy_electric_flow_vol_inlet"});
}

TEST_CASE("a likely slip is costed, with a warning") {
  const std::vector<std::pair<std::string, json>> slips{
      {"basis.electricity_cost", 12}, {"basis.electricity_cost", "0.12 USD/MWh"}, {"basis.wacc", "0.06%"},
      {"basis.TIC", "30%"},           {"equipment[0].cost_factor", 0.3},          {"basis.utilization_factor", "0.9%"}};
  for (const auto& [path, value] : slips) CHECK(warnings(changed(path, value)) == Strings{"implausible " + path});
  CHECK(warnings(changed("basis.cost_index", {{"2026", 83}})) == Strings{"implausible basis.cost_index.2026"});
  CHECK(warnings(plant_of("pump", {{"flow_in", 1}, {"pressure_rise", 2}, {"efficiency", "0.8%"}})) ==
        Strings{"implausible equipment[0].inputs.efficiency"});
  const json wide{{"value", 0.9}, {"distribution", "uniform"}, {"min", "0.7%"}, {"max", 1}};
  CHECK(warnings(changed("basis.utilization_factor", wide)) == Strings{"implausible basis.utilization_factor"});
  CHECK(warnings(plant_of("pump", {{"work_mechanical", 1}, {"flow_in", 1}})) ==
        Strings{"unused equipment[0].inputs.flow_in"});
  for (const char* free : {"basis.wacc", "basis.electricity_cost"}) CHECK(warnings(changed(free, 0)).empty());

  // 0.75 × 0.110592 v³ − 0.5 × 15.9378 v² = 10,010.9 at v = 106.7 m3.
  const auto carbon = [](double volume) {
    return plant_of("gac.pressure", {{"bed_volume", volume}, {"bed_mass_gac", 40'000}, {"gac_usage_rate", 20'000}});
  };
  CHECK(warnings(carbon(106)).empty());
  CHECK(warnings(carbon(107)) == Strings{"implausible equipment[0].inputs.bed_volume"});
}

TEST_CASE("a bare number that may be meant in another unit gets a warning") {
  const std::string flow = "equipment[0].inputs.flow_in";
  const auto normal = [&](const json& value, const json& sd) {
    return changed(flow, {{"value", value}, {"distribution", "normal"}, {"sd", sd}});
  };
  CHECK(warnings(normal("50 gpm", 10)) == Strings{"assumed " + flow});
  CHECK(warnings(normal(50, "10 gpm")) == Strings{"assumed " + flow});
  CHECK(warnings(normal("50 gph", 10)).empty());
  CHECK(warnings(normal("50 gpm", "1 L/s")).empty());
  CHECK(beside_weak_default(swept(centrifuge, {{"path", flow}, {"from", "10 gpm"}, {"to", 100}}).value["warnings"]) ==
        Strings{"assumed to"});

  const json bare_price = changed("basis.electricity_cost", 0.12);
  CHECK(warnings(bare_price).empty());
  CHECK(warnings(changed("basis.cost_year", 2023, bare_price)) == Strings{"assumed basis.electricity_cost"});
}

TEST_CASE("a figure that would overflow is a problem") {
  CHECK(problems_of(changed("equipment[0].inputs.flow_in", 1e308)) == Strings{"out_of_bounds equipment[0]"});
  CHECK(problems_of(changed("product_flow", 1e-320)) == Strings{"out_of_bounds equipment[0]"});
}

TEST_CASE("a review leaves out only the item that has a problem") {
  const json review = ask("review", changed("equipment[1]", {{"method", "pump"}, {"inputs", json::object()}}));
  CHECK(review["problems"].size() == 1);
  CHECK(review["result"]["equipment"][1].is_null());
  CHECK(review["result"]["totals"] == estimated(centrifuge)["totals"]);
}

TEST_CASE("the limits hold") {
  CHECK(summaries(problems_in_text(std::string(33, '['))) == Strings{"too_large "});
  CHECK(summaries(problems_in_text(std::string(20 * 1024 * 1024 + 1, ' '))) == Strings{"too_large "});
  CHECK(problems_of(changed("equipment", std::vector(10'001, json::object()))) == Strings{"too_large equipment"});
  CHECK(problems_of(centrifuge, "simulate", {{"samples", 1e7 + 1}}) == Strings{"too_large samples"});
}

TEST_CASE("a price in the wrong unit is warned of") {
  const auto is_doubted = [](const char* method, const json& inputs, const std::string& key, const char* price) {
    json plant = plant_of(method, inputs);
    plant["equipment"][0]["parameters"][key] = price;
    const Strings warnings = summaries(estimated(plant)["warnings"]);
    return std::count(warnings.begin(), warnings.end(), "implausible equipment[0].parameters." + key);
  };
  const json dosing{{"flow_in", "5 MGD"}, {"chemical_dosage", "20 mg/L"}};
  CHECK(is_doubted("chemical_feed.alum", dosing, "alum_cost", "$600/t") == 0);
  CHECK(is_doubted("chemical_feed.alum", dosing, "alum_cost", "$600/kg") == 1);
  CHECK(is_doubted("chemical_feed.alum", dosing, "alum_cost", "$0.6/t") == 1);
  CHECK(is_doubted("chemical_feed.alum", dosing, "alum_cost", "0 USD/kg") == 0);
  json polymer = plant_of("chemical_feed.alum", dosing);
  polymer["equipment"][0]["consumables"] = {{{"rate", "10 kg/hr"}, {"price", "$4000/kg"}}};
  CHECK(summaries(estimated(polymer)["warnings"]) == Strings{"implausible equipment[0].consumables[0].price"});
  const json boiling{{"crystal_mass_flow", "2 t/h"}, {"heat_duty", "3500 kW"}};
  CHECK(is_doubted("crystallizer", boiling, "steam_cost", "$12/klb") == 0);
  CHECK(is_doubted("crystallizer", boiling, "steam_cost", "$12/lb") == 1);
  // A cubic metre of steam at 3 barg weighs 2.16 kg, and $300 of 2007 is $344 of 2018.
  CHECK(is_doubted("crystallizer", boiling, "steam_cost", "$0.7/m3") == 0);
  CHECK(is_doubted("crystallizer", boiling, "steam_cost", "$0.8/m3") == 1);
}

TEST_CASE("a size that prints as the end of its range is said to be just outside it") {
  const auto warning = [](const char* flow) {
    return estimated(plant_of("screen.band", {{"flow_in", flow}}))["warnings"].dump();
  };
  CHECK(warning("400000.1 m3/day").find("400,000 m³/day, just outside") != std::string::npos);
  CHECK(warning("401000 m3/day").find("401,000 m³/day, outside") != std::string::npos);
}
