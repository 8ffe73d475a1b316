#include <cmath>

#include "support.hpp"

namespace {

constexpr int seeds = 8;

/// A plant whose direct capital, in millions, is this formula of its variables.
json costing(const std::string& formula, const json& variables, const json& requirements = json::array()) {
  return {{"variables", variables},
          {"equipment", {{{"method", "custom"}, {"inputs", {{"reference_cost", "= 1e6 USD * (" + formula + ")"}}}}}},
          {"requirements", requirements}};
}

json range(const std::string& path, const json& min, const json& max) {
  return {{"path", path.find('.') == std::string::npos ? "variables." + path : path}, {"min", min}, {"max", max}};
}

json limit(const char* name, const std::string& formula, const char* side, const json& bound) {
  return {{"name", name}, {"value", "= " + formula}, {side, bound}};
}

/// Also holds the answer to a plain estimate of the plant that it gives.
json cheapest(const json& plant, const std::vector<json>& vary, int seed = 1,
              const char* figure = "direct_capital_cost") {
  json answer = ask("optimize", plant, {{"vary", vary}, {"seed", seed}, {"minimize", figure}});
  if (answer["objective"].is_null()) return answer;
  const json result = estimated(answer["plant"]);
  CHECK(answer["objective"] == total(result, figure));
  const auto rules_out = [](const json& warning) {
    return warning["code"] == "not_met" || warning["code"] == "implausible";
  };
  CHECK(answer["feasible"] == std::none_of(result["warnings"].begin(), result["warnings"].end(), rules_out));
  return answer;
}

void check_cost(const json& answer, double millions) {
  INFO(answer.dump());
  CHECK(answer["feasible"] == true);
  CHECK(answer["objective"] == near(1e6 * millions, 2e-4));
}

Strings names_in(const json& answer) { return answer["binding"]; }

}  // namespace

TEST_CASE("the search finds a least cost inside the range, where nothing binds") {
  for (int seed = 1; seed <= seeds; ++seed) {
    const json answer = cheapest(costing("x + 7 / x", {{"x", 9}}), {range("x", 0.1, 1000)}, seed);
    check_cost(answer, 2 * std::sqrt(7));
    CHECK(answer["plant"]["variables"]["x"] == 2.65);
    CHECK(answer["start"] == near(1e6 * (9 + 7.0 / 9)));
    CHECK(names_in(answer).empty());
  }
}

TEST_CASE("it finds one on a requirement that the starting plant fails, and names only that") {
  // By Lagrange, x = 3y where xy = 10.
  const json plant = costing("x + 3 * y", {{"x", 1}, {"y", 1}},
                             {limit("Area", "x * y", "min", 10), limit("Slack", "x + y", "max", 7.4)});
  for (int seed = 1; seed <= seeds; ++seed) {
    const json answer = cheapest(plant, {range("x", 0.5, 20), range("y", 0.5, 20)}, seed);
    check_cost(answer, 2 * std::sqrt(30));
    CHECK(names_in(answer) == Strings{"Area"});
    CHECK(answer["plant"]["variables"]["x"].dump().size() <= 6);
  }
}

TEST_CASE("it finds the foot of the right jump of a count") {
  // The feet are at x = 20/n, and cost 0.4 n + 1.5 x: 7.0 at n = 10, 6.95 at 8 and 6.9333 at 9.
  for (int seed = 1; seed <= seeds; ++seed) {
    const json answer = cheapest(costing("0.4 * ceil(20 / x) + 1.5 * x", {{"x", 10}}), {range("x", 0.5, 20)}, seed);
    check_cost(answer, 3.6 + 30.0 / 9);
    CHECK(answer["plant"]["variables"]["x"] == 2.2223);
  }
}

