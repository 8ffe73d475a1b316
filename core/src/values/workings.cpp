#include "values/workings.hpp"

#include "text/text.hpp"

namespace aquacost {
namespace {

std::string out_of_bounds_message(const Value& value) {
  const Bounds& bounds = value.field->bounds;
  const bool meant_percent =
      bounds.high <= 3 && value.number > bounds.high && value.number <= 100 && value.entered_unit.empty();
  return concat({value.label(), " is ", value.as_entered(), "; it must be ", bounds.described(value.unit_text()), ".",
                 meant_percent ? concat({" For a percentage, write ", readable(value.number), "%."}) : ""});
}

void warn_of_slips(const Value& value, Problems& warnings) {
  if (!value.assumption.empty()) warnings.push_back({Code::assumed, value.path, value.assumption});
  const Bounds& bounds = value.field->bounds;
  const auto unusual = [&](const char* verb, double number) {
    const bool low = number < bounds.usual_low && number != 0;
    if (!low && !(number > bounds.usual_high)) return false;
    warnings.push_back(
        {Code::implausible, value.path,
         concat({value.label(), verb, value.in_entered_unit(number), ", but is seldom ", low ? "below " : "above ",
                 value.in_entered_unit(low ? bounds.usual_low : bounds.usual_high),
                 ". Check the number and its unit."})});
    return true;
  };
  if (unusual(" is ", value.number) || !value.spread || !value.spread->is_bounded()) return;
  unusual(" ranges down to ", value.spread->min);
  unusual(" ranges up to ", value.spread->max);
}

}  // namespace

Expr Workings::leaf(const Value& value) {
  const Field& field = *value.field;
  const bool refused = enforce && value.given && !std::isnan(value.number) && !field.bounds.contains(value.number);
  if (refused) problems.push_back({Code::out_of_bounds, value.path, out_of_bounds_message(value)});
  if (value.given && !refused && !std::isnan(value.number)) warn_of_slips(value, warnings);
  const NodeId node = sheet.graph.leaf({.key = field.key,
                                        .symbol = value.symbol(),
                                        .unit = value.unit_pattern(),
                                        .label = value.label(),
                                        .role = Term::Role::given,
                                        .year = value.unit.year,
                                        .item = value.item,
                                        .value = &value},
                                       refused ? NAN : value.number);
  guards.push_back({node, field.bounds, Code::out_of_bounds, value.path, value.label(), node, value.item});
  return {&sheet, node, value.unit};
}

bool Workings::breaks(Guard guard) {
  guard.item = item;
  guards.push_back(guard);
  const double value = sheet.graph[guard.node].value;
  return enforce && std::isfinite(value) && !guard.bounds.contains(value);
}

std::string Workings::unit_of(NodeId term_node) const {
  const Term& term = sheet.graph.term_of(term_node);
  return with_year(term.unit, term.year);
}

std::string Workings::stated(NodeId term_node) const {
  return concat(
      {sheet.graph.term_of(term_node).label, " is ", readable(sheet.graph[term_node].value, unit_of(term_node))});
}

std::string Workings::breach(const Guard& guard) const {
  switch (guard.code) {
    case Code::beyond_curve: return concat({guard.label, " is past the turning point of its curve"});
    case Code::negative_electricity: return "The plant recovers more power than it uses";
    case Code::outside_range: return concat({guard.label, " is outside the range that its curve was fitted on"});
    default: return concat({guard.label, " must be ", guard.bounds.described(unit_of(guard.subject))});
  }
}

}  // namespace aquacost
