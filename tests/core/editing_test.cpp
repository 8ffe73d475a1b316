#include "support.hpp"

namespace {

json carried(const char* from, const char* to, const char* key, const json& value, const char* section = "inputs") {
  return ask("equivalent", nullptr, {{"from", from}, {"to", to}, {"key", key}, {"value", value}, {"section", section}});
}

}  // namespace

TEST_CASE("the names in a formula are told from its units and functions, even if it is broken") {
  const json words = ask("formula_names", nullptr, {{"text", "= 2 m3/day * max(day, ro.flow) + 😀 pi * 1e3 + (x"}});
  CHECK(words["names"] == json::parse(R"([{"name":"day","start":17,"end":20},{"name":"ro.flow","start":22,"end":29},
                                          {"name":"x","start":48,"end":49}])"));
  CHECK(words["unit_words"][0] == "m3");
  CHECK(words["unit_words"][1] == "day");
}

TEST_CASE("a new name must be well formed, and not a reserved word") {
  CHECK(ask("check_name", nullptr, {{"name", "_flow2"}}).is_null());
  CHECK(problems_of(nullptr, "check_name", {{"name", "2x"}}) == Strings{"bad_formula "});
  CHECK(problems_of(nullptr, "check_name", {{"name", "ceil"}}) == Strings{"conflict "});
}

TEST_CASE("a stream supplies the flow, and a solute that the plant has") {
  json plant{{"feeds", {{{"id", "raw"}, {"flow", 1}}}}};
  CHECK(ask("supplied_inputs", plant, {{"method", "brine_concentrator"}}) == json{"flow_in"});
  plant["feeds"][0]["solutes"]["tds"] = 100;
  CHECK(ask("supplied_inputs", plant, {{"method", "brine_concentrator"}}) == json{"flow_in", "tds"});
}

TEST_CASE("an input is carried to another type where it means the same") {
  CHECK(carried("clarifier.circular", "sedimentation", "overflow_rate", 800) ==
        json{{"key", "settling_velocity"}, {"value", 800}});
  CHECK(carried("clarifier.primary", "dewatering.centrifuge", "flow_in", 5)["value"] == "5 gal/day");
  // 0.980665 bar is 10 m of water, or 32.8084 ft.
  CHECK(carried("pump.low_pressure", "pumping_station.raw", "pressure_rise", 0.980665)["value"] == "32.8083989501 ft");
  CHECK(carried("pumping_station.raw", "pump.low_pressure", "lift_height", "= h")["value"] == "= (h) * 1 ftH2O / 1 ft");
  CHECK(carried("mixer.naocl", "chemical_feed.chlorine", "dosing_rate", "3 mg/L")["key"] == "chemical_dosage");
  CHECK(carried("mixer.naocl", "chemical_feed.chlorine", "dosing_rate", "3 kg/day").is_null());
  CHECK(carried("dewatering.centrifuge", "dewatering.filter_belt_press", "capital_a_parameter", 1, "parameters")
            .is_null());
}
