#include "streams/masses.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace aquacost {

Masses::Masses(const Plant& plant, const Givens& givens, Calculation& calculation, Balance& balance)
    : plant_(plant),
      givens_(givens),
      calculation_(calculation),
      balance_(balance),
      water_(plant.solutes.size()),
      tss_(plant.solute_named("tss")),
      whole_(Portion::whole(calculation.sheet)),
      unknown_share_(literal(calculation.sheet, NAN)),
      density_(stream_density(calculation.sheet)),
      masses_(plant.streams.size(), std::vector<Portion>(water_ + 1)),
      held_(plant.equipment.size()),
      fractions_(plant.equipment.size()),
      place_in_loop_(plant.equipment.size(), -1) {
  const char* unit = are_per_feed() ? "kg/m3" : "kg/day";
  for (const std::string& solute : plant.solutes) components_.push_back({solute, unit});
  components_.push_back({"water", unit});
  reactants_.front() = static_cast<int>(water_);
  for (std::size_t at = 1; at < reactants_.size(); ++at) reactants_.at(at) = plant.solute_named(reactant_names.at(at));
  unknown_mass_ = Portion(literal(calculation.sheet, NAN, known_unit(unit)));
  for (std::size_t at = 0; at < plant.feeds.size(); ++at) enter_feed(plant.feeds[at], static_cast<StreamId>(at));
  enter_fractions();
}

const Connection& Masses::connection(int item) const {
  return *plant_.equipment[item].connection;  // NOLINT(bugprone-unchecked-optional-access): groups hold no others.
}

Portion Masses::mass(StreamId stream, std::size_t component) const {
  return stream == no_stream ? unknown_mass_ : masses_[stream][component];
}

