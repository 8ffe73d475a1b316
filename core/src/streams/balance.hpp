#pragma once

#include <functional>
#include <map>
#include <vector>

#include "document/plant.hpp"
#include "methods/conversion.hpp"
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

/// What a process is given to work on: its inlet, once it has destroyed and added.
struct Intake {
  /// For each m³ of the inlet, as in `Water`.
  std::vector<Expr> concentrations;
  /// Of the inlet's mass.
  Expr water_share;
};

struct Balance {
  /// One for each of the plant's streams. What rests on a problem is NaN.
  std::vector<Water> streams;
  std::vector<Link> links;
  /// By item, for those whose `solids` or whose process settle it: the share of the water that goes to the byproduct.
  std::vector<Expr> water_to_byproduct;
  /// By item, for those whose method parts them.
  std::map<int, Intake> intakes{};
};

/// What the balance asks of the rest of the plant.
struct Givens {
  /// A value in the graph; the same node each time.
  std::function<Expr(const Value&)> enter;
  /// That of an item whose method has one.
  std::function<const ProcessMap&(int item)> map_of;
};

/// The mass balance of water and every solute, as steps of the graph.
Balance solve_balance(const Plant& plant, const Givens& givens, Calculation& calculation);

}  // namespace aquacost
