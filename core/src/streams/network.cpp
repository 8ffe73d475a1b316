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

  [[nodiscard]] bool has_solids(int member) const {
    const auto& connection = plant_.equipment[group_.items[member]].connection;
    return connection && connection->solids;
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
        // The water in a sludge is settled by the tss, and so is known beforehand, as if it came from outside.
        if (source == outside_ || has_solids(source)) from_outside = edge(outside_, member);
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

}  // namespace

int source_item(const Plant& plant, StreamId stream) {
  return stream == no_stream || plant.streams[stream].port == Stream::Port::feed ? -1 : plant.streams[stream].source;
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
