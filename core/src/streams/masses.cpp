#include "streams/masses.hpp"

#include <algorithm>

#include "text/json_value.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Of every stream, as in WaterTAP's zero-order models.
constexpr double density_kg_per_m3 = 1000;
/// Fractions such as f and 1 − f may add up to a hair over 1.
constexpr double rounding = 1e-12;

}  // namespace

Masses::Masses(const Plant& plant, const Enter& enter, Calculation& calculation, Balance& balance)
    : plant_(plant),
      enter_(enter),
      calculation_(calculation),
      balance_(balance),
      water_(plant.solutes.size()),
      tss_(plant.solute_named("tss")),
      whole_(Portion::whole(calculation.sheet)),
      unknown_share_(literal(calculation.sheet, NAN)),
      density_{&calculation.sheet,
               calculation.sheet.graph.quantity(density_kg_per_m3, readable(density_kg_per_m3, "kg/m3")),
               known_unit("kg/m3")},
      masses_(plant.streams.size(), std::vector<Portion>(water_ + 1)),
      fractions_(plant.equipment.size()),
      place_in_loop_(plant.equipment.size(), -1) {
  const char* unit = are_per_feed() ? "kg/m3" : "kg/day";
  for (const std::string& solute : plant.solutes) components_.push_back({solute, unit});
  components_.push_back({"water", unit});
  unknown_mass_ = Portion(literal(calculation.sheet, NAN, known_unit(unit)));
  for (std::size_t at = 0; at < plant.feeds.size(); ++at) enter_feed(plant.feeds[at], static_cast<StreamId>(at));
  enter_fractions();
}

const Connection& Masses::connection(int item) const {
  return *plant_.equipment[item].connection;
}  // NOLINT(bugprone-unchecked-optional-access): groups hold no others.

Portion Masses::mass(StreamId stream, std::size_t component) const {
  return stream == no_stream ? unknown_mass_ : masses_[stream][component];
}

void Masses::enter_feed(const Feed& feed, StreamId stream) {
  Water& water = balance_.streams[stream];
  const Expr stated = enter_(feed.flow);
  water.flow = feed.unknown ? literal(calculation_.sheet, NAN, stated.unit) : stated;
  const Portion size = are_per_feed() ? (feed.unknown ? unknown_share_ : whole_) : Portion(water.flow);
  const char* basis = are_per_feed() ? " in each m³ of the feed " : " in the feed ";
  Expr dissolved;
  for (std::size_t at = 0; at < feed.solutes.size(); ++at) {
    const auto solute = static_cast<std::size_t>(feed.solutes[at]);
    const Expr concentration = water.concentrations[solute] = enter_(feed.concentrations[at]);
    masses_[stream][solute] = components_[solute].step(feed.id, {basis, feed.id}, size * Portion(concentration));
    dissolved = dissolved + concentration;
  }
  const Expr solvent = dissolved.exists() ? density_ - dissolved : density_;
  Graph& graph = calculation_.sheet.graph;
  if (dissolved.exists() &&
      calculation_.refuse_outside(solvent, positive, Code::out_of_bounds, graph.keep(member_path(feed.path, "solutes")),
                                  "The solutes add up to 1,000,000 mg/L or more, which leaves no water"))
    graph.spoil(solvent.node);
  masses_[stream][water_] = components_[water_].step(feed.id, {basis, feed.id}, size * Portion(solvent));
}

