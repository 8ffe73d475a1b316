#include "costing/economics.hpp"

#include "text/text.hpp"

namespace aquacost {
namespace {

/// A factor that does not exist changes nothing.
Expr times(const Expr& factor, const Expr& x) { return factor.exists() ? factor * x : x; }

}  // namespace

Expr cost_step(std::string_view key, std::string_view symbol, const char* unit, std::string_view label,
               const Expr& value) {
  return named({.key = key, .symbol = symbol, .label = label, .role = Term::Role::cost}, unit, value);
}

Expr as_figure(Figure figure, const Expr& value, Term::Role role) {
  const FigureInfo& about = info(figure);
  return named({.key = about.key, .symbol = about.symbol, .label = about.label, .role = role}, about.unit, value);
}

Economics::Economics(Calculation& calculation, const Plant& plant, Resolver& resolver)
    : calculation_(calculation), plant_(plant), resolver_(resolver) {
  basis_.reserve(plant.basis.size());
  for (const Value& value : plant.basis) basis_.push_back(calculation.enter(value));
  if (plant.product_flow.given) product_flow_ = calculation.enter(plant.product_flow);
  for (const Value& value : plant.budget) resolver.once(value);
  location_ = optional(plant.budget, "location_factor");
  curve_error_ = optional(plant.budget, "curve_error");
  water_price_ = optional(plant.budget, "water_price");
  utilization_ = basis("utilization_factor");
  electricity_price_ = basis("electricity_cost");
  carbon_ = basis("electrical_carbon_intensity");
  recovery_ = stated("capital_recovery_factor")
                  ? basis("capital_recovery_factor")
                  : cost_step("capital_recovery_factor", "CRF", "1/yr", "Capital recovery factor",
                              capital_recovery(basis("wacc"), basis("plant_lifetime")));
  investment_ = marked_up(investment_factor());
  upkeep_ = upkeep_factor();
  const Value& lifetime = *find_value(plant.basis, "plant_lifetime");
  if (lifetime.given && stated("capital_recovery_factor")) {
    calculation.warnings.push_back({Code::unused, lifetime.path,
                                    "The plant lifetime has no effect, because the capital recovery factor is given."});
  }
}

bool Economics::stated(std::string_view key) const { return find_value(plant_.basis, key)->present(); }

Expr Economics::basis(std::string_view key) {
  return basis_[static_cast<std::size_t>(find_value(plant_.basis, key) - plant_.basis.data())];
}

Expr Economics::optional(const std::vector<Value>& values, std::string_view key) {
  const Value* value = find_value(values, key);
  return value != nullptr ? resolver_.once(*value) : Expr{};
}

Expr Economics::marked_up(const Expr& investment) {
  if (plant_.markups.empty()) return investment;
  Graph& graph = calculation_.sheet.graph;
  Expr sum;
  for (const Markup& markup : plant_.markups) {
    Expr share = calculation_.enter(markup.share);
    if (markup.of_subtotal && sum.exists()) {
      const std::string number = std::to_string(markups_.size() + 1);
      share = cost_step(graph.keep(concat({"markup_", number, "_of_installed"})), graph.keep(concat({"M_", number})),
                        "", graph.keep(concat({markup.name, ", as a share of installed cost"})), share * (1 + sum));
    }
    sum = sum + markups_.emplace_back(share);
  }
  return investment + cost_step("markup_factor", "M_all", "", "All mark-ups, as a share of installed cost", sum);
}

Expr Economics::investment_factor() {
  constexpr const char* key = "total_investment_factor";
  if (stated(key)) return basis(key);
  const Expr land = basis("land_cost_percent_FCI");
  const Expr working = basis("working_capital_percent_FCI");
  shares_.push_back({"land_cost", "C_land", "USD", "Land", land, Scope::land});
  shares_.push_back({"working_capital", "C_work", "USD", "Working capital", working});
  return cost_step(key, "f_inv", "", "Total investment factor", 1 + land + working);
}

Expr Economics::upkeep_factor() {
  constexpr const char* key = "maintenance_labor_chemical_factor";
  if (stated(key)) return basis(key);
  const Expr salaries = basis("salaries_percent_FCI");
  const std::size_t first = shares_.size();
  shares_.push_back({"salary_cost", "O_sal", "USD/yr", "Salaries", salaries, Scope::staff});
  shares_.push_back({"benefits_cost", "O_ben", "USD/yr", "Benefits", salaries * basis("benefit_percent_of_salary")});
  shares_.push_back({"maintenance_cost", "O_maint", "USD/yr", "Maintenance", basis("maintenance_costs_percent_FCI")});
  shares_.push_back({"laboratory_cost", "O_lab", "USD/yr", "Laboratory fees", basis("laboratory_fees_percent_FCI")});
  shares_.push_back(
      {"insurance_and_taxes_cost", "O_ins", "USD/yr", "Insurance and taxes", basis("insurance_and_taxes_percent_FCI")});
  Expr sum;
  for (std::size_t at = first; at < shares_.size(); ++at) sum = sum + shares_[at].of_installed_cost;
  return cost_step(key, "f_upkeep", "1/yr", "Maintenance, labor and chemicals", sum);
}

Covers Economics::covers() const {
  Covers covered;
  for (const Share& share : shares_) {
    if (share.of_installed_cost.value() > 0) covered.add(share.covers);
  }
  return covered;
}

Expr Economics::share_of_time_at_work(const Item& item) {
  const Expr run_time = follows_run_time(item) ? optional(item.extras, "run_time") : Expr{};
  const Expr peak = is_oversized_for_peak(item) ? optional(item.extras, "peak_factor") : Expr{};
  return !peak.exists() ? run_time : run_time.exists() ? run_time / peak : 1 / peak;
}

Expr Economics::cost_factor(const Item& item) {
  if (!item.cost_factor.given && !item.method->cost_factor) return basis(item.method->cost_factor_key);
  if (item.cost_factor.given) return calculation_.enter(item.cost_factor);
  return cost_step("cost_factor", "f", "", "This method's cost factor",
                   literal(calculation_.sheet, item.method->cost_factor.value_or(NAN)));
}

Expr Economics::zero(Figure figure) const {
  return in_cost_year(literal(calculation_.sheet, 0, known_unit(info(figure).unit)));
}

Expr Economics::consumable_cost(const Consumable& consumable) {
  const Expr rate = calculation_.enter(consumable.rate);
  const Expr price = calculation_.enter(consumable.price);
  const Unit& yearly = known_unit("USD/yr");
  if ((rate.unit * price.unit).dimension == yearly.dimension) return rate * price;
  if (!std::isnan(rate.value() + price.value())) {
    calculation_.report(
        Code::wrong_dimension, consumable.price.path,
        {"The price is in ", calculation_.unit_of(price.node), ", but the rate is in ", calculation_.unit_of(rate.node),
         ". Both must be by mass, by volume, by energy, by the hour or by the piece."});
  }
  // So that the cost rests on both, whatever they are.
  return measured_in(number_of(rate) * number_of(price) * literal(calculation_.sheet, NAN), "USD/yr");
}

Accounts Economics::cost_item(const Item& item, const MachineCosts& machine) {
  Accounts accounts;
  const auto set = [&](Figure figure, const Expr& value) {
    return accounts.figures[figure] = as_figure(figure, value.exists() ? value : zero(figure));
  };
  const Expr count = accounts.count = resolver_.once(item.count);
  const Expr machines = count + (accounts.standby = calculation_.enter(item.standby));
  if (item.count.field->bounds.low == 0)
    calculation_.refuse_outside(machines, positive, Code::out_of_bounds, item.count.path,
                                "An item needs at least one machine, on duty or on standby");
  accounts.cost_factor = cost_factor(item);
  const Expr run_time = share_of_time_at_work(item);
  const Expr lifetime = accounts.lifetime = optional(item.extras, "lifetime");
  accounts.capital_recovery_factor = lifetime.exists() ? cost_step("own_capital_recovery_factor", "CRF_item", "1/yr",
                                                                   "Capital recovery factor over its own life",
                                                                   capital_recovery(basis("wacc"), lifetime))
                                                       : recovery_;
  // A quote is already local, and comes from no curve of ours.
  const Expr bought = item.method->is_quote ? machines * machine.capital
                                            : times(location_, times(curve_error_, machines * machine.capital));
  const Expr direct = set(Figure::direct_capital_cost, in_cost_year(bought));
  const Expr installed = set(Figure::capital_cost, accounts.cost_factor * direct);
  const Expr total_capital = set(Figure::total_capital_cost, investment_ * installed);
  const Expr power =
      set(Figure::electricity_consumption, machine.power.exists() ? times(run_time, count * machine.power) : Expr{});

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
  for (const CostLine& line : machine.lines)
    add_line(line, (line.kind == CostKind::fixed ? count : times(run_time, utilization_ * count)) * line.cost);
  for (const Consumable& consumable : item.consumables) {
    const Expr cost = consumable_cost(consumable);
    add_line({CostKind::consumable, consumable.key, consumable.symbol, consumable.name, {}},
             utilization_ * count * cost);
  }

  fixed = set(Figure::fixed_operating_cost, fixed);
  const Expr operating = set(Figure::total_operating_cost, fixed + set(Figure::variable_operating_cost, variable));
  set(Figure::total_annualized_cost, accounts.capital_recovery_factor * total_capital + operating);
  complete(accounts);
  return accounts;
}

void Economics::complete(Accounts& accounts) const {
  auto& figures = accounts.figures;
  for (const Share& share : shares_) {
    accounts.itemized.push_back(cost_step(share.key, share.symbol, share.unit, share.label,
                                          share.of_installed_cost * figures[Figure::capital_cost]));
  }
  const auto set = [&](Figure figure, const Expr& value) { return figures[figure] = as_figure(figure, value); };
  set(Figure::present_worth, figures[Figure::total_annualized_cost] / recovery_);
  if (!product_flow_.exists()) return;
  set(Figure::lcow, figures[Figure::total_annualized_cost] / (utilization_ * product_flow_));
  const Expr energy =
      set(Figure::specific_energy_consumption, figures[Figure::electricity_consumption] / product_flow_);
  set(Figure::specific_electrical_carbon_intensity, energy * carbon_);
}

Budget Economics::budget(const Accounts& totals) {
  Budget budget;
  Graph& graph = calculation_.sheet.graph;
  for (std::size_t at = 0; at < markups_.size(); ++at) {
    const std::string number = std::to_string(at + 1);
    budget.markups.push_back(cost_step(graph.keep(concat({"markup_", number})), graph.keep(concat({"C_m", number})),
                                       "USD", plant_.markups[at].name,
                                       markups_[at] * totals.figures[Figure::capital_cost]));
  }
  const auto set = [&budget](PlantFigure figure, const Expr& value) {
    const PlantFigureInfo& about = plant_figure_table[static_cast<std::size_t>(figure)];
    budget.figures[static_cast<std::size_t>(figure)] =
        cost_step(about.key, about.symbol, about.unit, about.label, value);
  };
  const Expr& capital = totals.figures[Figure::total_capital_cost];
  set(PlantFigure::capital_low, plant_.estimate_class.low * capital);
  set(PlantFigure::capital_high, plant_.estimate_class.high * capital);
  if (!water_price_.exists()) return budget;
  if (!product_flow_.exists()) {
    calculation_.warn(Code::unused, "basis.water_price", {"The water price has no effect without the product flow."});
    return budget;
  }
  const Expr sales = budget.sales = cost_step("sales", "S_water", "USD/yr", "Sales of water",
                                              in_cost_year(water_price_ * utilization_ * product_flow_));
  set(PlantFigure::net_present_value, (sales - totals.figures[Figure::total_annualized_cost]) / recovery_);
  // Infinite, and so no figure, unless sales exceed the operating cost.
  set(PlantFigure::payback_time,
      capital / max(sales - totals.figures[Figure::total_operating_cost], zero(Figure::total_operating_cost)));
  return budget;
}

}  // namespace aquacost
