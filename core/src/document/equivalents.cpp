#include "document/equivalents.hpp"

#include "text/text.hpp"
#include "units/quantity.hpp"
#include "values/fit.hpp"
#include "values/value_reader.hpp"

namespace aquacost {
namespace {

const Field* field_keyed(const Method* method, bool is_parameter, std::string_view key) {
  if (method == nullptr) return nullptr;
  for (const Field& field : method->fields) {
    if (field.is_parameter == is_parameter && (key == field.key || key == field.alias)) return &field;
  }
  return nullptr;
}

const Field* field_meaning(const Method& method, std::string_view meaning) {
  for (const Field& field : method.fields) {
    if (!meaning.empty() && meaning == field.meaning) return &field;
  }
  return nullptr;
}

bool have_one_default(const Field& a, const Field& b) {
  return a.fallback == b.fallback || (std::isnan(a.fallback) && std::isnan(b.fallback));
}

/// The other method may read a bare number in another unit.
void state_unit(Json& value, const Field& source, const Field& target) {
  const std::string text = value.is(Json::Kind::number) ? exact(value.number) : value.text;
  Fault fault;
  const auto reading = read_quantity(text, DecimalMark::point, fault);
  if (std::string_view(source.unit) == target.unit || !reading || !reading->unit.empty()) return;
  value.kind = Json::Kind::string;
  value.text = concat({text, " ", source.unit});
}

/// Between inputs of one meaning whose units may be of different dimensions, as a head and a pressure are.
bool restate(Json& value, const Field& source, const Field& target) {
  const Unit& wanted = known_unit(target.unit);
  const bool to_height = wanted.dimension == Dimension{.length = 1};
  const bool from_height = known_unit(source.unit).dimension == Dimension{.length = 1};
  Fault fault;
  if (is_formula(value)) {
    if (to_height == from_height) return fit_to(target, known_unit(source.unit), "", fault).has_value();
    value.text =
        concat({"= (", trim(trim(value.text).substr(1)), to_height ? ") / 1 ftH2O * 1 ft" : ") * 1 ftH2O / 1 ft"});
    return true;
  }
  const auto reading = read_quantity(value.text, DecimalMark::point, fault);
  const auto unit = reading ? parse_unit(reading->unit, fault) : std::nullopt;
  if (!reading || !unit || unit->is_number()) return known_unit(source.unit).dimension == wanted.dimension;
  const auto fit = fit_to(target, *unit, "", fault);
  if (fit && to_height && unit->dimension != wanted.dimension) {
    const double height = conversion(fit->entered, wanted)(reading->number);
    value.text = concat({replace_all(readable(height, 12), ",", ""), " ", target.unit});
  }
  return fit.has_value();
}

}  // namespace

std::optional<Json> equivalent(const Method* from, const Method& to, bool is_parameter, Json value) {
  const Field* source = field_keyed(from, is_parameter, value.key);
  const Field* target = field_keyed(&to, is_parameter, value.key);
  if (is_parameter) {
    // Curves share parameter names, so one carries over only where its unit and default are the same too.
    const bool is_same = source != nullptr && target != nullptr && std::string_view(source->unit) == target->unit &&
                         have_one_default(*source, *target);
    return is_same || (from == nullptr && target != nullptr) ? std::optional(std::move(value)) : std::nullopt;
  }
  const bool same_duty = from != nullptr && from->duty == to.duty;
  const bool same_key = target != nullptr;
  if (!same_key && same_duty && source != nullptr) target = field_meaning(to, source->meaning);
  if (target == nullptr) return {};
  value.key = target->key;
  if (source == nullptr) return value;
  // Chlorine's contact time is not ozone's, as their defaults show.
  if ((!same_duty && !have_one_default(*source, *target)) || (source->is_of_type && from != &to)) return {};
  state_unit(value, *source, *target);
  if (!same_key && !restate(value, *source, *target)) return {};
  return value;
}

}  // namespace aquacost
