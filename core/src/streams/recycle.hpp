#pragma once

#include <span>
#include <vector>

#include "graph/portion.hpp"
#include "streams/network.hpp"
#include "values/calculation.hpp"

namespace aquacost {

/// Water or one solute, as the steps of a balance speak of it.
struct Component {
  std::string_view name;
  /// kg/day, or kg/m3 while the feed's size is still to be found.
  const char* unit;

  /// A step of the balance, shown as `name(of)`.
  [[nodiscard]] Portion step(std::string_view of, std::initializer_list<std::string_view> label,
                             const Portion& value) const;
};

/// Each component's mass at the inlet of each of a loop's cuts, in closed form. `edges` holds the shares between
/// inlets, and the masses that come from outside. For more than one component, the group is one of `for_components`.
std::vector<Portion> solve_recycle(const Plant& plant, const Group& group, std::vector<Portion> edges,
                                   std::span<const Component> components, Calculation& calculation);

}  // namespace aquacost
