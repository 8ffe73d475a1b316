#include <algorithm>
#include <array>

#include "document/fields.hpp"
#include "document/locations.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

const Field& budget_field(std::string_view key) {
  const auto& fields = budget_fields();
  return *std::find_if(fields.begin(), fields.end(), [key](const Field& field) { return field.key == key; });
}

/// The value, or if the basis has none its default.
Value& add(const Reader& reader, const Json& basis, std::string_view key) {
  return reader.plant.budget.emplace_back(reader.member(budget_field(key), basis, "basis"));
}

void read_currency(const Reader& reader, const Json& basis) {
  PlantMoney& money = reader.plant.money;
  const Json* json = basis.find("currency");
  const bool has_rate = basis.find("exchange_rate") != nullptr;
  if (json == nullptr && !has_rate) return;
  std::string code(json != nullptr ? trim(json->text) : "");
  for (char& c : code) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  const auto currency = currency_coded(code);
  if (!currency) {
    money.results.year = unreadable_year;
    if (json == nullptr)
      return reader.report(Code::missing, "basis.currency", {"An exchange rate needs its currency, such as \"EUR\"."});
    return reader.report(Code::unknown_key, "basis.currency",
                         {json->shown(), " is not a currency's ISO code, such as EUR, GBP or CAD."});
  }
  money.results.currency = *currency;
  if (*currency == Currency::usd && !has_rate) return;
  Value& rate = add(reader, basis, "exchange_rate");
  rate.own_label = concat({"Exchange rate, ", code, " per US dollar"});
  money.exchange_rate = rate.number;
  if (!has_rate)
    reader.report(Code::missing, rate.path,
                  {"No exchange rate is built in: give how many ", code, " buy one US dollar."},
                  needs_exchange_rate(code));
  else if (*currency == Currency::usd && rate.number != 1)
    reader.report(Code::conflict, rate.path, {"The currency is the US dollar, so it takes no exchange rate."});
}

void read_location(const Reader& reader, const Json& basis, const Json& json) {
  const Location* location = find_location(json.text);
  if (location == nullptr) {
    std::vector<std::string_view> names;
    for (const Location& known : locations()) names.emplace_back(known.name);
    reader.report(Code::unknown_key, "basis.location",
                  {json.shown(), " is not a US state or DC.", suggestion(json.text, names),
                   " For another place, give a location factor and an electricity price."});
  }
  Value& factor = add(reader, basis, "location_factor");
  if (!factor.given) {
    factor.number = location != nullptr ? location->factor : NAN;
    factor.own_source = &location_factor_source;
    if (location != nullptr) factor.own_label = concat({"Location factor, ", location->name});
  }
  for (Value& price : reader.plant.basis) {
    if (price.given || std::string_view(price.field->key) != "electricity_cost") continue;
    price.number = location != nullptr ? location->electricity_price : NAN;
    price.own_source = &electricity_price_source;
    if (location != nullptr) price.unit.money.year = location->price_year;
  }
}

/// Nothing is guessed from a name, but for those that earlier formats wrote, and the word contingency.
Covers covered_by_name(std::string_view name) {
  if (lowercase(name).find("contingenc") != std::string::npos) return Scope::contingency;
  for (const StandardMarkup& standard : municipal_markups) {
    if (name == standard.name) return standard.covers;
  }
  Covers covers;
  // The manual of format 2 gave this one.
  if (name == "Yard piping, sitework and electrical") {
    covers.add(Scope::sitework);
    covers.add(Scope::electrical);
  }
  return covers;
}

Markup& add_markup(const Reader& reader, std::string name, const Json* share, std::string_view path) {
  auto& markups = reader.plant.markups;
  Markup& markup = markups.emplace_back(
      Markup{std::move(name), reader.value(common_fields().share, share, member_path(path, "share"))});
  markup.share.own_label = concat({markup.name, " share"});
  markup.share.own_symbol = concat({"m_", std::to_string(markups.size())});
  return markup;
}

