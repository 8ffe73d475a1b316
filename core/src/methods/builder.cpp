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

namespace {

/// Stands for an item while a method is being declared.
class NoItem final : public ItemContext {
 public:
  explicit NoItem(Calculation& calculation) : calculation_(calculation) {}
  Expr enter(const Value& value) override { return calculation_.enter(value); }
  Expr recovery() override { return literal(calculation_.sheet, NAN); }
  Expr peak_factor() override { return literal(calculation_.sheet, NAN); }
  Expr water_share() override { return {}; }
  OutletWater outlet(Outlet /*outlet*/, std::string_view /*solute*/) override { return {}; }

 private:
  Calculation& calculation_;
};

}  // namespace

void MethodBuilder::declare(Method& method) {
  Calculation scratch;
  scratch.enforce = false;
  scratch.sheet.index_of = [&scratch](int) { return scratch.sheet.graph.number(1); };
  NoItem item(scratch);
  MethodBuilder builder(scratch, item);
  builder.declaring_ = &method;
  method.define(builder);
  builder.finish();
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

void MethodBuilder::limitation(const char* text) {
  if (declaring_ != nullptr) declaring_->notes.push_back({.kind = Note::Kind::caveat, .text = text, .pass_on = true});
}

void MethodBuilder::accumulates() {
  if (declaring_ != nullptr) declaring_->accumulates = true;
}

void MethodBuilder::makes_needless(std::string_view duty) {
  if (declaring_ != nullptr) declaring_->makes_needless = duty;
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
  performs(typical);
}

void MethodBuilder::performs(std::string_view typical) {
  if (declaring_ == nullptr) return;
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

void MethodBuilder::decides(std::string_view solutes) {
  if (declaring_ != nullptr) declaring_->own_solutes = listed(solutes);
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
  static_cast<Expr&>(declared) = item_.enter(*declared.entry);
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

Declared MethodBuilder::flag(const char* key, const char* label, bool is_on) {
  const Declared declared = bind_choice(key, label, Field::Kind::flag, {"false", "true"});
  if (declared.declaring != nullptr && is_on) declared.declaring->fallback = 1;
  return declared;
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

Expr MethodBuilder::quantity(double value, const char* unit) {
  return {&calculation_.sheet, calculation_.sheet.graph.quantity(value, readable(value, unit)), known_unit(unit)};
}

bool MethodBuilder::has(std::string_view key) const {
  return item_.values != nullptr && std::any_of(item_.values->begin(), item_.values->end(), [key](const Value& value) {
           return key == value.field->key && value.present();
         });
}

std::string_view MethodBuilder::path_of(std::string_view key) {
  return calculation_.sheet.graph.keep(concat({item_.path, ".", key}));
}

void MethodBuilder::converts(ProcessMap map, std::function<void()> sizing) {
  if (declaring_ != nullptr) declaring_->shares = map.part ? Shares::own : Shares::by_passage;
  map_ = std::move(map);
  sizing_ = std::move(sizing);
}

MachineCosts MethodBuilder::finish() {
  if (sizing_) sizing_();
  return std::move(costs_);
}

Expr MethodBuilder::step(const char* key, const char* symbol, const char* unit, const char* label, const Expr& value) {
  if (declaring_ != nullptr) declaring_->steps.emplace_back(key);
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

}  // namespace aquacost
