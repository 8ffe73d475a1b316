#pragma once

#include "text/json_value.hpp"
#include "values/value.hpp"

namespace aquacost {

/// Gives the place that `value` was read from another number of the unit that it is written in: "75%" becomes "81.5%",
/// and "$5M" "$6.2M". An uncertain value keeps its range, which is stretched if it must be, with a warning.
void write_number(Json& place, const Value& value, double number, Problems& warnings);

}  // namespace aquacost
