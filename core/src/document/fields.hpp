#pragma once

#include <vector>

#include "document/plant.hpp"

namespace aquacost {

inline constexpr int default_cost_year = 2018;
inline constexpr Bounds year_bounds{.low = 1000, .high = 9999, .whole = true};

/// The first is the default.
const std::vector<Preset>& presets();
/// One that has every field that any has.
const Preset& itemized_preset();

/// The fields that belong to no method and no preset.
struct CommonFields {
  Field product_flow, count, standby, cost_factor, rate, price, cost_index;
  Field variable, flow, concentration, fraction, recovery, removal, solids, lifetime, run_time, share;
  /// What a requirement is on, and its `min` or `max`.
  Field required_value, limit;
  Field destroys, adds, peak_factor;
  /// A row may hold standby machines alone.
  Field count_beside_standby;
  /// A variable that is an item's count, and so is swept and drawn in whole steps.
  Field counting_variable;
};
const CommonFields& common_fields();

/// The quantities of the basis that every preset takes, and none has a part in unless it is given.
const std::vector<Field>& budget_fields();
const std::vector<Field>& financing_fields();

extern const Source cepci_source;
extern const Source later_index_source;
/// Gives one year's cost index its label, symbol and source.
void describe_index(Value& value, int year);

}  // namespace aquacost
