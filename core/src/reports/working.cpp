#include <span>

#include "graph/print.hpp"
#include "reports/reports.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// A longer sum is shown by its count, as the items stand in the table beside it.
constexpr std::size_t longest_written_sum = 12;

std::string right_side(const Model& model, const Term& term, Notation notation, Show show) {
  const NodeId operand = model.graph()[term.node].a;
  if (term.role != Term::Role::sum_of_items || (show == Show::numbers && model.items.size() <= longest_written_sum)) {
    return print(model.graph(), operand, notation, show);
  }
  const bool mathml = notation == Notation::mathml;
  const std::string count = readable(static_cast<double>(model.items.size()), "items");
  return concat({mathml ? "<mo>Σ</mo>" : "Σ ", show == Show::symbols ? print_symbol(term, notation)
                                               : mathml              ? concat({"<mtext>", count, "</mtext>"})
                                                                     : count});
}

void write_equation(JsonWriter& json, std::string_view key, const Model& model, const Term& term, Show show) {
  json.object(key).text("text", concat({term.symbol, " = ", right_side(model, term, Notation::text, show)}));
  json.text("mathml", concat({"<math displaystyle=\"true\">", print_symbol(term, Notation::mathml), "<mo>=</mo>",
                              right_side(model, term, Notation::mathml, show), "</math>"}));
  json.end();
}

/// Those of the terms that `belongs` takes.
void write_values_and_steps(JsonWriter& json, const Model& model, std::span<const Term> terms,
                            const std::function<bool(const Term&)>& belongs) {
  json.array("values");
  for (const Term& term : terms) {
    if (!term.is_leaf() || !belongs(term) || !(model.uses(term.node) || term.section == Section::variables)) continue;
    write_term(json.object(), model, term);
    json.text("path", term.value->path)
        .flag("given", term.value->given)
        .flag("uncertain", term.value->spread.has_value());
    write_source(json, "source", term.value->source());
    json.end();
  }
  json.end().array("steps");
  for (const Term& term : terms) {
    if (term.is_leaf() || !belongs(term)) continue;
    write_term(json.object(), model, term);
    write_equation(json, "equation", model, term, Show::symbols);
    write_equation(json, "substituted", model, term, Show::numbers);
    json.array("uses");
    if (term.role != Term::Role::sum_of_items) {
      for (const NodeId used : terms_in(model.graph(), model.graph()[term.node].a)) json.number({}, used);
    }
    json.end().end();
  }
  json.end();
}

/// The nodes that an item and its own streams rest on; empty, for all of them, if there is no such item.
std::vector<char> streams_wanted(const Model& model, std::size_t item) {
  if (item >= model.items.size() || model.plant.streams.empty()) return {};
  std::vector<char> wanted(static_cast<std::size_t>(model.graph().size()));
  for (const Term& term : model.graph().terms()) wanted[term.node] = term.item == static_cast<int>(item) ? 1 : 0;
  for (std::size_t at = model.plant.feeds.size(); at < model.plant.streams.size(); ++at) {
    const Expr& flow = model.balance().streams[at].flow;
    if (model.plant.streams[at].source == static_cast<int>(item) && flow.exists()) wanted[flow.node] = 1;
  }
  model.graph().mark_operands(wanted);
  return wanted;
}

}  // namespace

void write_term(JsonWriter& json, const Model& model, const Term& term) {
  json.number("id", term.node).text("key", term.key).text("symbol", term.symbol).text("label", term.label);
  json.text("unit", in_money(term.unit, term.money)).number("value", model.graph()[term.node].value);
  if (term.role != Term::Role::worked_out) return;
  json.text("works_out", term.value->path);
  if (term.value->is_formula) json.text("written", term.value->text);
}

void write_working(JsonWriter& json, std::string_view key, const Model& model, std::optional<std::size_t> only_item) {
  const std::span<const Term> terms = model.graph().terms();
  json.object(key).text("currency", model.currency()).array("equipment");
  for (std::size_t at = 0; at < model.items.size(); ++at) {
    const ItemModel& item = model.items[at];
    if (!item.accounts || at != only_item.value_or(at)) {
      json.null({});
      continue;
    }
    json.object().text("name", item.item->name).text("method", item.item->method->id);
    write_values_and_steps(json, model, terms.subspan(item.first_term, item.end_term - item.first_term),
                           [at](const Term& term) { return is_in_costs_of(term, static_cast<int>(at)); });
    write_references(json, *item.item->method);
    json.end();
  }
  json.end().object("plant");
  write_values_and_steps(json, model, terms,
                         [](const Term& term) { return term.section == Section::costs && term.item < 0; });
  write_values_and_steps(json.end().object("variables"), model, terms,
                         [](const Term& term) { return term.section == Section::variables; });
  const std::vector<char> wanted = streams_wanted(model, only_item.value_or(model.items.size()));
  write_values_and_steps(json.end().object("streams"), model, terms, [&wanted](const Term& term) {
    return term.section == Section::streams && (wanted.empty() || wanted[term.node] != 0);
  });
  if (model.financing && !only_item)
    write_values_and_steps(json.end().object("years"), model, terms,
                           [](const Term& term) { return term.section == Section::years; });
  json.end().end();
}

}  // namespace aquacost
