#pragma once

#include <cmath>
#include <cstdint>
#include <deque>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "units/currency.hpp"

namespace aquacost {

using NodeId = std::int32_t;
inline constexpr NodeId no_node = -1;

enum class Op : unsigned char {
  constant,
  /// A number that only changes a unit. Equations in symbols leave it out.
  unit_factor,
  /// A number with its unit, as a formula has it.
  quantity,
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
  max,
  sqrt,
  /// Forgives rounding error, so that 10 MGD / 5 MGD is 2 in whatever units it was worked out.
  ceil,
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
  /// Which term describes a leaf or a named node, or which text a quantity.
  std::int32_t term = -1;
  Op op = Op::constant;
};

struct Value;

/// `years` holds the financing's table.
enum class Section : unsigned char { costs, variables, streams, years };

/// What a term belongs to.
struct Owner {
  /// -1 for the plant.
  int item = -1;
  Section section = Section::costs;
};

/// What people are told about a leaf or a named node.
struct Term {
  enum class Role : unsigned char { given, worked_out, intermediate, cost, sum_of_items };

  std::string_view key;
  /// Text after an underscore is a subscript, unless it is `verbatim`.
  std::string_view symbol;
  /// Plain `USD` in it stands for `money`.
  std::string_view unit;
  std::string_view label;
  Role role = Role::intermediate;
  bool verbatim = false;
  Section section = Section::costs;
  Money money{};
  /// The item that it belongs to, or -1 for the plant.
  int item = -1;
  NodeId node = no_node;
  /// The field's value that it stands for: as a leaf, or worked out from a formula or a stream.
  const Value* value = nullptr;

  [[nodiscard]] bool is_leaf() const { return role == Role::given; }
};

inline bool is_in_costs_of(const Term& term, int item) { return term.section == Section::costs && term.item == item; }
inline bool is_intermediate_of(const Term& term, int item) {
  return term.role == Term::Role::intermediate && is_in_costs_of(term, item);
}

/// How far below a whole number's next `ceil` forgives, as a fraction.
inline constexpr double ceil_slack = 1e-12;

inline double rounded_up(double x) { return std::ceil(x - std::abs(x) * ceil_slack) + 0.0; }

double apply(Op op, double a, double b);

/// Every expression of one plant. A node is evaluated as it is added, and its operands always come before it.
class Graph {
 public:
  NodeId number(double value, Op op = Op::constant);
  NodeId quantity(double value, std::string text);
  NodeId operation(Op op, NodeId a, NodeId b = no_node);
  NodeId leaf(const Term& term, double value);
  NodeId named(const Term& term, NodeId operand);

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[id]; }
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] const Term& term_of(NodeId id) const { return terms_[nodes_[id].term]; }

  [[nodiscard]] std::string_view text_of(NodeId id) const { return texts_[nodes_[id].term]; }

  /// Keeps text for as long as the graph, for terms and guards to point to.
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }
  /// Makes a node NaN, and with it every node that is computed from it.
  void spoil(NodeId id);
  void reserve(std::size_t nodes, std::size_t terms);

  /// Extends `marked` to every node that a marked one is computed from.
  void mark_operands(std::vector<char>& marked) const;

  /// Of the terms added from now on.
  Owner owner;

 private:
  NodeId describe(NodeId id, Term term);

  std::vector<Node> nodes_;
  std::vector<Term> terms_;
  std::deque<std::string> texts_;
};

/// Sets the owner of new terms while it lives.
class Owning {
 public:
  Owning(Graph& graph, Owner owner) : graph_(graph), before_(graph.owner) { graph.owner = owner; }
  Owning(const Owning&) = delete;
  Owning& operator=(const Owning&) = delete;
  ~Owning() { graph_.owner = before_; }

 private:
  Graph& graph_;
  Owner before_;
};

}  // namespace aquacost
