#pragma once

#include "costing/resolver.hpp"

namespace aquacost {

/// A requirement in the graph. All its figures are in the unit of its limit; `margin` does not exist if it has a
/// problem.
struct Compliance {
  const Requirement* requirement;
  Expr value{}, min{}, max{};
  /// How far the value is inside its nearer limit: negative where it fails.
  Expr margin{};
  /// The position of its `not_met` guard, which is on the margin.
  std::size_t guard = 0;
  /// The first that its formula reads.
  StreamId stream = no_stream;
};

std::vector<Compliance> check_requirements(const Plant& plant, Calculation& calculation);

}  // namespace aquacost
