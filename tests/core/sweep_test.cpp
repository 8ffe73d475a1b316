#include <cmath>

#include "aquacost/estimate.hpp"
#include "support.hpp"

namespace {

const std::string area = "equipment[0].inputs.surface_area";
const json clarifier = plant_of("clarifier.circular", {{"surface_area", 8000}, {"flow_in", "5 MGD"}});

void check_against_estimates(json plant, const json& value) {
  const double centre = value["value"];
  const std::string unit = value["unit"];
  const double reach =
      unit.empty() && centre == std::floor(centre) ? 2 : std::abs(centre) * 0.3 + (centre == 0 ? 1 : 0);
  const Swept sweep = swept(plant, {{"path", value["path"]},
                                    {"from", quantity(centre, unit)},
                                    {"to", quantity(centre + reach, unit)},
                                    {"points", 3},
                                    {"unit", unit}});
  for (std::size_t point = 0; point < sweep.x().size(); ++point) {
    plant[pointer_to(value["path"])] = quantity(sweep.x()[point], unit);
    INFO(plant.dump());
    const auto outcome = aquacost::estimate(plant.dump());
    REQUIRE(outcome.value.has_value() == !std::isnan(sweep.output("lcow")[point]));
    for (std::size_t at = 0; outcome.value && at < aquacost::figure_count; ++at) {
      const auto figure = static_cast<aquacost::Figure>(at);
      CHECK(sweep.output(std::string(name_of(figure)))[point] == near(outcome.value->totals[figure].value_or(NAN)));
    }
  }
}

}  // namespace

TEST_CASE("a batch agrees with the estimate to 1e-12, for every value of every method") {
  for (const json& plant : typical_plants()) {
    const json working = ask("explain", plant);
    for (const json& value : working["equipment"][0]["values"]) check_against_estimates(plant, value);
  }
}

TEST_CASE("a batch agrees with the estimate for every value of the basis") {
  for (const char* preset : {"watertap", "zero_order"}) {
    json plant = clarifier;
    plant["basis"] = {{"preset", preset}, {"cost_year", 2022}, {"cost_index", json::object()}};
    const json working = ask("explain", plant);
    for (const json& value : working["plant"]["values"]) check_against_estimates(plant, value);
  }
}

TEST_CASE("points are evenly spaced on either scale, in the unit of a bare number") {
  CHECK(swept(clarifier, {{"path", area}, {"from", 100}, {"to", 400}, {"points", 4}}).x() ==
        std::vector<double>{100, 200, 300, 400});
  const auto x =
      swept(clarifier, {{"path", area}, {"from", "1 m2"}, {"to", "100 m2"}, {"points", 3}, {"scale", "log"}}).x();
  CHECK(x[1] == near(10 / 0.3048 / 0.3048));
}

TEST_CASE("refused points are gaps, and are counted by cause") {
  const Swept sweep = swept(clarifier, {{"path", area}, {"from", -20'000}, {"to", 100'000}, {"points", 7}});
  std::vector<bool> gaps;
  for (const double y : sweep.output("capital_cost")) gaps.push_back(std::isnan(y));
  CHECK(gaps == std::vector<bool>{true, true, false, false, false, false, true});
  CHECK(sweep.value["rejected"] == 3);
  CHECK(summaries(sweep.value["rejections"]) == Strings{"out_of_bounds " + area, "beyond_curve " + area});
}

TEST_CASE("points outside the fitted range are marked") {
  const Swept sweep = swept(plant_of("dewatering.filter_belt_press", {{"flow_in", 1000}}),
                            {{"path", "equipment[0].inputs.flow_in"}, {"from", 400}, {"to", 1200}, {"points", 3}});
  CHECK(sweep.arrays.at(sweep.value["extrapolated"]) == std::vector<double>{1, 0, 0});
}

TEST_CASE("a sweep of the cost year has a gap where the index is unknown") {
  const auto capital =
      swept(clarifier, {{"path", "basis.cost_year"}, {"from", 2025}, {"to", 2027}}).output("capital_cost");
  CHECK(capital.at(1) / capital.at(0) == near(849.8 / 829));
  CHECK(std::isnan(capital.at(2)));
}

TEST_CASE("a sweep that makes no sense is refused at its option") {
  const auto problems = [](const json& changes) {
    json options{{"path", area}, {"from", 1}, {"to", 2}};
    options.update(changes);
    return problems_of(clarifier, "sweep", options);
  };
  CHECK(problems({{"path", "equipment[3].inputs.flow_in"}}) == Strings{"unknown_key path"});
  CHECK(problems({{"to", "2 kW"}}) == Strings{"wrong_dimension to"});
  CHECK(problems({{"from", 0}, {"scale", "log"}}) == Strings{"out_of_bounds from"});
  CHECK(problems({{"points", 1}}) == Strings{"out_of_bounds points"});
  CHECK(problems({{"outputs", {"price"}}}) == Strings{"unknown_key outputs"});
}
