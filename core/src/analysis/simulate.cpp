#include <algorithm>

#include "analysis/analysis.hpp"
#include "analysis/sampler.hpp"
#include "analysis/statistics.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Enough to place a correlation within about 0.01.
constexpr std::size_t driver_samples = 64 * block_size;

/// Pearson's correlation of a value with an output. The value's samples are drawn again, having never been stored.
double correlation(const Value& value, std::uint64_t seed, std::span<const double> output) {
  Sampler sampler(value, seed);
  Block block;
  double origin = NAN;
  double n = 0, x = 0, y = 0, xx = 0, yy = 0, xy = 0;
  for (std::size_t at = 0; at < std::min(output.size(), driver_samples); ++at) {
    if (at % block_size == 0) sampler.fill(block);
    if (std::isnan(output[at])) continue;
    if (n == 0) origin = output[at];
    const double dx = block.sample(at % block_size) - value.number;
    const double dy = output[at] - origin;
    n += 1, x += dx, y += dy, xx += dx * dx, yy += dy * dy, xy += dx * dy;
  }
  const double r = (n * xy - x * y) / std::sqrt((n * xx - x * x) * (n * yy - y * y));
  return std::isfinite(r) ? r : 0;
}

void write_drivers(JsonWriter& json, const Model& model, const std::vector<Varied>& varied, std::uint64_t seed,
                   NodeId output, std::span<const double> samples) {
  std::vector<char> feeds(static_cast<std::size_t>(model.graph().size()));
  feeds[output] = 1;
  model.graph().mark_operands(feeds);
  std::vector<double> correlations;
  std::vector<double> strengths;
  double explained = 0;
  for (const Varied& leaf : varied) {
    const double r = feeds[leaf.node] != 0 ? correlation(*model.graph().term_of(leaf.node).value, seed, samples) : 0;
    correlations.push_back(r);
    explained += strengths.emplace_back(r * r);
  }
  json.array("drivers");
  for (const int at : largest_first(strengths)) {
    if (strengths[at] == 0) break;
    write_leaf(json.object(), model, model.graph().term_of(varied[at].node));
    json.number("correlation", correlations[at]).number("share", strengths[at] / explained).end();
  }
  json.end();
}

void write_shares_met(JsonWriter& json, const Model& model, const Program& program, const Batch& batch,
                      std::size_t kept) {
  json.array("requirements");
  for (const Compliance& it : model.requirements) {
    const std::size_t failed =
        program.always_breaks(model.calculation.guards[it.guard]) ? kept : batch.breaches[it.guard];
    json.object().text("name", it.requirement->name);
    json.number("share_met", static_cast<double>(kept - failed) / static_cast<double>(kept)).end();
  }
  json.end();
}

/// The guard that refused the most samples, if any did.
const Guard* most_refusing(const Model& model, const Batch& batch) {
  const Guard* worst = nullptr;
  std::size_t most = 0;
  for (std::size_t at = 0; at < batch.breaches.size(); ++at) {
    const Guard& guard = model.calculation.guards[at];
    if (guard.refuses() && batch.breaches[at] > most) worst = &guard, most = batch.breaches[at];
  }
  return worst;
}

void write_statistics(JsonWriter& json, const Statistics& statistics) {
  json.number("mean", statistics.mean)
      .number("sd", statistics.sd)
      .number("min", statistics.min)
      .number("max", statistics.max);
  for (std::size_t k = 0; k < reported_percentiles.size(); ++k)
    json.number(concat({"p", std::to_string(reported_percentiles[k])}), statistics.percentiles[k]);
  json.object("histogram").array("edges");
  for (std::size_t edge = 0; edge <= histogram_bins; ++edge) {
    json.number({}, statistics.min + (statistics.max - statistics.min) * static_cast<double>(edge) / histogram_bins);
  }
  json.end().array("counts");
  for (const std::size_t count : statistics.histogram) json.number({}, static_cast<double>(count));
  json.end().end();
}

}  // namespace

void simulate(Request& request) {
  const Model model(request.plant, std::move(request.problems));
  request.problems = model.problems();
  request.allow_options({"samples", "seed", "outputs"});
  const auto samples = static_cast<std::size_t>(request.whole_option("samples", 100'000, 1, limits::samples));
  const auto seed = static_cast<std::uint64_t>(request.whole_option("seed", 1, 0, 0x1p53));
  if (!model.problems().empty()) return;
  const Outputs outputs = read_outputs(request, model, samples, {std::string(default_output(model))});
  if (!request.problems.empty()) return;

  const std::vector<Varied> varied = uncertain_leaves(model);
  std::vector<Sampler> samplers;
  samplers.reserve(varied.size());
  for (const Varied& leaf : varied) samplers.emplace_back(*model.graph().term_of(leaf.node).value, seed);
  const Draw draw = [&samplers](int leaf, std::size_t, Block& block) { samplers[leaf].fill(block); };
  const Program program = compile(model, varied, outputs.nodes);
  Batch batch = run_batch(program, model.calculation.guards, {samples, outputs.nodes.size()}, draw, request.progress);
  JsonWriter& json = request.json;
  if (batch.cancelled) {
    json.null("value");
    return;
  }
  if (batch.rejected == samples) {
    if (const Guard* guard = most_refusing(model, batch))
      request.report(guard->code, guard->path, {"Every sample was refused. ", model.calculation.breach(*guard), "."});
    else
      request.report(Code::out_of_bounds, "", {"Every sample was refused. ", overflow_message(model, outputs), "."});
    return;
  }

  json.object("value")
      .text("currency", model.currency())
      .number("samples", static_cast<double>(samples))
      .number("seed", static_cast<double>(seed));
  json.number("uncertain_values", static_cast<double>(varied.size()));
  write_breaches(json, model, outputs, batch, samples, "samples", model.calculation.warnings);
  write_shares_met(json, model, program, batch, samples - batch.rejected);
  json.object("outputs");
  for (std::size_t at = 0; at < outputs.nodes.size(); ++at) {
    std::vector<double>& values = batch.outputs[at];
    write_drivers(json.object(outputs.names[at]), model, varied, seed, outputs.nodes[at], values);
    if (batch.rejected > 0) std::erase_if(values, [](double x) { return std::isnan(x); });
    const Statistics statistics = summarize(values);
    if (!std::isfinite(statistics.sd))
      request.report(Code::out_of_bounds, "", {"The spread of ", outputs.names[at], " is too large to compute."});
    write_statistics(json, statistics);
    json.end();
  }
  json.end().end();
}

}  // namespace aquacost
