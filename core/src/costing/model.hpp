#pragma once

#include <optional>
#include <vector>

#include "costing/economics.hpp"
#include "costing/financing.hpp"
#include "costing/project.hpp"
#include "costing/requirements.hpp"
#include "costing/second_opinion.hpp"
#include "text/json_value.hpp"

namespace aquacost {

struct ItemModel {
  const Item* item = nullptr;
  /// Empty if the item has a problem or rests on one, in which case the totals leave it out.
  std::optional<Accounts> accounts{};
  MachineCosts machine{};
  Problems warnings{};
  /// Its span of the graph's terms. Other owners' may lie among them, and its shares lie with the balance.
  std::size_t first_term = 0;
  std::size_t end_term = 0;
  /// A problem was found at one of its keys, before it came to be costed.
  bool is_faulty = false;
};

/// A plant and its graph. It points into itself, and so stays where it is built.
class Model {
 public:
  explicit Model(const Json& document, Problems earlier = {}, bool enforce_guards = true);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  Calculation calculation;
  Plant plant;
  /// One for each of the plant's; none exists for one whose problem hides even its dimension.
  std::vector<Expr> variables;
  std::vector<ItemModel> items;
  Accounts totals;
  Budget budget;
  std::vector<Compliance> requirements;
  std::optional<Financing> financing;
  std::optional<SecondOpinion> built;
  DesignBasis basis;
  Covers covered;
  Expr capital_recovery_factor;
  /// Does not exist unless it is given.
  Expr product_flow;

  [[nodiscard]] const Graph& graph() const { return calculation.sheet.graph; }
  [[nodiscard]] const Problems& problems() const { return calculation.problems; }
  /// Only if it has figures.
  [[nodiscard]] const Balance& balance() const { return *balance_; }
  /// False if the document is too far from a plant to have any figures.
  [[nodiscard]] bool has_figures() const { return capital_recovery_factor.exists(); }
  /// Whether a step of the working rests on this node.
  [[nodiscard]] bool uses(NodeId node) const { return used_[node] != 0; }
  /// A count, a share or the like in the graph: the same node each time.
  Expr entered(const Value& value) { return resolver_.once(value); }
  [[nodiscard]] int position_of(const ItemModel& item) const { return static_cast<int>(&item - items.data()); }
  [[nodiscard]] const Term* leaf_at(std::string_view path) const;
  [[nodiscard]] std::string currency() const { return in_money("USD", plant.money.results); }

 private:
  bool enter_streams_and_variables();
  void cost_items(Economics& economics, bool basis_is_sound);
  void cost(ItemModel& model, Economics& economics, bool basis_is_sound);
  bool hand_out_findings(std::size_t first_problem, Problems& warnings, int holder = -1);
  [[nodiscard]] bool rests_on_problem(std::size_t first_term) const;
  /// Of the terms from the first on; with an item, only of its own.
  void check_finite(std::size_t first_term, const std::string& path, int item = -1);
  void appraise(Economics& economics);
  void gather_warnings();

  Resolver resolver_{plant, calculation};
  const Balance* balance_ = nullptr;
  std::vector<char> used_;
};

}  // namespace aquacost
