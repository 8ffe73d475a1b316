#include "search/optimize.hpp"

#include "analysis/analysis.hpp"
#include "reports/reports.hpp"
#include "search/answer.hpp"
#include "search/evolution.hpp"
#include "search/finish.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// NaN if the plant has a problem.
double objective_of(const Model& model, std::string_view name) {
  if (!model.problems().empty()) return NAN;
  const Progress none;
  Request unheard{{}, {}, none};
  const NodeId node = find_output(unheard, model, name, {});
  return node == no_node ? NAN : model.graph()[node].value;
}

/// The problems that no choice can mend, in an estimate's words.
void report_standing_problems(Request& request, const Model& start, const Model& searched, const Program& program) {
  std::vector<std::string_view> reported;
  for (const Guard* guard : program.always_broken) {
    if (!guard->refuses() || std::find(reported.begin(), reported.end(), guard->path) != reported.end()) continue;
    const auto is_there = [&](const Problem& problem) { return problem.path == guard->path; };
    const auto worded = std::find_if(start.problems().begin(), start.problems().end(), is_there);
    // What merely follows from another problem is one that an estimate leaves out.
    if (worded != start.problems().end())
      request.problems.push_back(*worded);
    else if (request.problems.empty())
      request.report(guard->code, guard->path, {searched.calculation.breach(*guard), "."});
    reported.push_back(guard->path);
  }
}

/// A batch may differ from an estimate in its last digits, and so pass a design that is exactly on a limit. Earlier
/// leaders, which lie further inside, are then tried.
std::unique_ptr<Answer> confirmed(const Choices& choices, Judge& judge, const std::vector<Candidate>& leaders) {
  const Candidate best = polished(judge, leaders.back());
  auto first = std::make_unique<Answer>(choices, best, tidied(judge, best));
  const auto& standing = judge.program().always_broken;
  const bool is_hopeless =
      std::any_of(standing.begin(), standing.end(), [](const Guard* guard) { return rules_out(guard->code); });
  if (first->failures().empty() || is_hopeless) return first;
  for (std::size_t back = 1; back <= leaders.size(); back *= 2) {
    const Candidate& earlier = leaders[leaders.size() - back];
    if (!earlier.score.is_feasible()) break;
    for (const Candidate& written : {tidied(judge, earlier), earlier}) {
      auto answer = std::make_unique<Answer>(choices, best, written);
      if (!answer->failures().empty()) continue;
      if (!earlier.score.is_near(best.score, 0, 1e-3 * std::abs(best.score.cost)))
        answer->warnings.push_back(
            {Code::assumed, "",
             concat({"There may be a cheaper design than this. The cheapest that was found did not pass: ",
                     first->failures().front().message})});
      return answer;
    }
  }
  return first;
}

void warn_if_product_varies(const Choices& choices, const Judge& judge, std::string_view objective,
                            Problems& warnings) {
  const auto figure = figure_named(objective);
  const bool is_per_volume = figure && !is_summed(*figure) && *figure != Figure::present_worth;
  const auto [least, greatest] = judge.product_flows();
  if (is_per_volume || !(greatest - least > 1e-4 * greatest)) return;
  warnings.push_back({Code::assumed,
                      choices.model().plant.product_flow.path,
                      "The product flow changes with these values, so a design can win by making less water. Hold the "
                      "flow with a feed that delivers it, or minimize the cost of water.",
                      {{"topic", "Product flow"}}});
}

void write_document(JsonWriter& json, std::string_view key, const Json& value) {
  switch (value.kind) {
    case Json::Kind::null: json.null(key); return;
    case Json::Kind::boolean: json.flag(key, value.number != 0); return;
    case Json::Kind::number: json.number(key, value.number); return;
    case Json::Kind::string: json.text(key, value.text); return;
    case Json::Kind::array: json.array(key); break;
    case Json::Kind::object: json.object(key); break;
  }
  for (const Json& child : value.children) write_document(json, child.key, child);
  json.end();
}

void write_values(JsonWriter& json, const Choices& choices, const Design& design) {
  json.object("values");
  for (std::size_t k = 0; k < choices.all().size(); ++k) {
    const Value& value = *choices.all()[k].value;
    json.object(value.path).number("value", design[k]);
    json.text("unit", value.entered_unit.empty() ? value.unit_text() : value.entered_unit).end();
  }
  json.end();
}

}  // namespace

void optimize(Request& request) {
  const Model start(request.plant);
  request.allow_options({"vary", "minimize", "seed"});
  const auto seed = static_cast<std::uint64_t>(request.whole_option("seed", 1, 0, 0x1p53));
  const std::string_view objective = request.text_option("minimize", name_of(Figure::present_worth));
  const Choices choices(request);
  const Model& searched = choices.model();
  if (!searched.has_figures()) return;
  // An item or a stream that has a problem has no figures to name.
  const bool can_look =
      searched.problems().empty() || !(objective.starts_with("equipment[") || objective.starts_with("streams."));
  const NodeId output = can_look ? find_output(request, searched, objective, "minimize") : no_node;
  Judge judge(searched, choices.axes(), output != no_node ? output : searched.capital_recovery_factor.node);
  report_standing_problems(request, start, searched, judge.program());
  if (!request.problems.empty()) return;

  const Evolved evolved = evolve(judge, seed, request.progress);
  if (evolved.leaders.empty()) {
    request.json.null("value");
    return;
  }
  const auto answer = confirmed(choices, judge, evolved.leaders);
  const double cost = objective_of(answer->model, objective);
  if (answer->model.problems().empty() && !std::isfinite(cost))
    return request.report(Code::out_of_bounds, "minimize",
                          {overflow_message(searched, {{}, {output}}), ", in every design that was tried."});

  Problems warnings = choices.warnings();
  if (!evolved.is_repeated)
    warnings.push_back({Code::assumed, "vary",
                        "The search reached this design from only one of its starts, so there may be a better one. "
                        "Narrow the ranges, or try another seed."});
  warn_if_product_varies(choices, judge, objective, warnings);
  for (const Problems& more : {answer->warnings, new_warnings(start, answer->model)})
    warnings.insert(warnings.end(), more.begin(), more.end());
  JsonWriter& json = request.json.object("value").flag("feasible", answer->failures().empty());
  json.text("minimize", objective).text("currency", searched.currency());
  json.number("objective", cost).number("start", objective_of(start, objective));
  write_values(json, choices, answer->design);
  write_binding(json, choices, judge, *answer);
  write_requirements(json, answer->model);
  json.number("evaluations", static_cast<double>(judge.evaluations())).problems("warnings", warnings);
  write_document(json, "plant", answer->plant);
  json.end();
}

}  // namespace aquacost
