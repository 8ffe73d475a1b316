#pragma once

#include "costing/economics.hpp"

namespace aquacost {

class Model;

/// The values that most decide the answer, to be shown beside it. NaN where the plant has none; flows are in m³/day.
struct DesignBasis {
  double wacc = NAN;
  double plant_lifetime = NAN;
  double utilization_factor = NAN;
  double product_flow = NAN;
  double average_flow = NAN;
  double peak_flow = NAN;
  double staff = NAN;
};

DesignBasis design_basis(const Model& model, Economics& economics, Resolver& resolver);

/// The parts of a project for which the plant has an amount above zero.
Covers covered_scope(const Model& model, const Economics& economics);

}  // namespace aquacost
