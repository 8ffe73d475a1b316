#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "costing/model.hpp"

namespace aquacost {

/// A leaf that changes from sample to sample, and what is known of its range.
struct Varied {
  NodeId node;
  double least = -infinity;
  double greatest = infinity;
};

/// One pass over a block of samples.
struct Instruction {
  enum class Kind : unsigned char {
    /// The samples of varied leaf number `index`.
    draw,
    /// `constant` + Σ weight × operand.
    weighted_sum,
    /// `op` on one or two operands.
    operation,
    /// The operand to the power `constant`.
    fixed_power,
    /// Tests the operand against guard number `index`.
    check,
    /// The operand is output number `index`.
    output,
  };
  static constexpr int most_operands = 4;

  Kind kind;
  Op op = Op::constant;
  int index = 0;
  int operand_count = 0;
  std::array<int, most_operands> operands{};
  std::array<double, most_operands> weights{};
  double constant = 0;
  int result = 0;

  bool operator==(const Instruction&) const = default;
};

/// What is left of a graph when only some leaves vary and only some nodes are wanted.
struct Program {
  /// Operands and results are numbers of blocks, which are reused as soon as they are free.
  std::vector<Instruction> instructions;
  int block_count = 0;
  /// Guards that are broken whatever the varied leaves are.
  std::vector<const Guard*> always_broken;

  [[nodiscard]] bool always_breaks(const Guard& guard) const {
    return std::find(always_broken.begin(), always_broken.end(), &guard) != always_broken.end();
  }
};

Program compile(const Model& model, std::span<const Varied> varied, std::span<const NodeId> outputs);

}  // namespace aquacost
