#pragma once

#include <initializer_list>

#include "methods/builder.hpp"

/// Inputs and equations that recur across families.
namespace aquacost::shapes {

/// `capital_a_parameter` × size + `capital_b_parameter`, in the dollars of `slope_unit`.
void straight_line(MethodBuilder& method, const Expr& size, double slope, const char* slope_unit, double base,
                   const char* currency, const Source* source);

/// `capital_a_parameter` × size ^ `capital_b_parameter`, for a size that is a bare number.
void power_law(MethodBuilder& method, const Expr& size, double coefficient, const char* currency, double exponent,
               const Source* source);

/// A price × a size.
void priced_by_size(MethodBuilder& method, const Expr& size, const char* key, double price, const char* price_unit,
                    const Source* source = nullptr);

/// The polynomial with these coefficients, lowest power first, refused wherever it falls. At most a cubic.
Expr rising_polynomial(MethodBuilder& method, const Expr& size, const Declared& cause,
                       std::initializer_list<Expr> coefficients, const char* parallel, double count = 1);

Declared overflow_rate(MethodBuilder& method, const char* key, Field::Need need);

Declared power_input(MethodBuilder& method, Field::Need need, const char* typical);
/// The optional input `electricity_consumption`, with a warning if it is left out.
void stated_electricity(MethodBuilder& method, const char* typical);
/// An energy per volume × the flow, unless the user states the power. `weakness` is the warning while a doubtful
/// default is in force. `better`, if it exists, is a power to use in its place.
void electricity_by_intensity(MethodBuilder& method, const Declared& flow, double kwh_per_m3,
                              const char* weakness = nullptr, const Expr& better = {});

/// A yearly fraction of some part's cost. `key` is `factor_` and then the key of the cost.
void replacement(MethodBuilder& method, const char* key, const char* label, double fraction_a_year, const Expr& part,
                 const Source* source, const char* factor_symbol = "f_repl", const char* cost_symbol = "C_repl");

}  // namespace aquacost::shapes
