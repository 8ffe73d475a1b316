#pragma once

#include <optional>
#include <string_view>

#include "units/unit.hpp"
#include "values/field.hpp"

namespace aquacost {

/// How a field takes a quantity of some unit.
struct Fit {
  /// The quantity's unit, with whatever the field implies.
  Unit entered;
  /// The field's unit of that dimension, in the quantity's money.
  Unit unit;
  const char* literal;
};

/// What may be supplied to make a unit fit: the field's own implied units, and then also the density of water, which
/// takes a share by mass to a concentration.
enum class Implying : unsigned char { nothing, own_units, anything };

/// `shown` is how a message names the quantity.
std::optional<Fit> fit_to(const Field& field, const Unit& entered, std::string_view shown, Fault& fault,
                          Implying implying = Implying::anything);

}  // namespace aquacost
