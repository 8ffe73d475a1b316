#pragma once

#include <optional>
#include <vector>

#include "document/plant.hpp"

/// The order in which a balance is solved, from how the items are joined and nothing else.
namespace aquacost {

/// One item's inlet, taken out of a loop's equations. An edge holds the share of one inlet that reaches another.
struct Elimination {
  struct Neighbour {
    /// A place in the group's `items`, or one past them for all that comes from outside the loop.
    int member;
    int edge;
  };
  int member;
  /// The edge from the member to itself; -1 if it has none.
  int returning = -1;
  std::vector<Neighbour> before{};
  std::vector<Neighbour> after{};
  /// For each pair of those, by `before` and then `after`, the edge that now passes the member by.
  std::vector<int> bypasses{};
};

/// Items that all reach each other, or one item that is on no loop.
struct Group {
  /// Positions in the plant's equipment. Each draws only on those before it, except for the first `cuts`.
  std::vector<int> items;
  /// So many inlets come from the closed form. With those known, the rest is substitution.
  std::size_t cuts = 0;
  /// For each item, the edge that each entry of its `from` adds to.
  std::vector<std::vector<int>> inflow_edges{};
  /// For each item, the edge from outside the loop; -1 unless it draws from outside, or on an item that
  /// sends on a mass that is known beforehand.
  std::vector<int> outside_edges{};
  /// The cuts come last.
  std::vector<Elimination> eliminations{};
  int edge_count = 0;
};

/// Each group draws only on itself and those before it. Empty if elimination would take more than `most_steps`.
std::optional<std::vector<Group>> plan_balance(const Plant& plant, std::size_t most_steps);

/// Whether its water makes tss, so that the two must be solved together.
bool couples_components(const Plant& plant, const Item& item);

/// The same eliminations, for `count` components that feed each other: member × count + component is a member.
Group for_components(const Group& group, int count);
/// There, the edge from one component to another. What comes from outside is from component 0.
constexpr int component_edge(int edge, int from, int to, int count) { return (edge * count + from) * count + to; }

/// The item that a stream leaves; -1 for a feed or an unknown stream.
int source_item(const Plant& plant, StreamId stream);

}  // namespace aquacost
