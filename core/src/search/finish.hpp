#pragma once

#include "search/judge.hpp"

namespace aquacost {

/// The best that moving along one axis at a time makes of a design. It lands exactly on an end of a range.
Candidate polished(Judge& judge, Candidate found);

/// The same design in as few digits as keep it feasible and within 0.01 % of its cost. A value that makes no
/// difference goes back to its start.
Candidate tidied(Judge& judge, const Candidate& found);

/// The nearest number of so many significant digits, and then so many steps of its last digit further.
double to_digits(double number, int digits, int steps = 0);

}  // namespace aquacost
