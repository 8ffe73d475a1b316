#include "support.hpp"

namespace {

/// A mixer, whose cost is its flow's and which parts nothing by itself.
json unit(const std::string& id, const json& from, const json& more = json::object()) {
  json item{{"id", id}, {"method", "mixer.standard"}, {"from", from}};
  item.update(more);
  return item;
}

json draw(const char* stream, const json& fraction) { return {{"stream", stream}, {"fraction", fraction}}; }

json train(const std::vector<json>& items) {
  return {{"feeds", {{{"id", "raw"}, {"flow", 1000}, {"solutes", {{"tss", 2000}, {"tds", 500}}}}}},
          {"equipment", items}};
}

json with(json plant, const std::string& path, const json& value) {
  plant[pointer_to(path)] = value;
  return plant;
}

std::vector<bool> costed(const json& plant) {
  std::vector<bool> found;
  const json review = ask("review", plant);
  for (const json& item : review["result"]["equipment"]) found.push_back(!item.is_null());
  return found;
}

}  // namespace

TEST_CASE("a solute follows the water unless it has a removal, and a stream weighs 1,000 kg a cubic metre") {
  const json streams =
      estimated(train({unit("a", "raw", {{"recovery", "80%"}, {"removal", {{"tss", 0.9}}}})}))["streams"];
  const double treated = (0.8 * 997'500 + 0.1 * 2000 + 0.8 * 500) / 1000;
  CHECK(streams["a.treated"]["flow"].get<double>() == near(treated));
  CHECK(streams["a.treated"]["solutes"]["tss"].get<double>() == near(200'000 / treated));
  CHECK(streams["a.treated"]["solutes"]["tds"].get<double>() == near(400'000 / treated));
  CHECK(streams["a.byproduct"]["flow"].get<double>() == near(1000 - treated));
  CHECK(streams["raw"]["leaves"] == 0);
  CHECK(streams["a.byproduct"]["leaves"] == 1);
}

TEST_CASE("machines share their inlet, and do the day's work in their run time") {
  const json result = estimated(train({unit("a", draw("raw", 0.6), {{"count", 3}, {"run_time", "8 hr/day"}})}));
  CHECK(result["worked_out"]["equipment[0].inputs.flow_in"]["value"].get<double>() == near(600 / 86.4));
  CHECK(result["streams"]["raw"]["leaves"].get<double>() == near(0.4));
  CHECK(result["streams"]["a.byproduct"] == json{{"flow", 0}, {"solutes", {{"tss", 0}, {"tds", 0}}}, {"leaves", 1}});
}

TEST_CASE("a feed is sized by what the plant delivers, through a recycle") {
  json plant = train({unit("a", {"raw", draw("a.byproduct", 0.5)}, {{"recovery", 0.6}})});
  plant["feeds"][0].erase("flow");
  plant["feeds"][0]["delivers"] = {{"stream", "a"}, {"flow", "300 m3/day"}};
  const json streams = estimated(plant)["streams"];
  CHECK(streams["a.inlet"]["flow"].get<double>() == near(500));
  CHECK(streams["raw"]["flow"].get<double>() == near(400));
  const Swept curve = swept(plant, {{"path", "equipment[0].recovery"},
                                    {"from", 0.5},
                                    {"to", 1},
                                    {"points", 2},
                                    {"outputs", {"streams.raw.flow", "streams.a.treated.tds"}}});
  CHECK(curve.output("streams.raw.flow").at(0) == near(450));
  CHECK(curve.output("streams.a.treated.tds").at(1) == near(500));
  CHECK(problems_of(with(plant, "equipment[0].recovery", 0)) == Strings{"missing feeds[0].delivers.stream"});
  CHECK(problems_of(with(plant, "feeds[0].flow", 5)) == Strings{"conflict feeds[0].delivers"});
}

TEST_CASE("each fault of a train has its code, at its path, and raises no other") {
  const json plant = train({unit("a", {"raw", draw("b", 0.5)}, {{"solids", "2%"}, {"removal", {{"tss", 0.9}}}}),
                            unit("b", "a.byproduct", {{"recovery", 0.5}}), unit("c", "a")});
  REQUIRE(problems_of(plant).empty());
  const std::vector<std::tuple<const char*, json, const char*>> cases{
      {"equipment[2].from", "aa", "unknown_name equipment[2].from"},
      {"equipment[2].from", "a.sludge", "unknown_name equipment[2].from"},
      {"equipment[2].from", "a.inlet", "conflict equipment[2].from"},
      {"equipment[2].from", "b", "conflict equipment[2].from"},
      {"equipment[2].from", json::array(), "missing equipment[2].from"},
      {"equipment[2].from", 7, "bad_file equipment[2].from"},
      {"equipment[2].from", draw("a", 0), "missing equipment[2].from"},
      {"equipment[2].from", draw("a", 1.2), "out_of_bounds equipment[2].from.fraction"},
      {"equipment[2].from", {"a", "c"}, "out_of_bounds equipment[2].from"},
      {"equipment[2].id", "raw", "conflict equipment[2].id"},
      {"equipment[2].id", "2nd", "bad_formula equipment[2].id"},
      {"equipment[2].count", 0, "out_of_bounds equipment[2].count"},
      {"equipment[2].inputs.flow_in", 5, "conflict equipment[2].inputs.flow_in"},
      {"equipment[2].removal.tdss", 0.5, "unknown_name equipment[2].removal.tdss"},
      {"equipment[2].solids", 0.1, "missing equipment[2].removal.tss"},
      {"equipment[2].recovery", "= a.flow / raw.flow", "circular equipment[2].recovery"},
      {"equipment[2].cost_factor", "= a.salt / 1 mg/L", "unknown_name equipment[2].cost_factor"},
      {"equipment[2].cost_factor", "= c.byproduct.tss / 1 mg/L", "missing equipment[2].cost_factor"},
      {"equipment[0].recovery", 0.9, "conflict equipment[0].solids"},
      {"equipment[0].solids", "0.1%", "out_of_bounds equipment[0].solids"},
      {"feeds[0].solutes.flow", 5, "conflict feeds[0].solutes.flow"},
      {"feeds[0].solutes.tds", 998'000, "out_of_bounds feeds[0].solutes"},
      {"feeds[0].flow", "= c.flow", "circular feeds[0].flow"},
      {"feeds[0].flow", 1e308, "out_of_bounds feeds"},
      {"variables.b", 1, "conflict equipment[1].id"},
  };
  for (const auto& one : cases) {
    const std::string changed = with(plant, std::get<0>(one), std::get<1>(one)).dump();
    INFO(changed, problems_in_text(changed).dump());
    const Strings found = summaries(problems_in_text(changed));
    REQUIRE_FALSE(found.empty());
    CHECK(std::count(found.begin(), found.end(), std::get<2>(one)) == std::ssize(found));
  }
  CHECK(problems_of(train({unit("a", "raw"), unit("b", "a.byproduct"), unit("c", "b")})) ==
        Strings{"missing equipment[1].from"});
  CHECK(problems_of(train({unit("a", {"raw", "a.byproduct"}, {{"recovery", 0.5}, {"removal", {{"tds", 1}}}})})) ==
        Strings{"out_of_bounds equipment[0].from"});
}

TEST_CASE("a fault takes the figures from the items that depend on it, and from no others") {
  const json plant = train({unit("a", "raw", {{"recovery", 0.5}}),
                            unit("b", "a"),
                            unit("c", "b"),
                            unit("d", "a.byproduct"),
                            {{"id", "e"}, {"method", "cstr"}, {"from", "c"}, {"inputs", {{"volume", 100}}}}});
  CHECK(costed(with(plant, "equipment[1].cost_factor", -1)) == std::vector<bool>{true, false, true, true, true});
  CHECK(costed(with(plant, "equipment[1].recovery", 7)) == std::vector<bool>{true, false, false, true, true});
  CHECK(costed(with(plant, "equipment[1].recovry", 0.5)) == std::vector<bool>{true, false, false, true, true});
  CHECK(costed(with(plant, "equipment[1].method", "nope")) == std::vector<bool>{true, false, false, true, true});
  CHECK(costed(with(plant, "feeds[0].flow", "much")) == std::vector<bool>{false, false, false, false, true});
  CHECK(costed(with(with(plant, "variables.v", "= 1 +"), "equipment[4].inputs.volume", "= v")) ==
        std::vector<bool>{true, true, true, true, false});
  const json review = ask("review", with(with(plant, "equipment[1].recovery", 7), "product_flow", "= c.flow"));
  CHECK(review["problems"].size() == 1);
  CHECK(review["result"]["totals"]["lcow"].is_null());
  CHECK(review["result"]["streams"].contains("b.inlet"));
  CHECK_FALSE(review["result"]["streams"].contains("c.inlet"));
}

TEST_CASE("a sample that breaks a rule of the balance is rejected and counted") {
  const json half{{"value", 0.4}, {"distribution", "uniform"}, {"min", 0.25}, {"max", 0.75}};
  const json overdrawn = ask("simulate", train({unit("a", draw("raw", half)), unit("b", draw("raw", 0.5))}));
  CHECK(overdrawn["rejected"].get<double>() == near(50'000, 0.02));
  CHECK(summaries(overdrawn["rejections"]) == Strings{"conflict equipment[1].from.stream"});
  const json solids{{"value", 0.004}, {"distribution", "uniform"}, {"min", 0.001}, {"max", 0.005}};
  const json thin = ask("simulate", train({unit("a", "raw", {{"solids", solids}, {"removal", {{"tss", 0.5}}}})}));
  CHECK(thin["rejected"].get<double>() == near(100'000 * (2000.0 / 999'500 - 0.001) / 0.004, 0.02));
}

TEST_CASE("byproducts that nothing disposes of, and more product than feed, are warned of") {
  const auto warnings = [](const json& plant) { return summaries(estimated(plant)["warnings"]); };
  const json plant = train({unit("a", "raw", {{"recovery", 0.995}})});
  CHECK(warnings(plant).empty());
  CHECK(warnings(with(plant, "equipment[0].recovery", 0.98)) == Strings{"not_included equipment"});
  const json sludge = with(plant, "equipment[0].removal.tss", 0.2);
  CHECK(warnings(sludge) == Strings{"not_included equipment"});
  CHECK(warnings(with(sludge, "equipment[0].consumables[0]", {{"rate", "= a.byproduct.flow"}, {"price", "$30/m3"}}))
            .empty());
  CHECK(warnings(train({{{"id", "a"}, {"method", "clarifier.primary"}, {"from", "raw"}}})) ==
        Strings{"assumed equipment[0].removal"});
  CHECK(warnings(with(plant, "product_flow", 1200)) == Strings{"implausible product_flow"});
  CHECK(warnings(with(plant, "feeds[0].solutes.TOC", 5)) == Strings{"implausible feeds[0].solutes.TOC"});
}

TEST_CASE("a recycle is a few named steps, each short, and a user's name stays text in them") {
  json plant = train({unit("a", {"raw", "b"}, {{"recovery", 0.9}}), unit("b", "a.byproduct", {{"recovery", 0.5}})});
  plant["feeds"][0]["solutes"] = {{"<b>", 5}};
  const json working = ask("explain", plant)["streams"];
  Strings water;
  for (const json& step : working["steps"]) {
    if (step["symbol"].get<std::string>().starts_with("water")) water.push_back(step["equation"]["text"]);
    CHECK(step["equation"]["mathml"].get<std::string>().find("<b>") == std::string::npos);
  }
  CHECK(water.at(1) == "water(a→a) = (1 − a.recovery) × b.recovery");
  CHECK(water.at(2) == "water(a.inlet) = water(raw) / (1 − water(a→a))");
}

TEST_CASE("a network is held to its limits") {
  const auto web = [](int items, int recycles) {
    std::vector<json> units;
    for (int at = 0; at < items; ++at) {
      json from{at == 0 ? "raw" : "u" + std::to_string(at - 1)};
      for (int k = 1; k <= recycles; ++k)
        from.push_back(
            {{"stream", "u" + std::to_string((at * 37 + k * k * 101) % items) + ".byproduct"}, {"fraction", 0.1}});
      units.push_back(unit("u" + std::to_string(at), from, {{"recovery", 0.999}}));
    }
    return train(units);
  };
  CHECK(problems_of(web(500, 0)).empty());
  CHECK(problems_of(web(501, 0)) == Strings{"too_large equipment"});
  CHECK(problems_of(web(20, 3)).empty());
  CHECK(problems_of(web(500, 3)) == Strings{"too_large equipment"});
  json salts = train({});
  for (int at = 0; at < 39; ++at) salts["feeds"][0]["solutes"]["a" + std::to_string(at)] = 1;
  CHECK(problems_of(salts) == Strings{"too_large feeds[0].solutes.tss"});
}
