#include <cmath>
#include <map>
#include <random>
#include <set>

#include "aquacost/estimate.hpp"
#include "support.hpp"

namespace {

/// An item's inputs and parameters that are in use, each with its path, value and unit.
json values_of(const json& plant) { return ask("explain", plant)["equipment"][0]["values"]; }

bool is_input(const json& value) { return value["path"].get<std::string>().find(".inputs.") != std::string::npos; }

/// Another unit of the same kind, and how many of it make one of the first. From the units' definitions.
std::pair<std::string, double> other_unit(const std::string& unit, std::mt19937& random) {
  using Choices = std::vector<std::pair<std::string, double>>;
  static const std::map<std::string, Choices> names{
      {"m", {{"ft", 1 / 0.3048}, {"cm", 100}}},
      {"ft", {{"m", 0.3048}, {"in", 12}}},
      {"in", {{"mm", 25.4}}},
      {"mi", {{"km", 1.609344}}},
      {"mg", {{"g", 1e-3}}},
      {"MJ", {{"kWh", 1 / 3.6}}},
      {"min", {{"s", 60}}},
      {"gal", {{"L", 3.785411784}, {"(in3)", 231}}},
      {"L", {{"mL", 1000}}},
      {"kg", {{"lb", 1 / 0.45359237}, {"t", 1e-3}}},
      {"lb", {{"g", 453.59237}}},
      {"t", {{"kg", 1000}}},
      {"kWh", {{"MJ", 3.6}}},
      {"s", {{"min", 1.0 / 60}}},
      {"hr", {{"s", 3600}, {"day", 1.0 / 24}}},
      {"day", {{"hr", 24}}},
      {"yr", {{"day", 365.25}}},
      {"W", {{"MW", 1e-6}, {"hp", 1 / 745.69987158227022}}},
      {"kW", {{"W", 1000}, {"(MJ/hr)", 3.6}}},
      {"bar", {{"kPa", 100}}},
  };
  if (unit == "mg*min/L") return {"g*s/m3", 60};
  std::string text;
  double factor = 1;
  std::istringstream parts(unit);
  for (std::string part; std::getline(parts, part, '/');) {
    const int power = std::isdigit(part.back()) != 0 ? part.back() - '0' : 1;
    const Choices& choices = names.at(part.substr(0, part.find_first_of("23")));
    const auto& [name, per] = choices[random() % choices.size()];
    factor *= std::pow(per, text.empty() ? power : -power);
    text += (text.empty() ? "" : "/") + name + "^" + std::to_string(power);
  }
  return {text, factor};
}

bool is_size(const std::string& method, const std::string& key) {
  static const std::set<std::string> divisors{"overflow_rate",   "settling_velocity", "efficiency",
                                              "reference_size",  "contact_time",      "num_contactors",
                                              "air_temperature", "solar_radiation"};
  // A design value such as a flux or a temperature is no size.
  if (method.ends_with(".designed") || method.ends_with(".seawater") || method.ends_with(".brackish"))
    return key == "flow_in";
  // That curve has a slight fall with salinity, as published.
  return !divisors.contains(key) && (method != "crystallizer.by_flow" || key != "tds");
}

double between(double low, double high, std::mt19937& random) {
  return low + (high - low) * static_cast<double>(random()) / 0x1p32;
}

}  // namespace

TEST_CASE("a size costs the same in any unit") {
  std::mt19937 random(1);
  for (const json& typical : typical_plants()) {
    for (int round = 0; round < 3; ++round) {
      json plain = typical;
      json converted = typical;
      for (const json& value : values_of(typical)) {
        const std::string unit = value["unit"];
        // A temperature has an offset, and a test of its own.
        if (!is_input(value) || unit.empty() || unit == "K" || unit == "°C" || unit.starts_with("USD")) continue;
        const double size = value["value"].get<double>() * between(0.8, 1, random);
        const auto [other, factor] = other_unit(unit, random);
        plain[pointer_to(value["path"])] = quantity(size, unit);
        converted[pointer_to(value["path"])] = quantity(size * factor, other);
      }
      INFO(converted.dump());
      for (const char* figure : {"capital_cost", "lcow"})
        CHECK(total(estimated(converted), figure) == near(total(estimated(plain), figure), 1e-11));
    }
  }
}

TEST_CASE("items add up to the totals, shares to one, and kinds to the annualized cost") {
  std::mt19937 random(2);
  for (int round = 0; round < 30; ++round) {
    json plant{
        {"product_flow", between(1e3, 1e5, random)},
        {"basis",
         {{"preset", Strings{"watertap", "detailed", "zero_order"}[round % 3]}, {"cost_year", 1990 + random() % 34}}}};
    for (std::size_t at = round; at < typical_plants().size(); at += 1 + random() % 12) {
      json item = typical_plants()[at]["equipment"][0];
      item.update({{"count", 1 + random() % 4}, {"standby", random() % 3}});
      plant["equipment"].push_back(item);
    }
    const json result = estimated(plant);
    for (std::size_t at = 0; at < aquacost::figure_count; ++at) {
      const std::string figure(name_of(static_cast<aquacost::Figure>(at)));
      double sum = 0;
      double shares = 0;
      for (const json& item : result["equipment"]) {
        sum += item[figure].get<double>();
        shares += item["shares"][figure].get<double>();
      }
      INFO(figure);
      CHECK(sum == near(total(result, figure.c_str()), 1e-11));
      CHECK(shares == near(1, 1e-11));
    }
    double kinds = 0;
    for (const json& cost : result["totals"]["annual_costs"]) kinds += cost.get<double>();
    CHECK(kinds == near(total(result, "total_annualized_cost"), 1e-11));
  }
}

TEST_CASE("capital never falls as a size grows, wherever an estimate is given") {
  std::mt19937 random(3);
  for (const json& typical : typical_plants()) {
    for (const json& value : values_of(typical)) {
      const std::string key = value["key"];
      if (!is_input(value) || !is_size(typical["equipment"][0]["method"], key)) continue;
      json plant = typical;
      double previous = 0;
      int given = 0;
      double scale = 1e-3;
      while ((scale *= between(1.1, 3, random)) < 1e4) {
        const double size = value["value"].get<double>() * scale;
        plant[pointer_to(value["path"])] =
            quantity(value["unit"].get<std::string>().empty() && size > 1 ? std::round(size) : size, value["unit"]);
        const auto outcome = aquacost::estimate(plant.dump());
        if (!outcome.value) continue;
        const double capital = outcome.value->totals[aquacost::Figure::capital_cost].value_or(NAN);
        CHECK_MESSAGE(capital >= previous, plant.dump());
        previous = capital;
        ++given;
      }
      CHECK_MESSAGE(given > 3, key);
    }
  }
}
