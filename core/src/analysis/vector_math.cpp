#include "analysis/vector_math.hpp"

#include <cmath>
#include <limits>

namespace aquacost {
namespace {

constexpr double ln2_high = 6.93147180369123816490e-01;  // Ends in zero bits, so that its multiples are exact.
constexpr double ln2_low = 1.90821492927058770002e-10;
constexpr double infinite = std::numeric_limits<double>::infinity();
constexpr std::uint64_t mantissa_bits = (std::uint64_t{1} << 52U) - 1;
constexpr std::uint64_t bits_of_one = std::uint64_t{1023} << 52U;
/// Adding this leaves a number's nearest whole value in the low bits.
constexpr double rounder = 0x1.8p52;

[[gnu::always_inline]] inline Doubles vector_log(Doubles x) {
  // x = 2^k · m with m between √½ and √2; then ln m = 2 atanh s.
  constexpr std::uint64_t bits_of_root_half = 0x3FE6A09E667F3BCD;
  const Bits shifted = same_bits<Bits>(x) + (bits_of_one - bits_of_root_half);
  const Doubles k = same_bits<Doubles>((shifted >> 52U) | same_bits<Bits>(both(0x1p52))) - (0x1p52 + 1023);
  const auto m = same_bits<Doubles>((shifted & mantissa_bits) + bits_of_root_half);
  const Doubles s = (m - 1) / (m + 1);
  const Doubles z = s * s;
  const Doubles z2 = z * z;
  const Doubles low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
  const Doubles high = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
  const Doubles result = k * ln2_high + (k * ln2_low + s * (2 + z * (low + z2 * z2 * high)));
  return where((x > 0) & (x < infinite), result, where(x == 0, both(-infinite), where(x > 0, x, both(NAN))));
}

[[gnu::always_inline]] inline Doubles vector_exp(Doubles x) {
  const Doubles rounded = x * 1.4426950408889634 + rounder;
  const Doubles k = rounded - rounder;
  const Doubles r = (x - k * ln2_high) - k * ln2_low;
  const Doubles r2 = r * r;
  const Doubles r4 = r2 * r2;
  const Doubles first = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
  const Doubles second = (1.0 / 720 + r * (1.0 / 5'040)) + r2 * (1.0 / 40'320 + r * (1.0 / 362'880));
  const Doubles third = (1.0 / 3'628'800 + r * (1.0 / 39'916'800)) + r2 * (1.0 / 479'001'600);
  const Doubles series = 1 + (r + r2 * (first + r4 * (second + r4 * third)));
  const Doubles result = series * same_bits<Doubles>((same_bits<Bits>(rounded) << 52U) + bits_of_one);
  return where(x < -708, both(0), where(x > 709, both(infinite), result));
}

Doubles vector_capital_recovery(Doubles rate, Doubles years) {
  // ln(1 + i), corrected for the digits of i that the addition loses.
  const Doubles grown = 1 + rate;
  const Doubles t = years * where(grown == 1, rate, vector_log(grown) * rate / (grown - 1));
  // 1 − e^−t, likewise.
  const Doubles left = vector_exp(-t);
  const Doubles repaid = where(left == 1, t, where(t > 1, 1 - left, (left - 1) * t / vector_log(left)));
  return where(rate == 0, 1 / years, rate / repaid);
}

/// For an operation that takes less time than a turn of the loop does.
template <class Function>
void each_unrolled(std::size_t count, Doubles* result, const Function& function) {
  if (count != block_vectors) return void(result[0] = function(0));
#pragma GCC unroll 8
  for (std::size_t at = 0; at < block_vectors; ++at) result[at] = function(at);
}

template <class Function>
void each(std::size_t count, Doubles* result, const Function& function) {
  for (std::size_t at = 0; at < count; ++at) result[at] = function(at);
}

[[gnu::noinline]] void logs(std::size_t count, const Doubles* x, Doubles* result) {
  each(count, result, [x](std::size_t at) { return vector_log(x[at]); });
}

[[gnu::noinline]] void exps(std::size_t count, const Doubles* x, Doubles* result) {
  each(count, result, [x](std::size_t at) { return vector_exp(x[at]); });
}

/// `count` is 1, or a whole block.
void apply_vectors(Op op, std::size_t count, const Doubles* a, const Doubles* b, Doubles* result) {
  switch (op) {
    case Op::multiply: return each_unrolled(count, result, [=](std::size_t at) { return a[at] * b[at]; });
    case Op::divide: return each_unrolled(count, result, [=](std::size_t at) { return a[at] / b[at]; });
    // NaN in either operand must come through, or a sample that has no value would be given one.
    case Op::min:
      return each_unrolled(count, result,
                           [=](std::size_t at) { return where(b[at] <= infinite, lesser(a[at], b[at]), b[at]); });
    case Op::max:
      return each_unrolled(count, result,
                           [=](std::size_t at) { return where(b[at] <= infinite, greater(a[at], b[at]), b[at]); });
    case Op::sqrt: return each(count, result, [=](std::size_t at) { return square_root(a[at]); });
    case Op::ceil:
      return each(count, result, [=](std::size_t at) { return Doubles{rounded_up(a[at][0]), rounded_up(a[at][1])}; });
    case Op::log: return logs(count, a, result);
    case Op::exp: return exps(count, a, result);
    case Op::power:
      logs(count, a, result);
      each(count, result, [=](std::size_t at) { return where(b[at] == 0, both(0), result[at] * b[at]); });
      return exps(count, result, result);
    case Op::capital_recovery:
      return each(count, result, [=](std::size_t at) { return vector_capital_recovery(a[at], b[at]); });
    default:
      return each(count, result, [=](std::size_t at) {
        return Doubles{apply(op, a[at][0], b[at][0]), apply(op, a[at][1], b[at][1])};
      });
  }
}

}  // namespace

void log_block(const Block& x, Block& result) { logs(block_vectors, x.vectors.data(), result.vectors.data()); }

void exp_block(const Block& x, Block& result) { exps(block_vectors, x.vectors.data(), result.vectors.data()); }

void apply_block(Op op, const Block& a, const Block& b, Block& result) {
  apply_vectors(op, block_vectors, a.vectors.data(), b.vectors.data(), result.vectors.data());
}

double apply_portably(Op op, double a, double b) {
  // Whole powers by multiplication, which is also defined for a negative base.
  if (op == Op::power && b >= 1 && b <= 8 && b == std::floor(b)) return b == 1 ? a : a * apply_portably(op, a, b - 1);
  if (op == Op::power && a < 0 && b == std::floor(b))
    return (std::fmod(b, 2) == 0 ? 1 : -1) * apply_portably(op, -a, b);
  const Doubles left = both(a);
  const Doubles right = both(b);
  Doubles result;
  apply_vectors(op, 1, &left, &right, &result);
  return result[0];
}

PowerTable::PowerTable(double exponent) : exponent_(exponent) {
  double coefficient = 1;
  for (std::size_t k = 0; k < series_.size(); ++k) {
    series_[k] = coefficient *= (exponent - static_cast<double>(k)) / static_cast<double>(k + 1);
  }
  for (std::size_t slice = 0; slice < slices_.size(); ++slice) {
    const double middle = 1 + (static_cast<double>(slice) + 0.5) / 256;
    slices_[slice] = Doubles{1 / middle, apply_portably(Op::power, middle, exponent)};
  }
  octaves_.fill(NAN);
  for (std::uint64_t bits = 0; bits < 2048; ++bits)
    octaves_[bits] = apply_portably(Op::power, same_bits<double>(bits << 52U), exponent);
}

void PowerTable::raise(const Block& x, Block& result) const {
  const Doubles k1 = both(series_[0]);
  const Doubles k2 = both(series_[1]);
  const Doubles k3 = both(series_[2]);
  const Doubles k4 = both(series_[3]);
#pragma GCC unroll 2
  for (std::size_t at = 0; at < block_vectors; ++at) {
    // Read from memory as integers: taking lanes out of a vector is slower. All our targets are little-endian.
    std::uint32_t top0 = 0;
    std::uint32_t top1 = 0;
    const auto* bytes = reinterpret_cast<const unsigned char*>(&x[at]);
    std::memcpy(&top0, bytes + 4, 4);
    std::memcpy(&top1, bytes + 12, 4);
    const Doubles slice0 = slices_[(top0 >> 12U) & 255U];
    const Doubles slice1 = slices_[(top1 >> 12U) & 255U];
    const auto mantissa = same_bits<Doubles>((same_bits<Bits>(x[at]) & mantissa_bits) | bits_of_one);
    const Doubles r = mantissa * Doubles{slice0[0], slice1[0]} - 1;
    const Doubles scale = Doubles{slice0[1], slice1[1]} * Doubles{octaves_[top0 >> 20U], octaves_[top1 >> 20U]};
    result[at] = scale * (1 + r * (k1 + r * (k2 + r * (k3 + r * k4))));
  }
}

}  // namespace aquacost
