#pragma once

#include <deque>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "methods/conversion.hpp"
#include "methods/method.hpp"
#include "values/calculation.hpp"

namespace aquacost {

enum class CostKind : unsigned char { fixed, electricity, steam, chemical, consumable, product };

/// One yearly cost of one machine that runs all year.
struct CostLine {
  CostKind kind;
  std::string_view key;
  std::string_view symbol;
  std::string_view label;
  Expr cost;
};

/// What a membrane's pumps must overcome, besides the membrane itself.
enum class Osmosis : unsigned char {
  /// Salt passes it.
  negligible,
  /// The difference between its concentrate and its permeate.
  full,
  /// A saline sweep offsets most of that.
  assisted,
};

/// The sizes that the checks of pressure and flux need, as far as the machine has them.
struct Hydraulics {
  Expr rise;
  Expr membrane_area;
  const Value* area_input = nullptr;
  Osmosis osmosis = Osmosis::negligible;
};

/// What a method says of one machine.
struct MachineCosts {
  Expr capital;
  Expr power;
  std::vector<CostLine> lines;
  Hydraulics hydraulics;
  /// In full-time people.
  Expr staff;
};

/// One machine's part of an outlet.
struct OutletWater {
  Expr flow;
  /// Does not exist if none reaches it.
  Expr concentration;
};

/// A size that a higher count may bring down, and the most that it should be.
struct SizeLimit {
  Expr size;
  double most;
};

/// What a method may know of the item that it costs.
class ItemContext {
 public:
  ItemContext() = default;
  ItemContext(const ItemContext&) = delete;
  ItemContext& operator=(const ItemContext&) = delete;
  virtual ~ItemContext() = default;

  /// One for each of the method's fields.
  const std::vector<Value>* values = nullptr;
  std::string_view path;
  bool is_on_stream = false;
  bool has_run_time = false;
  bool has_consumables = false;
  /// Where to list the limits on its sizes, if anyone asks.
  std::vector<SizeLimit>* limits = nullptr;

  /// One of `values`, in the graph.
  virtual Expr enter(const Value& value) = 0;
  /// The share of the water that leaves as treated: the item's own, the balance's, or else the method's.
  virtual Expr recovery() = 0;
  /// 1 unless it is given.
  virtual Expr peak_factor() = 0;
  /// The water's share of the mass of its inlet. Only on a stream, and for a method that converts.
  virtual Expr water_share() = 0;
  /// Only on a stream.
  virtual OutletWater outlet(Outlet outlet, std::string_view solute) = 0;
};

/// The entries of a list such as "a, b c, d".
std::vector<std::string_view> listed(std::string_view list);

/// A declared field as an expression. The modifiers add to its declaration.
struct Declared : Expr {
  const Value* entry = nullptr;
  Field* declaring = nullptr;
  /// Whether it has a value: the user's, a default, or one worked out from an alternative.
  bool present = false;

  [[nodiscard]] bool is(std::string_view choice) const { return entry->text == choice; }
  [[nodiscard]] bool is_on() const { return entry->given ? is("true") : entry->number == 1; }
  Declared help(const char* text) const;
  /// The span in which such machines are built, widely drawn and by our own judgement, in the field's unit.
  Declared usually(double low, double high) const;
  /// It is a coefficient of a fitted curve, and so no price or design value.
  Declared fitted() const;
  /// A value as people quote it, for a parameter whose default is in an unfamiliar unit.
  Declared typically(const char* quantity) const;
  Declared also_called(const char* key) const;
  /// See `Field::meaning` and `Field::is_of_type`.
  Declared meaning(const char* what) const;
  Declared of_this_type() const;
  /// See the members of `Field`.
  Declared counted_as(const char* species) const;
  Declared renewal() const;
  /// See `Field::from_stream`, `Field::in_balance` and `Field::format`.
  Declared from_stream() const;
  Declared in_balance() const;
  Declared since_format(int format) const;
  Declared also_in(const char* unit) const;
  Declared in_any_unit() const;
  Declared checked_by_method() const;
  Declared implying(const char* unit) const;
  /// A height that may be given as the pressure of that much water, such as `120 ft TDH`.
  Declared as_head() const;
  Declared unless(const Declared& choice, const char* chosen) const;
};

/// What a method's function talks to. The function runs once to declare the method, and again for each item. It must
/// make the same declarations every time: only equations may stand inside an `if`.
class MethodBuilder {
 public:
  MethodBuilder(Calculation& calculation, ItemContext& item) : calculation_(calculation), item_(item) {}
  static void declare(Method& method);

  void describe(const char* description);
  void cite(const Source& source);
  /// With the figure or table. Once for each method.
  void cite(const Source& source, const char* place);
  void erratum(const char* text);
  void caveat(const char* text);
  /// A caveat that a report passes on to its reader.
  void limitation(const char* text);
  /// A caveat on the curve as a whole, which every item is also warned of.
  void rough_curve(const char* reason);
  void cost_factor(double factor);
  /// See the members of `Method` that have these names.
  void is_quote();
  void is_own();
  void accumulates();
  void makes_needless(std::string_view duty);
  /// It is this part of a project, and stands on no stream.
  void stands_for(Scope scope);
  void needs_shares();
  /// `Method::own_solutes`, as a list such as "tds, tss".
  void decides(std::string_view solutes);
  void cost_factor_key(const char* basis_key);
  /// `removal` is a list such as "tss 0.97, toc 0.2".
  void default_shares(Outlets outlets, double recovery, std::string_view removal);
  /// `typical` is as for `performs`.
  void separates(const Byproduct& byproduct, std::string_view typical = "", std::string_view designed = "");
  /// `typical` is a list such as "solids 25%, removal.tss 95%, inputs.polymer_dose 12.5 kg/t", in which a key's section
  /// comes first, if it has one. It must last as long as the catalog.
  void performs(std::string_view typical);
  void since_format(int format);

