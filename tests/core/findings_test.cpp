#include "support.hpp"

namespace {

json first_problem(const json& plant) { return problems_in_text(plant.dump()).at(0); }

}  // namespace

TEST_CASE("a limit is given in the unit that the user typed") {
  const json pump =
      plant_of("pump.high_pressure", {{"flow_in", "1 MGD"}, {"pressure_rise", 5}, {"efficiency", "150%"}});
  CHECK(first_problem(pump)["message"] == "Pump efficiency is 150%; it must be more than 0 and at most 100%.");
  // 800 to 53,000 gal/hr.
  CHECK(estimated(plant_of("dewatering.filter_belt_press",
                           {{"flow_in", "2 gpm"}, {"electricity_consumption", 1}}))["warnings"][0]["message"] ==
        "Sludge flow is 2 gpm, outside the 13.3 to 883 gpm that the curve was fitted on. The figure is extrapolated.");
}

TEST_CASE("a flow from a stream is given to three digits, in the unit of the feed") {
  const json plant{
      {"feeds", {{{"id", "raw"}, {"flow", "100 L/s"}}}},
      {"equipment", {{{"id", "x"}, {"method", "static_mixer"}, {"from", {{"stream", "raw"}, {"fraction", 2.0 / 3}}}}}}};
  CHECK(estimated(plant)["equipment"][0]["warnings"][0]["message"].get<std::string>().starts_with(
      "Flow is 66.7 L/s, outside"));
}

TEST_CASE("a finding names inputs by their labels, and carries their keys as facts") {
  const json missing = first_problem(plant_of("pump.high_pressure", json::object()));
  CHECK(missing["message"] ==
        "Shaft power is needed, such as 250 kW; or give the flow, pressure rise and pump efficiency.");
  CHECK(missing["facts"]["keys"] == json{"flow_in", "pressure_rise", "efficiency"});
  const json left_out = estimated(plant_of("pump.low_pressure", {{"flow_in", "10 L/s"}}))["warnings"][0];
  CHECK(left_out["facts"] == json{{"topic", "Electricity"}, {"keys", {"work_mechanical"}}});
}

TEST_CASE("money that the plant cannot convert says which rate it needs") {
  const json needs{{"needs", "exchange_rate"}, {"currency", "EUR"}};
  CHECK(first_problem(plant_of("custom", {{"reference_cost", "€5000"}}))["facts"] == needs);
  CHECK(first_problem(plant_of("custom", {{"reference_cost", "= 2 * €5000"}}))["facts"] == needs);
  CHECK(first_problem(plant_of("custom", {{"reference_cost", "5000 USD"}}, {{"currency", "EUR"}}))["facts"] == needs);
}

TEST_CASE("a usual span is a guard, which a sweep marks") {
  const Swept curve = swept(plant_of("custom", {{"reference_cost", "5000 USD"}}),
                            {{"path", "basis.wacc"}, {"from", 0}, {"to", 0.6}, {"points", 3}});
  CHECK(curve.arrays.at(curve.value["implausible"]) == std::vector<double>{0, 0, 1});
  CHECK(summaries(curve.value["warnings"]) == Strings{"implausible basis.wacc"});
}
