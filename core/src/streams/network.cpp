#include "streams/network.hpp"

#include <algorithm>
#include <cstdint>

namespace aquacost {
namespace {

const std::vector<Inflow>& inflows_of(const Plant& plant, int item) {
  static const std::vector<Inflow> none;
  const auto& connection = plant.equipment[item].connection;
  return connection ? connection->from : none;
}

/// Tarjan's strongly connected components, searched upstream so that they come out in the order of flow.
class Grouping {
 public:
  explicit Grouping(const Plant& plant) : plant_(plant), order_(plant.equipment.size(), unseen) {}

  std::vector<Group> run() {
    for (int item = 0; item < static_cast<int>(order_.size()); ++item) {
      if (plant_.equipment[item].connection) visit(item);
    }
    return std::move(groups_);
  }

 private:
  static constexpr int unseen = -1;
  static constexpr int grouped = std::numeric_limits<int>::max();

  int visit(int item) {
    if (order_[item] != unseen) return order_[item];
    const int own = order_[item] = static_cast<int>(open_.size());
    open_.push_back(item);
    int earliest = own;
    for (const Inflow& inflow : inflows_of(plant_, item)) {
      if (const int source = source_item(plant_, inflow.stream); source >= 0)
        earliest = std::min(earliest, visit(source));
    }
    if (earliest < own) return earliest;
    groups_.push_back({{open_.begin() + own, open_.end()}});
    for (const int member : groups_.back().items) order_[member] = grouped;
    open_.resize(static_cast<std::size_t>(own));
    return grouped;
  }

  const Plant& plant_;
  std::vector<int> order_;
  std::vector<int> open_;
  std::vector<Group> groups_;
};

/// Sparse Gaussian elimination, on the pattern alone. Members that return to themselves wait until last, so those are
/// the only ones that need a closed form; among the rest, whichever makes the fewest new edges goes first.
class LoopPlanner {
 public:
  LoopPlanner(const Plant& plant, Group& group, std::vector<int>& member_of)
      : plant_(plant),
        group_(group),
        member_of_(member_of),
        outside_(static_cast<int>(group.items.size())),
        members_(group.items.size() + 1) {}

  /// False if that would take more steps than are left.
  bool run(std::size_t& steps_left) {
    join_members();
    for (int member = 0; member < outside_; ++member) enqueue(member);
    while (!queue_.empty()) {
      std::pop_heap(queue_.begin(), queue_.end());
      const std::uint64_t rank = queue_.back();
      queue_.pop_back();
      const int member = static_cast<int>(rank & 0xFFFFU);
      if (members_[member].gone || rank != rank_of(member)) continue;
      const std::size_t steps = members_[member].before.size() * members_[member].after.size();
      if (steps > steps_left) return false;
      steps_left -= steps;
      eliminate(member);
    }
    put_in_order();
    return true;
  }

 private:
  using Neighbour = Elimination::Neighbour;
  struct Member {
    std::vector<Neighbour> before, after;
    int returning = -1;
    bool is_entrance = false;
    bool gone = false;
    int place = -1;
  };

  [[nodiscard]] int member_at(StreamId stream) const {
    const int source = source_item(plant_, stream);
    const int member = source < 0 ? outside_ : member_of_[source];
    return member < outside_ && group_.items[member] == source ? member : outside_;
  }

  /// What it sends on of a component is not only a share of that component in its inlet.
  [[nodiscard]] bool has_fixed_mass(int member) const {
    const Item& item = plant_.equipment[group_.items[member]];
    return item.shares() == Shares::own ||
           (item.connection && (item.connection->solids || !item.connection->changes.empty()));
  }

  int edge(int from, int to) {
    if (from == to)
      return members_[to].returning < 0 ? members_[to].returning = group_.edge_count++ : members_[to].returning;
    for (const Neighbour& known : members_[to].before) {
      if (known.member == from) return known.edge;
    }
    members_[to].before.push_back({from, group_.edge_count});
    members_[from].after.push_back({to, group_.edge_count});
    return group_.edge_count++;
  }

  void join_members() {
    for (int member = 0; member < outside_; ++member) member_of_[group_.items[member]] = member;
    for (int member = 0; member < outside_; ++member) {
      auto& edges = group_.inflow_edges.emplace_back();
      int& from_outside = group_.outside_edges.emplace_back(-1);
      for (const Inflow& inflow : inflows_of(plant_, group_.items[member])) {
        const int source = member_at(inflow.stream);
        edges.push_back(edge(source, member));
        members_[member].is_entrance = members_[member].is_entrance || source == outside_;
        // A sludge's water, a dose and the like are known beforehand, as if they came from outside.
        if (source == outside_ || has_fixed_mass(source)) from_outside = edge(outside_, member);
      }
    }
  }

  /// The greatest goes first. An entrance waits, so that a loop is cut where an engineer would cut it.
  [[nodiscard]] std::uint64_t rank_of(int member) const {
    const Member& it = members_[member];
    const std::uint64_t steps = it.before.size() * it.after.size();
    const std::uint64_t waits =
        ((it.returning >= 0 ? std::uint64_t{1} << 32U : 0) + steps) * 2 + (it.is_entrance ? 1 : 0);
    return (~waits << 16U) | static_cast<std::uint64_t>(member);
  }

  void enqueue(int member) {
    if (member == outside_) return;
    queue_.push_back(rank_of(member));
    std::push_heap(queue_.begin(), queue_.end());
  }

