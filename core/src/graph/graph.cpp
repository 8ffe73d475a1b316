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
    case Op::max: return std::isnan(a) || a > b ? a : b;
    case Op::sqrt: return std::sqrt(a);
    case Op::ceil: return rounded_up(a);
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

NodeId Graph::quantity(double value, std::string text) {
  nodes_.push_back({.value = value, .term = static_cast<std::int32_t>(texts_.size()), .op = Op::quantity});
  keep(std::move(text));
  return size() - 1;
}

NodeId Graph::operation(Op op, NodeId a, NodeId b) {
  const double value = apply(op, (*this)[a].value, b == no_node ? 0 : (*this)[b].value);
  nodes_.push_back({.value = value, .a = a, .b = b, .op = op});
  return size() - 1;
}

NodeId Graph::leaf(const Term& term, double value) { return describe(number(value, Op::leaf), term); }

NodeId Graph::named(const Term& term, NodeId operand) { return describe(operation(Op::named, operand), term); }

void Graph::spoil(NodeId id) {
  nodes_[id].value = NAN;
  const auto spoilt = [this](NodeId operand) { return operand != no_node && std::isnan(nodes_[operand].value); };
  for (++id; id < size(); ++id) {
    if (spoilt(nodes_[id].a) || spoilt(nodes_[id].b)) nodes_[id].value = NAN;
  }
}

void Graph::reserve(std::size_t nodes, std::size_t terms) {
  nodes_.reserve(nodes);
  terms_.reserve(terms);
}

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
  term.section = owner.section;
  if (term.value == nullptr) term.item = owner.item;
  terms_.push_back(term);
  return id;
}

}  // namespace aquacost
