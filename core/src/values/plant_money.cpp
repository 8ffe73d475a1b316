#include "values/plant_money.hpp"

#include "text/text.hpp"

namespace aquacost {

Facts needs_exchange_rate(std::string_view code) {
  return {{"needs", "exchange_rate"}, {"currency", std::string(code)}};
}

Unit PlantMoney::dated(Unit unit) const {
  if (unit.is_money() && unit.money.year == 0) unit.money.year = results.year;
  return unit;
}

std::optional<Unit> PlantMoney::unit_of(const Reading& reading, Fault& fault) const {
  const auto unit = parse_unit(reading.unit, fault);
  if (!unit || !unit->is_money()) return unit;
  const auto refuse = [&fault](Code code, std::initializer_list<std::string_view> message) {
    fault = {code, concat(message)};
    return std::nullopt;
  };
  const std::string_view own = code_of(results.currency);
  const std::string_view code = code_of(unit->money.currency);
  if (unit->money.year != 0 && !index.knows(unit->money.year))
    return refuse(Code::unknown_year, {CostIndex::unknown_year_message(unit->money.year)});
  if (unit->money.currency != Currency::usd && unit->money.currency != results.currency) {
    if (results.currency != Currency::usd)
      refuse(Code::unknown_unit, {"This is in ", code, ", but the plant's currency is ", own, ". Give it in ", own,
                                  " or USD, or set the basis's currency and exchange rate for ", code, "."});
    else
      refuse(Code::unknown_unit, {"This is in ", code, ". To use that, set the basis's currency to ", code,
                                  " and its exchange rate to how many ", code, " buy one US dollar."});
    fault.facts = needs_exchange_rate(code);
    return {};
  }
  if (reading.bare_dollar && shares_dollar_sign(results.currency))
    return refuse(Code::ambiguous,
                  {"\"$\" is ambiguous in a plant whose currency is ", own, ": write ", own, " or USD."});
  const bool cents = lowercase(reading.unit).starts_with("cent") || reading.unit.starts_with("¢");
  if (cents && results.currency != Currency::usd)
    return refuse(Code::ambiguous,
                  {"Cents are ambiguous in a plant whose currency is ", own, ": write ", own, " or USD."});
  return dated(*unit);
}

Conversion PlantMoney::between(const Unit& from, const Unit& to) const {
  Conversion result = conversion(from, to);
  result.factor *= index.ratio(from.money.year, to.money.year);
  if (from.money.currency != to.money.currency)
    result.factor *= from.money.currency == Currency::usd ? exchange_rate : 1 / exchange_rate;
  return result;
}

}  // namespace aquacost
