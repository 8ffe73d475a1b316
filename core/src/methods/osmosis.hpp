#pragma once

#include "graph/expr.hpp"

namespace aquacost {

/// Less than any RO or NF element needs beyond the osmotic pressure.
inline constexpr double least_driving_bar = 2;

/// At 25 °C. The rule of thumb of 1 psi for each 100 mg/L, bent upward so that seawater has 26 bar, and 55 at twice its
/// strength.
inline Expr osmotic_pressure(const Expr& tds) {
  const Expr strength = number_of(converted(tds, known_unit("g/L")));
  return measured_in(0.69 * strength * (1 + strength / 500), "bar");
}

}  // namespace aquacost
