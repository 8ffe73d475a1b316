#include "search/writing.hpp"

#include "analysis/paths.hpp"
#include "search/finish.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

std::optional<Reading> reading_of(std::string_view text) {
  Fault ignored;
  return read_quantity(text, DecimalMark::point, ignored);
}

std::string with_number(std::string_view text, const Value& value, double number) {
  const std::size_t first = text.find_first_of("-+0123456789.");
  const std::size_t end = std::min(text.find_first_not_of("-+0123456789.,", first), text.size());
  const auto around = [&](std::string_view digits) {
    return concat({text.substr(0, first), digits, text.substr(end)});
  };
  if (const auto one = first < end ? reading_of(around("1")) : std::nullopt; one && one->number > 0) {
    std::string digits = exact(to_digits(number / one->number, 15));
    // In a sum of money, three decimals would be doubted as thousands.
    if (const auto read = reading_of(around(digits)); read && read->needs_mark && value.unit.is_money()) digits += '0';
    const auto read = reading_of(around(digits));
    if (read && read->number == number && read->unit == value.entered_unit) return around(digits);
  }
  // Such as a length in feet and inches.
  return concat({exact(number), value.entered_unit.empty() ? "" : " ", value.entered_unit});
}

}  // namespace

void write_number(Json& place, const Value& value, double number, Problems& warnings) {
  if (number == value.entered_number) return;
  Json& plain = place.is(Json::Kind::object) ? place.member("value") : place;
  if (plain.is(Json::Kind::number))
    plain.number = number;
  else
    plain.text = with_number(plain.text, value, number);
  const double now = value.from_entered(number);
  if (!value.spread || !value.spread->is_bounded() || (now >= value.spread->min && now <= value.spread->max)) return;
  replace(place.member(now < value.spread->min ? "min" : "max"), plain);
  warnings.push_back({Code::assumed, value.path,
                      concat({value.label(), " is now ", value.in_entered_unit(now),
                              ", so the range of its uncertainty was stretched to hold it. Check that range."})});
}

}  // namespace aquacost
