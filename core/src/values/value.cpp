#include "values/value.hpp"

#include "text/text.hpp"

namespace aquacost {

std::string labels_of(const std::vector<const Value*>& values) {
  std::vector<std::string> labels;
  labels.reserve(values.size());
  for (const Value* value : values) labels.push_back(lower_first(value->label()));
  return in_words(labels);
}

Fact keys_of(const std::vector<const Value*>& values) {
  std::vector<std::string> keys;
  keys.reserve(values.size());
  for (const Value* value : values) keys.emplace_back(value->field->key);
  return {"keys", std::move(keys)};
}

std::string Value::as_entered() const {
  return with_unit(readable(entered_number), entered_unit.empty() ? unit_text() : entered_unit);
}

std::string Value::rounded_as_entered(double other) const {
  return rounded((other - from_entered.offset) / from_entered.factor,
                 entered_unit.empty() ? unit_text() : entered_unit);
}

std::string Value::in_entered_unit(double other, bool is_difference) const {
  return with_unit(readable((is_difference ? other : other - from_entered.offset) / from_entered.factor),
                   entered_unit.empty() ? unit_text() : entered_unit);
}

}  // namespace aquacost
