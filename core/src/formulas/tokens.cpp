#include "formulas/tokens.hpp"

#include <algorithm>
#include <array>

#include "text/text.hpp"

namespace aquacost {
namespace {

/// More than any unit has, and few enough that a long formula is still read at once.
constexpr std::size_t most_unit_tokens = 16;

constexpr bool starts_name(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

std::size_t digits_length(std::string_view text) {
  std::size_t end = std::min(text.find_first_not_of("0123456789."), text.size());
  if (end == 0 || end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
  std::size_t exponent = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
  while (exponent < text.size() && is_digit(text[exponent])) end = ++exponent;
  return end;
}

/// The length of a currency's sign or code before a number. EUR5 could be a name, but "EUR 5" could not.
std::size_t money_length(std::string_view text) {
  const std::size_t length = currency_prefix(text);
  return name_at(text).size() > length ? 0 : length;
}

std::size_t operator_length(std::string_view text) {
  for (const std::string_view sign : {"/", "*", "^", "-", "×", "−", "·", "⋅"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

std::size_t token_length(std::string_view text) {
  if (const std::size_t length = std::max({operator_length(text), name_at(text).size(), digits_length(text)}))
    return length;
  std::size_t length = 1;
  while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) ++length;
  return length;
}

/// The places where a unit that starts at `start` could end, nearest first.
std::vector<std::size_t> possible_ends(std::string_view text, std::size_t start) {
  std::vector<std::size_t> ends{start};
  std::string_view rest = text.substr(start);
  // 1/2 is arithmetic, whatever follows it.
  if (rest.size() > 1 && rest[0] == '/' && is_digit(rest[1])) return ends;
  bool after_operator = false;
  int open = 0;
  for (std::size_t count = 0; count < most_unit_tokens; ++count) {
    const std::size_t before = rest.size();
    skip_space(rest);
    const bool is_operator = operator_length(rest) > 0;
    if (rest.empty() || rest[0] == ',' || rest[0] == '+' || function_at(rest)) break;
    if ((is_operator || after_operator) && rest.size() != before) break;
    // Only a division can begin a unit, as in 200/yr.
    if (count == 0 && is_operator && rest[0] != '/') break;
    open += rest[0] == '(' ? 1 : rest[0] == ')' ? -1 : 0;
    if (open < 0) break;
    rest.remove_prefix(token_length(rest));
    after_operator = is_operator;
    if (open == 0 && !is_operator) ends.push_back(text.size() - rest.size());
  }
  return ends;
}

std::string_view plant_name_in(std::string_view unit, const IsName& is_name) {
  for (; !unit.empty(); unit.remove_prefix(token_length(unit))) {
    const std::string_view name = name_at(unit).substr(0, name_at(unit).find('.'));
    if (!name.empty() && is_name(name)) return name;
  }
  return {};
}

}  // namespace

std::string_view name_at(std::string_view text) {
  if (text.empty() || !starts_name(text[0])) return {};
  std::size_t end = 1;
  while (end < text.size() && (starts_name(text[end]) || is_digit(text[end]) ||
                               (text[end] == '.' && end + 1 < text.size() && starts_name(text[end + 1])))) {
    ++end;
  }
  return text.substr(0, end);
}

void skip_space(std::string_view& text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\n", "\r", "\u00A0", "\u202F", "\u2009"}) consume(text, space);
  }
}

std::optional<Op> function_at(std::string_view text) {
  const std::string_view name = name_at(text);
  text.remove_prefix(name.size());
  skip_space(text);
  for (const auto& [known, op] : functions) {
    if (text.starts_with('(') && lowercase(name) == known) return op;
  }
  return {};
}

bool starts_with_number(std::string_view text) { return digits_length(text.substr(money_length(text))) > 0; }

std::size_t quantity_length(std::string_view text) {
  const std::size_t sign = money_length(text);
  auto ends = possible_ends(text, sign + digits_length(text.substr(sign)));
  for (; ends.size() > 1; ends.pop_back()) {
    Fault tried{.wants_hint = false};
    const auto reading = read_quantity(text.substr(0, ends.back()), DecimalMark::point, tried);
    if (reading && parse_unit(reading->unit, tried)) break;
  }
  return ends.back();
}

std::optional<Part> quantity_at(std::string_view text, const PlantMoney& money, const IsName& is_name, Fault& fault) {
  const std::size_t sign = money_length(text);
  const std::size_t start = sign + digits_length(text.substr(sign));
  for (auto ends = possible_ends(text, start); !ends.empty(); ends.pop_back()) {
    const std::string_view stretch = text.substr(0, ends.back());
    Fault tried{.wants_hint = false};
    auto reading = read_quantity(stretch, DecimalMark::point, tried);
    if (!reading || !parse_unit(reading->unit, tried)) {
      fault = std::move(tried);
      // Such as lb/ton, which is meant as a unit, and is not lb over an unknown name.
      if (fault.code == Code::ambiguous && plant_name_in(stretch.substr(start), is_name).empty()) return {};
      continue;
    }
    if (const std::string_view name = plant_name_in(stretch.substr(start), is_name); !name.empty()) {
      fault = {Code::ambiguous, concat({quote(name),
                                        " could be a unit, or the plant's own name. For the name, put a space on each "
                                        "side of the operator before it; for the unit, choose another name"})};
      return {};
    }
    const auto unit = money.unit_of(*reading, fault);
    if (!unit) return {};
    return Part{.op = Op::quantity,
                .text = stretch,
                .number = reading->number,
                .unit = *unit,
                .unit_text = std::move(reading->unit)};
  }
  if (fault.code == Code::bad_number) fault = {Code::bad_formula, "this is not a number"};
  return {};
}

}  // namespace aquacost
