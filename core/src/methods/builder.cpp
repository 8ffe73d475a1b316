#include "methods/builder.hpp"

#include <algorithm>

#include "text/text.hpp"
#include "units/quantity.hpp"

namespace aquacost {

std::vector<std::string_view> listed(std::string_view list) {
  std::vector<std::string_view> entries;
  for (; !list.empty(); consume(list, ", ")) {
    entries.push_back(list.substr(0, list.find(',')));
    list.remove_prefix(entries.back().size());
  }
  return entries;
}

Declared Declared::help(const char* text) const {
  if (declaring != nullptr) declaring->help = text;
  return *this;
}

Declared Declared::usually(double low, double high) const {
  if (declaring != nullptr) {
    declaring->bounds.usual_low = low;
    declaring->bounds.usual_high = high;
  }
  return *this;
}

Declared Declared::fitted() const {
  if (declaring != nullptr) declaring->fitted = true;
  return usually(-infinity, infinity);
}

Declared Declared::typically(const char* quantity) const {
  if (declaring != nullptr) declaring->typical = quantity;
  return *this;
}

Declared Declared::also_called(const char* key) const {
  if (declaring != nullptr) declaring->alias = key;
  return *this;
}

Declared Declared::meaning(const char* what) const {
  if (declaring != nullptr) declaring->meaning = what;
  return *this;
}

Declared Declared::of_this_type() const {
  if (declaring != nullptr) declaring->is_of_type = true;
  return *this;
}

Declared Declared::counted_as(const char* species) const {
  if (declaring != nullptr) declaring->counted_as = species;
  return *this;
}

Declared Declared::renewal() const {
  if (declaring != nullptr) declaring->is_renewal = true;
  return *this;
}

Declared Declared::also_in(const char* unit) const {
  if (declaring != nullptr) declaring->other_units.push_back(unit);
  return *this;
}

Declared Declared::in_any_unit() const {
  if (declaring != nullptr) declaring->any_unit = declaring->takes_foreign_units = true;
  return *this;
}

Declared Declared::checked_by_method() const {
  if (declaring != nullptr) declaring->checked_by_method = true;
  return *this;
}

Declared Declared::implying(const char* unit) const {
  if (declaring != nullptr) declaring->implied_units.push_back(unit);
  return *this;
}

Declared Declared::as_head() const { return implying("L/kgf"); }

Declared Declared::unless(const Declared& choice, const char* chosen) const {
  if (declaring != nullptr) {
    declaring->unless_key = choice.entry->field->key;
    declaring->unless_choice = chosen;
  }
  return *this;
}

void MethodBuilder::declare(Method& method) {
  Calculation scratch;
  scratch.enforce = false;
  scratch.sheet.index_of = [&scratch](int) { return scratch.sheet.graph.number(1); };
  MethodBuilder builder(scratch, method);
  builder.item_.recovery = [&scratch] { return literal(scratch.sheet, NAN); };
  method.define(builder);
}

void MethodBuilder::describe(const char* description) {
  if (declaring_ != nullptr) declaring_->description = description;
}

void MethodBuilder::cite(const Source& source) {
  if (declaring_ == nullptr) return;
  auto& sources = declaring_->sources;
  if (std::find(sources.begin(), sources.end(), &source) == sources.end()) sources.push_back(&source);
}

void MethodBuilder::cite(const Source& source, const char* place) {
  if (declaring_ == nullptr) return;
  declaring_->placed_citation = concat({source.citation, ", ", place});
  declaring_->placed_source = {source.name, declaring_->placed_citation.c_str(), source.doi};
  cite(declaring_->placed_source);
}

void MethodBuilder::erratum(const char* text) {
  if (declaring_ != nullptr) declaring_->notes.push_back({Note::Kind::erratum, text});
}

void MethodBuilder::caveat(const char* text) {
  if (declaring_ != nullptr) declaring_->notes.push_back({Note::Kind::caveat, text});
}

void MethodBuilder::rough_curve(const char* reason) {
  caveat(reason);
  calculation_.warn(Code::rough_curve, concat({item_.path, ".method"}), {reason});
}

void MethodBuilder::cost_factor_key(const char* basis_key) {
  if (declaring_ != nullptr) declaring_->cost_factor_key = basis_key;
}

void MethodBuilder::default_shares(Outlets outlets, double recovery, std::string_view removal) {
  if (declaring_ == nullptr) return;
  declaring_->outlets = outlets;
  declaring_->recovery = recovery;
  for (const std::string_view entry : listed(removal)) {
    const std::size_t space = entry.find(' ');
    Fault fault;
    const auto share = read_quantity(entry.substr(space), DecimalMark::point, fault);
    declaring_->removal.push_back({entry.substr(0, space), share ? share->number : NAN});
  }
}

void MethodBuilder::separates(const Byproduct& byproduct, std::string_view typical, std::string_view designed) {
  if (declaring_ == nullptr) return;
  declaring_->byproduct = &byproduct;
  declaring_->designed = designed;
  for (const std::string_view entry : listed(typical)) {
    const std::string_view path = entry.substr(0, entry.find(' '));
    const std::size_t key = path.find('.') + 1;
    declaring_->typical.push_back(
        {path.substr(0, key > 0 ? key - 1 : 0), path.substr(key), entry.substr(path.size() + 1)});
  }
}

void MethodBuilder::since_format(int format) {
  if (declaring_ != nullptr) declaring_->format = format;
}

void MethodBuilder::is_quote() {
  if (declaring_ != nullptr) declaring_->is_quote = true;
}

void MethodBuilder::is_own() {
  if (declaring_ != nullptr) declaring_->is_own = true;
}

void MethodBuilder::stands_for(Scope scope) {
  if (declaring_ == nullptr) return;
  declaring_->covers = scope;
  declaring_->on_streams = false;
}

void MethodBuilder::needs_shares() {
  if (declaring_ != nullptr) declaring_->needs_shares = true;
}

void MethodBuilder::cost_factor(double factor) {
  if (declaring_ != nullptr) declaring_->cost_factor = factor;
}

Declared MethodBuilder::bind(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
                             const Bounds& bounds) {
  Declared declared;
  if (declaring_ != nullptr) {
    declared.declaring = &declaring_->fields.emplace_back(Field{key, symbol, unit, label, fallback, bounds});
    if (std::string_view(unit) == "1/yr") declared.implying(unit);
    declared.entry =
        &placeholders_.emplace_back(Value{.field = declared.declaring, .unit = known_unit(unit), .unit_literal = unit});
  } else {
    declared.entry = &item_.values->at(next_value_++);
    if (std::string_view(declared.entry->field->key) != key)
      calculation_.sheet.defects.push_back(concat({key, " is not always declared"}));
  }
  declared.present = declared.entry->present();
  static_cast<Expr&>(declared) = calculation_.enter(*declared.entry);
  return declared;
}

Declared MethodBuilder::input(const char* key, const char* symbol, const char* unit, const char* label,
                              const char* typical, const Bounds& bounds, Field::Need need) {
  const Declared declared = bind(key, symbol, unit, label, NAN, bounds);
  if (declared.declaring != nullptr) {
    declared.declaring->typical = typical;
    declared.declaring->need = need;
    const std::string_view name = key;
    declared.declaring->from_stream = name == "flow_in" || name == "tds" || name == "toc" || name == "sulfate";
  }
  return declared;
}

Declared MethodBuilder::optional_input(const char* key, const char* symbol, const char* unit, const char* label,
                                       const char* typical, const Bounds& bounds) {
  return input(key, symbol, unit, label, typical, bounds, Field::Need::optional);
}

Declared MethodBuilder::input_with_default(const char* key, const char* symbol, const char* unit, const char* label,
                                           double fallback, const Bounds& bounds) {
  return bind(key, symbol, unit, label, fallback, bounds);
}

Declared MethodBuilder::parameter(const char* key, const char* symbol, const char* unit, const char* label,
                                  double fallback, const Source* source, const Bounds& bounds) {
  const Declared declared = bind(key, symbol, unit, label, fallback, bounds);
  if (declared.declaring != nullptr) {
    declared.declaring->is_parameter = true;
    declared.declaring->source = source;
    // A price a hundred times off its default is most often per tonne for per kg, or per kW for per W.
    if (fallback > 0 && known_unit(unit).is_money()) declared.usually(fallback / 100, fallback * 100);
    if (source != nullptr) cite(*source);
  }
  return declared;
}

Declared MethodBuilder::coefficient(const char* key, const char* symbol, const char* unit, const char* label,
                                    double fallback, const Bounds& bounds) {
  const bool cited = declaring_ != nullptr && !declaring_->sources.empty();
  return parameter(key, symbol, unit, label, fallback, cited ? declaring_->sources.back() : nullptr, bounds).fitted();
}

Declared MethodBuilder::bind_choice(const char* key, const char* label, Field::Kind kind,
                                    std::initializer_list<const char*> choices) {
  const bool required = kind == Field::Kind::choice;
  const Declared declared = input(key, "", "", label, required ? *choices.begin() : "", any_number,
                                  required ? Field::Need::required : Field::Need::optional);
  if (declared.declaring != nullptr) {
    declared.declaring->kind = kind;
    declared.declaring->choices.assign(choices.begin(), choices.end());
  }
  return declared;
}

Declared MethodBuilder::choice(const char* key, const char* label, std::initializer_list<const char*> choices) {
  return bind_choice(key, label, Field::Kind::choice, choices);
}

Declared MethodBuilder::flag(const char* key, const char* label) {
  return bind_choice(key, label, Field::Kind::flag, {"false", "true"});
}

Declared MethodBuilder::free_text(const char* key, const char* label) {
  return bind_choice(key, label, Field::Kind::text, {});
}

Declared MethodBuilder::either(const Declared& input, std::initializer_list<Declared> from, const Expr& worked_out) {
  const Field& field = *input.entry->field;
  if (declaring_ != nullptr) {
    Alternative& alternative = declaring_->alternatives.emplace_back(Alternative{&field, {}});
    for (const Declared& part : from) alternative.from.push_back(part.entry->field);
  }
  if (input.present || !std::all_of(from.begin(), from.end(), [](const Declared& part) { return part.present; }))
    return input;
  const Expr size = step(field.key, field.symbol, field.unit, field.label, worked_out);
  const Value* cause = from.begin()->entry;
  if (std::none_of(from.begin(), from.end(), [this](const Declared& part) { return is_doubted(part.entry->path); }))
    calculation_.warn_if_unusual(*input.entry, size.node, cause->path);
  return {size, cause, nullptr, true};
}

Expr MethodBuilder::number(double value, const char* unit) {
  return literal(calculation_.sheet, value, known_unit(unit));
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): a method says everything through its builder.
Expr MethodBuilder::step(const char* key, const char* symbol, const char* unit, const char* label, const Expr& value) {
  return named({.key = key, .symbol = symbol, .label = label}, unit, value);
}

Expr MethodBuilder::capital(const Expr& cost) {
  constexpr const char* label = "Direct cost of one machine";
  costs_.capital = step("machine_cost", "C_machine", "USD", label, cost);
  if (calculation_.breaks(
          {costs_.capital.node, not_negative, Code::out_of_bounds, item_.path, label, costs_.capital.node}) &&
      (calculation_.problems.empty() || !calculation_.problems.back().path.starts_with(item_.path))) {
    calculation_.report(Code::out_of_bounds, item_.path,
                        {calculation_.stated(costs_.capital.node), "; it cannot be negative. Check the parameters."});
  }
  return costs_.capital;
}

Expr MethodBuilder::electricity(const Expr& power) {
  return costs_.power = step("machine_power", "P_machine", "kW", "Power drawn by one machine", power);
}

void MethodBuilder::yearly_cost(CostKind kind, std::string_view key, const char* symbol, const char* label,
                                const Expr& cost) {
  costs_.lines.push_back({kind, key, symbol, label, cost});
}

bool MethodBuilder::includes(const char* cost, std::initializer_list<Declared> inputs, const char* or_else) {
  std::vector<const Value*> wanted;
  for (const Declared& input : inputs) {
    if (!input.present) wanted.push_back(input.entry);
  }
  if (wanted.empty()) return true;
  calculation_.warn(Code::not_included, wanted.front()->path,
                    {cost, " is not included: give the ", labels_of(wanted), or_else, "."},
                    {{"topic", cost}, keys_of(wanted)});
  return false;
}

void MethodBuilder::leaves_to_consumables(const char* cost) {
  if (item_.has_consumables) return;
  calculation_.warn(Code::not_included, concat({item_.path, ".consumables"}),
                    {cost, " is not included: add it as a consumable."}, {{"topic", cost}});
}

bool MethodBuilder::is_doubted(std::string_view path) const {
  return std::any_of(calculation_.warnings.begin(), calculation_.warnings.end(), [path](const Problem& warning) {
    return warning.code == Code::implausible && warning.path == path;
  });
}

void MethodBuilder::guard_range(const Expr& size, std::string_view path, double low, double high, const char* unit) {
  const Term term = calculation_.sheet.graph.term_of(size.node);
  const std::string_view shown_in = unit != nullptr ? unit : term.unit;
  const double scale = unit != nullptr ? conversion(known_unit(unit), size.unit).factor : 1;
  if (declaring_ != nullptr) declaring_->fitted_ranges.push_back({term.key, term.label, shown_in, low, high});
  // The slack keeps an end of the range inside it when it is given in another unit.
  const Bounds range{low * scale * (1 - 1e-12), high * scale * (1 + 1e-12)};
  if (!calculation_.breaks({size.node, range, Code::outside_range, path, term.label}) || is_doubted(path)) return;
  const auto shown = [&](double number) { return calculation_.shown(size.node, number); };
  const std::string least = shown(low * scale);
  const bool looks_inside = shown(size.value()) == shown(range.low) || shown(size.value()) == shown(range.high);
  calculation_.warn(Code::outside_range, path,
                    {calculation_.stated(size.node), looks_inside ? ", just outside the " : ", outside the ",
                     least.substr(0, least.find(' ')), " to ", shown(high * scale),
                     " that the curve was fitted on. The figure is extrapolated."});
}

void MethodBuilder::fitted_range(const Expr& size, const Declared& cause, double low, double high, const char* unit) {
  guard_range(size, cause.entry->path, low, high, unit);
}

void MethodBuilder::fitted_range_of_recovery(const Expr& size, double low, double high) {
  guard_range(size, calculation_.sheet.graph.keep(concat({item_.path, ".recovery"})), low, high, nullptr);
}

void MethodBuilder::require(const Expr& x, const Bounds& bounds, Code code, const Declared& cause,
                            const char* message) {
  const std::string_view path = cause.entry->path;
  const Guard guard{
      .node = x.node, .bounds = bounds, .code = code, .path = path, .label = message, .label_is_message = true};
  if (!calculation_.breaks(guard)) return;
  // One finding at a place is enough.
  if (!guard.refuses()) {
    if (!is_doubted(path)) calculation_.warn(code, path, {message, "."});
  } else if (calculation_.problems.empty() || calculation_.problems.back().path != path) {
    calculation_.report(code, path, {message, "."});
  }
}

void MethodBuilder::refuse_falling(const Expr& size, const Declared& cause, const Expr& slope, double turning_point,
                                   const char* parallel, double count) {
  const Term term = calculation_.sheet.graph.term_of(size.node);
  if (!calculation_.breaks({slope.node, not_negative, Code::beyond_curve, cause.entry->path, term.label})) return;
  if (!(turning_point > 0)) {
    refuse(Code::beyond_curve, cause,
           concat({calculation_.stated(size.node), ", where the curve falls as size grows. Check the parameters."}));
    return;
  }
  const double whole = count * size.value();
  const double needed = std::ceil(whole / turning_point);
  refuse(Code::beyond_curve, cause,
         concat({calculation_.stated(size.node), ", past the turning point of the curve at ",
                 calculation_.shown(size.node, turning_point), ", beyond which it falls as size grows. Use ",
                 readable(needed), " parallel ", parallel, " of ", calculation_.shown(size.node, whole / needed),
                 " each."}));
}

void MethodBuilder::warn(Code code, const Declared& cause, std::string_view message) {
  calculation_.warn(code, cause.entry->path, {message});
}

void MethodBuilder::refuse(Code code, const Declared& cause, std::string_view message) {
  calculation_.report(code, cause.entry->path, {message});
}

}  // namespace aquacost
