#include "formulas/evaluate.hpp"

#include <algorithm>
#include <array>

#include "formulas/arithmetic.hpp"
#include "formulas/habits.hpp"
#include "graph/parts.hpp"
#include "text/text.hpp"
#include "units/customary_units.hpp"
#include "values/fit.hpp"

namespace aquacost {
namespace {

/// As in `kg/m2/s`.
std::string in_base_units(const Dimension& d) {
  std::string above;
  std::string below;
  using Base = std::pair<const char*, short>;
  for (const auto& [name, power] :
       {Base{"USD", d.money}, {"kg", d.mass}, {"m", d.length}, {"s", d.time}, {"K", d.temperature}}) {
    const std::string exponent = std::abs(power) > 1 ? std::to_string(std::abs(power)) : "";
    if (power > 0) above += concat({above.empty() ? "" : "*", name, exponent});
    if (power < 0) below += concat({"/", name, exponent});
  }
  return concat({above.empty() ? "1" : above, below});
}

class Evaluation {
 public:
  Evaluation(const Formula& formula, const Value& value, Money money, Calculation& calculation)
      : formula_(formula), value_(value), money_(money), calculation_(calculation), graph_(calculation.sheet.graph) {}

  Expr run(const LookUp& look_up) {
    for (const Part& part : formula_.parts) {
      Fault fault;
      results_.push_back(part.op == Op::quantity ? number(part)
                         : part.op == Op::leaf   ? operand(look_up(part.text, fault))
                                                 : operation(part, fault));
      if (!fault.message.empty()) calculation_.report(fault.code, value_.path, {formula_.at(part.text, fault.message)});
    }
    Expr result = results_.back().expr;
    if (!result.exists()) return {};
    if (!check_habits()) return {};
    // A variable passes on that it came from °C or °F.
    if (result.unit.dimension.temperature != 0 && !value_.field->any_unit) result.unit.datum = Datum::unstated;
    // A whole number is rounded, and checked against what it was.
    if (value_.field->bounds.whole) result = within_room(result);
    if (calculation_.enforce && operands_are_finite_ && !std::isfinite(result.value())) return refuse_undefined();
    return value_.field->any_unit ? in_own_unit(result) : in_unit_of_field(result);
  }

 private:
  struct Result {
    Expr expr;
    /// Made of plain numbers alone.
    bool written = false;
  };
  struct SeenUnit {
    Unit unit;
    std::string_view text;
  };

  Result number(const Part& part) {
    const bool is_pi = part.text == "pi";
    const NodeId node = part.unit_text.empty() && !is_pi
                            ? graph_.number(part.number)
                            : graph_.quantity(part.number, is_pi ? (part.number < 0 ? "−π" : "π")
                                                                 : readable(part.number, part.unit_text));
    if (!part.unit_text.empty()) units_.push_back({part.unit, part.unit_text});
    return {comparable({&calculation_.sheet, node, part.unit}, money_), part.unit_text.empty()};
  }

  Result operand(const Expr& term) {
    if (!term.exists()) return {};
    const std::string_view unit = graph_.term_of(term.node).unit;
    if (!unit.empty()) units_.push_back({term.unit, unit});
    const Expr usable = comparable(term, money_);
    operands_are_finite_ = operands_are_finite_ && !std::isnan(usable.value());
    return {usable};
  }

  Result operation(const Part& part, Fault& fault) {
    const Result& a = results_[part.a];
    const Result& b = results_[part.b < 0 ? part.a : part.b];
    if (!a.expr.exists() || !b.expr.exists()) return {};
    const bool is_long = mentions(a.expr) + mentions(b.expr) > cell_room;
    const int room = is_long ? cell_room / 2 : cell_room;
    const Expr left = within_room(a.expr, room);
    const Expr right = part.b < 0 ? left : within_room(b.expr, room);
    return {operate(part.op, left, right, b.written, fault), a.written && b.written};
  }

  /// False if the formula is refused.
  bool check_habits() {
    std::vector<Expr> values;
    values.reserve(results_.size());
    for (const Result& result : results_) values.push_back(result.expr);
    const Field& field = *value_.field;
    auto unclear = find_celsius_factor(formula_, values);
    if (!unclear) unclear = find_gauge_ratio(formula_, values, !field.any_unit && !field.bounds.whole);
    if (unclear) {
      calculation_.report(Code::ambiguous, value_.path, {formula_.at(unclear->part->text, unclear->cause)});
      return false;
    }
    if (const auto habit = find_conversion_factor(formula_, values))
      calculation_.warn(Code::implausible, value_.path, {formula_.at(habit->part->text, habit->cause)});
    return true;
  }

  Expr refuse_undefined() {
    const auto first = std::find_if(results_.begin(), results_.end(),
                                    [](const Result& part) { return !std::isfinite(part.expr.value()); });
    const Part& part = formula_.parts[static_cast<std::size_t>(first - results_.begin())];
    // A number is undefined only in money whose cost index has a problem of its own.
    if (part.op == Op::quantity && !calculation_.problems.empty()) return {};
    const bool by_zero = part.op == Op::divide && results_[part.b].expr.value() == 0;
    calculation_.report(
        Code::out_of_bounds, value_.path,
        {formula_.at(part.text, by_zero ? "this divides by zero" : "this has no finite value with these numbers")});
    return {};
  }

  /// In the first unit of its kind that the formula mentions, or else in a usual one.
  Expr in_own_unit(const Expr& result) {
    const Unit& unit = result.unit;
    for (const SeenUnit& seen : units_) {
      if (seen.unit.dimension == unit.dimension && seen.unit.datum == unit.datum && !unit.is_money() &&
          (!unit.is_number() || (value_.field->keeps_percent && seen.text == "%")))
        return calculation_.worked_out(value_, converted(result, seen.unit), graph_.keep(std::string(seen.text)));
    }
    const char* usual = unit.dimension.temperature != 0 ? nullptr
                        : unit.datum == Datum::absolute ? "bara"
                                                        : usual_unit(unit);
    if (usual != nullptr) return calculation_.worked_out(value_, converted(result, known_unit(usual)), usual);
    return calculation_.worked_out(value_, converted(result, {1, unit.dimension}),
                                   graph_.keep(in_base_units(unit.dimension)));
  }

  Expr in_unit_of_field(Expr result) {
    Fault fault;
    // A bare number is given no unit, nor a sum of money a period.
    const bool may_imply = !units_.empty() && !result.unit.is_money();
    // Only a percentage that stands alone is surely a share by mass.
    const Implying implying = !may_imply                   ? Implying::nothing
                              : formula_.parts.size() == 1 ? Implying::anything
                                                           : Implying::own_units;
    const auto fit = fit_to(*value_.field, result.unit, "The formula's result", fault, implying);
    if (!fit) {
      calculation_.report(
          fault.code, value_.path,
          {fault.message, units_.empty() ? " A formula has no default unit: write one after a number." : ""});
      return {};
    }
    result.unit = fit->entered;
    return calculation_.worked_out(value_, rebased(result, fit->unit), fit->literal);
  }

  const Formula& formula_;
  const Value& value_;
  Money money_;
  Calculation& calculation_;
  Graph& graph_;
  std::vector<Result> results_;
  std::vector<SeenUnit> units_;
  bool operands_are_finite_ = true;
};

}  // namespace

Expr evaluate(const Formula& formula, const Value& value, Money money, const LookUp& look_up,
              Calculation& calculation) {
  return Evaluation(formula, value, money, calculation).run(look_up);
}

}  // namespace aquacost
