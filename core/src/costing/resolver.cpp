#include "costing/resolver.hpp"

#include <algorithm>

#include "document/fields.hpp"
#include "formulas/evaluate.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool is_variable(const Value& value) { return std::string_view(value.field->key) == common_fields().variable.key; }

}  // namespace

Resolver::Resolver(const Plant& plant, Calculation& calculation) : plant_(plant), calculation_(calculation) {
  calculation.work_out = [this](const Value& value) {
    if (value.item < 0) return work_out(value, nullptr, calculation_);
    ItemScope scope(*this, calculation_, plant_.equipment[value.item], value.item);
    return work_out(value, &scope, calculation_);
  };
  calculation.sheet.index_of = [this](int year) { return index_of(year); };
  calculation.sheet.exchange_rate = [this] { return in_basis(*find_value(plant_.budget, "exchange_rate")).node; };
}

Expr Resolver::once(const Value& value) {
  Entry& entry = entries_[&value];
  if (entry.is_done) return entry.expr;
  if (entry.is_open || depth_ >= deepest) {
    const Fault fault =
        entry.is_open ? loop_from(&value, value.path) : Fault{Code::too_large, "Too many values rest on each other."};
    calculation_.report(fault.code, value.path, {fault.message});
    return literal(calculation_.sheet, NAN, value.unit);
  }
  entry.is_open = true;
  trail_.push_back(&value);
  ++depth_;
  entry = {calculation_.enter(value), false, true};
  --depth_;
  trail_.pop_back();
  return entry.expr;
}

Expr Resolver::in_basis(const Value& value) {
  const Owning owning(calculation_.sheet.graph, {});
  return once(value);
}

Fault Resolver::loop_from(const Value* first, std::string_view last) const {
  std::vector<std::string_view> names;
  for (auto step = std::find(trail_.begin(), trail_.end(), first); step != trail_.end(); ++step) {
    if (*step != nullptr) names.push_back(is_variable(**step) ? (*step)->symbol() : std::string_view((*step)->path));
  }
  constexpr std::size_t most_shown = 12;
  if (names.size() > most_shown) names.erase(names.begin() + most_shown, names.end()), names.emplace_back("…");
  names.push_back(last);
  if (first != nullptr) return {Code::circular, concat({"These depend on each other: ", join(names, " → "), "."})};
  return {Code::circular,
          concat({"The streams are worked out from the feeds and shares, which therefore cannot depend on a stream: ",
                  join(names, " → "), " → ", names.front(), "."})};
}

std::optional<Formula> Resolver::parse(const Value& value, Fault& fault) const {
  return parse_formula(
      value.text, plant_.money,
      [&](std::string_view name) {
        return plant_.names.contains(name) || (name != "count" && is_items_own(name, value));
      },
      fault);
}

std::vector<std::size_t> Resolver::variables_in(const Value& value) const {
  Fault ignored;
  const auto formula = value.is_formula ? parse(value, ignored) : std::nullopt;
  std::vector<std::size_t> found;
  if (!formula) return found;
  for (const Part& part : formula->parts) {
    const auto named = part.op == Op::leaf ? plant_.names.find(part.text) : plant_.names.end();
    if (named != plant_.names.end() && named->second.kind == Named::Kind::variable)
      found.push_back(static_cast<std::size_t>(named->second.position));
  }
  std::reverse(found.begin(), found.end());
  return found;
}

Expr Resolver::variable(std::size_t position) {
  const Owning owning(calculation_.sheet.graph, {.section = Section::variables});
  // With a stack of its own, as a chain of a thousand variables would overflow the browser's.
  std::vector<std::vector<std::size_t>> waiting{{position}};
  while (true) {
    if (!waiting.back().empty()) {
      const Value& value = plant_.variables[waiting.back().back()];
      waiting.back().pop_back();
      Entry& entry = entries_[&value];
      if (entry.is_done || entry.is_open) continue;
      entry.is_open = true;
      trail_.push_back(&value);
      waiting.push_back(variables_in(value));
      continue;
    }
    waiting.pop_back();
    if (waiting.empty()) return entries_[&plant_.variables[position]].expr;
    const Value& value = *trail_.back();
    entries_[&value] = {value.is_formula || !std::isnan(value.number) ? calculation_.enter(value) : Expr{}, false,
                        true};
    trail_.pop_back();
  }
}

const Balance& Resolver::balance() {
  if (balance_) return *balance_;
  trail_.push_back(nullptr);
  Balance solved = solve_balance(plant_,
                                 {.enter = [this](const Value& value) { return once(value); },
                                  .map_of = [this](int item) -> const ProcessMap& { return map_of(item); }},
                                 calculation_);
  trail_.pop_back();
  return balance_.emplace(std::move(solved));
}

bool Resolver::is_balancing() const { return std::find(trail_.begin(), trail_.end(), nullptr) != trail_.end(); }

