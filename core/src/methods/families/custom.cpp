#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "text/text.hpp"

namespace aquacost::families {
namespace {

constexpr Bounds sum_of_money{.low = 0, .low_open = true, .usual_low = 10, .usual_high = 1e10};

Expr scaled(MethodBuilder& method, const Declared& cost) {
  const Declared size = method.optional_input("size", "S", "", "Your size", "150 m3/hr", positive)
                            .in_any_unit()
                            .help(
                                "In any unit, even scfm or kVA if both sizes have it. To scale the cost, give both "
                                "sizes and the exponent.");
  const Declared reference =
      method.optional_input("reference_size", "S_ref", "", "Reference size", "100 m3/hr", positive)
          .in_any_unit()
          .help("The size that the reference cost is for.");
  const Declared exponent =
      method.optional_input("exponent", "n", "", "Scaling exponent", "0.6", {.low = 0, .usual_high = 2})
          .help("How cost grows with size; 0.6 is the usual rule of thumb.");
  if (!size.present && !reference.present && !exponent.present) return cost;
  for (const Declared& part : {cost, size, reference, exponent}) {
    if (part.present) continue;
    method.refuse(Code::missing, part,
                  concat({part.entry->label(), " is needed: scaling takes a cost, both sizes and the exponent."}));
  }
  const bool is_foreign = size.entry->foreign_unit || reference.entry->foreign_unit;
  if (is_foreign ? size.entry->entered_unit == reference.entry->entered_unit
                 : size.unit.dimension == reference.unit.dimension && size.unit.datum == reference.unit.datum &&
                       (size.unit.datum < Datum::celsius))
    return cost * pow(size / reference, exponent);
  if (std::isnan(size.value() + reference.value())) return cost * method.number(NAN);
  const auto shown = [](const Expr& x) {
    const Term& term = x.sheet->graph.term_of(x.node);
    return with_unit(readable(x.value()), in_money(term.unit, term.money));
  };
  method.refuse(is_foreign ? Code::unknown_unit : Code::wrong_dimension, size,
                concat({"Your size, ", shown(size), ", and the reference size, ", shown(reference),
                        is_foreign ? ", must be in the same unit, since one of them is not a known unit."
                                   : ", must measure the same thing."}));
  return cost;
}

}  // namespace

void custom(MethodBuilder& method) {
  method.describe(
      "A vendor's quote or a curve from the literature, escalated and installed like any other item; or running costs "
      "alone, such as a lease or a service contract.");
  method.is_quote();
  method.is_own();
  method.caveat(
      "The reference cost is taken as direct cost. If it already covers installation, set the cost factor to 1.");
  const Declared cost =
      method.input("reference_cost", "C_ref", "USD", "Reference cost", "250000 USD_2023", sum_of_money)
          .checked_by_method()
          .help("With its dollar year, as in 250000 USD_2021. Plain USD means the cost year.");
  const Expr by_size = scaled(method, cost);
  const Declared base =
      method
          .optional_input("base_cost", "C_base", "USD", "Base cost", "20000 USD_2023",
                          {.low = 0, .usual_low = sum_of_money.usual_low, .usual_high = sum_of_money.usual_high})
          .help("The part that does not grow with size: the a of a textbook's a + b·Sⁿ.");
  const Expr capital = (base.present ? Expr(base) : Expr{}) + (cost.present ? by_size : Expr{});
  method.capital(capital.exists() ? capital : method.number(0, "USD"));
  const Declared power = shapes::power_input(method, Field::Need::optional, "10 kW");
  if (power.present) method.electricity(power);
  const Declared fixed = method
                             .optional_input("fixed_cost", "c_own", "USD/yr", "Own fixed cost", "5000 USD/yr",
                                             {.low = 0, .usual_high = 1e9})
                             .implying("1/yr")
                             .help("A year, on top of the basis's maintenance.");
  if (fixed.present) method.yearly_cost(CostKind::fixed, "own_fixed_cost", "C_own", "Own fixed cost", fixed);
  if (!capital.exists() && !power.present && !fixed.present && !method.item().has_consumables &&
      by_size.node == cost.node) {
    method.refuse(Code::missing, cost,
                  "Reference cost is needed, such as 250000 USD_2023; or give running costs alone.");
  }
  method.free_text("source", "Source of the cost")
      .help("Where the figure comes from, such as the vendor and the date.");
}

}  // namespace aquacost::families
