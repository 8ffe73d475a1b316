#include "costing/item_scope.hpp"

#include "costing/resolver.hpp"
#include "text/text.hpp"

namespace aquacost {

ItemScope::ItemScope(Resolver& resolver, Calculation& calculation, const Item& item, int position)
    : resolver_(resolver), calculation_(calculation), item_(item), position_(position) {
  values = &item.values;
  path = item.path;
  is_on_stream = item.connection.has_value();
  has_run_time = find_value(item.extras, "run_time") != nullptr;
  has_consumables = !item.consumables.empty();
}

const Connection& ItemScope::streams() const {
  return *item_.connection;  // NOLINT(bugprone-unchecked-optional-access): only an item on a stream is asked.
}

Expr ItemScope::enter(const Value& value) {
  // Keeping a value takes time, and only these can be asked for twice: by `flow_in`, or by `needed`.
  return value.field->from_stream || item_.count.is_formula ? resolver_.once(value) : calculation_.enter(value);
}

Expr ItemScope::count() { return resolver_.once(item_.count); }

Expr ItemScope::extra(std::string_view key) {
  const Value* value = find_value(item_.extras, key);
  return value != nullptr ? carried(resolver_.once(*value)) : Expr{};
}

Expr ItemScope::recovery() {
  const Expr stated = extra("recovery");
  return stated.exists() ? stated : literal(calculation_.sheet, item_.shares() == Shares::by_passage ? NAN : 1);
}

Expr ItemScope::peak_factor() {
  const Expr stated = extra("peak_factor");
  return stated.exists() ? stated : literal(calculation_.sheet, 1);
}

Expr ItemScope::water_share() {
  const auto& intakes = resolver_.balance().intakes;
  const auto found = intakes.find(position_);
  return found != intakes.end() && found->second.water_share.exists() ? carried(found->second.water_share)
                                                                      : literal(calculation_.sheet, NAN);
}

Expr ItemScope::for_one_machine(const Expr& flow) {
  const Expr machines = count();
  const Expr run_time = follows_run_time(item_) ? extra("run_time") : Expr{};
  const Expr peak = is_oversized_for_peak(item_) ? extra("peak_factor") : Expr{};
  return (peak.exists() ? peak * flow : flow) / (run_time.exists() ? machines * run_time : machines);
}

OutletWater ItemScope::outlet(Outlet outlet, std::string_view solute) {
  const Water& water = resolver_.balance().streams[outlet == Outlet::treated ? streams().treated : streams().byproduct];
  if (!water.flow.exists()) return {};
  return {for_one_machine(carried(water.flow)), carried(water.concentrations[resolver_.plant().solute_named(solute)])};
}

Expr ItemScope::from_inlet(const Value& value) {
  const Balance& balance = resolver_.balance();
  const std::string_view key = value.field->key;
  if (key == "recovery") {
    const Expr& share = balance.water_to_byproduct[position_];
    return share.exists() ? 1 - carried(share) : literal(calculation_.sheet, 1);
  }
  const Water& inlet = balance.streams[streams().inlet];
  const auto intake = balance.intakes.find(position_);
  const auto& concentrations = intake != balance.intakes.end() ? intake->second.concentrations : inlet.concentrations;
  const Unit& unit = known_unit(value.field->unit);
  const Expr& supplied = key == "flow_in" ? inlet.flow : concentrations[resolver_.plant().solute_named(key)];
  if (!supplied.exists())
    return literal(calculation_.sheet, inlet.flow.exists() && std::isnan(inlet.flow.value()) ? NAN : 0, unit);
  return converted(key == "flow_in" ? for_one_machine(carried(supplied)) : carried(supplied), unit);
}

Expr ItemScope::design_flow(Fault& fault) {
  const Value* input = find_value(item_.values, "flow_in");
  if (input != nullptr && input->present()) return enter(*input);
  if (!is_on_stream) {
    if (item_.method != nullptr)
      fault = {Code::unknown_name, concat({item_.name, " has no flow: ", input != nullptr ? "give its flow, or " : "",
                                           "put it on a stream."})};
    return {};
  }
  const Expr& flow = resolver_.balance().streams[streams().inlet].flow;
  if (!flow.exists()) return {};
  return named(
      {.key = "flow_in", .symbol = "Q_design", .label = "Design flow of one machine", .role = Term::Role::cost},
      "m3/day", for_one_machine(carried(flow)));
}

}  // namespace aquacost
