#include "methods/builder.hpp"

namespace aquacost {

Declared Declared::help(const char* text) const {
  if (declaring != nullptr) declaring->help = text;
  return *this;
}

Declared Declared::usually(double low, double high) const {
  if (declaring != nullptr) {
    declaring->bounds.usual_low = low;
    declaring->bounds.usual_high = high;
  }
  return *this;
}

Declared Declared::fitted() const {
  if (declaring != nullptr) declaring->fitted = true;
  return usually(-infinity, infinity);
}

Declared Declared::typically(const char* quantity) const {
  if (declaring != nullptr) declaring->typical = quantity;
  return *this;
}

Declared Declared::also_called(const char* key) const {
  if (declaring != nullptr) declaring->alias = key;
  return *this;
}

Declared Declared::meaning(const char* what) const {
  if (declaring != nullptr) declaring->meaning = what;
  return *this;
}

Declared Declared::of_this_type() const {
  if (declaring != nullptr) declaring->is_of_type = true;
  return *this;
}

Declared Declared::counted_as(const char* species) const {
  if (declaring != nullptr) declaring->counted_as = species;
  return *this;
}

Declared Declared::renewal() const {
  if (declaring != nullptr) declaring->is_renewal = true;
  return *this;
}

Declared Declared::also_in(const char* unit) const {
  if (declaring != nullptr) declaring->other_units.push_back(unit);
  return *this;
}

Declared Declared::in_any_unit() const {
  if (declaring != nullptr) declaring->any_unit = declaring->takes_foreign_units = true;
  return *this;
}

Declared Declared::checked_by_method() const {
  if (declaring != nullptr) declaring->checked_by_method = true;
  return *this;
}

Declared Declared::implying(const char* unit) const {
  if (declaring != nullptr) declaring->implied_units.push_back(unit);
  return *this;
}

Declared Declared::as_head() const { return implying("L/kgf"); }

Declared Declared::unless(const Declared& choice, const char* chosen) const {
  if (declaring != nullptr) {
    declaring->unless_key = choice.entry->field->key;
    declaring->unless_choice = chosen;
  }
  return *this;
}

Declared Declared::from_stream() const {
  if (declaring != nullptr) declaring->from_stream = true;
  return *this;
}

Declared Declared::in_balance() const {
  if (declaring != nullptr) declaring->in_balance = true;
  return from_stream();
}

Declared Declared::since_format(int format) const {
  if (declaring != nullptr) declaring->format = format;
  return *this;
}

}  // namespace aquacost
