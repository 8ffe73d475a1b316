#include "aquacost/estimate.hpp"

#include "costing/model.hpp"

namespace aquacost {
namespace {

Figures values_of(const Accounts& accounts) {
  Figures figures;
  for (const FigureInfo& about : figure_table) {
    const Expr& figure = accounts.figures[about.figure];
    if (figure.exists()) figures[about.figure] = figure.value();
  }
  return figures;
}

}  // namespace

Outcome<Estimate> estimate(std::string_view plant_json) {
  Problems problems;
  const auto document = parse_json(plant_json, problems);
  if (!document) return {{}, std::move(problems)};
  const Model model(*document, std::move(problems));
  if (!model.problems().empty()) return {{}, model.problems()};

  Estimate result{model.plant.money.results.year, {},
                  values_of(model.totals),        model.capital_recovery_factor.value(),
                  model.calculation.warnings,     model.currency()};
  for (const ItemModel& item : model.items) {
    if (item.accounts)
      result.equipment.push_back({item.item->name, std::string(item.item->method->id), values_of(*item.accounts)});
  }
  return {std::move(result), {}};
}

}  // namespace aquacost
