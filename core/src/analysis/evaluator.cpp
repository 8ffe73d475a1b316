#include "analysis/evaluator.hpp"

namespace aquacost {
namespace {

template <int Count>
void weighted_sum(const Instruction& step, Block* blocks) {
  // Copied out, or they would be read again after every store.
  std::array<const Doubles*, Count> terms{};
  std::array<Doubles, Count> weights{};
  for (int k = 0; k < Count; ++k) {
    terms[k] = blocks[step.operands[k]].vectors.data();
    weights[k] = both(step.weights[k]);
  }
  const Doubles constant = both(step.constant);
  Doubles* result = blocks[step.result].vectors.data();
#pragma GCC unroll 8
  for (std::size_t at = 0; at < block_vectors; ++at) {
    Doubles sum = constant;
#pragma GCC unroll 4
    for (int k = 0; k < Count; ++k) sum += weights[k] * terms[k][at];
    result[at] = sum;
  }
}

}  // namespace

bool all_within(const Block& values, double least, double greatest) {
  Bits inside = ~Bits{};
#pragma GCC unroll 4
  for (const Doubles& x : values.vectors) inside &= same_bits<Bits>((x >= least) & (x <= greatest));
  return (inside[0] & inside[1]) != 0;
}

void Evaluator::run(Samples& samples) {
  // Through a table, which keeps each kernel a function of its own. V8 optimizes a WebAssembly function only between
  // calls, so one that had been inlined into a long loop would run unoptimized to the end.
  static constexpr std::array kernels{&Evaluator::draw,  &Evaluator::sum,   &Evaluator::operate,
                                      &Evaluator::raise, &Evaluator::check, &Evaluator::store};
  samples_ = &samples;
  for (const Instruction& step : program_.instructions) (this->*kernels[static_cast<std::size_t>(step.kind)])(step);
}

/// The choice never depends on the number of samples, so that a longer run begins with the samples of a shorter.
const PowerTable* Evaluator::table_for(double exponent) {
  constexpr std::size_t most_tables = 32;
  for (const auto& table : tables_) {
    if (table->exponent() == exponent) return table.get();
  }
  if (tables_.size() == most_tables || !PowerTable::suits(exponent)) return nullptr;
  return tables_.emplace_back(std::make_unique<PowerTable>(exponent)).get();
}

void Evaluator::draw(const Instruction& step) { samples_->draw(step.index, blocks_[step.result]); }

void Evaluator::sum(const Instruction& step) {
  static constexpr std::array sums{weighted_sum<0>, weighted_sum<1>, weighted_sum<2>, weighted_sum<3>, weighted_sum<4>};
  sums[step.operand_count](step, blocks_.data());
}

void Evaluator::operate(const Instruction& step) {
  apply_block(step.op, blocks_[step.operands[0]], blocks_[step.operands[1]], blocks_[step.result]);
}

void Evaluator::raise(const Instruction& step) {
  Block& result = blocks_[step.result];
  if (const PowerTable* table = table_for(step.constant)) return table->raise(blocks_[step.operands[0]], result);
  log_block(blocks_[step.operands[0]], result);
  for (Doubles& x : result.vectors) x *= step.constant;
  exp_block(result, result);
}

void Evaluator::check(const Instruction& step) {
  const Block& values = blocks_[step.operands[0]];
  const Bounds& bounds = guards_[step.index].bounds;
  if (!all_within(values, bounds.least(), bounds.greatest())) samples_->check(step.index, values);
}

void Evaluator::store(const Instruction& step) { samples_->store(step.index, blocks_[step.operands[0]]); }

}  // namespace aquacost
