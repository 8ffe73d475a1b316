#pragma once

#include "graph/expr.hpp"

namespace aquacost {

/// `x` in another unit, whose zero may lie elsewhere.
Expr rebased(const Expr& x, const Unit& unit);

/// A quantity as arithmetic can take it: money of one kind, and a temperature in kelvin.
Expr comparable(const Expr& x, Money money);

/// One operation that a user wrote. If its operands' dimensions do not allow it, the result does not exist.
/// `b_is_written` says that `b` is made of plain numbers alone, which no analysis can change.
Expr operate(Op op, Expr a, Expr b, bool b_is_written, Fault& fault);

}  // namespace aquacost
