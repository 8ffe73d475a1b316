#pragma once

#include <vector>

#include "costing/figures.hpp"
#include "costing/resolver.hpp"
#include "document/plant.hpp"
#include "methods/builder.hpp"

namespace aquacost {

/// The figures of an item or of the plant, as expressions.
struct Accounts {
  PerFigure<Expr> figures;
  /// An item's yearly costs: the method's own fixed costs and every variable one, for all its machines.
  std::vector<CostLine> lines;
  /// Land, salaries and so on, where the preset has them.
  std::vector<Expr> itemized;
  Expr cost_factor, count, standby;
  /// Does not exist unless the item has its own.
  Expr lifetime;
  /// An item's own, or else the plant's.
  Expr capital_recovery_factor;
};

/// What takes the plant's totals to a budget.
struct Budget {
  /// The cost of each of the plant's mark-ups.
  std::vector<Expr> markups;
  std::array<Expr, plant_figure_table.size()> figures;
  /// A year. Does not exist without a price.
  Expr sales;

  [[nodiscard]] const Expr& operator[](PlantFigure figure) const { return figures[static_cast<std::size_t>(figure)]; }
};

/// Takes machines' costs to the plant's figures, under one basis.
class Economics {
 public:
  Economics(Calculation& calculation, const Plant& plant, Resolver& resolver);

  Accounts cost_item(const Item& item, const MachineCosts& machine);
  /// Adds what follows from the summed figures.
  void complete(Accounts& accounts) const;
  Budget budget(const Accounts& totals);
  [[nodiscard]] Expr zero(Figure figure) const;
  [[nodiscard]] const Expr& product_flow() const { return product_flow_; }
  [[nodiscard]] const Expr& capital_recovery_factor() const { return recovery_; }

  [[nodiscard]] bool stated(std::string_view key) const;
  Expr basis(std::string_view key);
  /// What the preset's own shares pay for, as far as they are above zero.
  [[nodiscard]] Covers covers() const;

 private:
  struct Share {
    const char *key, *symbol, *unit, *label;
    Expr of_installed_cost;
    Covers covers{};
  };

  /// Does not exist unless the values have one of this key.
  Expr optional(const std::vector<Value>& values, std::string_view key);
  Expr investment_factor();
  Expr marked_up(const Expr& investment);
  Expr consumable_cost(const Consumable& consumable);
  Expr upkeep_factor();
  Expr cost_factor(const Item& item);
  /// At its design flow. Does not exist if that is all the time.
  Expr share_of_time_at_work(const Item& item);
  [[nodiscard]] Expr in_cost_year(const Expr& money) const { return escalated(money, plant_.money.results); }

  Calculation& calculation_;
  const Plant& plant_;
  Resolver& resolver_;
  std::vector<Expr> basis_;
  /// Each mark-up, for an installed cost of 1.
  std::vector<Expr> markups_;
  std::vector<Share> shares_;
  Expr product_flow_, recovery_, investment_, upkeep_, utilization_, electricity_price_, carbon_;
  Expr location_, curve_error_, water_price_;
};

/// A step of the working that is no part of a method.
Expr cost_step(std::string_view key, std::string_view symbol, const char* unit, std::string_view label,
               const Expr& value);
Expr as_figure(Figure figure, const Expr& value, Term::Role role = Term::Role::cost);

}  // namespace aquacost
