#include "graph/graph.hpp"

#include <cmath>

namespace aquacost {

double apply(Op op, double a, double b) {
  switch (op) {
    case Op::add: return a + b;
    case Op::subtract: return a - b;
    case Op::multiply: return a * b;
    case Op::divide: return a / b;
    // NaN marks a value that could not be read, and must reach every figure that rests on it.
    case Op::power: return std::isnan(a + b) ? NAN : std::pow(a, b);
    case Op::min: return std::isnan(a) || a < b ? a : b;
    case Op::exp: return std::exp(a);
    case Op::log: return std::log(a);
    case Op::negate: return -a;
    case Op::capital_recovery: return a == 0 ? 1 / b : a / -std::expm1(-b * std::log1p(a));
    default: return a;
  }
}

NodeId Graph::number(double value, Op op) {
  nodes_.push_back({.value = value, .op = op});
  return size() - 1;
}

NodeId Graph::operation(Op op, NodeId a, NodeId b) {
  const double value = apply(op, (*this)[a].value, b == no_node ? 0 : (*this)[b].value);
  nodes_.push_back({.value = value, .a = a, .b = b, .op = op});
  return size() - 1;
}

NodeId Graph::leaf(const Term& term, double value) { return describe(number(value, Op::leaf), term); }

NodeId Graph::named(const Term& term, NodeId operand) { return describe(operation(Op::named, operand), term); }

void Graph::mark_operands(std::vector<char>& marked) const {
  for (NodeId id = size() - 1; id >= 0; --id) {
    if (marked[id] == 0) continue;
    for (const NodeId operand : {nodes_[id].a, nodes_[id].b}) {
      if (operand != no_node) marked[operand] = 1;
    }
  }
}

NodeId Graph::describe(NodeId id, Term term) {
  nodes_.back().term = static_cast<std::int32_t>(terms_.size());
  term.node = id;
  if (term.role != Term::Role::given) term.item = item_;
  terms_.push_back(term);
  return id;
}

}  // namespace aquacost
