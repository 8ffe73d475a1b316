#pragma once

#include <optional>

#include "costing/economics.hpp"

/// How the project is paid for. Unlike all other figures, these are in money of the day.
namespace aquacost {

class Model;

enum class LoanFigure : unsigned char {
  capital_at_construction,
  interest_during_construction,
  loan,
  debt_service,
  first_year_operating_cost,
  replacement_reserve,
  monthly_cost_per_connection,
};

/// In the order of `LoanFigure`.
inline constexpr auto loan_figure_table = std::to_array<PlantFigureInfo>({
    {.key = "capital_at_construction", .symbol = "K_built", .unit = "USD", .label = "Capital at construction"},
    {.key = "interest_during_construction",
     .symbol = "K_interest",
     .unit = "USD",
     .label = "Interest during construction"},
    {.key = "loan", .symbol = "K_loan", .unit = "USD", .label = "Loan"},
    {.key = "debt_service", .symbol = "D_loan", .unit = "USD/yr", .label = "Debt service"},
    {.key = "first_year_operating_cost", .symbol = "O_first", .unit = "USD/yr", .label = "First year's operating cost"},
    {.key = "replacement_reserve", .symbol = "R_first", .unit = "USD/yr", .label = "Replacement reserve"},
    {.key = "monthly_cost_per_connection",
     .symbol = "c_bill",
     .unit = "USD/month",
     .label = "Cost for each connection"},
});

enum class YearColumn : unsigned char { capital, grant, debt_service, operating_cost, replacement_reserve, sales };

struct YearColumnInfo {
  const char* key;
  const char* symbol;
  const char* label;
};

/// In the order of `YearColumn`.
inline constexpr auto year_column_table = std::to_array<YearColumnInfo>({
    {.key = "capital", .symbol = "K", .label = "Capital"},
    {.key = "grant", .symbol = "G", .label = "Grant"},
    {.key = "debt_service", .symbol = "D", .label = "Debt service"},
    {.key = "operating_cost", .symbol = "O", .label = "Operating cost"},
    {.key = "replacement_reserve", .symbol = "R", .label = "Replacement reserve"},
    {.key = "sales", .symbol = "S", .label = "Sales"},
});

struct FinancedYear {
  int year;
  /// One that does not exist is nothing in that year.
  std::array<Expr, year_column_table.size()> cells{};
};

struct Financing {
  Expr start_year, construction_time, loan_term;
  /// The cost for each connection does not exist without connections.
  std::array<Expr, loan_figure_table.size()> figures;
  /// Laid out for the present start, construction time and term; empty if one of those has a problem.
  std::vector<FinancedYear> years;

  [[nodiscard]] const Expr& operator[](LoanFigure figure) const { return figures[static_cast<std::size_t>(figure)]; }
};

/// None unless the plant has `financing`.
std::optional<Financing> finance(Model& model, Economics& economics);

}  // namespace aquacost
