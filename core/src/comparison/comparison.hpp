#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "costing/model.hpp"

namespace aquacost {

/// One of the plants that are compared.
struct Side {
  Side(const Json& document) : model(document) {}

  Model model;
  std::string name;

  [[nodiscard]] bool is_complete() const { return model.has_figures() && model.problems().empty(); }
  /// NaN unless it is complete.
  [[nodiscard]] double figure(Figure which) const;
};

using Sides = std::deque<Side>;
inline constexpr std::size_t most_sides = 50;

/// A reason why figures side by side may not be like for like.
struct Caution {
  const char* kind;
  std::string message;
  /// With this, no side can be called the cheaper.
  bool bars = true;
  /// -1 if it is of no one side.
  int side = -1;
};

bool in_one_money(const Sides& sides);
std::vector<Caution> cautions_of(const Sides& sides);

/// Savings below these shares of the dearer present worth are a tie, and no firm ground for a choice.
inline constexpr double tie_share = 5e-4;
inline constexpr double close_share = 0.05;

}  // namespace aquacost
