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
  Bounds as_entered = bounds;
  for (double* end : {&as_entered.low, &as_entered.high})
    *end = (*end - value.from_entered.offset) / value.from_entered.factor;
  return concat({value.label(), " is ", value.as_entered(), "; it must be ",
                 as_entered.described(value.entered_unit.empty() ? value.unit_text() : value.entered_unit), ".",
                 meant_percent ? concat({" For a percentage, write ", readable(value.number), "%."}) : ""});
}

bool is_flow(const Unit& unit) { return unit.dimension == Dimension{.length = 3, .time = -1}; }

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

void Calculation::report(Code code, std::string_view path, std::initializer_list<std::string_view> message,
                         Facts facts) {
  problems.push_back({code, std::string(path), concat(message), std::move(facts)});
}

void Calculation::warn(Code code, std::string_view path, std::initializer_list<std::string_view> message, Facts facts) {
  warnings.push_back({code, std::string(path), concat(message), std::move(facts)});
}

void Calculation::warn_outside(const Guard& guard, const std::function<std::string()>& message, Facts facts) {
  const double value = sheet.graph[guard.node].value;
  if (breaks(guard))
    warn(guard.code, guard.path, {message()}, std::move(facts));
  else if (!enforce && std::isfinite(value) && !guard.bounds.contains(value))
    held_back.emplace_back(guards.size() - 1,
                           Problem{guard.code, std::string(guard.path), message(), std::move(facts)});
}

void Calculation::warn_if_unusual(const Value& value, NodeId term_node, std::string_view path) {
  Bounds usual{.low = value.field->bounds.usual_low, .high = value.field->bounds.usual_high, .or_zero = true};
  if (std::isinf(usual.low) && std::isinf(usual.high)) return;
  if (sheet.graph.term_of(term_node).money.currency != Currency::usd) {
    const NodeId rate = sheet.exchange_rate();
    usual.low *= sheet.graph[rate].value;
    usual.high *= sheet.graph[rate].value;
  }
  const Term& term = sheet.graph.term_of(term_node);
  // The span is in the field's first unit, and says nothing of its others.
  if (term.unit != value.field->unit || std::isnan(usual.low)) return;
  const auto doubt = [&](const char* verb, double number) {
    const bool low = number < usual.low;
    return concat({value.label(), verb, term.is_leaf() ? value.in_entered_unit(number) : shown(term_node, number),
                   ", but is seldom ", low ? "below " : "above ", shown(term_node, low ? usual.low : usual.high),
                   term.is_leaf() ? ". Check the number and its unit."
                                  : ". Check what it is worked out from, and the number of units."});
  };
  const double number = sheet.graph[term_node].value;
  warn_outside({term_node, usual, Code::implausible, path, value.label(), term_node},
               [&] { return doubt(term.is_leaf() ? " is " : " comes to ", number); });
  if (!usual.contains(number) || !value.spread || !value.spread->is_bounded()) return;
  if (value.spread->min < usual.low && value.spread->min != 0)
    warn(Code::implausible, path, {doubt(" ranges down to ", value.spread->min)});
  if (value.spread->max > usual.high) warn(Code::implausible, path, {doubt(" ranges up to ", value.spread->max)});
}

void Calculation::warn_of_slips(const Value& value, NodeId term_node) {
  if (!value.assumption.empty()) warn(Code::assumed, value.path, {value.assumption});
  if (value.doubt.empty())
    warn_if_unusual(value, term_node, value.path);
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
  if (first_flow_ == nullptr && !value.entered_unit.empty() && is_flow(value.unit)) first_flow_ = &value;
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
           {value.label(), " comes to ", shown(term.node, term.value()), "; it must be ",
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

std::string Calculation::shown(NodeId term_node, double number) const {
  const Term& term = sheet.graph.term_of(term_node);
  if (term.is_leaf() && term.value->given) return term.value->rounded_as_entered(number);
  Fault fault;
  const auto unit = parse_unit(term.unit, fault);
  if (first_flow_ == nullptr || !unit || !is_flow(*unit)) return rounded(number, unit_of(term_node));
  return first_flow_->rounded_as_entered(conversion(*unit, first_flow_->unit)(number));
}

std::string Calculation::shown_flow(double m3_per_day) const {
  if (first_flow_ == nullptr) return rounded(m3_per_day, "m3/day");
  return first_flow_->rounded_as_entered(conversion(known_unit("m3/day"), first_flow_->unit)(m3_per_day));
}

std::string Calculation::stated(NodeId term_node) const {
  const Term& term = sheet.graph.term_of(term_node);
  const bool is_typed = term.is_leaf() && term.value->given;
  return concat(
      {term.label, " is ", is_typed ? term.value->as_entered() : shown(term_node, sheet.graph[term_node].value)});
}

std::string Calculation::breach(const Guard& guard) const {
  if (guard.label_is_message) return std::string(guard.label);
  switch (guard.code) {
    case Code::beyond_curve: return concat({guard.label, " is past the turning point of its curve"});
    case Code::negative_electricity: return "The plant recovers more power than it uses";
    case Code::outside_range: return concat({guard.label, " is outside the range that its curve was fitted on"});
    case Code::implausible:
      return concat({guard.label, " is outside its usual span of ", guard.bounds.described(unit_of(guard.subject))});
    default: return concat({guard.label, " must be ", guard.bounds.described(unit_of(guard.subject))});
  }
}

}  // namespace aquacost
