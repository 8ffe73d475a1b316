#include <algorithm>
#include <array>

#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool has_any(const Json* object, std::initializer_list<std::string_view> keys) {
  return object != nullptr &&
         std::any_of(keys.begin(), keys.end(), [object](std::string_view key) { return object->find(key) != nullptr; });
}

/// A year that format 1 had no index for, unless the plant gives one.
bool is_later_year(std::string_view text, const Json* index) {
  const std::string_view year = text.substr(0, 4);
  return year.size() == 4 && is_digit(year[0]) && year > std::string_view("2023") &&
         (index == nullptr || index->find(year) == nullptr);
}

bool has_later_quantity(const Json& json, const Json* index) {
  if (json.key == "name" || json.key == "description" || json.key == "source") return false;
  const std::size_t dated = json.text.find("USD_");
  return is_formula(json) ||
         (dated != std::string::npos && is_later_year(std::string_view(json.text).substr(dated + 4), index)) ||
         std::any_of(json.children.begin(), json.children.end(),
                     [index](const Json& child) { return has_later_quantity(child, index); });
}

bool is_later_item(const Json& item) {
  if (has_any(&item, {"id", "from", "recovery", "removal", "solids", "lifetime", "run_time"})) return true;
  const Json* id = item.find("method");
  const Method* method = id != nullptr ? find_method(id->text) : nullptr;
  if (method == nullptr) return false;
  const Json* inputs = item.find("inputs");
  const Json* count = item.find("count");
  if (method->format > 1 || (count != nullptr && count->shown() == "0")) return true;
  if (method->is_quote) return has_any(inputs, {"base_cost"}) || !has_any(inputs, {"reference_cost"});
  return (method->id == "clarifier.circular" && has_any(inputs, {"diameter"})) ||
         (method->id == "mixer.caoh2" && has_any(inputs, {"flow_in"}));
}

bool is_third_item(const Json& item) {
  const Json* id = item.find("method");
  const Method* method = id != nullptr ? find_method(id->text) : nullptr;
  return has_any(&item, {"covers"}) || (method != nullptr && method->format == 3);
}

bool is_third_markup(const Json& entry) { return !entry.is(Json::Kind::object) || has_any(&entry, {"covers"}); }

bool any_entry(const Json* list, bool (*test)(const Json&)) {
  return list != nullptr && std::any_of(list->children.begin(), list->children.end(), test);
}

bool is_third_basis(const Json* basis) {
  if (basis == nullptr) return false;
  const Json* preset = basis->find("preset");
  return (preset != nullptr && preset->text == municipal_name) || any_entry(basis->find("markups"), is_third_markup);
}

}  // namespace

int format_needed(const Json& document) {
  if (has_any(&document, {"requirements", "kind", "financing", "form"}) || is_third_basis(document.find("basis")) ||
      any_entry(document.find("equipment"), is_third_item))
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
      has_later_quantity(document, index) ||
      any_entry(equipment, is_later_item);
  return later ? 2 : 1;
}

}  // namespace aquacost
