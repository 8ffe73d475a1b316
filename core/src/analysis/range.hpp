#pragma once

#include "graph/graph.hpp"
#include "values/field.hpp"

namespace aquacost {

/// What is known of a node's values over all samples. A guard that this shows to hold needs no checking.
struct Range {
  double least = -infinity;
  double greatest = infinity;
};

/// Of an operation's result. Nothing is known if it may be undefined.
Range range_after(Op op, const Range& a, const Range& b);

}  // namespace aquacost
