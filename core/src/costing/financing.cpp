#include "costing/financing.hpp"

#include "costing/model.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

/// A spreadsheet's formula has room for only so many cells, so a longer sum has subtotals.
constexpr std::size_t longest_sum = 100;

class Financier {
 public:
  Financier(Model& model, Economics& economics)
      : model_(model), economics_(economics), sheet_(model.calculation.sheet) {}

  Financing run() {
    const Expr rate = enter("loan_rate");
    it_.loan_term = enter("loan_term");
    grant_ = of_the_day(enter("grant"));
    it_.start_year = enter("start_year");
    it_.construction_time = enter("construction_time");
    growth_ = 1 + enter("inflation");
    const Expr delay = cost_step("years_to_start", "t_start", "", "Years from the cost year to the start",
                                 it_.start_year - model_.plant.money.results.year);
    const Expr building = number_of(it_.construction_time);

    const Expr capital = set(LoanFigure::capital_at_construction,
                             total(Figure::total_capital_cost) * pow(growth_, delay + (building - 1) / 2));
    const Expr borrowed = step("borrowed", "K_net", "USD", "Capital less the grant", capital - min(grant_, capital));
    const Expr interest = set(LoanFigure::interest_during_construction, borrowed * (pow(1 + rate, building / 2) - 1));
    const Expr loan = set(LoanFigure::loan, borrowed + interest);
    const Expr debt = set(LoanFigure::debt_service, loan * capital_recovery(rate, it_.loan_term));

    to_first_year_ = cost_step("inflation_to_first_year", "f_first", "", "Prices in the first year of operation",
                               pow(growth_, delay + building));
    const Expr operating =
        set(LoanFigure::first_year_operating_cost, total(Figure::total_operating_cost) * to_first_year_);
    const Expr reserve = set(LoanFigure::replacement_reserve, of_the_day(yearly_renewals()) * to_first_year_);
    if (value("connections").given)
      set(LoanFigure::monthly_cost_per_connection, (debt + operating + reserve) / enter("connections"));
    if (can_lay_out("start_year", it_.start_year) && can_lay_out("construction_time", it_.construction_time) &&
        can_lay_out("loan_term", it_.loan_term))
      lay_out_years();
    return std::move(it_);
  }

 private:
  [[nodiscard]] const Value& value(std::string_view key) const { return *find_value(model_.plant.financing, key); }
  Expr enter(std::string_view key) { return model_.calculation.enter(value(key)); }
  [[nodiscard]] Expr total(Figure figure) const { return of_the_day(model_.totals.figures[figure]); }

  /// In the plant's currency, and of no year, so that no index moves it.
  [[nodiscard]] Expr of_the_day(const Expr& money) const {
    Expr undated = escalated(money, model_.plant.money.results);
    undated.unit.money.year = 0;
    return undated;
  }

  Expr step(const char* key, const char* symbol, const char* unit, const char* label, const Expr& x) {
    return cost_step(key, symbol, unit, keep({label, ", in money of the day"}), x);
  }

  Expr set(LoanFigure figure, const Expr& x) {
    const PlantFigureInfo& about = loan_figure_table[static_cast<std::size_t>(figure)];
    return it_.figures[static_cast<std::size_t>(figure)] = step(about.key, about.symbol, about.unit, about.label, x);
  }

  std::string_view keep(std::initializer_list<std::string_view> parts) { return sheet_.graph.keep(concat(parts)); }

  Expr yearly_renewals() {
    Expr sum;
    std::size_t count = 0;
    for (const ItemModel& item : model_.items) {
      if (!item.accounts || !item.accounts->lifetime.exists()) continue;
      const Expr& life = item.accounts->lifetime;
      // 1 if it wears out before the plant does, and otherwise 0.
      const Expr is_renewed = min(ceil(economics_.basis("plant_lifetime") / life) - 1, literal(sheet_, 1));
      const std::string number = std::to_string(++count);
      sum = sum + cost_step(keep({"renewal_", number}), keep({"R_", number}), "USD/yr",
                            keep({item.item->name, ", set aside if it wears out before the plant"}),
                            is_renewed * item.accounts->figures[Figure::total_capital_cost] / life);
      if (count % longest_sum == 0)
        sum = cost_step(keep({"renewals_to_", number}), keep({"R_to", number}), "USD/yr", "Set aside so far", sum);
    }
    return sum.exists() ? sum : economics_.zero(Figure::total_operating_cost);
  }

  [[nodiscard]] bool can_lay_out(std::string_view key, const Expr& years) const {
    return value(key).field->bounds.contains(years.value());
  }

  void fill(YearColumn column, const Expr& x) {
    FinancedYear& row = it_.years.back();
    const YearColumnInfo& about = year_column_table[static_cast<std::size_t>(column)];
    const std::string year = std::to_string(row.year);
    row.cells[static_cast<std::size_t>(column)] =
        cost_step(keep({"year_", year, "_", about.key}), keep({about.symbol, "_", year}), "USD/yr",
                  keep({about.label, " in ", year}), x);
  }

  void lay_out_years() {
    const Owning owning(sheet_.graph, {.section = Section::years});
    const Expr& capital = it_[LoanFigure::capital_at_construction];
    auto year = static_cast<int>(it_.start_year.value());
    for (int at = 0; at < static_cast<int>(it_.construction_time.value()); ++at) {
      it_.years.push_back({year++});
      fill(YearColumn::capital, capital / it_.construction_time);
      fill(YearColumn::grant, min(grant_, capital) / it_.construction_time);
    }
    for (int at = 0; at < static_cast<int>(it_.loan_term.value()); ++at) {
      it_.years.push_back({year++});
      const Expr risen = pow(growth_, static_cast<double>(at));
      fill(YearColumn::debt_service, it_[LoanFigure::debt_service]);
      fill(YearColumn::operating_cost, it_[LoanFigure::first_year_operating_cost] * risen);
      fill(YearColumn::replacement_reserve, it_[LoanFigure::replacement_reserve] * risen);
      if (model_.budget.sales.exists())
        fill(YearColumn::sales, of_the_day(model_.budget.sales) * to_first_year_ * risen);
    }
  }

  Model& model_;
  Economics& economics_;
  Worksheet& sheet_;
  Financing it_;
  Expr grant_, growth_, to_first_year_;
};

}  // namespace

std::optional<Financing> finance(Model& model, Economics& economics) {
  if (model.plant.financing.empty()) return {};
  return Financier(model, economics).run();
}

}  // namespace aquacost
