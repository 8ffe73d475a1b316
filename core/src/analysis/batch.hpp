#pragma once

#include <functional>
#include <vector>

#include "analysis/lanes.hpp"
#include "analysis/program.hpp"
#include "aquacost/progress.hpp"

namespace aquacost {

/// Fills a block with the values of one varied leaf, from sample number `first` on.
using Draw = std::function<void(int leaf, std::size_t first, Block& samples)>;

struct Batch {
  /// NaN, in all of them, where a sample is refused.
  std::vector<std::vector<double>> outputs;
  /// 1 where a sample is outside a fitted range. Only if asked for.
  std::vector<double> extrapolated;
  /// The same, where something is implausible.
  std::vector<double> implausible;
  /// How many samples broke each of the model's guards.
  std::vector<std::size_t> breaches;
  std::size_t rejected = 0;
  /// Those of the rejected that broke no guard, but overflowed.
  std::size_t overflowed = 0;
  bool cancelled = false;
};

struct BatchSize {
  std::size_t samples;
  std::size_t outputs;
  bool mark_extrapolated = false;
};

Batch run_batch(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw,
                const Progress& progress);

}  // namespace aquacost
