#include <algorithm>
#include <set>

#include "costing/checks/checks.hpp"
#include "formulas/names.hpp"
#include "graph/print.hpp"
#include "text/text.hpp"

namespace aquacost::checks {
namespace {

bool is_in_balance(const Graph& graph, NodeId id) {
  return (graph[id].op == Op::named || graph[id].op == Op::leaf) && graph.term_of(id).section == Section::streams;
}

/// The variables that are simply the flow of a feed, or what it delivers.
std::vector<NodeId> plant_flows(const Model& model) {
  const Graph& graph = model.graph();
  std::vector<NodeId> found;
  const std::vector<Feed>& feeds = model.plant.feeds;
  for (const Term& term : graph.terms()) {
    if (term.role != Term::Role::worked_out ||
        std::none_of(feeds.begin(), feeds.end(), [&term](const Feed& feed) { return term.value == &feed.flow; }))
      continue;
    for (NodeId id = term.node; id != no_node; id = graph[id].a) {
      const Node& node = graph[id];
      if ((node.op == Op::leaf || node.op == Op::named) && graph.term_of(id).section == Section::variables)
        found.push_back(id);
      if (node.op != Op::named && (node.op != Op::multiply || graph[node.b].op != Op::unit_factor)) break;
    }
  }
  return found;
}

/// For each node, the power of these that it grows by. With flows, that is 1 for an area, and 0 for a ratio of flows.
std::vector<float> growth_with(const Graph& graph, const std::vector<NodeId>& causes) {
  std::vector<float> powers(static_cast<std::size_t>(graph.size()));
  for (const NodeId id : causes) powers[id] = 1;
  for (NodeId id = 0; id < graph.size(); ++id) {
    const Node& node = graph[id];
    if (node.a == no_node || powers[id] != 0 || is_in_balance(graph, id)) continue;
    const float a = powers[node.a];
    const float b = node.b == no_node ? a : powers[node.b];
    switch (node.op) {
      case Op::multiply: powers[id] = a + b; break;
      case Op::divide: powers[id] = a - b; break;
      case Op::power: powers[id] = a * static_cast<float>(graph[node.b].value); break;
      case Op::sqrt: powers[id] = a / 2; break;
      case Op::exp:
      case Op::log: break;
      default: powers[id] = std::max(a, b);
    }
  }
  return powers;
}

/// Whether machines that share a duty each have a part of it. They all have the whole of a head, a time or a price.
bool is_shared(const Term& term) {
  const Field& field = *term.value->field;
  if (term.key == "rate" || field.any_unit) return true;
  const Dimension& d = known_unit(field.unit).dimension;
  if (d == Dimension{}) return field.bounds.whole && term.key != "count" && term.key != "standby";
  return !field.is_parameter && term.key != "price" && std::string_view(field.meaning) != "head" && d.length >= 0 &&
         d.time <= 0 && d.temperature == 0 && d != Dimension{.length = 1, .time = -1};
}

/// All that one formula rests on, down to the streams.
class Operands {
 public:
  Operands(const Graph& graph, NodeId formula) : graph_(graph) {
    for (std::vector<std::pair<NodeId, bool>> waiting{{graph[formula].a, false}}; !waiting.empty();) {
      const auto [id, divides] = waiting.back();
      waiting.pop_back();
      if (id == no_node || !found_.emplace(id, divides).second || is_in_balance(graph, id)) continue;
      waiting.emplace_back(graph[id].a, divides);
      waiting.emplace_back(graph[id].b, divides != (graph[id].op == Op::divide));
    }
  }

  [[nodiscard]] bool has(NodeId id) const { return found_.contains({id, false}) || found_.contains({id, true}); }
  [[nodiscard]] bool has(const Expr& x) const { return has(x.node); }

  /// The same water as any of these, under whatever name.
  [[nodiscard]] bool has_flow(const Model& model, const std::vector<StreamId>& streams) const {
    return std::any_of(streams.begin(), streams.end(), [&](StreamId stream) {
      const Expr flow = stream == no_stream ? Expr{} : model.balance().streams[stream].flow;
      return flow.exists() &&
             any([&](NodeId id, bool) { return is_in_balance(graph_, id) && is_near(graph_[id].value, flow.value()); });
    });
  }

  /// Whether the user has divided by this number, or so many hours, or multiplied by its inverse.
  [[nodiscard]] bool divides_by(double number) const {
    return any([&](NodeId id, bool divides) {
      const auto unit = unit_at(graph_, id);
      if (!unit || (!unit->is_number() && unit->dimension != Dimension{.time = 1})) return false;
      const double value = graph_[id].value * unit->scale / (unit->is_number() ? 1 : known_unit("hr").scale);
      return is_near(divides ? value : 1 / value, number);
    });
  }

  /// The same for a run time, which may be written as hours of the day.
  [[nodiscard]] bool allows_for(const Expr& run_time, double power) const {
    return divides_by(std::pow(run_time.value(), power)) || divides_by(std::pow(24 * run_time.value(), power));
  }

