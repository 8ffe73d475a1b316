#include "analysis/batch.hpp"

#include <algorithm>

#include "analysis/evaluator.hpp"

namespace aquacost {
namespace {

class Runner final : Samples {
 public:
  Runner(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw)
      : evaluator_(program, guards), guards_(guards), size_(size), draw_(draw) {
    batch_.outputs.resize(size.outputs);
    for (auto& output : batch_.outputs) output.resize(size.samples);
    if (size.flag_samples) batch_.flags.fill(std::vector<double>(size.samples));
    batch_.breaches.resize(guards.size());
  }

  Batch run(const Progress& progress) {
    for (first_ = 0; first_ < size_.samples && !batch_.cancelled; first_ += block_size) {
      count_ = std::min(block_size, size_.samples - first_);
      evaluator_.run(*this);
      if (any_marked_) settle_marks();
      shortfalls_.clear();
      if (progress && (first_ / block_size + 1) % evaluator_.blocks_between_reports() == 0) {
        batch_.cancelled = !progress(static_cast<double>(first_ + count_) / static_cast<double>(size_.samples));
      }
    }
    return std::move(batch_);
  }

 private:
  enum Mark : unsigned char { refused = 1, overflow = 2 };
  /// 1 for each sample of the block that something holds for.
  using Lanes = std::array<unsigned char, block_size>;

  void draw(int leaf, Block& values) override { draw_(leaf, first_, values); }

  void check(int index, const Block& values) override {
    const Guard& guard = guards_[index];
    const Lanes broken = breaking(guard, values);
    unsigned count = 0;
    for (const unsigned char lane : broken) count += lane;
    if (count == 0) return;
    batch_.breaches[index] += count;
    if (guard.code == Code::not_met) shortfalls_.emplace_back(index, broken);
    for (std::size_t at = 0; guard.refuses() && at < count_; ++at) {
      if (broken[at] != 0) mark(at, refused);
    }
    std::vector<double>* flags = size_.flag_samples ? batch_.flags_of(guard.code) : nullptr;
    for (std::size_t at = 0; flags != nullptr && at < count_; ++at) {
      if (broken[at] != 0) (*flags)[first_ + at] = 1;
    }
  }

  /// A sample counts against the first guard that refuses it; what follows from it means nothing.
  [[nodiscard]] Lanes breaking(const Guard& guard, const Block& values) const {
    const double least = guard.bounds.least();
    const double greatest = guard.bounds.greatest();
    const Doubles also_allowed = both(guard.bounds.or_zero ? 0 : least);
    // As in an estimate, nothing is doubted in a figure that has no value, such as what an empty stream holds.
    const Bits if_undefined = guard.refuses() ? ~Bits{} : Bits{};
    Lanes broken{};
    for (std::size_t at = 0; at < block_vectors; ++at) {
      const Doubles x = values[at];
      const auto allowed = same_bits<Bits>(((x >= least) & (x <= greatest)) | (x == also_allowed));
      const Bits lanes = ~allowed & (same_bits<Bits>(x <= infinity) | if_undefined) & 1U;
      broken[2 * at] = static_cast<unsigned char>(lanes[0]);
      broken[2 * at + 1] = static_cast<unsigned char>(lanes[1]);
    }
    std::fill(broken.begin() + static_cast<std::ptrdiff_t>(count_), broken.end(), 0);
    for (std::size_t at = 0; any_marked_ && at < count_; ++at) {
      if ((marks_[at] & refused) != 0) broken[at] = 0;
    }
    return broken;
  }

  void store(int index, const Block& values) override {
    std::vector<double>& output = batch_.outputs[index];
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
      for (const auto& [guard, broken] : shortfalls_) batch_.breaches[guard] -= broken[at];
      if (size_.flag_samples) (*batch_.flags_of(Code::not_met))[first_ + at] = 0;
    }
    marks_.fill(0);
    any_marked_ = false;
  }

  Evaluator evaluator_;
  const std::vector<Guard>& guards_;
  BatchSize size_;
  const Draw& draw_;
  Lanes marks_{};
  bool any_marked_ = false;
  /// The requirements that samples of this block fail. One that is then refused must not count against them.
  std::vector<std::pair<int, Lanes>> shortfalls_;
  std::size_t first_ = 0;
  std::size_t count_ = 0;
  Batch batch_;
};

}  // namespace

std::vector<double>* Batch::flags_of(Code code) {
  for (std::size_t at = 0; at < flag_table.size(); ++at) {
    if (flag_table[at].code == code) return &flags[at];
  }
  return nullptr;
}

Batch run_batch(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw,
                const Progress& progress) {
  return Runner(program, guards, size, draw).run(progress);
}

}  // namespace aquacost
