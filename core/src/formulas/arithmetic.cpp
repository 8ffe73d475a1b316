#include "formulas/arithmetic.hpp"

#include <cmath>

#include "formulas/habits.hpp"
#include "text/text.hpp"
#include "units/customary_units.hpp"
#include "units/quantity.hpp"

namespace aquacost {
namespace {

bool is_absolute(const Expr& x) { return x.unit.datum == Datum::absolute; }
bool is_temperature(const Expr& x) { return x.unit.dimension == known_unit("K").dimension; }

/// No difference in a water plant is so large, so it is a temperature in kelvin.
bool is_from_absolute_zero(const Expr& x) {
  return is_temperature(x) && !is_absolute(x) && x.value() * x.unit.scale >= 200;
}

Expr with_datum(Expr x, Datum datum) {
  x.unit.datum = datum;
  return x;
}

Expr refuse(Fault& fault, Code code, std::initializer_list<std::string_view> cause) {
  fault = {code, concat(cause)};
  return {};
}

Expr refuse_zero(Fault& fault, const Expr& x) {
  return refuse(fault, Code::ambiguous,
                {is_temperature(x) ? celsius_is_no_difference
                                   : "this mixes absolute pressures and others. Write a difference in bar or psi, and "
                                     "a gauge pressure in barg or psig"});
}

/// Sums, differences, least and greatest.
Expr like_with_like(Op op, Expr a, Expr b, Fault& fault) {
  if (a.unit.dimension != b.unit.dimension)
    return refuse(fault, Code::wrong_dimension,
                  {"one side is ", kind_of(a.unit), " and the other is ", kind_of(b.unit)});
  if (is_absolute(b) && a.unit.datum == Datum::gauge) a = rebased(a, b.unit);
  if (is_absolute(a) && b.unit.datum == Datum::gauge) b = rebased(b, a.unit);
  const bool both = is_absolute(a) && is_absolute(b);
  const bool one = is_absolute(a) != is_absolute(b);
  const Datum datum = std::max(a.unit.datum, b.unit.datum);
  if (op == Op::subtract && is_from_absolute_zero(b)) return with_datum(a - b, Datum::unstated);
  // As in t + 273.15 K, where t has been brought to kelvin already.
  const bool twice = both || (one && (is_from_absolute_zero(a) || is_from_absolute_zero(b)));
  if (op == Op::add) return twice ? refuse_zero(fault, a) : with_datum(a + b, datum);
  if (op == Op::subtract) {
    if (one && is_absolute(b) && !is_temperature(b)) return refuse_zero(fault, a);
    return with_datum(a - b, b.unit.datum == Datum::unstated ? a.unit.datum : Datum::unstated);
  }
  if (one && !is_temperature(a)) return refuse_zero(fault, a);
  return with_datum(op == Op::min ? min(a, b) : max(a, b), datum);
}

Expr product(Op op, const Expr& a, const Expr& b, Fault& fault) {
  const Expr result = op == Op::multiply ? a * b : a / b;
  if (!unit_to_power(result.unit, 1)) return refuse(fault, Code::wrong_dimension, {"this has no sensible unit"});
  const Expr& scaled = a.unit.is_number() ? b : a;
  if (result.unit.dimension != scaled.unit.dimension) return result;
  return is_absolute(scaled) && is_temperature(scaled) ? refuse_zero(fault, scaled)
                                                       : with_datum(result, scaled.unit.datum);
}

Expr power(const Expr& base, const Expr& exponent, bool is_written, Fault& fault) {
  if (!exponent.unit.is_number())
    return refuse(fault, Code::wrong_dimension, {"an exponent must be a plain number, not ", kind_of(exponent.unit)});
  if (is_absolute(base) && is_temperature(base)) return refuse_zero(fault, base);
  // A batch raises a negative base only by multiplying it out.
  if (is_written && exponent.value() < 0 && exponent.value() == std::floor(exponent.value())) {
    const Expr inverse = power(base, literal(*base.sheet, -exponent.value()), true, fault);
    return inverse.exists() ? 1 / inverse : inverse;
  }
  if (base.unit.is_number()) return pow(base, exponent);
  if (is_written && unit_to_power(base.unit, exponent.value())) return pow_with_unit(base, exponent);
  return refuse(fault, Code::wrong_dimension,
                {kind_of(base.unit),
                 " takes only an exponent that is written as a number and leaves whole powers of its unit. Divide it "
                 "by a reference size first"});
}

}  // namespace

Expr rebased(const Expr& x, const Unit& unit) {
  const double offset = conversion(x.unit, unit).offset;
  const Expr scaled = with_datum(converted(x, unit), unit.datum);
  return offset == 0 ? scaled : scaled + literal(*x.sheet, offset, scaled.unit);
}

Expr comparable(const Expr& x, Money money) {
  if (x.unit.datum < Datum::celsius) return escalated(x, money);
  return with_datum(rebased(x, known_unit("K")), Datum::absolute);
}

Expr operate(Op op, Expr a, Expr b, bool b_is_written, Fault& fault) {
  switch (op) {
    case Op::multiply:
    case Op::divide: return product(op, a, b, fault);
    case Op::power: return power(a, b, b_is_written, fault);
    case Op::negate: return is_absolute(a) ? refuse_zero(fault, a) : -a;
    case Op::sqrt:
      if (a.unit.is_number()) return sqrt(converted(a, {}));
      if (unit_to_power(a.unit, 0.5)) return sqrt(a);
      return refuse(fault, Code::wrong_dimension,
                    {"the root of ", kind_of(a.unit), " has no whole powers of its unit"});
    case Op::exp:
    case Op::log:
    case Op::ceil:
      if (a.unit.is_number()) return op == Op::exp ? exp(a) : op == Op::log ? log(a) : ceil(a);
      return refuse(fault, Code::wrong_dimension,
                    {"this takes a plain number, not ", kind_of(a.unit), ". Divide it by a reference size first"});
    default: return like_with_like(op, a, b, fault);
  }
}

}  // namespace aquacost
