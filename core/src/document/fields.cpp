#include "document/fields.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace aquacost {
namespace {

constexpr Bounds markup{.low = 0, .low_open = true, .usual_low = 1, .usual_high = 10};

// The usual spans are our own judgement, and widely drawn.
constexpr Bounds plant_flow{.low = 0, .low_open = true, .usual_low = 0.1, .usual_high = 1e7};
constexpr Bounds life{.low = 0, .low_open = true, .usual_low = 0.5, .usual_high = 150};
constexpr Bounds multiplier{.low = 0, .low_open = true, .usual_low = 0.2, .usual_high = 5};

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
  double purchase = 3.4 * 2 / 1.65;
};

Preset preset(const char* id, const char* title, const Defaults& defaults) {
  Preset made{id, title, {}};
  auto& fields = made.fields;
  fields.push_back(field("electricity_cost", "p_elec", defaults.electricity_unit, "Electricity price",
                         defaults.electricity_cost, {.low = 0, .usual_low = 0.002, .usual_high = 1}));
  fields.push_back(field("utilization_factor", "u", "", "Utilization", defaults.utilization, working_fraction,
                         "The fraction of the year for which the plant runs."));
  fields.push_back(field("plant_lifetime", "n_life", "yr", "Plant lifetime", 30, life));
  fields.push_back(field("wacc", "i", "", "Cost of capital (WACC)", defaults.wacc,
                         {.low = 0, .high = 1, .usual_low = 0.005, .usual_high = 0.4}));
  fields.back().implied_units = {"yr"};
  fields.push_back(yearly_fraction("capital_recovery_factor", "CRF", "Capital recovery factor", NAN,
                                   "In place of the cost of capital and the lifetime."));
  fields.back().bounds = positive_fraction;
  fields.back().bounds.usual_low = 0.005;
  fields.push_back(field("TIC", "TIC", "", "Installation factor", defaults.installation, markup,
                         "Installed cost over direct cost."));
  fields.push_back(field("TPEC", "TPEC", "", "Purchased equipment factor", defaults.purchase, markup,
                         "Installed cost over direct cost, for the methods whose curve gives the equipment alone."));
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

constexpr Source planning_rate_source{"Bureau of Reclamation",
                                      "US Bureau of Reclamation, planning rate for fiscal 2025"};

/// Its upkeep is the zero-order preset's less the salaries, since staff are an item.
Preset municipal_preset() {
  Preset made = preset("municipal", "Municipal utility", {"USD_2018/kWh", 0.07, 1, 0.03, 2, 1, 0.013});
  made.fields.back().label = "Maintenance, laboratory and insurance";
  for (Field& rate : made.fields) {
    if (std::string_view(rate.key) == "wacc") rate.source = &planning_rate_source;
  }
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
        itemized(preset("zero_order", "WaterTAP zero-order", {"USD_2019/kWh", 0.0595, 1, 0.05, 1.65, NAN, NAN, 3.4}),
                 0.0015, 0.05, 1));
    made.push_back(municipal_preset());
    return made;
  }();
  return all;
}

const Preset& itemized_preset() {
  return *std::max_element(presets().begin(), presets().end(),
                           [](const Preset& a, const Preset& b) { return a.fields.size() < b.fields.size(); });
}

const Source cepci_source{"CEPCI", CostIndex::cepci_citation};
const Source later_index_source{"CEPCI, continued by the Corps of Engineers' index", CostIndex::continuation_citation};

void describe_index(Value& value, int year) {
  value.own_label = concat({"Cost index for ", std::to_string(year)});
  value.own_symbol = concat({"I_", std::to_string(year)});
  if (year > CostIndex::last_cepci_year) value.own_source = &later_index_source;
}

