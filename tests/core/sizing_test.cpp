#include <cmath>

#include "support.hpp"

namespace {

/// 48,000 m³/day through these items, each of which draws on the one before.
json train_of(std::initializer_list<json> items) {
  json plant{{"feeds", {{{"id", "raw"}, {"flow", 48000}, {"solutes", {{"bod", 250}, {"tss", 200}}}}}}};
  std::string source = "raw";
  for (json item : items) {
    item["from"] = source;
    item["id"] = source = std::string(1, static_cast<char>('a' + plant["equipment"].size()));
    plant["equipment"].push_back(item);
  }
  return plant;
}

double count_of(const json& plant) { return estimated(plant)["equipment"][0]["count"]; }

const json lift_pump{{"method", "pump.low_pressure"}, {"inputs", {{"pressure_rise", "1.8 bar"}, {"efficiency", 0.8}}}};

json with(json item, const json& more) {
  item.update(more);
  return item;
}

}  // namespace

TEST_CASE("a peak factor enlarges the machine, and leaves its energy and its consumables") {
  const json oil{{"consumables", {{{"rate", "1 kg/hr"}, {"price", "2 USD/kg"}}}}};
  const json average = estimated(train_of({with(lift_pump, oil)}));
  const json peak = estimated(train_of({with(with(lift_pump, oil), {{"peak_factor", 2.5}, {"run_time", 0.5}})}));
  CHECK(total(peak, "direct_capital_cost") == near(5 * total(average, "direct_capital_cost")));
  CHECK(total(peak, "electricity_consumption") == near(125));
  CHECK(total(peak, "variable_operating_cost") == near(total(average, "variable_operating_cost")));
  CHECK(problems_of(train_of({with(lift_pump, {{"peak_factor", 0.5}})})) ==
        Strings{"out_of_bounds equipment[0].peak_factor"});

  json alone = plant_of("pump.low_pressure", {{"flow_in", 1}, {"work_mechanical", 1000}});
  alone["equipment"][0]["peak_factor"] = 2;
  CHECK(summaries(estimated(alone)["warnings"]) == Strings{"unused equipment[0].peak_factor"});
}

TEST_CASE("flow_in is one machine's design flow") {
  const json tank{{"method", "cstr"},
                  {"count", 4},
                  {"peak_factor", 2},
                  {"run_time", 0.5},
                  {"inputs", {{"volume", "= flow_in * 1 hr"}}}};
  const double expected = total(estimated(plant_of("cstr", {{"volume", 2000}})), "direct_capital_cost");
  CHECK(total(estimated(train_of({tank})), "direct_capital_cost") == near(4 * expected));

  json own = train_of({tank});
  own["variables"] = {{"flow_in", "2000 m3/hr"}};
  own["feeds"][0]["flow"] = 7;
  CHECK(total(estimated(own), "direct_capital_cost") == near(4 * expected));

  const json alone = plant_of("cstr_injection", {{"flow_in", "500 m3/hr"}, {"volume", "= flow_in * 4 hr"}});
  CHECK(total(estimated(alone), "direct_capital_cost") ==
        near(total(estimated(plant_of("cstr_injection", {{"volume", 2000}})), "direct_capital_cost")));
  CHECK(ask("format", alone) == 3);
  CHECK(problems_of(plant_of("cstr", {{"volume", "= flow_in * 4 hr"}})) ==
        Strings{"unknown_name equipment[0].inputs.volume"});
  CHECK(problems_of(train_of({with(lift_pump, {{"count", "= ceil(flow_in / 1 MGD)"}})})) ==
        Strings{"circular equipment[0].count"});
  CHECK(problems_of(train_of({with(lift_pump, {{"recovery", "= flow_in / 100 MGD"}})})) ==
        Strings{"circular equipment[0].recovery"});

  const json dosed =
      with(lift_pump, {{"peak_factor", 2}, {"consumables", {{{"rate", "= flow_in * 5 mg/L"}, {"price", 1}}}}});
  CHECK(summaries(estimated(train_of({dosed}))["warnings"]) == Strings{"implausible equipment[0].consumables[0].rate"});
}

TEST_CASE("needed is the fewest machines that keep each within its range") {
  const json needed{{"count", "= needed"}};
  // 48,000 m³/day at 10 m/day is 4,800 m², and the largest clarifier has 1,400.
  const json clarifier = with({{"method", "clarifier.circular"}, {"inputs", {{"overflow_rate", "10 m/day"}}}}, needed);
  CHECK(count_of(train_of({clarifier})) == 4);
  CHECK(count_of(train_of({with(clarifier, {{"peak_factor", 3}})})) == 11);
  CHECK(count_of(train_of({with(clarifier, {{"count", "= max(6, needed)"}})})) == 6);
  // 528,344 gal/hr, on curves fitted to 53,000 and 6,600.
  CHECK(count_of(train_of({with({{"method", "dewatering.filter_belt_press"}}, needed)})) == 10);
  CHECK(count_of(train_of({with({{"method", "dewatering.filter_plate_press"}}, needed)})) == 81);
  // 10 minutes of the flow in each vessel is 333 m³.
  CHECK(count_of(train_of({with({{"method", "gac.designed"}, {"inputs", {{"bed_life", 50000}}}}, needed)})) == 9);
  // 2,400 m² in tanks of at most 80 ft across, which have 467.
  const json thickener{{"method", "thickener"}, {"inputs", {{"diameter", "= sqrt(4 / pi * flow_in / 20 m/day)"}}}};
  CHECK(count_of(train_of({with(thickener, needed)})) == 6);
  // A size that is typed is one machine's, whatever the count.
  CHECK(count_of(train_of({with({{"method", "cstr"}, {"inputs", {{"volume", 50000}}}}, needed)})) == 1);

  CHECK(problems_of(train_of({with(lift_pump, {{"standby", "= needed"}})})) ==
        Strings{"unknown_name equipment[0].standby"});
}