  void eliminate(int member) {
    Member& it = members_[member];
    it.gone = true;
    Elimination& step =
        group_.eliminations.emplace_back(Elimination{member, it.returning, std::move(it.before), std::move(it.after)});
    const auto is_member = [member](const Neighbour& neighbour) { return neighbour.member == member; };
    for (const Neighbour& from : step.before) std::erase_if(members_[from.member].after, is_member);
    for (const Neighbour& to : step.after) std::erase_if(members_[to.member].before, is_member);
    for (const Neighbour& from : step.before) {
      for (const Neighbour& to : step.after) step.bypasses.push_back(edge(from.member, to.member));
    }
    for (const auto* side : {&step.before, &step.after}) {
      for (const Neighbour& neighbour : *side) enqueue(neighbour.member);
    }
    if (step.returning >= 0) ++group_.cuts;
  }

  void place_after_sources(int member, std::vector<int>& order) {
    if (member == outside_ || members_[member].place >= 0) return;
    for (const Inflow& inflow : inflows_of(plant_, group_.items[member]))
      place_after_sources(member_at(inflow.stream), order);
    members_[member].place = static_cast<int>(order.size());
    order.push_back(member);
  }

  /// Renumbers the members: the cuts, last eliminated first, and then the rest in the order of flow.
  void put_in_order() {
    std::vector<int> order;
    for (auto step = group_.eliminations.rbegin(); order.size() < group_.cuts; ++step) {
      members_[step->member].place = static_cast<int>(order.size());
      order.push_back(step->member);
    }
    for (int member = 0; member < outside_; ++member) place_after_sources(member, order);
    members_[outside_].place = outside_;
    for (Elimination& step : group_.eliminations) {
      step.member = members_[step.member].place;
      for (auto* side : {&step.before, &step.after}) {
        for (Neighbour& neighbour : *side) neighbour.member = members_[neighbour.member].place;
      }
    }
    const std::vector<int> items = group_.items;
    const std::vector<int> outside_edges = group_.outside_edges;
    auto edges = group_.inflow_edges;
    for (std::size_t place = 0; place < order.size(); ++place) {
      group_.items[place] = items[order[place]];
      group_.outside_edges[place] = outside_edges[order[place]];
      group_.inflow_edges[place] = std::move(edges[order[place]]);
    }
  }

  const Plant& plant_;
  Group& group_;
  /// By item; stale for those of other groups.
  std::vector<int>& member_of_;
  int outside_;
  std::vector<Member> members_;
  std::vector<std::uint64_t> queue_;
};

/// The item's components before this one are still in the equations, and are neighbours like any other.
Elimination one_component_of(const Elimination& step, int component, int count, int outside) {
  struct Side {
    /// Among the item's neighbours; -1 for the item itself.
    int neighbour;
    int component;
  };
  Elimination one{step.member * count + component,
                  step.returning < 0 ? -1 : component_edge(step.returning, component, component, count)};
  const auto expand = [&](const std::vector<Elimination::Neighbour>& neighbours, bool is_before) {
    std::vector<Side> sides;
    const auto add = [&](int at, const Elimination::Neighbour& neighbour, int components) {
      for (int other = 0; other < components; ++other) {
        sides.push_back({at, other});
        (is_before ? one.before : one.after)
            .push_back({neighbour.member * count + other,
                        is_before ? component_edge(neighbour.edge, other, component, count)
                                  : component_edge(neighbour.edge, component, other, count)});
      }
    };
    for (std::size_t at = 0; at < neighbours.size(); ++at)
      add(static_cast<int>(at), neighbours[at], neighbours[at].member == outside ? 1 : count);
    if (step.returning >= 0) add(-1, {step.member, step.returning}, component);
    return sides;
  };
  const std::vector<Side> sources = expand(step.before, true);
  const std::vector<Side> targets = expand(step.after, false);
  for (const Side& from : sources) {
    for (const Side& to : targets) {
      const int edge = from.neighbour < 0 && to.neighbour < 0 ? step.returning
                       : from.neighbour < 0                   ? step.after[to.neighbour].edge
                       : to.neighbour < 0                     ? step.before[from.neighbour].edge
                                          : step.bypasses[from.neighbour * step.after.size() + to.neighbour];
      one.bypasses.push_back(component_edge(edge, from.component, to.component, count));
    }
  }
  return one;
}

}  // namespace

int source_item(const Plant& plant, StreamId stream) {
  return stream == no_stream || plant.streams[stream].port == Stream::Port::feed ? -1 : plant.streams[stream].source;
}

bool couples_components(const Plant& plant, const Item& item) {
  if (!item.connection || item.connection->shares_unknown) return false;
  const int tss = item.connection->changes.empty() ? -1 : plant.solute_named("tss");
  return item.shares() == Shares::own || (tss >= 0 && item.connection->changes[tss].added);
}

Group for_components(const Group& group, int count) {
  Group expanded{group.items, group.cuts * static_cast<std::size_t>(count)};
  expanded.edge_count = group.edge_count * count * count;
  const int outside = static_cast<int>(group.items.size());
  for (const Elimination& step : group.eliminations) {
    for (int component = count - 1; component >= 0; --component)
      expanded.eliminations.push_back(one_component_of(step, component, count, outside));
  }
  return expanded;
}

std::optional<std::vector<Group>> plan_balance(const Plant& plant, std::size_t most_steps) {
  std::vector<Group> groups = Grouping(plant).run();
  std::vector<int> member_of(plant.equipment.size());
  for (Group& group : groups) {
    const int first = group.items.front();
    const auto& from = inflows_of(plant, first);
    const bool is_loop = group.items.size() > 1 || std::any_of(from.begin(), from.end(), [&](const Inflow& inflow) {
                           return source_item(plant, inflow.stream) == first;
                         });
    if (is_loop && !LoopPlanner(plant, group, member_of).run(most_steps)) return {};
  }
  return groups;
}

}  // namespace aquacost
