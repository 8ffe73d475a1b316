#pragma once

#include <array>

#include "analysis/lanes.hpp"
#include "graph/graph.hpp"

/// Elementary functions from additions, multiplications and divisions alone, so that every platform gives the same
/// bits.
namespace aquacost {

void log_block(const Block& x, Block& result);
void exp_block(const Block& x, Block& result);

/// `result` may be neither operand.
void apply_block(Op op, const Block& a, const Block& b, Block& result);
/// One number through the same arithmetic as `apply_block`.
double apply_portably(Op op, double a, double b);

/// x^b for one b, from tables. With x = 2^e · c · (1 + r), where c is the middle of one of 256 slices of the mantissa,
/// x^b = 2^eb · c^b · (1 + r)^b, and r is so small that five terms of the binomial series finish it.
class PowerTable {
 public:
  /// Whether the series is good to 3e-14 for this b.
  static constexpr bool suits(double exponent) { return exponent >= -1 && exponent <= 4; }

  explicit PowerTable(double exponent);
  [[nodiscard]] double exponent() const { return exponent_; }
  void raise(const Block& x, Block& result) const;

 private:
  double exponent_;
  std::array<double, 4> series_{};
  /// 1/c and c^b.
  std::array<Doubles, 256> slices_{};
  /// 2^eb by the sign and exponent bits; NaN for a negative x.
  std::array<double, 4096> octaves_{};
};

}  // namespace aquacost
