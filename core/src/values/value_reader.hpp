#pragma once

#include "text/json_value.hpp"
#include "values/plant_money.hpp"
#include "values/value.hpp"

namespace aquacost {

bool is_formula(const Json& json);

/// Reads values against their fields, in the money of one plant.
class ValueReader {
 public:
  ValueReader(const PlantMoney& money, Problems& problems) : money_(money), problems_(problems) {}

  /// With no JSON, the field's default.
  [[nodiscard]] Value read(const Field& field, const Json* json, std::string path, int item = -1) const;

  /// Another quantity of the same field, such as the end of a range, in the unit of `value`.
  [[nodiscard]] std::optional<double> read_like(const Value& value, const Json& json, const std::string& path,
                                                bool is_difference = false) const;

  /// A word of warning if only one of `value` and such another quantity states a unit, and that is not the default one.
  [[nodiscard]] std::string mixed_units(const Value& value, const Json& json) const;

 private:
  [[nodiscard]] std::optional<Value> read_plain(const Field& field, const Json& json, const std::string& path) const;
  bool read_text(Value& value, const Json& json) const;
  [[nodiscard]] std::optional<Spread> read_spread(const Value& value, const Json& json) const;
  void read_choice(Value& value, const Json& json) const;
  std::nullopt_t report(Code code, const std::string& path, std::string message) const;

  const PlantMoney& money_;
  Problems& problems_;
};

}  // namespace aquacost
