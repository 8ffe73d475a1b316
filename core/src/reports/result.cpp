#include <array>

#include "reports/reports.hpp"

namespace aquacost {
namespace {

double value_or_null(const Expr& figure) { return figure.exists() ? figure.value() : NAN; }

/// The annualized cost, split so that the parts add up to it.
struct CostsByKind {
  double capital = 0, fixed = 0, electricity = 0, steam = 0, chemicals = 0, credits = 0;

  void add(const Accounts& accounts, double capital_recovery_factor) {
    capital += capital_recovery_factor * accounts.figures[Figure::total_capital_cost].value();
    fixed += accounts.figures[Figure::fixed_operating_cost].value();
    for (const CostLine& line : accounts.lines) {
      if (line.kind == CostKind::fixed) continue;
      const double cost = line.cost.value();
      (cost < 0                             ? credits
       : line.kind == CostKind::electricity ? electricity
       : line.kind == CostKind::steam       ? steam
                                            : chemicals) += cost;
    }
  }
};

void write_accounts(JsonWriter& json, const Model& model, const Accounts& accounts, const CostsByKind& kinds) {
  for (const FigureInfo& about : figure_table) json.number(about.key, value_or_null(accounts.figures[about.figure]));
  json.object("annual_costs")
      .number("capital", kinds.capital)
      .number("fixed", kinds.fixed)
      .number("electricity", kinds.electricity);
  json.number("steam", kinds.steam).number("chemicals", kinds.chemicals).number("credits", kinds.credits).end();
  json.object("itemized");
  for (const Expr& part : accounts.itemized) json.number(model.graph().term_of(part.node).key, part.value());
  json.end();
}

void write_item(JsonWriter& json, const Model& model, const ItemModel& item, const Accounts& accounts) {
  json.object().text("name", item.item->name).text("method", item.item->method->id);
  json.number("count", item.item->count.number)
      .number("standby", item.item->standby.number)
      .number("cost_factor", accounts.cost_factor.value());
  CostsByKind kinds;
  kinds.add(accounts, model.capital_recovery_factor.value());
  write_accounts(json, model, accounts, kinds);

  json.object("shares");
  for (const FigureInfo& about : figure_table) {
    json.number(about.key,
                value_or_null(accounts.figures[about.figure]) / value_or_null(model.totals.figures[about.figure]));
  }
  json.end().array("operating_costs");
  for (const CostLine& line : accounts.lines) {
    static constexpr std::array kind_names{"fixed", "electricity", "steam", "chemical", "consumable", "product"};
    json.object()
        .text("key", line.key)
        .text("label", line.label)
        .text("kind", kind_names.at(static_cast<std::size_t>(line.kind)));
    json.number("cost", line.cost.value()).end();
  }
  json.end().object("intermediates");
  for (std::size_t at = item.first_term; at < item.end_term; ++at) {
    const Term& term = model.graph().terms()[at];
    if (term.role != Term::Role::intermediate) continue;
    json.object(term.key).text("label", term.label).number("value", model.graph()[term.node].value);
    json.text("unit", in_money(term.unit, term.money)).end();
  }
  json.end().problems("warnings", item.warnings).end();
}

}  // namespace

void write_result(JsonWriter& json, std::string_view key, const Model& model) {
  if (!model.has_figures()) {
    json.null(key);
    return;
  }
  json.object(key).text("currency", model.currency()).array("equipment");
  CostsByKind kinds;
  for (const ItemModel& item : model.items) {
    if (item.accounts) {
      write_item(json, model, item, *item.accounts);
      kinds.add(*item.accounts, model.capital_recovery_factor.value());
    } else {
      json.null({});
    }
  }
  json.end().object("totals");
  write_accounts(json, model, model.totals, kinds);
  json.number("capital_recovery_factor", model.capital_recovery_factor.value()).end();
  json.problems("warnings", model.workings.warnings).end();
}

}  // namespace aquacost
