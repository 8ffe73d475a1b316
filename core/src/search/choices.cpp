#include "search/choices.hpp"

#include "analysis/paths.hpp"
#include "search/finish.hpp"
#include "search/writing.hpp"
#include "text/text.hpp"
#include "values/value_reader.hpp"

namespace aquacost {
namespace {

/// Marks the nodes that a count is worked out from, unless a ceil( ) of the user's stands between.
std::vector<char> feeding_counts(const Model& model) {
  const Graph& graph = model.graph();
  std::vector<char> marked(static_cast<std::size_t>(graph.size()));
  for (const Guard& guard : model.calculation.guards) {
    // A formula that must come to a whole number is guarded by ceil(x) − x.
    const Node& node = graph[guard.node];
    if (guard.refuses() && node.op == Op::subtract && graph[node.a].op == Op::ceil && graph[node.a].a == node.b)
      marked[node.b] = 1;
  }
  for (NodeId id = graph.size() - 1; id >= 0; --id) {
    if (marked[id] == 0 || graph[id].op == Op::ceil) continue;
    for (const NodeId operand : {graph[id].a, graph[id].b}) {
      if (operand != no_node) marked[operand] = 1;
    }
  }
  return marked;
}

bool is_within(std::string_view path, std::string_view outer) {
  return consume(path, outer) && (path.empty() || path.front() == '.');
}

}  // namespace

Choices::Choices(Request& request) : request_(request) {
  const Json* list = request.options.find("vary");
  if (list == nullptr || (list->is(Json::Kind::array) && list->children.empty())) {
    request.report(Code::missing, "vary", {"Name at least one value to vary, with its path, min and max."});
  } else if (list->is(Json::Kind::array) && list->children.size() > most_axes) {
    request.report(Code::too_large, "vary", {"A search may vary ", readable(most_axes, "values.")});
  } else if (expect_kind(*list, Json::Kind::array, "vary", request.problems)) {
    for (std::size_t at = 0; at < list->children.size(); ++at) read_entry(list->children[at], element_path("vary", at));
  }
  model_ = std::make_unique<Model>(request.plant, Problems{}, false);
  take_plants_problems();
  const std::vector<char> counted = feeding_counts(*model_);
  for (Choice& choice : choices_) find_axis(choice, counted);
}

void Choices::read_entry(const Json& entry, const std::string& option) {
  if (!expect_kind(entry, Json::Kind::object, option, request_.problems)) return;
  static constexpr std::array<std::string_view, 3> keys{"path", "min", "max"};
  reject_unknown_keys(entry, keys, option, request_.problems);
  const std::size_t before = request_.problems.size();
  for (const std::string_view key : keys) {
    const Json* part = entry.find(key);
    const std::string at = member_path(option, key);
    if (part == nullptr)
      request_.report(Code::missing, at, {"A value to vary needs its ", key, "."});
    else if (key == "path")
      expect_kind(*part, Json::Kind::string, at, request_.problems);
    else if (is_formula(*part) || !(part->is(Json::Kind::string) || part->is(Json::Kind::number)))
      request_.report(Code::bad_number, at,
                      {"The end of a range is a number, with its unit; this is ", part->shown(), "."});
  }
  const Json* path = entry.find("path");
  if (path == nullptr || !path->is(Json::Kind::string)) return;
  const std::string at = member_path(option, "path");
  if (std::any_of(choices_.begin(), choices_.end(), [&](const Choice& other) { return other.path == path->text; }))
    return request_.report(Code::conflict, at, {quote(path->text), " is varied twice."});
  // Looking for a place makes it, which is undone if nothing is to be put there.
  Json untouched = request_.plant;
  Json* place = find_place(request_, path->text, at);
  if (place == nullptr || request_.problems.size() > before) {
    request_.plant = std::move(untouched);
    return;
  }
  Choice& choice = choices_.emplace_back(Choice{option, path->text});
  choice.min = end_of_range(*entry.find("min"), choice.path, *place);
  choice.max = end_of_range(*entry.find("max"), choice.path, *place);
  choice.replaces_formula = is_formula(*place);
  choice.is_new = choice.replaces_formula || (place->is(Json::Kind::object) && place->children.empty());
  // A range may start at a bare 0, which says nothing of the unit.
  const bool starts_bare = choice.min.is(Json::Kind::number) ? choice.min.number == 0 : trim(choice.min.text) == "0";
  if (starts_bare) choice.stand_in = "max";
  if (choice.is_new) replace(*place, starts_bare ? choice.max : choice.min);
}

/// What is wrong with a value that the search itself put in is wrong with its option.
void Choices::take_plants_problems() {
  for (Problem problem : model_->problems()) {
    const auto is_cause = [&](const Choice& choice) { return choice.is_new && is_within(choice.path, problem.path); };
    const auto cause = std::find_if(choices_.begin(), choices_.end(), is_cause);
    if (cause != choices_.end() && problem.code == Code::unknown_key) {
      problem.path = member_path(cause->option, "path");
      choices_.erase(cause);
    } else if (cause != choices_.end() && problem.path == cause->path) {
      problem.path = member_path(cause->option, problem.code == Code::conflict ? "path" : cause->stand_in);
    }
    request_.problems.push_back(std::move(problem));
  }
}

void Choices::find_axis(Choice& choice, const std::vector<char>& counted) {
  const Term* leaf = model_->leaf_at(choice.path);
  if (leaf == nullptr || leaf->value->field->kind != Field::Kind::quantity) {
    // A problem of the plant's may be all that hides it.
    const auto hides_it = [&](const Problem& problem) {
      const int item = item_in(problem.path);
      return is_within(problem.path, choice.path) ||
             (item >= 0 && choice.path.starts_with(element_path("equipment", static_cast<std::size_t>(item))));
    };
    if (model_->has_figures() && std::none_of(model_->problems().begin(), model_->problems().end(), hides_it))
      request_.report(
          Code::unknown_key, member_path(choice.option, "path"),
          {quote(choice.path), " is not a quantity that this plant's costs rest on, and so cannot be varied."});
    return;
  }
  const Value& value = *(choice.value = leaf->value);
  const ValueReader reader(model_->plant.money, request_.problems);
  const auto read = [&](const Json& end, std::string_view key) {
    const std::string at = member_path(choice.option, key);
    // The end that stands in the plant has been read there.
    if (choice.is_new && key == choice.stand_in) return value.number;
    const double number = reader.read_like(value, end, at).value_or(NAN);
    if (std::string mixed = reader.mixed_units(value, end); !mixed.empty() && number != 0)
      warnings_.push_back({Code::assumed, at, std::move(mixed)});
    return number;
  };
  const double low = read(choice.min, "min");
  const double high = read(choice.max, "max");
  check_range(choice, low, high);

  // The way there and back leaves noise in the last digits.
  const auto as_written = [&](double x) {
    return to_digits((x - value.from_entered.offset) / value.from_entered.factor, 14);
  };
  Axis axis{.min = as_written(low), .max = as_written(high), .leaf = leaf->node, .to_leaf = value.from_entered};
  axis.whole = value.field->bounds.whole || counted[leaf->node] != 0;
  if (axis.whole) {
    axis.min = std::ceil(axis.min);
    axis.max = std::floor(axis.max);
    if (low < high && axis.min > axis.max)
      request_.report(Code::out_of_bounds, member_path(choice.option, "max"),
                      {value.label(), " moves in whole steps, and there is none from ", choice.min.shown(), " to ",
                       choice.max.shown(), "."});
  }
  axis.start = axis.nearest(value.entered_number);
  axes_.push_back(axis);
  if (choice.replaces_formula)
    warnings_.push_back({Code::assumed, choice.path, concat({value.label(), " was a formula, and is now a number."})});
  if (!model_->uses(leaf->node))
    warnings_.push_back({Code::unused, choice.path, concat({value.label(), " has no effect on this plant's costs."})});
}

void Choices::check_range(const Choice& choice, double low, double high) {
  const Value& value = *choice.value;
  const Bounds& bounds = value.field->bounds;
  for (const auto& [end, key] : {std::pair{low, "min"}, std::pair{high, "max"}}) {
    if (end < bounds.low || end > bounds.high)
      request_.report(Code::out_of_bounds, member_path(choice.option, key),
                      {"The range reaches ", readable(end, value.unit_text()), ", but ", lower_first(value.label()),
                       " must be ", bounds.described(value.unit_text()), "."});
  }
  if (low >= high)
    request_.report(Code::out_of_bounds, member_path(choice.option, "min"),
                    {"The minimum, ", choice.min.shown(), ", must be below the maximum, ", choice.max.shown(), "."});
  else if (std::isinf(4 * (high - low)))
    request_.report(Code::too_large, member_path(choice.option, "max"), {"The range is too wide to search."});
}

Json Choices::plant_with(const Design& design, Problems& warnings) const {
  Json plant = request_.plant;
  for (std::size_t k = 0; k < choices_.size(); ++k)
    write_number(*place_at(plant, choices_[k].path), *choices_[k].value, design[k], warnings);
  return plant;
}

}  // namespace aquacost
