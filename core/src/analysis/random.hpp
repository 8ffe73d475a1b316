#pragma once

#include <cstdint>

namespace aquacost {

/// SplitMix64 (Steele, Lea and Flood, 2014).
constexpr std::uint64_t scramble(std::uint64_t x) {
  x += 0x9E3779B97F4A7C15;
  x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9;
  x = (x ^ (x >> 27U)) * 0x94D049BB133111EB;
  return x ^ (x >> 31U);
}

/// Numbers one at a time, the same on every platform, which those of <random> are not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  /// At least 0, and less than 1.
  double share() { return word() * 0x1p-32; }
  std::uint32_t below(std::uint32_t count) {
    return static_cast<std::uint32_t>((std::uint64_t{word()} * count) >> 32U);
  }

 private:
  std::uint32_t word() { return static_cast<std::uint32_t>(scramble(state_ += 0x9E3779B97F4A7C15) >> 32U); }

  std::uint64_t state_;
};

}  // namespace aquacost
