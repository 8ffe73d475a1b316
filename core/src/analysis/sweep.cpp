#include <algorithm>

#include "analysis/analysis.hpp"
#include "analysis/paths.hpp"
#include "analysis/vector_math.hpp"
#include "document/fields.hpp"
#include "text/text.hpp"
#include "values/value_reader.hpp"

namespace aquacost {
namespace {

std::vector<double> grid(Request& request, double from, double to, bool whole) {
  const auto points = static_cast<std::size_t>(request.whole_option("points", 200, 2, limits::samples));
  const std::string_view scale = request.text_option("scale", "linear");
  const bool logarithmic = scale == "log";
  if (!logarithmic && scale != "linear")
    request.report(Code::unknown_key, "scale", {quote(scale), R"( is not a scale: use "linear" or "log".)"});
  if (logarithmic && std::min(from, to) <= 0)
    request.report(Code::out_of_bounds, from <= 0 ? "from" : "to", {"A log scale needs both ends to be more than 0."});
  if (from == to || !std::isfinite(to - from))
    request.report(Code::out_of_bounds, "to", {"A sweep needs two different ends, a finite distance apart."});
  if (!request.problems.empty()) return {};

  const double log_ratio = logarithmic ? apply_portably(Op::log, to, 0) - apply_portably(Op::log, from, 0) : 0;
  std::vector<double> x(points, to);
  const auto steps = static_cast<double>(points - 1);
  for (std::size_t at = 0; at + 1 < points; ++at) {
    const auto step = static_cast<double>(at);
    x[at] =
        logarithmic ? from * apply_portably(Op::exp, log_ratio * step / steps, 0) : from + (to - from) / steps * step;
  }
  if (whole) {
    for (double& point : x) point = std::round(point);
    x.erase(std::unique(x.begin(), x.end()), x.end());
  }
  return x;
}

Outputs swept_outputs(Request& request, const Model& model, std::size_t points) {
  std::vector<std::string> all;
  for (const FigureInfo& about : figure_table) {
    if (model.totals.figures[about.figure].exists()) all.emplace_back(about.key);
  }
  return read_outputs(request, model, std::max(points, std::size_t{1}), std::move(all));
}

/// Completes the open object `value`.
void write_curves(Request& request, std::vector<double> x, const Outputs& outputs, Batch& batch) {
  request.attach("x", std::move(x));
  for (std::size_t at = 0; at < flag_table.size(); ++at) request.attach(flag_table[at].key, std::move(batch.flags[at]));
  request.json.object("outputs");
  for (std::size_t at = 0; at < outputs.names.size(); ++at)
    request.attach(outputs.names[at], std::move(batch.outputs[at]));
  request.json.end().end();
}

/// The cost year changes the graph itself, so each year is a plain estimate, in its own dollars.
void sweep_cost_year(Request& request, Json& year, const Json& from, const Json& to) {
  for (const Json* end : {&from, &to}) {
    if (!year_bounds.contains(end->number))
      request.report(Code::bad_number, end->key, {end->shown(), " is not a year, such as 2023."});
  }
  std::vector<double> x = grid(request, from.number, to.number, true);
  replace(year, {.kind = Json::Kind::number, .number = default_cost_year});
  const Model base(request.plant, std::move(request.problems));
  request.problems = base.problems();
  if (!request.problems.empty()) return;
  const Outputs outputs = swept_outputs(request, base, x.size());
  Batch batch;
  batch.outputs.assign(outputs.names.size(), std::vector<double>(x.size(), NAN));
  batch.flags.fill(std::vector<double>(x.size()));
  Problems warnings = base.calculation.warnings;
  std::erase_if(warnings, [](const Problem& warning) {
    return warning.code == Code::unused && warning.path == "basis.escalation";
  });
  for (std::size_t point = 0; point < x.size() && request.problems.empty(); ++point) {
    if (!base.plant.money.index.knows(static_cast<int>(x[point]))) {
      if (batch.rejected++ == 0)
        warnings.push_back({Code::unknown_year, std::string(cost_year_path),
                            CostIndex::unknown_year_message(static_cast<int>(x[point]))});
      continue;
    }
    year.number = x[point];
    const Model model(request.plant);
    request.problems = model.problems();
    for (const Problem& warning : model.calculation.warnings) {
      if (warning.code == Code::not_met) (*batch.flags_of(warning.code))[point] = 1;
    }
    for (std::size_t at = 0; at < outputs.names.size() && request.problems.empty(); ++at) {
      batch.outputs[at][point] = model.graph()[find_output(request, model, outputs.names[at], "outputs")].value;
    }
  }
  request.json.object("value")
      .text("currency", code_of(base.plant.money.results.currency))
      .text("path", cost_year_path)
      .text("label", "Cost year")
      .text("unit", "");
  write_breaches(request.json, base, outputs, batch, x.size(), "points", std::move(warnings));
  write_curves(request, std::move(x), outputs, batch);
}

/// From the leaf's unit to that of `x`: the option `unit`, or else the one in which a bare number would be read.
Conversion to_axis(Request& request, const PlantMoney& money, const Value& value, std::string& unit_text) {
  const ValueReader reader(money, request.problems);
  const Unit usual = money.dated(known_unit(value.unit_literal != nullptr ? value.unit_literal : ""));
  unit_text = value.unit_literal != nullptr ? in_money(value.unit_literal, usual.money) : value.unit_text();
  if (request.options.find("unit") == nullptr)
    return value.unit_literal != nullptr ? money.between(value.unit, usual) : Conversion{};
  unit_text = request.text_option("unit");
  const auto at = [&](const char* number) {
    return reader.read_like(value, {.kind = Json::Kind::string, .text = concat({number, " ", unit_text})}, "unit")
        .value_or(NAN);
  };
  const double zero = at("0");
  const double step = std::isnan(zero) ? NAN : at("1") - zero;
  return {1 / step, -zero / step};
}

/// Reports the guards that no point of the sweep can satisfy, and returns the warnings that hold for every point.
Problems standing_warnings(Request& request, const Model& model, const Program& program) {
  Problems warnings = model.calculation.warnings;
  for (const Guard* guard : program.always_broken) {
    const auto& held = model.calculation.held_back;
    const auto found = std::find_if(held.begin(), held.end(),
                                    [&](const auto& entry) { return &model.calculation.guards[entry.first] == guard; });
    (guard->refuses() ? request.problems : warnings)
        .push_back(found != held.end()
                       ? found->second
                       : Problem{guard->code, std::string(guard->path), model.calculation.breach(*guard) + "."});
  }
  return warnings;
}

/// A requirement that the swept value has no bearing on fails at every point, if at any.
void flag_standing_shortfalls(const Program& program, Batch& batch) {
  const auto is_requirement = [](const Guard* guard) { return guard->code == Code::not_met; };
  if (std::none_of(program.always_broken.begin(), program.always_broken.end(), is_requirement)) return;
  std::vector<double>& unmet = *batch.flags_of(Code::not_met);
  for (std::size_t at = 0; at < unmet.size(); ++at) unmet[at] = std::isnan(batch.outputs.front()[at]) ? 0 : 1;
}

void sweep_leaf(Request& request, std::string_view path, const Json& from, const Json& to) {
  const Model model(request.plant, std::move(request.problems), false);
  request.problems = model.problems();
  const Term* leaf = model.leaf_at(path);
  for (Problem& problem : request.problems) {
    if (leaf != nullptr && problem.path == path && problem.code != Code::conflict) problem.path = from.key;
  }
  if (!request.problems.empty()) return;
  if (leaf == nullptr || leaf->value->field->kind != Field::Kind::quantity) {
    request.report(Code::unknown_key, "path", {quote(path), " is not a quantity, and so cannot be swept."});
    return;
  }
  const Value& value = *leaf->value;
  const ValueReader reader(model.plant.money, request.problems);
  std::string unit;
  const Conversion axis = to_axis(request, model.plant.money, value, unit);
  const auto end = reader.read_like(value, to, "to");
  if (!end) return;
  std::vector<double> x = grid(request, value.number, *end, value.field->bounds.whole);
  const Outputs outputs = swept_outputs(request, model, x.size());
  if (!request.problems.empty()) return;

  const std::array varied{Varied{leaf->node}};
  const Program program = compile(model, varied, outputs.nodes);
  Problems warnings = standing_warnings(request, model, program);
  if (!request.problems.empty()) return;
  if (std::string mixed = reader.mixed_units(value, to); !mixed.empty())
    warnings.push_back({Code::assumed, "to", std::move(mixed)});
  if (!model.uses(leaf->node))
    warnings.push_back({Code::unused, value.path, concat({leaf->label, " has no effect on this plant's costs."})});
  const Draw draw = [&x](int, std::size_t first, Block& block) {
    for (std::size_t at = 0; at < block_size; ++at) block.set_sample(at, x[std::min(first + at, x.size() - 1)]);
  };
  Batch batch =
      run_batch(program, model.calculation.guards, {x.size(), outputs.nodes.size(), true}, draw, request.progress);
  if (batch.cancelled) {
    request.json.null("value");
    return;
  }
  flag_standing_shortfalls(program, batch);
  for (double& point : x) point = axis(point);
  request.json.object("value")
      .text("currency", model.currency())
      .text("path", path)
      .text("label", leaf->label)
      .text("unit", unit);
  write_breaches(request.json, model, outputs, batch, x.size(), "points", std::move(warnings));
  write_curves(request, std::move(x), outputs, batch);
}

}  // namespace

void sweep(Request& request) {
  request.allow_options({"path", "from", "to", "points", "scale", "outputs", "unit"});
  const std::string_view path = request.text_option("path");
  const Json* from = request.options.find("from");
  const Json* to = request.options.find("to");
  if (from == nullptr || to == nullptr)
    request.report(Code::missing, from == nullptr ? "from" : "to", {R"(A sweep needs both "from" and "to".)"});
  if (from == nullptr || to == nullptr || !request.problems.empty()) return;
  // Starting the plant at `from` lets a sweep vary a value that the plant leaves out, or has at a size that is refused.
  for (const Json* end : {from, to}) {
    if (is_formula(*end))
      return request.report(Code::bad_number, end->key, {"A sweep runs between two numbers, not formulas."});
  }
  Json* place = find_place(request, path, "path");
  if (place == nullptr) return;
  if (path == cost_year_path) return sweep_cost_year(request, *place, *from, *to);
  const Json first = end_of_range(*from, path, *place);
  const Json last = end_of_range(*to, path, *place);
  replace(*place, first);
  sweep_leaf(request, path, first, last);
}

}  // namespace aquacost
