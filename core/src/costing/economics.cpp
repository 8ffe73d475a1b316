#include "costing/economics.hpp"

namespace aquacost {
namespace {

Expr cost_step(std::string_view key, std::string_view symbol, const char* unit, std::string_view label,
               const Expr& value) {
  return named({.key = key, .symbol = symbol, .label = label, .role = Term::Role::cost}, unit, value);
}

}  // namespace

Expr as_figure(Figure figure, const Expr& value, Term::Role role) {
  const FigureInfo& about = info(figure);
  return named({.key = about.key, .symbol = about.symbol, .label = about.label, .role = role}, about.unit, value);
}

Economics::Economics(Workings& workings, const Plant& plant) : workings_(workings), plant_(plant) {
  for (const Value& value : plant.basis) basis_.push_back(workings.enter(value));
  if (plant.product_flow.given) product_flow_ = workings.enter(plant.product_flow);
  utilization_ = basis("utilization_factor");
  electricity_price_ = basis("electricity_cost");
  carbon_ = basis("electrical_carbon_intensity");
  recovery_ = stated("capital_recovery_factor")
                  ? basis("capital_recovery_factor")
                  : cost_step("capital_recovery_factor", "CRF", "1/yr", "Capital recovery factor",
                              capital_recovery(basis("wacc"), basis("plant_lifetime")));
  investment_ = investment_factor();
  upkeep_ = upkeep_factor();
  const Value& lifetime = *find_value(plant.basis, "plant_lifetime");
  if (lifetime.given && stated("capital_recovery_factor")) {
    workings.warnings.push_back({Code::unused, lifetime.path,
                                 "The plant lifetime has no effect, because the capital recovery factor is given."});
  }
}

bool Economics::stated(std::string_view key) const { return find_value(plant_.basis, key)->present(); }

Expr Economics::basis(std::string_view key) {
  return basis_[static_cast<std::size_t>(find_value(plant_.basis, key) - plant_.basis.data())];
}

Expr Economics::investment_factor() {
  constexpr const char* key = "total_investment_factor";
  if (stated(key)) return basis(key);
  const Expr land = basis("land_cost_percent_FCI");
  const Expr working = basis("working_capital_percent_FCI");
  shares_.push_back({"land_cost", "C_land", "USD", "Land", land});
  shares_.push_back({"working_capital", "C_work", "USD", "Working capital", working});
  return cost_step(key, "f_inv", "", "Total investment factor", 1 + land + working);
}

Expr Economics::upkeep_factor() {
  constexpr const char* key = "maintenance_labor_chemical_factor";
  if (stated(key)) return basis(key);
  const Expr salaries = basis("salaries_percent_FCI");
  const std::size_t first = shares_.size();
  shares_.push_back({"salary_cost", "O_sal", "USD/yr", "Salaries", salaries});
  shares_.push_back({"benefits_cost", "O_ben", "USD/yr", "Benefits", salaries * basis("benefit_percent_of_salary")});
  shares_.push_back({"maintenance_cost", "O_maint", "USD/yr", "Maintenance", basis("maintenance_costs_percent_FCI")});
  shares_.push_back({"laboratory_cost", "O_lab", "USD/yr", "Laboratory fees", basis("laboratory_fees_percent_FCI")});
  shares_.push_back(
      {"insurance_and_taxes_cost", "O_ins", "USD/yr", "Insurance and taxes", basis("insurance_and_taxes_percent_FCI")});
  Expr sum;
  for (std::size_t at = first; at < shares_.size(); ++at) sum = sum + shares_[at].of_installed_cost;
  return cost_step(key, "f_upkeep", "1/yr", "Maintenance, labor and chemicals", sum);
}

Expr Economics::cost_factor(const Item& item) {
  if (!item.cost_factor.given && !item.method->cost_factor) return basis("TIC");
  if (item.cost_factor.given) return workings_.enter(item.cost_factor);
  return cost_step("cost_factor", "f", "", "This method's cost factor",
                   literal(workings_.sheet, item.method->cost_factor.value_or(NAN)));
}

Expr Economics::zero(Figure figure) const {
  return in_cost_year(literal(workings_.sheet, 0, known_unit(info(figure).unit)));
}

Accounts Economics::cost_item(const Item& item, MachineCosts machine) {
  Accounts accounts;
  const auto set = [&](Figure figure, const Expr& value) {
    return accounts.figures[figure] = as_figure(figure, value.exists() ? value : zero(figure));
  };
  const Expr count = workings_.enter(item.count);
  const Expr standby = workings_.enter(item.standby);
  accounts.cost_factor = cost_factor(item);
  const Expr direct = set(Figure::direct_capital_cost, in_cost_year((count + standby) * machine.capital));
  const Expr installed = set(Figure::capital_cost, accounts.cost_factor * direct);
  const Expr total_capital = set(Figure::total_capital_cost, investment_ * installed);
  const Expr power = set(Figure::electricity_consumption, machine.power.exists() ? count * machine.power : Expr{});

  Expr fixed = upkeep_ * installed;
  Expr variable;
  const auto add_line = [&](CostLine line, const Expr& cost) {
    line.cost = cost_step(line.key, line.symbol, "USD/yr", line.label, in_cost_year(cost));
    Expr& sum = line.kind == CostKind::fixed ? fixed : variable;
    sum = sum + line.cost;
    accounts.lines.push_back(line);
  };
  if (machine.power.exists())
    add_line({CostKind::electricity, "electricity", "C_elec", "Electricity", {}},
             utilization_ * power * electricity_price_);
  for (const Consumable& consumable : item.consumables) {
    const Expr rate = workings_.enter(consumable.rate);
    machine.lines.push_back({CostKind::consumable, consumable.key, consumable.symbol, consumable.name,
                             rate * workings_.enter(consumable.price)});
  }
  for (const CostLine& line : machine.lines)
    add_line(line, (line.kind == CostKind::fixed ? count : utilization_ * count) * line.cost);

  fixed = set(Figure::fixed_operating_cost, fixed);
  const Expr operating = set(Figure::total_operating_cost, fixed + set(Figure::variable_operating_cost, variable));
  set(Figure::total_annualized_cost, recovery_ * total_capital + operating);
  complete(accounts);
  return accounts;
}

void Economics::complete(Accounts& accounts) const {
  auto& figures = accounts.figures;
  for (const Share& share : shares_) {
    accounts.itemized.push_back(cost_step(share.key, share.symbol, share.unit, share.label,
                                          share.of_installed_cost * figures[Figure::capital_cost]));
  }
  if (!product_flow_.exists()) return;
  const auto set = [&](Figure figure, const Expr& value) { return figures[figure] = as_figure(figure, value); };
  set(Figure::lcow, figures[Figure::total_annualized_cost] / (utilization_ * product_flow_));
  const Expr energy =
      set(Figure::specific_energy_consumption, figures[Figure::electricity_consumption] / product_flow_);
  set(Figure::specific_electrical_carbon_intensity, energy * carbon_);
}

}  // namespace aquacost
