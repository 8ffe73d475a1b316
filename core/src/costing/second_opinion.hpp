#pragma once

#include "evidence/built_plants.hpp"
#include "graph/expr.hpp"

namespace aquacost {

class Model;

/// What built plants of the plant's kind cost, in its own money.
struct SecondOpinion {
  PlantKind kind;
  std::vector<BuiltCost> plants{};
  std::optional<CostTrend> trend{};
  /// At the product flow. They do not exist without a trend, or beyond it.
  Expr typical{}, low{}, high{};
};

/// None unless the plant has a kind and a product flow. Guards the total capital, if that is whole.
std::optional<SecondOpinion> second_opinion(Model& model);

}  // namespace aquacost
