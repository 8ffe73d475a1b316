#include "values/value.hpp"

#include "text/text.hpp"

namespace aquacost {

std::string Value::as_entered() const {
  return readable(entered_number, entered_unit.empty() ? unit_text() : entered_unit);
}

std::string Value::in_entered_unit(double other, bool is_difference) const {
  return readable((is_difference ? other : other - from_entered.offset) / from_entered.factor,
                  entered_unit.empty() ? unit_text() : entered_unit);
}

}  // namespace aquacost
