#pragma once

#include <string>
#include <vector>

#include "graph/expr.hpp"
#include "values/value.hpp"

namespace aquacost {

/// A condition on a node. An estimate tests it once; a batch tests it for every sample.
struct Guard {
  NodeId node;
  Bounds bounds;
  Code code;
  std::string_view path;
  std::string_view label;
  /// The term whose unit the bounds are in, if they are worth showing.
  NodeId subject = no_node;
  int item = -1;
  /// `label` says all that is wrong where it is broken.
  bool label_is_message = false;

  [[nodiscard]] bool refuses() const { return !is_warning(code); }
};

/// A plant's graph with the conditions on it and what they found.
class Calculation {
 public:
  Worksheet sheet;
  std::vector<Guard> guards;
  Problems problems;
  Problems warnings;
  /// What guards found while `enforce` was off, by their positions.
  std::vector<std::pair<std::size_t, Problem>> held_back;
  /// A sweep starts from a point that may itself be refused, and so leaves the guards to its batch.
  bool enforce = true;
  /// Gives a value that is a formula, or that a stream supplies, to `worked_out`.
  std::function<Expr(const Value&)> work_out;

  /// The value in the graph, guarded by its bounds. One that breaks them is reported and becomes NaN.
  Expr enter(const Value& value);
  /// The same for one that `result` works out, in the unit that `unit` names.
  Expr worked_out(const Value& value, const Expr& result, std::string_view unit);
  /// Warns at `path` wherever the term, which stands for this value, is outside the field's usual span.
  void warn_if_unusual(const Value& value, NodeId term_node, std::string_view path);

  void report(Code code, std::string_view path, std::initializer_list<std::string_view> message, Facts facts = {});
  void warn(Code code, std::string_view path, std::initializer_list<std::string_view> message, Facts facts = {});
  /// Records a guard that only warns. `message` is asked for only if it is broken now.
  void warn_outside(const Guard& guard, const std::function<std::string()>& message, Facts facts = {});

  /// Records the guard. True if it is broken and that is to be reported now.
  bool breaks(Guard guard);

  /// Refuses the plant with this message wherever `x` is outside the bounds. True if it is so now.
  bool refuse_outside(const Expr& x, const Bounds& bounds, Code code, std::string_view path, std::string_view message);

  /// A number in the unit of this term, for a message: in the unit that the user gave it, or gives flows in.
  [[nodiscard]] std::string shown(NodeId term_node, double number) const;
  [[nodiscard]] std::string shown_flow(double m3_per_day) const;
  /// "Sludge flow is 20 gal/hr"
  [[nodiscard]] std::string stated(NodeId term_node) const;
  [[nodiscard]] std::string unit_of(NodeId term_node) const;
  /// What is wrong wherever this guard is broken, with no particular number in it.
  [[nodiscard]] std::string breach(const Guard& guard) const;

 private:
  void warn_of_slips(const Value& value, NodeId term_node);
  Expr guarded(const Value& value, const Expr& term);

  /// The first that the user gave with its unit.
  const Value* first_flow_ = nullptr;
};

}  // namespace aquacost
