#include <cmath>

#include "support.hpp"

namespace {

/// Its installed cost is 1,000.
json quoted_plant(const json& basis = json::object()) {
  return plant_of("custom", {{"reference_cost", "500 USD"}}, basis);
}

json marked_up(const json& markup) { return quoted_plant({{"markups", json::array({markup})}}); }

/// The parts of a project that are not among its exclusions.
Strings covered(const json& plant) {
  Strings keys{"land",        "permits",     "financing", "pipelines",     "sitework", "electrical",
               "engineering", "contingency", "buildings", "standby_power", "staff"};
  const json result = estimated(plant);
  for (const json& entry : result["excluded"]) CHECK(std::erase(keys, entry["key"].get<std::string>()) == 1);
  return keys;
}

json hauling(const char* price) {
  return {
      {"feeds", {{{"id", "cake"}, {"flow", "10 m3/day"}}}},
      {"equipment", {{{"id", "away"}, {"method", "disposal_fee"}, {"from", "cake"}, {"inputs", {{"price", price}}}}}}};
}

}  // namespace

TEST_CASE("a mark-up covers what it says, and only if it is above zero") {
  CHECK(covered(quoted_plant()).empty());
  CHECK(covered(marked_up({{"name", "Landscaping"}, {"share", "2%"}})).empty());
  CHECK(covered(marked_up({{"name", "Site"}, {"share", "2%"}, {"covers", {"land", "permits"}}})) ==
        Strings{"land", "permits"});
  CHECK(covered(marked_up({{"name", "Contingency"}, {"share", "0%"}})).empty());
  CHECK(covered(marked_up({{"name", "Contingency"}, {"share", "9%"}, {"covers", json::array()}})).empty());
  CHECK(problems_of(marked_up({{"share", "2%"}, {"covers", {"land", "lunch"}}})) ==
        Strings{"unknown_key basis.markups[0].covers[1]"});
}

TEST_CASE("a mark-up that does not say is known by the released names, and by the word contingency") {
  CHECK(covered(marked_up({{"name", "Design contingencies"}, {"share", "20%"}})) == Strings{"contingency"});
  CHECK(covered(marked_up({{"name", "Sitework"}, {"share", "5%"}})) == Strings{"sitework"});
  CHECK(covered(marked_up({{"name", "Yard piping, sitework and electrical"}, {"share", "35%"}})) ==
        Strings{"sitework", "electrical"});
  CHECK(covered(quoted_plant({{"markups", "municipal"}})) == Strings{"sitework", "electrical", "engineering"});
}

TEST_CASE("quotes, methods and presets cover their parts") {
  json plant = quoted_plant();
  plant["equipment"][0]["covers"] = {"standby_power"};
  CHECK(covered(plant) == Strings{"standby_power"});
  CHECK(covered(plant_of("building", {{"floor_area", 1000}})) == Strings{"buildings"});
  CHECK(covered(plant_of("staff", {{"full_time_staff", 2}})) == Strings{"staff"});
  CHECK(covered(plant_of("staff", {{"full_time_staff", 0}})).empty());
  CHECK(covered(quoted_plant({{"preset", "zero_order"}})) == Strings{"land", "staff"});
  CHECK(covered(quoted_plant({{"preset", "detailed"}})) == Strings{"staff"});
  CHECK(covered(quoted_plant({{"preset", "municipal"}})).empty());

  plant = plant_of("building", {{"floor_area", 1000}});
  plant["equipment"][0]["covers"] = {"land"};
  CHECK(problems_of(plant) == Strings{"conflict equipment[0].covers"});
}

TEST_CASE("the municipal set may stand in a list, whose other entries keep their paths") {
  json plant =
      quoted_plant({{"markups", {"municipal", {{"name", "Contingency"}, {"share", "30%"}, {"of", "subtotal"}}}}});
  const json result = estimated(plant);
  CHECK(total(result, "total_capital_cost") == near(1000 * 1.35 * 1.35 * 1.3));
  CHECK(result["totals"]["markups"][4]["path"] == "basis.markups[1].share");
  const auto at_zero = [&plant](const json& path) {
    return swept(plant, {{"path", path}, {"from", 0}, {"to", 1}, {"points", 2}}).output("total_capital_cost")[0];
  };
  CHECK(at_zero("basis.markups[1].share") == near(1000 * 1.35 * 1.35));
  CHECK(at_zero(result["totals"]["markups"][2]["path"]) == near(1000 * 1.15 * 1.35 * 1.3));

  plant["basis"]["markups"][1]["share"] = "-1";
  CHECK(problems_of(plant) == Strings{"out_of_bounds basis.markups[1].share"});
  CHECK(problems_of(marked_up("industrial")) == Strings{"unknown_key basis.markups[0]"});
  CHECK(problems_of(quoted_plant({{"markups", json::array({"municipal", "municipal"})}})) ==
        Strings{"conflict basis.markups"});
}

