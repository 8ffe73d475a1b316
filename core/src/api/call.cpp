#include "aquacost/call.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/analysis.hpp"
#include "api/compare.hpp"
#include "api/editing.hpp"
#include "document/read.hpp"
#include "reports/reports.hpp"
#include "search/optimize.hpp"
#include "text/text.hpp"
#include "units/customary_units.hpp"

namespace aquacost {
namespace {

void estimate_plant(Request& request) {
  const Model model(request.plant, std::move(request.problems));
  request.problems = model.problems();
  if (request.problems.empty()) write_result(request.json, "value", model);
}

void write_review(JsonWriter& json, const Model& model, const ItemChoice* brief) {
  write_result(json.object("value"), "result", model, brief);
  json.problems("problems", model.problems()).end();
}

void review_plant(Request& request) {
  write_review(request.json, Model(request.plant, std::exchange(request.problems, {})), nullptr);
}

[[maybe_unused]] void brief_of_plant(Request& request) {
  const Model model(request.plant, std::exchange(request.problems, {}));
  request.allow_options({"items"});
  ItemChoice chosen(model.items.size());
  const Json* items = request.options.find("items");
  if (items != nullptr && expect_kind(*items, Json::Kind::array, "items", request.problems)) {
    const Bounds positions{.low = 0, .high = static_cast<double>(chosen.size()) - 1, .whole = true};
    for (const Json& position : items->children) {
      if (position.is(Json::Kind::number) && positions.contains(position.number))
        chosen[static_cast<std::size_t>(position.number)] = 1;
      else if (model.has_figures())
        request.report(Code::out_of_bounds, "items", {"The plant has no item at position ", position.shown(), "."});
    }
  }
  write_review(request.json, model, &chosen);
}

void explain_plant(Request& request) {
  const Model model(request.plant, std::exchange(request.problems, {}));
  const Json* partial = request.options.find("partial");
  if (partial == nullptr || partial->number == 0 || !model.has_figures()) request.problems = model.problems();
  request.allow_options({"item", "partial"});
  std::optional<std::size_t> item;
  if (request.options.find("item") != nullptr)
    item = static_cast<std::size_t>(request.whole_option("item", 0, -1, limits::items) + 1) - 1;
  if (request.problems.empty()) write_working(request.json, "value", model, item);
}

[[maybe_unused]] void formulas_of_plant(Request& request) {
  const Model model(request.plant, std::move(request.problems));
  request.problems = model.problems();
  request.allow_options({"items", "values_only"});
  CellChoice choice;
  if (const Json* flag = request.options.find("values_only")) choice.values_only = flag->number != 0;
  if (const Json* items = request.options.find("items")) {
    if (items->children.size() != 2)
      return request.report(Code::bad_number, "items",
                            {"The option \"items\" is a list of two positions: the first, and one past the last."});
    const auto position = [](const Json& json) {
      return static_cast<int>(std::clamp(json.number, 0.0, static_cast<double>(limits::items)));
    };
    choice.first_item = position(items->children.front());
    choice.end_item = position(items->children.back());
  }
  if (request.problems.empty()) write_formulas(request.json, "value", model, choice);
}

void read_text(Request& request) {
  Fault fault;
  const DecimalMark mark = request.text_option("decimal", ".") == "," ? DecimalMark::comma : DecimalMark::point;
  const auto reading = read_quantity(request.text_option("text"), mark, fault);
  if (!reading) return request.report(fault.code, "", {fault.message});
  JsonWriter& json = request.json.object("value").number("number", reading->number).text("unit", reading->unit);
  json.flag("known_unit", parse_unit(reading->unit, fault).has_value()).flag("needs_decimal", reading->needs_mark);
  json.flag("bare_dollar", reading->bare_dollar);
  if (reading->proves == DecimalMark::unknown)
    json.null("proves_decimal");
  else
    json.text("proves_decimal", reading->proves == DecimalMark::comma ? "," : ".");
  json.end();
}

void convert_units(Request& request) {
  Fault fault;
  const std::string_view from_text = request.text_option("from");
  const std::string_view to_text = request.text_option("to");
  if (std::max(from_text.size(), to_text.size()) > limits::quantity_characters)
    return request.report(Code::too_large, "", {"That is too long for a unit."});
  const auto from = parse_unit(from_text, fault);
  const auto to = parse_unit(to_text, fault);
  if (!from || !to) return request.report(fault.code, "", {fault.message});
  if (from->dimension != to->dimension) {
    return request.report(
        Code::wrong_dimension, "",
        {quote(from_text), " is ", kind_of(*from), ", but ", quote(to_text), " is ", kind_of(*to), "."});
  }
  if (from->money != to->money)
    return request.report(
        Code::conflict, "",
        {"The two units are in money of different years or currencies, which only a plant's basis can relate."});
  const Conversion way = conversion(*from, *to);
  request.json.object("value").number("factor", way.factor).number("offset", way.offset).end();
}

void customary_unit(Request& request) {
  const std::string_view unit = request.text_option("unit").substr(0, limits::quantity_characters);
  const std::string_view like = request.text_option("like", unit).substr(0, limits::quantity_characters);
  request.json.text("value",
                    counterpart(unit, like, request.text_option("system") == "us" ? UnitSystem::us : UnitSystem::si));
}

void units_like(Request& request) {
  request.json.array("value");
  for (const std::string& unit : customary_units(request.text_option("unit").substr(0, limits::quantity_characters)))
    request.json.text({}, unit);
  request.json.end();
}

void suggest(Request& request) {
  std::vector<std::string_view> known;
  if (const Json* among = request.options.find("among")) {
    for (const Json& name : among->children) known.emplace_back(name.text);
  }
  request.json.text("value", suggestion(request.text_option("text"), known));
}

struct Operation {
  std::string_view name;
  bool takes_plant;
  void (*run)(Request&);
};

constexpr auto operations = std::to_array<Operation>({
    {"estimate", true, estimate_plant},
    {"review", true, review_plant},
    {"explain", true, explain_plant},
    {"methods", false, [](Request& request) { write_methods(request.json, "value"); }},
    {"schema", false, [](Request& request) { write_schema(request.json, "value"); }},
    {"read_quantity", false, read_text},
    {"convert", false, convert_units},
    {"customary_unit", false, customary_unit},
    {"units_like", false, units_like},
    {"suggestion", false, suggest},
    {"format", true, [](Request& request) { request.json.number("value", format_needed(request.plant)); }},
    {"supplied_inputs", true, supplied_inputs},
    {"equivalent", false, equivalent_value},
#ifndef AQUACOST_WITHOUT_ANALYSIS
    {"formula_names", false, formula_names},
    {"check_name", false, check_name},
    {"compare", true, compare},
    {"brief", true, brief_of_plant},
    {"formulas", true, formulas_of_plant},
    {"sweep", true, sweep},
    {"sensitivity", true, sensitivity},
    {"simulate", true, simulate},
    {"paired", true, paired},
    {"optimize", true, optimize},
#endif
});

}  // namespace

Reply call(std::string_view operation, std::string_view plant_json, std::string_view options_json,
           const Progress& progress) {
  Request request{{}, {}, progress};
  const auto* const found = std::find_if(operations.begin(), operations.end(),
                                         [&](const Operation& known) { return known.name == operation; });
  if (found == operations.end()) {
    request.report(Code::unknown_key, "", {quote(operation), " is not an operation."});
  } else {
    auto plant = found->takes_plant ? parse_json(plant_json, request.problems) : Json{};
    auto options = parse_json(options_json, request.problems);
    if (plant && options && expect_kind(*options, Json::Kind::object, "options", request.problems)) {
      request.plant = std::move(*plant);
      request.options = std::move(*options);
      request.json.object();
      found->run(request);
    }
  }
  if (request.problems.empty()) return {request.json.end().take(), std::move(request.arrays)};
  return {JsonWriter().object().problems("problems", request.problems).end().take(), {}};
}

}  // namespace aquacost
