#include "costing/second_opinion.hpp"

#include "costing/model.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// The trend is fitted in these dollars, and then moves with the cost index as a method's curve does.
constexpr Money trend_money{2018};

double index_in(Model& model, int year) {
  const bool is_given = model.plant.given_index.contains(year);
  return is_given ? model.graph()[model.calculation.sheet.index_of(year)].value : model.plant.money.index.at(year);
}

void guard_capital(Model& model, const Expr& low, const Expr& high, const Expr& within_trend) {
  const Expr& capital = model.totals.figures[Figure::total_capital_cost];
  const Expr outside_band = max(capital / high - 1, 1 - capital / low);
  const auto message = [&] {
    const std::string money = model.currency();
    return concat(
        {"Total capital is ", rounded(capital.value(), money), ", but eight in ten built ",
         lower_first(info(*model.plant.kind).label), " of this size cost ", rounded(low.value()), " to ",
         rounded(high.value()),
         capital.value() < low.value() ? ". Check what is left out." : ". Check the sizes and the mark-ups."});
  };
  model.calculation.warn_outside({.node = min(outside_band, within_trend).node,
                                  .bounds = {.high = 0},
                                  .code = Code::unlike_built,
                                  .path = "kind",
                                  .label = "Total capital is outside the band of built plants",
                                  .label_is_message = true},
                                 message);
}

void follow_trend(Model& model, const CostTrend& trend, const Unit& dollars, SecondOpinion& opinion) {
  Worksheet& sheet = model.calculation.sheet;
  const Expr flow = converted(model.product_flow, known_unit("MGD"));
  // The slack keeps an end inside when it is given in another unit.
  const Bounds span{trend.least_mgd * (1 - 1e-12), trend.most_mgd * (1 + 1e-12)};
  // Beyond the trend there are no figures to show, but an analysis may still move the flow into it.
  const bool applies = span.contains(flow.value());
  const auto step = [applies](const char* key, const char* symbol, const char* unit, std::string_view label,
                              const Expr& x) { return applies ? cost_step(key, symbol, unit, label, x) : x; };
  const Expr size = number_of(step("built_capacity", "Q_built", "MGD",
                                   sheet.graph.keep(concat({"Capacity, for built plants of ", readable(trend.least_mgd),
                                                            " to ", readable(trend.most_mgd, "MGD")})),
                                   flow));
  const Expr typical =
      step("built_typical", "B_typical", "USD", "Built plants of this size, typical",
           escalated(literal(sheet, trend.at_one_mgd, dollars) * pow(size, trend.exponent), model.plant.money.results));
  const Expr low = step("built_low", "B_low", "USD", "Built plants, low end", typical / trend.band());
  const Expr high = step("built_high", "B_high", "USD", "Built plants, high end", trend.band() * typical);
  if (applies) opinion.typical = typical, opinion.low = low, opinion.high = high;
  if (model.problems().empty()) guard_capital(model, low, high, min(size / span.low - 1, 1 - size / span.high));
}

}  // namespace

std::optional<SecondOpinion> second_opinion(Model& model) {
  if (!model.plant.kind) return {};
  if (!model.product_flow.exists()) {
    model.calculation.warn(Code::unused, "kind", {"Built plants cannot be compared without the product flow."});
    return {};
  }
  SecondOpinion opinion{*model.plant.kind};
  for (const BuiltPlant& plant : built_plants()) {
    if (plant.kind == opinion.kind)
      opinion.plants.push_back(
          {&plant, plant.project_cost() * index_in(model, trend_money.year) / index_in(model, plant.year)});
  }
  Unit dollars = known_unit("USD");
  dollars.money = trend_money;
  opinion.trend = fit_trend(opinion.plants);
  if (opinion.trend) follow_trend(model, *opinion.trend, dollars, opinion);

  const double rate = escalated(literal(model.calculation.sheet, 1, dollars), model.plant.money.results).value();
  for (BuiltCost& built : opinion.plants) built.cost *= rate;
  if (opinion.trend) opinion.trend->at_one_mgd *= rate;
  return opinion;
}

}  // namespace aquacost
