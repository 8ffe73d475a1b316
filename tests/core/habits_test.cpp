#include <algorithm>

#include "support.hpp"

namespace {

json with_variable(const std::string& text) {
  return {{"variables",
           {{"x", text},
            {"q", "2 MGD"},
            {"dose", "12 mg/L"},
            {"share", "80%"},
            {"pounds", 8.34},
            {"rise", "18 °F"},
            {"warm", "= 20 °C + 5 K"},
            {"low", "5 psig"},
            {"high", "20 psig"}}},
          {"equipment", json::array()}};
}

/// The codes of what is found at the variable, but that nothing uses it.
Strings found_in(const std::string& text) {
  const json plant = with_variable(text);
  json findings = problems_in_text(plant.dump());
  if (findings.empty()) findings = estimated(plant)["warnings"];
  Strings codes;
  for (const json& finding : findings) {
    if (finding["code"] != "unused") codes.push_back(finding["code"]);
  }
  return codes;
}

double number_in(const std::string& formula, const std::string& unit) {
  return estimated(with_variable("= (" + formula + ") / (1 " + unit + ")"))["variables"]["x"]["value"];
}

json fed(const json& concentration) {
  return {{"variables", {{"thick", "4%"}}},
          {"feeds", {{{"id", "raw"}, {"flow", "1 MGD"}, {"solutes", {{"x", concentration}}}}}},
          {"equipment", json::array()}};
}

std::size_t deepest_brackets(const std::string& formula) {
  std::size_t depth = 0;
  std::size_t deepest = 0;
  for (const char c : formula) deepest = std::max(deepest, depth += c == '(' ? 1 : c == ')' ? -1 : 0);
  return deepest;
}

/// Every formula of the workbook's cells and checks.
Strings spreadsheet_formulas(const json& plant) {
  const json book = ask("formulas", plant);
  Strings formulas;
  for (const json& cell : book["cells"]) formulas.push_back(cell.value("formula", ""));
  for (const json& check : book["checks"]) formulas.push_back(check["holds"]);
  return formulas;
}

std::string repeated(const std::string& text, int times) { return times == 0 ? "" : text + repeated(text, times - 1); }

}  // namespace

