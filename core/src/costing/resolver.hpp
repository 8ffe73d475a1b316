#pragma once

#include <map>
#include <memory>
#include <vector>

#include "costing/item_scope.hpp"
#include "document/plant.hpp"
#include "formulas/syntax.hpp"
#include "streams/balance.hpp"

namespace aquacost {

/// Enters a plant's values in the graph as they are needed: what a formula names, what a stream supplies, an item's
/// machine, and the cost indices. So the order of a file is of no account, and values that depend on each other are
/// found.
class Resolver {
 public:
  Resolver(const Plant& plant, Calculation& calculation);
  Resolver(const Resolver&) = delete;
  Resolver& operator=(const Resolver&) = delete;
  /// Once the plant is read.
  void start() { machines_.resize(plant_.equipment.size()); }

  /// The same node each time.
  Expr once(const Value& value);
  /// Does not exist if the variable has a problem that hides even its dimension.
  Expr variable(std::size_t position);
  const Balance& balance();
  [[nodiscard]] const Plant& plant() const { return plant_; }
  /// A value that is a formula or that a stream supplies, in the graph that the item is being worked out in.
  Expr work_out(const Value& value, ItemScope* scope, Calculation& calculation);

  /// Runs the item's method, unless a formula has had it run.
  const MachineCosts& machine(int item);
  /// Where the item's own terms begin, if its method has been started.
  [[nodiscard]] std::optional<std::size_t> first_term_of(int item) const { return machines_[item].first_term; }
  /// Null if its method has not made that intermediate, or not yet.
  [[nodiscard]] const Term* step_so_far(int item, std::string_view key) const;
  /// Whether any cost index had to be carried on by the escalation.
  [[nodiscard]] bool has_escalated() const { return has_escalated_; }

 private:
  /// Variables are taken in turn, so only cost indices and machines that rest on each other can nest deeply.
  static constexpr int deepest = 24;

  struct Entry {
    Expr expr;
    bool is_open = false;
    bool is_done = false;
  };
  struct Index {
    Value published;
    NodeId node = no_node;
  };

  /// A method that the balance has run as far as its map.
  struct Started {
    Started(Resolver& resolver, Calculation& calculation, int item)
        : scope(resolver, calculation, resolver.plant_.equipment[item], item), builder(calculation, scope) {}
    ItemScope scope;
    MethodBuilder builder;
  };
  struct Machine {
    std::optional<std::size_t> first_term;
    std::unique_ptr<Started> started;
    std::optional<MachineCosts> costs;
    bool is_open = false;
  };

  // machines.cpp
  const ProcessMap& map_of(int item);
  Expr intermediate(int item, std::string_view name, Fault& fault);

  /// Whether a formula of this value may use the name, which the plant has not taken.
  [[nodiscard]] bool is_items_own(std::string_view name, const Value& asker) const;
  Expr items_own(std::string_view name, const Value& asker, ItemScope& scope, Fault& fault);
  Expr look_up(std::string_view name, Fault& fault);
  [[nodiscard]] bool is_balancing() const;
  Expr stream_part(std::string_view name, Fault& fault);
  std::optional<Formula> parse(const Value& value, Fault& fault) const;
  /// The variables that a variable's formula names, the first last.
  [[nodiscard]] std::vector<std::size_t> variables_in(const Value& value) const;
  /// That the values being worked out, from `first` on, lead back to it by way of `last`.
  [[nodiscard]] Fault loop_from(const Value* first, std::string_view last) const;
  NodeId index_of(int year);
  Expr in_basis(const Value& value);

  const Plant& plant_;
  Calculation& calculation_;
  std::map<const Value*, Entry> entries_;
  /// The values being worked out, each for the one before. Null stands for the balance.
  std::vector<const Value*> trail_;
  int depth_ = 0;
  std::optional<Balance> balance_;
  std::map<int, Index> indices_;
  /// By item.
  std::vector<Machine> machines_;
  bool has_escalated_ = false;
};

}  // namespace aquacost
