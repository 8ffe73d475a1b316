#include "analysis/sampler.hpp"

#include "analysis/random.hpp"
#include "analysis/vector_math.hpp"

namespace aquacost {
namespace {

/// Taylor's series, for |x| up to π/2.
Doubles sine(Doubles x) {
  const Doubles square = x * x;
  Doubles series = both(1);
#pragma GCC unroll 9
  for (int n = 18; n > 0; n -= 2) series = 1 - series * (square * (1.0 / (n * (n + 1))));
  return x * series;
}

}  // namespace

Sampler::Sampler(const Value& value, std::uint64_t seed, std::string_view name)
    : spread_(value.spread.value_or(Spread{Distribution::uniform, value.number, value.number})),
      centre_(value.number),
      whole_(value.field->bounds.whole) {
  std::uint64_t key = scramble(seed);
  for (const char c : name) key = scramble(key ^ static_cast<unsigned char>(c));
  for (Words& word : state_) {
    for (int lane = 0; lane < 4; ++lane) word[lane] = static_cast<std::uint32_t>((key = scramble(key)) >> 32U);
  }
  // Rounding would otherwise give each end of the range half the chance of the numbers between.
  if (whole_ && spread_.distribution == Distribution::uniform) {
    spread_.min = std::ceil(spread_.min) - 0.5;
    spread_.max = std::floor(spread_.max) + 0.5;
  }
}

void Sampler::uniform(Block& samples, double low, double width) {
  // A 32-bit word under this exponent reads as the double 2^52 + word, with no conversion instruction.
  const Words exponent = Words{} + 0x43300000U;
  const Doubles origin = both(0x1p52 - 0.5);
  const Doubles step = both(width * 0x1p-32);
  const Doubles start = both(low);
  auto [a, b, c, d] = state_;
#pragma GCC unroll 2
  for (std::size_t at = 0; at < block_vectors; at += 2) {
    const Words random = a + d;
    const Words shifted = b << 9U;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11U) | (d >> 21U);
    samples[at] = (same_bits<Doubles>(__builtin_shufflevector(random, exponent, 0, 4, 1, 5)) - origin) * step + start;
    samples[at + 1] =
        (same_bits<Doubles>(__builtin_shufflevector(random, exponent, 2, 6, 3, 7)) - origin) * step + start;
  }
  state_ = {a, b, c, d};
}

void Sampler::triangular(Block& samples) {
  const double width = spread_.max - spread_.min;
  const double below = centre_ - spread_.min;
  const double above = spread_.max - centre_;
  uniform(samples, 0, width);
  for (Doubles& u : samples.vectors) {
    const auto rising = u < below;
    const Doubles reach = square_root(where(rising, u * below, (width - u) * above));
    u = where(rising, spread_.min + reach, spread_.max - reach);
  }
}

void Sampler::pert(Block& samples) {
  // A beta distribution, by rejection under its peak. At least one candidate in five is kept.
  const double width = spread_.max - spread_.min;
  const double mode = width > 0 ? (centre_ - spread_.min) / width : 0.5;
  const double rise = 4 * mode;
  const double fall = 4 - rise;
  const auto weighted_log = [](double weight, double x) {
    return weight > 0 ? weight * apply_portably(Op::log, x, 0) : 0;
  };
  const double log_peak = weighted_log(rise, mode) + weighted_log(fall, 1 - mode);
  Block candidates;
  Block log_x;
  Block log_rest;
  Block log_height;
  for (std::size_t kept = 0; kept < block_size;) {
    uniform(candidates);
    uniform(log_height);
    for (std::size_t at = 0; at < block_vectors; ++at) log_rest[at] = 1 - candidates[at];
    log_block(candidates, log_x);
    log_block(log_rest, log_rest);
    log_block(log_height, log_height);
    for (std::size_t at = 0; at < block_size && kept < block_size; ++at) {
      samples.set_sample(kept, spread_.min + width * candidates.sample(at));
      // Written so that a range too wide for a double still ends the loop.
      kept += log_height.sample(at) + log_peak > rise * log_x.sample(at) + fall * log_rest.sample(at) ? 0 : 1;
    }
  }
}

void Sampler::normal(Block& samples, double mean, double sd) {
  // Box and Muller's method. The sine over half a turn has the same distribution as over a whole one.
  constexpr double pi = 3.141592653589793;
  Block angles;
  uniform(samples);
  uniform(angles, -pi / 2, pi);
  log_block(samples, samples);
  for (std::size_t at = 0; at < block_vectors; ++at)
    samples[at] = mean + sd * square_root(-2 * samples[at]) * sine(angles[at]);
}

void Sampler::fill(Block& samples) {
  switch (spread_.distribution) {
    case Distribution::uniform: uniform(samples, spread_.min, spread_.max - spread_.min); break;
    case Distribution::triangular: triangular(samples); break;
    case Distribution::pert: pert(samples); break;
    case Distribution::normal: normal(samples, centre_, spread_.sd); break;
    case Distribution::lognormal: {
      const double relative = spread_.sd / centre_;
      const double variance = apply_portably(Op::log, 1 + relative * relative, 0);
      normal(samples, -variance / 2, std::sqrt(variance));
      exp_block(samples, samples);
      for (Doubles& x : samples.vectors) x *= centre_;
      break;
    }
  }
  if (!whole_) return;
  for (std::size_t at = 0; at < block_size; ++at) samples.set_sample(at, std::floor(samples.sample(at) + 0.5));
}

}  // namespace aquacost
