#pragma once

#include "document/plant.hpp"
#include "methods/builder.hpp"

namespace aquacost {

class Resolver;

/// One item, as its method and its own formulas see it: one machine's part of the streams.
class ItemScope : public ItemContext {
 public:
  ItemScope(Resolver& resolver, Calculation& calculation, const Item& item, int position);

  Expr enter(const Value& value) override;
  Expr recovery() override;
  Expr peak_factor() override;
  Expr water_share() override;
  OutletWater outlet(Outlet outlet, std::string_view solute) override;

  /// A value that the inlet supplies, in its field's unit.
  Expr from_inlet(const Value& value);
  /// `flow_in` in a formula.
  Expr design_flow(Fault& fault);
  virtual Expr count();
  /// A node of the plant's graph, in the one that this item is being worked out in.
  virtual Expr carried(const Expr& x) { return x; }
  /// Whether its count is only supposed, in order to find the real one.
  [[nodiscard]] bool is_trial() const { return limits != nullptr; }

 protected:
  Resolver& resolver_;
  Calculation& calculation_;
  const Item& item_;
  int position_;

 private:
  /// Does not exist unless the item has it.
  Expr extra(std::string_view key);
  Expr for_one_machine(const Expr& flow);
  [[nodiscard]] const Connection& streams() const;
};

/// `needed` in a count: the fewest machines that keep each within the sizes that its method allows.
Expr machines_needed(Resolver& resolver, Calculation& calculation, const Item& item, int position);

}  // namespace aquacost
