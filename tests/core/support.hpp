#pragma once

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "aquacost/call.hpp"

using json = nlohmann::json;
using Strings = std::vector<std::string>;

template <>
struct doctest::StringMaker<Strings> {
  static doctest::String convert(const Strings& strings) { return json(strings).dump().c_str(); }
};

/// The value of a call that must succeed.
json ask(const char* operation, const json& plant, const json& options = json::object());
inline json estimated(const json& plant) { return ask("estimate", plant); }

/// Each as "code path".
Strings summaries(const json& problems);
json problems_in_text(const std::string& plant, const char* operation = "estimate",
                      const json& options = json::object());
inline Strings problems_of(const json& plant, const char* operation = "estimate",
                           const json& options = json::object()) {
  return summaries(problems_in_text(plant.dump(), operation, options));
}

/// A plant of one item, which makes 1,000 m3/day.
json plant_of(const std::string& method, const json& inputs, const json& basis = json::object());

inline doctest::Approx near(double expected, double tolerance = 1e-12) {
  return doctest::Approx(expected).epsilon(tolerance).scale(1e-300);
}
inline double total(const json& result, const char* figure) { return result.at("totals").at(figure); }

/// The lines of every reference file.
const std::vector<json>& reference_cases();
const json& all_methods();
/// One plant for each method, for each of its choices and switches, and with and without its optional inputs.
const std::vector<json>& typical_plants();

/// A sweep's reply, with its arrays in place.
struct Swept {
  json value;
  std::vector<std::vector<double>> arrays;
  [[nodiscard]] const std::vector<double>& x() const { return arrays.at(value.at("x")); }
  [[nodiscard]] const std::vector<double>& output(const std::string& name) const {
    return arrays.at(value.at("outputs").at(name));
  }
};
Swept swept(const json& plant, const json& options);

/// `equipment[0].inputs.area` as a JSON pointer.
json::json_pointer pointer_to(const std::string& path);
std::string quantity(double number, const std::string& unit);
