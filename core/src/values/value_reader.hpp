#pragma once

#include "text/json_value.hpp"
#include "units/cost_index.hpp"
#include "values/value.hpp"

namespace aquacost {

/// Stands for a cost year that could not be read.
inline constexpr int unreadable_year = -1;

/// Reads values against their fields, in the money of one plant.
class ValueReader {
 public:
  ValueReader(const CostIndex& index, int cost_year, Problems& problems)
      : index_(index), cost_year_(cost_year), problems_(problems) {}

  /// With no JSON, the field's default.
  [[nodiscard]] Value read(const Field& field, const Json* json, std::string path, int item = -1) const;

  /// Another quantity of the same field, such as the end of a range, in the unit of `value`.
  [[nodiscard]] std::optional<double> read_like(const Value& value, const Json& json, const std::string& path,
                                                bool is_difference = false) const;

  /// A word of warning if only one of `value` and such another quantity states a unit, and that is not the default one.
  [[nodiscard]] std::string mixed_units(const Value& value, const Json& json) const;

  [[nodiscard]] Conversion between(const Unit& from, const Unit& to) const;
  [[nodiscard]] Unit dated(Unit unit) const;

 private:
  [[nodiscard]] std::optional<Value> read_plain(const Field& field, const Json& json, const std::string& path) const;
  bool fit_unit(Value& value, Unit entered, const Json& json) const;
  [[nodiscard]] std::optional<Spread> read_spread(const Value& value, const Json& json) const;
  void read_choice(Value& value, const Json& json) const;
  std::nullopt_t report(Code code, const std::string& path, std::string message) const;

  const CostIndex& index_;
  int cost_year_;
  Problems& problems_;
};

}  // namespace aquacost
