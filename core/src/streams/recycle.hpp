#pragma once

#include <vector>

#include "streams/linear.hpp"
#include "streams/network.hpp"
#include "values/workings.hpp"

namespace aquacost {

/// Water or one solute, as the steps of a balance speak of it.
struct Component {
  std::string_view name;
  /// kg/day, or kg/m3 while the feed's size is still to be found.
  const char* unit;

  /// A step of the balance, shown as `name(of)`.
  [[nodiscard]] Linear step(std::string_view of, std::initializer_list<std::string_view> label,
                            const Linear& value) const;
};

/// One component's mass at the inlet of each of a loop's cuts, in closed form. `edges` holds the shares between inlets,
/// and the masses that come from outside.
std::vector<Linear> solve_recycle(const Plant& plant, const Group& group, std::vector<Linear> edges,
                                  const Component& component, Workings& workings);

}  // namespace aquacost
