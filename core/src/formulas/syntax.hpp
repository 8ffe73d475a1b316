#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graph/graph.hpp"
#include "values/plant_money.hpp"

namespace aquacost {

/// One number, name or operation of a formula.
struct Part {
  /// `quantity` for a number, `leaf` for a name.
  Op op;
  /// Its stretch of the formula's text.
  std::string_view text;
  /// Positions of its operands.
  int a = -1;
  int b = -1;
  double number = 0;
  Unit unit{};
  std::string unit_text{};
};

struct Formula {
  std::string_view text;
  /// Each comes after its operands, so the last is the whole.
  std::vector<Part> parts;

  /// A message that points at a stretch of the text.
  [[nodiscard]] std::string at(std::string_view place, std::string_view cause) const;
};

/// Whether the plant has a variable, feed or item of this name.
using IsName = std::function<bool(std::string_view)>;

/// `text` starts with "=", and must outlive the result.
std::optional<Formula> parse_formula(std::string_view text, const PlantMoney& money, const IsName& is_name,
                                     Fault& fault);

}  // namespace aquacost
