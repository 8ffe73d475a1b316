#include "text/text.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace aquacost {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j) {
      const std::size_t best = std::min({row[j] + 1, row[j + 1] + 1, diagonal + (letter == b[j] ? 0 : 1)});
      diagonal = row[j + 1];
      row[j + 1] = best;
    }
  }
  return row.back();
}

}  // namespace

std::string concat(std::initializer_list<std::string_view> parts) {
  std::size_t length = 0;
  for (const auto part : parts) length += part.size();
  std::string text(length, ' ');
  auto next = text.begin();
  // The parts are short, and a call to copy one would take longer than this.
  for (const auto part : parts) {
    for (const char c : part) *next++ = c;
  }
  return text;
}

std::string join(std::span<const std::string_view> parts, std::string_view separator) {
  std::size_t length = 0;
  for (const auto part : parts) length += part.size() + separator.size();
  std::string text;
  text.reserve(length);
  for (const auto& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (auto at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string_view trim(std::string_view text) {
  const auto first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::size_t character_count(std::string_view utf8) {
  return utf8.size() - static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), continues_character));
}

std::string quote(std::string_view text) {
  std::size_t end = 60;
  if (text.size() <= end) return concat({"\"", text, "\""});
  while (end > 0 && continues_character(text[end])) --end;
  return concat({"\"", text.substr(0, end), "…\""});
}

std::string exact(double number) {
  DigitBuffer buffer;
  return std::string(exact(number, buffer));
}

std::string readable(double number, int significant_digits) {
  if (!std::isfinite(number)) return "an undefined number";
  if (number == 0) return "0";
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(number))));
  if (magnitude < -6 || magnitude > 14) {
    const double leading = number / std::pow(10.0, magnitude / 2) / std::pow(10.0, magnitude - magnitude / 2);
    return concat({exact(std::round(leading * 1e5) / 1e5), "e", exact(magnitude)});
  }
  // Digits before the decimal point are all kept: 1,615,485 reads better than 1,615,480.
  const auto decimals = static_cast<std::size_t>(std::max(0, significant_digits - 1 - magnitude));
  std::string digits = std::to_string(std::llround(std::abs(number) * std::pow(10.0, static_cast<double>(decimals))));
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  const std::size_t whole = digits.size() - decimals;
  digits.insert(whole, 1, '.');
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  for (std::size_t at = whole; at > 3; at -= 3) digits.insert(at - 3, 1, ',');
  return number < 0 ? concat({"-", digits}) : digits;
}

std::string readable(double number, std::string_view unit) {
  return concat({readable(number), unit.empty() ? "" : " ", unit});
}

std::string rounded(double number) {
  if (!(std::abs(number) >= 1000 && std::abs(number) < 1e15)) return readable(number, 3);
  const double step = std::pow(10.0, std::floor(std::log10(std::abs(number))) - 2);
  return readable(std::round(number / step) * step);
}

std::string printed_unit(std::string_view unit) {
  std::string printed;
  std::string_view year;
  while (!unit.empty()) {
    // Chlorine is not squared.
    if (consume(unit, "Cl2")) {
      printed += "Cl2";
      continue;
    }
    const char last = printed.empty() ? ' ' : printed.back();
    const bool is_power = last >= 'a' && last <= 'z' && (unit.size() == 1 || (!is_digit(unit[1]) && unit[1] != 'O'));
    if (unit.size() >= 5 && unit[0] == '_' && is_digit(unit[1])) {
      year = unit.substr(1, 4);
      unit.remove_prefix(5);
    } else if (is_power && (unit[0] == '2' || unit[0] == '3')) {
      printed += unit[0] == '2' ? "²" : "³";
      unit.remove_prefix(1);
    } else {
      printed += unit[0] == '_' ? ' ' : unit[0];
      unit.remove_prefix(1);
    }
  }
  return year.empty() ? printed : concat({printed, " (", year, ")"});
}

std::string with_unit(std::string_view digits, std::string_view unit) {
  if (unit.starts_with("1/")) unit.remove_prefix(1);
  const bool is_joined = unit.empty() || unit[0] == '%' || unit[0] == '/';
  return concat({digits, is_joined ? "" : " ", printed_unit(unit)});
}

std::string rounded(double number, std::string_view unit) { return with_unit(rounded(number), unit); }

std::string lower_first(std::string_view text) {
  if (text.size() < 2 || is_digit(text[1]) || (text[1] >= 'A' && text[1] <= 'Z')) return std::string(text);
  return concat({lowercase(text.substr(0, 1)), text.substr(1)});
}

std::string in_words(std::span<const std::string> parts) {
  std::string text;
  for (std::size_t at = 0; at < parts.size(); ++at)
    text += concat({at == 0 ? "" : at + 1 < parts.size() ? ", " : " and ", parts[at]});
  return text;
}

std::string suggestion(std::string_view given, std::span<const std::string_view> known) {
  const std::string word = lowercase(given.substr(0, 64));
  std::string_view nearest;
  std::size_t least = word.size() / 2 + 1;
  for (const auto name : known) {
    const std::string candidate = lowercase(name);
    const bool overlaps = std::min(word.size(), candidate.size()) >= 4 &&
                          (candidate.find(word) != std::string::npos || word.find(candidate) != std::string::npos);
    const std::size_t distance = std::min(edit_distance(word, candidate), overlaps ? std::size_t{2} : least);
    if (distance < least) {
      least = distance;
      nearest = name;
    }
  }
  return nearest.empty() ? std::string() : concat({" Did you mean \"", nearest, "\"?"});
}

bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

}  // namespace aquacost
