#include <algorithm>

#include "costing/checks/checks.hpp"
#include "streams/network.hpp"
#include "text/text.hpp"

namespace aquacost::checks {
namespace {

/// A life shorter than this, in years, is that of the membranes or the media, and not of the machine.
constexpr double shortest_machine_life = 12;

void check_renewal(Model& model, const ItemModel& item, const Expr& lifetime) {
  for (std::size_t at = item.first_term; at < item.end_term; ++at) {
    const Term& term = model.graph().terms()[at];
    if (term.value == nullptr || !term.value->field->is_renewal) continue;
    const Expr renewal{lifetime.sheet, term.node, {}};
    const std::string summary =
        concat({"The lifetime and the ", lower_first(term.label), " may pay for the same thing"});
    return warn_outside(
        model,
        {.x = min(shortest_machine_life - number_of(lifetime), renewal),
         .bounds = {.high = 0},
         .path = member_path(item.item->path, "lifetime"),
         .summary = summary},
        [&] {
          return concat({"The whole item is bought again every ", rounded(lifetime.value(), "yr"), ", and its ",
                         lower_first(term.label),
                         " is charged each year as well. If that is the same thing, remove the lifetime."});
        });
  }
}

/// In bar. A booster gives less than this, and a membrane's feed pump more.
constexpr double most_boost = 7;

/// A train that finds its own pressure has its own pump.
void check_own_pump(Model& model, const Item& train, const Connection& own) {
  for (const Inflow& line : own.from) {
    const int source = source_item(model.plant, line.stream);
    if (source < 0 || model.items[source].item->method->pressure != Pressure::pumping) continue;
    const ItemModel& pump = model.items[source];
    if (!pump.machine.hydraulics.rise.exists()) continue;
    const std::string summary = concat({train.name, " includes its own high-pressure pump"});
    warn_outside(model,
                 {.x = converted(pump.machine.hydraulics.rise, known_unit("bar")),
                  .bounds = {.high = most_boost},
                  .path = member_path(pump.item->path, "inputs.pressure_rise"),
                  .summary = summary},
                 [&] {
                   return concat({summary, ", so this pressure is paid for twice. Remove this pump."});
                 });
  }
}

/// The payback counts the capital once, so it means little after much of that has worn out.
void check_payback(Model& model, const Expr& payback) {
  const Term* plant_life = model.leaf_at("basis.plant_lifetime");
  Expr life{payback.sheet, plant_life != nullptr ? plant_life->node : no_node, payback.unit};
  std::string_view what = "the plant";
  std::vector<const ItemModel*> by_life;
  for (const ItemModel& item : model.items) {
    if (item.accounts && item.accounts->lifetime.exists()) by_life.push_back(&item);
  }
  // NOLINTBEGIN(bugprone-unchecked-optional-access): all have accounts.
  std::stable_sort(by_life.begin(), by_life.end(), [](const ItemModel* a, const ItemModel* b) {
    return a->accounts->lifetime.value() < b->accounts->lifetime.value();
  });
  double worn_out = 0;
  for (const ItemModel* item : by_life) {
    worn_out += item->accounts->figures[Figure::total_capital_cost].value();
    if (worn_out < 0.1 * model.totals.figures[Figure::total_capital_cost].value()) continue;
    if (life.exists() && life.value() < item->accounts->lifetime.value()) break;
    life = item->accounts->lifetime;
    what = item->item->name;
    break;
  }
  // NOLINTEND(bugprone-unchecked-optional-access)
  if (!life.exists()) return;
  // A plant that never pays back has no payback to doubt.
  const Expr sales = model.budget.sales;
  const Expr margin = sales - model.totals.figures[Figure::total_operating_cost];
  const Expr unpaid = model.totals.figures[Figure::total_capital_cost] - life * margin;
  warn_outside(model,
               {.x = min(number_of(margin), number_of(unpaid)),
                .bounds = {.high = 0},
                .path = "basis.water_price",
                .summary = concat({"The payback comes after ", what, " has worn out"})},
               [&] {
                 return concat({"The payback takes ", rounded(payback.value(), "yr"), ", but ", what, " lasts ",
                                rounded(life.value(), "yr"),
                                ", and the payback leaves out buying it again. Go by the net present value."});
               });
}

void check_exchange_rate(Model& model, const Value& given) {
  const std::string_view code = code_of(model.plant.money.results.currency);
  const Expr rate = model.entered(given);
  const Expr inverse =
      cost_step("inverse_exchange_rate", "X_inverse", "",
                model.calculation.sheet.graph.keep(concat({"Exchange rate, US dollars per ", code})), 1 / rate);
  // Those that buy about a dollar or more. No rate is built in, but each has long kept to its side of one.
  const bool is_strong =
      std::string_view("BHD CHF EUR FKP GBP GIP JOD KWD KYD OMR SHP").find(code) != std::string_view::npos;
  warn_outside(model,
               {.x = rate,
                .bounds = is_strong ? Bounds{.low = 0.2, .high = 1.045} : Bounds{.low = 0.94},
                .path = given.path,
                .summary = "The exchange rate looks upside down"},
               [&] {
                 return concat({"The exchange rate says that 1 USD buys ", rounded(rate.value(), code), ", so that 1 ",
                                code, " buys ", rounded(inverse.value(), "USD"),
                                ". If it is the other way round, write ", readable(inverse.value(), 4), "."});
               });
}

}  // namespace

void check_money(Model& model) {
  for (const ItemModel& item : model.items) {
    if (item.accounts && item.accounts->lifetime.exists()) check_renewal(model, item, item.accounts->lifetime);
    const auto& own = item.item->connection;
    if (own && item.item->shares() == Shares::by_passage) check_own_pump(model, *item.item, *own);
  }
  if (const Expr& payback = model.budget[PlantFigure::payback_time]; payback.exists()) check_payback(model, payback);
  const Value* rate = find_value(model.plant.budget, "exchange_rate");
  if (rate != nullptr && model.plant.money.results.currency != Currency::usd) check_exchange_rate(model, *rate);
}

}  // namespace aquacost::checks
