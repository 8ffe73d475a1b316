#include "analysis/range.hpp"

#include <algorithm>

#include "analysis/vector_math.hpp"

namespace aquacost {
namespace {

bool is_defined(Op op, const Range& a, const Range& b) {
  if (!std::isfinite(a.greatest - a.least + b.greatest - b.least)) return false;
  switch (op) {
    case Op::multiply:
    case Op::min:
    case Op::max:
    case Op::ceil:
    case Op::exp: return true;
    case Op::divide: return b.least > 0 || b.greatest < 0;
    case Op::sqrt: return a.least >= 0;
    case Op::log:
    case Op::power: return a.least > 0;
    default: return false;
  }
}

}  // namespace

Range range_after(Op op, const Range& a, const Range& b) {
  if (!is_defined(op, a, b)) return {};
  // Each of these is monotonic in either operand, and so is at its extremes in the corners.
  const auto [least, greatest] =
      std::minmax({apply_portably(op, a.least, b.least), apply_portably(op, a.least, b.greatest),
                   apply_portably(op, a.greatest, b.least), apply_portably(op, a.greatest, b.greatest)});
  // A series is monotonic only to within its last digits.
  const double slack = op == Op::exp || op == Op::log || op == Op::power ? 1e-12 : 0;
  return {least - slack * std::abs(least), greatest + slack * std::abs(greatest)};
}

}  // namespace aquacost
