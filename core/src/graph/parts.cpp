#include "graph/parts.hpp"

#include "text/text.hpp"

namespace aquacost {
namespace {

int mentions_at(const Graph& graph, NodeId id) {
  if (id == no_node) return 0;
  const Node& node = graph[id];
  if (node.op <= Op::named) return 1;
  const int operands = mentions_at(graph, node.a) + mentions_at(graph, node.b);
  // A spreadsheet's ceil has its operand twice, and a tolerance.
  return node.op == Op::ceil ? 2 * operands + 1 : operands;
}

}  // namespace

int mentions(const Expr& x) { return x.exists() ? mentions_at(x.sheet->graph, x.node) : 0; }

Expr within_room(const Expr& x, int room) {
  if (mentions(x) <= room) return x;
  Graph& graph = x.sheet->graph;
  const std::string_view name = graph.keep(concat({"part_", std::to_string(graph.terms().size())}));
  return named({.key = name, .symbol = name, .label = "Part of a long formula", .role = Term::Role::cost}, x);
}

}  // namespace aquacost