void Masses::enter_fractions() {
  struct Demand {
    Portion sum;
    int draws = 0;
    const Inflow* last = nullptr;
    bool is_overdrawn = false;
  };
  std::vector<Demand> demands(plant_.streams.size());
  Graph& graph = calculation_.sheet.graph;
  for (int item = 0; item < static_cast<int>(fractions_.size()); ++item) {
    if (!plant_.equipment[item].connection) continue;
    for (const Inflow& inflow : connection(item).from) {
      const Portion& fraction =
          fractions_[item].emplace_back(inflow.fraction ? Portion(enter_(*inflow.fraction)) : whole_);
      if (inflow.stream == no_stream) continue;
      Demand& demand = demands[inflow.stream];
      demand = {demand.sum + fraction, demand.draws + 1, &inflow};
      // Keeps a workbook's formula for the sum short, however many draw on one stream.
      if (demand.sum.size() > 40)
        demand.sum = Component{"drawn", ""}.step(concat({inflow.stream_name, " ", std::to_string(demand.draws)}),
                                                 {" so far"}, demand.sum);
    }
  }
  for (std::size_t stream = 0; stream < demands.size(); ++stream) {
    Demand& demand = demands[stream];
    if (demand.draws == 0) continue;
    balance_.streams[stream].drawn = demand.sum.is_whole() ? 1 : demand.sum.expr().value();
    if (demand.draws == 1) continue;
    const std::string_view message =
        graph.keep(concat({"More than all of ", plant_.stream_label(static_cast<StreamId>(stream)),
                           " is drawn: the fractions drawn from one stream may add up to 1 at most"}));
    demand.is_overdrawn = calculation_.refuse_outside(demand.sum.expr(), {.high = 1 + rounding}, Code::conflict,
                                                      demand.last->path, message);
    if (demand.is_overdrawn) balance_.streams[stream].drawn = NAN;
  }
  for (int item = 0; item < static_cast<int>(fractions_.size()); ++item) {
    for (std::size_t at = 0; at < fractions_[item].size(); ++at) {
      const StreamId stream = connection(item).from[at].stream;
      Portion& fraction = fractions_[item][at];
      if (stream == no_stream) continue;
      if (demands[stream].is_overdrawn) fraction = unknown_share_;
      balance_.links.push_back({stream, item, fraction.is_whole() ? 1 : fraction.expr().value()});
    }
  }
}

void Masses::solve(const Group& group) {
  for (std::size_t place = 0; place < group.items.size(); ++place)
    place_in_loop_[group.items[place]] = static_cast<int>(place);
  // Solids make the water linear in the tss, and the other solutes follow the water.
  if (tss_ >= 0) solve(group, static_cast<std::size_t>(tss_));
  solve(group, water_);
  for (const int item : group.items) refuse_thin_sludge(item);
  for (std::size_t solute = 0; solute < water_; ++solute) {
    if (static_cast<int>(solute) != tss_) solve(group, solute);
  }
  for (const int item : group.items) place_in_loop_[item] = -1;
}

void Masses::solve(const Group& group, std::size_t component) {
  std::vector<Split> splits;
  splits.reserve(group.items.size());
  for (const int item : group.items) splits.push_back(split_of(item, component));
  const std::vector<Portion> inlets = cut_inlets(group, splits, component);
  for (std::size_t place = 0; place < group.items.size(); ++place) {
    const int item = group.items[place];
    if (place < group.cuts)
      masses_[connection(item).inlet][component] = inlets[place];
    else
      mix(item, component);
    part(item, splits[place], component);
  }
}

void Masses::forget(const Connection& connection) {
  for (const StreamId stream : {connection.inlet, connection.treated, connection.byproduct}) {
    if (stream != no_stream) std::fill(masses_[stream].begin(), masses_[stream].end(), unknown_mass_);
  }
}

Masses::Split Masses::water_split(int item) {
  const Item& it = plant_.equipment[item];
  const Connection& own = connection(item);
  if (own.solids) {
    const Portion solids(enter_(*own.solids));
    const Portion sludge_water = masses_[own.byproduct][static_cast<std::size_t>(tss_)] * (whole_ - solids) / solids;
    return {whole_,
            {},
            components_[water_].step(plant_.streams[own.byproduct].name, {" that leaves ", it.name, " with its solids"},
                                     sludge_water)};
  }
  const Value* stated = own.byproduct != no_stream ? find_value(it.extras, "recovery") : nullptr;
  const Portion recovery = stated != nullptr ? Portion(enter_(*stated)) : whole_;
  return {recovery, whole_ - recovery, {}};
}

Masses::Split Masses::split_of(int item, std::size_t component) {
  const Connection& own = connection(item);
  if (own.shares_unknown) return {unknown_share_, unknown_share_, {}};
  if (component == water_) return water_split(item);
  Portion removed;
  if (own.removal_of[component] >= 0) {
    removed = Portion(enter_(own.removals[own.removal_of[component]]));
  } else if (own.solids) {
    removed = Portion(balance_.water_to_byproduct[item]);
  } else {
    return water_split(item);
  }
  return {whole_ - removed, removed, {}};
}

