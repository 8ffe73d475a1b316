#pragma once

#include <vector>

#include "costing/model.hpp"

namespace aquacost {

/// The most pressure that water can have, with no losses: what the pumps behind it add.
struct Head {
  /// In bar. Does not exist where no pump is behind it.
  Expr pumped{};
  /// Something behind it adds pressure, and does not say how much.
  bool is_unlimited = false;
};

/// Follows each line upstream from an item, by what its methods declare that they do to pressure.
class Pressures {
 public:
  explicit Pressures(Model& model) : model_(model) {}

  /// That of its weakest line.
  Head into(int item);

 private:
  void visit(int item);
  Head weakest_line(int item);
  Head leaving(StreamId stream);
  Head rise_across(int item);
  [[nodiscard]] bool carries_pressure(StreamId stream) const;

  Model& model_;
  enum class Visit : unsigned char { unseen, open, done };
  std::vector<Visit> visits_;
  /// The items upstream, in the order of flow.
  std::vector<int> order_;
  int loops_ = 0;
  /// By item.
  std::vector<Head> inlets_;
};

}  // namespace aquacost
