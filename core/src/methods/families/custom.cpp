#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "text/text.hpp"

namespace aquacost::families {
namespace {

Expr scaled(MethodBuilder& method, const Expr& cost) {
  const Declared size = method.optional_input("size", "S", "", "Your size", "150 m3/hr", positive)
                            .in_any_unit()
                            .help("In any unit. To scale the cost, give both sizes and the exponent.");
  const Declared reference =
      method.optional_input("reference_size", "S_ref", "", "Reference size", "100 m3/hr", positive).in_any_unit();
  const Declared exponent =
      method.optional_input("exponent", "n", "", "Scaling exponent", "0.6", {.low = 0, .usual_high = 2});
  if (!size.present && !reference.present && !exponent.present) return cost;
  for (const Declared& part : {size, reference, exponent}) {
    if (part.present) continue;
    method.refuse(Code::missing, part,
                  concat({part.entry->label(), " (", part.entry->field->key,
                          ") is needed: scaling takes both sizes and the exponent."}));
  }
  if (size.unit.dimension == reference.unit.dimension && size.unit.datum == reference.unit.datum)
    return cost * pow(size / reference, exponent);
  if (!std::isnan(size.entry->number + reference.entry->number)) {
    method.refuse(
        Code::wrong_dimension, size,
        concat({"Your size, ", readable(size.entry->number, size.entry->unit_text()), ", and the reference size, ",
                readable(reference.entry->number, reference.entry->unit_text()), ", must measure the same thing."}));
  }
  return cost;
}

}  // namespace

void custom(MethodBuilder& method) {
  method.describe("A vendor's quote or a curve from the literature, escalated and installed like any other item.");
  method.caveat(
      "The reference cost is taken as direct cost. If it already covers installation, set the cost factor to 1.");
  const Expr cost = method.input("reference_cost", "C_ref", "USD", "Reference cost", "250000 USD_2023")
                        .help("With its dollar year, as in 250000 USD_2021. Plain USD means the cost year.");
  method.capital(scaled(method, cost));
  const Declared power = shapes::power_input(method, Field::Need::optional, "10 kW");
  if (power.present) method.electricity(power);
  const Declared fixed = method.optional_input("fixed_cost", "c_own", "USD/yr", "Own fixed cost", "5000 USD/yr")
                             .implying("1/yr")
                             .help("A year, on top of the basis's maintenance.");
  if (fixed.present) method.yearly_cost(CostKind::fixed, "own_fixed_cost", "C_own", "Own fixed cost", fixed);
  method.free_text("source", "Source of the cost");
}

}  // namespace aquacost::families