std::vector<Portion> Masses::cut_inlets(const Group& group, const std::vector<Split>& splits, std::size_t component) {
  if (group.cuts == 0) return {};
  std::vector<Portion> edges(static_cast<std::size_t>(group.edge_count));
  bool enters = false;
  for (std::size_t place = 0; place < group.items.size(); ++place) {
    const int item = group.items[place];
    for (std::size_t at = 0; at < fractions_[item].size(); ++at) {
      const StreamId stream = connection(item).from[at].stream;
      const Portion& fraction = fractions_[item][at];
      const int source = source_item(plant_, stream);
      Portion& edge = edges[group.inflow_edges[place][at]];
      if (source < 0 || place_in_loop_[source] < 0) {
        edge = edge + fraction * mass(stream, component);
        enters = enters || !edge.is_nothing();
        continue;
      }
      const Split& split = splits[place_in_loop_[source]];
      const bool is_treated = plant_.streams[stream].port == Stream::Port::treated;
      edge = edge + fraction * (is_treated ? split.treated : split.byproduct);
      if (split.fixed.is_nothing()) continue;
      Portion& outside = edges[group.outside_edges[place]];
      outside = is_treated ? outside - fraction * split.fixed : outside + fraction * split.fixed;
    }
  }
  if (!enters) return std::vector<Portion>(group.cuts);
  return solve_recycle(plant_, group, std::move(edges), components_[component], calculation_);
}

void Masses::mix(int item, std::size_t component) {
  const Connection& own = connection(item);
  Portion sum;
  for (std::size_t at = 0; at < own.from.size(); ++at) {
    if (sum.size() > 40)
      sum = components_[component].step(concat({plant_.streams[own.inlet].name, " ", std::to_string(at)}),
                                        {" mixed so far"}, sum);
    sum = sum + fractions_[item][at] * mass(own.from[at].stream, component);
  }
  masses_[own.inlet][component] =
      sum.size() <= 1
          ? sum
          : components_[component].step(plant_.streams[own.inlet].name, {" into ", plant_.equipment[item].name}, sum);
}

void Masses::part(int item, const Split& split, std::size_t component) {
  const Connection& own = connection(item);
  const Portion& inlet = masses_[own.inlet][component];
  const auto send = [&](StreamId outlet, const char* label, const Portion& mass) {
    masses_[outlet][component] =
        mass.size() <= 1
            ? mass
            : components_[component].step(plant_.streams[outlet].name, {label, plant_.equipment[item].name}, mass);
  };
  if (own.byproduct != no_stream) send(own.byproduct, " in the byproduct of ", split.byproduct * inlet + split.fixed);
  if (own.treated != no_stream) send(own.treated, " in the treated stream of ", split.treated * inlet - split.fixed);
}

void Masses::refuse_thin_sludge(int item) {
  const Connection& own = connection(item);
  if (!own.solids) return;
  Expr& share = balance_.water_to_byproduct[item];
  if (own.shares_unknown) {
    share = unknown_share_.expr();
    return;
  }
  const Portion& tss = masses_[own.inlet][static_cast<std::size_t>(tss_)];
  const Portion& water = masses_[own.inlet][water_];
  const Portion& sludge_water = masses_[own.byproduct][water_];
  if (sludge_water.is_nothing()) return;
  const Item& it = plant_.equipment[item];
  Graph& graph = calculation_.sheet.graph;
  const std::string_view message = graph.keep(
      concat({"The sludge asked of ", it.name,
              " is thinner than its feed. Raise its solids, or check the solids or recovery of what feeds it"}));
  // Multiplied out, since the feed may have no tss, and on a loop this fault can make its water negative.
  const Expr margin = (Portion((1 + rounding) * enter_(*own.solids)) * (tss + water) - tss).expr();
  if (calculation_.refuse_outside(margin, not_negative, Code::out_of_bounds, own.solids->path, message))
    graph.spoil(sludge_water.expr().node);
  share =
      components_[water_]
          .step(concat({it.id, ".inlet→", it.id, ".byproduct"}), {": share that leaves ", it.name, " with its solids"},
                water.is_nothing() ? unknown_share_ : sludge_water / water)
          .expr();
}

}  // namespace aquacost