Expr Resolver::stream_part(std::string_view name, Fault& fault) {
  const std::size_t dot = name.rfind('.');
  const std::string_view part = dot == std::string_view::npos ? "" : name.substr(dot + 1);
  const bool is_whole_stream = part.empty() || part == "inlet" || part == "treated" || part == "byproduct";
  const int solute = plant_.solute_named(part);
  const auto owner = plant_.names.find(name.substr(0, dot));
  if (!is_whole_stream && part != "flow" && solute < 0 && owner != plant_.names.end() &&
      owner->second.kind == Named::Kind::item)
    return intermediate(owner->second.position, name, fault);
  const StreamId stream = plant_.stream_named(is_whole_stream ? name : name.substr(0, dot), fault);
  if (stream == no_stream) return {};
  if (is_whole_stream)
    fault = {Code::unknown_name,
             concat({"This is a stream, not a number. Write ", name, ".flow, or a solute's name in place of flow."})};
  else if (part != "flow" && solute < 0)
    fault = plant_.unknown_solute(part);
  else if (is_balancing())
    fault = loop_from(nullptr, name);
  if (!fault.message.empty()) return {};

  const Water& water = balance().streams[stream];
  const bool is_empty = !water.flow.exists() || (calculation_.enforce && water.flow.value() == 0);
  if (solute >= 0 && is_empty) {
    fault = {Code::missing, "Nothing flows in this stream, so it has no concentration."};
    return {};
  }
  const Expr& found = solute >= 0 ? water.concentrations[solute] : water.flow;
  if (found.exists()) return found;
  const char* unit = solute >= 0 ? "mg/L" : "m3/day";
  const bool is_unknown = water.flow.exists() && std::isnan(water.flow.value());
  const Owning owning(calculation_.sheet.graph, {.section = Section::streams});
  return named({.key = "stream",
                .symbol = calculation_.sheet.graph.keep(std::string(name)),
                .label = "None reaches this stream",
                .verbatim = true},
               unit, literal(calculation_.sheet, is_unknown ? NAN : 0, known_unit(unit)));
}

bool Resolver::is_items_own(std::string_view name, const Value& asker) const {
  return asker.item >= 0 &&
         (name == "count" || ((name == "flow_in" || name == "needed") && !plant_.names.contains(name)));
}

Expr Resolver::items_own(std::string_view name, const Value& asker, ItemScope& scope, Fault& fault) {
  const Item& item = plant_.equipment[asker.item];
  Graph& graph = calculation_.sheet.graph;
  const Owning owning(graph, {asker.item, graph.owner.section});
  const bool is_count = &asker == &item.count;
  if (name == "needed" && !is_count)
    fault = {Code::unknown_name, "Only an item's count may use needed. Elsewhere, write count."};
  else if (name != "count" && item.connection && is_balancing())
    fault = loop_from(nullptr, name);
  else if (name == "needed")
    return item.method != nullptr ? machines_needed(*this, calculation_, item, asker.item) : Expr{};
  else if (name == "flow_in" && is_count && item.connection)
    fault = {Code::circular,
             "flow_in is one machine's flow, and so rests on the count. Write = needed, or use the inlet's flow."};
  else if (name == "flow_in")
    return scope.design_flow(fault);
  else if (scope.is_trial() || !entries_[&item.count].is_open)
    return scope.count();
  else
    fault = loop_from(&item.count, name);
  return {};
}

Expr Resolver::look_up(std::string_view name, Fault& fault) {
  const auto found = plant_.names.find(name);
  if (found == plant_.names.end() && (name == "count" || name == "flow_in" || name == "needed")) {
    fault = {Code::unknown_name, name == "count" ? "Only an item's own formulas have a count."
                                                 : concat({"Only an item's own formulas may use ", name, "."})};
    return {};
  }
  if (found == plant_.names.end() || found->second.kind != Named::Kind::variable) return stream_part(name, fault);
  const auto position = static_cast<std::size_t>(found->second.position);
  if (!entries_[&plant_.variables[position]].is_open) return variable(position);
  fault = loop_from(&plant_.variables[position], name);
  return {};
}

Expr Resolver::work_out(const Value& value, ItemScope* scope, Calculation& calculation) {
  if (value.from_stream && scope != nullptr)
    return calculation.worked_out(value, scope->from_inlet(value), value.field->unit);
  Fault fault;
  const auto formula = parse(value, fault);
  if (!formula) calculation.report(fault.code, value.path, {fault.message}, fault.facts);
  const LookUp named_term = [&](std::string_view name, Fault& found) {
    if (scope == nullptr) return look_up(name, found);
    return is_items_own(name, value) ? items_own(name, value, *scope, found) : scope->carried(look_up(name, found));
  };
  const Expr result = formula ? evaluate(*formula, value, plant_.money.results, named_term, calculation) : Expr{};
  // With no unit of its own to fall back on, its problem hides even its dimension.
  if (result.exists() || is_variable(value) || value.field == &common_fields().required_value ||
      value.field == &common_fields().limit)
    return result;
  return calculation.worked_out(value, literal(calculation.sheet, NAN, value.unit), value.field->unit);
}

NodeId Resolver::index_of(int year) {
  Index& index = indices_[year];
  if (index.node != no_node) return index.node;
  if (const auto given = plant_.given_index.find(year); given != plant_.given_index.end())
    return in_basis(given->second).node;
  index.published = {.field = &common_fields().cost_index,
                     .path = concat({"basis.cost_index.", std::to_string(year)}),
                     .number = plant_.money.index.at(year)};
  describe_index(index.published, year);
  if (!plant_.money.index.is_escalated(year)) return index.node = in_basis(index.published).node;

  has_escalated_ = true;
  const int known = plant_.money.index.escalated_from(year);
  const Expr last{&calculation_.sheet, index_of(known), {}};
  const Expr growth = 1 + in_basis(*find_value(plant_.budget, "escalation"));
  const Owning owning(calculation_.sheet.graph, {});
  const Term term{.key = "escalated_index",
                  .symbol = index.published.symbol(),
                  .label = index.published.label(),
                  .role = Term::Role::cost};
  return index.node = named(term, "", last * pow(growth, static_cast<double>(year - known))).node;
}

}  // namespace aquacost
