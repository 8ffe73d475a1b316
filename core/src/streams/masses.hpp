#pragma once

#include <vector>

#include "streams/balance.hpp"
#include "streams/recycle.hpp"

namespace aquacost {

/// The mass of each component in each stream, found one group of items at a time.
class Masses {
 public:
  Masses(const Plant& plant, const Enter& enter, Calculation& calculation, Balance& balance);

  /// The groups that it draws on must be solved.
  void solve(const Group& group);

  /// Makes an item's streams unknown, after a problem with its inlet.
  void forget(const Connection& connection);

  /// The solutes' in the plant's order, and then the water's.
  [[nodiscard]] const std::vector<Portion>& of(StreamId stream) const { return masses_[stream]; }
  [[nodiscard]] const Expr& density() const { return density_; }
  /// Whether masses are for each m³ of a feed whose size is still to be found.
  [[nodiscard]] bool are_per_feed() const { return !plant_.feeds.empty() && plant_.feeds.front().delivers; }

 private:
  /// How an item parts one component: each outlet is its share of the inlet, with `fixed` moved to the byproduct.
  struct Split {
    Portion treated, byproduct, fixed;
  };

  void enter_feed(const Feed& feed, StreamId stream);
  void enter_fractions();
  void solve(const Group& group, std::size_t component);
  Split split_of(int item, std::size_t component);
  Split water_split(int item);
  std::vector<Portion> cut_inlets(const Group& group, const std::vector<Split>& splits, std::size_t component);
  void mix(int item, std::size_t component);
  void part(int item, const Split& split, std::size_t component);
  void refuse_thin_sludge(int item);
  [[nodiscard]] Portion mass(StreamId stream, std::size_t component) const;
  [[nodiscard]] const Connection& connection(int item) const;

  const Plant& plant_;
  const Enter& enter_;
  Calculation& calculation_;
  Balance& balance_;
  std::vector<Component> components_;
  std::size_t water_;
  int tss_;
  Portion whole_, unknown_share_, unknown_mass_;
  Expr density_;
  std::vector<std::vector<Portion>> masses_;
  /// By item, for each entry of its `from`.
  std::vector<std::vector<Portion>> fractions_;
  /// By item, its place in the loop being solved; otherwise -1.
  std::vector<int> place_in_loop_;
};

}  // namespace aquacost
