#include "document/fields.hpp"

namespace aquacost {
namespace {

constexpr Bounds markup{.low = 0, .low_open = true, .usual_low = 1, .usual_high = 10};

Field field(const char* key, const char* symbol, const char* unit, const char* label, double fallback,
            const Bounds& bounds, const char* help = "") {
  return {key, symbol, unit, label, fallback, bounds, nullptr, help};
}

Field yearly_fraction(const char* key, const char* symbol, const char* label, double fallback, const char* help = "") {
  Field yearly = field(key, symbol, "1/yr", label, fallback, fraction, help);
  yearly.implied_units = {"1/yr"};
  return yearly;
}

struct Defaults {
  const char* electricity_unit;
  double electricity_cost, utilization, wacc, installation, investment, upkeep;
};

Preset preset(const char* id, const char* title, const Defaults& defaults) {
  Preset made{id, title, {}};
  auto& fields = made.fields;
  fields.push_back(field("electricity_cost", "p_elec", defaults.electricity_unit, "Electricity price",
                         defaults.electricity_cost, {.low = 0, .usual_low = 0.002, .usual_high = 1}));
  fields.push_back(field("utilization_factor", "u", "", "Utilization", defaults.utilization, working_fraction,
                         "The fraction of the year for which the plant runs."));
  fields.push_back(field("plant_lifetime", "n_life", "yr", "Plant lifetime", 30, positive));
  fields.push_back(field("wacc", "i", "", "Cost of capital (WACC)", defaults.wacc,
                         {.low = 0, .high = 1, .usual_low = 0.005, .usual_high = 0.4}));
  fields.push_back(yearly_fraction("capital_recovery_factor", "CRF", "Capital recovery factor", NAN,
                                   "In place of the cost of capital and the lifetime."));
  fields.back().bounds = positive_fraction;
  fields.back().bounds.usual_low = 0.005;
  fields.push_back(field("TIC", "TIC", "", "Installation factor", defaults.installation, markup,
                         "Installed cost over direct cost."));
  fields.push_back(
      field("electrical_carbon_intensity", "c_grid", "kg/kWh", "Carbon intensity of electricity", 0.475, not_negative));
  fields.push_back(field("total_investment_factor", "f_inv", "", "Total investment factor", defaults.investment, markup,
                         "Total capital over installed cost."));
  fields.push_back(yearly_fraction("maintenance_labor_chemical_factor", "f_upkeep", "Maintenance, labor and chemicals",
                                   defaults.upkeep, "A yearly fraction of installed cost."));
  fields.back().bounds.usual_low = 0.001;
  return made;
}

Preset itemized(Preset made, double land, double working_capital, double upkeep_scale) {
  auto& fields = made.fields;
  fields.push_back(field("land_cost_percent_FCI", "f_land", "", "Land", land, fraction));
  fields.push_back(field("working_capital_percent_FCI", "f_work", "", "Working capital", working_capital, fraction));
  fields.push_back(yearly_fraction("salaries_percent_FCI", "f_sal", "Salaries", 0.001 * upkeep_scale));
  fields.push_back(field("benefit_percent_of_salary", "f_ben", "", "Benefits, as a fraction of salaries", 0.9,
                         {.low = 0, .high = 3}));
  fields.push_back(yearly_fraction("maintenance_costs_percent_FCI", "f_maint", "Maintenance", 0.008 * upkeep_scale));
  fields.push_back(yearly_fraction("laboratory_fees_percent_FCI", "f_lab", "Laboratory fees", 0.003 * upkeep_scale));
  fields.push_back(
      yearly_fraction("insurance_and_taxes_percent_FCI", "f_ins", "Insurance and taxes", 0.002 * upkeep_scale));
  return made;
}

}  // namespace

const std::vector<Preset>& presets() {
  // The rate at which 30 years give a capital recovery factor of 0.1.
  constexpr double wacc = 0.09307339771758532;
  static const auto all = [] {
    std::vector<Preset> made;
    made.push_back(preset("watertap", "WaterTAP", {"USD_2018/kWh", 0.07, 0.9, wacc, 2, 1, 0.03}));
    // The zero-order parts add up to 0.0149 a year; these are scaled to add up to WaterTAP's 0.03.
    made.push_back(itemized(preset("detailed", "WaterTAP, itemized", {"USD_2018/kWh", 0.07, 0.9, wacc, 2, NAN, NAN}), 0,
                            0, 0.03 / 0.0149));
    made.push_back(
        itemized(preset("zero_order", "WaterTAP zero-order", {"USD_2019/kWh", 0.0595, 1, 0.05, 1.65, NAN, NAN}), 0.0015,
                 0.05, 1));
    return made;
  }();
  return all;
}

const CommonFields& common_fields() {
  static constexpr Source cepci{"CEPCI", "Chemical Engineering Plant Cost Index, as tabulated in IDAES"};
  static const auto all = [] {
    CommonFields made{
        field("product_flow", "Q_product", "m3/day", "Product flow", NAN, positive,
              "The treated water that costs are spread over."),
        field("count", "N", "", "Duty units", 1, one_or_more, "Machines that run. Sizes are for one of them."),
        field("standby", "N_standby", "", "Standby units", 0, none_or_more, "Bought and maintained, but not run."),
        field("cost_factor", "f", "", "Cost factor", NAN, markup,
              "Installed cost over direct cost, for this item alone."),
        field("rate", "m", "kg/hr", "Rate", NAN, not_negative, "For one machine while it runs."),
        field("price", "p", "USD/kg", "Price", NAN, any_number, "Negative for something sold."),
        field("cost_index", "I", "", "Cost index", NAN,
              {.low = 0, .low_open = true, .usual_low = 100, .usual_high = 3000}),
    };
    made.rate.other_units = {"m3/hr", "kW"};
    made.price.other_units = {"USD/m3", "USD/kWh"};
    made.rate.need = made.price.need = Field::Need::required;
    made.cost_index.source = &cepci;
    return made;
  }();
  return all;
}

}  // namespace aquacost
