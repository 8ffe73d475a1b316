#include <array>
#include <cmath>
#include <cstdlib>
#include <unordered_map>
#include <utility>

#include "text/text.hpp"
#include "units/qualifiers.hpp"
#include "units/unit.hpp"

namespace aquacost {
namespace {

/// Typographic and wordy spellings, in the plain form that the grammar reads.
std::string plain_spelling(std::string_view text) {
  using Pair = std::pair<std::string_view, std::string_view>;
  static constexpr auto spellings = std::to_array<Pair>({
      {"²", "2"},
      {"³", "3"},
      {"¹", "1"},
      {"⁻", "-"},
      {"−", "-"},
      {"·", " "},
      {"⋅", " "},
      {"×", "*"},
      {"**", "^"},
      {"CO₂", "CO2"},
      {"CO2eq", ""},
      {"CO2e", ""},
      {"CO2", ""},
      {" tons", " ton"},
      {"short ton", "short_ton"},
      {"metric ton", "metric_ton"},
      {"metric_tonne", "tonne"},
      {"long ton", "long_ton"},
      {"US gal", "gal"},
      {"US gp", "gp"},
      {"mil gal", "Mgal"},
      {"Imp", "imp"},
      {"imperial", "imp"},
      {"imp.", "imp"},
      {"UK g", "imp g"},
      {"imp gp", "igp"},
      {"imp gallons", "imp_gal"},
      {"imp gallon", "imp_gal"},
      {"imp gal", "imp_gal"},
      {"° ", "°"},
      {"º", "°"},
  });
  std::string plain(text);
  for (const auto& [from, to] : spellings) {
    if (plain.find(from) != std::string::npos) plain = replace_all(plain, from, to);
  }
  // A French day, which would otherwise be taken for a joule.
  if (plain.ends_with("/j")) plain.back() = 'd';
  return plain;
}

bool is_name_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || c == '%' ||
         static_cast<unsigned char>(c) >= 0x80;
}

// quotient = [product] { ("/" | "per" | "*") product }
// product  = power { [" " | "-" | "."] power }       so that USD/kW hr is per kilowatt-hour
// power    = ["sq" | "cu"] (name | "(" quotient ")") [["^"] integer]
class UnitParser {
 public:
  UnitParser(std::string_view text, Fault& fault) : whole_(text), rest_(text), fault_(fault) {}

  std::optional<Unit> parse() {
    const Unit unit = quotient();
    if (!rest_.empty() || unit.dimension.money != dollar_signs_ || dollar_signs_ > 1 || !std::isnormal(unit.scale))
      fail();
    return failed_ ? std::nullopt : std::optional(unit);
  }

 private:
  Unit fail() {
    if (!failed_) fault_ = {Code::unknown_unit, concat({quote(whole_), " cannot be read as a unit, such as m3/hr."})};
    failed_ = true;
    rest_ = {};
    return {};
  }

  std::string_view next_word() {
    rest_ = trim(rest_);
    std::size_t length = 0;
    while (length < rest_.size() && is_name_character(rest_[length])) ++length;
    return rest_.substr(0, length);
  }

  bool consume_word(std::string_view lower) {
    const auto word = next_word();
    return word.size() == lower.size() && lowercase(word) == lower && consume(rest_, word);
  }

  bool at_division() { return lowercase(next_word()) == "per" || rest_.starts_with('/'); }

  Unit quotient() {
    rest_ = trim(rest_);
    if (rest_.starts_with("1/")) rest_.remove_prefix(1);
    Unit unit = at_division() ? Unit{} : product();
    while (true) {
      if (consume_word("per") || consume(rest_, "/")) {
        unit = unit / round_number();
        unit = unit / product();
      } else if (consume(rest_, "*")) {
        unit = unit * product();
      } else {
        return unit;
      }
    }
  }

  /// The 1000 of `USD/1000 gal`. No other number may stand in a unit, so that "1 1/2" is refused and not misread.
  Unit round_number() {
    rest_ = trim(rest_);
    Unit factor;
    if (!rest_.starts_with("10") && !rest_.starts_with("1,0")) return factor;
    rest_.remove_prefix(1);
    while (consume(rest_, "0") || consume(rest_, ",0")) factor.scale *= 10;
    return factor;
  }

  Unit product() {
    Unit unit = power();
    while (true) {
      const bool joined = consume(rest_, "-");
      consume(rest_, ".");
      if (!joined && (at_division() || (next_word().empty() && !rest_.starts_with('(')))) return unit;
      unit = unit * power();
    }
  }

  Unit power() {
    int prefix_power = 1;
    if (consume_word("sq") || consume_word("square"))
      prefix_power = 2;
    else if (consume_word("cu") || consume_word("cubic"))
      prefix_power = 3;
    if (prefix_power > 1) consume(rest_, ".");
    const Unit base = factor();
    const int total = prefix_power * exponent();
    const Unit unit = total == 1 ? base : raised(base, total);
    // Nested powers could otherwise overflow a dimension.
    const Dimension& d = unit.dimension;
    const int order =
        std::abs(d.length) + std::abs(d.mass) + std::abs(d.time) + std::abs(d.money) + std::abs(d.temperature);
    return order > 40 ? fail() : unit;
  }

