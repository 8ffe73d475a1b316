#include "costing/warnings.hpp"

#include <algorithm>

#include "costing/checks/checks.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// The nodes that the product flow, a consumable or a quote of the user's is worked out from. A byproduct among them
/// is the product itself, or has its hauling or disposal priced.
std::vector<char> accounted_for(const Model& model) {
  return checks::named_in_formulas(model, [&model](const Term& term) {
    const bool is_custom =
        term.item >= 0 && term.section == Section::costs && model.plant.equipment[term.item].method->is_quote;
    return term.key == "rate" || term.key == "product_flow" || is_custom;
  });
}

struct Haul {
  double flow = 0;
  double solids = 0;

  void add(const Haul& other) { flow += other.flow, solids += other.solids; }
};

Haul load_of(const Water& water, int tss, double share) {
  const double flow = value_or_zero(water.flow) * share;
  return {flow, tss >= 0 && flow > 0 ? flow * value_or_zero(water.concentrations[tss]) : 0};
}

std::string percent(double share) { return concat({readable(100 * share, 2), "%"}); }

void warn_of_byproducts(Model& model, const Haul& fed) {
  const Plant& plant = model.plant;
  const int tss = plant.solute_named("tss");
  const std::vector<char> accounted = accounted_for(model);
  std::vector<std::pair<StreamId, Haul>> leaving;
  Haul total;
  for (std::size_t at = 0; at < plant.streams.size(); ++at) {
    const Water& water = model.balance().streams[at];
    if (plant.streams[at].port != Stream::Port::byproduct || !water.flow.exists() || accounted[water.flow.node] != 0)
      continue;
    leaving.emplace_back(static_cast<StreamId>(at), load_of(water, tss, leaving_share(water)));
    total.add(leaving.back().second);
  }
  const auto exceeds = [&fed](const Haul& load, double part) {
    return load.flow > 0.01 * part * fed.flow || load.solids > 0.1 * part * fed.solids;
  };
  if (!exceeds(total, 1)) return;
  // Leaves out those that between them make up a tenth of either threshold at most.
  const double negligible = 0.1 / static_cast<double>(leaving.size());
  std::string list;
  for (const auto& [stream, load] : leaving) {
    if (!exceeds(load, negligible)) continue;
    const Stream& it = plant.streams[stream];
    list += concat({list.empty() ? "" : ", ", plant.equipment[it.source].name, " (",
                    model.calculation.shown_flow(load.flow), ")"});
  }
  model.calculation.warn(
      Code::not_included, "equipment",
      {"Disposal is not included for the byproduct of ", list, ". That is ", percent(total.flow / fed.flow),
       " of the feed's flow",
       total.solids > 0 ? concat({" and ", percent(total.solids / fed.solids), " of its solids"}) : "",
       ". Send it to a disposal item, or price its hauling as a consumable."},
      {{"topic", "Disposal"}});
}

}  // namespace

void warn_of_unused_values(const Model& model, ItemModel& item) {
  for (std::size_t at = item.first_term; item.accounts && at < item.end_term; ++at) {
    const Term& term = model.graph().terms()[at];
    if (term.value == nullptr || !term.value->given || term.item != model.position_of(item) || model.uses(term.node))
      continue;
    // Other inputs may be required, and yet count only with some choices.
    const Field& field = *term.value->field;
    if (field.is_parameter || field.need == Field::Need::alternative)
      item.warnings.push_back(
          {Code::unused, term.value->path, concat({term.label, " is set, but has no effect with these inputs."})});
    else if (term.key == "recovery" && !item.item->connection)
      item.warnings.push_back(
          {Code::unused, term.value->path, "The recovery has no effect, because the item is on no stream."});
    else if (term.key == "peak_factor")
      item.warnings.push_back(
          {Code::unused, term.value->path,
           item.item->connection
               ? "The peak factor has no effect: nothing of this item is sized from its flow_in."
               : "The peak factor has no effect, because the item is on no stream. Give its inputs at the peak."});
    else if (term.key == "run_time" && !follows_run_time(*item.item))
      item.warnings.push_back(
          {Code::unused, term.value->path, "The run time has no effect: the item is sized for a whole day's inflow."});
    else if (term.key == "run_time")
      item.warnings.push_back({Code::unused, term.value->path,
                               "The run time has no effect: the item has no power or running cost of its method's, and "
                               "a consumable's rate is a calendar average."});
  }
}

void warn_of_unused_basis(Model& model, bool has_escalated) {
  for (std::size_t at = 0; at < model.variables.size(); ++at) {
    const Value& value = model.plant.variables[at];
    if (!model.uses(model.variables[at].node))
      model.calculation.warn(Code::unused, value.path, {"No formula uses the variable ", value.symbol(), "."});
  }
  if (const Value* rate = find_value(model.plant.budget, "escalation"); rate != nullptr && !has_escalated) {
    model.calculation.warn(Code::unused, rate->path,
                           {"The escalation has no effect: it only carries the cost index past ",
                            std::to_string(CostIndex::last_year), ", to a year that has none."});
  }
}

void warn_of_negative_electricity(Model& model) {
  const Expr& power = model.totals.figures[Figure::electricity_consumption];
  if (!model.calculation.breaks({power.node, not_negative, Code::negative_electricity, "equipment", {}})) return;
  model.calculation.warn(Code::negative_electricity, "equipment",
                         {"The plant recovers ", rounded(-power.value(), "kW"),
                          " more than it uses, and the surplus is credited at the full electricity price. Check that "
                          "every pump is listed."});
}

void warn_of_streams(Model& model) {
  const Plant& plant = model.plant;
  if (plant.feeds.empty() || !model.calculation.enforce) return;
  Haul fed;
  for (std::size_t at = 0; at < plant.feeds.size(); ++at)
    fed.add(load_of(model.balance().streams[at], plant.solute_named("tss"), 1));
  warn_of_byproducts(model, fed);
}

}  // namespace aquacost
