#include "costing/model.hpp"

#include <numeric>
#include <utility>

#include "document/fields.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Adds in pairs as terms arrive. A term is then only log n additions from the total, which keeps a sensitivity study
/// of a large plant quick, and a batch holds only log n partial sums at a time.
class PairwiseSum {
 public:
  void add(Expr term) {
    for (std::size_t carried = count_++; carried % 2 == 1; carried /= 2) {
      term = partials_.back() + term;
      partials_.pop_back();
    }
    partials_.push_back(term);
  }

  [[nodiscard]] Expr total() const {
    return std::accumulate(partials_.rbegin(), partials_.rend(), Expr{},
                           [](const Expr& sum, const Expr& partial) { return partial + sum; });
  }

 private:
  std::vector<Expr> partials_;
  std::size_t count_ = 0;
};

}  // namespace

Model::Model(const Json& document, Problems earlier, bool enforce_guards) {
  workings.problems = std::move(earlier);
  workings.enforce = enforce_guards;
  plant = read_plant(document, workings.problems);
  if (plant.preset == nullptr) return;
  workings.sheet.index_of = [this](int year) { return index_leaf(year); };

  const std::size_t read_problems = problems().size();
  for (const auto& [year, value] : plant.given_index) index_leaf(year);
  Economics economics(workings, plant);
  capital_recovery_factor = economics.capital_recovery_factor();
  if (!plant.has_problems && problems().size() == read_problems) check_finite(0, "basis");
  const bool basis_is_sound = !plant.has_problems && problems().size() == read_problems;

  PerFigure<PairwiseSum> sums;
  items.reserve(plant.equipment.size());
  for (const Item& item : plant.equipment) {
    const auto& accounts = items.emplace_back(cost(item, economics, basis_is_sound)).accounts;
    for (const FigureInfo& about : figure_table) {
      if (accounts && is_summed(about.figure)) sums[about.figure].add(accounts->figures[about.figure]);
    }
  }

  workings.sheet.graph.owner = {};
  const std::size_t first_total = graph().terms().size();
  for (const FigureInfo& about : figure_table) {
    if (!is_summed(about.figure)) continue;
    const Expr sum = sums[about.figure].total();
    totals.figures[about.figure] =
        as_figure(about.figure, sum.exists() ? sum : economics.zero(about.figure), Term::Role::sum_of_items);
  }
  economics.complete(totals);
  if (problems().empty()) check_finite(first_total, "equipment");

  used_.resize(static_cast<std::size_t>(graph().size()));
  for (const Term& term : graph().terms()) used_[term.node] = term.role != Term::Role::given ? 1 : 0;
  graph().mark_operands(used_);
  for (ItemModel& item : items) {
    warn_of_unused_values(item);
    workings.warnings.insert(workings.warnings.end(), item.warnings.begin(), item.warnings.end());
  }
  warn_of_negative_electricity();
}

NodeId Model::index_leaf(int year) {
  IndexLeaf& leaf = index_leaves_[year];
  if (leaf.node != no_node) return leaf.node;
  const std::string name = std::to_string(year);
  const auto given = plant.given_index.find(year);
  Value& value = given != plant.given_index.end() ? given->second : leaf.published;
  if (!value.given)
    value = {
        .field = &common_fields().cost_index, .path = "basis.cost_index." + name, .number = plant.purse.index.at(year)};
  value.own_label = "Cost index for " + name;
  value.own_symbol = "I_" + name;
  return leaf.node = workings.enter(value).node;
}

ItemModel Model::cost(const Item& item, Economics& economics, bool basis_is_sound) {
  ItemModel model{.item = &item, .first_term = graph().terms().size()};
  Problems of_basis = std::exchange(workings.warnings, {});
  workings.sheet.graph.owner = {static_cast<int>(items.size())};
  const std::size_t before = problems().size();
  const auto sound = [&] { return !item.has_problems && problems().size() == before; };
  if (item.method != nullptr) {
    MethodBuilder builder(workings,
                          {&item.values, item.path, [&] { return literal(workings.sheet, item.method->recovery); }});
    item.method->define(builder);
    Accounts accounts = economics.cost_item(item, builder.take());
    if (sound() && basis_is_sound) check_finite(model.first_term, item.path);
    if (sound()) model.accounts = std::move(accounts);
  } else if (item.count.field != nullptr) {
    for (const Value* value : {&item.count, &item.standby, &item.cost_factor}) workings.enter(*value);
  }
  model.end_term = graph().terms().size();
  model.warnings = std::exchange(workings.warnings, std::move(of_basis));
  if (!model.accounts) model.warnings.clear();
  return model;
}

void Model::check_finite(std::size_t first_term, const std::string& path) {
  const auto& terms = graph().terms();
  for (std::size_t at = first_term; workings.enforce && at < terms.size(); ++at) {
    if (terms[at].role == Term::Role::given || std::isfinite(graph()[terms[at].node].value)) continue;
    workings.problems.push_back(
        {Code::out_of_bounds, path,
         concat({terms[at].label, " cannot be computed: a value that it rests on is far too large or too small."})});
    return;
  }
}

void Model::warn_of_unused_values(ItemModel& model) const {
  for (std::size_t at = model.first_term; model.accounts && at < model.end_term; ++at) {
    const Term& term = graph().terms()[at];
    if (term.value == nullptr || !term.value->given || uses(term.node)) continue;
    // Other inputs may be required, and yet count only with some choices.
    if (!term.value->field->is_parameter && term.value->field->need != Field::Need::alternative) continue;
    model.warnings.push_back(
        {Code::unused, term.value->path, concat({term.label, " is set, but has no effect with these inputs."})});
  }
}

void Model::warn_of_negative_electricity() {
  const Expr& power = totals.figures[Figure::electricity_consumption];
  if (!workings.breaks({power.node, not_negative, Code::negative_electricity, "equipment", {}})) return;
  workings.warnings.push_back({Code::negative_electricity, "equipment",
                               concat({"The plant recovers ", readable(-power.value(), "kW"),
                                       " more than it uses, and the surplus is credited at the full electricity price. "
                                       "Check that every pump is listed."})});
}

const Term* Model::leaf_at(std::string_view path) const {
  for (const Term& term : graph().terms()) {
    if (term.value != nullptr && term.value->path == path) return &term;
  }
  return nullptr;
}

}  // namespace aquacost
