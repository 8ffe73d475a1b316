#include <algorithm>
#include <array>
#include <functional>

#include "document/read.hpp"
#include "formulas/names.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool has_any(const Json* object, std::initializer_list<std::string_view> keys) {
  return object != nullptr &&
         std::any_of(keys.begin(), keys.end(), [object](std::string_view key) { return object->find(key) != nullptr; });
}

bool is_own_text(const Json& json) { return json.key == "name" || json.key == "description" || json.key == "source"; }

/// A year that format 1 had no index for, unless the plant gives one.
bool is_later_year(std::string_view text, const Json* index) {
  const std::string_view year = text.substr(0, 4);
  return year.size() == 4 && is_digit(year[0]) && year > std::string_view("2023") &&
         (index == nullptr || index->find(year) == nullptr);
}

bool has_later_quantity(const Json& json, const Json* index) {
  if (is_own_text(json)) return false;
  const std::size_t dated = json.text.find("USD_");
  return is_formula(json) ||
         (dated != std::string::npos && is_later_year(std::string_view(json.text).substr(dated + 4), index)) ||
         std::any_of(json.children.begin(), json.children.end(),
                     [index](const Json& child) { return has_later_quantity(child, index); });
}

/// That of its method, and of the inputs and parameters that it gives.
int format_of_method(const Json& item) {
  const Json* id = item.find("method");
  const Method* method = id != nullptr ? find_method(id->text) : nullptr;
  if (method == nullptr) return 1;
  const Json* inputs = item.find("inputs");
  int format = method->format;
  for (const Field& field : method->fields) {
    if (field.format > format && has_any(field.is_parameter ? item.find("parameters") : inputs, {field.key}))
      format = field.format;
  }
  const bool is_later_quote =
      method->is_quote && (has_any(inputs, {"base_cost"}) || !has_any(inputs, {"reference_cost"}));
  return std::max(format, is_later_quote ? 2 : 1);
}

bool is_later_item(const Json& item) {
  const Json* count = item.find("count");
  return has_any(&item, {"id", "from", "recovery", "removal", "solids", "lifetime", "run_time"}) ||
         (count != nullptr && count->shown() == "0") || format_of_method(item) > 1;
}

bool is_third_item(const Json& item) {
  return has_any(&item, {"covers", "destroys", "adds", "peak_factor"}) || format_of_method(item) == 3;
}

bool has_entry(const Json* list, const std::function<bool(const Json&)>& test) {
  return list != nullptr && std::any_of(list->children.begin(), list->children.end(), test);
}

/// `flow_in`, `needed` or an item's intermediate.
bool is_third_name(std::string_view name, const Json& document) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos)
    return (name == "flow_in" || name == "needed") && !has_any(document.find("variables"), {name});
  const std::string_view part = name.substr(dot + 1);
  return part != "flow" &&
         !has_entry(document.find("feeds"), [part](const Json& feed) { return has_any(feed.find("solutes"), {part}); });
}

bool has_third_name(const Json& json, const Json& document) {
  if (is_own_text(json)) return false;
  if (!is_formula(json)) return has_entry(&json, [&](const Json& child) { return has_third_name(child, document); });
  const auto names = words_in(json.text).names;
  return std::any_of(names.begin(), names.end(), [&](std::string_view name) { return is_third_name(name, document); });
}

bool is_third_markup(const Json& entry) { return !entry.is(Json::Kind::object) || has_any(&entry, {"covers"}); }

bool is_third_basis(const Json* basis) {
  if (basis == nullptr) return false;
  const Json* preset = basis->find("preset");
  return (preset != nullptr && preset->text == municipal_name) || has_entry(basis->find("markups"), is_third_markup);
}

}  // namespace

int format_needed(const Json& document) {
  if (has_any(&document, {"requirements", "kind", "financing", "form"}) || is_third_basis(document.find("basis")) ||
      has_entry(document.find("equipment"), is_third_item) || has_third_name(document, document))
    return 3;
  const Json* basis = document.find("basis");
  const Json* index = basis != nullptr ? basis->find("cost_index") : nullptr;
  const Json* year = basis != nullptr ? basis->find("cost_year") : nullptr;
  const Json* equipment = document.find("equipment");
  const bool later =
      has_any(&document, {"variables", "feeds"}) ||
      has_any(basis, {"TPEC", "escalation", "location", "location_factor", "curve_error", "markups", "estimate_class",
                      "currency", "exchange_rate", "water_price"}) ||
      (year != nullptr &&
       is_later_year(year->is(Json::Kind::string) ? std::string(trim(year->text)) : year->shown(), index)) ||
      has_later_quantity(document, index) || has_entry(equipment, is_later_item);
  return later ? 2 : 1;
}

}  // namespace aquacost
