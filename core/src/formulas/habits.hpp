#pragma once

#include <span>

#include "formulas/syntax.hpp"
#include "graph/expr.hpp"

/// Habits from arithmetic without units, which go wrong in a formula that has them.
namespace aquacost {

/// A part of a formula, and what is wrong with it.
struct Habit {
  const Part* part;
  const char* cause;
};

inline constexpr const char* celsius_is_no_difference =
    "°C and °F are read as temperatures, so 10 °C counts as 283.15 K. Write a difference in K or Δ°F, or as (30 °C - "
    "20 °C); and an absolute temperature in K";

/// `results` has the value of each of the formula's parts; all exist.
/// A bare number such as 8.34 or 1,440, among factors whose units have already been converted.
std::optional<Habit> find_conversion_factor(const Formula& formula, std::span<const Expr> results);

/// A factor in °C or °F that may be meant as a difference.
std::optional<Habit> find_celsius_factor(const Formula& formula, std::span<const Expr> results);

/// A gauge pressure in a ratio of pressures. `wants_ratio` says that the formula's field takes one.
std::optional<Habit> find_gauge_ratio(const Formula& formula, std::span<const Expr> results, bool wants_ratio);

}  // namespace aquacost
