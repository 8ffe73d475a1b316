#include <algorithm>
#include <array>
#include <span>
#include <unordered_set>

#include "costing/checks/checks.hpp"
#include "formulas/names.hpp"
#include "text/text.hpp"
#include "units/qualifiers.hpp"

namespace aquacost::checks {
namespace {

/// The unit that the user wrote for a value or in a formula.
std::string_view written_unit(const Graph& graph, NodeId id) {
  if (graph[id].op == Op::quantity) return graph.text_of(id);
  return graph[id].op == Op::leaf ? std::string_view(graph.term_of(id).value->entered_unit) : "";
}

/// What a value is counted as, where it is stated or handed on by variables. Other arithmetic may have converted it.
std::string species_of(const Graph& graph, NodeId id) {
  while (graph[id].op == Op::named || (graph[id].op == Op::multiply && graph[graph[id].b].op == Op::unit_factor))
    id = graph[id].a;
  const std::string_view unit = written_unit(graph, id);
  return unit.empty() ? "" : qualified(unit).species;
}

void check_species(Model& model, const Term& term, std::string_view taker, std::string_view wanted) {
  const std::string species = species_of(model.graph(), term.node);
  const std::string list = lowercase(wanted);
  const std::vector<std::string_view> names = listed(list);
  if (species.empty() || std::find(names.begin(), names.end(), lowercase(species)) != names.end()) return;
  static constexpr auto nitrogen_in =
      std::to_array<std::pair<std::string_view, const char*>>({{"NO3", "0.226"}, {"NH3", "0.822"}, {"NH4", "0.776"}});
  std::string advice = ". Convert it first.";
  for (const auto& [compound, share] : nitrogen_in) {
    if (species == compound && wanted == "N") advice = concat({". Multiply it by ", share, "."});
  }
  warn(model, {Code::implausible, term.value->path,
               concat({term.label, " is given as ", species, ", but ", taker, " takes it ",
                       wanted.empty() ? "by its own mass" : "as ", wanted.substr(0, wanted.find(',')), advice})});
}

/// A solute is counted as the methods that take it from a stream have it, or else as it is first stated.
void check_solute(Model& model, int solute, std::span<const Term> terms) {
  const Plant& plant = model.plant;
  std::string taker;
  std::string wanted;
  for (const Item& item : plant.equipment) {
    const Value* input = item.connection && taker.empty() ? find_value(item.values, plant.solutes[solute]) : nullptr;
    if (input == nullptr || !input->field->from_stream) continue;
    taker = item.name;
    wanted = input->field->counted_as;
  }
  const std::string ending = concat({".", plant.solutes[solute]});
  for (const Term& term : terms) {
    const std::string_view path = term.value->path;
    bool is_of_solute = term.section == Section::streams && path.ends_with(ending);
    for (const Requirement& it : plant.requirements) {
      if (term.value != &it.min && term.value != &it.max) continue;
      is_of_solute = words_in(it.value.text).names.size() == 1 && trim(it.value.text).ends_with(ending);
    }
    if (is_of_solute && !taker.empty()) {
      check_species(model, term, taker, wanted);
    } else if (is_of_solute) {
      taker = term.label;
      wanted = species_of(model.graph(), term.node);
    }
  }
}

/// What a product of factors says of the mass that it is by.
struct Moisture {
  int dry = 0;
  int wet = 0;
  /// Of the user's plain numbers, one of which may be the share of solids.
  double factor = 1;
  /// A value that says dry or wet.
  const Value* stated = nullptr;
  /// The strength by which a dose was made a mass of solution.
  double strength = 1;
  int steps = 0;