void read_markup(const Reader& reader, const Json& json, const std::string& path) {
  const std::string fallback = concat({"Mark-up ", std::to_string(reader.plant.markups.size() + 1)});
  Markup& markup = add_markup(reader, reader.name_or(json, path, fallback), json.find("share"), path);
  if (!expect_kind(json, Json::Kind::object, path, reader.problems)) return;
  const std::size_t before = reader.problems.size();
  static constexpr std::array<std::string_view, 4> keys{"name", "share", "of", "covers"};
  reject_unknown_keys(json, keys, path, reader.problems);
  if (!markup.share.given) reader.report(Code::missing, markup.share.path, {"A mark-up needs its share, such as 20%."});
  if (const Json* of = json.find("of")) {
    const std::string word = lowercase(trim(of->text));
    markup.of_subtotal = word == "subtotal";
    if (!markup.of_subtotal && word != "installed")
      reader.report(Code::unknown_key, member_path(path, "of"),
                    {R"(A mark-up is of "installed" or "subtotal", not )", of->shown(), "."});
  }
  const Json* covers = json.find("covers");
  markup.covers = covers != nullptr ? read_covers(reader, *covers, path) : covered_by_name(markup.name);
  if (reader.problems.size() > before) markup.share.spoil();
}

bool names_the_set(const Json& json) { return lowercase(trim(json.text)) == municipal_name; }

/// A list, or the name of one. Its members' paths are those that they would have if it were written out in its place.
void read_markups(const Reader& reader, const Json& json, const std::string& path, bool is_outermost) {
  std::size_t at = 0;
  if (names_the_set(json)) {
    for (const StandardMarkup& standard : municipal_markups) {
      Markup& markup = add_markup(reader, standard.name, nullptr, element_path(path, at++));
      markup.share.number = standard.share;
      markup.share.own_source = &markup_source;
      markup.of_subtotal = standard.of_subtotal;
      markup.covers = standard.covers;
    }
    return;
  }
  if (json.is(Json::Kind::string)) {
    reader.report(Code::unknown_key, path,
                  {json.shown(), " is not a set of mark-ups: use \"", municipal_name, "\", or a list of your own."});
  } else if (std::count_if(json.children.begin(), json.children.end(), names_the_set) > 1) {
    reader.report(Code::conflict, path, {"The municipal mark-ups are in the list twice."});
  } else if (reader.list(&json, path, limits::markups, "mark-ups") != nullptr) {
    for (const Json& entry : json.children) {
      if (is_outermost && (entry.is(Json::Kind::string) || entry.is(Json::Kind::array)))
        read_markups(reader, entry, element_path(path, at++), false);
      else
        read_markup(reader, entry, element_path(path, at++));
    }
    return;
  }
  // With no share, so that no total is given without it.
  add_markup(reader, "Mark-ups", nullptr, element_path(path, 0));
}

void spell_out(Json& set) {
  if (!names_the_set(set)) return;
  set = {.kind = Json::Kind::array, .key = set.key};
  for (const StandardMarkup& standard : municipal_markups) {
    set.children.emplace_back(Json{.kind = Json::Kind::object}).children = {
        {.kind = Json::Kind::string, .key = "name", .text = standard.name},
        {.kind = Json::Kind::number, .number = standard.share, .key = "share"},
        {.kind = Json::Kind::string, .key = "of", .text = standard.of_subtotal ? "subtotal" : "installed"}};
  }
}

void read_estimate_class(const Reader& reader, const Json& json) {
  for (const EstimateClass& known : estimate_classes) {
    if (json.number != known.number && trim(json.text) != std::to_string(known.number)) continue;
    reader.plant.estimate_class = known;
    return;
  }
  reader.plant.estimate_class = {0, NAN, NAN};
  reader.report(
      Code::out_of_bounds, "basis.estimate_class",
      {"The estimate class is ", json.shown(), "; it must be 5 or 4. Cost curves cannot support a tighter one."});
}

}  // namespace

void spell_out_markups(Json& document, std::string_view path) {
  const Json* basis = document.find("basis");
  if (!path.starts_with("basis.markups[") || basis == nullptr || basis->find("markups") == nullptr) return;
  Json& markups = document.member("basis").member("markups");
  spell_out(markups);
  if (path.find("][") == std::string_view::npos) return;
  for (Json& entry : markups.children) spell_out(entry);
}

void read_money(const Reader& reader, const Json& basis) {
  reader.plant.money.results.year = default_cost_year;
  if (basis.find("escalation") != nullptr) reader.plant.money.index.escalate(add(reader, basis, "escalation").number);
  read_currency(reader, basis);
}

void read_budget(const Reader& reader, const Json& basis) {
  if (const Json* location = basis.find("location"))
    read_location(reader, basis, *location);
  else if (basis.find("location_factor") != nullptr)
    add(reader, basis, "location_factor");
  for (const char* key : {"curve_error", "water_price"}) {
    if (basis.find(key) != nullptr) add(reader, basis, key);
  }
  if (const Json* markups = basis.find("markups")) read_markups(reader, *markups, "basis.markups", true);
  if (const Json* number = basis.find("estimate_class")) read_estimate_class(reader, *number);
}

}  // namespace aquacost
