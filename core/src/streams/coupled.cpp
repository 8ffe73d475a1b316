#include "streams/masses.hpp"

namespace aquacost {

const ProcessMap* Masses::conversion_by(int item) const {
  if (plant_.equipment[item].shares() != Shares::own || connection(item).shares_unknown) return nullptr;
  return &givens_.map_of(item);
}

std::optional<Reactant> Masses::reactant_of(std::size_t component) const {
  for (std::size_t at = 0; at < reactants_.size(); ++at) {
    if (reactants_.at(at) == static_cast<int>(component)) return static_cast<Reactant>(at);
  }
  return {};
}

Load Masses::load_before(int item, Reactant reactant) const {
  Load load;
  for (std::size_t at = 0; at < static_cast<std::size_t>(reactant); ++at) {
    if (reactants_.at(at) >= 0) load.masses.at(at) = held(item, reactants_.at(at));
  }
  return load;
}

void Masses::part_together(int item, int count, const Load& held, Outflows& outflows, Checked checked) {
  if (const ProcessMap* map = conversion_by(item)) return map->part(held, outflows, checked);
  const Connection& own = connection(item);
  // The water comes last, since a sludge's rests on its tss.
  for (int at = count - 1; at >= 0; --at) {
    const auto reactant = static_cast<Reactant>(at);
    const Split split = shares_of(item, reactants_.at(at));
    if (reactant == Reactant::water && own.solids && !own.shares_unknown) {
      const Portion wasted =
          outflows.send(Outlet::byproduct, reactant, sludge_water(item, outflows.byproduct[Reactant::tss]));
      outflows.send(Outlet::treated, reactant, held[reactant] - wasted);
    } else {
      outflows.send(Outlet::byproduct, reactant, split.byproduct * held[reactant]);
      outflows.send(Outlet::treated, reactant, split.treated * held[reactant]);
    }
  }
}

std::vector<Portion> Masses::coupled_cut_inlets(const Group& group, int count) {
  if (group.cuts == 0) return {};
  // Each item is linear, so what it makes of one unit of each component is all that there is to know of it.
  std::vector<Outflows> yields(group.items.size() * static_cast<std::size_t>(count));
  for (std::size_t at = 0; at < yields.size(); ++at) {
    const int item = group.items[at / count];
    const std::size_t probed = at % count;
    Load held;
    held.masses.at(probed) = kept(item, reactants_.at(probed));
    for (int made = 1; made < count && probed == 0; ++made)
      held.masses.at(made) = added(item, reactants_.at(made), whole_);
    part_together(item, count, held, yields[at], Checked::no);
  }
  std::vector<Portion> edges(static_cast<std::size_t>(group.edge_count) * count * count);
  for (std::size_t place = 0; place < group.items.size(); ++place) {
    const int item = group.items[place];
    for (std::size_t at = 0; at < fractions_[item].size(); ++at) {
      const StreamId stream = connection(item).from[at].stream;
      const int source = source_item(plant_, stream);
      const int inside = source < 0 ? -1 : place_in_loop_[source];
      for (int from = 0; from < (inside < 0 ? 1 : count); ++from) {
        for (int to = 0; to < count; ++to) {
          const Portion arriving =
              inside < 0
                  ? mass(stream, reactants_.at(to))
                  : yields[inside * count + from]
                        .of(plant_.streams[stream].port == Stream::Port::treated ? Outlet::treated : Outlet::byproduct)
                        .masses.at(to);
          Portion& edge = edges[component_edge(group.inflow_edges[place][at], from, to, count)];
          edge = edge + fractions_[item][at] * arriving;
        }
      }
    }
  }
  std::vector<Component> components;
  components.reserve(static_cast<std::size_t>(count));
  for (int at = 0; at < count; ++at) components.push_back(components_[reactants_.at(at)]);
  return solve_recycle(plant_, for_components(group, count), std::move(edges), components, calculation_);
}

void Masses::solve_together(const Group& group, int count) {
  const std::vector<Portion> inlets = coupled_cut_inlets(group, count);
  for (std::size_t place = 0; place < group.items.size(); ++place) {
    const int item = group.items[place];
    Load held;
    for (int at = 0; at < count; ++at) {
      const std::size_t component = reactants_.at(at);
      if (place < group.cuts)
        masses_[connection(item).inlet][component] = inlets[place * count + at];
      else
        mix(item, component);
      held.masses.at(at) = hold(item, component);
    }
    Outflows outflows{.name = [this, item](Outlet outlet, Reactant reactant, const Portion& mass) {
      return send(item, outlet, reactants_.at(static_cast<std::size_t>(reactant)), mass);
    }};
    part_together(item, count, held, outflows, Checked::yes);
  }
}

}  // namespace aquacost
