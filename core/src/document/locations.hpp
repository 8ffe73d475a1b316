#pragma once

#include <span>
#include <string_view>

#include "values/field.hpp"

namespace aquacost {

struct Location {
  const char* name;
  const char* code;
  double factor;
  /// Per kWh, in US dollars of `price_year`.
  double electricity_price;
  short price_year;
};

extern const Source location_factor_source;
extern const Source electricity_price_source;

std::span<const Location> locations();
/// By name or postal code, in any case; null if there is none.
const Location* find_location(std::string_view text);

}  // namespace aquacost
