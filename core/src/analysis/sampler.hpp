#pragma once

#include <array>
#include <cstdint>

#include "analysis/lanes.hpp"
#include "values/value.hpp"

namespace aquacost {

/// The samples of one uncertain value. They depend only on the seed and the value's path and distribution, so they can
/// be drawn again, and stay the same when other values change.
class Sampler {
 public:
  Sampler(const Value& value, std::uint64_t seed) : Sampler(value, seed, value.path) {}
  /// With another name than its path.
  Sampler(const Value& value, std::uint64_t seed, std::string_view name);
  void fill(Block& samples);

 private:
  /// Evenly spread over (low, low + width), in steps of 2^-32 of the width.
  void uniform(Block& samples, double low = 0, double width = 1);
  void triangular(Block& samples);
  void pert(Block& samples);
  void normal(Block& samples, double mean, double sd);

  /// Four xoshiro128+ generators side by side (Blackman and Vigna, 2018).
  std::array<Words, 4> state_{};
  Spread spread_;
  double centre_;
  bool whole_;
};

}  // namespace aquacost
