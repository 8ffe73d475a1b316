#include <numbers>

#include "support.hpp"

namespace {

json with_variables(const json& variables) { return {{"variables", variables}, {"equipment", json::array()}}; }

/// What a formula comes to, beside a flow `q` of 12 MGD and a `share` of 25%.
json amount(const std::string& formula) {
  return estimated(with_variables({{"x", formula}, {"q", "12 MGD"}, {"share", "25%"}}))["variables"]["x"];
}

double in_unit(const std::string& formula, const std::string& unit) {
  return amount("= (" + formula + ") / (1 " + unit + ")")["value"];
}

json fault_of(const std::string& formula) {
  const json problems = problems_in_text(with_variables({{"x", formula}, {"q", "12 MGD"}, {"t", "2 hr"}}).dump());
  REQUIRE_MESSAGE(problems.size() == 1, formula, problems.dump());
  CHECK(problems[0]["path"] == "variables.x");
  return problems[0];
}

bool says(const json& problem, const std::string& words) {
  return problem["message"].get<std::string>().find(words) != std::string::npos;
}

}  // namespace

TEST_CASE("a formula follows the usual order of operations") {
  const std::vector<std::pair<const char*, double>> cases{
      {"= 1 + 2 * 3", 7},
      {"=(1+2)*3", 9},
      {"= -2^2", -4},
      {"= 2^3^2", 512},
      {"= 2^-2", 0.25},
      {"= (-2)^-3", -0.125},
      {"= 8/4/2", 1},
      {"= 8-4-2", 2},
      {"= 1/2*4", 2},
      {"= 1e3 + 2E-1", 1000.2},
      {"= 5 − 2 × 2", 1},
      {"= .5 + 1.500", 2},
      {"= min(3, 1, 2) + max(3,1,20)", 21},
      {"= max(1,500)", 500},
      {"= 2/min(4, 8)", 0.5},
      {"= sqrt(16) + ln(exp(2))", 6},
      {"= sqrt(4%)", 0.2},
      {"= ceil(2.01)", 3},
      {"= ceil(-2.5)", -2},
      {"= 2 * pi", 2 * std::numbers::pi},
      {"= 1 - share", 0.75},
      {"= ceil(0.1 * 3 * 10)", 3},
      {"= ceil(q / 4e6 gal/day)", 3},
      {"= 4^share", std::numbers::sqrt2},
  };
  for (const auto& one : cases) {
    INFO(one.first);
    CHECK(amount(one.first)["value"].get<double>() == near(one.second));
    CHECK(amount(one.first)["unit"] == "");
  }
}

