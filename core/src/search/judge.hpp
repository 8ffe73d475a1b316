#pragma once

#include <span>
#include <vector>

#include "analysis/evaluator.hpp"
#include "search/design.hpp"

namespace aquacost {

/// Whether a design that has a finding with this code does not count.
constexpr bool rules_out(Code code) { return !is_warning(code) || code == Code::not_met || code == Code::implausible; }

/// The least and the greatest of something, over the designs so far that have no problem.
struct Extent {
  double least = infinity;
  double greatest = -infinity;

  void include(double x) {
    least = std::min(least, x);
    greatest = std::max(greatest, x);
  }
};

/// Scores designs by their cost and their margins on the guards, a block at a time.
class Judge final : Samples {
 public:
  /// The model is one that leaves its guards to a batch.
  Judge(const Model& model, std::span<const Axis> axes, NodeId objective);
  Judge(const Judge&) = delete;
  Judge& operator=(const Judge&) = delete;

  /// Each design is taken at the nearest point that its axes allow.
  void score(std::span<Candidate> candidates);
  /// Also lists for each the positions of the guards that rule it out.
  std::vector<std::vector<int>> score_and_explain(std::span<Candidate> candidates);

  [[nodiscard]] std::span<const Axis> axes() const { return axes_; }
  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] std::size_t evaluations() const { return evaluations_; }
  [[nodiscard]] std::size_t blocks_between_reports() const { return evaluator_.blocks_between_reports(); }
  [[nodiscard]] const Extent& product_flows() const { return product_flows_; }
  /// What a difference in cost is measured against: the cost itself, unless the axes move only a small part of it.
  [[nodiscard]] double cost_scale(double cost) const;

 private:
  void draw(int leaf, Block& values) override;
  void check(int index, const Block& values) override;
  void store(int output, const Block& values) override;

  const Model& model_;
  std::span<const Axis> axes_;
  Program program_;
  Evaluator evaluator_;
  /// For each guard, the excess that is a miss by 100 %.
  std::vector<double> scales_;
  /// The block in hand.
  std::span<Candidate> block_;
  std::span<std::vector<int>> reasons_;
  Block flows_{};
  Extent costs_;
  Extent product_flows_;
  std::size_t evaluations_ = 0;
};

}  // namespace aquacost
