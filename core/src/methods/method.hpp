#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "methods/byproducts.hpp"
#include "methods/scope.hpp"
#include "values/field.hpp"

namespace aquacost {

class MethodBuilder;

/// An input that can be worked out from others. The first of those may also stand beside it; the rest conflict with it.
struct Alternative {
  const Field* input;
  std::vector<const Field*> from;
};

struct FittedRange {
  std::string_view key, label, unit;
  double low, high;
};

struct Note {
  enum class Kind : unsigned char { erratum, caveat };
  Kind kind;
  const char* text;
  /// Whoever is handed the estimate should know it.
  bool pass_on = false;
};

enum class Outlets : unsigned char {
  /// Treated and byproduct.
  splits,
  /// What is removed is gone, and there is no byproduct.
  destroys,
  /// The end of the line.
  none,
};

/// Who says how an item parts its inlet.
enum class Shares : unsigned char {
  /// The item, or else the method's defaults.
  stated,
  /// The item gives its recovery, and the method works out how much of a solute passes with the water.
  by_passage,
  /// The method alone, which also sizes for the peak itself.
  own,
};

/// What a machine does to the pressure of its water.
enum class Pressure : unsigned char {
  /// It is open to the air, or discharges to a tank: both outlets lose it.
  open_air,
  enclosed,
  pumping,
  /// The treated water loses it, and the byproduct keeps it.
  permeating,
  /// It may add any amount.
  unstated,
};

/// The share of a solute's mass that a method takes out, or with the name `others` that of the rest.
struct Removal {
  std::string_view solute;
  double share;
};

/// A part of what a method typically achieves, as an item would state it.
struct Typical {
  /// "removal", "inputs" or the like; empty for a key of the item itself.
  std::string_view section;
  std::string_view key;
  std::string_view text;
};

/// A way to cost one kind of machine. All below `define` is learnt by running it once.
struct Method {
  std::string_view id;
  std::string_view title;
  /// The heading that it is listed under.
  std::string_view group;
  std::function<void(MethodBuilder&)> define;

  std::string_view description{};
  /// Methods with the same duty can do the same job, and so can be compared.
  std::string_view duty{};
  std::deque<Field> fields{};
  std::vector<Alternative> alternatives{};
  std::vector<FittedRange> fitted_ranges{};
  /// The keys of its intermediates, but for those that only some inputs bring.
  std::vector<std::string_view> steps{};
  std::vector<const Source*> sources{};
  /// A source with the figure or table that this method's curve is from, and its text.
  Source placed_source{};
  std::string placed_citation{};
  std::vector<Note> notes{};
  /// Other words that people search for it by.
  std::vector<std::string_view> aliases{};
  /// When to prefer another method that costs the same machine.
  std::string_view advice{};
  /// Used in place of the basis's `cost_factor_key`.
  std::optional<double> cost_factor{};
  std::string_view cost_factor_key = "TIC";
  Pressure pressure = Pressure::open_air;
  /// Its cost is the user's own figure, which is already local and comes from no curve.
  bool is_quote = false;
  /// It is not one of WaterTAP's.
  bool is_own = false;
  /// False for what takes no water, such as staff.
  bool on_streams = true;
  /// It is sized by the water that it gathers, however few hours a day that comes in.
  bool accumulates = false;
  /// The duty of an item that has nothing left to do straight after this one.
  std::string_view makes_needless{};
  Covers covers{};
  Outlets outlets = Outlets::splits;
  /// Split its inlet is its whole job, but only the user can say how.
  bool needs_shares = false;
  Shares shares = Shares::stated;
  /// Those whose fate the method decides, and which a removal of `others` therefore leaves alone.
  std::vector<std::string_view> own_solutes{};
  double recovery = 1;
  std::vector<Removal> removal{};
  const Byproduct* byproduct = &byproducts::unnamed;
  /// Offered to the user, and never a default. A default share that it replaces is not to be trusted.
  std::vector<Typical> typical{};
  /// The id of a method that works out what this one takes as given.
  std::string_view designed{};
  /// The oldest plant format whose readers know it.
  int format = 1;

  [[nodiscard]] std::string_view family() const { return id.substr(0, id.find('.')); }
};

const std::deque<Method>& catalog();

/// By id, or by a family's name for its default type.
const Method* find_method(std::string_view id);

/// The one whose cost is the user's own figure.
const Method& quote_method();

}  // namespace aquacost