  int exponent() {
    std::string_view ahead = trim(rest_);
    const bool marked = consume(ahead, "^");
    ahead = marked ? trim(ahead) : rest_;
    const bool bracketed = marked && consume(ahead, "(");
    const bool negative = consume(ahead, "-");
    if (ahead.empty() || !is_digit(ahead.front())) {
      if (marked) fail();
      return 1;
    }
    const int digit = ahead.front() - '0';
    rest_ = ahead.substr(1);
    if (digit == 0 || (bracketed && !consume(rest_, ")"))) fail();
    return negative ? -digit : digit;
  }

  Unit factor() {
    const std::string_view name = next_word();
    if (consume(rest_, "(")) {
      const Unit unit = quotient();
      return consume(rest_, ")") ? unit : fail();
    }
    if (name.empty()) return fail();
    rest_.remove_prefix(name.size());
    const bool dated =
        rest_.size() >= 4 && is_digit(rest_[0]) && is_digit(rest_[1]) && is_digit(rest_[2]) && is_digit(rest_[3]);
    auto unit = unit_named(dated && name.ends_with('_') ? name.substr(0, name.size() - 1) : name, fault_);
    if (!unit) {
      failed_ = true;
      return fail();
    }
    if (unit->is_money()) ++dollar_signs_;
    if (unit->is_money() && dated) {
      for (const char digit : rest_.substr(0, 4))
        unit->money.year = static_cast<short>(unit->money.year * 10 + (digit - '0'));
      rest_.remove_prefix(4);
      if (unit->money.year < 1000) return fail();
    }
    return *unit;
  }

  std::string_view whole_;
  std::string_view rest_;
  Fault& fault_;
  int dollar_signs_ = 0;
  bool failed_ = false;
};

/// `bar(g)`, `kPa gauge`, `psi abs` and the like.
std::optional<Unit> pressure_with_datum(std::string_view text) {
  const auto split = text.find_first_of(" (");
  if (split == std::string_view::npos) return {};
  const std::string word = lowercase(trim(replace_all(replace_all(text.substr(split), "(", ""), ")", "")));
  const bool gauge = word == "g" || word == "gauge";
  if (!gauge && word != "a" && word != "abs" && word != "absolute") return {};
  Fault ignored{.message = {}, .wants_hint = false};
  auto unit = UnitParser(plain_spelling(text.substr(0, split)), ignored).parse();
  if (!unit || unit->datum != Datum::unstated || unit->dimension != known_unit("Pa").dimension) return {};
  unit->datum = gauge ? Datum::gauge : Datum::absolute;
  return unit;
}

/// A height of water as a pressure: `mH2O`, `mWC`, `ft TDH`, `feet of head`.
std::optional<Unit> water_head(std::string_view text) {
  if (text.size() < 3 || text.find('/') != std::string_view::npos) return {};
  std::string joined = replace_all(lowercase(text), "₂", "2");
  std::erase_if(joined, [](char c) { return c == ' ' || c == '.' || c == '(' || c == ')' || c == '_'; });
  for (const std::string_view word : {"h2o", "wc", "wg", "ce", "tdh", "head", "water"}) {
    if (!joined.ends_with(word)) continue;
    std::string_view length = std::string_view(joined).substr(0, joined.size() - word.size());
    if (length.ends_with("of")) length.remove_suffix(2);
    Fault ignored{.message = {}, .wants_hint = false};
    const auto unit = unit_named(length, ignored);
    if (unit && unit->dimension == Dimension{.length = 1} && unit->scale <= 1)
      return 1000 * standard_gravity * unit->scale * known_unit("Pa");
  }
  return {};
}

}  // namespace

std::optional<Unit> parse_unit(std::string_view text, Fault& fault) {
  text = trim(text);
  if (text.empty()) return Unit{};
  // A plant has a few units many times over, so the last that were read are kept.
  thread_local std::array<std::pair<std::string, Unit>, 64> recent;
  auto& [known_text, known] = recent[std::hash<std::string_view>{}(text) % recent.size()];
  if (known_text == text) return known;
  auto unit = pressure_with_datum(text);
  if (!unit) unit = water_head(text);
  if (!unit) unit = UnitParser(plain_spelling(qualified(text).unit), fault).parse();
  if (!unit) return {};
  known_text = text;
  return known = *unit;
}

const Unit& known_unit(const char* literal) {
  thread_local std::unordered_map<const char*, Unit> parsed;
  if (const auto found = parsed.find(literal); found != parsed.end()) return found->second;
  Fault fault;
  // A misspelt literal spoils every figure that it touches, which the tests of each method catch.
  const Unit unit = parse_unit(literal, fault).value_or(Unit{NAN});
  return parsed.emplace(literal, unit).first->second;
}

std::string in_money(std::string_view text, Money money) {
  const auto at = text.find("USD");
  if (at == std::string_view::npos) return std::string(text);
  std::string_view rest = text.substr(at + 3);
  consume(rest, "_");
  while (!rest.empty() && is_digit(rest.front())) rest.remove_prefix(1);
  return concat({text.substr(0, at), code_of(money.currency),
                 money.year > 0 ? concat({"_", std::to_string(money.year)}) : "", rest});
}

}  // namespace aquacost
