#pragma once

#include <deque>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "methods/method.hpp"
#include "values/workings.hpp"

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

/// What a method says of one machine.
struct MachineCosts {
  Expr capital;
  Expr power;
  std::vector<CostLine> lines;
};

/// What a method may know of the item that it costs.
struct ItemContext {
  /// One for each of the method's fields.
  const std::vector<Value>* values = nullptr;
  std::string_view path;
  /// The share of the water that leaves as treated: the item's own, the balance's, or else the method's.
  std::function<Expr()> recovery;
  bool has_run_time = false;
  bool has_consumables = false;
};

/// A declared field as an expression. The modifiers add to its declaration.
struct Declared : Expr {
  const Value* entry = nullptr;
  Field* declaring = nullptr;
  /// Whether it has a value: the user's, a default, or one worked out from an alternative.
  bool present = false;

  [[nodiscard]] bool is(std::string_view choice) const { return entry->text == choice; }
  Declared& help(const char* text);
  Declared& also_called(const char* key);
  Declared& also_in(const char* unit);
  Declared& in_any_unit();
  Declared& checked_by_method();
  Declared& implying(const char* unit);
  Declared& unless(const Declared& choice, const char* chosen);
};

/// What a method's function talks to. The function runs once to declare the method, and again for each item. It must
/// make the same declarations every time: only equations may stand inside an `if`.
class MethodBuilder {
 public:
  MethodBuilder(Workings& workings, ItemContext item) : workings_(workings), item_(std::move(item)) {}
  static void declare(Method& method);

  void describe(const char* description);
  void duty(const char* name);
  void cite(const Source& source);
  void erratum(const char* text);
  void caveat(const char* text);
  void cost_factor(double factor);

  Declared input(const char* key, const char* symbol, const char* unit, const char* label, const char* typical,
                 const Bounds& bounds = positive, Field::Need need = Field::Need::required);
  Declared optional_input(const char* key, const char* symbol, const char* unit, const char* label, const char* typical,
                          const Bounds& bounds = not_negative);
  Declared input_with_default(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                              const Bounds& bounds = positive);
  Declared parameter(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                     const Source* source = nullptr, const Bounds& bounds = not_negative);
  Declared choice(const char* key, const char* label, std::initializer_list<const char*> choices);
  bool flag(const char* key, const char* label);
  void free_text(const char* key, const char* label);
  /// `input` if it is given, and otherwise `worked_out`, which is an expression of `from`.
  Declared either(const Declared& input, std::initializer_list<Declared> from, const Expr& worked_out);

  [[nodiscard]] const ItemContext& item() const { return item_; }
  Expr number(double value, const char* unit = "");
  /// An intermediate value, which the result reports and the working shows.
  Expr step(const char* key, const char* symbol, const char* unit, const char* label, const Expr& value);

  /// The direct capital cost of one machine.
  Expr capital(const Expr& cost);
  void electricity(const Expr& power);
  void yearly_cost(CostKind kind, const char* key, const char* symbol, const char* label, const Expr& cost);

  /// Whether all of `inputs` are there. If not, warns that `cost` is left out.
  bool includes(const char* cost, std::initializer_list<Declared> inputs, const char* or_else = "");
  /// Warns where `size`, a field or a step, is outside the range. `cause` is the field that the warning points to.
  void fitted_range(const Expr& size, const Declared& cause, double low, double high);
  /// Refuses a size at which the curve has this slope and it is negative.
  void refuse_falling(const Expr& size, const Declared& cause, const Expr& slope, double turning_point,
                      const char* parallel);
  void warn(Code code, const Declared& cause, std::string message);
  void refuse(Code code, const Declared& cause, std::string message);

  MachineCosts take() { return std::move(costs_); }

 private:
  MethodBuilder(Workings& workings, Method& method) : workings_(workings), declaring_(&method) {}
  Declared bind(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                const Bounds& bounds);
  Declared bind_choice(const char* key, const char* label, Field::Kind kind,
                       std::initializer_list<const char*> choices);

  Workings& workings_;
  Method* declaring_ = nullptr;
  std::deque<Value> placeholders_;
  ItemContext item_;
  std::size_t next_value_ = 0;
  MachineCosts costs_;
};

}  // namespace aquacost
