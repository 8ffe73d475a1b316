#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "units/unit.hpp"

namespace aquacost {

/// Stretches of a formula's text, for an editor that renames things.
struct FormulaWords {
  /// Such as `ro.treated.flow`. Functions and pi are not among them.
  std::vector<std::string_view> names;
  /// The words in the units of its numbers.
  std::vector<std::string_view> unit_words;
};

/// The formula need not be well formed.
FormulaWords words_in(std::string_view formula);

/// The words that have a meaning in every formula.
std::vector<std::string_view> reserved_names();

/// Why this cannot name a variable, a feed or an item at all.
std::optional<Fault> malformed_name(std::string_view name);

/// The same for a new name, which must not be a reserved one either.
std::optional<Fault> unfit_name(std::string_view name);

}  // namespace aquacost
