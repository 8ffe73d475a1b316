#include "values/fit.hpp"

#include "text/text.hpp"
#include "units/customary_units.hpp"

namespace aquacost {

std::optional<Fit> fit_to(const Field& field, const Unit& entered, std::string_view shown, Fault& fault,
                          Implying implying) {
  const bool may_imply = implying != Implying::nothing;
  const bool may_be_share = implying == Implying::anything;
  Fit fit{entered, known_unit(field.unit), field.unit};
  for (const char* other : field.other_units) {
    if (known_unit(other).dimension == entered.dimension) fit = {entered, known_unit(other), other};
  }
  for (const char* implied : field.implied_units) {
    if (may_imply && fit.entered.dimension != fit.unit.dimension) fit.entered = entered * known_unit(implied);
  }
  // Sludge and brine are quoted by mass, as a percentage. So high a figure for a dose is rather its solution's
  // strength.
  if (may_be_share && entered.is_number() && std::string_view(field.unit) == "mg/L" &&
      field.bounds.usual_high >= 10'000)
    fit.entered = entered * known_unit("kg/L");
  if (fit.entered.dimension != fit.unit.dimension) {
    std::string wanted =
        concat({kind_of(fit.unit), *field.unit != 0 ? ", such as " : "", printed_unit(in_money(field.unit, {}))});
    if (field.is_ratio()) wanted = concat({"a ratio, such as ", field.typical});
    for (const char* other : field.other_units)
      wanted += concat({", or ", kind_of(known_unit(other)), ", such as ", printed_unit(other)});
    fault = {Code::wrong_dimension,
             concat({shown, " is ", kind_of(entered), ", but ", lower_first(field.label), " must be ", wanted, "."})};
    return {};
  }
  if (entered.datum == Datum::absolute && fit.unit.datum == Datum::unstated) {
    fault = {Code::ambiguous, concat({shown, " is an absolute pressure, but ", lower_first(field.label),
                                      " is a difference: give it in ", field.unit, "."})};
    return {};
  }
  fit.unit.money = entered.money;
  return fit;
}

}  // namespace aquacost
