#include "aquacost/estimate.hpp"

#include <benchmark/benchmark.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "aquacost/call.hpp"
#include "units/quantity.hpp"

namespace {

using namespace aquacost;

/// The benchmark plant, with its items repeated.
std::string plant_of(std::size_t items) {
  auto plant = nlohmann::json::parse(std::ifstream(AQUACOST_REFERENCE "benchmark-plant.json"));
  const auto twelve = plant["equipment"];
  for (std::size_t at = twelve.size(); at < items; ++at) plant["equipment"].push_back(twelve[at % twelve.size()]);
  return plant.dump();
}

void parse_quantity(benchmark::State& state, const char* text) {
  while (state.KeepRunning()) {
    Fault fault;
    const auto reading = read_quantity(text, DecimalMark::point, fault);
    const auto unit = reading ? parse_unit(reading->unit, fault) : std::nullopt;
    if (!unit) state.SkipWithError(fault.message.c_str());
    benchmark::DoNotOptimize(unit);
  }
}
BENCHMARK_CAPTURE(parse_quantity, simple, "1,500 gpm");
BENCHMARK_CAPTURE(parse_quantity, compound, "328.03 USD_2007/(m³ per hour)");

void estimate_plant(benchmark::State& state) {
  const std::string plant = plant_of(static_cast<std::size_t>(state.range(0)));
  while (state.KeepRunning()) {
    if (!estimate(plant).value) state.SkipWithError("The plant has problems.");
  }
  state.SetComplexityN(state.range(0));
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(estimate_plant)->Arg(12)->Arg(1'000)->Arg(10'000)->Unit(benchmark::kMillisecond)->Complexity(benchmark::oN);

void simulate_million(benchmark::State& state) {
  const std::string plant = plant_of(12);
  while (state.KeepRunning()) {
    if (!call("simulate", plant, R"({"samples": 1e6, "outputs": ["lcow"]})").json.starts_with(R"({"value")"))
      state.SkipWithError("The plant has problems.");
  }
}
BENCHMARK(simulate_million)->Unit(benchmark::kMillisecond);

}  // namespace