  Declared input(const char* key, const char* symbol, const char* unit, const char* label, const char* typical,
                 const Bounds& bounds = positive, Field::Need need = Field::Need::required);
  Declared optional_input(const char* key, const char* symbol, const char* unit, const char* label, const char* typical,
                          const Bounds& bounds = not_negative);
  Declared input_with_default(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                              const Bounds& bounds = positive);
  Declared parameter(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                     const Source* source = nullptr, const Bounds& bounds = not_negative);
  /// A parameter of a fitted curve, from the source that was cited last.
  Declared coefficient(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                       const Bounds& bounds = not_negative);
  Declared choice(const char* key, const char* label, std::initializer_list<const char*> choices);
  Declared flag(const char* key, const char* label, bool is_on = false);
  Declared free_text(const char* key, const char* label);
  /// `input` if it is given, and otherwise `worked_out`, which is an expression of `from`.
  Declared either(const Declared& input, std::initializer_list<Declared> from, const Expr& worked_out);

  [[nodiscard]] ItemContext& item() const { return item_; }
  /// Whether the item has this input, which may be yet to be declared.
  [[nodiscard]] bool has(std::string_view key) const;
  /// The path of one of the item's own keys.
  std::string_view path_of(std::string_view key);
  Expr number(double value, const char* unit = "");
  /// The same, which the working shows with its unit.
  Expr quantity(double value, const char* unit);

  /// Ends the part of the method that the balance runs, which therefore takes nothing from a stream. `sizing` is the
  /// rest of it.
  void converts(ProcessMap map, std::function<void()> sizing);
  [[nodiscard]] const ProcessMap& map() const { return map_; }

  /// An intermediate value, which the result reports and the working shows.
  Expr step(const char* key, const char* symbol, const char* unit, const char* label, const Expr& value);

  /// The direct capital cost of one machine.
  Expr capital(const Expr& cost);
  Expr electricity(const Expr& power);
  void employs(const Expr& people) { costs_.staff = people; }
  /// It counts where the method's listing says that it is `pumping`.
  void raises_pressure(const Expr& rise) { costs_.hydraulics.rise = rise; }
  void is_membrane(const Declared& area, Osmosis osmosis) { costs_.hydraulics = {{}, area, area.entry, osmosis}; }
  void yearly_cost(CostKind kind, std::string_view key, const char* symbol, const char* label, const Expr& cost);

  /// Whether all of `inputs` are there. If not, warns that `cost` is left out.
  bool includes(const char* cost, std::initializer_list<Declared> inputs, const char* or_else = "");
  /// Warns that `cost` is left out, unless the item has a consumable, which may be it.
  void leaves_to_consumables(const char* cost);
  /// Warns where `size`, a field or a step, is outside the range, which is in its unit unless another is named.
  /// `cause` is the field that the warning points to.
  void fitted_range(const Expr& size, const Declared& cause, double low, double high, const char* unit = nullptr);
  /// The same, for a size that follows from the item's recovery.
  void fitted_range_of_recovery(const Expr& size, double low, double high);
  /// Refuses the item with `beyond_curve`, or warns that it is `implausible`, wherever `x` is outside the bounds.
  void require(const Expr& x, const Bounds& bounds, Code code, const Declared& cause, const char* message);
  /// The same with any code, at any path. `detail` is said after the message. True if it is broken now.
  bool require_at(std::string_view path, const Expr& x, const Bounds& bounds, Code code, const char* message,
                  const std::function<std::string()>& detail = {});
  /// The most that one machine is built for, by our own choice, in the unit of `size`. It serves `needed` alone.
  void largest_unit(const Expr& size, double most) const;
  /// Refuses a size at which the curve has this slope and it is negative. `count` things of that size share the duty.
  void refuse_falling(const Expr& size, const Declared& cause, const Expr& slope, double turning_point,
                      const char* parallel, double count);
  void warn(Code code, const Declared& cause, std::string_view message);
  void refuse(Code code, const Declared& cause, std::string_view message);

  /// Runs what is left of the method.
  MachineCosts finish();

 private:
  Declared bind(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                const Bounds& bounds);
  Declared bind_choice(const char* key, const char* label, Field::Kind kind,
                       std::initializer_list<const char*> choices);

  void guard_range(const Expr& size, std::string_view path, double low, double high, const char* unit);
  [[nodiscard]] bool is_doubted(std::string_view path) const;

  Calculation& calculation_;
  Method* declaring_ = nullptr;
  std::deque<Value> placeholders_;
  ItemContext& item_;
  ProcessMap map_;
  std::function<void()> sizing_;
  std::size_t next_value_ = 0;
  MachineCosts costs_;
};

}  // namespace aquacost