TEST_CASE("it follows a strip that is a ten-thousandth of the range wide") {
  const json strip = {{"name", "Strip"}, {"value", "= y - x^2"}, {"min", 1}, {"max", 1.001}};
  for (int seed = 1; seed <= seeds; ++seed) {
    // On y = 1 + x², the cost 1 + x² + 16/x is least at x = 2.
    const json answer = cheapest(costing("y + 16 / x", {{"x", 1}, {"y", 9}}, json::array({strip})),
                                 {range("x", 0.1, 10), range("y", 0, 10)}, seed);
    check_cost(answer, 13);
    CHECK(names_in(answer) == Strings{"Strip"});
  }
}

TEST_CASE("it follows one that has no width at all") {
  const json curve = {{"name", "Curve"}, {"value", "= y - x^2"}, {"min", 1}, {"max", 1}};
  const json plant = costing("y + 16 / x", {{"x", 1}, {"y", 9}}, json::array({curve}));
  check_cost(cheapest(plant, {range("x", 0.1, 10), range("y", 0, 10)}), 13);
}

TEST_CASE("it prefers a small cheap patch to a wide dear one") {
  const json plant =
      costing("1 + x + y", {{"x", 9}, {"y", 9}},
              json::array({limit("Patches", "min(7 - x, sqrt((x - 2)^2 + (y - 3)^2) - 0.01)", "max", 0)}));
  for (int seed = 1; seed <= seeds; ++seed)
    check_cost(cheapest(plant, {range("x", 0, 10), range("y", 0, 10)}, seed), 6 - 0.01 * std::sqrt(2));
}

TEST_CASE("twenty values may vary at once") {
  json variables;
  std::vector<json> vary;
  std::string cost = "0";
  std::string sum = "0";
  double roots = 0;
  for (int k = 1; k <= 20; ++k) {
    const std::string name = "x" + std::to_string(k);
    variables[name] = 1;
    vary.push_back(range(name, 0.1, 10));
    cost += " + " + std::to_string(k) + " / " + name;
    sum += " + " + name;
    roots += std::sqrt(k);
  }
  // Each x is in proportion to √k.
  const json plant = costing(cost, variables, json::array({limit("Sum", sum, "max", 40)}));
  const json answer = cheapest(plant, vary);
  check_cost(answer, roots * roots / 40);
  CHECK(names_in(answer) == Strings{"Sum"});
  vary.push_back(range("equipment[0].count", 1, 2));
  CHECK(problems_of(plant, "optimize", {{"vary", vary}}) == Strings{"too_large vary"});
}

TEST_CASE("a count moves in whole steps, and so does a variable that feeds one") {
  // n (1 + 30/n²) is 11 at n = 5 and 6, and less only between them; n (1 + 32/n²) is least at 6.
  json plant = costing("1 + 32 / count^2", {{"trains", 1}, {"all", "= trains + 1"}});
  const json direct = cheapest(plant, {range("equipment[0].count", 1.5, 40)});
  check_cost(direct, 6 + 32.0 / 6);
  CHECK(direct["plant"]["equipment"][0]["count"] == 6);
  for (const auto& [formula, trains] :
       {std::pair{"= trains", 6}, {"= all", 5}, {"= 2 * trains", 3}, {"= ceil(trains / 2.5)", 0}}) {
    plant["equipment"][0]["count"] = formula;
    const json answer = cheapest(plant, {range("trains", 1, 40)});
    check_cost(answer, 6 + 32.0 / 6);
    if (trains > 0) CHECK(answer["plant"]["variables"]["trains"] == trains);
  }
  CHECK(problems_of(plant, "optimize", {{"vary", {range("equipment[0].count", 2.2, 2.8)}}}) ==
        Strings{"out_of_bounds vary[0].max"});
}

TEST_CASE("a value is rounded toward the side that stays feasible") {
  const auto rounded = [](const char* cost, const char* side) {
    return cheapest(costing(cost, {{"x", 1}}, json::array({limit("Square", "x^2", side, 2)})),
                    {range("x", 1, 3)})["plant"]["variables"]["x"];
  };
  CHECK(rounded("100 + x", "min") == 1.4143);
  CHECK(rounded("100 - x", "max") == 1.4142);
}

