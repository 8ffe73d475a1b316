#include "values/field.hpp"

#include "text/text.hpp"

namespace aquacost {

std::string Bounds::described(std::string_view unit) const {
  std::string text = whole ? "a whole number, " : "";
  if (std::isfinite(low)) text += concat({low_open ? "more than " : "at least ", readable(low)});
  if (std::isfinite(low) && std::isfinite(high)) text += " and ";
  if (std::isfinite(high)) text += concat({high_open ? "less than " : "at most ", readable(high)});
  if (text.empty()) return "a finite number";
  const bool unit_matters = std::isfinite(high) || low != 0;
  return unit_matters && !unit.empty() ? with_unit(text, unit) : text;
}

}  // namespace aquacost
