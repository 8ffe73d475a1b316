#include "costing/checks/checks.hpp"
#include <utility>

namespace aquacost::checks {

void run(Model& model) {
  if (!model.plant.streams.empty()) {
    check_streams(model);
    check_shares(model);
    check_sizing(model);
  }
  check_measures(model);
  check_money(model);
}

void warn(Model& model, Problem warning) {
  const int item = item_in(warning.path);
  (item >= 0 ? model.items[item].warnings : model.calculation.warnings).push_back(std::move(warning));
}

void warn_outside(Model& model, const Doubt& doubt, const std::function<std::string()>& message, Facts facts) {
  Calculation& calculation = model.calculation;
  Graph& graph = calculation.sheet.graph;
  const Owning owning(graph, {item_in(doubt.path)});
  Problems earlier = std::exchange(calculation.warnings, {});
  calculation.warn_outside({.node = doubt.x.node,
                            .bounds = doubt.bounds,
                            .code = doubt.code,
                            .path = graph.keep(doubt.path),
                            .label = graph.keep(doubt.summary),
                            .label_is_message = true},
                           message, std::move(facts));
  for (Problem& warning : std::exchange(calculation.warnings, std::move(earlier))) warn(model, std::move(warning));
}

std::optional<Unit> unit_at(const Graph& graph, NodeId id) {
  Fault fault{.wants_hint = false};
  const Op op = graph[id].op;
  if (op == Op::constant) return Unit{};
  if (op == Op::leaf || op == Op::named) return parse_unit(graph.term_of(id).unit, fault);
  const auto reading = op == Op::quantity ? read_quantity(graph.text_of(id), DecimalMark::point, fault) : std::nullopt;
  return reading ? parse_unit(reading->unit, fault) : std::nullopt;
}

std::vector<char> named_in_formulas(const Model& model, const std::function<bool(const Term&)>& counts) {
  const Graph& graph = model.graph();
  std::vector<char> marked(static_cast<std::size_t>(graph.size()));
  for (const Term& term : graph.terms()) {
    if (term.role == Term::Role::worked_out && term.value->is_formula && counts(term)) marked[term.node] = 1;
  }
  for (NodeId id = graph.size() - 1; id >= 0; --id) {
    const Node& node = graph[id];
    // In the balance, a recycle rests on every stream of its loop.
    if (marked[id] == 0 || (node.op == Op::named && graph.term_of(id).section == Section::streams)) continue;
    for (const NodeId operand : {node.a, node.b}) {
      if (operand != no_node) marked[operand] = 1;
    }
  }
  return marked;
}

}  // namespace aquacost::checks
