#include <cmath>

#include "support.hpp"

namespace {

constexpr double hours_a_year = 365.25 * 24;

json pumps(const json& basis = json::object()) {
  return plant_of("pump.high_pressure", {{"work_mechanical", "100 kW"}}, basis);
}

}  // namespace

TEST_CASE("standby machines are bought and maintained, but do not run") {
  json plant = pumps();
  plant["equipment"][0].update({{"count", 2}, {"standby", 1}, {"cost_factor", 1.5}});
  const json result = estimated(plant);
  const double installed = 1.5 * 3 * 190'800;
  const double electricity = 0.9 * 200 * hours_a_year * 0.07;
  CHECK(total(result, "capital_cost") == near(installed));
  CHECK(total(result, "fixed_operating_cost") == near(0.03 * installed));
  CHECK(total(result, "variable_operating_cost") == near(electricity));
  CHECK(total(result, "lcow") == near((0.13 * installed + electricity) / (0.9 * 365'250)));
  CHECK(total(result, "specific_electrical_carbon_intensity") == near(0.475 * 200 * 24 / 1000));
}

TEST_CASE("capital and dated prices move with the cost index, and plain dollars do not") {
  const json dated = estimated(pumps({{"cost_year", 2026}, {"cost_index", {{"2026", 830}}}}));
  CHECK(dated["currency"] == "USD_2026");
  CHECK(total(dated, "direct_capital_cost") == near(190'800 * 830 / 603.1));
  CHECK(total(dated, "variable_operating_cost") == near(90 * hours_a_year * 0.07 * 830 / 603.1));
  const json plain = estimated(pumps({{"cost_year", 2023}, {"electricity_cost", "$0.11/kWh"}}));
  CHECK(total(plain, "variable_operating_cost") == near(90 * hours_a_year * 0.11));
}

TEST_CASE("the capital recovery factor") {
  const auto factor = [](const json& basis) { return total(estimated(pumps(basis)), "capital_recovery_factor"); };
  CHECK(factor({{"wacc", "5%"}, {"plant_lifetime", "20 years"}}) == near(0.05 / (1 - std::pow(1.05, -20))));
  CHECK(factor({{"wacc", 0}, {"plant_lifetime", 25}}) == near(0.04));
  CHECK(factor({{"wacc", 1e-15}, {"plant_lifetime", 25}}) == near(0.04));
  CHECK(factor({{"capital_recovery_factor", 0.08}}) == near(0.08));
}

TEST_CASE("the zero-order preset itemizes its parts") {
  const json parts = estimated(pumps({{"preset", "zero_order"}}))["totals"]["itemized"];
  CHECK(parts["land_cost"].get<double>() == near(0.0015 * 1.65 * 190'800));
  CHECK(parts["benefits_cost"].get<double>() == near(0.9 * 0.001 * 1.65 * 190'800));
}

TEST_CASE("without a product flow there are no figures per volume") {
  json plant = pumps();
  plant.erase("product_flow");
  const json result = estimated(plant);
  CHECK(result["totals"]["lcow"].is_null());
  CHECK(result["equipment"][0]["specific_energy_consumption"].is_null());
  CHECK(total(result, "capital_cost") == near(381'600));
}

TEST_CASE("consumables are priced by mass, volume or energy, and a sale is a credit") {
  json plant = pumps({{"electricity_cost", 0}});
  plant["equipment"][0]["count"] = 2;
  plant["equipment"][0]["consumables"] = {{{"rate", "24 kg/day"}, {"price", "4000 USD/t"}},
                                          {{"rate", "500 L/hr"}, {"price", "10 USD/m3"}},
                                          {{"rate", "30 kW"}, {"price", "-0.1 USD/kWh"}}};
  const json costs = estimated(plant)["totals"]["annual_costs"];
  CHECK(costs["chemicals"].get<double>() == near(1.8 * (4 + 5) * hours_a_year));
  CHECK(costs["credits"].get<double>() == near(-1.8 * 3 * hours_a_year));

  plant["equipment"][0]["consumables"][0]["price"] = "4 USD/m3";
  CHECK(problems_of(plant) == Strings{"wrong_dimension equipment[0].consumables[0].price"});
}

TEST_CASE("a custom item is scaled in any unit, escalated and installed") {
  json inputs{{"reference_cost", "100000 USD_2010"},
              {"size", "100 L/s"},
              {"reference_size", "180 m3/hr"},
              {"exponent", 0.6},
              {"electricity_consumption", 10},
              {"fixed_cost", "5000 USD/yr"},
              {"source", "A quote"}};
  const json result = estimated(plant_of("custom", inputs));
  const double installed = 2 * 1e5 * std::pow(2, 0.6) * 603.1 / 550.8;
  CHECK(total(result, "capital_cost") == near(installed));
  CHECK(total(result, "total_operating_cost") == near(0.03 * installed + 5000 + 9 * hours_a_year * 0.07));

  inputs["size"] = "100 kW";
  CHECK(problems_of(plant_of("custom", inputs)) == Strings{"wrong_dimension equipment[0].inputs.size"});
  inputs.erase("size");
  CHECK(problems_of(plant_of("custom", inputs)) == Strings{"missing equipment[0].inputs.size"});
}

TEST_CASE("a filter press reports its cycles, capacity and intensity") {
  const json item = estimated(
      plant_of("filter_press.belt", {{"flow_in", "100 ft3/hr"}, {"hours_per_day_operation", 12}}))["equipment"][0];
  const auto step = [&](const char* key) { return item["intermediates"][key]["value"].get<double>(); };
  CHECK(item["cost_factor"] == 1);
  CHECK(step("cycles_per_day") == near(4));
  CHECK(step("press_capacity") == near(600));
  CHECK(step("electricity_intensity") ==
        near(16.285 * std::pow(600, 1.2434) / (100 * std::pow(0.3048, 3) * hours_a_year)));
}

TEST_CASE("steam can be priced by mass") {
  json plant = plant_of("crystallizer", {{"crystal_mass_flow", 1}, {"heat_duty", "1 MW"}});
  plant["equipment"][0]["parameters"] = {{"steam_cost", "12 USD/t"}};
  // Steam tables give 2,133 kJ/kg at 3 bar gauge.
  CHECK(estimated(plant)["totals"]["annual_costs"]["steam"].get<double>() ==
        near(0.9 * 1000 / 2133 * 3600 * hours_a_year * 0.012, 1e-3));
}
