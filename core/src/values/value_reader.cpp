#include "values/value_reader.hpp"

#include <algorithm>
#include <array>

#include "text/text.hpp"
#include "units/customary_units.hpp"
#include "values/fit.hpp"

namespace aquacost {
namespace {

std::string doubt_about_money(const Value& value, const Reading& reading, const Unit& entered, std::string_view text) {
  // A price per unit may well have three decimals, but a sum of money has not.
  if (reading.needs_mark && text.find('.') != std::string_view::npos &&
      entered.dimension == known_unit("USD").dimension) {
    return concat({quote(text), " is read as ", value.as_entered(), ". If the point groups thousands, write ",
                   exact(std::round(reading.number * 1000)), "."});
  }
  if (entered.dimension != value.unit.dimension)
    return concat({quote(text), " names no period, and is taken as a cost for each year. If it is one, add /yr."});
  return {};
}

}  // namespace

bool is_formula(const Json& json) { return json.is(Json::Kind::string) && trim(json.text).starts_with('='); }

std::nullopt_t ValueReader::report(Code code, const std::string& path, std::string message) const {
  problems_.push_back({code, path, std::move(message)});
  return std::nullopt;
}

Value ValueReader::read(const Field& field, const Json* json, std::string path, int item) const {
  Value value{.field = &field,
              .path = std::move(path),
              .item = item,
              .given = json != nullptr,
              .unit = money_.dated(known_unit(field.unit)),
              .unit_literal = field.unit};
  if (json == nullptr) {
    value.number = field.fallback;
    return value;
  }
  if (field.kind != Field::Kind::quantity) {
    read_choice(value, *json);
    return value;
  }
  if (is_formula(*json)) {
    value.is_formula = true;
    value.text = json->text;
    return value;
  }
  const bool uncertain = json->is(Json::Kind::object);
  const Json* plain = uncertain ? json->find("value") : json;
  const std::string plain_path = uncertain ? member_path(value.path, "value") : value.path;
  if (plain == nullptr) {
    report(Code::missing, plain_path, "An uncertain quantity needs a value, which a plain estimate uses.");
  } else if (auto read = read_plain(field, *plain, plain_path)) {
    read->path = std::move(value.path);
    read->item = item;
    value = std::move(*read);
  }
  if (!uncertain) return value;
  value.spread = read_spread(value, *json);
  for (const char* key : {"min", "max", "sd"}) {
    const Json* part = json->find(key);
    if (part != nullptr && value.assumption.empty()) value.assumption = mixed_units(value, *part);
  }
  return value;
}

std::optional<Value> ValueReader::read_plain(const Field& field, const Json& json, const std::string& path) const {
  Value value{.field = &field,
              .path = path,
              .given = true,
              .unit = money_.dated(known_unit(field.unit)),
              .unit_literal = field.unit,
              .entered_number = json.number};
  if (is_formula(json))
    return report(Code::bad_formula, path,
                  "A range takes numbers, not formulas. Give the range to a variable that the formula uses.");
  if (json.is(Json::Kind::string)) {
    if (!read_text(value, json)) return {};
  } else if (!json.is(Json::Kind::number)) {
    return report(Code::bad_number, path,
                  concat({field.label, " is ", json.shown(),
                          "; it must be a finite number, or text with a number and its unit."}));
  }
  value.number = value.from_entered(value.entered_number);
  if (!std::isfinite(value.number))
    return report(Code::bad_number, path, concat({json.shown(), " is too large a number."}));
  if (value.entered_unit.empty() && value.unit.is_money() && money_.results.currency != Currency::usd) {
    value.assumption = concat(
        {value.label(), " has no unit, so it is read in ", value.unit_text(), ". For the plant's currency, write ",
         readable(value.entered_number, in_money(field.unit, {0, money_.results.currency})), "."});
  }
  return value;
}

bool ValueReader::read_text(Value& value, const Json& json) const {
  const Field& field = *value.field;
  Fault fault;
  const auto refuse = [&] {
    problems_.push_back({fault.code, value.path, std::move(fault.message), std::move(fault.facts)});
    return false;
  };
  const auto reading = read_quantity(json.text, DecimalMark::point, fault);
  if (!reading && fault.code == Code::bad_number && json.text.find_first_of("0123456789") != 0 &&
      !trim(json.text).empty())
    fault.message += " A formula starts with =.";
  if (!reading) return refuse();
  value.entered_number = reading->number;
  value.entered_unit = reading->unit;
  if (value.entered_unit.empty()) return true;
  const auto unit = money_.unit_of(*reading, fault);
  if (field.any_unit) {
    value.foreign_unit = !unit && field.takes_foreign_units && !parse_unit(reading->unit, fault);
    if (!unit && !value.foreign_unit) return refuse();
    value.unit = unit.value_or(Unit{});
    value.unit_literal = nullptr;
  } else {
    const auto fit = unit ? fit_to(field, *unit, json.shown(), fault) : std::nullopt;
    if (!fit) return refuse();
    value.unit = fit->unit;
    value.unit_literal = fit->literal;
    value.from_entered = conversion(fit->entered, fit->unit);
  }
  if (unit && unit->is_money()) value.doubt = doubt_about_money(value, *reading, *unit, json.text);
  return true;
}

std::optional<double> ValueReader::read_like(const Value& value, const Json& json, const std::string& path,
                                             bool is_difference) const {
  const auto other = read_plain(*value.field, json, path);
  if (!other || std::isnan(value.number)) return {};
  if (other->unit.dimension != value.unit.dimension) {
    return report(
        Code::wrong_dimension, path,
        concat({json.shown(), " is ", kind_of(other->unit), ", but the value is ", kind_of(value.unit), "."}));
  }
  const Conversion onward = money_.between(other->unit, value.unit);
  if ((other->foreign_unit || value.foreign_unit) && other->entered_unit != value.entered_unit)
    return report(Code::wrong_dimension, path,
                  concat({json.shown(), " must be in the unit of the value, ", value.as_entered(), "."}));
  if (std::isnan(onward.factor) && money_.results.year != unreadable_year)
    return report(Code::conflict, path,
                  concat({"Give this in the money of the value, ", value.unit_text(),
                          ": the basis has no plain number to relate them by."}));
  return is_difference ? other->entered_number * other->from_entered.factor * onward.factor : onward(other->number);
}

std::string ValueReader::mixed_units(const Value& value, const Json& json) const {
  Fault fault;
  const bool bare = json.is(Json::Kind::number) ||
                    read_quantity(json.text, DecimalMark::point, fault).value_or(Reading{.unit = "?"}).unit.empty();
  if (bare == value.entered_unit.empty() || *value.field->unit == 0 || std::isnan(value.number)) return {};
  Problems reported_elsewhere;
  const auto other = ValueReader(money_, reported_elsewhere).read_plain(*value.field, json, {});
  if (!other) return {};
  const Value& without = bare ? *other : value;
  const Value& with = bare ? value : *other;
  if (with.from_entered(1) == 1 && with.unit_text() == without.unit_text()) return {};
  return concat({value.label(), ": ", readable(without.entered_number), " has no unit, so it is read in ",
                 without.unit_text(), ", not in ", with.entered_unit, "."});
}

std::optional<Spread> ValueReader::read_spread(const Value& value, const Json& json) const {
  const std::string known = join(distribution_names, ", ");
  const std::string name_path = member_path(value.path, "distribution");
  const Json* name = json.find("distribution");
  const auto* found = std::find(std::begin(distribution_names), std::end(distribution_names),
                                name != nullptr ? lowercase(name->text) : "");
  if (name == nullptr || found == std::end(distribution_names)) {
    static constexpr std::array<std::string_view, 5> any_keys{"value", "distribution", "min", "max", "sd"};
    reject_unknown_keys(json, any_keys, value.path, problems_);
    if (name == nullptr)
      return report(Code::missing, name_path, concat({"An uncertain quantity needs a distribution: ", known, "."}));
    return report(Code::unknown_key, name_path,
                  concat({name->shown(), " is not a distribution: use ", known, ".",
                          suggestion(name->text, distribution_names)}));
  }
  Spread spread{static_cast<Distribution>(found - std::begin(distribution_names))};
  std::vector<std::string_view> keys{"value", "distribution", spread.is_bounded() ? "min" : "sd"};
  if (spread.is_bounded()) keys.emplace_back("max");
  reject_unknown_keys(json, keys, value.path, problems_);

  const auto part = [&](std::string_view key) {
    const std::string path = member_path(value.path, key);
    const Json* given = json.find(key);
    if (given == nullptr) report(Code::missing, path, concat({"A ", *found, " distribution needs its ", key, "."}));
    return given != nullptr ? read_like(value, *given, path, key == "sd").value_or(NAN) : NAN;
  };
  const auto shown = [&](double number) { return value.in_entered_unit(number); };
  const auto senseless = [&](std::string_view key, std::initializer_list<std::string_view> message) {
    return report(Code::out_of_bounds, member_path(value.path, key), concat(message));
  };
  if (!spread.is_bounded()) {
    spread.sd = part("sd");
    if (spread.sd < 0)
      return senseless(
          "sd", {"The standard deviation is ", value.in_entered_unit(spread.sd, true), "; it cannot be negative."});
    if (spread.distribution == Distribution::lognormal && value.number <= 0) {
      return senseless("value",
                       {"The value is ", shown(value.number), ", but the mean of a lognormal must be more than 0."});
    }
    return spread;
  }
  spread.min = part("min");
  spread.max = part("max");
  // The same number in two units can differ in its last digits.
  const double slack = 1e-12 * std::abs(value.number);
  if (spread.min > spread.max + slack) {
    return senseless("min", {"The minimum, ", shown(spread.min), ", is above the maximum, ", shown(spread.max), "."});
  }
  if (spread.min > value.number + slack) {
    return senseless("min", {"The minimum, ", shown(spread.min), ", is above the value, ", shown(value.number), "."});
  }
  if (spread.max < value.number - slack) {
    return senseless("max", {"The maximum, ", shown(spread.max), ", is below the value, ", shown(value.number), "."});
  }
  spread.min = std::min(spread.min, value.number);
  spread.max = std::max(spread.max, value.number);
  return spread;
}

void ValueReader::read_choice(Value& value, const Json& json) const {
  const Field& field = *value.field;
  if (field.kind == Field::Kind::text) {
    if (expect_kind(json, Json::Kind::string, value.path, problems_)) value.text = json.text;
    return;
  }
  const std::string word = json.is(Json::Kind::string) ? lowercase(trim(json.text)) : json.shown();
  for (const auto choice : field.choices) {
    if (lowercase(choice) == word) value.text = choice;
  }
  if (value.text.empty()) {
    report(Code::unknown_key, value.path,
           concat({field.label, " is ", json.shown(), "; it must be one of ", join(field.choices, ", "), ".",
                   suggestion(word, field.choices)}));
  }
}

}  // namespace aquacost
