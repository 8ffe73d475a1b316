#include "search/binding.hpp"

#include <set>

#include "analysis/random.hpp"

namespace aquacost {
namespace {

/// One step each way along each axis, and then steps in any direction that leave the counts alone. A step is a share of
/// the value, or of its range if that is less or the value is about zero.
std::vector<Candidate> neighbours_of(std::span<const Axis> axes, const Candidate& best, double share) {
  const auto step = [&](std::size_t k) {
    const double width = axes[k].width();
    return axes[k].whole ? 1 : share * std::clamp(std::abs(best.design[k]), 1e-2 * width, width);
  };
  Random random(0);
  std::vector<Candidate> near(block_size, best);
  for (std::size_t at = 0; at < near.size(); ++at) {
    for (std::size_t k = 0; k < axes.size(); ++k) {
      if (at >= 2 * axes.size() && !axes[k].whole) near[at].design[k] += step(k) * (2 * random.share() - 1);
      if (at / 2 == k) near[at].design[k] += at % 2 == 0 ? step(k) : -step(k);
    }
  }
  return near;
}

}  // namespace

std::vector<int> binding_guards(Judge& judge, const Candidate& best) {
  constexpr double touching = 1e-4;
  const double cheaper = best.score.cost - 1e-10 * judge.cost_scale(best.score.cost);
  std::set<int> guards;
  for (const double share : {touching, 1e-3, 1e-2}) {
    std::vector<Candidate> near = neighbours_of(judge.axes(), best, share);
    const auto reasons = judge.score_and_explain(near);
    for (std::size_t at = 0; at < near.size(); ++at) {
      const double cost = near[at].score.cost;
      // Further off, a guard may be broken by the way. One that is broken alone is surely in the way.
      const bool holds_back =
          share == touching ? cost < cheaper || std::isinf(cost) : cost < cheaper && reasons[at].size() == 1;
      if (holds_back) guards.insert(reasons[at].begin(), reasons[at].end());
    }
  }
  return {guards.begin(), guards.end()};
}

std::vector<std::size_t> binding_ends(Judge& judge, const Candidate& best) {
  std::vector<Candidate> near = neighbours_of(judge.axes(), best, 1e-3);
  judge.score(near);
  std::vector<std::size_t> ends;
  for (std::size_t k = 0; k < judge.axes().size(); ++k) {
    const Axis& axis = judge.axes()[k];
    if (axis.width() == 0 || (best.design[k] != axis.min && best.design[k] != axis.max)) continue;
    const Score& inside = near[2 * k + (best.design[k] == axis.min ? 0 : 1)].score;
    const double noise = best.score.is_feasible() ? 1e-11 * judge.cost_scale(best.score.cost) : infinity;
    if (!inside.is_near(best.score, 0, noise)) ends.push_back(k);
  }
  return ends;
}

}  // namespace aquacost
