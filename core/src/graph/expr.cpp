#include "graph/expr.hpp"

#include <cmath>

#include "text/text.hpp"
#include "units/customary_units.hpp"
#include "units/quantity.hpp"

namespace aquacost {
namespace {

Expr record(Op op, const Expr& a, const Expr& b, const Unit& unit) {
  return {a.sheet, a.sheet->graph.operation(op, a.node, b.node), unit};
}

/// An operation whose operands must be in one unit.
Expr like_with_like(Op op, const Expr& a, const Expr& b) { return record(op, a, converted(b, a.unit), a.unit); }

Expr plain(const Expr& x) { return converted(x, Unit{}); }

}  // namespace

Expr literal(Worksheet& sheet, double number, const Unit& unit) { return {&sheet, sheet.graph.number(number), unit}; }

Expr converted(const Expr& x, const Unit& unit) {
  if (x.unit.dimension != unit.dimension) {
    x.sheet->defects.push_back(concat({"found ", kind_of(x.unit), " where ", kind_of(unit), " belongs"}));
    return literal(*x.sheet, NAN, unit);
  }
  Expr result = x;
  const double factor = conversion(x.unit, unit).factor;
  if (factor != 1)
    result = record(Op::multiply, x, {x.sheet, x.sheet->graph.number(factor, Op::unit_factor), {}}, x.unit);
  result.unit.scale = unit.scale;
  return unit.money.year == 0 ? result : escalated(result, unit.money);
}

Expr escalated(const Expr& x, Money money) {
  const Money from = x.unit.money;
  if (!x.unit.is_money() || from == money) return x;
  const auto factor = [&x](NodeId node) { return Expr{x.sheet, node, {}}; };
  Expr result = x;
  if (from.year != 0 && from.year != money.year) {
    const Expr later = factor(x.sheet->index_of(money.year));
    result = x * (later / factor(x.sheet->index_of(from.year)));
  }
  // A plant has at most one currency besides the US dollar.
  if (from.year != 0 && from.currency != money.currency) {
    const Expr rate = factor(x.sheet->exchange_rate());
    result = from.currency == Currency::usd ? result * rate : result / rate;
  }
  result.unit.money = money;
  return result;
}

Expr named(Term term, const char* unit, const Expr& x) {
  term.unit = unit;
  return named(term, converted(x, known_unit(unit)));
}

Expr named(Term term, const Expr& x) {
  term.money = x.unit.money;
  return {x.sheet, x.sheet->graph.named(term, x.node), x.unit};
}

Expr number_of(const Expr& x) { return {x.sheet, x.node, {}}; }

Expr measured_in(const Expr& number, const char* unit) { return {number.sheet, plain(number).node, known_unit(unit)}; }

Expr operator+(const Expr& a, const Expr& b) {
  if (!a.exists() || !b.exists()) return a.exists() ? a : b;
  return like_with_like(Op::add, a, b);
}
Expr operator-(const Expr& a, const Expr& b) { return like_with_like(Op::subtract, a, b); }
Expr operator*(const Expr& a, const Expr& b) { return record(Op::multiply, a, b, a.unit * b.unit); }
Expr operator/(const Expr& a, const Expr& b) { return record(Op::divide, a, b, a.unit / b.unit); }
Expr operator-(const Expr& a) { return record(Op::negate, a, {}, a.unit); }
Expr operator+(double a, const Expr& b) { return literal(*b.sheet, a) + b; }
Expr operator-(double a, const Expr& b) { return literal(*b.sheet, a) - b; }
Expr operator-(const Expr& a, double b) { return plain(a) - literal(*a.sheet, b); }
Expr operator*(double a, const Expr& b) { return literal(*b.sheet, a) * b; }
Expr operator/(double a, const Expr& b) { return literal(*b.sheet, a) / b; }
Expr operator/(const Expr& a, double b) { return a / literal(*a.sheet, b); }

Expr pow(const Expr& base, const Expr& exponent) {
  const Expr number = plain(base);
  return record(Op::power, number, plain(exponent), {});
}
Expr pow(const Expr& base, double exponent) { return pow(base, literal(*base.sheet, exponent)); }
Expr pow(const Expr& base, int exponent) {
  return record(Op::power, base, literal(*base.sheet, exponent), raised(base.unit, exponent));
}
Expr exp(const Expr& x) { return record(Op::exp, plain(x), {}, {}); }
Expr log(const Expr& x) { return record(Op::log, plain(x), {}, {}); }
Expr min(const Expr& a, const Expr& b) { return like_with_like(Op::min, a, b); }

Expr max(const Expr& a, const Expr& b) { return like_with_like(Op::max, a, b); }
Expr ceil(const Expr& x) { return record(Op::ceil, plain(x), {}, {}); }

Expr sqrt(const Expr& x) { return record(Op::sqrt, x, {}, unit_to_power(x.unit, 0.5).value_or(Unit{NAN})); }

Expr pow_with_unit(const Expr& base, const Expr& exponent) {
  return record(Op::power, base, exponent, unit_to_power(base.unit, exponent.value()).value_or(Unit{NAN}));
}

Expr capital_recovery(const Expr& rate, const Expr& years) {
  const Expr fraction = plain(rate);
  return record(Op::capital_recovery, fraction, converted(years, known_unit("yr")), known_unit("1/yr"));
}

}  // namespace aquacost
