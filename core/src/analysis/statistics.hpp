#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace aquacost {

inline constexpr std::array<int, 5> reported_percentiles{5, 10, 50, 90, 95};
inline constexpr std::size_t histogram_bins = 64;

struct Statistics {
  double mean = 0;
  double sd = 0;
  double min = 0;
  double max = 0;
  /// Interpolated between neighbouring samples, as NumPy and spreadsheets do.
  std::array<double, reported_percentiles.size()> percentiles{};
  /// Bins of equal width from `min` to `max`.
  std::array<std::size_t, histogram_bins> histogram{};
};

/// Of at least one finite sample. Reorders them, and needs no memory in proportion to them.
Statistics summarize(std::span<double> samples);

}  // namespace aquacost
