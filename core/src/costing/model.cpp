#include "costing/model.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "costing/checks/checks.hpp"
#include "costing/membranes.hpp"
#include "costing/process_checks.hpp"
#include "costing/warnings.hpp"
#include "document/read.hpp"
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
  calculation.problems = std::move(earlier);
  calculation.enforce = enforce_guards;
  plant = read_plant(document, calculation.problems);
  if (plant.preset == nullptr) return;
  calculation.warnings = plant.warnings;
  // Enough for most plants, which spares copying them as they grow.
  const std::size_t size = plant.equipment.size() + 2;
  calculation.sheet.graph.reserve(64 * size, 28 * size);
  calculation.guards.reserve(12 * size);
  items.reserve(plant.equipment.size());
  for (const Item& item : plant.equipment) items.push_back({&item});
  resolver_.start();

  const bool outside_is_sound = enter_streams_and_variables() && !plant.has_problems;
  const std::size_t before = problems().size();
  const std::size_t first_of_basis = graph().terms().size();
  for (const auto& entry : plant.given_index) calculation.sheet.index_of(entry.first);
  Economics economics(calculation, plant, resolver_);
  capital_recovery_factor = economics.capital_recovery_factor();
  product_flow = economics.product_flow();
  const auto basis_is_sound = [&] {
    return outside_is_sound && problems().size() == before && !rests_on_problem(first_of_basis);
  };
  if (basis_is_sound()) check_finite(first_of_basis, "basis");
  hand_out_findings(before, calculation.warnings);
  cost_items(economics, basis_is_sound());
  requirements = check_requirements(plant, calculation);
  appraise(economics);
  if (problems().empty()) {
    check_membranes(*this);
    warn_of_process_assumptions(*this);
    checks::run(*this);
  }
  gather_warnings();
}

bool Model::enter_streams_and_variables() {
  const std::size_t first_problem = problems().size();
  balance_ = &resolver_.balance();
  for (std::size_t at = 0; at < plant.variables.size(); ++at) variables.push_back(resolver_.variable(at));
  for (std::size_t at = 0; at < plant.streams.size() && calculation.enforce && problems().empty(); ++at) {
    const Expr& flow = balance().streams[at].flow;
    if (flow.exists() && !std::isfinite(flow.value()))
      calculation.report(Code::out_of_bounds, "feeds",
                         {"The flow of ", plant.stream_label(static_cast<StreamId>(at)),
                          " cannot be computed: a value that it rests on is far too large or too small."});
  }
  return hand_out_findings(first_problem, calculation.warnings);
}

/// To the items that they concern, since a formula may have any item worked out early. False if any problem concerns
/// none.
bool Model::hand_out_findings(std::size_t first_problem, Problems& warnings, int holder) {
  for (Problem& warning : std::exchange(warnings, {})) {
    const int item = item_in(warning.path);
    (item >= 0 && item != holder ? items[item].warnings : warnings).push_back(std::move(warning));
  }
  bool all_in_items = true;
  for (std::size_t at = first_problem; at < problems().size(); ++at) {
    const int item = item_in(problems()[at].path);
    if (item >= 0) items[item].is_faulty = true;
    all_in_items = all_in_items && item >= 0;
  }
  return all_in_items;
}

void Model::cost_items(Economics& economics, bool basis_is_sound) {
  PerFigure<PairwiseSum> sums;
  for (ItemModel& item : items) {
    cost(item, economics, basis_is_sound);
    for (const FigureInfo& about : figure_table) {
      if (item.accounts && is_summed(about.figure)) sums[about.figure].add(item.accounts->figures[about.figure]);
    }
  }
  const std::size_t first_total = graph().terms().size();
  for (const FigureInfo& about : figure_table) {
    if (!is_summed(about.figure)) continue;
    const Expr sum = sums[about.figure].total();
    totals.figures[about.figure] =
        as_figure(about.figure, sum.exists() ? sum : economics.zero(about.figure), Term::Role::sum_of_items);
  }
  economics.complete(totals);
  budget = economics.budget(totals);
  if (problems().empty()) check_finite(first_total, "equipment");
}