TEST_CASE("a concentration may be a share by mass, or say what it is counted as") {
  const std::vector<std::pair<const char*, double>> cases{
      {"2.5%", 25'000},
      {"0.8 % w/w", 8'000},
      {"4 wt%", 40'000},
      {"6% DS", 60'000},
      {"6% dry solids", 60'000},
      {"35 g/kg", 35'000},
      {"35‰", 35'000},
      {"35 psu", 35'000},
      {"= thick", 40'000},
      {"9 mg/L as N", 9},
      {"9 mg/L (as P)", 9},
      {"9 ppm as CaCO₃", 9},
      {"9 mg N/L", 9},
      {"9 mg-N/L", 9},
      {"9 mgN/L", 9},
      {"9 mg/L NO3-N", 9},
      {"9 mg NH4-N/L", 9},
      {"9 mg/L CaCO3", 9},
      {"= 2 * 9 mg/L as N", 18},
      {"10 gpg", 10 * 64.79891 / 3.785411784},
  };
  for (const auto& one : cases) {
    INFO(one.first);
    CHECK(estimated(fed(one.first))["streams"]["raw"]["solutes"]["x"].get<double>() == near(one.second));
  }
  CHECK(problems_of(fed("70 ppt")) == Strings{"ambiguous feeds[0].solutes.x"});
  CHECK(problems_of(fed("= 0.5 * thick")) == Strings{"wrong_dimension feeds[0].solutes.x"});
  CHECK(problems_of(fed("9 mg/L as")) == Strings{"unknown_unit feeds[0].solutes.x"});
  CHECK(problems_of(plant_of("chemical_feed.alum", {{"flow_in", "1 MGD"}, {"chemical_dosage", "48%"}})) ==
        Strings{"wrong_dimension equipment[0].inputs.chemical_dosage"});
}

TEST_CASE("a dry or a wet ton is a short ton, unless it stands in metric company") {
  for (const char* unit :
       {"lb/dry ton", "lb per dry ton", "lb/ton dry", "lb/DT", "lb/dry-ton", "lb/ton (dry)", "lb/dry short ton"})
    CHECK_MESSAGE(number_in(std::string("20 ") + unit, "kg/t") == near(10), unit);
  for (const char* unit : {"kg/t DS", "kg/tDS", "kg/dry tonne", "kg/dry metric ton"})
    CHECK_MESSAGE(number_in(std::string("20 ") + unit, "g/kg") == near(20), unit);
  CHECK(number_in("$50/wet ton", "USD/lb") == near(0.025));
  CHECK(number_in("3 dry tons/day", "lb/day") == near(6'000));
  CHECK(found_in("8 kg/dry ton") == Strings{"ambiguous"});
  CHECK(found_in("8 lb/ton") == Strings{"ambiguous"});
}

TEST_CASE("a temperature in °C or °F is never multiplied as kelvin in silence") {
  for (const char* formula :
       {"= 4.18 kJ/kg/K * rise", "= 50 kW / (900 W/m2/K * rise)", "= 50 kW / 12 °C", "= rise / 5 K", "= warm * 1 kW/K",
        "= max(rise, 2 °C) * 1 kW/K", "= 30 °C / 20 °C", "= rise ^ 2", "= 25 °C + 273.15 K"})
    CHECK_MESSAGE(found_in(formula) == Strings{"ambiguous"}, formula);
  CHECK(number_in("18 Δ°F * 2 kW/K", "kW") == near(20));
  CHECK(number_in("(warm - 15 °C) * 2 kW/°C", "kW") == near(20));
  CHECK(number_in("(warm - 288.15 K) * 2 kW/K", "kW") == near(20));
  CHECK(number_in("1 kW * warm / 298.15 K", "kW") == near(1));
  CHECK(number_in("1 bara / (287 J/kg/K * warm)", "kg/m3") == near(1e5 / 287 / 298.15));
}

TEST_CASE("a ratio takes absolute pressures") {
  for (const char* formula :
       {"= high / low", "= high / 1 bara", "= 3 bara / low", "= q * high / low", "= (low + 1 bar) / low"})
    CHECK_MESSAGE(found_in(formula) == Strings{"ambiguous"}, formula);
  for (const char* formula :
       {"= 1 + high / 14.7 psi", "= q * high / 0.8", "= (high - low) / 5 psi", "= 3 bara / 1 bara"})
    CHECK_MESSAGE(found_in(formula).empty(), formula);
  CHECK(number_in("(high + 15 psi) / (low + 15 psi) * 1 m", "m") == near(1.75));
  CHECK(problems_of(plant_of("compressor",
                             {{"vapor_mass_flow", 1}, {"efficiency", 0.8}, {"pressure_ratio", "= 2 barg / 1 atm"}})) ==
        Strings{"ambiguous equipment[0].inputs.pressure_ratio"});
}

TEST_CASE("a factor between units is warned of, and a count is not") {
  for (const char* formula :
       {"= q * dose * 8.345", "= pounds * q * dose", "= q * dose / 1000", "= q * 694.4", "= q / 1440",
        "= q * dose * 24", "= $40/day * 365", "= q * 50 ft / 3960", "= q * 4 bar / 36", "= q * dose * 0.012",
        "= q * share / 100", "= ceil(q * 3785 / 500 m3/day)", "= 5 lb/day + 8.34 * (q * dose)"})
    CHECK_MESSAGE(found_in(formula) == Strings{"implausible"}, formula);
  for (const char* formula :
       {"= q * dose", "= 8.34 lb/gal * q * share", "= 8.34 * (q / 1 MGD) * (dose / 1 mg/L) * 1 lb/day",
        "= 8.34 * 2 * 12 * 1 lb/day", "= 2000 * 100 gpd", "= 50 gpm * 24", "= 60 * 37 m2 * 20 LMH", "= 1.5 * q"})
    CHECK_MESSAGE(found_in(formula).empty(), formula);
}

TEST_CASE("no formula outgrows a spreadsheet's cell") {
  std::string seventy = "= max(1";
  for (int value = 2; value <= 70; ++value) seventy += ", " + std::to_string(value);
  const Strings one_max = spreadsheet_formulas(with_variable(seventy + ")"));
  CHECK(std::count_if(one_max.begin(), one_max.end(),
                      [](const std::string& it) { return it.starts_with("MAX(1,2,3,"); }) == 1);

  const std::vector<std::pair<std::string, double>> cases{
      {"= " + repeated("ceil(", 31) + "2.5" + repeated(")", 31), 3},
      {"= " + repeated("ceil(0.5+", 30) + "0" + repeated(")", 30), 30},
      {"= max(1" + repeated(",2", 480) + ")", 2},
      {"= (q" + repeated("+0 cfs", 160) + ") / 1 MGD", 2},
      {"= (q" + repeated("+q", 480) + ") / q", 481},
  };
  for (const auto& one : cases) {
    INFO(one.first.substr(0, 40));
    json plant = with_variable("1");
    plant["equipment"] = {{{"method", "pump"}, {"inputs", {{"work_mechanical", "5 kW"}}}, {"count", one.first}}};
    CHECK(estimated(plant)["equipment"][0]["count"] == one.second);
    for (const std::string& formula : spreadsheet_formulas(plant)) {
      // A cell's address may be five times as long as the number that stands for it here.
      CHECK(formula.size() + 25 * static_cast<std::size_t>(std::count(formula.begin(), formula.end(), '{')) < 8'192);
      CHECK(deepest_brackets(formula) < 64);
      CHECK(std::count(formula.begin(), formula.end(), ',') < 255);
    }
  }
}

TEST_CASE("escalation starts from the latest index that is known") {
  const auto cost_in = [](int year) {
    const json basis{{"cost_year", year}, {"escalation", "4%"}, {"cost_index", {{"2027", 900}, {"2030", 1100}}}};
    return total(estimated(plant_of("custom", {{"reference_cost", "900 USD_2027"}}, basis)), "direct_capital_cost");
  };
  CHECK(cost_in(2029) == near(900 * 1.04 * 1.04));
  CHECK(cost_in(2030) == near(1100));
  CHECK(cost_in(2031) == near(1100 * 1.04));
}
