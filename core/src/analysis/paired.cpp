#include <algorithm>
#include <map>

#include "analysis/analysis.hpp"
#include "analysis/sampler.hpp"
#include "comparison/comparison.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// By the path of each item and feed of one plant, what it is known by in the others.
using Identities = std::map<std::string, std::string, std::less<>>;

/// Its id, or else its name. One that no other plant has, as after a change of type, is known by its position.
std::vector<Identities> identities_of(const Sides& sides) {
  std::vector<Identities> all;
  std::map<std::string, int> plants_with;
  for (const Side& side : sides) {
    Identities& own = all.emplace_back();
    std::map<std::string, int> seen;
    const auto add = [&](const auto& part) {
      const std::string& name = part.id.empty() ? part.name : part.id;
      ++plants_with[own[part.path] = concat({name, "#", std::to_string(++seen[name])})];
    };
    for (const Item& item : side.model.plant.equipment) add(item);
    for (const Feed& feed : side.model.plant.feeds) add(feed);
  }
  for (Identities& own : all) {
    for (auto& [path, identity] : own) {
      if (plants_with[identity] == 1) identity = path;
    }
  }
  return all;
}

/// A value's path, with names in place of positions.
std::string shared_name(const Plant& plant, const Identities& identities, const Value& value) {
  std::string_view rest = value.path;
  std::string name;
  if (const auto owner = identities.find(rest.substr(0, rest.find('.'))); owner != identities.end()) {
    name = owner->second;
    rest.remove_prefix(owner->first.size());
  }
  // Two curves' coefficients have nothing in common but their keys.
  if (value.field->fitted && value.item >= 0) name += plant.equipment[value.item].method->id;
  const bool is_listed = rest.starts_with(".consumables[") || rest.starts_with("basis.markups[");
  if (!is_listed) return concat({name, rest});
  return concat({name, ".", value.label()});
}

/// The output of each sample; nothing if the run is stopped.
std::vector<double> drawn(const Model& model, const Identities& identities, NodeId output, std::size_t samples,
                          std::uint64_t seed, const Progress& progress) {
  const std::vector<Varied> varied = uncertain_leaves(model);
  std::vector<Sampler> samplers;
  std::map<std::string, int> seen;
  for (const Varied& leaf : varied) {
    const Value& value = *model.graph().term_of(leaf.node).value;
    const std::string name = shared_name(model.plant, identities, value);
    samplers.emplace_back(value, seed, concat({name, "#", std::to_string(++seen[name])}));
  }
  const Draw draw = [&samplers](int leaf, std::size_t, Block& block) { samplers[leaf].fill(block); };
  Batch batch = run_batch(compile(model, varied, {&output, 1}), model.calculation.guards, {samples, 1}, draw, progress);
  return batch.cancelled ? std::vector<double>{} : std::move(batch.outputs.front());
}

std::vector<NodeId> read_sides(Request& request, Sides& sides) {
  const std::string_view name = request.text_option("output", name_of(Figure::present_worth));
  std::vector<NodeId> outputs;
  for (const Json& plant : request.plant.children) {
    const std::size_t before = request.problems.size();
    const Model& model = sides.emplace_back(plant).model;
    request.problems.insert(request.problems.end(), model.problems().begin(), model.problems().end());
    if (model.problems().empty()) outputs.push_back(find_output(request, model, name, "output"));
    for (std::size_t at = before; at < request.problems.size(); ++at) {
      request.problems[at].message.insert(0, concat({"Plant ", std::to_string(sides.size()), ": "}));
      request.problems[at].facts.push_back({"side", static_cast<double>(sides.size() - 1)});
    }
  }
  const auto differs = [&](const Side& side) { return side.model.currency() != sides.front().model.currency(); };
  if (request.problems.empty() && std::any_of(sides.begin(), sides.end(), differs))
    request.report(Code::conflict, "basis",
                   {"The plants are costed in different money, so none can be called the cheapest."});
  return outputs;
}

/// Sides that tie share a sample. One that any side refuses counts for none.
void write_shares(Request& request, const std::vector<std::vector<double>>& costs) {
  const std::size_t samples = costs.front().size();
  std::vector<double> wins(costs.size());
  std::size_t kept = 0;
  for (std::size_t at = 0; at < samples; ++at) {
    double least = infinity;
    for (const auto& side : costs) least = apply(Op::min, least, side[at]);
    if (std::isnan(least)) continue;
    ++kept;
    const auto is_least = [&](const std::vector<double>& side) { return side[at] <= least + 1e-12 * std::abs(least); };
    const auto winners = static_cast<double>(std::count_if(costs.begin(), costs.end(), is_least));
    for (std::size_t side = 0; side < costs.size(); ++side) wins[side] += is_least(costs[side]) ? 1 / winners : 0;
  }
  if (kept == 0) return request.report(Code::out_of_bounds, "", {"Every sample was refused by one plant or another."});
  JsonWriter& json = request.json.object("value").array("share_cheapest");
  for (const double won : wins) json.number({}, won / static_cast<double>(kept));
  json.end()
      .number("samples", static_cast<double>(samples))
      .number("rejected", static_cast<double>(samples - kept))
      .end();
}

}  // namespace

void paired(Request& request) {
  request.allow_options({"output", "samples", "seed"});
  const std::size_t count = request.plant.children.size();
  if (!request.plant.is(Json::Kind::array) || count < 2 || count > most_sides)
    return request.report(count > most_sides ? Code::too_large : Code::missing, "",
                          {"A comparison takes a list of 2 to ", readable(most_sides, "plants.")});
  const std::size_t most_samples = std::min(limits::samples, limits::stored_samples / count);
  const auto samples =
      static_cast<std::size_t>(request.whole_option("samples", 100'000, 1, static_cast<double>(most_samples)));
  const auto seed = static_cast<std::uint64_t>(request.whole_option("seed", 1, 0, 0x1p53));
  Sides sides;
  const std::vector<NodeId> outputs = read_sides(request, sides);
  if (!request.problems.empty()) return;

  const std::vector<Identities> identities = identities_of(sides);
  std::vector<std::vector<double>> costs;
  for (std::size_t side = 0; side < count; ++side) {
    const Progress progress = [&](double done) {
      return !request.progress || request.progress((static_cast<double>(side) + done) / static_cast<double>(count));
    };
    if (costs.emplace_back(drawn(sides[side].model, identities[side], outputs[side], samples, seed, progress))
            .empty()) {
      request.json.null("value");
      return;
    }
  }
  write_shares(request, costs);
}

}  // namespace aquacost
