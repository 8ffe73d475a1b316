#include "values/calculation.hpp"

#include "text/text.hpp"

namespace aquacost {
namespace {

std::string out_of_bounds_message(const Value& value) {
  const Bounds& bounds = value.field->bounds;
  if (value.field->is_ratio() && value.entered_unit.empty())
    return concat(
        {value.label(), " is ", value.as_entered(), "; give it with its units, such as ", value.field->typical, "."});
  const bool meant_percent =
      bounds.high <= 3 && value.number > bounds.high && value.number <= 100 && value.entered_unit.empty();
  return concat({value.label(), " is ", value.as_entered(), "; it must be ", bounds.described(value.unit_text()), ".",
                 meant_percent ? concat({" For a percentage, write ", readable(value.number), "%."}) : ""});
}

Term term_for(const Value& value, Term::Role role, std::string_view unit) {
  return {.key = value.field->key,
          .symbol = value.symbol(),
          .unit = unit,
          .label = value.label(),
          .role = role,
          .verbatim = value.verbatim,
          .money = value.unit.money,
          .item = value.item,
          .value = &value};
}

}  // namespace

void Calculation::report(Code code, std::string_view path, std::initializer_list<std::string_view> message) {
  problems.push_back({code, std::string(path), concat(message)});
}

void Calculation::warn(Code code, std::string_view path, std::initializer_list<std::string_view> message) {
  warnings.push_back({code, std::string(path), concat(message)});
}

void Calculation::warn_if_unusual(const Value& value, NodeId term_node) {
  Bounds bounds = value.field->bounds;
  if (sheet.graph.term_of(term_node).money.currency != Currency::usd) {
    const NodeId rate = sheet.exchange_rate();
    bounds.usual_low *= sheet.graph[rate].value;
    bounds.usual_high *= sheet.graph[rate].value;
  }
  const Term& term = sheet.graph.term_of(term_node);
  // The span is in the field's first unit, and says nothing of its others.
  if (term.unit != value.field->unit) return;
  const auto shown = [&](double number) {
    return term.is_leaf() ? value.in_entered_unit(number) : readable(number, unit_of(term_node));
  };
  const auto unusual = [&](const char* verb, double number) {
    const bool low = number < bounds.usual_low && number != 0;
    if (!low && !(number > bounds.usual_high)) return false;
    warn(Code::implausible, value.path,
         {value.label(), verb, shown(number), ", but is seldom ", low ? "below " : "above ",
          shown(low ? bounds.usual_low : bounds.usual_high),
          term.is_leaf() ? ". Check the number and its unit."
                         : ". Check what it is worked out from, and the number of units."});
    return true;
  };
  const char* verb = term.is_leaf() ? " is " : " comes to ";
  if (unusual(verb, sheet.graph[term_node].value) || !value.spread || !value.spread->is_bounded()) return;
  unusual(" ranges down to ", value.spread->min);
  unusual(" ranges up to ", value.spread->max);
}

void Calculation::warn_of_slips(const Value& value, NodeId term_node) {
  if (!value.assumption.empty()) warn(Code::assumed, value.path, {value.assumption});
  if (value.doubt.empty())
    warn_if_unusual(value, term_node);
  else
    warn(Code::implausible, value.path, {value.doubt});
}

Expr Calculation::enter(const Value& value) {
  if (value.is_formula || value.from_stream) return work_out(value);
  const bool read = value.given && !std::isnan(value.number);
  const bool refused = enforce && read && !value.field->bounds.contains(value.number);
  if (refused) report(Code::out_of_bounds, value.path, {out_of_bounds_message(value)});
  const NodeId node =
      sheet.graph.leaf(term_for(value, Term::Role::given, value.unit_pattern()), refused ? NAN : value.number);
  if (read && !refused) warn_of_slips(value, node);
  return guarded(value, {&sheet, node, value.unit});
}

Expr Calculation::worked_out(const Value& value, const Expr& result, std::string_view unit) {
  const Bounds& bounds = value.field->bounds;
  Expr settled = result;
  // Arithmetic may miss a whole number by its last digit, so it is rounded, and refused if that took more.
  if (bounds.whole && sheet.graph[result.node].op != Op::ceil) {
    settled = ceil(result);
    const std::string_view message =
        sheet.graph.keep(concat({value.label(), " must come to a whole number: round it up with ceil( )"}));
    const Expr excess = settled - result;
    if (refuse_outside(excess, {.high = 1e-9}, Code::out_of_bounds, value.path, message))
      sheet.graph.spoil(settled.node);
  }
  const Expr term = named(term_for(value, Term::Role::worked_out, unit), settled);
  if (enforce && !std::isnan(term.value()) && !bounds.contains(term.value())) {
    report(Code::out_of_bounds, value.path,
           {value.label(), " comes to ", readable(term.value(), unit_of(term.node)), "; it must be ",
            bounds.described(unit_of(term.node)), "."});
    sheet.graph.spoil(term.node);
  }
  warn_of_slips(value, term.node);
  return guarded(value, term);
}

Expr Calculation::guarded(const Value& value, const Expr& term) {
  guards.push_back(
      {term.node, value.field->bounds, Code::out_of_bounds, value.path, value.label(), term.node, value.item});
  return term;
}

bool Calculation::breaks(Guard guard) {
  guard.item = sheet.graph.owner.item;
  guards.push_back(guard);
  const double value = sheet.graph[guard.node].value;
  return enforce && std::isfinite(value) && !guard.bounds.contains(value);
}

bool Calculation::refuse_outside(const Expr& x, const Bounds& bounds, Code code, std::string_view path,
                                 std::string_view message) {
  if (!breaks(
          {.node = x.node, .bounds = bounds, .code = code, .path = path, .label = message, .label_is_message = true}))
    return false;
  report(code, path, {message, "."});
  return true;
}

std::string Calculation::unit_of(NodeId term_node) const {
  const Term& term = sheet.graph.term_of(term_node);
  return in_money(term.unit, term.money);
}

std::string Calculation::stated(NodeId term_node) const {
  return concat(
      {sheet.graph.term_of(term_node).label, " is ", readable(sheet.graph[term_node].value, unit_of(term_node))});
}

std::string Calculation::breach(const Guard& guard) const {
  if (guard.label_is_message) return std::string(guard.label);
  switch (guard.code) {
    case Code::beyond_curve: return concat({guard.label, " is past the turning point of its curve"});
    case Code::negative_electricity: return "The plant recovers more power than it uses";
    case Code::outside_range: return concat({guard.label, " is outside the range that its curve was fitted on"});
    default: return concat({guard.label, " must be ", guard.bounds.described(unit_of(guard.subject))});
  }
}

}  // namespace aquacost
