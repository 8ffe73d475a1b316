#include "graph/print.hpp"
#include "reports/reports.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

void write_value(JsonWriter& json, const Value& value) {
  json.text("path", value.path).flag("given", value.given);
  if (value.field->kind != Field::Kind::quantity) {
    json.text("text", value.text);
  } else if (value.given) {
    json.object("entered").number("value", value.entered_number);
    json.text("unit", value.entered_unit.empty() ? value.unit_text() : value.entered_unit);
    json.number("factor", value.from_entered.factor).number("offset", value.from_entered.offset).end();
  }
  write_source(json, "source", value.source());
}

/// A formula that is true where the guard holds; empty if it always does.
std::string condition(const Graph& graph, const Guard& guard) {
  const std::string subject = print(graph, guard.node, Notation::formula);
  const Bounds& bounds = guard.bounds;
  std::string tests;
  // An emptied cell counts as 0, which would be a wrong figure given in silence.
  if (graph[guard.node].op == Op::leaf && guard.refuses()) tests += concat({",ISNUMBER(", subject, ")"});
  if (std::isfinite(bounds.low)) tests += concat({",", subject, bounds.low_open ? ">" : ">=", exact(bounds.low)});
  if (std::isfinite(bounds.high)) tests += concat({",", subject, bounds.high_open ? "<" : "<=", exact(bounds.high)});
  if (bounds.whole && graph[guard.node].op == Op::leaf) tests += concat({",", subject, "=INT(", subject, ")"});
  if (tests.empty()) return tests;
  const std::string all = concat({"AND(", std::string_view(tests).substr(1), ")"});
  return bounds.or_zero ? concat({"OR(", subject, "=0,", all, ")"}) : all;
}

void write_stream_cells(JsonWriter& json, const Model& model) {
  const auto id = [](const Expr& x) { return x.exists() ? static_cast<double>(x.node) : NAN; };
  json.object("streams");
  for (std::size_t at = 0; at < model.plant.streams.size(); ++at) {
    const Water& water = model.balance().streams[at];
    json.object(model.plant.streams[at].name).number("flow", id(water.flow)).object("solutes");
    for (std::size_t solute = 0; solute < water.concentrations.size(); ++solute)
      json.number(model.plant.solutes[solute], id(water.concentrations[solute]));
    json.end().end();
  }
  json.end();
}

}  // namespace

void write_formulas(JsonWriter& json, std::string_view key, const Model& model, const CellChoice& choice) {
  const Graph& graph = model.graph();
  const auto is_chosen = [&choice](int item) {
    return item < 0 || (item >= choice.first_item && item < choice.end_item);
  };
  json.object(key).array("cells");
  for (const Term& term : graph.terms()) {
    if (term.is_leaf() ? !term.value->given && !model.uses(term.node) : choice.values_only) continue;
    if (term.section == Section::costs && !is_chosen(term.item)) continue;
    write_term(json.object(), model, term);
    json.number("item", term.item < 0 ? NAN : term.item).flag("used", model.uses(term.node));
    static constexpr std::array sections{"costs", "variables", "streams", "years"};
    json.text("section", sections.at(static_cast<std::size_t>(term.section)));
    if (term.is_leaf())
      write_value(json, *term.value);
    else if (term.role == Term::Role::sum_of_items)
      json.flag("sum_of_items", true);
    else
      json.text("formula", print(graph, graph[term.node].a, Notation::formula));
    json.end();
  }
  write_stream_cells(json.end(), model);
  json.array("checks");
  for (const Guard& guard : model.calculation.guards) {
    const Node& node = graph[guard.node];
    if (choice.values_only || !is_chosen(guard.item) || (node.op == Op::leaf && !model.uses(guard.node))) continue;
    json.object().number("item", guard.item < 0 ? NAN : guard.item).text("holds", condition(graph, guard));
    for (std::size_t at = 0; at < model.requirements.size() && guard.code == Code::not_met; ++at) {
      if (model.requirements[at].margin.node == guard.node) json.number("requirement", static_cast<double>(at));
    }
    json.text("code", name_of(guard.code))
        .text("path", guard.path)
        .flag("passed", guard.bounds.contains(node.value))
        .flag("refuses", guard.refuses());
    json.number("subject", node.op == Op::leaf && guard.refuses() ? guard.node : NAN)
        .text("message", model.calculation.breach(guard))
        .end();
  }
  json.end().end();
}

}  // namespace aquacost
