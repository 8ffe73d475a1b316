#include <benchmark/benchmark.h>

#include <cmath>
#include <random>

#include "analysis/sampler.hpp"
#include "analysis/statistics.hpp"
#include "analysis/vector_math.hpp"

namespace {

using namespace aquacost;

constexpr double exponent = 0.4216;

template <class Kernel>
void kernel(benchmark::State& state, Kernel apply) {
  Block x{};
  Block result{};
  for (std::size_t at = 0; at < block_size; ++at) x.set_sample(at, 1 + 0.37 * static_cast<double>(at));
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(x);
    apply(x, result);
    benchmark::DoNotOptimize(result);
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(block_size));
}

void multiply(const Block& x, Block& result) { apply_block(Op::multiply, x, x, result); }
void any_power(const Block& x, Block& result) { apply_block(Op::power, x, x, result); }
void fixed_power(const Block& x, Block& result) {
  static const PowerTable table(exponent);
  table.raise(x, result);
}
void library_power(const Block& x, Block& result) {
  for (std::size_t at = 0; at < block_size; ++at) result.set_sample(at, std::pow(x.sample(at), exponent));
}
BENCHMARK_CAPTURE(kernel, multiply, multiply);
BENCHMARK_CAPTURE(kernel, log, log_block);
BENCHMARK_CAPTURE(kernel, exp, exp_block);
BENCHMARK_CAPTURE(kernel, any_power, any_power);
BENCHMARK_CAPTURE(kernel, fixed_power, fixed_power);
BENCHMARK_CAPTURE(kernel, library_power, library_power);

void draw(benchmark::State& state, Distribution distribution) {
  const Field field{};
  Sampler sampler(Value{.field = &field, .number = 2, .spread = Spread{distribution, 1, 4, 0.3}}, 1);
  kernel(state, [&](const Block&, Block& result) { sampler.fill(result); });
}
BENCHMARK_CAPTURE(draw, uniform, Distribution::uniform);
BENCHMARK_CAPTURE(draw, triangular, Distribution::triangular);
BENCHMARK_CAPTURE(draw, pert, Distribution::pert);
BENCHMARK_CAPTURE(draw, normal, Distribution::normal);
BENCHMARK_CAPTURE(draw, lognormal, Distribution::lognormal);

void summarize_million(benchmark::State& state) {
  std::mt19937 random(1);
  std::normal_distribution<double> normal(10, 1);
  std::vector<double> drawn(1'000'000);
  for (double& sample : drawn) sample = normal(random);
  std::vector<double> samples;
  while (state.KeepRunning()) {
    state.PauseTiming();
    samples = drawn;
    state.ResumeTiming();
    benchmark::DoNotOptimize(summarize(samples));
  }
}
BENCHMARK(summarize_million)->Unit(benchmark::kMillisecond);

}  // namespace
