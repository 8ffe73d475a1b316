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

void write_values_and_steps(JsonWriter& json, const Model& model, std::span<const Term> terms, int item) {
  json.array("values");
  for (const Term& term : terms) {
    if (term.item != item || term.value == nullptr || !model.uses(term.node)) continue;
    write_term(json.object(), model, term);
    json.text("path", term.value->path)
        .flag("given", term.value->given)
        .flag("uncertain", term.value->spread.has_value());
    write_source(json, "source", term.value->given ? nullptr : term.value->field->source);
    json.end();
  }
  json.end().array("steps");
  for (const Term& term : terms) {
    if (term.item != item || term.value != nullptr) continue;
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

}  // namespace

void write_term(JsonWriter& json, const Model& model, const Term& term) {
  json.number("id", term.node).text("key", term.key).text("symbol", term.symbol).text("label", term.label);
  json.text("unit", in_money(term.unit, term.money)).number("value", model.graph()[term.node].value);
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
                           static_cast<int>(at));
    write_references(json, *item.item->method);
    json.end();
  }
  json.end().object("plant");
  write_values_and_steps(json, model, terms, -1);
  json.end().end();
}

}  // namespace aquacost
