#pragma once

#include <cstdint>
#include <vector>

#include "aquacost/progress.hpp"
#include "search/judge.hpp"

namespace aquacost {

/// Differential evolution (Storn and Price, 1997). Gives each design that was in its turn the best found, so the best
/// of all is last; or none if it is stopped.
std::vector<Candidate> evolve(Judge& judge, std::uint64_t seed, const Progress& progress);

}  // namespace aquacost
