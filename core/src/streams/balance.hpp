#pragma once

#include <functional>
#include <vector>

#include "document/plant.hpp"
#include "values/calculation.hpp"

namespace aquacost {

/// What is in a stream. An expression that does not exist is always 0.
struct Water {
  /// m³/day
  Expr flow;
  /// mg/L, for each of the plant's solutes.
  std::vector<Expr> concentrations;
  /// The sum of the fractions that items draw.
  double drawn = 0;
};

inline double value_or_zero(const Expr& x) { return x.exists() ? x.value() : 0; }

/// The share that no item draws.
inline double leaving_share(const Water& water) { return water.drawn > 1 - 1e-12 ? 0 : 1 - water.drawn; }

struct Link {
  StreamId stream;
  int item;
  double fraction;
};

struct Balance {
  /// One for each of the plant's streams. What rests on a problem is NaN.
  std::vector<Water> streams;
  std::vector<Link> links;
  /// By item, for those whose `solids` settle it: the share of the water that goes to the byproduct.
  std::vector<Expr> water_to_byproduct;
};

/// A value in the graph; the same node each time.
using Enter = std::function<Expr(const Value&)>;

/// The mass balance of water and every solute, as steps of the graph.
Balance solve_balance(const Plant& plant, const Enter& enter, Calculation& calculation);

}  // namespace aquacost
