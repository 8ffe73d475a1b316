#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "units/unit.hpp"

namespace aquacost {

enum class UnitSystem : unsigned char { si, us };

/// The units in which people usually give the same kind of quantity as `unit`, which is among them.
std::vector<std::string> customary_units(std::string_view unit);

/// `unit` if people use it in that system, or else its customary counterpart there. `like` is the default unit of the
/// same field: it tells a pressure from an energy per volume, which share a dimension.
std::string counterpart(std::string_view unit, std::string_view like, UnitSystem system);

/// The first unit that people would give such a quantity in; null for a kind that has none.
const char* usual_unit(const Unit& unit);

/// "a flow", "an area": what a unit measures, for messages.
std::string_view kind_of(const Unit& unit);

}  // namespace aquacost