TEST_CASE("a number takes the longest stretch after it that reads as a unit") {
  CHECK(in_unit("q / 600 gpd/ft2", "ft2") == near(20'000));
  CHECK(in_unit("5 MGD / 2", "MGD") == near(2.5));
  CHECK(in_unit("5 MGD/2", "MGD") == near(2.5));
  CHECK(in_unit("1 bar + 3 psi", "Pa") == near(1e5 + 3 * 6894.757293168));
  CHECK(in_unit("10 ft^2", "ft2") == near(10));
  CHECK(in_unit("(10 ft) ^ 2", "ft2") == near(100));
  CHECK(in_unit("3 sq ft * 2 ft", "ft3") == near(6));
  CHECK(in_unit("200/yr * $12", "USD/yr") == near(2400));
  CHECK(in_unit("5 kg/t * q * 200 mg/L", "kg/day") == near(12e6 * 3.785411784 * 200e-6 * 0.005));
  CHECK(in_unit("(27 m3) ^ (1/3)", "m") == near(3));
  CHECK(in_unit("sqrt(1 ha)", "m") == near(100));
  CHECK(in_unit("7 1/2 hp + 2.5 hp", "hp") == near(10));
  CHECK(in_unit("$1.2M + USD 50000 - $250k", "USD") == near(1e6));
  CHECK(in_unit("100 USD_2007", "USD_2018") == near(100 * 603.1 / 525.4));
  CHECK(in_unit("-5 °C + 10 K", "K") == near(278.15));
  CHECK(in_unit("68 °F - 10 °C", "K") == near(10));
  CHECK(amount("= q * 2") == json{{"value", 24}, {"unit", "MGD"}});
}

TEST_CASE("a formula that cannot be worked out says where and why") {
  const std::vector<std::array<const char*, 3>> cases{
      {"= 1 + * 2", "bad_formula", "character 7"},
      {"= (1 + 2", "bad_formula", "closing bracket"},
      {"=", "bad_formula", "At the end"},
      {"= 1 + 2)", "bad_formula", "closes nothing"},
      {"= 2 q", "bad_formula", "operator"},
      {"= 1,500", "bad_formula", "comma"},
      {"= 5 MDG", "bad_formula", "not a known unit"},
      {"= log(2)", "bad_formula", "no function"},
      {"= min(2)", "bad_formula", "two or more"},
      {"= sqrt(2, 3)", "bad_formula", "comma"},
      {"= 1.2.3", "bad_formula", "not a number"},
      {"= 2 * qq", "unknown_name", "Did you mean \"q\""},
      {"= count", "unknown_name", "item's own"},
      {"= q.flow", "unknown_name", "not a stream"},
      {"= 5 m3/t", "ambiguous", "\"t\""},
      {"= 5 ton", "ambiguous", "short_ton"},
      {"= 16 lb/ton", "ambiguous", "short_ton"},
      {"= min(2, 1,000)", "ambiguous", "thousands"},
      {"= 20 °C + 5 °C", "ambiguous", "in K"},
      {"= 2 * 20 °C", "ambiguous", "in K"},
      {"= min(2 bara, 2 bar)", "ambiguous", "absolute"},
      {"= q + 1", "wrong_dimension", "a flow"},
      {"= q ^ 0.6", "wrong_dimension", "whole powers"},
      {"= sqrt(q)", "wrong_dimension", "root"},
      {"= ln(q)", "wrong_dimension", "plain number"},
      {"= 2 ^ q", "wrong_dimension", "exponent"},
      {"= q ^ (t / 1 hr)", "wrong_dimension", "written as a number"},
      {"= 1 / (q - q)", "out_of_bounds", "divides by zero"},
      {"= sqrt(-1)", "out_of_bounds", "no finite value"},
      {"= x + 1", "circular", "x → x"},
      {"= 5 USD_1950", "unknown_year", "1950"},
      {"= €5", "unknown_unit", "exchange rate"},
  };
  for (const auto& one : cases) {
    const json fault = fault_of(one[0]);
    INFO(one[0], " ", fault.dump());
    CHECK(fault["code"] == one[1]);
    CHECK(says(fault, one[2]));
  }
}

TEST_CASE("formulas are held to their limits") {
  const auto nested = [](std::size_t levels) {
    return "=" + std::string(levels, '(') + "1" + std::string(levels, ')');
  };
  CHECK(amount(nested(32))["value"] == 1);
  CHECK(fault_of(nested(33))["code"] == "too_large");
  CHECK(fault_of("=" + std::string(40, '-') + "1")["code"] == "too_large");
  std::string ones = "=1";
  while (ones.size() < 1000) ones += "+1";
  CHECK(amount(ones)["value"] == 500);
  CHECK(fault_of(ones + "1")["code"] == "too_large");

  json chain{{"v999", 1}};
  for (int at = 0; at < 999; ++at) chain["v" + std::to_string(at)] = "= v" + std::to_string(at + 1) + " + 1";
  CHECK(estimated(with_variables(chain))["variables"]["v0"]["value"] == 1000);
  chain["one_more"] = 1;
  CHECK(problems_in_text(with_variables(chain).dump())[0]["code"] == "too_large");
}

TEST_CASE("a loop is named once, and so is a fault that others rest on") {
  const json problems =
      problems_in_text(with_variables({{"a", "= b"}, {"b", "= c * 2"}, {"c", "= a"}, {"d", "= a + 1 m"}}).dump());
  REQUIRE(problems.size() == 1);
  CHECK(says(problems[0], "a → b → c → a"));
  CHECK(problems_of(with_variables({{"a", "5 parsecs"}, {"b", "= a + 1 m + nope + nada"}})) ==
        Strings{"unknown_unit variables.a", "unknown_name variables.b", "unknown_name variables.b"});
  json plant = with_variables({{"ratio", "= 800 * 1 USD_2010 / 1 USD"}});
  plant["basis"] = {{"cost_year", 2030}, {"cost_index", {{"2030", "= ratio"}}}};
  CHECK(problems_in_text(plant.dump())[0]["code"] == "circular");
}

TEST_CASE("a formula stands wherever a quantity does, and gives the figures of its number") {
  const json written = json::parse(R"({"product_flow": "4 MGD",
    "basis": {"cost_year": 2030, "cost_index": {"2030": 900}, "wacc": 0.06, "electricity_cost": "$0.12/kWh"},
    "equipment": [
      {"method": "crystallizer", "count": 3, "standby": 1, "cost_factor": 1.5, "inputs": {"crystal_mass_flow": "2 t/hr", "heat_duty": "900 kW"},
       "parameters": {"steam_cost": "12 USD/t", "steam_pressure": "5 bara"}, "consumables": [{"rate": "3 L/hr", "price": "2 USD_2010/L"}]},
      {"method": "custom", "inputs": {"reference_cost": "1000 USD_2000", "size": "3 m", "reference_size": "2 ft", "exponent": 0.6}}]})");
  json plant = written;
  const json flat = written.flatten();
  for (const auto& entry : flat.items()) {
    if (entry.key().ends_with("method") || entry.key().ends_with("cost_year")) continue;
    const std::string name = "v" + std::to_string(plant["variables"].size());
    plant["variables"][name] = entry.value();
    plant[json::json_pointer(entry.key())] = "= " + name + " * 2 / 2";
  }
  for (const char* figure : {"capital_cost", "variable_operating_cost", "lcow"})
    CHECK(total(estimated(plant), figure) == near(total(estimated(written), figure)));
}

TEST_CASE("a formula's result is held to its field") {
  const auto problems = [](const json& item) { return problems_of({{"equipment", {item}}}); };
  const auto tank = [](const json& volume, const json& count) {
    return json{{"method", "cstr"}, {"count", count}, {"inputs", {{"volume", volume}}}};
  };
  CHECK(problems(tank("= 500", 1)) == Strings{"wrong_dimension equipment[0].inputs.volume"});
  CHECK(problems(tank("= 5 m3 - 9 m3", 1)) == Strings{"out_of_bounds equipment[0].inputs.volume"});
  CHECK(problems(tank("= 500 m3 / count", "= 5 / 2")) == Strings{"out_of_bounds equipment[0].count"});
  CHECK(problems(tank(500, "= count")) == Strings{"circular equipment[0].count"});
  CHECK(problems(tank({{"value", "= 5 m3"}, {"distribution", "normal"}, {"sd", 1}}, 1)) ==
        Strings{"bad_formula equipment[0].inputs.volume.value"});
  const json result = estimated({{"equipment", {tank("= 900 m3 / count", "= 0.1 * 3 * 10")}}});
  CHECK(result["equipment"][0]["count"] == 3);
  CHECK(result["worked_out"]["equipment[0].inputs.volume"] == json{{"value", 300}, {"unit", "m3"}});
}

TEST_CASE("a variable is one leaf, which every analysis moves") {
  json plant = json::parse(R"json({
    "variables": {"q": {"value": "10 MGD", "distribution": "uniform", "min": "8 MGD", "max": "12 MGD"}, "spare": 2},
    "equipment": [{"method": "mixer.standard", "count": "= ceil(q / 5 MGD)", "inputs": {"flow_in": "= q / count"}},
                  {"method": "mixer.standard", "inputs": {"flow_in": "= max(q, 1 MGD)"}}]})json");
  const double per_mgd = 2 * 2 * 361 * 3.785411784e6 / 86'400;
  CHECK(summaries(estimated(plant)["warnings"]) == Strings{"unused variables.spare"});
  const Swept curve = swept(plant, {{"path", "variables.q"}, {"from", 5}, {"to", "20 MGD"}, {"points", 4}});
  CHECK(curve.x() == std::vector<double>{5, 10, 15, 20});
  CHECK(curve.output("capital_cost").at(2) == near(15 * per_mgd));
  // Drawn apart, the two mixers' spread would be smaller by the root of 2.
  const json statistics = ask("simulate", plant, {{"outputs", {"capital_cost"}}})["outputs"]["capital_cost"];
  CHECK(statistics["sd"].get<double>() == near(4 / std::sqrt(12) * per_mgd, 0.01));
  const json swing = ask("sensitivity", plant, {{"output", "capital_cost"}})[0];
  CHECK(swing["swing"].get<double>() == near(4 * per_mgd));
  CHECK(problems_of(plant, "sweep", {{"path", "variables.nope"}, {"from", 1}, {"to", 2}}) ==
        Strings{"unknown_key path"});

  plant["equipment"][1]["inputs"]["flow_in"] = "= min(q, sqrt(q / 1 MGD - 9) * 100 MGD)";
  CHECK(ask("simulate", plant)["rejected"].get<double>() == near(25'000, 0.03));
}

TEST_CASE("a variable that is a count moves in whole steps") {
  json plant = plant_of("mixer.standard", {{"flow_in", 100}});
  plant["variables"]["trains"] = {{"value", 3}, {"distribution", "uniform"}, {"min", 2}, {"max", 4}};
  plant["equipment"][0]["count"] = "= trains";
  CHECK(ask("simulate", plant)["rejected"] == 0);
  CHECK(swept(plant, {{"path", "variables.trains"}, {"from", 1}, {"to", 3}}).x() == std::vector<double>{1, 2, 3});
}

TEST_CASE("the working shows a formula in its own names and units") {
  json plant = plant_of("clarifier", {{"surface_area", "= design_flow / 600 gpd/ft2"}});
  plant["variables"]["design_flow"] = "3 MGD";
  const json working = ask("explain", plant);
  const json& step = working["equipment"][0]["steps"][0];
  CHECK(step["equation"]["text"] == "S = design_flow / 600 gpd/ft2");
  CHECK(step["value"].get<double>() == near(5000));
  CHECK(step["uses"] == json::array({working["variables"]["values"][0]["id"]}));
}
