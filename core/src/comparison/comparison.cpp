#include "comparison/comparison.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "text/text.hpp"

namespace aquacost {
namespace {

using Say = std::function<std::string(const Side&)>;

/// Among the sides that have anything to say.
bool differ(const Sides& sides, const Say& say) {
  std::string first;
  for (const Side& side : sides) {
    const std::string said = side.model.has_figures() ? say(side) : "";
    if (first.empty()) first = said;
    if (!said.empty() && said != first) return true;
  }
  return false;
}

std::string each(const Sides& sides, const Say& say) {
  std::string text;
  for (const Side& side : sides) {
    if (side.model.has_figures()) text += concat({text.empty() ? "" : "; ", side.name, " ", say(side)});
  }
  return text;
}

/// Whether the sides' numbers are more than a quarter of a percent apart. NaN is left out.
bool are_apart(const Sides& sides, const std::function<double(const Side&)>& number) {
  double least = infinity;
  double most = -infinity;
  for (const Side& side : sides) {
    const double x = side.model.has_figures() ? number(side) : NAN;
    least = std::fmin(least, x);
    most = std::fmax(most, x);
  }
  return most > 1.0025 * least;
}

std::string currency_of(const Side& side) { return side.model.currency(); }

std::string exchange_rate_of(const Side& side) {
  for (const Term& term : side.model.graph().terms()) {
    if (term.key == "exchange_rate") return exact(side.model.graph()[term.node].value);
  }
  return "1";
}

void compare_bases(const Sides& sides, std::vector<Caution>& cautions) {
  if (differ(sides, currency_of)) {
    cautions.push_back({"money", concat({"They are in different money: ",
                                         each(sides,
                                              [](const Side& side) {
                                                return concat({"is in ", printed_unit(currency_of(side))});
                                              }),
                                         ". Give them one cost year and currency."})});
  } else if (!in_one_money(sides)) {
    cautions.push_back({"money", "They are in different money: their exchange rates differ."});
  }
  if (are_apart(sides, [](const Side& side) {
        return side.figure(Figure::total_annualized_cost) / side.figure(Figure::lcow);
      }))
    cautions.push_back(
        {"product", "They make different amounts of water, so compare the cost per volume and not the present worth."});
  if (are_apart(sides, [](const Side& side) { return side.model.capital_recovery_factor.value(); }))
    cautions.push_back(
        {"life", "Their lives or costs of capital differ, so compare the annualized cost and not the present worth."});
  const Say marks_up = [](const Side& side) { return side.model.plant.markups.empty() ? "does not" : "does"; };
  if (differ(sides, marks_up))
    cautions.push_back(
        {"markups", concat({"Only some include mark-ups such as engineering: ", each(sides, marks_up), "."})});
}

/// What a warning is about, apart from its figures and its item.
std::string subject_of(const Problem& warning) {
  for (const Fact& fact : warning.facts) {
    const auto* topic = std::get_if<std::string>(&fact.value);
    if (fact.name == "topic" && topic != nullptr) return concat({name_of(warning.code), " ", *topic});
  }
  return concat({name_of(warning.code), " ", std::string_view(warning.path).substr(warning.path.find(']') + 1)});
}

/// A side's warnings on one subject.
struct Said {
  Code code = Code::assumed;
  std::size_t count = 0;
  /// Each message, with the names of the items that have it.
  std::map<std::string, std::string> messages;

