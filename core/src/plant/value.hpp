#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "methods/field.hpp"
#include "text/json_value.hpp"
#include "units/cost_index.hpp"
#include "units/quantity.hpp"

namespace aquacost {

enum class Distribution : unsigned char { uniform, triangular, pert, normal, lognormal };
inline constexpr std::array<std::string_view, 5> distribution_names{"uniform", "triangular", "pert", "normal",
                                                                    "lognormal"};

/// How a value is uncertain, in the value's unit.
struct Spread {
  Distribution distribution = Distribution::uniform;
  double min = 0;
  double max = 0;
  double sd = 0;
  [[nodiscard]] bool is_bounded() const { return distribution < Distribution::normal; }
};

/// A field's value in one plant: the user's or the default.
struct Value {
  const Field* field = nullptr;
  std::string path;
  int item = -1;
  bool given = false;
  /// In `unit`. NaN if it is absent or could not be read.
  double number = NAN;
  /// The field's unit, in the dollar year that the user named.
  Unit unit{};
  /// How that unit is written; null where the field takes any unit and so keeps the user's.
  const char* unit_literal = "";
  std::optional<Spread> spread{};
  /// A choice, or free text.
  std::string text{};

  /// As the user wrote it, and the way from there to `number`.
  double entered_number = NAN;
  std::string entered_unit{};
  Conversion from_entered{};
  /// What was assumed in reading it that the user may not have meant.
  std::string assumption{};

  /// For values that share a field, such as the rates of consumables.
  std::string own_label{};
  std::string own_symbol{};

  [[nodiscard]] bool present() const { return given || !std::isnan(field->fallback); }
  [[nodiscard]] std::string_view label() const {
    return own_label.empty() ? std::string_view(field->label) : own_label;
  }
  [[nodiscard]] std::string_view symbol() const {
    return own_symbol.empty() ? std::string_view(field->symbol) : own_symbol;
  }
  [[nodiscard]] std::string_view unit_pattern() const {
    return unit_literal != nullptr ? std::string_view(unit_literal) : entered_unit;
  }
  [[nodiscard]] std::string unit_text() const { return with_year(unit_pattern(), unit.year); }
  [[nodiscard]] std::string as_entered() const;
  /// A number that is in `unit`, written in the unit that the user chose.
  [[nodiscard]] std::string in_entered_unit(double other, bool is_difference = false) const;
};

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
