#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "graph/graph.hpp"
#include "units/quantity.hpp"

namespace aquacost {

inline constexpr std::size_t most_axes = 20;

/// A value that the search may move. Its numbers are in the unit that the plant writes it in.
struct Axis {
  double min = 0;
  double max = 0;
  bool whole = false;
  /// As the plant has it, or as near to that as the range allows.
  double start = 0;
  NodeId leaf = no_node;
  Conversion to_leaf{};

  [[nodiscard]] double width() const { return max - min; }
  [[nodiscard]] double nearest(double x) const { return std::min(std::max(whole ? std::floor(x + 0.5) : x, min), max); }
};

/// A number for each axis.
using Design = std::array<double, most_axes>;

struct Score {
  /// 0 if the plant has no problem. Otherwise less, the further its working gets and the nearer it comes to passing.
  double refusal = 0;
  /// How many requirements it fails. Something implausible counts for more than all of them.
  int failures = 0;
  /// By how much it fails: a sum of terms between 0 and 1.
  double shortfall = 0;
  /// Infinite if there is none.
  double cost = 0;

  [[nodiscard]] bool is_feasible() const { return refusal == 0 && failures == 0; }
  [[nodiscard]] bool beats(const Score& other) const {
    return std::tie(refusal, failures, shortfall, cost) <
           std::tie(other.refusal, other.failures, other.shortfall, other.cost);
  }
  /// Whether it is worse than the other by at most this share of the shortfall, and this much of the cost.
  [[nodiscard]] bool is_near(const Score& other, double share, double amount) const {
    if (refusal != 0 || other.refusal != 0) return refusal <= other.refusal + share;
    return failures <= other.failures && shortfall <= other.shortfall * (1 + share) && cost <= other.cost + amount;
  }
};

struct Candidate {
  Design design{};
  Score score{};
};

}  // namespace aquacost
