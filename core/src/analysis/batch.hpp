#pragma once

#include <functional>
#include <vector>

#include "analysis/lanes.hpp"
#include "analysis/program.hpp"
#include "aquacost/progress.hpp"

namespace aquacost {

/// Fills a block with the values of one varied leaf, from sample number `first` on.
using Draw = std::function<void(int leaf, std::size_t first, Block& samples)>;

/// A warning that a sweep marks point by point.
struct Flag {
  Code code;
  const char* key;
};

inline constexpr std::array<Flag, 3> flag_table{{
    {.code = Code::outside_range, .key = "extrapolated"},
    {.code = Code::implausible, .key = "implausible"},
    {.code = Code::not_met, .key = "unmet"},
}};

struct Batch {
  /// NaN, in all of them, where a sample is refused.
  std::vector<std::vector<double>> outputs;
  /// For each flag, 1 where a sample raises it. Only if asked for.
  std::array<std::vector<double>, flag_table.size()> flags;
  /// How many samples broke each of the model's guards.
  std::vector<std::size_t> breaches;
  std::size_t rejected = 0;
  /// Those of the rejected that broke no guard, but overflowed.
  std::size_t overflowed = 0;
  bool cancelled = false;

  /// Null for a code that is no flag.
  std::vector<double>* flags_of(Code code);
};

struct BatchSize {
  std::size_t samples;
  std::size_t outputs;
  bool flag_samples = false;
};

Batch run_batch(const Program& program, const std::vector<Guard>& guards, const BatchSize& size, const Draw& draw,
                const Progress& progress);

}  // namespace aquacost
