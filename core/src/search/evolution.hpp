#pragma once

#include <cstdint>
#include <vector>

#include "aquacost/progress.hpp"
#include "search/judge.hpp"

namespace aquacost {

struct Evolved {
  /// Each design that was in its turn the best found, so the best of all is last. None if the search was stopped.
  std::vector<Candidate> leaders;
  /// Two rounds, from different starts, reached that cost.
  bool is_repeated = false;
};

/// Differential evolution (Storn and Price, 1997).
Evolved evolve(Judge& judge, std::uint64_t seed, const Progress& progress);

}  // namespace aquacost
