#include <algorithm>

#include "costing/resolver.hpp"
#include "text/text.hpp"

// An item's method runs when it is first needed: by the balance, by a formula, or for its cost.
namespace aquacost {

const ProcessMap& Resolver::map_of(int item) {
  Machine& machine = machines_[item];
  if (machine.started == nullptr) {
    const Owning owning(calculation_.sheet.graph, {item});
    machine.first_term = calculation_.sheet.graph.terms().size();
    machine.started = std::make_unique<Started>(*this, calculation_, item);
    plant_.equipment[item].method->define(machine.started->builder);
  }
  return machine.started->builder.map();
}

const MachineCosts& Resolver::machine(int item) {
  Machine& machine = machines_[item];
  if (machine.costs) return *machine.costs;
  const Owning owning(calculation_.sheet.graph, {item});
  machine.is_open = true;
  ++depth_;
  if (machine.started != nullptr) {
    machine.costs = machine.started->builder.finish();
  } else {
    machine.first_term = calculation_.sheet.graph.terms().size();
    Started method(*this, calculation_, item);
    plant_.equipment[item].method->define(method.builder);
    machine.costs = method.builder.finish();
  }
  --depth_;
  machine.is_open = false;
  return *machine.costs;
}

const Term* Resolver::step_so_far(int item, std::string_view key) const {
  const auto& terms = calculation_.sheet.graph.terms();
  for (std::size_t at = machines_[item].first_term.value_or(terms.size()); at < terms.size(); ++at) {
    if (is_intermediate_of(terms[at], item) && terms[at].key == key) return &terms[at];
  }
  return nullptr;
}

Expr Resolver::intermediate(int item, std::string_view name, Fault& fault) {
  const Item& it = plant_.equipment[item];
  if (it.method == nullptr) return {};
  const std::string_view key = name.substr(name.rfind('.') + 1);
  const bool must_wait = machines_[item].is_open || (it.connection && is_balancing());
  if (!must_wait && depth_ >= deepest) {
    fault = {Code::too_large, "Too many items' sizes rest on each other."};
    return {};
  }
  if (!must_wait) machine(item);
  if (const Term* term = must_wait ? nullptr : step_so_far(item, key)) {
    Fault none;
    Unit unit = parse_unit(term->unit, none).value_or(Unit{});
    if (unit.is_money()) unit.money = term->money;
    return {&calculation_.sheet, term->node, unit};
  }
  std::vector<std::string_view> known = must_wait ? it.method->steps : std::vector<std::string_view>();
  if (std::find(known.begin(), known.end(), key) != known.end()) {
    fault = is_balancing()
                ? loop_from(nullptr, name)
                : Fault{Code::circular,
                        concat({it.name, " is sized from this value, which therefore cannot rest on ", name, "."})};
    return {};
  }
  if (it.has_problems) return {};
  for (const Term& term : calculation_.sheet.graph.terms()) {
    if (is_intermediate_of(term, item)) known.push_back(term.key);
  }
  if (it.connection) known.insert(known.end(), plant_.solutes.begin(), plant_.solutes.end());
  fault = {Code::unknown_name, concat({it.name, " has no ", it.connection ? "solute or " : "", "intermediate named ",
                                       quote(key), ".", suggestion(key, known)})};
  return {};
}

}  // namespace aquacost