  [[nodiscard]] std::string text() const {
    std::string all;
    for (const auto& [message, names] : messages)
      all += concat({all.empty() ? "" : " ", names, names.empty() ? "" : ": ", message});
    return all;
  }
};

std::map<std::string, Said> warnings_of(const Side& side) {
  std::map<std::string, Said> subjects;
  for (const Problem& warning : side.model.calculation.warnings) {
    Said& said = subjects[subject_of(warning)];
    said.code = warning.code;
    ++said.count;
    std::string& names = said.messages[warning.message];
    if (const int item = item_in(warning.path); item >= 0)
      names += concat({names.empty() ? "" : ", ", side.model.plant.equipment[item].name});
  }
  return subjects;
}

/// Or tied with the cheapest.
bool is_cheapest(const Sides& sides, const Side& side) {
  const double worth = side.figure(Figure::present_worth);
  return std::none_of(sides.begin(), sides.end(), [worth](const Side& other) {
    return worth - other.figure(Figure::present_worth) > tie_share * std::abs(worth);
  });
}

void compare_warnings(const Sides& sides, std::vector<Caution>& cautions) {
  std::vector<std::map<std::string, Said>> all;
  for (const Side& side : sides) all.push_back(warnings_of(side));
  for (int at = 0; at < static_cast<int>(sides.size()); ++at) {
    const std::string& name = sides[at].name;
    for (const auto& entry : all[at]) {
      const Said& said = entry.second;
      const std::string text = said.text();
      bool is_shared = true;
      bool is_alike = true;
      for (const auto& other : all) {
        const auto found = other.find(entry.first);
        is_shared = is_shared && found != other.end() && found->second.count >= said.count;
        is_alike = is_alike && found != other.end() && found->second.text() == text;
      }
      if (said.code == Code::not_included && !is_shared)
        cautions.push_back(
            {"not_included", concat({name, " leaves out a cost, so it looks cheaper than it is. ", text}), true, at});
      else if (said.code == Code::not_included && (at == 0 || !is_alike))
        cautions.push_back({"not_included",
                            concat({is_alike ? "Each" : std::string_view(name), " leaves out a cost. ", text}), false,
                            is_alike ? -1 : at});
      else if (said.code == Code::not_met)
        cautions.push_back(
            {"not_met", concat({name, " fails a requirement. ", text}), is_cheapest(sides, sides[at]), at});
      else if (said.code == Code::implausible && !is_alike)
        cautions.push_back({"implausible", concat({"A value looks wrong. In ", name, ", ", text}), true, at});
      else if (!is_shared)
        cautions.push_back({"warning", concat({"In ", name, ", ", text}), false, at});
    }
  }
}

/// The item that does the same job in another plant: by its id, or else by its place among those of its duty.
const ItemModel* counterpart(const Model& model, const Item& wanted, std::size_t place_in_duty) {
  const ItemModel* by_place = nullptr;
  std::size_t place = 0;
  for (const ItemModel& other : model.items) {
    if (!other.accounts || other.item->method->duty != wanted.method->duty) continue;
    if (!wanted.id.empty() && other.item->id == wanted.id) return &other;
    if (place++ == place_in_duty && other.item->id == wanted.id) by_place = &other;
  }
  return by_place;
}

/// One duty done by types whose curves are multiplied by different factors.
void compare_cost_factors(const Sides& sides, std::vector<Caution>& cautions) {
  std::map<std::string_view, std::size_t> places;
  for (const ItemModel& item : sides.front().model.items) {
    if (!item.accounts) continue;
    const std::size_t place = places[item.item->method->duty]++;
    std::vector<std::string> factors;
    bool is_uneven = false;
    for (const Side& side : sides) {
      const ItemModel* other = counterpart(side.model, *item.item, place);
      if (other == nullptr || !other->accounts) continue;
      factors.push_back(rounded(other->accounts->cost_factor.value()));
      is_uneven = is_uneven || (factors.back() != factors.front() && other->item->method != item.item->method);
    }
    if (is_uneven)
      cautions.push_back({"cost_factor",
                          concat({item.item->name, ": the types have different factors for installation (",
                                  in_words(factors), "), which is part of the difference."}),
                          false});
  }
}

}  // namespace

double Side::figure(Figure which) const {
  const Expr& total = model.totals.figures[which];
  return is_complete() && total.exists() ? total.value() : NAN;
}

bool in_one_money(const Sides& sides) { return !differ(sides, currency_of) && !differ(sides, exchange_rate_of); }

std::vector<Caution> cautions_of(const Sides& sides) {
  std::vector<Caution> cautions;
  for (int at = 0; at < static_cast<int>(sides.size()); ++at) {
    const Side& side = sides[at];
    if (!side.is_complete())
      cautions.push_back(
          {"incomplete", concat({side.name, " has a problem, so its figures are incomplete."}), true, at});
    else if (side.model.items.empty())
      cautions.push_back({"empty", concat({side.name, " has no equipment."}), true, at});
  }
  compare_bases(sides, cautions);
  compare_warnings(sides, cautions);
  compare_cost_factors(sides, cautions);
  return cautions;
}

}  // namespace aquacost
