#include "analysis/paths.hpp"

#include <algorithm>

#include "document/read.hpp"
#include "text/text.hpp"
#include "units/quantity.hpp"

namespace aquacost {

Json* place_at(Json& document, std::string_view path) {
  Json* place = &document;
  for (std::size_t depth = 0; !path.empty(); ++depth) {
    // A solute's name may have a dot in it.
    const std::string_view key = place->find(path) != nullptr ? path : path.substr(0, path.find_first_of(".["));
    if (key.empty() || !place->is(Json::Kind::object) || depth > limits::json_depth) return nullptr;
    path.remove_prefix(key.size());
    if (path.starts_with('[') && place->find(key) == nullptr) return nullptr;
    place = &place->member(key);
    while (consume(path, "[")) {
      std::size_t index = 0;
      if (path.starts_with(']')) return nullptr;
      for (; !path.empty() && is_digit(path.front()) && index <= limits::items; path.remove_prefix(1))
        index = index * 10 + static_cast<std::size_t>(path.front() - '0');
      if (!consume(path, "]") || !place->is(Json::Kind::array) || index >= place->children.size()) return nullptr;
      place = &place->children[index];
    }
    consume(path, ".");
  }
  return place;
}

Json* find_place(Request& request, std::string_view path, std::string_view option) {
  spell_out_markups(request.plant, path);
  std::vector<std::string_view> variables;
  if (const Json* all = request.plant.find("variables")) {
    for (const Json& variable : all->children) variables.emplace_back(variable.key);
  }
  std::string_view name = path;
  const bool in_variables = consume(name, "variables.");
  const bool is_variable = std::find(variables.begin(), variables.end(), name) != variables.end();
  if (is_variable && !in_variables && request.plant.find(path) == nullptr) {
    request.report(Code::unknown_key, option, {"For that variable, give the path variables.", path, "."});
    return nullptr;
  }
  Json* place = path.empty() || (in_variables && !is_variable) ? nullptr : place_at(request.plant, path);
  if (place == nullptr) {
    request.report(
        Code::unknown_key, option,
        {quote(path), " is not a path in this plant, such as equipment[0].inputs.flow_in or variables.capacity.",
         in_variables ? suggestion(name, variables) : ""});
  }
  return place;
}

void replace(Json& place, const Json& value) {
  place = {value.kind, value.number, std::move(place.key), value.text, {}};
}

Json end_of_range(const Json& end, std::string_view path, const Json& place) {
  if (!path.starts_with("variables.")) return end;
  const Json* stated = place.find("value");
  Fault fault;
  const auto own = read_quantity((stated != nullptr ? *stated : place).text, DecimalMark::point, fault);
  const auto unit = own ? parse_unit(own->unit, fault) : std::nullopt;
  const std::string text = end.is(Json::Kind::number) ? end.shown() : end.text;
  const auto given = read_quantity(text, DecimalMark::point, fault);
  if (!own || !unit || unit->is_number() || !given || !given->unit.empty()) return end;
  return {.kind = Json::Kind::string, .key = end.key, .text = concat({text, " ", own->unit})};
}

}  // namespace aquacost
