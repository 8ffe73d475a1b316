#include "costing/project.hpp"

#include "costing/model.hpp"

namespace aquacost {
namespace {

/// The product flow at the peak factor of the main line, which leaves recycles out. An item that takes under half of
/// the product flow is on a side line.
double peak_flow(const Model& model, Resolver& resolver, double product_flow) {
  double greatest = 0;
  double peak = NAN;
  for (const ItemModel& it : model.items) {
    const Value* stated = find_value(it.item->extras, "peak_factor");
    if (stated == nullptr || !it.accounts || !it.item->connection) continue;
    const double factor = resolver.once(*stated).value();
    const double inflow = value_or_zero(model.balance().streams[it.item->connection->inlet].flow);
    if (inflow < product_flow / 2 || factor * inflow <= greatest) continue;
    greatest = factor * inflow;
    peak = std::isnan(product_flow) ? greatest : factor * product_flow;
  }
  return peak;
}

}  // namespace

DesignBasis design_basis(const Model& model, Economics& economics, Resolver& resolver) {
  DesignBasis basis{.utilization_factor = economics.basis("utilization_factor").value()};
  if (!economics.stated("capital_recovery_factor")) {
    basis.wacc = economics.basis("wacc").value();
    basis.plant_lifetime = economics.basis("plant_lifetime").value();
  }
  if (model.product_flow.exists()) basis.product_flow = model.product_flow.value();
  basis.average_flow = basis.utilization_factor * basis.product_flow;
  basis.peak_flow = peak_flow(model, resolver, basis.product_flow);
  for (const ItemModel& item : model.items) {
    if (!item.accounts || !item.machine.staff.exists()) continue;
    basis.staff =
        (std::isnan(basis.staff) ? 0 : basis.staff) + item.accounts->count.value() * item.machine.staff.value();
  }
  return basis;
}

Covers covered_scope(const Model& model, const Economics& economics) {
  Covers covered = model.totals.figures[Figure::capital_cost].value() > 0 ? economics.covers() : Covers{};
  for (std::size_t at = 0; at < model.budget.markups.size(); ++at) {
    if (model.budget.markups[at].value() > 0) covered.add(model.plant.markups[at].covers);
  }
  for (const ItemModel& item : model.items) {
    if (item.accounts && item.accounts->figures[Figure::total_annualized_cost].value() > 0)
      covered.add(item.item->covers);
  }
  return covered;
}

}  // namespace aquacost
