#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// The position of the row with this key; -1, and reported, if there is none.
int row_keyed(const Reader& reader, const auto& table, const Json& json, std::string_view path, const char* what) {
  std::vector<std::string_view> keys;
  for (const auto& row : table) {
    if (json.text == row.key) return static_cast<int>(keys.size());
    keys.emplace_back(row.key);
  }
  reader.report(Code::unknown_key, path,
                {json.shown(), " is not ", what, ": use ", join(keys, ", "), ".", suggestion(json.text, keys)});
  return -1;
}

void read_kind(const Reader& reader, const Json& json) {
  const int row = row_keyed(reader, kind_table, json, "kind", "a kind of plant");
  if (row >= 0) reader.plant.kind = static_cast<PlantKind>(row);
}

void read_financing(const Reader& reader, const Json& json) {
  if (!expect_kind(json, Json::Kind::object, "financing", reader.problems)) return;
  const Money money = reader.plant.money.results;
  std::vector<std::string_view> keys;
  for (const Field& field : financing_fields()) {
    const std::string_view key = keys.emplace_back(field.key);
    Value& value = reader.plant.financing.emplace_back(reader.member(field, json, "financing"));
    if (!value.given && field.need == Field::Need::required)
      reader.report(Code::missing, value.path, {field.label, " is needed, such as ", field.typical, "."});
    if (!value.given && key == "start_year" && money.year != unreadable_year) value.number = money.year;
    // 36 months may miss 3 years in its last digit.
    if (field.bounds.whole && std::abs(value.number - std::round(value.number)) < 1e-9)
      value.number = std::round(value.number);
    if (value.unit.is_money() && value.unit.money.year != money.year) {
      value.unit.money.year = money.year;
      value.assumption = "A grant is taken at its face value, whatever year its money is of.";
    }
  }
  reject_unknown_keys(json, keys, "financing", reader.problems);
}

/// Messages call a variable by its label. The rest is for whoever shows the plant, and so is only checked.
void read_form(const Reader& reader, const Json& form) {
  if (!expect_kind(form, Json::Kind::object, "form", reader.problems)) return;
  for (const Json& entry : form.children) {
    const std::string path = member_path("form", entry.key);
    if (!expect_kind(entry, Json::Kind::object, path, reader.problems)) continue;
    static constexpr std::array<std::string_view, 5> keys{"label", "group", "help", "min", "max"};
    reject_unknown_keys(entry, keys, path, reader.problems);
    for (const std::string_view key : keys) {
      const Json* part = entry.find(key);
      // The ends are read only by a search for the cheapest design.
      if (part == nullptr || (part->is(Json::Kind::number) && (key == "min" || key == "max"))) continue;
      expect_kind(*part, Json::Kind::string, member_path(path, key), reader.problems);
    }
    const auto named = reader.plant.names.find(entry.key);
    const Json* label = entry.find("label");
    if (named == reader.plant.names.end())
      reader.plant.warnings.push_back(
          {Code::unused, path, concat({"The form describes ", quote(entry.key), ", but there is no such variable."})});
    else if (label != nullptr && label->is(Json::Kind::string) && !trim(label->text).empty())
      reader.plant.variables[named->second.position].own_label = trim(label->text);
  }
}

}  // namespace

Covers read_covers(const Reader& reader, const Json& covers, std::string_view path) {
  Covers found;
  const std::string list = member_path(path, "covers");
  if (reader.list(&covers, list, limits::markups, "entries") == nullptr) return found;
  for (std::size_t at = 0; at < covers.children.size(); ++at) {
    const int row = row_keyed(reader, scope_table, covers.children[at], element_path(list, at), "a part of a project");
    if (row >= 0) found.add(static_cast<Scope>(row));
  }
  return found;
}

void read_project(const Reader& reader, const Json& document) {
  if (const Json* kind = document.find("kind")) read_kind(reader, *kind);
  if (const Json* financing = document.find("financing")) read_financing(reader, *financing);
  if (const Json* form = document.find("form")) read_form(reader, *form);
}

}  // namespace aquacost