TEST_CASE("the municipal preset borrows at 3 %, runs all year and spends 1.3 % on upkeep") {
  const json result = estimated(quoted_plant({{"preset", "municipal"}}));
  // From a table of annuities: 30 years at 3 % are worth 19.600441.
  CHECK(total(result, "lcow") == near((1000 / 19.600441 + 13) / 365'250, 1e-7));
  CHECK(problems_of(quoted_plant({{"preset", "municipal"}, {"salaries_percent_FCI", 0.01}})) ==
        Strings{"conflict basis.salaries_percent_FCI"});
}

TEST_CASE("the result gives the design basis") {
  json plant = plant_of("staff", {{"full_time_staff", 2.5}}, {{"preset", "municipal"}, {"utilization_factor", 0.4}});
  plant["equipment"][0]["count"] = 2;
  CHECK(estimated(plant)["basis"] == json{{"wacc", 0.03},
                                          {"plant_lifetime", 30},
                                          {"utilization_factor", 0.4},
                                          {"product_flow", 1000},
                                          {"average_flow", 400},
                                          {"peak_flow", nullptr},
                                          {"staff", 5}});
  const json stated = estimated(quoted_plant({{"capital_recovery_factor", 0.1}}))["basis"];
  CHECK(stated["wacc"].is_null());
  CHECK(stated["staff"].is_null());
}

TEST_CASE("a form is checked, and changes no figure") {
  json plant = plant_of("building", {{"floor_area", "= floor"}});
  plant["variables"] = {{"floor", "1000 ft2"}};
  const json plain = estimated(plant);
  plant["form"] = {
      {"floor",
       {{"label", "Floor area"}, {"group", "Buildings"}, {"help", "All storeys."}, {"min", 500}, {"max", "half ty"}}}};
  CHECK(estimated(plant) == plain);
  plant["form"]["roof"] = json::object();
  CHECK(summaries(estimated(plant)["warnings"]) == Strings{"unused form.roof"});
  plant["form"]["floor"] = {{"label", 3}, {"hint", ""}};
  CHECK(problems_of(plant) == Strings{"unknown_key form.floor.hint", "bad_file form.floor.label"});
}

TEST_CASE("grit removal and a building follow their curves, with the installation factor") {
  const json grit = estimated(plant_of("grit_removal", {{"flow_in", "10000 m3/day"}}, {{"cost_year", 2006}}));
  CHECK(total(grit, "capital_cost") == near(2 * 9'130 * 60.8135, 1e-6));
  CHECK(summaries(grit["warnings"]) == Strings{"rough_curve equipment[0].method"});
  const json hall = estimated(plant_of("building", {{"floor_area", "929.0304 m2"}}, {{"cost_year", 2021}}));
  CHECK(total(hall, "capital_cost") == near(2 * 378.412 * std::pow(10, 4 * 0.8633)));
  CHECK(summaries(estimated(plant_of("building", {{"floor_area", 200'001}}))["warnings"]) ==
        Strings{"outside_range equipment[0].inputs.floor_area"});
}

TEST_CASE("staff are paid whatever the plant's utilization, and stand on no stream") {
  json plant = plant_of("staff", {{"full_time_staff", 4}}, {{"cost_year", 2025}, {"utilization_factor", 0.5}});
  CHECK(total(estimated(plant), "fixed_operating_cost") == near(375'240));
  CHECK(total(estimated(plant), "total_capital_cost") == 0);
  plant["feeds"] = {{{"id", "raw"}, {"flow", 1000}}};
  plant["equipment"][0].update({{"id", "crew"}, {"from", "raw"}});
  CHECK(problems_of(plant) == Strings{"conflict equipment[0].from"});
}

TEST_CASE("a disposal fee is by volume or by wet mass, and ends the line") {
  const json by_mass = estimated(hauling("60 USD/t"));
  CHECK(total(by_mass, "variable_operating_cost") == near(0.9 * 600 * 365.25));
  CHECK(total(by_mass, "total_capital_cost") == 0);
  CHECK_FALSE(by_mass["streams"].contains("away.treated"));
  CHECK(total(estimated(hauling("$3.785411784/kgal")), "variable_operating_cost") == near(0.9 * 10 * 365.25));
  CHECK(problems_of(hauling("3 USD/kWh")) == Strings{"wrong_dimension equipment[0].inputs.price"});
}

TEST_CASE("each of these keys needs format 3") {
  json with_covers = quoted_plant();
  with_covers["equipment"][0]["covers"] = {"land"};
  std::vector<json> plants{with_covers, quoted_plant({{"preset", "municipal"}}), marked_up("municipal"),
                           marked_up({{"share", 0.1}, {"covers", {"land"}}}), hauling("1 USD/t")};
  for (const char* key : {"kind", "financing", "form"}) plants.emplace_back(quoted_plant())[key] = json::object();
  for (const json& plant : plants) CHECK(ask("format", plant) == 3);
  CHECK(ask("format", quoted_plant({{"markups", "municipal"}})) == 2);
}
