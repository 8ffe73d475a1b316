#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "aquacost/problem.hpp"

namespace aquacost {

/// The figures that every item and the whole plant have. docs/economics.md defines them.
enum class Figure {
  direct_capital_cost,
  capital_cost,
  total_capital_cost,
  fixed_operating_cost,
  variable_operating_cost,
  total_operating_cost,
  total_annualized_cost,
  electricity_consumption,
  lcow,
  specific_energy_consumption,
  specific_electrical_carbon_intensity,
  present_worth,
};
inline constexpr std::size_t figure_count = 12;

std::string_view name_of(Figure figure);
std::optional<Figure> figure_named(std::string_view name);

template <class T>
struct PerFigure {
  std::array<T, figure_count> values{};
  T& operator[](Figure figure) { return values[static_cast<std::size_t>(figure)]; }
  const T& operator[](Figure figure) const { return values[static_cast<std::size_t>(figure)]; }
};

/// The figures per cubic metre are empty when the plant has no `product_flow`.
using Figures = PerFigure<std::optional<double>>;

struct ItemEstimate {
  std::string name;
  std::string method;
  Figures figures;
};

struct Estimate {
  int cost_year = 0;
  std::vector<ItemEstimate> equipment;
  Figures totals;
  double capital_recovery_factor = 0;
  Problems warnings;
  /// What the money is in, such as `USD_2018` or `EUR_2026`.
  std::string currency{};
};

/// Costs the plant in the text of a plant file. `aquacost::call` gives the full result, with its breakdowns.
Outcome<Estimate> estimate(std::string_view plant_json);

}  // namespace aquacost
