#include <algorithm>
#include <queue>
#include <utility>

#include "analysis/analysis.hpp"
#include "document/fields.hpp"

namespace aquacost {
namespace {

constexpr double default_swing = 0.2;
/// The 95th percentile of the standard normal distribution.
constexpr double z95 = 1.6448536269514722;

/// Evaluates the graph with one leaf changed, visiting only the nodes that depend on it.
class WhatIf {
 public:
  WhatIf(const Model& model, NodeId output) : graph_(model.graph()), output_(output) {
    const auto size = static_cast<std::size_t>(graph_.size());
    std::vector<char> needed(size);
    needed[output] = 1;
    allowed_.assign(size, {-infinity, infinity});
    for (const Guard& guard : model.calculation.guards) {
      // One that is undefined as the plant stands, as for a stream that is empty, has nothing to say.
      if (!guard.refuses() || std::isnan(graph_[guard.node].value)) continue;
      auto& [least, greatest] = allowed_[guard.node];
      least = std::max(least, guard.bounds.least());
      greatest = std::min(greatest, guard.bounds.greatest());
      needed[guard.node] = 1;
    }
    graph_.mark_operands(needed);
    first_reader_.assign(size, -1);
    next_reader_.assign(2 * size, -1);
    values_.resize(size);
    for (NodeId id = 0; id < graph_.size(); ++id) {
      values_[id] = graph_[id].value;
      int edge = 2 * id;
      for (const NodeId operand : {graph_[id].a, graph_[id].b}) {
        if (needed[id] != 0 && operand != no_node) next_reader_[edge] = std::exchange(first_reader_[operand], edge);
        ++edge;
      }
    }
  }

  /// NaN if the plant is then refused.
  double output_with(NodeId leaf, double value) {
    std::priority_queue<NodeId, std::vector<NodeId>, std::greater<>> pending;
    std::vector<NodeId> changed;
    bool refused = false;
    for (pending.push(leaf); !pending.empty();) {
      const NodeId id = pending.top();
      pending.pop();
      if (!changed.empty() && changed.back() == id) continue;
      changed.push_back(id);
      const Node& node = graph_[id];
      values_[id] = id == leaf ? value : apply(node.op, values_[node.a], node.b == no_node ? 0 : values_[node.b]);
      refused = refused || (allowed_[id].first > -infinity &&
                            !(values_[id] >= allowed_[id].first && values_[id] <= allowed_[id].second));
      for (int edge = first_reader_[id]; edge >= 0; edge = next_reader_[edge]) pending.push(edge / 2);
    }
    const double result = values_[output_];
    for (const NodeId id : changed) values_[id] = graph_[id].value;
    return refused || !std::isfinite(result) ? NAN : result;
  }

 private:
  const Graph& graph_;
  NodeId output_;
  /// The least and greatest value of each node; infinite for one that has no guard.
  std::vector<std::pair<double, double>> allowed_;
  /// Linked lists of the edges that leave each node. Edge 2n is node n's first operand, and 2n + 1 its second.
  std::vector<int> first_reader_;
  std::vector<int> next_reader_;
  std::vector<double> values_;
};

std::pair<double, double> range_of(const Value& value) {
  const double centre = value.number;
  if (!value.spread) return {centre - default_swing * std::abs(centre), centre + default_swing * std::abs(centre)};
  const Spread& spread = *value.spread;
  if (spread.is_bounded()) return {spread.min, spread.max};
  if (spread.distribution == Distribution::normal) return {centre - z95 * spread.sd, centre + z95 * spread.sd};
  const double variance = std::log1p(spread.sd / centre * (spread.sd / centre));
  const double reach = z95 * std::sqrt(variance);
  return {centre * std::exp(-variance / 2 - reach), centre * std::exp(-variance / 2 + reach)};
}

struct End {
  double input;
  double output;
  bool limited;
};

/// The output at `wanted`, or as near to it as the bounds and the curves allow.
End reach(WhatIf& what_if, const Term& leaf, double wanted) {
  const Bounds& bounds = leaf.value->field->bounds;
  const double centre = leaf.value->number;
  const auto whole = [&](double x) { return bounds.whole ? centre + std::trunc(x - centre) : x; };
  double input = wanted;
  // Costs can grow without limit towards a bound that is itself excluded, so stop half way to it.
  if (input < bounds.least()) input = bounds.low_open ? (centre + bounds.low) / 2 : bounds.least();
  if (input > bounds.greatest()) input = bounds.high_open ? (centre + bounds.high) / 2 : bounds.greatest();
  End end{whole(input), what_if.output_with(leaf.node, whole(input)), input != wanted};
  if (!std::isnan(end.output)) return end;
  double allowed = centre;
  for (int halving = 0; halving < 40; ++halving) {
    const double middle = allowed / 2 + input / 2;
    (std::isnan(what_if.output_with(leaf.node, whole(middle))) ? input : allowed) = middle;
  }
  return {whole(allowed), what_if.output_with(leaf.node, whole(allowed)), true};
}

struct Bar {
  const Term* leaf;
  End low, high;
};

}  // namespace

void sensitivity(Request& request) {
  const Model model(request.plant, std::move(request.problems));
  request.problems = model.problems();
  request.allow_options({"output"});
  if (!model.problems().empty()) return;
  const NodeId output = find_output(request, model, request.text_option("output", default_output(model)), "output");
  if (!request.problems.empty()) return;

  const double base = model.graph()[output].value;
  if (!std::isfinite(base))
    return request.report(Code::out_of_bounds, "output", {overflow_message(model, {{}, {output}}), "."});
  WhatIf what_if(model, output);
  std::vector<Bar> bars;
  std::vector<double> swings;
  for (const Term& term : model.graph().terms()) {
    if (!term.is_leaf() || !model.uses(term.node)) continue;
    // Counts and published index values are known, unless the user says otherwise.
    const Field* field = term.value->field;
    if (!term.value->spread && (field->bounds.whole || field == &common_fields().cost_index)) continue;
    const auto [low, high] = range_of(*term.value);
    const Bar bar{&term, reach(what_if, term, low), reach(what_if, term, high)};
    const double swing = std::abs(bar.high.output - bar.low.output);
    if (!(swing > 1e-14 * std::abs(base))) continue;
    bars.push_back(bar);
    swings.push_back(swing);
  }

  JsonWriter& json = request.json.array("value");
  for (const int at : largest_first(swings)) {
    const Bar& bar = bars[at];
    write_leaf(json.object(), model, *bar.leaf);
    json.number("low", bar.low.output).number("high", bar.high.output).number("base", base).number("swing", swings[at]);
    json.number("value", bar.leaf->value->number)
        .number("low_value", bar.low.input)
        .number("high_value", bar.high.input);
    json.flag("own_range", bar.leaf->value->spread.has_value())
        .flag("fitted", bar.leaf->value->field->fitted)
        .flag("limited", bar.low.limited || bar.high.limited)
        .end();
  }
  json.end();
}

}  // namespace aquacost
