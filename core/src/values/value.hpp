#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "units/quantity.hpp"
#include "values/field.hpp"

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
  /// It is given as a formula, which `text` holds.
  bool is_formula = false;
  /// The item's inlet supplies it.
  bool from_stream = false;
  /// Its unit is none that we know, and so fits only another of the same spelling.
  bool foreign_unit = false;
  /// Its symbol is a name of the user's.
  bool verbatim = false;
  /// In `unit`. NaN if it is absent, could not be read, or is yet to be worked out.
  double number = NAN;
  /// The field's unit, in the money that the user named.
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
  /// Why the way that it is written looks like a slip.
  std::string doubt{};

  /// For values that share a field, such as the rates of consumables.
  std::string own_label{};
  std::string own_symbol{};
  /// Of a default that is not the field's own.
  const Source* own_source = nullptr;

  /// Gives it a symbol of the user's, and a label.
  void name(std::string users_symbol, std::string own) {
    own_symbol = std::move(users_symbol);
    own_label = std::move(own);
    verbatim = true;
  }
  /// Makes it unknown, because of a problem beside it.
  void spoil() {
    number = NAN;
    is_formula = false;
  }
  [[nodiscard]] bool present() const {
    return given || from_stream || !std::isnan(number) || !std::isnan(field->fallback);
  }
  [[nodiscard]] const Source* source() const {
    return given ? nullptr : own_source != nullptr ? own_source : field->source;
  }
  [[nodiscard]] std::string_view label() const {
    return own_label.empty() ? std::string_view(field->label) : own_label;
  }
  [[nodiscard]] std::string_view symbol() const {
    return own_symbol.empty() ? std::string_view(field->symbol) : own_symbol;
  }
  [[nodiscard]] std::string_view unit_pattern() const {
    return unit_literal != nullptr ? std::string_view(unit_literal) : entered_unit;
  }
  [[nodiscard]] std::string unit_text() const { return in_money(unit_pattern(), unit.money); }
  [[nodiscard]] std::string as_entered() const;
  /// A limit or a worked-out number that is in `unit`, to three digits of the unit that the user chose.
  [[nodiscard]] std::string rounded_as_entered(double other) const;
  /// A number that is in `unit`, written in the unit that the user chose.
  [[nodiscard]] std::string in_entered_unit(double other, bool is_difference = false) const;
};

/// "flow and pressure rise"
std::string labels_of(const std::vector<const Value*>& values);
/// The fact that these inputs would mend a finding.
Fact keys_of(const std::vector<const Value*>& values);

}  // namespace aquacost
