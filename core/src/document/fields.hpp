#pragma once

#include <vector>

#include "document/plant.hpp"

namespace aquacost {

inline constexpr int default_cost_year = 2018;
inline constexpr Bounds year_bounds{.low = 1000, .high = 9999, .whole = true};

/// The first is the default.
const std::vector<Preset>& presets();

/// The fields that belong to no method and no preset.
struct CommonFields {
  Field product_flow, count, standby, cost_factor, rate, price, cost_index;
};
const CommonFields& common_fields();

}  // namespace aquacost
