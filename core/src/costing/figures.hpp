#pragma once

#include <array>

#include "aquacost/estimate.hpp"

namespace aquacost {

struct FigureInfo {
  Figure figure;
  const char* key;
  const char* symbol;
  const char* unit;
  const char* us_unit;
  const char* label;
};

inline constexpr std::array<FigureInfo, figure_count> figure_table{{
    {Figure::direct_capital_cost, "direct_capital_cost", "C_direct", "USD", "USD", "Direct capital"},
    {Figure::capital_cost, "capital_cost", "C_installed", "USD", "USD", "Installed capital"},
    {Figure::total_capital_cost, "total_capital_cost", "C_total", "USD", "USD", "Total capital"},
    {Figure::fixed_operating_cost, "fixed_operating_cost", "O_fixed", "USD/yr", "USD/yr", "Fixed operating cost"},
    {Figure::variable_operating_cost, "variable_operating_cost", "O_variable", "USD/yr", "USD/yr",
     "Variable operating cost"},
    {Figure::total_operating_cost, "total_operating_cost", "O_total", "USD/yr", "USD/yr", "Operating cost"},
    {Figure::total_annualized_cost, "total_annualized_cost", "TAC", "USD/yr", "USD/yr", "Annualized cost"},
    {Figure::electricity_consumption, "electricity_consumption", "P_total", "kW", "kW", "Electricity use"},
    {Figure::lcow, "lcow", "LCOW", "USD/m3", "USD/kgal", "Levelized cost of water"},
    {Figure::specific_energy_consumption, "specific_energy_consumption", "SEC", "kWh/m3", "kWh/kgal",
     "Specific energy"},
    {Figure::specific_electrical_carbon_intensity, "specific_electrical_carbon_intensity", "SCI", "kg/m3", "lb/kgal",
     "Carbon from electricity"},
    {Figure::present_worth, "present_worth", "PW", "USD", "USD", "Present worth"},
}};

/// The figures that only the whole plant has. Their keys are their names as outputs of an analysis.
enum class PlantFigure : unsigned char { capital_low, capital_high, net_present_value, payback_time };

struct PlantFigureInfo {
  const char* key;
  const char* symbol;
  const char* unit;
  const char* label;
};

inline constexpr std::array<PlantFigureInfo, 4> plant_figure_table{{
    {"capital_range.low", "C_low", "USD", "Total capital, low end"},
    {"capital_range.high", "C_high", "USD", "Total capital, high end"},
    {"net_present_value", "NPV", "USD", "Net present value"},
    {"payback_time", "t_payback", "yr", "Payback time"},
}};

constexpr const FigureInfo& info(Figure figure) { return figure_table[static_cast<std::size_t>(figure)]; }

/// The plant's figure is the sum of its items'. The others are worked out from those sums.
constexpr bool is_summed(Figure figure) { return figure < Figure::lcow; }

}  // namespace aquacost