const CommonFields& common_fields() {
  static const auto all = [] {
    CommonFields made{
        field("product_flow", "Q_product", "m3/day", "Product flow", NAN, plant_flow,
              "The treated water that costs are spread over."),
        field("count", "N", "", "Duty units", 1, {.low = 1, .whole = true, .usual_high = 10'000},
              "Machines that run. Sizes are for one of them."),
        field("standby", "N_standby", "", "Standby units", 0, {.low = 0, .whole = true, .usual_high = 1'000},
              "Bought and maintained, but not run."),
        field("cost_factor", "f", "", "Cost factor", NAN, markup,
              "Installed cost over direct cost, for this item alone."),
        field("rate", "m", "kg/hr", "Rate", NAN, {.low = 0, .usual_high = 1e6},
              "For one machine, averaged over day and night: by mass, volume, energy, hours or pieces."),
        field("price", "p", "USD/kg", "Price", NAN, {.usual_high = 50}, "Negative for something sold."),
        field("cost_index", "I", "", "Cost index", NAN,
              {.low = 0, .low_open = true, .usual_low = 100, .usual_high = 3000}),
        field("variable", "", "", "Variable", NAN, any_number, "A number with its unit, or a formula."),
        field("flow", "Q", "m3/day", "Flow", NAN, plant_flow, "By volume."),
        field("concentration", "c", "mg/L", "Concentration", NAN, {.low = 0, .usual_high = 500'000}),
        field("fraction", "f", "", "Share drawn", NAN, fraction, "Of that stream; all of it if left out."),
        field("recovery", "R", "", "Recovery", NAN, {.low = 0, .high = 1, .usual_low = 0.02},
              "The share of the water that leaves as treated."),
        field("removal", "r", "", "Removal", NAN, fraction, "The share of the solute's mass that is taken out."),
        field("solids", "s", "", "Solids in the byproduct", NAN,
              {.low = 0, .high = 1, .low_open = true, .usual_high = 0.7},
              "Dry solids by mass, as sludge is specified. In place of the recovery."),
        field("lifetime", "n_item", "yr", "Own lifetime", NAN, life,
              "Its capital is recovered over this life, and not the plant's."),
        field("run_time", "f_run", "", "Run time", NAN, positive_fraction,
              "Such as 8 hr/day or 40 hr/week. On a stream, the machine does the day's work in that time."),
        field("share", "m", "", "Share", NAN, {.low = 0, .high = 3, .usual_high = 0.99},
              "Of installed cost, or of the subtotal so far."),
    };
    made.count_beside_standby = made.count;
    made.count_beside_standby.bounds.low = 0;
    made.rate.other_units = {"m3/hr", "kW", "hr/day", "1/yr"};
    made.price.other_units = {"USD/m3", "USD/kWh", "USD/hr", "USD"};
    made.rate.need = made.price.need = Field::Need::required;
    made.cost_index.source = &cepci_source;
    made.run_time.typical = "8 hr/day";
    made.variable.any_unit = true;
    made.solids.implied_units = {"L/kg"};
    made.required_value = field("value", "", "", "Value", NAN, any_number, "A formula, such as = filters.tss.");
    made.limit = field("limit", "", "", "Limit", NAN, any_number, "A number with its unit, or a formula.");
    made.required_value.any_unit = made.limit.any_unit = made.limit.keeps_percent = true;
    made.destroys = field("destroys", "d", "", "Share destroyed", NAN, fraction,
                          "Of the solute's mass in the inlet, as a digester's volatile solids are.");
    made.adds = made.concentration;
    made.adds.key = "adds";
    made.adds.label = "Added";
    made.adds.help = "To the inlet's water, as a coagulant's floc is.";
    made.peak_factor = field("peak_factor", "p", "", "Peak factor", NAN, {.low = 1, .usual_high = 10},
                             "The flow that it is sized for, over the average.");
    made.counting_variable = made.variable;
    made.counting_variable.bounds.whole = true;
    return made;
  }();
  return all;
}

const std::vector<Field>& budget_fields() {
  static const auto all = [] {
    std::vector<Field> made;
    made.push_back(field("escalation", "g", "", "Escalation", NAN,
                         {.low = -0.5, .high = 1, .usual_low = -0.05, .usual_high = 0.2},
                         "A rate a year, which carries the cost index past the latest year that has one."));
    made.back().implied_units = {"yr"};
    made.push_back(field("location_factor", "f_place", "", "Location factor", 1, multiplier,
                         "Local construction cost over the US average. Your own quotes are left as they are."));
    made.push_back(field("curve_error", "f_error", "", "Curve error", 1, multiplier,
                         "Multiplies every curve's capital. It is there to be given a range."));
    made.push_back(
        field("exchange_rate", "X", "", "Exchange rate", NAN, positive, "How many of the currency buy one US dollar."));
    made.push_back(field("water_price", "p_water", "USD/m3", "Water price", NAN,
                         {.low = 0, .usual_low = 0.005, .usual_high = 200},
                         "What the product sells for. It gives the net present value and the payback time."));
    return made;
  }();
  return all;
}

const std::vector<Field>& financing_fields() {
  static const std::vector<Field> all{
      {.key = "loan_rate",
       .symbol = "r_loan",
       .label = "Loan rate",
       .bounds = {.low = 0, .high = 1, .usual_low = 0.001, .usual_high = 0.25},
       .help = "Interest a year.",
       .need = Field::Need::required,
       .typical = "3.5%",
       .implied_units = {"yr"}},
      {.key = "loan_term",
       .symbol = "n_loan",
       .unit = "yr",
       .label = "Loan term",
       .bounds = {.low = 1, .high = 100, .whole = true},
       .help = "Whole years, from the end of construction.",
       .need = Field::Need::required,
       .typical = "30 yr"},
      {.key = "grant",
       .symbol = "G",
       .unit = "USD",
       .label = "Grant",
       .fallback = 0,
       .bounds = {.low = 0, .usual_low = 1000},
       .help = "Money that need not be repaid, at its face value."},
      {.key = "start_year",
       .symbol = "y_start",
       .label = "First year of construction",
       .bounds = {.low = 1900, .high = 2200, .whole = true},
       .help = "The cost year, if left out."},
      {.key = "construction_time",
       .symbol = "n_build",
       .unit = "yr",
       .label = "Construction time",
       .fallback = 2,
       .bounds = {.low = 1, .high = 30, .whole = true},
       .help = "Whole years: 2027 to 2029 is 3."},
      {.key = "inflation",
       .symbol = "g_prices",
       .label = "Inflation",
       .fallback = 0,
       .bounds = {.low = -0.5, .high = 1, .usual_low = -0.05, .usual_high = 0.2},
       .help = "The rise in prices a year, from the cost year on.",
       .implied_units = {"yr"}},
      {.key = "connections",
       .symbol = "N_bills",
       .label = "Connections",
       .bounds = {.low = 1},
       .help = "The customers who share the cost equally.",
       .typical = "9000"},
  };
  return all;
}

}  // namespace aquacost
