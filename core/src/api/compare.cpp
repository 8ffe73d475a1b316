#include "api/compare.hpp"

#include <algorithm>
#include <numeric>

#include "comparison/comparison.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

void write_sides(JsonWriter& json, const Sides& sides) {
  json.array("sides");
  for (const Side& side : sides) {
    json.object().text("name", side.name).flag("complete", side.is_complete());
    json.text("currency", side.model.has_figures() ? side.model.currency() : "");
    for (const Figure figure : {Figure::present_worth, Figure::total_capital_cost, Figure::total_operating_cost,
                                Figure::total_annualized_cost, Figure::lcow})
      json.number(name_of(figure), side.figure(figure));
    json.end();
  }
  json.end();
}

void write_verdict(JsonWriter& json, const Sides& sides, const std::vector<Caution>& cautions) {
  if (std::any_of(cautions.begin(), cautions.end(), [](const Caution& caution) { return caution.bars; })) {
    json.null("winner").null("runner_up").null("saving").null("saving_share").text("verdict", "barred");
    return;
  }
  const auto worth = [&sides](int side) { return sides[side].figure(Figure::present_worth); };
  std::vector<int> order(sides.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return worth(a) < worth(b); });
  const double saving = worth(order[1]) - worth(order[0]);
  const double share = saving == 0 ? 0 : saving / std::abs(worth(order[1]));
  const bool is_tie = share <= tie_share;
  json.number("winner", is_tie ? NAN : static_cast<double>(order[0])).number("runner_up", order[1]);
  json.number("saving", saving).number("saving_share", share);
  json.text("verdict", is_tie ? "tie" : share < close_share ? "close" : "cheaper");
}

}  // namespace

void compare(Request& request) {
  request.allow_options({"names"});
  const auto& plants = request.plant.children;
  if (!request.plant.is(Json::Kind::array) || plants.size() < 2 || plants.size() > most_sides)
    return request.report(plants.size() > most_sides ? Code::too_large : Code::missing, "",
                          {"A comparison takes a list of 2 to ", readable(most_sides, "plants.")});
  const Json* names = request.options.find("names");
  Sides sides;
  for (std::size_t at = 0; at < plants.size(); ++at) {
    Side& side = sides.emplace_back(plants[at]);
    if (names != nullptr && at < names->children.size()) side.name = names->children[at].text;
    if (side.name.empty()) side.name = side.model.plant.name;
    if (side.name.empty()) side.name = concat({"Plant ", std::to_string(at + 1)});
  }
  const std::vector<Caution> cautions = cautions_of(sides);
  JsonWriter& json = request.json.object("value");
  write_sides(json, sides);
  json.flag("one_money", in_one_money(sides)).array("cautions");
  for (const Caution& caution : cautions) {
    json.object().text("kind", caution.kind).number("side", caution.side < 0 ? NAN : static_cast<double>(caution.side));
    json.flag("bars", caution.bars).text("message", caution.message).end();
  }
  write_verdict(json.end(), sides, cautions);
  json.end();
}

}  // namespace aquacost
