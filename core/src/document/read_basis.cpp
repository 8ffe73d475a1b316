#include <algorithm>
#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

int year_in(std::string_view text) {
  if (text.size() != 4 || !std::all_of(text.begin(), text.end(), is_digit)) return unreadable_year;
  int year = 0;
  for (const char digit : text) year = year * 10 + (digit - '0');
  return year_bounds.contains(year) ? year : unreadable_year;
}

/// A value from another series, such as ENR's, would scale every cost.
std::string doubt_about_index(int year, double value) {
  const int nearest = std::clamp(year, CostIndex::first_year, CostIndex::last_year);
  const double known = CostIndex().at(nearest);
  // Further from the table, costs have had longer to rise.
  const double highest = year < nearest ? known : 1.3 * known * std::pow(1.05, std::max(0, year - nearest - 1));
  const double lowest = year < nearest - 1 ? 0 : 0.7 * known;
  if (!(value < lowest || value > highest)) return {};
  return concat({"The cost index for ", std::to_string(year), " is given as ", readable(value),
                 ", but the built-in one for ", std::to_string(nearest), " is ", readable(known),
                 ". Check that yours is CEPCI, and not another index such as ENR's."});
}

void read_cost_index(const Json& table, Plant& plant, Problems& problems) {
  if (!expect_kind(table, Json::Kind::object, "basis.cost_index", problems)) return;
  const ValueReader reader(plant.money, problems);
  for (const Json& entry : table.children) {
    const std::string path = member_path("basis.cost_index", entry.key);
    const int year = year_in(entry.key);
    if (year == unreadable_year) {
      problems.push_back({Code::unknown_year, path, concat({quote(entry.key), " is not a year, such as \"2026\"."})});
      continue;
    }
    Value& value = plant.given_index[year] = reader.read(common_fields().cost_index, &entry, path);
    describe_index(value, year);
    value.doubt = doubt_about_index(year, value.number);
    plant.money.index.set(year, value.number);
  }
}

int read_cost_year(const Json* json, const CostIndex& index, Problems& problems) {
  if (json == nullptr) return default_cost_year;
  const int year = year_in(trim(json->is(Json::Kind::string) ? json->text : json->shown()));
  if (index.knows(year)) return year;
  const bool whole = json->is(Json::Kind::number) && json->number == std::floor(json->number);
  problems.push_back({whole || year != unreadable_year ? Code::unknown_year : Code::bad_number, "basis.cost_year",
                      year != unreadable_year
                          ? CostIndex::unknown_year_message(year)
                          : concat({"The cost year is ", json->shown(), "; it must be a year, such as 2023."})});
  return unreadable_year;
}

const Preset* read_preset(const Json* json, Problems& problems) {
  if (json == nullptr) return &presets().front();
  std::vector<std::string_view> ids;
  for (const Preset& preset : presets()) {
    if (preset.id == json->text) return &preset;
    ids.push_back(preset.id);
  }
  problems.push_back(
      {Code::unknown_key, "basis.preset",
       concat({json->shown(), " is not a preset: use ", join(ids, ", "), ".", suggestion(json->text, ids)})});
  return nullptr;
}

void check_keys(const Json& basis, const Plant& plant, Problems& problems) {
  std::vector<std::string_view> keys{"preset",  "cost_year",      "cost_index", "location",
                                     "markups", "estimate_class", "currency"};
  for (const Field& field : budget_fields()) keys.emplace_back(field.key);
  for (const Field& field : itemized_preset().fields) {
    keys.emplace_back(field.key);
    if (basis.find(field.key) == nullptr || find_value(plant.basis, field.key) != nullptr) continue;
    problems.push_back({Code::conflict, member_path("basis", field.key),
                        concat({"The preset ", plant.preset->title, " has no part for ", lower_first(field.label),
                                R"(. Choose the preset "detailed" or "zero_order", or remove it.)"})});
  }
  reject_unknown_keys(basis, keys, "basis", problems);

  constexpr const char* investment = "total_investment_factor";
  constexpr const char* upkeep = "maintenance_labor_chemical_factor";
  static constexpr auto whole_and_part = std::to_array<std::pair<const char*, const char*>>({
      {"capital_recovery_factor", "wacc"},
      {investment, "land_cost_percent_FCI"},
      {investment, "working_capital_percent_FCI"},
      {upkeep, "salaries_percent_FCI"},
      {upkeep, "benefit_percent_of_salary"},
      {upkeep, "maintenance_costs_percent_FCI"},
      {upkeep, "laboratory_fees_percent_FCI"},
      {upkeep, "insurance_and_taxes_percent_FCI"},
  });
  for (const auto& [whole, part] : whole_and_part) {
    if (basis.find(whole) == nullptr || basis.find(part) == nullptr || find_value(plant.basis, part) == nullptr)
      continue;
    problems.push_back(
        {Code::conflict, member_path("basis", whole),
         concat({find_value(plant.basis, whole)->label(), " is worked out from ",
                 lower_first(find_value(plant.basis, part)->label()), ": give one of them, not both."})});
  }
}

}  // namespace

void read_basis(const Reader& reader, const Json* basis) {
  Plant& plant = reader.plant;
  Problems& problems = reader.problems;
  const Json empty{.kind = Json::Kind::object};
  const Json& json = basis != nullptr && expect_kind(*basis, Json::Kind::object, "basis", problems) ? *basis : empty;
  if (const Json* table = json.find("cost_index")) read_cost_index(*table, plant, problems);
  read_money(reader, json);
  const int year = read_cost_year(json.find("cost_year"), plant.money.index, problems);
  if (plant.money.results.year != unreadable_year) plant.money.results.year = static_cast<short>(year);

  const Preset* preset = read_preset(json.find("preset"), problems);
  plant.preset = preset != nullptr ? preset : &itemized_preset();
  plant.basis.reserve(plant.preset->fields.size());
  for (const Field& field : plant.preset->fields) {
    Value& value = plant.basis.emplace_back(reader.member(field, json, "basis"));
    if (preset == nullptr && !value.given) value.number = NAN;
    if (value.given && !value.is_formula && value.assumption.empty() && value.entered_unit.empty() &&
        value.unit.is_money() && value.unit.money.year != plant.money.results.year) {
      value.assumption = concat({value.label(), " has no unit, so it is read in ", value.unit_text(),
                                 " and escalated. For dollars of the cost year, write ",
                                 readable(value.entered_number, in_money(field.unit, {})), "."});
    }
  }
  read_budget(reader, json);
  check_keys(json, plant, problems);
}

}  // namespace aquacost
