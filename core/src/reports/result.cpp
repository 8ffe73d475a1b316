#include <algorithm>
#include <array>

#include "reports/reports.hpp"

namespace aquacost {
namespace {

double value_or_null(const Expr& figure) { return figure.exists() ? figure.value() : NAN; }

/// The annualized cost, split so that the parts add up to it.
struct CostsByKind {
  double capital = 0, fixed = 0, electricity = 0, steam = 0, chemicals = 0, credits = 0;

  void add(const Accounts& accounts) {
    capital += accounts.capital_recovery_factor.value() * accounts.figures[Figure::total_capital_cost].value();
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
  json.number("count", accounts.count.value())
      .number("standby", accounts.standby.value())
      .number("cost_factor", accounts.cost_factor.value());
  CostsByKind kinds;
  kinds.add(accounts);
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
    if (!is_intermediate_of(term, model.position_of(item))) continue;
    json.object(term.key).text("label", term.label).number("value", model.graph()[term.node].value);
    json.text("unit", in_money(term.unit, term.money)).end();
  }
  json.end().problems("warnings", item.warnings).end();
}

void write_budget(JsonWriter& json, const Model& model) {
  const Budget& budget = model.budget;
  json.array("markups");
  for (std::size_t at = 0; at < budget.markups.size(); ++at) {
    json.object().text("name", model.plant.markups[at].name).number("cost", budget.markups[at].value());
    write_covers(json, model.plant.markups[at].covers);
    json.text("path", model.plant.markups[at].share.path);
    json.end();
  }
  json.end().object("capital_range").number("low", budget[PlantFigure::capital_low].value());
  json.number("high", budget[PlantFigure::capital_high].value()).end();
  json.number("net_present_value", value_or_null(budget[PlantFigure::net_present_value]));
  json.number("payback_time", value_or_null(budget[PlantFigure::payback_time]));
}

void write_amount(JsonWriter& json, std::string_view key, const Model& model, NodeId node) {
  if (node == no_node || !std::isfinite(model.graph()[node].value)) return;
  json.object(key).number("value", model.graph()[node].value).text("unit", model.calculation.unit_of(node)).end();
}

void write_variables(JsonWriter& json, const Model& model) {
  json.object("variables");
  for (std::size_t at = 0; at < model.variables.size(); ++at)
    write_amount(json, model.plant.variables[at].symbol(), model, model.variables[at].node);
  json.end().object("worked_out");
  for (const Term& term : model.graph().terms()) {
    if (term.role == Term::Role::worked_out) write_amount(json, term.value->path, model, term.node);
  }
  json.end();
}

/// One that has a problem, or rests on one, has no figures and is not met.
void write_streams(JsonWriter& json, const Model& model) {
  const Plant& plant = model.plant;
  const auto flow_of = [&model](std::size_t stream) { return value_or_zero(model.balance().streams[stream].flow); };
  json.object("streams");
  for (std::size_t at = 0; at < plant.streams.size(); ++at) {
    const Water& water = model.balance().streams[at];
    const auto unknown = [](const Expr& x) { return x.exists() && !std::isfinite(x.value()); };
    const double flow = flow_of(at);
    if (!std::isfinite(flow) ||
        (flow != 0 && std::any_of(water.concentrations.begin(), water.concentrations.end(), unknown)))
      continue;
    json.object(plant.streams[at].name).number("flow", flow).object("solutes");
    for (std::size_t solute = 0; solute < plant.solutes.size(); ++solute)
      json.number(plant.solutes[solute], flow != 0 ? value_or_zero(water.concentrations[solute]) : 0);
    json.end()
        .number("leaves",
                plant.streams[at].port == Stream::Port::inlet || std::isnan(water.drawn) ? 0 : leaving_share(water))
        .end();
  }
  json.end().array("links");
  for (const Link& link : model.balance().links) {
    const double flow = link.fraction * flow_of(static_cast<std::size_t>(link.stream));
    if (!std::isfinite(flow)) continue;
    json.object().text("stream", plant.streams[link.stream].name).text("to", plant.equipment[link.item].id);
    json.number("fraction", link.fraction).number("flow", flow).end();
  }
  json.end();
}

}  // namespace

void write_requirements(JsonWriter& json, const Model& model) {
  json.array("requirements");
  for (const Compliance& it : model.requirements) {
    const bool is_known = it.margin.exists();
    json.object().text("name", it.requirement->name).number("value", value_or_null(it.value));
    json.text("unit", is_known ? model.calculation.unit_of(it.value.node) : "");
    json.number("min", value_or_null(it.min)).number("max", value_or_null(it.max));
    json.flag("met", is_known && model.calculation.guards[it.guard].bounds.contains(it.margin.value()));
    json.number("margin", value_or_null(it.margin));
    if (it.stream == no_stream)
      json.null("stream").end();
    else
      json.text("stream", model.plant.streams[it.stream].name).end();
  }
  json.end();
}

void write_result(JsonWriter& json, std::string_view key, const Model& model, const ItemChoice* brief) {
  if (!model.has_figures()) {
    json.null(key);
    return;
  }
  json.object(key).text("currency", model.currency()).array("equipment");
  CostsByKind kinds;
  for (const ItemModel& item : model.items) {
    if (!item.accounts) {
      json.null({});
      continue;
    }
    kinds.add(*item.accounts);
    if (brief == nullptr || (*brief)[&item - model.items.data()] != 0)
      write_item(json, model, item, *item.accounts);
    else
      json.flag({}, true);
  }
  json.end().object("totals");
  write_accounts(json, model, model.totals, kinds);
  json.number("capital_recovery_factor", model.capital_recovery_factor.value());
  write_budget(json, model);
  write_variables(json.end(), model);
  if (brief == nullptr) write_streams(json, model);
  write_requirements(json, model);
  write_project(json, model, brief != nullptr);
  json.problems("warnings", model.calculation.warnings).end();
}

}  // namespace aquacost
