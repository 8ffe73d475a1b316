#include "analysis/batch.hpp"

#include <algorithm>
#include <memory>

#include "analysis/vector_math.hpp"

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
#pragma GCC unroll 4
  for (std::size_t at = 0; at < block_vectors; ++at) {
    Doubles sum = constant;
#pragma GCC unroll 4
    for (int k = 0; k < Count; ++k) sum += weights[k] * terms[k][at];
    result[at] = sum;
  }
}

bool all_within(const Block& values, double least, double greatest) {
  Bits inside = ~Bits{};
#pragma GCC unroll 4
  for (const Doubles& x : values.vectors) inside &= same_bits<Bits>((x >= least) & (x <= greatest));
  return (inside[0] & inside[1]) != 0;
}

class Runner {
 public:
  Runner(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw)
      : program_(program),
        guards_(guards),
        size_(size),
        draw_(draw),
        blocks_(static_cast<std::size_t>(program.block_count)) {
    batch_.outputs.resize(size.outputs);
    for (auto& output : batch_.outputs) output.resize(size.samples);
    if (size.mark_extrapolated) batch_.implausible = batch_.extrapolated = std::vector<double>(size.samples);
    batch_.breaches.resize(guards.size());
  }

  Batch run(const Progress& progress) {
    // Roughly every 20 ms, whatever the size of the plant.
    const std::size_t blocks_between_reports = 1 + 200'000 / (program_.instructions.size() + 1);
    for (first_ = 0; first_ < size_.samples && !batch_.cancelled; first_ += block_size) {
      count_ = std::min(block_size, size_.samples - first_);
      for (std::size_t at = 0; at < program_.instructions.size(); ++at) execute(at);
      if (any_marked_) settle_marks();
      if (progress && (first_ / block_size + 1) % blocks_between_reports == 0) {
        batch_.cancelled = !progress(static_cast<double>(first_ + count_) / static_cast<double>(size_.samples));
      }
    }
    return std::move(batch_);
  }

 private:
  enum Mark : unsigned char { refused = 1, overflow = 2 };

  /// The choice never depends on the number of samples, so that a longer run begins with the samples of a shorter.
  const PowerTable* table_for(double exponent) {
    constexpr std::size_t most_tables = 32;
    for (const auto& table : tables_) {
      if (table->exponent() == exponent) return table.get();
    }
    if (tables_.size() == most_tables || !PowerTable::suits(exponent)) return nullptr;
    return tables_.emplace_back(std::make_unique<PowerTable>(exponent)).get();
  }

  /// Through a table, which keeps each kernel a function of its own. V8 optimizes a WebAssembly function only between
  /// calls, so one that had been inlined into the long loop would run unoptimized to the end.
  void execute(std::size_t at) {
    static constexpr std::array kernels{&Runner::draw,  &Runner::sum,   &Runner::operate,
                                        &Runner::raise, &Runner::check, &Runner::store};
    const Instruction& step = program_.instructions[at];
    (this->*kernels[static_cast<std::size_t>(step.kind)])(step);
  }

  void draw(const Instruction& step) { draw_(step.index, first_, blocks_[step.result]); }

  void sum(const Instruction& step) {
    static constexpr std::array sums{weighted_sum<0>, weighted_sum<1>, weighted_sum<2>, weighted_sum<3>,
                                     weighted_sum<4>};
    sums[step.operand_count](step, blocks_.data());
  }

  void operate(const Instruction& step) {
    apply_block(step.op, blocks_[step.operands[0]], blocks_[step.operands[1]], blocks_[step.result]);
  }

  void raise(const Instruction& step) {
    Block& result = blocks_[step.result];
    if (const PowerTable* table = table_for(step.constant)) return table->raise(blocks_[step.operands[0]], result);
    log_block(blocks_[step.operands[0]], result);
    for (Doubles& x : result.vectors) x *= step.constant;
    exp_block(result, result);
  }

  void check(const Instruction& step) {
    const int index = step.index;
    const Block& values = blocks_[step.operands[0]];
    const Guard& guard = guards_[index];
    const double least = guard.bounds.least();
    const double greatest = guard.bounds.greatest();
    if (all_within(values, least, greatest)) return;
    for (std::size_t at = 0; at < count_; ++at) {
      const double x = values.sample(at);
      // A sample counts against the first guard that refuses it; what follows from it means nothing.
      if ((x >= least && x <= greatest) || (x == 0 && guard.bounds.or_zero) || (marks_[at] & refused) != 0) continue;
      ++batch_.breaches[index];
      if (guard.refuses())
        mark(at, refused);
      else if (size_.mark_extrapolated && guard.code == Code::outside_range)
        batch_.extrapolated[first_ + at] = 1;
      else if (size_.mark_extrapolated && guard.code == Code::implausible)
        batch_.implausible[first_ + at] = 1;
    }
  }

  void store(const Instruction& step) {
    std::vector<double>& output = batch_.outputs[step.index];
    const Block& values = blocks_[step.operands[0]];
    for (std::size_t at = 0; at + 1 < count_; at += 2)
      std::memcpy(&output[first_ + at], &values[at / 2], sizeof(Doubles));
    output[first_ + count_ - 1] = values.sample(count_ - 1);
    if (all_within(values, any_number.least(), any_number.greatest())) return;
    for (std::size_t at = 0; at < count_; ++at) {
      if (!std::isfinite(values.sample(at))) mark(at, overflow);
    }
  }

  void mark(std::size_t at, Mark why) {
    marks_[at] |= why;
    any_marked_ = true;
  }

  void settle_marks() {
    for (std::size_t at = 0; at < count_; ++at) {
      if (marks_[at] == 0) continue;
      ++batch_.rejected;
      if (marks_[at] == overflow) ++batch_.overflowed;
      for (auto& output : batch_.outputs) output[first_ + at] = NAN;
    }
    marks_.fill(0);
    any_marked_ = false;
  }

  const Program& program_;
  const std::vector<Guard>& guards_;
  BatchSize size_;
  const Draw& draw_;
  std::vector<Block> blocks_;
  std::vector<std::unique_ptr<PowerTable>> tables_;
  std::array<unsigned char, block_size> marks_{};
  bool any_marked_ = false;
  std::size_t first_ = 0;
  std::size_t count_ = 0;
  Batch batch_;
};

}  // namespace

Batch run_batch(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw,
                const Progress& progress) {
  return Runner(program, guards, size, draw).run(progress);
}

}  // namespace aquacost
