#pragma once

#include <map>
#include <optional>
#include <vector>

#include "costing/economics.hpp"

namespace aquacost {

struct ItemModel {
  const Item* item = nullptr;
  /// Empty if the item has a problem, in which case the totals leave it out.
  std::optional<Accounts> accounts{};
  Problems warnings{};
  /// Its span of the graph's terms.
  std::size_t first_term = 0;
  std::size_t end_term = 0;
};

/// A plant and its graph. It points into itself, and so stays where it is built.
class Model {
 public:
  explicit Model(const Json& document, Problems earlier = {}, bool enforce_guards = true);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  Workings workings;
  Plant plant;
  std::vector<ItemModel> items;
  Accounts totals;
  Expr capital_recovery_factor;

  [[nodiscard]] const Graph& graph() const { return workings.sheet.graph; }
  [[nodiscard]] const Problems& problems() const { return workings.problems; }
  /// False if the document is too far from a plant to have any figures.
  [[nodiscard]] bool has_figures() const { return capital_recovery_factor.exists(); }
  /// Whether a step of the working rests on this node.
  [[nodiscard]] bool uses(NodeId node) const { return used_[node] != 0; }
  [[nodiscard]] const Term* leaf_at(std::string_view path) const;
  [[nodiscard]] std::string currency() const { return in_money("USD", plant.purse.money); }

 private:
  struct IndexLeaf {
    Value published;
    NodeId node = no_node;
  };

  NodeId index_leaf(int year);
  ItemModel cost(const Item& item, Economics& economics, bool basis_is_sound);
  void check_finite(std::size_t first_term, const std::string& path);
  void warn_of_unused_values(ItemModel& model) const;
  void warn_of_negative_electricity();

  std::map<int, IndexLeaf> index_leaves_;
  std::vector<char> used_;
};

}  // namespace aquacost
