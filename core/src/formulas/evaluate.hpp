#pragma once

#include <functional>

#include "formulas/syntax.hpp"
#include "values/calculation.hpp"

namespace aquacost {

/// The term that a name stands for. If there is none, a fault says why, unless that is reported elsewhere.
using LookUp = std::function<Expr(std::string_view name, Fault& fault)>;

/// Records a value's formula in the graph, as a term in the field's unit, or in its own where the field takes any.
/// If it cannot be worked out the result does not exist, and any cause in the formula itself has been reported.
Expr evaluate(const Formula& formula, const Value& value, Money money, const LookUp& look_up, Calculation& calculation);

}  // namespace aquacost
