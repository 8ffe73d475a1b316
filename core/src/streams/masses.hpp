#pragma once

#include <vector>

#include "streams/balance.hpp"
#include "streams/recycle.hpp"

namespace aquacost {

/// Fractions such as f and 1 − f may add up to a hair over 1.
inline constexpr double share_rounding = 1e-12;

/// The mass of each component in each stream, found one group of items at a time.
class Masses {
 public:
  Masses(const Plant& plant, const Givens& givens, Calculation& calculation, Balance& balance);

  /// The groups that it draws on must be solved.
  void solve(const Group& group);

  /// Makes an item's streams unknown, after a problem with its inlet.
  void forget(const Connection& connection);

  /// The solutes' in the plant's order, and then the water's.
  [[nodiscard]] const std::vector<Portion>& of(StreamId stream) const { return masses_[stream]; }
  /// What an item has of a component to part, once it has destroyed and added.
  [[nodiscard]] const Portion& held(int item, std::size_t component) const;
  [[nodiscard]] const Expr& density() const { return density_; }
  /// Whether masses are for each m³ of a feed whose size is still to be found.
  [[nodiscard]] bool are_per_feed() const { return !plant_.feeds.empty() && plant_.feeds.front().delivers; }

 private:
  /// How an item parts one component. It holds `kept` of its inlet and what it has `gained`; each outlet is its share
  /// of that, with `fixed` moved to the byproduct.
  struct Split {
    Portion treated{}, byproduct{}, fixed{};
    Portion kept{}, gained{};
  };

  // feeds.cpp: what comes in, and how much of each stream is drawn.
  void enter_feed(const Feed& feed, StreamId stream);
  void enter_fractions();

  // masses.cpp: a component that feeds none that it rests on.
  void solve(const Group& group, std::size_t component);
  Split split_of(int item, std::size_t component);
  Split shares_of(int item, std::size_t component);
  Split water_shares(int item);
  Portion sludge_water(int item, const Portion& solids);
  Portion kept(int item, std::size_t component);
  Portion added(int item, std::size_t component, const Portion& water);
  /// Only a loop needs `kept` and `gained`, since there the inlet is not yet known.
  void find_holding(int item, std::size_t component, Split& split);
  std::vector<Portion> cut_inlets(const Group& group, std::vector<Split>& splits, std::size_t component);
  void mix(int item, std::size_t component);
  const Portion& hold(int item, std::size_t component);
  void part(int item, const Split& split, std::size_t component);
  Portion send(int item, Outlet outlet, std::size_t component, const Portion& mass);
  void settle_water_share(int item);
  void refuse_thin_sludge(int item, const Value& solids);

  // coupled.cpp: water, tss and bod, where they feed each other.
  void solve_together(const Group& group, int count);
  std::vector<Portion> coupled_cut_inlets(const Group& group, int count);
  void part_together(int item, int count, const Load& held, Outflows& outflows, Checked checked);
  /// Null unless the item's method parts it, and nothing is wrong with the item's shares.
  [[nodiscard]] const ProcessMap* conversion_by(int item) const;
  [[nodiscard]] std::optional<Reactant> reactant_of(std::size_t component) const;
  /// With those that come before this one, which are solved.
  [[nodiscard]] Load load_before(int item, Reactant reactant) const;

  [[nodiscard]] Portion mass(StreamId stream, std::size_t component) const;
  [[nodiscard]] const Connection& connection(int item) const;

  const Plant& plant_;
  const Givens& givens_;
  Calculation& calculation_;
  Balance& balance_;
  std::vector<Component> components_;
  std::size_t water_;
  int tss_;
  /// The component that each reactant is; -1 if the plant has none.
  std::array<int, reactant_names.size()> reactants_{};
  Portion whole_, unknown_share_, unknown_mass_;
  Expr density_;
  std::vector<std::vector<Portion>> masses_;
  /// By item; empty for one that neither destroys nor adds.
  std::vector<std::vector<Portion>> held_;
  /// By item, for each entry of its `from`.
  std::vector<std::vector<Portion>> fractions_;
  /// By item, its place in the loop being solved; otherwise -1.
  std::vector<int> place_in_loop_;
};

}  // namespace aquacost
