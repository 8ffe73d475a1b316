#include "units/quantity.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "text/text.hpp"

namespace aquacost {
namespace {

constexpr auto npos = std::string_view::npos;

std::string plain_characters(std::string_view text) {
  std::string plain(text);
  if (character_count(text) == text.size()) return plain;
  static constexpr auto spellings = std::to_array<std::pair<const char*, const char*>>({
      {"\u00A0", " "},
      {"\u202F", " "},
      {"\u2009", " "},
      {"\u2007", " "},
      {"−", "-"},
      {"’", "'"},
      {"′", "'"},
      {"”", "\""},
      {"″", "\""},
      {"½", " 1/2"},
      {"¼", " 1/4"},
      {"¾", " 3/4"},
  });
  for (const auto& [from, to] : spellings) plain = replace_all(plain, from, to);
  return plain;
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

/// Whether this is a whole number with one kind of separator between its thousands, or in India's way: 1,00,000.
bool is_grouped(std::string_view digits) {
  const std::size_t lead = digits_at(digits, 0);
  if (lead == 0 || lead > 3 || lead == digits.size() || digits.front() == '0') return false;
  std::size_t at = lead;
  while (lead < 3 && at + 3 < digits.size() && digits[at] == ',' && digits_at(digits, at + 1) == 2) at += 3;
  if (at > lead && at + 4 != digits.size()) return false;
  for (; at < digits.size(); at += 4) {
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
double value_of(std::string digits, std::string_view exponent_text, int magnitude = 0) {
  int exponent = 0;
  for (const char c : exponent_text) {
    if (is_digit(c)) exponent = std::min(exponent * 10 + (c - '0'), 9'999);
  }
  const std::size_t point = digits.find('.');
  digits.erase(point, 1);
  exponent =
      (exponent_text.find('-') == npos ? exponent : -exponent) + magnitude - static_cast<int>(digits.size() - point);
  if (digits.size() > 15 || std::abs(exponent) > 22)
    return std::strtod(concat({digits, "e", std::to_string(exponent)}).c_str(), nullptr);
  // Both numbers are exact here, so one operation rounds correctly, and far sooner than strtod does in WebAssembly.
  double whole = 0;
  double power = 1;
  for (const char c : digits) whole = whole * 10 + (c - '0');
  for (int step = 0; step < std::abs(exponent); ++step) power *= 10;
  return exponent < 0 ? whole / power : whole * power;
}

/// The letters or the sign at the front: `USD` of `USD_2021/kg`.
std::string_view first_word(std::string_view text) {
  return text.substr(0, text.find_first_of(" /_0123456789.,+-*^("));
}

std::optional<Currency> currency_at(std::string_view text) { return currency_coded(currency_code(first_word(text))); }

/// Takes `million` or `lakh` off the front, and gives its power of ten. A mere letter counts only with money.
int take_magnitude(std::string_view& text, bool after_currency) {
  static constexpr auto words = std::to_array<std::pair<std::string_view, int>>({
      {"thousand", 3},
      {"lakh", 5},
      {"lakhs", 5},
      {"million", 6},
      {"crore", 7},
      {"crores", 7},
      {"billion", 9},
      {"k", 3},
      {"m", 6},
      {"mm", 6},
      {"mn", 6},
      {"mil", 6},
      {"mio", 6},
      {"cr", 7},
      {"b", 9},
      {"bn", 9},
  });
  const std::string_view rest = trim(text);
  const std::string lower = lowercase(rest);
  for (const auto& [word, power] : words) {
    if (!lower.starts_with(word)) continue;
    const std::string_view after = rest.substr(word.size());
    const bool ends = after.empty() || after.front() == ' ' || after.front() == '/';
    // M€ is millions, but M$ is thousands to some.
    const bool before_currency =
        currency_at(trim(after)) && (ends || static_cast<unsigned char>(after.front()) >= 0x80);
    if (!before_currency && !(ends && (after_currency || word.size() > 3))) continue;
    text = after;
    return power;
  }
  return 0;
}

/// Takes a fraction such as `3/4` off the front. Only a ruler's fractions count, so that `50/60` is refused.
double take_fraction(std::string_view& text, bool of_any_unit) {
  const std::size_t slash = digits_at(text, 0);
  const std::size_t below = digits_at(text, slash + 1);
  if (slash == 0 || below == 0 || text[slash] != '/') return 0;
  const double numerator = value_of(concat({text.substr(0, slash), "."}), {});
  const double denominator = value_of(concat({text.substr(slash + 1, below), "."}), {});
  const std::string_view rest = text.substr(slash + 1 + below);
  const std::string unit = lowercase(first_word(trim(rest)));
  // With no whole number and a space before it, `3/4 MGD` may well be two flows.
  if (!of_any_unit && unit != "hp" && unit != "in" && unit != "inch" && unit != "\"") return 0;
  if (numerator >= denominator ||
      (denominator != 3 && denominator != 2 && denominator != 4 && denominator != 8 && denominator != 16))
    return 0;
  text = rest;
  return numerator / denominator;
}

/// Takes a number off the front, with its fraction or its magnitude. NaN if there is none.
double take_number(std::string_view& text, DecimalMark mark, bool after_currency, Reading& reading) {
  if (const double fraction = take_fraction(text, false); fraction > 0) return fraction;
  const std::string digits = plain_digits(take_digits(text), mark, reading);
  if (digits.empty()) return NAN;
  const std::string_view exponent = take_exponent(text);
  if (digits.back() == '.' && exponent.empty() && (text.starts_with(' ') || text.starts_with('-'))) {
    std::string_view after = trim(text.substr(1));
    if (const double fraction = take_fraction(after, text.front() == ' '); fraction > 0) {
      text = after;
      return value_of(digits, {}) + fraction;
    }
  }
  return value_of(digits, exponent, take_magnitude(text, after_currency));
}

/// The unit's text, with `60'`, `6"` and `60'-6"` made feet or inches.
std::string with_feet_named(std::string_view unit, double& number) {
  if (consume(unit, "\"") || consume(unit, "''")) return concat({"in", unit});
  if (!consume(unit, "'")) return std::string(unit);
  std::string_view rest = trim(unit);
  consume(rest, "-");
  Reading ignored;
  const double inches = take_number(rest, DecimalMark::point, false, ignored);
  if (!(inches < 12) || !consume(rest, "\"")) return concat({"ft", unit});
  number += inches / 12;
  return concat({"ft", rest});
}

}  // namespace

std::size_t currency_prefix(std::string_view text) {
  const std::string_view word = first_word(text);
  if (word != "¥" && !currency_at(text)) return 0;
  const std::size_t end = text.find_first_not_of(' ', word.size());
  return end != npos &&
                 (is_digit(text[end]) || text[end] == '.' || text[end] == '-' || text[end] == '+' || text[end] == ',')
             ? end
             : 0;
}

std::optional<Reading> read_quantity(std::string_view text, DecimalMark mark, Fault& fault) {
  if (character_count(text) > limits::quantity_characters) {
    fault = {Code::too_large, concat({quote(text), " is longer than the 200 characters that a quantity may have."})};
    return {};
  }
  const std::string plain = plain_characters(text);
  std::string_view rest = trim(plain);
  bool negative = consume(rest, "-");
  const std::string_view sign = trim(rest.substr(0, currency_prefix(rest)));
  rest = trim(rest.substr(sign.size()));
  if (!negative && !consume(rest, "+")) negative = consume(rest, "-");

  Reading reading;
  reading.number = take_number(rest, mark, !sign.empty(), reading);
  rest = trim(rest);
  const bool is_reciprocal = rest.starts_with("1/") && digits_at(rest, 2) == 0;
  const bool more_digits = !rest.empty() && !is_reciprocal &&
                           (rest.substr(0, 1).find_first_of("0123456789.,+-^") != npos || lowercase(rest) == "e");
  if (more_digits || !std::isfinite(reading.number)) {
    fault = {Code::bad_number,
             trim(plain).empty()
                 ? "This is empty; it needs a number."
                 : concat({quote(text),
                           " cannot be read: write one number, such as 1500, 0.8 or 1.5e3, and then its unit."})};
    return {};
  }
  reading.unit = with_feet_named(rest, reading.number);
  if (negative) reading.number = -reading.number;
  const std::string_view code = currency_code(sign);
  const std::string lower = lowercase(rest);
  // As in $5 USD, or $5 CAD.
  const bool coded = lower.starts_with(lowercase(code)) ||
                     (sign == "$" && shares_dollar_sign(currency_at(rest).value_or(Currency::usd)));
  if (!coded) reading.unit = concat({code, rest.empty() || rest.front() == '/' ? "" : " ", rest});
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
