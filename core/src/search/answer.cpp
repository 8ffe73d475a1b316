#include "search/answer.hpp"

#include <set>

#include "search/binding.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// Something that holds a design back.
struct Hold {
  const char* kind;
  std::string path;
  /// As `binding` has it.
  std::string name;
  std::string message;
};

/// With the name of the item that the path lies in.
std::string placed(const Plant& plant, std::string_view path, std::string_view text) {
  const int item = item_in(path);
  if (item < 0 || text.find(plant.equipment[item].name) != std::string_view::npos) return std::string(text);
  return concat({plant.equipment[item].name, ": ", text});
}

const Requirement* requirement_at(const Plant& plant, std::string_view path) {
  for (const Requirement& requirement : plant.requirements) {
    if (requirement.path == path) return &requirement;
  }
  return nullptr;
}

Hold hold_of(const Model& model, const Guard& guard) {
  if (const Requirement* it = requirement_at(model.plant, guard.path))
    return {"requirement", it->path, it->name, concat({it->name, " would not be met by a cheaper design."})};
  const std::string name = placed(model.plant, guard.path, model.calculation.breach(guard));
  return {"guard", std::string(guard.path), name, concat({"This rules out a cheaper design. ", name, "."})};
}

Hold hold_of(const Model& model, const Problem& failure) {
  if (const Requirement* it = requirement_at(model.plant, failure.path))
    return {"requirement", it->path, it->name, failure.message};
  const std::string message = placed(model.plant, failure.path, failure.message);
  return {"guard", failure.path, message, message};
}

Hold hold_of(const Model& model, const Value& value, const Axis& axis, double number) {
  const char* end = number == axis.min ? "minimum" : "maximum";
  return {"bound", value.path, concat({value.path, " at its ", end}),
          placed(model.plant, value.path,
                 concat({value.label(), " is at the ", end, " of its range, ",
                         value.in_entered_unit(axis.to_leaf(number)), "."}))};
}

/// Each fitted range that a plant is outside, and on which side.
using Extrapolation = std::tuple<std::string_view, std::string_view, bool>;

std::optional<Extrapolation> extrapolation_at(const Model& model, const Guard& guard) {
  const double x = model.graph()[guard.node].value;
  if (guard.code != Code::outside_range || !std::isfinite(x) || guard.bounds.contains(x)) return {};
  return Extrapolation{guard.path, guard.label, x > guard.bounds.high};
}

void warn_of_new_extrapolations(const Model& start, const Model& answer, Problems& warnings) {
  std::set<Extrapolation> known;
  for (const Guard& guard : start.calculation.guards) {
    if (const auto one = extrapolation_at(start, guard)) known.insert(*one);
  }
  for (const Guard& guard : answer.calculation.guards) {
    const auto one = extrapolation_at(answer, guard);
    if (!one || !known.insert(*one).second) continue;
    warnings.push_back({Code::outside_range, std::string(guard.path),
                        concat({placed(answer.plant, guard.path, answer.calculation.breach(guard)),
                                ". So this design rests on an extrapolation that the starting plant did not, and its "
                                "saving may not be real."})});
  }
}

}  // namespace

Problems Answer::failures() const {
  Problems all = model.problems();
  for (const Problem& warning : model.calculation.warnings) {
    if (rules_out(warning.code)) all.push_back(warning);
  }
  return all;
}

void write_binding(JsonWriter& json, const Choices& choices, Judge& judge, const Answer& answer) {
  std::vector<Hold> holds;
  const auto add = [&holds](Hold hold) {
    const auto is_same = [&](const Hold& other) { return other.path == hold.path && other.name == hold.name; };
    if (std::none_of(holds.begin(), holds.end(), is_same)) holds.push_back(std::move(hold));
  };
  const Model& searched = choices.model();
  for (const Problem& failure : answer.failures()) add(hold_of(answer.model, failure));
  const bool is_feasible = holds.empty();
  if (is_feasible) {
    for (const int guard : binding_guards(judge, answer.found))
      add(hold_of(searched, searched.calculation.guards[guard]));
  }
  const std::size_t before_ends = holds.size();
  for (const std::size_t k : binding_ends(judge, answer.found))
    add(hold_of(searched, *choices.all()[k].value, choices.axes()[k], answer.found.design[k]));

  // The ends that keep a miss from coming nearer are worth knowing, but are not what it fails.
  json.array("binding");
  for (std::size_t at = 0; at < (is_feasible ? holds.size() : before_ends); ++at) json.text({}, holds[at].name);
  json.end().array("held_by");
  for (const Hold& hold : holds)
    json.object().text("kind", hold.kind).text("path", hold.path).text("message", hold.message).end();
  json.end();
}

Problems new_warnings(const Model& start, const Model& answer) {
  std::multiset<std::pair<Code, std::string_view>> known;
  for (const Problem& warning : start.calculation.warnings) known.emplace(warning.code, warning.path);
  Problems warnings;
  for (const Problem& warning : answer.calculation.warnings) {
    const auto same = known.find({warning.code, warning.path});
    if (same != known.end() && !rules_out(warning.code))
      known.erase(same);
    else if (warning.code != Code::outside_range)
      warnings.push_back(warning);
  }
  warn_of_new_extrapolations(start, answer, warnings);
  return warnings;
}

}  // namespace aquacost
