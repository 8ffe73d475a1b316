#pragma once

#include <string>
#include <vector>

#include "graph/expr.hpp"
#include "values/value.hpp"

namespace aquacost {

/// A condition on a node. An estimate tests it once; a batch tests it for every sample.
struct Guard {
  NodeId node;
  Bounds bounds;
  Code code;
  std::string_view path;
  std::string_view label;
  /// The term whose unit the bounds are in, if they are worth showing.
  NodeId subject = no_node;
  int item = -1;

  [[nodiscard]] bool refuses() const { return code != Code::outside_range && code != Code::negative_electricity; }
};

/// A plant's graph with the conditions on it and what they found.
class Workings {
 public:
  Worksheet sheet;
  std::vector<Guard> guards;
  Problems problems;
  Problems warnings;
  /// A sweep starts from a point that may itself be refused, and so leaves the guards to its batch.
  bool enforce = true;
  int item = -1;

  /// The value as a leaf, guarded by its bounds. One that breaks them is reported and becomes NaN.
  Expr leaf(const Value& value);

  /// Records the guard. True if it is broken and that is to be reported now.
  bool breaks(Guard guard);

  /// "Sludge flow is 20 gal/hr"
  [[nodiscard]] std::string stated(NodeId term_node) const;
  [[nodiscard]] std::string unit_of(NodeId term_node) const;
  /// What is wrong wherever this guard is broken, with no particular number in it.
  [[nodiscard]] std::string breach(const Guard& guard) const;
};

}  // namespace aquacost
