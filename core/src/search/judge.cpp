#include "search/judge.hpp"

namespace aquacost {
namespace {

Program compile_for_search(const Model& model, std::span<const Axis> axes, NodeId objective) {
  std::vector<Varied> varied;
  for (const Axis& axis : axes) varied.push_back({axis.leaf, axis.to_leaf(axis.min), axis.to_leaf(axis.max)});
  std::vector<NodeId> outputs{objective};
  if (model.product_flow.exists()) outputs.push_back(model.product_flow.node);
  return compile(model, varied, outputs);
}

/// To seven digits. An estimate's last digits differ between platforms, and a batch's carry noise.
double coarse(double x) { return static_cast<float>(std::min(x, 1e30)); }

/// The first of these that has a size.
double scale_among(std::initializer_list<double> sizes) {
  for (const double size : sizes) {
    if (std::isfinite(size) && std::abs(size) > 1e-9) return coarse(std::abs(size));
  }
  return 1;
}

}  // namespace

Judge::Judge(const Model& model, std::span<const Axis> axes, NodeId objective)
    : model_(model),
      axes_(axes),
      program_(compile_for_search(model, axes, objective)),
      evaluator_(program_, model.calculation.guards) {
  for (const Guard& guard : model.calculation.guards)
    scales_.push_back(scale_among({guard.bounds.high, guard.bounds.low, model.graph()[guard.node].value}));
  for (const Compliance& it : model.requirements) {
    if (it.margin.exists())
      scales_[it.guard] = scale_among({value_or_zero(it.max), value_or_zero(it.min), it.value.value()});
  }
}

void Judge::score(std::span<Candidate> candidates) {
  evaluations_ += candidates.size();
  for (std::size_t first = 0; first < candidates.size(); first += block_size) {
    block_ = candidates.subspan(first, std::min(block_size, candidates.size() - first));
    for (Candidate& candidate : block_) candidate.score = {};
    evaluator_.run(*this);
    for (std::size_t at = 0; at < block_.size(); ++at) {
      Score& score = block_[at].score;
      if (score.refusal == 0 && std::isinf(score.cost)) score.refusal = 0.5;
      if (score.refusal != 0) continue;
      costs_.include(score.cost);
      product_flows_.include(flows_.sample(at));
    }
    if (!reasons_.empty()) reasons_ = reasons_.subspan(block_.size());
  }
}

std::vector<std::vector<int>> Judge::score_and_explain(std::span<Candidate> candidates) {
  std::vector<std::vector<int>> reasons(candidates.size());
  reasons_ = reasons;
  score(candidates);
  return reasons;
}

double Judge::cost_scale(double cost) const {
  const double spread = std::max(costs_.greatest - costs_.least, 0.0);
  // Not so small that a sum's last digits would count.
  return std::min(std::abs(cost), std::max(spread, 1e-5 * std::abs(cost)));
}

void Judge::draw(int leaf, Block& values) {
  const Axis axis = axes_[leaf];
  for (std::size_t at = 0; at < block_size; ++at)
    values.set_sample(at, axis.to_leaf(axis.nearest(block_[std::min(at, block_.size() - 1)].design[leaf])));
}

void Judge::check(int index, const Block& values) {
  const Guard& guard = model_.calculation.guards[index];
  if (!rules_out(guard.code)) return;
  const double least = guard.bounds.least();
  const double greatest = guard.bounds.greatest();
  for (std::size_t at = 0; at < block_.size(); ++at) {
    const double x = values.sample(at);
    Score& score = block_[at].score;
    // What follows from a refused value means nothing.
    if ((x >= least && x <= greatest) || (x == 0 && guard.bounds.or_zero) || score.refusal != 0) continue;
    if (std::isnan(x) && !guard.refuses()) continue;
    // Below 1, so that one limit that is far out of reach does not outweigh those that can be met.
    const double excess = coarse(std::max(least - x, x - greatest) / scales_[index]);
    const double miss = std::isnan(x) ? 1 : excess / (1 + excess);
    if (guard.refuses()) {
      score.refusal = model_.graph().size() - guard.node + miss;
      score.failures = 0;
      score.shortfall = 0;
    } else {
      score.failures += guard.code == Code::not_met ? 1 : static_cast<int>(limits::requirements) + 1;
      score.shortfall += miss;
    }
    if (!reasons_.empty()) reasons_[at].push_back(index);
  }
}

void Judge::store(int output, const Block& values) {
  if (output > 0) flows_ = values;
  for (std::size_t at = 0; output == 0 && at < block_.size(); ++at)
    block_[at].score.cost = std::isfinite(values.sample(at)) ? values.sample(at) : infinity;
}

}  // namespace aquacost