void Masses::solve(const Group& group) {
  for (std::size_t place = 0; place < group.items.size(); ++place)
    place_in_loop_[group.items[place]] = static_cast<int>(place);
  const auto any_item = [&group](const auto& test) {
    return std::any_of(group.items.begin(), group.items.end(), test);
  };
  const bool converts = any_item([this](int item) { return conversion_by(item) != nullptr; });
  if (converts || any_item([this](int item) { return couples_components(plant_, plant_.equipment[item]); })) {
    solve_together(group, converts ? 3 : 2);
  } else {
    // Solids make the water linear in the tss.
    if (tss_ >= 0) solve(group, static_cast<std::size_t>(tss_));
    solve(group, water_);
  }
  for (const int item : group.items) settle_water_share(item);
  // The other solutes follow the water.
  for (std::size_t solute = 0; solute < water_; ++solute) {
    if (static_cast<int>(solute) != tss_ && !(converts && reactant_of(solute))) solve(group, solute);
  }
  for (const Reactant nitrogen : {Reactant::tkn, Reactant::nitrate}) {
    const int solute = reactants_.at(static_cast<std::size_t>(nitrogen));
    if (converts && solute >= 0) solve(group, static_cast<std::size_t>(solute));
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

Portion Masses::sludge_water(int item, const Portion& solids) {
  const Portion share(
      givens_.enter(*connection(item).solids));  // NOLINT(bugprone-unchecked-optional-access): callers check.
  return solids * (whole_ - share) / share;
}

Masses::Split Masses::water_shares(int item) {
  const Connection& own = connection(item);
  if (own.solids) return {.treated = whole_};
  const Value* stated = own.byproduct != no_stream ? find_value(plant_.equipment[item].extras, "recovery") : nullptr;
  const Portion recovery = stated != nullptr ? Portion(givens_.enter(*stated)) : whole_;
  return {recovery, whole_ - recovery};
}

Masses::Split Masses::shares_of(int item, std::size_t component) {
  const Connection& own = connection(item);
  const Shares shares = plant_.equipment[item].shares();
  if (own.shares_unknown) return {unknown_share_, unknown_share_};
  if (component == water_) return water_shares(item);
  Portion removed;
  if (own.removal_of[component] >= 0) {
    removed = Portion(givens_.enter(own.removals[own.removal_of[component]]));
  } else if (shares == Shares::by_passage) {
    const Portion passing(givens_.map_of(item).passage);
    return {passing, whole_ - passing};
  } else if (own.solids || shares == Shares::own) {
    removed = Portion(balance_.water_to_byproduct[item]);
  } else {
    return water_shares(item);
  }
  return {whole_ - removed, removed};
}

Portion Masses::kept(int item, std::size_t component) {
  const auto& changes = connection(item).changes;
  if (component >= changes.size()) return whole_;
  const std::optional<Value>& destroyed = changes[component].destroyed;
  return destroyed ? whole_ - Portion(givens_.enter(*destroyed)) : whole_;
}

Portion Masses::added(int item, std::size_t component, const Portion& water) {
  const auto& changes = connection(item).changes;
  if (component >= changes.size()) return {};
  const std::optional<Value>& dose = changes[component].added;
  return dose ? Portion(by_mass(givens_.enter(*dose))) * water : Portion();
}

Masses::Split Masses::split_of(int item, std::size_t component) {
  const Connection& own = connection(item);
  Split split = shares_of(item, component);
  if (component == water_ && own.solids && !own.shares_unknown) {
    split.fixed = components_[water_].step(plant_.streams[own.byproduct].name,
                                           {" that leaves ", plant_.equipment[item].name, " with its solids"},
                                           sludge_water(item, masses_[own.byproduct][static_cast<std::size_t>(tss_)]));
  }
  return split;
}

void Masses::find_holding(int item, std::size_t component, Split& split) {
  split.kept = kept(item, component);
  split.gained = added(item, component, masses_[connection(item).inlet][water_]);
  const ProcessMap* map = conversion_by(item);
  const auto reactant = map != nullptr ? reactant_of(component) : std::nullopt;
  if (!reactant) return;
  Load known = load_before(item, *reactant);
  known[*reactant] = split.gained;
  Load unit;
  unit[*reactant] = split.kept;
  split.gained = map->left_of(*reactant, known, Checked::no);
  split.kept = map->left_of(*reactant, unit, Checked::no);
}

std::vector<Portion> Masses::cut_inlets(const Group& group, std::vector<Split>& splits, std::size_t component) {
  if (group.cuts == 0) return {};
  for (std::size_t place = 0; place < splits.size(); ++place)
    find_holding(group.items[place], component, splits[place]);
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
      const Portion share = fraction * (is_treated ? split.treated : split.byproduct);
      edge = edge + share * split.kept;
      if (split.fixed.is_nothing() && split.gained.is_nothing()) continue;
      Portion& outside = edges[group.outside_edges[place]];
      outside = outside + share * split.gained;
      enters = enters || !split.gained.is_nothing();
      outside = is_treated ? outside - fraction * split.fixed : outside + fraction * split.fixed;
    }
  }
  if (!enters) return std::vector<Portion>(group.cuts);
  return solve_recycle(plant_, group, std::move(edges), {&components_[component], 1}, calculation_);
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

const Portion& Masses::held(int item, std::size_t component) const {
  return held_[item].empty() ? masses_[connection(item).inlet][component] : held_[item][component];
}

const Portion& Masses::hold(int item, std::size_t component) {
  const Connection& own = connection(item);
  const std::vector<Portion>& inlet = masses_[own.inlet];
  if (own.changes.empty()) return inlet[component];
  const Item& it = plant_.equipment[item];
  const Portion mass = kept(item, component) * inlet[component] + added(item, component, inlet[water_]);
  held_[item].resize(inlet.size());
  return held_[item][component] =
             mass.size() <= 1
                 ? mass
                 : components_[component].step(it.id, {" in ", it.name, ", once it has destroyed and added"}, mass);
}

Portion Masses::send(int item, Outlet outlet, std::size_t component, const Portion& mass) {
  const bool is_treated = outlet == Outlet::treated;
  const StreamId stream = is_treated ? connection(item).treated : connection(item).byproduct;
  if (stream == no_stream) return mass;
  return masses_[stream][component] =
             mass.size() <= 1
                 ? mass
                 : components_[component].step(plant_.streams[stream].name,
                                               {is_treated ? " in the treated stream of " : " in the byproduct of ",
                                                plant_.equipment[item].name},
                                               mass);
}

void Masses::part(int item, const Split& split, std::size_t component) {
  const Connection& own = connection(item);
  Portion mass = hold(item, component);
  const ProcessMap* map = conversion_by(item);
  if (const auto reactant = map != nullptr ? reactant_of(component) : std::nullopt) {
    Load load = load_before(item, *reactant);
    load[*reactant] = mass;
    const Item& it = plant_.equipment[item];
    mass = components_[component].step(concat({it.id, ", left"}), {" that ", it.name, " leaves"},
                                       map->left_of(*reactant, load, Checked::yes));
  }
  if (own.byproduct != no_stream) send(item, Outlet::byproduct, component, split.byproduct * mass + split.fixed);
  if (own.treated != no_stream) send(item, Outlet::treated, component, split.treated * mass - split.fixed);
}

void Masses::settle_water_share(int item) {
  const Connection& own = connection(item);
  const Item& it = plant_.equipment[item];
  if (!own.solids && it.shares() != Shares::own) return;
  Expr& share = balance_.water_to_byproduct[item];
  if (own.shares_unknown) {
    share = unknown_share_.expr();
    return;
  }
  const Portion& water = masses_[own.inlet][water_];
  const Portion& with_sludge = masses_[own.byproduct][water_];
  if (with_sludge.is_nothing()) return;
  if (own.solids) refuse_thin_sludge(item, *own.solids);
  share =
      components_[water_]
          .step(concat({it.id, ".inlet→", it.id, ".byproduct"}), {": share that leaves ", it.name, " with its solids"},
                water.is_nothing() ? unknown_share_ : with_sludge / water)
          .expr();
}

void Masses::refuse_thin_sludge(int item, const Value& solids) {
  const Connection& own = connection(item);
  const Portion& tss = held(item, static_cast<std::size_t>(tss_));
  Graph& graph = calculation_.sheet.graph;
  const std::string_view message = graph.keep(
      concat({"The sludge asked of ", plant_.equipment[item].name,
              " is thinner than its feed. Raise its solids, or check the solids or recovery of what feeds it"}));
  // Multiplied out, since the feed may have no tss, and on a loop this fault can make its water negative.
  const Expr margin =
      (Portion((1 + share_rounding) * givens_.enter(solids)) * (tss + masses_[own.inlet][water_]) - tss).expr();
  if (calculation_.refuse_outside(margin, not_negative, Code::out_of_bounds, solids.path, message))
    graph.spoil(masses_[own.byproduct][water_].expr().node);
}

}  // namespace aquacost
