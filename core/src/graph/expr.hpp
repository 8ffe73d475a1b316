#pragma once

#include <functional>
#include <string>
#include <vector>

#include "graph/graph.hpp"
#include "units/unit.hpp"

namespace aquacost {

/// A graph under construction, with what arithmetic on units needs.
struct Worksheet {
  Graph graph;
  /// The node that holds a year's cost index.
  std::function<NodeId(int year)> index_of;
  /// The node that holds how much of the plant's own currency buys a US dollar.
  std::function<NodeId()> exchange_rate;
  /// Equations whose dimensions disagree. These are our mistakes, not the user's, and a test wants none.
  std::vector<std::string> defects;
};

/// A symbolic value in a unit. Arithmetic on it records nodes, checks dimensions and converts units and dollar years.
struct Expr {
  Worksheet* sheet = nullptr;
  NodeId node = no_node;
  Unit unit;

  [[nodiscard]] bool exists() const { return node != no_node; }
  [[nodiscard]] double value() const { return sheet->graph[node].value; }
};

Expr literal(Worksheet& sheet, double number, const Unit& unit = {});

/// `x` in another unit. Plain `USD` there keeps the money of `x`.
Expr converted(const Expr& x, const Unit& unit);
/// `x` in the money of another year or currency.
Expr escalated(const Expr& x, Money money);
/// `x` in the term's unit, as a step of the working.
Expr named(Term term, const char* unit, const Expr& x);
/// The same, for an `x` that is already in the unit that the term names.
Expr named(Term term, const Expr& x);
/// The bare number of `x` in its present unit, for fitted curves whose coefficients presume that unit.
Expr number_of(const Expr& x);
/// A fitted curve's bare number, read as being in `unit`.
Expr measured_in(const Expr& number, const char* unit);

/// An operand that does not exist adds nothing, so that sums can be built up from none.
Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator*(const Expr& a, const Expr& b);
Expr operator/(const Expr& a, const Expr& b);
Expr operator-(const Expr& a);
Expr operator+(double a, const Expr& b);
Expr operator-(double a, const Expr& b);
Expr operator-(const Expr& a, double b);
Expr operator*(double a, const Expr& b);
Expr operator/(double a, const Expr& b);
Expr operator/(const Expr& a, double b);

Expr pow(const Expr& base, const Expr& exponent);
Expr pow(const Expr& base, double exponent);
Expr pow(const Expr& base, int exponent);
Expr exp(const Expr& x);
Expr log(const Expr& x);
Expr min(const Expr& a, const Expr& b);
Expr max(const Expr& a, const Expr& b);
Expr ceil(const Expr& x);
/// Of a plain number, or of a quantity whose root has whole powers.
Expr sqrt(const Expr& x);
/// `base` to a power that leaves whole powers in its dimension.
Expr pow_with_unit(const Expr& base, const Expr& exponent);
Expr capital_recovery(const Expr& rate, const Expr& years);

}  // namespace aquacost
