#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace aquacost {

using NodeId = std::int32_t;
inline constexpr NodeId no_node = -1;

enum class Op : unsigned char {
  constant,
  /// A number that only changes a unit. Equations in symbols leave it out.
  unit_factor,
  /// A value that the user can set.
  leaf,
  /// Operand `a` under a name of its own.
  named,
  add,
  subtract,
  multiply,
  divide,
  power,
  min,
  exp,
  log,
  negate,
  /// a / (1 − (1 + a)^−b), as one operation because written out it is 0/0 at a = 0 and loses digits near it.
  capital_recovery,
};

struct Node {
  double value = 0;
  NodeId a = no_node;
  NodeId b = no_node;
  /// Which term describes a leaf or a named node.
  std::int32_t term = -1;
  Op op = Op::constant;
};

struct Value;

/// What people are told about a leaf or a named node.
struct Term {
  enum class Role : unsigned char { given, intermediate, cost, sum_of_items };

  std::string_view key;
  /// Text after an underscore is a subscript.
  std::string_view symbol;
  /// Plain `USD` in it stands for dollars of `year`.
  std::string_view unit;
  std::string_view label;
  Role role = Role::intermediate;
  int year = 0;
  /// The item that it belongs to, or -1 for the plant.
  int item = -1;
  NodeId node = no_node;
  const Value* value = nullptr;
};

double apply(Op op, double a, double b);

/// Every expression of one plant. A node is evaluated as it is added, and its operands always come before it.
class Graph {
 public:
  NodeId number(double value, Op op = Op::constant);
  NodeId operation(Op op, NodeId a, NodeId b = no_node);
  NodeId leaf(const Term& term, double value);
  NodeId named(const Term& term, NodeId operand);

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[id]; }
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] const Term& term_of(NodeId id) const { return terms_[nodes_[id].term]; }

  /// Extends `marked` to every node that a marked one is computed from.
  void mark_operands(std::vector<char>& marked) const;

  /// Terms added from now on belong to this item.
  void begin_item(int item) { item_ = item; }

 private:
  NodeId describe(NodeId id, Term term);

  std::vector<Node> nodes_;
  std::vector<Term> terms_;
  int item_ = -1;
};

}  // namespace aquacost
