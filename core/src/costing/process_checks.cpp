#include "costing/process_checks.hpp"

#include <algorithm>

#include "formulas/names.hpp"
#include "streams/network.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Thicker than this is a sludge, in mg/L.
constexpr double thickest_sewage = 3'000;

/// By item, whether a feed reaches it by treated outlets alone.
std::vector<char> main_line(const Model& model) {
  std::vector<char> reached(model.items.size());
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    for (const Link& link : model.balance().links) {
      const int source = source_item(model.plant, link.stream);
      if (reached[link.item] != 0 ||
          (source >= 0 && (reached[source] == 0 || model.plant.streams[link.stream].port != Stream::Port::treated)))
        continue;
      reached[link.item] = 1;
      has_grown = true;
    }
  }
  return reached;
}

void warn_of_settled_bod(Model& model) {
  const std::vector<char> on_main_line = main_line(model);
  const int tss = model.plant.solute_named("tss");
  for (ItemModel& item : model.items) {
    const auto& streams = item.item->connection;
    if (!streams || !streams->bod_follows_solids || on_main_line[model.position_of(item)] == 0 ||
        value_or_zero(model.balance().streams[streams->inlet].concentrations[tss]) > thickest_sewage)
      continue;
    item.warnings.push_back(
        {Code::assumed, member_path(item.item->path, "removal.bod"),
         concat({item.item->name,
                 " is taken to remove as much of the BOD as of the solids, which holds for sludge but "
                 "is too much for sewage. Give its removal of BOD: 30% is usual for a primary clarifier."})});
  }
}

/// On a stream, the checks of sizing see to this.
void warn_of_rates_at_design_flow(const Model& model, ItemModel& item) {
  const Item& it = *item.item;
  if (it.connection || find_value(it.extras, "run_time") == nullptr || model.plant.names.contains("flow_in")) return;
  for (const Consumable& consumable : it.consumables) {
    const auto names = words_in(consumable.rate.is_formula ? std::string_view(consumable.rate.text) : "").names;
    if (std::find(names.begin(), names.end(), "flow_in") == names.end()) continue;
    item.warnings.push_back(
        {Code::assumed, consumable.rate.path,
         concat({"The rate of ", consumable.name,
                 " is an average over day and night, but flow_in is the flow at the peak or while the "
                 "machine runs, so the cost may be too high."})});
  }
}

}  // namespace

void warn_of_process_assumptions(Model& model) {
  if (model.plant.has_biology) warn_of_settled_bod(model);
  for (ItemModel& item : model.items) warn_of_rates_at_design_flow(model, item);
}

}  // namespace aquacost
