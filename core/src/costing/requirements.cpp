#include "costing/requirements.hpp"

#include "formulas/arithmetic.hpp"
#include "formulas/names.hpp"
#include "text/text.hpp"
#include "units/customary_units.hpp"

namespace aquacost {
namespace {

/// A value that is worked out to be at its limit may miss it in its last digits.
constexpr double limit_slack = 1e-12;

StreamId first_stream_in(const Plant& plant, const Value& value) {
  if (!value.is_formula) return no_stream;
  for (const std::string_view name : words_in(value.text).names) {
    const std::size_t dot = name.rfind('.');
    if (dot == std::string_view::npos ||
        (name.substr(dot + 1) != "flow" && plant.solute_named(name.substr(dot + 1)) < 0))
      continue;
    Fault ignored;
    return plant.stream_named(name.substr(0, dot), ignored);
  }
  return no_stream;
}

class RequirementCheck {
 public:
  RequirementCheck(const Requirement& requirement, std::size_t position, Calculation& calculation)
      : it_(requirement), position_(position), calculation_(calculation), graph_(calculation.sheet.graph) {}

  Compliance run() {
    const std::size_t before = calculation_.problems.size();
    const Expr value = enter(it_.value);
    const Expr min = enter(it_.min);
    const Expr max = enter(it_.max);
    if (!value.exists()) return {&it_};
    check_dimension(value, it_.min, min);
    check_dimension(value, it_.max, max);
    limit_ = max.exists() ? max : min;
    if (!limit_.exists() || min.exists() != it_.min.given || max.exists() != it_.max.given ||
        calculation_.problems.size() > before)
      return {&it_};

    Compliance found{&it_, step("", "R_", "", value), min.exists() ? rebased(min, limit_.unit) : min, max};
    if (min.exists() && max.exists() &&
        calculation_.refuse_outside(max - found.min, not_negative, Code::out_of_bounds, it_.min.path,
                                    "The minimum is above the maximum"))
      return {&it_};
    const Expr above = min.exists() ? found.value - found.min : Expr{};
    const Expr below = max.exists() ? max - found.value : Expr{};
    Expr margin = above.exists() && below.exists() ? aquacost::min(above, below) : above + below;
    margin.unit = limit_.unit;
    found.margin = step("_margin", "margin_", ", margin", margin);
    guard(found);
    return found;
  }

 private:
  /// Does not exist if it is absent or has a problem.
  Expr enter(const Value& value) {
    if (!value.given) return {};
    const Expr term = calculation_.enter(value);
    return term.exists() && std::isnan(term.value()) && (calculation_.enforce || !value.is_formula) ? Expr{} : term;
  }

  void check_dimension(const Expr& value, const Value& given, const Expr& limit) {
    if (!limit.exists() || limit.unit.dimension == value.unit.dimension) return;
    const std::string unit = calculation_.unit_of(value.node);
    calculation_.report(Code::wrong_dimension, given.path,
                        {"The limit is ", kind_of(limit.unit), ", but ", it_.name, " is ", kind_of(value.unit),
                         unit.empty() ? "" : ". Give it with a unit such as ", printed_unit(unit), "."});
  }

  Expr step(const char* key, const char* symbol, const char* label, const Expr& x) {
    const std::string number = std::to_string(position_ + 1);
    return named({.key = graph_.keep(concat({"requirement_", number, key})),
                  .symbol = graph_.keep(concat({symbol, number})),
                  .unit = graph_.term_of(limit_.node).unit,
                  .label = graph_.keep(concat({it_.name, label})),
                  .role = Term::Role::cost},
                 rebased(x, limit_.unit));
  }

  void guard(Compliance& found) {
    found.guard = calculation_.guards.size();
    calculation_.warn_outside({.node = found.margin.node,
                               .bounds = {.low = -limit_slack * std::abs(limit_.value())},
                               .code = Code::not_met,
                               .path = it_.path,
                               .label = graph_.keep(concat({it_.name, " is not met"})),
                               .label_is_message = true},
                              [&] { return shortfall(found); },
                              {{"requirement", static_cast<double>(position_)}, {"topic", it_.name}});
  }

  [[nodiscard]] std::string shortfall(const Compliance& found) const {
    const double value = found.value.value();
    const bool is_high = found.max.exists() && value > found.max.value();
    const double limit = (is_high ? found.max : found.min).value();
    const std::string unit = calculation_.unit_of(found.value.node);
    return concat({it_.name, " is ",
                   rounded(value) == rounded(limit) ? with_unit(readable(value, 9), unit) : rounded(value, unit),
                   ", but must be at ", is_high ? "most " : "least ", with_unit(readable(limit), unit), "."});
  }

  const Requirement& it_;
  std::size_t position_;
  Calculation& calculation_;
  Graph& graph_;
  /// The one whose unit the figures are in.
  Expr limit_;
};

}  // namespace

std::vector<Compliance> check_requirements(const Plant& plant, Calculation& calculation) {
  std::vector<Compliance> all;
  for (const Requirement& requirement : plant.requirements) {
    all.push_back(RequirementCheck(requirement, all.size(), calculation).run());
    all.back().stream = first_stream_in(plant, requirement.value);
  }
  return all;
}

}  // namespace aquacost
