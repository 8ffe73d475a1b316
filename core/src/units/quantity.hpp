#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "units/unit.hpp"

namespace aquacost {

enum class DecimalMark : unsigned char { unknown, point, comma };

/// A quantity's text, cut in two. The unit is not yet checked.
struct Reading {
  double number = 0;
  std::string unit;
  /// The decimal mark that the digits prove: `1,5` and `1.000.000` both prove a comma.
  DecimalMark proves = DecimalMark::unknown;
  /// True for `1,500` and `1.500`, which only the reader's decimal mark settles.
  bool needs_mark = false;
  /// Its money is `$` or `dollars`, with no word of whose.
  bool bare_dollar = false;
};

/// The length of the currency that stands before a number, as in `€5` or `USD 5`, with the spaces after it; or 0.
std::size_t currency_prefix(std::string_view text);

std::optional<Reading> read_quantity(std::string_view text, DecimalMark mark, Fault& fault);

/// From one unit to another of the same dimension, in the same dollars.
struct Conversion {
  double factor = 1;
  double offset = 0;
  [[nodiscard]] double operator()(double number) const { return number * factor + offset; }
};
Conversion conversion(const Unit& from, const Unit& to);

}  // namespace aquacost
