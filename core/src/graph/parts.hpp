#pragma once

#include "graph/expr.hpp"

/// A spreadsheet's formula may have 8,192 characters, 64 levels of functions and 255 arguments to one. What a user can
/// make longer than that is given in parts, each a step of its own.
namespace aquacost {

/// How many numbers and cells one formula may mention. Each takes at most about 35 characters.
inline constexpr int cell_room = 200;

/// How many numbers and cells its spreadsheet formula mentions.
int mentions(const Expr& x);

/// `x`, as a step of its own if it mentions more than `room`. Its unit need have no name, so the step shows none.
Expr within_room(const Expr& x, int room = cell_room / 5);

}  // namespace aquacost
