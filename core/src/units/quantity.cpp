#include "units/quantity.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "text/text.hpp"

namespace aquacost {
namespace {

constexpr auto npos = std::string_view::npos;

std::string plain_spacing(std::string_view text) {
  std::string plain(text);
  if (character_count(text) == text.size()) return plain;
  for (const char* space : {"\u00A0", "\u202F", "\u2009", "\u2007"}) plain = replace_all(plain, space, " ");
  return replace_all(replace_all(plain, "−", "-"), "’", "'");
}

struct Sign {
  std::string_view sign, code;
};
constexpr auto signs = std::to_array<Sign>({{"$", "USD"},
                                            {"US$", "USD"},
                                            {"€", "EUR"},
                                            {"£", "GBP"},
                                            {"₹", "INR"},
                                            {"¥", "¥"},
                                            {"C$", "CAD"},
                                            {"CA$", "CAD"},
                                            {"A$", "AUD"},
                                            {"AU$", "AUD"},
                                            {"NZ$", "NZD"},
                                            {"R$", "BRL"}});

std::string_view take_currency_sign(std::string_view& text) {
  for (const Sign& known : signs) {
    if (!consume(text, known.sign)) continue;
    text = trim(text);
    return known.sign;
  }
  return {};
}

std::size_t digits_at(std::string_view text, std::size_t from) {
  std::size_t end = from;
  while (end < text.size() && is_digit(text[end])) ++end;
  return end - from;
}

/// Takes the digits and their separators off the front. A space belongs to them only before a group of three.
std::string_view take_digits(std::string_view& text) {
  std::size_t end = 0;
  while (end < text.size() && (is_digit(text[end]) || text[end] == '.' || text[end] == ',' ||
                               ((text[end] == ' ' || text[end] == '\'') && digits_at(text, end + 1) == 3))) {
    ++end;
  }
  const auto digits = text.substr(0, end);
  text.remove_prefix(end);
  return digits;
}

std::string_view take_exponent(std::string_view& text) {
  if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E')) return {};
  const std::size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
  const std::size_t count = digits_at(text, start);
  const auto exponent = text.substr(0, count == 0 ? 0 : start + count);
  text.remove_prefix(exponent.size());
  return exponent;
}

/// Whether this is a whole number with one kind of separator between its thousands.
bool is_grouped(std::string_view digits) {
  const std::size_t lead = digits_at(digits, 0);
  if (lead == 0 || lead > 3 || lead == digits.size() || digits.front() == '0') return false;
  for (std::size_t at = lead; at < digits.size(); at += 4) {
    if (digits[at] != digits[lead] || digits_at(digits, at + 1) != 3) return false;
  }
  return true;
}

/// The digits with no grouping and a point for a decimal mark; empty if they make no number.
std::string plain_digits(std::string_view digits, DecimalMark mark, Reading& reading) {
  std::size_t decimal = digits.find_last_of(".,");
  if (decimal != npos) {
    const DecimalMark last = digits[decimal] == '.' ? DecimalMark::point : DecimalMark::comma;
    const bool grouped = is_grouped(digits);
    reading.needs_mark = grouped && digits.find(digits[decimal]) == decimal;
    const DecimalMark other = last == DecimalMark::point ? DecimalMark::comma : DecimalMark::point;
    if (!reading.needs_mark) reading.proves = grouped ? other : last;
    if (grouped && !(reading.needs_mark && mark == last)) decimal = npos;
  }
  const std::string_view whole = digits.substr(0, decimal);
  const std::string_view fraction = decimal == npos ? "" : digits.substr(decimal + 1);
  if (whole.empty() && fraction.empty()) return {};
  if (digits_at(fraction, 0) != fraction.size()) return {};
  if (digits_at(whole, 0) != whole.size() && !is_grouped(whole)) return {};
  if (decimal != npos && whole.find(digits[decimal]) != npos) return {};
  std::string plain;
  std::copy_if(whole.begin(), whole.end(), std::back_inserter(plain), is_digit);
  return concat({plain, ".", fraction});
}

/// The nearest double. strtod is given no decimal mark, so that the host's locale cannot matter.
double value_of(std::string digits, std::string_view exponent_text) {
  int exponent = 0;
  for (const char c : exponent_text) {
    if (is_digit(c)) exponent = std::min(exponent * 10 + (c - '0'), 9'999);
  }
  const std::size_t point = digits.find('.');
  digits.erase(point, 1);
  exponent = (exponent_text.find('-') == npos ? exponent : -exponent) - static_cast<int>(digits.size() - point);
  if (digits.size() > 15 || std::abs(exponent) > 22)
    return std::strtod(concat({digits, "e", std::to_string(exponent)}).c_str(), nullptr);
  // Both numbers are exact here, so one operation rounds correctly, and far sooner than strtod does in WebAssembly.
  double whole = 0;
  double power = 1;
  for (const char c : digits) whole = whole * 10 + (c - '0');
  for (int step = 0; step < std::abs(exponent); ++step) power *= 10;
  return exponent < 0 ? whole / power : whole * power;
}

}  // namespace

std::optional<Reading> read_quantity(std::string_view text, DecimalMark mark, Fault& fault) {
  if (character_count(text) > limits::quantity_characters) {
    fault = {Code::too_large, concat({quote(text), " is longer than the 200 characters that a quantity may have."})};
    return {};
  }
  const std::string plain = plain_spacing(text);
  std::string_view rest = trim(plain);
  bool negative = consume(rest, "-");
  const std::string_view sign = take_currency_sign(rest);
  if (!negative && !consume(rest, "+")) negative = consume(rest, "-");

  Reading reading;
  const std::string digits = plain_digits(take_digits(rest), mark, reading);
  if (!digits.empty()) reading.number = value_of(digits, take_exponent(rest));
  rest = trim(rest);
  const bool is_reciprocal = rest.starts_with("1/") && digits_at(rest, 2) == 0;
  const bool more_digits = !rest.empty() && !is_reciprocal &&
                           (rest.substr(0, 1).find_first_of("0123456789.,+-^") != npos || lowercase(rest) == "e");
  if (digits.empty() || more_digits || !std::isfinite(reading.number)) {
    fault = {Code::bad_number,
             trim(plain).empty()
                 ? "This is empty; it needs a number."
                 : concat({quote(text),
                           " cannot be read: write one number, such as 1500, 0.8 or 1.5e3, and then its unit."})};
    return {};
  }
  if (negative) reading.number = -reading.number;
  const auto* const money =
      std::find_if(signs.begin(), signs.end(), [sign](const Sign& known) { return known.sign == sign; });
  const std::string lower = lowercase(rest);
  const bool coded = money != signs.end() && lower.starts_with(lowercase(money->code));
  reading.unit =
      sign.empty() || coded ? rest : concat({money->code, rest.empty() || rest.front() == '/' ? "" : " ", rest});
  reading.bare_dollar = (sign == "$" && !coded) || lower.starts_with('$') || lower.starts_with("dollar");
  return reading;
}

Conversion conversion(const Unit& from, const Unit& to) {
  Conversion result{from.scale / to.scale};
  // Two spellings of one unit can differ in the last bit.
  if (std::abs(result.factor - 1) < 1e-14) result.factor = 1;
  if (from.datum == Datum::absolute && to.datum == Datum::gauge) result.offset = -atmosphere_pa / to.scale;
  if (from.datum == Datum::gauge && to.datum == Datum::absolute) result.offset = atmosphere_pa / to.scale;
  const auto zero = [](const Unit& unit) {
    return unit.datum == Datum::celsius ? 273.15 : unit.datum == Datum::fahrenheit ? 459.67 * unit.scale : 0;
  };
  result.offset += (zero(from) - zero(to)) / to.scale;
  return result;
}

}  // namespace aquacost