TEST_CASE("the end of a range binds, and a value that makes no difference is left alone") {
  const json answer = cheapest(costing("x + 1 / y + 0 * z", {{"x", 3}, {"y", 3}, {"z", 3.21}}),
                               {range("x", 2.125, 5), range("y", 1, 4), range("z", 1, 5)});
  CHECK(answer["plant"]["variables"] == json{{"x", 2.125}, {"y", 4}, {"z", 3.21}});
  CHECK(names_in(answer) == Strings{"variables.x at its minimum", "variables.y at its maximum"});
}

TEST_CASE("what is implausible or refused holds a design back, even where the starting plant is so") {
  // A reference cost is seldom below 10 USD.
  const json doubted = cheapest(costing("x", {{"x", -1}}), {range("x", -1, 1)});
  check_cost(doubted, 1e-5);
  CHECK(doubted["start"].is_null());
  CHECK(doubted["held_by"][0]["kind"] == "guard");
  CHECK(doubted["held_by"][0]["path"] == "equipment[0].inputs.reference_cost");
  CHECK(doubted["binding"].size() == 1);

  // Past its turning point the curve would go on falling, to nothing.
  const json clarifier = plant_of("clarifier.circular", {{"surface_area", 200'000}, {"flow_in", "5 MGD"}});
  const std::string area = "equipment[0].inputs.surface_area";
  CHECK(cheapest(clarifier, {range(area, 8000, 300'000)})["values"][area]["value"] == 8000);
  const json hopeless = cheapest(clarifier, {range(area, 150'000, 300'000)});
  CHECK(hopeless["feasible"] == false);
  CHECK(hopeless["objective"].is_null());
  CHECK(hopeless["held_by"][0]["path"] == area);
}

TEST_CASE("with no feasible design, the nearest miss fails only what is out of reach") {
  const json plant =
      costing("x + y", {{"x", 1}, {"y", 5}},
              {limit("Reachable", "x", "max", 8), limit("Far", "x", "min", 12), limit("Other", "y", "min", 2)});
  for (int seed = 1; seed <= 3; ++seed) {
    const json answer = cheapest(plant, {range("x", 1, 10), range("y", 1, 10)}, seed);
    CHECK(answer["feasible"] == false);
    CHECK(names_in(answer) == Strings{"Far"});
    CHECK(answer["plant"]["variables"] == json{{"x", 8}, {"y", 2}});
    CHECK(answer["requirements"][1]["margin"] == -4);
    CHECK(answer["held_by"][0]["message"] == "Far is 8, but must be at least 12.");
  }
  // One that no choice bears on.
  const json fixed =
      cheapest(costing("x", {{"x", 5}, {"y", 1}}, json::array({limit("Fixed", "y", "min", 2)})), {range("x", 1, 10)});
  CHECK(names_in(fixed) == Strings{"Fixed"});
  CHECK(fixed["plant"]["variables"]["x"] == 1);
}

TEST_CASE("a value keeps its unit and its form, and the plant all else") {
  const auto written = [](const json& given, const char* unit, const json& min, const json& max) {
    json plant = costing(std::string("1 + x / (1 ") + unit + ")", {{"x", given}});
    plant["description"] = "Kept, with its \"quotes\" and ³";
    json answer = cheapest(plant, {range("x", min, max)});
    json value = std::exchange(answer["plant"]["variables"]["x"], given);
    CHECK(answer["plant"] == plant);
    return value;
  };
  CHECK(written("75%", "", 0.5, "95%") == "50%");
  CHECK(written("1,500 gpm", "gpm", 1250, "3 MGD") == "1250 gpm");
  CHECK(written("2 m3/hr", "m3/hr", "36 m3/day", "1 L/s") == "1.5 m3/hr");
  CHECK(written("$5M", "USD * 1e6", "$2,125,000", "$9M") == "$2.1250M");
  CHECK(written("10'-6\"", "ft", "2.5 ft", "20 ft") == "2.5 ft");
  CHECK(written("7", "", 2, 9) == "2");
  const json uncertain{{"value", "5 m"}, {"distribution", "uniform"}, {"min", "4 m"}, {"max", "6 m"}};
  CHECK(written(uncertain, "m", 4.5, 9) ==
        json{{"value", "4.5 m"}, {"distribution", "uniform"}, {"min", "4 m"}, {"max", "6 m"}});
  CHECK(written(uncertain, "m", 3, 9) ==
        json{{"value", "3 m"}, {"distribution", "uniform"}, {"min", "3 m"}, {"max", "6 m"}});
}

TEST_CASE("the answer says if it rests on a new extrapolation") {
  const std::string flow = "equipment[0].inputs.flow_in";
  const auto warnings = [&](double start, double least) {
    return summaries(cheapest(plant_of("dewatering.filter_belt_press", {{"flow_in", start}}),
                              {range(flow, least, 2000)})["warnings"]);
  };
  // The curve was fitted from 800 gal/hr.
  CHECK(warnings(1000, 400) == Strings{"outside_range " + flow});
  CHECK(warnings(1000, 900).empty());
  CHECK(warnings(500, 400).empty());
}

TEST_CASE("it warns if a total can win by making less water") {
  json plant = costing("recovery", {{"recovery", 0.8}});
  plant["product_flow"] = "= recovery * 1000 m3/day";
  CHECK(summaries(cheapest(plant, {range("recovery", 0.5, 0.9)})["warnings"]) == Strings{"assumed product_flow"});
  CHECK(cheapest(plant, {range("recovery", 0.5, 0.9)}, 1, "lcow")["warnings"].empty());
  plant["product_flow"] = "= recovery * (1000 m3/day / recovery)";
  CHECK(cheapest(plant, {range("recovery", 0.5, 0.9)})["warnings"].empty());
}

TEST_CASE("all that is wrong with a search is reported at once") {
  json plant = costing("x", {{"x", 1}, {"y", "2 m"}, {"z", 1}}, json::array({limit("Length", "y", "max", "3 bar")}));
  plant["basis"] = {{"wacc", 7}};
  Strings found = problems_of(plant, "optimize",
                              {{"minimize", "price"},
                               {"seed", -1},
                               {"vary",
                                {range("x", 5, 2),
                                 range("nothing", 1, 2),
                                 range("y", "1 kW", "2 m"),
                                 range("x", 1, 2),
                                 range("basis.utilization_factor", 0.5, 95),
                                 range("equipment[0].inputs.colour", 1, 2),
                                 range("equipment[0].inputs.electricity_consumption", "1 m", "2 ft"),
                                 range("basis.cost_year", 2020, 2022),
                                 {{"path", "variables.z"}, {"min", "= x"}}}}});
  std::sort(found.begin(), found.end());
  CHECK(found == Strings{"bad_number vary[8].min", "conflict vary[3].path", "missing vary[8].max",
                         "out_of_bounds basis.wacc", "out_of_bounds seed", "out_of_bounds vary[0].min",
                         "out_of_bounds vary[4].max", "unknown_key minimize", "unknown_key vary[1].path",
                         "unknown_key vary[5].path", "unknown_key vary[7].path", "wrong_dimension requirements[0].max",
                         "wrong_dimension vary[2].min", "wrong_dimension vary[6].max", "wrong_dimension vary[6].min"});
  CHECK(problems_of(costing("1", json::object()), "optimize") == Strings{"missing vary"});
  CHECK(problems_of(json::array(), "optimize", {{"vary", {range("x", 1, 2)}}}).size() == 2);
}

TEST_CASE("a search reports its progress, and can be stopped") {
  const std::string plant = costing("x + 7 / x", {{"x", 9}}).dump();
  const std::string options = json{{"vary", {range("x", 1, 9)}}}.dump();
  std::vector<double> heard;
  const auto reply = aquacost::call("optimize", plant, options, [&](double done) {
    heard.push_back(done);
    return heard.size() < 2;
  });
  CHECK(reply.json == R"({"value":null})");
  REQUIRE(heard.size() == 2);
  CHECK((heard[0] < heard[1] && heard[1] < 1));
}
