#include "analysis/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "analysis/lanes.hpp"

namespace aquacost {
namespace {

constexpr std::size_t fine_bins = histogram_bins * 64;

void find_moments(std::span<const double> samples, Statistics& result) {
  // Sums are taken about one sample, so that a small spread around a large mean keeps its digits.
  const double origin = samples.front();
  struct Lane {
    Doubles sum{}, squares{}, least, greatest;
  };
  std::array<Lane, 2> lanes{};
  for (Lane& lane : lanes) lane.least = lane.greatest = both(origin);
  const auto take = [origin](Lane& lane, Doubles x) {
    const Doubles offset = x - origin;
    lane.sum += offset;
    lane.squares += offset * offset;
    lane.least = lesser(lane.least, x);
    lane.greatest = greater(lane.greatest, x);
  };
  std::size_t at = 0;
  for (; at + 4 <= samples.size(); at += 4) {
    take(lanes[0], load(&samples[at]));
    take(lanes[1], load(&samples[at + 2]));
  }
  for (; at < samples.size(); ++at) take(lanes[0], Doubles{samples[at], origin});

  const auto count = static_cast<double>(samples.size());
  const Doubles sums = lanes[0].sum + lanes[1].sum;
  const Doubles squares = lanes[0].squares + lanes[1].squares;
  const Doubles least = lesser(lanes[0].least, lanes[1].least);
  const Doubles greatest = greater(lanes[0].greatest, lanes[1].greatest);
  const double sum = sums[0] + sums[1];
  result.mean = origin + sum / count;
  result.sd = count > 1 ? std::sqrt(std::max(0.0, squares[0] + squares[1] - sum * sum / count) / (count - 1)) : 0;
  result.min = least[0] < least[1] ? least[0] : least[1];
  result.max = greatest[0] > greatest[1] ? greatest[0] : greatest[1];
}

}  // namespace

Statistics summarize(std::span<double> samples) {
  Statistics result;
  find_moments(samples, result);

  const double least = result.min;
  const double per_unit = (static_cast<double>(fine_bins) - 1e-6) / (result.max - least);
  if (!std::isnormal(per_unit)) {
    result.percentiles.fill(least);
    result.histogram[0] = samples.size();
    return result;
  }
  // The bin's number is read from the low bits of a sum: a cast to an integer is slow in WebAssembly.
  const auto bin_of = [=](double x) {
    return static_cast<std::uint32_t>(same_bits<std::uint64_t>(((x - least) * per_unit - 0.4999999) + 0x1.8p52)) %
           fine_bins;
  };
  std::vector<std::uint32_t> counts(fine_bins);
#pragma GCC unroll 4
  for (const double x : samples) ++counts[bin_of(x)];
  for (std::size_t bin = 0; bin < fine_bins; ++bin) result.histogram[bin * histogram_bins / fine_bins] += counts[bin];

  // Each percentile lies between two ranks. Only the bins that hold those ranks need any ordering.
  constexpr std::size_t wanted_ranks = 2 * reported_percentiles.size();
  std::array<std::size_t, wanted_ranks> ranks{};
  std::array<double, reported_percentiles.size()> between{};
  for (std::size_t k = 0; k < reported_percentiles.size(); ++k) {
    const double position = static_cast<double>(samples.size() - 1) * reported_percentiles[k] / 100;
    ranks[2 * k] = static_cast<std::size_t>(position);
    ranks[2 * k + 1] = std::min(ranks[2 * k] + 1, samples.size() - 1);
    between[k] = position - std::floor(position);
  }
  std::vector<char> wanted(fine_bins);
  std::array<std::size_t, wanted_ranks> ranks_among_kept{};
  for (std::size_t bin = 0, before = 0, kept_before = 0; bin < fine_bins; before += counts[bin++]) {
    for (std::size_t k = 0; k < wanted_ranks; ++k) {
      if (ranks[k] < before || ranks[k] >= before + counts[bin]) continue;
      wanted[bin] = 1;
      ranks_among_kept[k] = kept_before + ranks[k] - before;
    }
    if (wanted[bin] != 0) kept_before += counts[bin];
  }
  double* const first = samples.data();
  double* last = first;
#pragma GCC unroll 4
  for (double& x : samples) {
    if (wanted[bin_of(x)] != 0) std::swap(x, *last++);
  }
  const auto at_rank = [&](std::size_t rank) {
    std::nth_element(first, first + rank, last);
    return first[rank];
  };
  for (std::size_t k = 0; k < reported_percentiles.size(); ++k) {
    const double below = at_rank(ranks_among_kept[2 * k]);
    result.percentiles[k] = below + between[k] * (at_rank(ranks_among_kept[2 * k + 1]) - below);
  }
  return result;
}

}  // namespace aquacost
