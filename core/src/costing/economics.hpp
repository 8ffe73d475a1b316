#pragma once

#include <vector>

#include "costing/figures.hpp"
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
  Expr cost_factor;
};

/// Takes machines' costs to the plant's figures, under one basis.
class Economics {
 public:
  Economics(Workings& workings, const Plant& plant);

  Accounts cost_item(const Item& item, MachineCosts machine);
  /// Adds what follows from the summed figures.
  void complete(Accounts& accounts) const;
  [[nodiscard]] Expr zero(Figure figure) const;
  [[nodiscard]] const Expr& capital_recovery_factor() const { return recovery_; }

 private:
  struct Share {
    const char *key, *symbol, *unit, *label;
    Expr of_installed_cost;
  };

  [[nodiscard]] bool stated(std::string_view key) const;
  Expr basis(std::string_view key);
  Expr investment_factor();
  Expr upkeep_factor();
  Expr cost_factor(const Item& item);
  [[nodiscard]] Expr in_cost_year(const Expr& money) const { return escalated(money, plant_.purse.money); }

  Workings& workings_;
  const Plant& plant_;
  std::vector<Expr> basis_;
  std::vector<Share> shares_;
  Expr product_flow_, recovery_, investment_, upkeep_, utilization_, electricity_price_, carbon_;
};

Expr as_figure(Figure figure, const Expr& value, Term::Role role = Term::Role::cost);

}  // namespace aquacost