 private:
  static bool is_near(double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(b); }

  [[nodiscard]] bool any(const std::function<bool(NodeId, bool)>& test) const {
    return std::any_of(found_.begin(), found_.end(), [&test](const auto& it) { return test(it.first, it.second); });
  }

  const Graph& graph_;
  std::set<std::pair<NodeId, bool>> found_;
};

void check_count(Model& model, const Item& item, const Value& size, const Operands& operands) {
  const Expr count = model.entered(item.count);
  const bool may_grow = item.count.is_formula || item.count.spread;
  if (operands.has(count) || (count.value() != 1 && operands.divides_by(count.value()))) return;
  // A count that is a variable, which the formula has too.
  const std::vector<NodeId> named =
      item.count.is_formula ? terms_in(model.graph(), model.graph()[count.node].a) : std::vector<NodeId>{};
  if (named.size() == 1 && model.graph()[named[0]].value == count.value() && operands.has(named[0])) return;
  const std::string summary =
      concat({size.label(), " is for one unit, but its formula gives each unit the whole stream"});
  const auto message = [&] { return concat({summary, ". Divide by count, or write flow_in for one unit's flow."}); };
  if (may_grow)
    warn(model, {Code::implausible, size.path, message()});
  else
    warn_outside(model, {.x = count, .bounds = {.high = 1}, .path = size.path, .summary = summary}, message);
}

void check_divided_twice(Model& model, const Item& item, const Term& size) {
  const auto names = words_in(size.value->text).names;
  const auto is_named = [&names](const char* name) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  if (!is_named("flow_in") || !is_named("count")) return;
  const Expr count = model.entered(item.count);
  if (growth_with(model.graph(), {count.node})[size.node] > -1.5F) return;
  const std::string summary = concat({size.label, " is divided by the count twice"});
  warn_outside(model, {.x = count, .bounds = {.high = 1}, .path = size.value->path, .summary = summary}, [&] {
    return concat({summary, ": flow_in is already one unit's flow."});
  });
}

/// A machine is sized for its flow while it runs, and at its peak. A consumable is an average over day and night.
void check_design_flow(Model& model, const Item& item, const Term& size, const Operands& operands) {
  for (const Value& factor : item.extras) {
    const std::string_view key = factor.field->key;
    // A yearly amount is an average too.
    if ((key != "run_time" && key != "peak_factor") || (size.unit.ends_with("/yr") && size.key != "rate")) continue;
    const Expr x = model.entered(factor);
    const bool is_average = size.key == "rate";
    const double power = is_average ? -1 : 1;
    if (operands.has(x) != is_average ||
        (key == "run_time" ? operands.allows_for(x, power) : operands.divides_by(std::pow(x.value(), -power))))
      continue;
    const std::string summary = concat({size.label,
                                        is_average ? " is an average over day and night, but flow_in allows for the "
                                                   : " follows the stream's daily average, and leaves out the ",
                                        lower_first(factor.label())});
    return warn_outside(
        model, {.x = x, .bounds = {.low = 1 - 1e-9, .high = 1 + 1e-9}, .path = size.value->path, .summary = summary},
        [&] {
          return concat({summary, is_average ? concat({". Write ", item.id, ".inlet.flow / count in its place."})
                                             : ". Write flow_in, which is one unit's design flow."});
        });
  }
}

}  // namespace

void check_sizing(Model& model) {
  const std::vector<NodeId> variables = plant_flows(model);
  std::vector<NodeId> flows = variables;
  for (const Water& water : model.balance().streams) {
    if (water.flow.exists()) flows.push_back(water.flow.node);
  }
  const std::vector<float> growth = growth_with(model.graph(), flows);
  // Guards add nodes, but no terms.
  for (const Term& term : model.graph().terms()) {
    if (term.role != Term::Role::worked_out || !term.value->is_formula || term.item < 0 || !is_shared(term)) continue;
    const Item& item = model.plant.equipment[term.item];
    if (!item.connection) continue;
    check_divided_twice(model, item, term);
    if (growth[term.node] < 0.01F && term.key != "rate" && item.extras.empty()) continue;
    const Connection& own = *item.connection;
    std::vector<StreamId> streams{own.inlet, own.treated, own.byproduct};
    for (const Inflow& inflow : own.from) streams.push_back(inflow.stream);
    const Operands operands(model.graph(), term.node);
    const bool has_stream = operands.has_flow(model, streams);
    if (!has_stream && std::none_of(variables.begin(), variables.end(), [&](NodeId id) { return operands.has(id); }))
      continue;
    if (growth[term.node] >= 0.01F) check_count(model, item, *term.value, operands);
    if (has_stream && follows_run_time(item) && (growth[term.node] >= 0.01F || operands.has(model.entered(item.count))))
      check_design_flow(model, item, term, operands);
  }
}

}  // namespace aquacost::checks
