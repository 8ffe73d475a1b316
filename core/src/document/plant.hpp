#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "document/budget_data.hpp"
#include "document/kinds.hpp"
#include "methods/method.hpp"
#include "values/plant_money.hpp"
#include "values/value.hpp"

namespace aquacost {

/// The newest that can be read.
inline constexpr int plant_format = 3;

struct Preset {
  std::string_view id;
  std::string_view title;
  std::vector<Field> fields;
};

struct Consumable {
  std::string name;
  std::string key;
  std::string symbol;
  Value rate;
  Value price;
};

/// A position among the plant's streams. The feeds come first, in their order.
using StreamId = int;
inline constexpr StreamId no_stream = -1;

struct Stream {
  enum class Port : unsigned char { feed, inlet, treated, byproduct };
  std::string name;
  Port port;
  /// The position of its feed or item.
  int source;
};

/// One entry of an item's `from`.
struct Inflow {
  std::string path;
  std::string stream_name;
  std::optional<Value> fraction{};
  /// None if its name has a problem.
  StreamId stream = no_stream;
};

struct SoluteChange {
  std::optional<Value> destroyed, added;
};

/// Where an item on a stream gets its water, and how it parts it.
struct Connection {
  std::vector<Inflow> from;
  std::optional<Value> solids;
  std::vector<Value> removals;
  /// For each of the plant's solutes its place in `removals`, or -1 if it follows the water.
  std::vector<int> removal_of;
  /// What it `destroys` and `adds`, by solute; empty if it does neither.
  std::vector<SoluteChange> changes;
  /// Its bod has no share of its own, and takes that of the tss.
  bool bod_follows_solids = false;
  StreamId inlet = no_stream;
  StreamId treated = no_stream;
  StreamId byproduct = no_stream;
  /// A problem leaves it unknown how the item parts its inlet.
  bool shares_unknown = false;
};

struct Item {
  std::string path;
  std::string name;
  std::string id{};
  /// Null if the method is missing or unknown.
  const Method* method = nullptr;
  /// One for each of the method's fields, in their order.
  std::vector<Value> values{};
  Value count{};
  Value standby{};
  Value cost_factor{};
  std::vector<Consumable> consumables{};
  /// Of `lifetime`, `run_time`, `peak_factor` and `recovery`, those that it has.
  std::vector<Value> extras{};
  std::optional<Connection> connection{};
  /// Its method's, or what a quote says that it covers.
  Covers covers{};
  bool has_problems = false;

  [[nodiscard]] Shares shares() const { return method != nullptr ? method->shares : Shares::stated; }
};

struct Feed {
  std::string path;
  std::string id{};
  std::string name{};
  /// Its own, or with `delivers` that stream's.
  Value flow{};
  std::optional<Inflow> delivers{};
  std::vector<Value> concentrations{};
  /// For each of those, its place among the plant's solutes.
  std::vector<int> solutes{};
  /// A problem leaves it unknown what the feed holds.
  bool unknown = false;
};

/// What a name stands for.
struct Named {
  /// A name that is used twice is `contested`, and stands for nothing.
  enum class Kind : unsigned char { variable, feed, item, contested };
  Kind kind;
  int position;
};

struct Markup {
  std::string name;
  Value share;
  bool of_subtotal = false;
  Covers covers{};
};

/// Something that the plant must achieve.
struct Requirement {
  std::string path;
  std::string name;
  Value value{};
  /// At least one of them is given, unless that is a problem.
  Value min{};
  Value max{};
};

/// A plant file once read. What could not be read is NaN, so that the rest can still be costed.
struct Plant {
  std::string name;
  PlantMoney money;
  const Preset* preset = nullptr;
  std::map<int, Value> given_index;
  /// One for each of the preset's fields, in their order.
  std::vector<Value> basis;
  /// Those of the budget's fields that the plant has.
  std::vector<Value> budget;
  std::vector<Markup> markups;
  EstimateClass estimate_class = estimate_classes.front();
  Value product_flow;
  std::optional<PlantKind> kind;
  /// One for each of the financing's fields, or none if the plant has no financing.
  std::vector<Value> financing;
  std::vector<Value> variables;
  std::vector<Feed> feeds;
  std::vector<std::string> solutes;
  std::vector<Item> equipment;
  std::vector<Stream> streams;
  std::vector<Requirement> requirements;
  std::map<std::string, Named, std::less<>> names;
  /// What reading found that is worth a warning, and belongs to no value.
  Problems warnings;
  /// Whether anything outside the equipment is wrong.
  bool has_problems = false;
  /// Then no balance is made.
  bool too_many_streams = false;
  /// An item on a stream turns bod into tss.
  bool has_biology = false;
  mutable int hints_given = 0;

  /// Whether an item on a stream takes this input from its inlet.
  [[nodiscard]] bool supplies(const Field& input) const;
  /// -1 if no feed has it, and no item adds or makes it.
  [[nodiscard]] int solute_named(std::string_view solute) const;
  /// If there is none, a fault says why, unless that is reported elsewhere.
  StreamId stream_named(std::string_view stream, Fault& fault) const;
  /// "the byproduct of Filters"
  [[nodiscard]] std::string stream_label(StreamId stream) const;
  /// That there is no such name, and which is nearest.
  [[nodiscard]] Fault unknown_name(std::string_view unknown) const;
  [[nodiscard]] Fault unknown_solute(std::string_view unknown) const;
};

/// Whether its machines are larger by its `peak_factor`, and so idle for as much more of the time.
inline bool is_oversized_for_peak(const Item& item) { return item.connection && item.shares() != Shares::own; }

/// Whether its `run_time` counts. A pond takes the same water from its stream at any hours.
inline bool follows_run_time(const Item& item) {
  return !item.connection || item.method == nullptr || !item.method->accumulates;
}

/// The position of the item that a path lies in; -1 if it is in none.
int item_in(std::string_view path);

/// A solute in a sentence: "suspended solids" for tss.
std::string_view solute_label(std::string_view solute);

/// The value of the field with this key, if there is such a field.
const Value* find_value(const std::vector<Value>& values, std::string_view key);

}  // namespace aquacost
