#pragma once

#include <memory>
#include <vector>

#include "analysis/program.hpp"
#include "analysis/vector_math.hpp"

namespace aquacost {

/// Where the samples of one block come from, and where what follows from them goes.
class Samples {
 public:
  virtual void draw(int leaf, Block& values) = 0;
  /// The values of a guard's node, if any of them may break it. Guards come in the order of the working.
  virtual void check(int guard, const Block& values) = 0;
  virtual void store(int output, const Block& values) = 0;

 protected:
  ~Samples() = default;
};

/// False if any is NaN.
bool all_within(const Block& values, double least, double greatest);

/// Runs a program, one block at a time.
class Evaluator {
 public:
  Evaluator(const Program& program, const std::vector<Guard>& guards)
      : program_(program), guards_(guards), blocks_(static_cast<std::size_t>(program.block_count)) {}

  void run(Samples& samples);
  /// So many take roughly 20 ms, whatever the size of the plant.
  [[nodiscard]] std::size_t blocks_between_reports() const { return 1 + 200'000 / (program_.instructions.size() + 1); }

 private:
  const PowerTable* table_for(double exponent);
  void draw(const Instruction& step);
  void sum(const Instruction& step);
  void operate(const Instruction& step);
  void raise(const Instruction& step);
  void check(const Instruction& step);
  void store(const Instruction& step);

  const Program& program_;
  const std::vector<Guard>& guards_;
  std::vector<Block> blocks_;
  std::vector<std::unique_ptr<PowerTable>> tables_;
  Samples* samples_ = nullptr;
};

}  // namespace aquacost