void Model::cost(ItemModel& model, Economics& economics, bool basis_is_sound) {
  const Item& item = *model.item;
  const int position = position_of(model);
  const std::size_t first_term = graph().terms().size();
  model.first_term = resolver_.first_term_of(position).value_or(first_term);
  std::swap(calculation.warnings, model.warnings);
  const Owning owning(calculation.sheet.graph, {position});
  const std::size_t before = problems().size();
  const auto sound = [&] { return !item.has_problems && !model.is_faulty && problems().size() == before; };
  if (item.method != nullptr) {
    Accounts accounts = economics.cost_item(item, model.machine = resolver_.machine(position));
    for (const Value& value : item.extras) {
      if (value.given) resolver_.once(value);
    }
    const bool is_unknown = std::isnan(accounts.figures[Figure::total_annualized_cost].value()) &&
                            (rests_on_problem(first_term) || (model.first_term < first_term && !problems().empty()));
    if (sound() && basis_is_sound && !is_unknown && model.first_term < first_term)
      check_finite(model.first_term, item.path, position);
    if (sound() && basis_is_sound && !is_unknown) check_finite(first_term, item.path);
    if (sound() && !is_unknown) model.accounts = std::move(accounts);
  } else if (item.count.field != nullptr) {
    for (const Value* value : {&item.count, &item.standby, &item.cost_factor}) resolver_.once(*value);
  }
  model.end_term = graph().terms().size();
  std::swap(calculation.warnings, model.warnings);
  hand_out_findings(before, model.warnings, position);
  if (!model.accounts) model.warnings.clear();
}

/// Whether a formula or a stream brought in something that a problem elsewhere has left unknown.
bool Model::rests_on_problem(std::size_t first_term) const {
  const auto& terms = graph().terms();
  return !problems().empty() &&
         std::any_of(terms.begin() + static_cast<std::ptrdiff_t>(first_term), terms.end(), [this](const Term& term) {
           return term.role == Term::Role::worked_out && std::isnan(graph()[term.node].value);
         });
}

void Model::check_finite(std::size_t first_term, const std::string& path, int item) {
  const auto& terms = graph().terms();
  for (std::size_t at = first_term; calculation.enforce && at < terms.size(); ++at) {
    const Term& term = terms[at];
    if (term.is_leaf() || std::isfinite(graph()[term.node].value) ||
        term.node == budget[PlantFigure::payback_time].node)
      continue;
    if (item >= 0 && !is_in_costs_of(term, item)) continue;
    // An input that is not used may rest on a problem elsewhere.
    if (term.role == Term::Role::worked_out && !problems().empty()) continue;
    return calculation.report(
        Code::out_of_bounds, path,
        {term.label, " cannot be computed: a value that it rests on is far too large or too small."});
  }
}

/// What is said of the project as a whole, once its totals stand.
void Model::appraise(Economics& economics) {
  const std::size_t first_term = graph().terms().size();
  financing = finance(*this, economics);
  if (problems().empty()) check_finite(first_term, "financing");
  built = second_opinion(*this);
  basis = design_basis(*this, economics, resolver_);
  covered = covered_scope(*this, economics);
}

void Model::gather_warnings() {
  used_.resize(static_cast<std::size_t>(graph().size()));
  bool has_formulas = false;
  for (const Term& term : graph().terms()) {
    used_[term.node] = term.value == nullptr ? 1 : 0;
    has_formulas = has_formulas || term.role == Term::Role::worked_out;
  }
  for (const Water& water : balance().streams) {
    if (water.flow.exists()) used_[water.flow.node] = 1;
  }
  graph().mark_operands(used_);
  for (ItemModel& item : items) warn_of_unused_values(*this, item);
  // A formula is shown and checked even where nothing uses it, so what it names is in use.
  if (has_formulas) {
    for (const Term& term : graph().terms())
      used_[term.node] = term.role == Term::Role::worked_out ? char{1} : used_[term.node];
    graph().mark_operands(used_);
  }
  if (problems().empty()) warn_of_unused_basis(*this, resolver_.has_escalated());

  for (const ItemModel& item : items)
    calculation.warnings.insert(calculation.warnings.end(), item.warnings.begin(), item.warnings.end());
  warn_of_negative_electricity(*this);
  if (problems().empty()) warn_of_streams(*this);
}

const Term* Model::leaf_at(std::string_view path) const {
  for (const Term& term : graph().terms()) {
    if (term.is_leaf() && term.value->path == path) return &term;
  }
  return nullptr;
}

}  // namespace aquacost