  void add(const Model& model, NodeId id, int power, const Value* within) {
    const Graph& graph = model.graph();
    const Node& node = graph[id];
    // Variables can make a product of any length.
    if (++steps > 200) return;
    const Term* term = node.op == Op::leaf || node.op == Op::named ? &graph.term_of(id) : nullptr;
    if (term != nullptr && term->value != nullptr && term->item >= 0) within = term->value;
    if (term != nullptr &&
        (term->key == "tss" || (term->section == Section::streams && term->symbol.ends_with(".tss")))) {
      dry += power;
    } else if (term != nullptr && power < 0 && term->key.ends_with("ratio_in_solution")) {
      strength = node.value * unit_at(graph, id).value_or(Unit{}).scale;
    } else if (term != nullptr &&
               (term->section == Section::streams || term->key == "count" || term->key == "flow_in")) {
      return;
    } else if (node.op == Op::named || node.op == Op::multiply || node.op == Op::divide) {
      add(model, node.a, power, within);
      if (node.b != no_node) add(model, node.b, node.op == Op::divide ? -power : power, within);
    } else if (node.op < Op::named && node.op != Op::unit_factor) {
      add_value(graph, id, power, within);
    }
  }

  void add_value(const Graph& graph, NodeId id, int power, const Value* within) {
    const std::string_view text = written_unit(graph, id);
    const Qualified said = qualified(text);
    dry += power * said.dry;
    wet += power * said.wet;
    const auto unit = unit_at(graph, id);
    if (said.dry != 0 || said.wet != 0) stated = within;
    if (said.dry != 0 || said.wet != 0 || !unit) return;
    const double number = graph[id].value * unit->scale;
    // A density makes a flow a wet mass.
    if (unit->dimension == known_unit("kg/L").dimension && number > 900) wet += power;
    if (within != nullptr && within->is_formula && (text.empty() || text.ends_with('%')))
      factor *= std::pow(number, power);
  }
};

void check_moisture(Model& model, const CostLine& line) {
  Moisture found;
  found.add(model, line.cost.node, 1, nullptr);
  if (found.stated != nullptr && found.dry < 0 && found.strength < 0.95 && found.factor > 0.9) {
    return warn(model, {Code::implausible, found.stated->path,
                        concat({found.stated->label(), " is for a dry mass, but is charged on the solution, which is ",
                                rounded(100 * found.strength), "% strong. Multiply the price by that."})});
  }
  const bool dry_as_wet = found.dry > 0 && found.wet < 0 && found.factor < 1.1;
  const bool wet_as_dry = found.wet > 0 && found.dry < 0 && found.factor > 0.9;
  if (found.stated == nullptr || (!dry_as_wet && !wet_as_dry)) return;
  warn(model,
       {Code::implausible, found.stated->path,
        concat(
            {line.label,
             dry_as_wet
                 ? " is costed by wet mass, but is worked out from dry solids. Divide them by the share of solids."
                 : " is costed by dry mass, but is worked out from wet mass. Multiply that by the share of solids."})});
}

}  // namespace

void check_measures(Model& model) {
  const Graph& graph = model.graph();
  bool has_species = false;
  bool has_moisture = false;
  std::unordered_set<std::string_view> seen;
  for (NodeId id = 0; id < graph.size(); ++id) {
    const std::string_view unit = written_unit(graph, id);

    if (unit.empty() || !seen.insert(unit).second) continue;
    const Qualified said = qualified(unit);
    has_species = has_species || !said.species.empty();
    has_moisture = has_moisture || said.dry != 0 || said.wet != 0;
  }
  std::vector<Term> counted;
  for (const Term& term : graph.terms()) {
    if (!has_species || term.value == nullptr || !term.value->given || species_of(graph, term.node).empty()) continue;
    const Item* item = term.item >= 0 ? &model.plant.equipment[term.item] : nullptr;
    if (item != nullptr && find_value(item->values, term.key) == term.value)
      check_species(model, term, "the method", term.value->field->counted_as);
    else
      counted.push_back(term);
  }
  for (std::size_t solute = 0; solute < model.plant.solutes.size() && !counted.empty(); ++solute)
    check_solute(model, static_cast<int>(solute), counted);
  for (const ItemModel& item : model.items) {
    if (!has_moisture || !item.accounts) continue;
    for (const CostLine& line : item.accounts->lines) check_moisture(model, line);
  }
}

}  // namespace aquacost::checks
