#include "costing/pressure.hpp"

#include <algorithm>

#include "graph/parts.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Each pass follows the lines round one more recycle. Fewer passes can only overstate a pressure, and so miss a
/// warning.
constexpr int most_passes = 3;
const Head unlimited{.is_unlimited = true};

const std::vector<Inflow>& lines_into(const Item& item) {
  return item.connection->from;  // NOLINT(bugprone-unchecked-optional-access): it is a stream's source.
}

}  // namespace

bool Pressures::carries_pressure(StreamId stream) const {
  const Stream& it = model_.plant.streams[stream];
  if (it.port == Stream::Port::feed) return false;
  const Pressure pressure = model_.plant.equipment[it.source].method->pressure;
  return pressure != Pressure::open_air && (pressure != Pressure::permeating || it.port == Stream::Port::byproduct);
}

void Pressures::visit(int item) {
  loops_ += visits_[item] == Visit::open ? 1 : 0;
  if (visits_[item] != Visit::unseen) return;
  visits_[item] = Visit::open;
  for (const Inflow& line : lines_into(model_.plant.equipment[item])) {
    if (carries_pressure(line.stream)) visit(model_.plant.streams[line.stream].source);
  }
  visits_[item] = Visit::done;
  order_.push_back(item);
}

Head Pressures::rise_across(int item) {
  const ItemModel& model = model_.items[item];
  const Pressure pressure = model.item->method->pressure;
  if (pressure != Pressure::pumping) return {.is_unlimited = pressure == Pressure::unstated};
  const MachineCosts& machine = model.machine;
  if (machine.hydraulics.rise.exists()) return {converted(machine.hydraulics.rise, known_unit("bar"))};
  if (!machine.power.exists() || !model.accounts || !model.item->connection) return unlimited;
  // No pump puts more work into its water than it draws.
  const Expr& flow = model_.balance().streams[model.item->connection->inlet].flow;
  return {converted(model.accounts->figures[Figure::electricity_consumption] / flow, known_unit("bar"))};
}

Head Pressures::leaving(StreamId stream) {
  if (!carries_pressure(stream)) return {};
  const int source = model_.plant.streams[stream].source;
  if (inlets_[source].is_unlimited) return unlimited;
  const Head rise = rise_across(source);
  return rise.is_unlimited ? unlimited : Head{inlets_[source].pumped + rise.pumped};
}

Head Pressures::weakest_line(int item) {
  const Item& it = model_.plant.equipment[item];
  Head weakest = unlimited;
  for (const Inflow& line : lines_into(it)) {
    // A shut line stays shut, unless an analysis may open it.
    if (line.fraction && line.fraction->number == 0 && !line.fraction->spread && model_.calculation.enforce) continue;
    const Head head = leaving(line.stream);
    if (head.is_unlimited) continue;
    if (!head.pumped.exists()) return head;
    weakest = {weakest.is_unlimited ? head.pumped : min(within_room(weakest.pumped), head.pumped)};
  }
  Graph& graph = model_.calculation.sheet.graph;
  if (weakest.is_unlimited ||
      (graph[weakest.pumped.node].op == Op::named && graph.term_of(weakest.pumped.node).key == "pressure"))
    return weakest;
  const Owning owning(graph, {.section = Section::streams});
  return {named({.key = "pressure",
                 .symbol = graph.keep(concat({"pressure(", it.id, ".inlet)"})),
                 .label = graph.keep(concat({"Most pressure that the pumps give ", it.name})),
                 .verbatim = true},
                "bar", weakest.pumped)};
}

Head Pressures::into(int item) {
  if (visits_.empty()) {
    visits_.assign(model_.items.size(), Visit::unseen);
    inlets_.assign(model_.items.size(), unlimited);
  }
  order_.clear();
  loops_ = 0;
  visit(item);
  // A line that returns to the item itself is no weaker than the item's own inlet.
  for (int pass = 0; pass < std::clamp(loops_, 1, most_passes); ++pass) {
    for (const int upstream : order_) inlets_[upstream] = weakest_line(upstream);
  }
  return inlets_[item];
}

}  // namespace aquacost
