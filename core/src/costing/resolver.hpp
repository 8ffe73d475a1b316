#pragma once

#include <map>
#include <vector>

#include "document/plant.hpp"
#include "formulas/syntax.hpp"
#include "streams/balance.hpp"

namespace aquacost {

/// Enters a plant's values in the graph as they are needed: what a formula names, what a stream supplies, and the cost
/// indices. So the order of a file is of no account, and values that depend on each other are found.
class Resolver {
 public:
  Resolver(const Plant& plant, Calculation& calculation);
  Resolver(const Resolver&) = delete;
  Resolver& operator=(const Resolver&) = delete;

  /// The same node each time.
  Expr once(const Value& value);
  /// Does not exist if the variable has a problem that hides even its dimension.
  Expr variable(std::size_t position);
  const Balance& balance();
  /// The share of an item's water that leaves as treated.
  Expr recovery(const Item& item);
  /// Whether any cost index had to be carried on by the escalation.
  [[nodiscard]] bool has_escalated() const { return has_escalated_; }

 private:
  struct Entry {
    Expr expr;
    bool is_open = false;
    bool is_done = false;
  };
  struct Index {
    Value published;
    NodeId node = no_node;
  };

  Expr work_out(const Value& value);
  Expr from_inlet(const Value& value);
  Expr look_up(std::string_view name, const Value& asker, Fault& fault);
  Expr stream_part(std::string_view name, Fault& fault);
  std::optional<Formula> parse(const Value& value, Fault& fault) const;
  /// The variables that a variable's formula names, the first last.
  [[nodiscard]] std::vector<std::size_t> variables_in(const Value& value) const;
  /// That the values being worked out, from `first` on, lead back to it by way of `last`.
  [[nodiscard]] Fault loop_from(const Value* first, std::string_view last) const;
  NodeId index_of(int year);
  Expr in_basis(const Value& value);

  const Plant& plant_;
  Calculation& calculation_;
  std::map<const Value*, Entry> entries_;
  /// The values being worked out, each for the one before. Null stands for the balance.
  std::vector<const Value*> trail_;
  int depth_ = 0;
  std::optional<Balance> balance_;
  std::map<int, Index> indices_;
  bool has_escalated_ = false;
};

}  // namespace aquacost