TEST_CASE("needed suits every method, and an analysis moves it") {
  for (const json& method : all_methods()) {
    json item{{"method", method["id"]}, {"count", "= needed"}, {"inputs", json::object()}};
    for (const json& field : method["inputs"]) {
      if (field["need"] == "required" && field["key"] != "flow_in" && field["key"] != "bod" && field["key"] != "tss" &&
          !field["typical"].get<std::string>().empty())
        item["inputs"][field["key"].get<std::string>()] = field["typical"];
    }
    if (method["needs_recovery"]) item["recovery"] = 0.4;
    json plant = train_of({item});
    plant["feeds"][0]["flow"] = 400000;
    if (!method["on_streams"] || method["is_quote"]) continue;
    INFO(plant.dump());
    const json review = ask("review", plant);
    if (!review["problems"].empty()) {
      plant["equipment"][0]["count"] = 5000;
      CHECK_FALSE(problems_of(plant).empty());
      continue;
    }
    const json& found = review["result"]["equipment"][0];
    plant["equipment"][0]["count"] = found["count"];
    CHECK(total(estimated(plant), "total_annualized_cost") == near(found["total_annualized_cost"]));
    CHECK(summaries(estimated(plant)["equipment"][0]["warnings"]) == summaries(found["warnings"]));
  }

  json plant =
      train_of({{{"method", "activated_sludge.designed"}, {"count", "= needed"}, {"inputs", {{"sludge_age", 12}}}}});
  const Swept sweep = swept(plant, {{"path", "feeds[0].flow"}, {"from", 5000}, {"to", 200000}, {"points", 7}});
  for (std::size_t at = 0; at < sweep.x().size(); ++at) {
    plant["feeds"][0]["flow"] = sweep.x()[at];
    const json result = estimated(plant);
    CHECK(sweep.output("total_capital_cost")[at] == near(total(result, "total_capital_cost"), 1e-10));
    const json& sizes = result["equipment"][0]["intermediates"];
    const double count = result["equipment"][0]["count"];
    const double fullest = std::max(sizes["tank_volume"]["value"].get<double>() / 10000,
                                    sizes["clarifier_area"]["value"].get<double>() / 1400);
    CHECK(fullest <= 1);
    CHECK(fullest * count > count - 1);
  }
}

TEST_CASE("a formula may name an item's intermediate, wherever the item stands") {
  json plant = train_of({{{"method", "cstr"}, {"inputs", {{"volume", "= share"}}}},
                         {{"method", "activated_sludge.designed"}, {"count", 2}}});
  plant["variables"] = {{"share", "= b.tank_volume / 4"}};
  plant["requirements"] = {{{"name", "Age"}, {"value", "= b.total_sludge_age"}, {"min", "6 day"}}};
  const json result = estimated(plant);
  const double volume = result["equipment"][1]["intermediates"]["tank_volume"]["value"];
  CHECK(result["equipment"][0]["direct_capital_cost"].get<double>() ==
        near(total(estimated(plant_of("cstr", {{"volume", volume / 4}})), "direct_capital_cost")));
  CHECK_FALSE(result["equipment"][0]["intermediates"].contains("tank_volume"));
  CHECK(result["requirements"][0]["value"] == 5);

  plant["equipment"][1]["count"] = "= ceil(a.machine_cost / 1e6 USD)";
  const Strings circular = problems_of(plant);
  REQUIRE(circular.size() == 1);
  CHECK(circular[0].starts_with("circular"));
  plant["equipment"][1]["count"] = 2;
  plant["variables"]["share"] = "= b.tank_volum";
  CHECK(problems_of(plant) == Strings{"unknown_name variables.share"});

  // A finding of the item that was worked out early is still that item's.
  json early = plant_of("custom", {{"reference_cost", "= 2 * press.machine_cost"}});
  early["equipment"].push_back({{"id", "press"},
                                {"method", "filter_press.pressure"},
                                {"inputs", {{"flow_in", 20}, {"electricity_consumption", 1}}}});
  const json items = estimated(early)["equipment"];
  CHECK(items[0]["direct_capital_cost"].get<double>() == near(2 * items[1]["direct_capital_cost"].get<double>()));
  CHECK(summaries(items[0]["warnings"]).empty());
  CHECK(summaries(items[1]["warnings"]) == Strings{"outside_range equipment[1].inputs.flow_in"});
  CHECK(ask("format", early) == 3);
}
