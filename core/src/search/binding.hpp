#pragma once

#include <vector>

#include "search/judge.hpp"

namespace aquacost {

/// The positions of the guards that rule out cheaper designs next to the best one, in order.
std::vector<int> binding_guards(Judge& judge, const Candidate& best);

/// The axes on which the best design is at an end of the range, and would be worse for leaving it.
std::vector<std::size_t> binding_ends(Judge& judge, const Candidate& best);

}  // namespace aquacost
