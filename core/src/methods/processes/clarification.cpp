#include <array>

#include "methods/processes/process.hpp"
#include "methods/shapes.hpp"

namespace aquacost::processes {
namespace {

/// A parameter, for the tables of this file.
struct Named {
  const char *key, *symbol, *label;
  double value;
  const char* unit = "";
};

Declared design_value(MethodBuilder& method, const Named& named, const Bounds& bounds = not_negative) {
  return method.parameter(named.key, named.symbol, named.unit, named.label, named.value, nullptr, bounds);
}

Declared coefficient(MethodBuilder& method, const Named& named) {
  return method.coefficient(named.key, named.symbol, named.unit, named.label, named.value);
}

/// So many units that each cost a × size + b.
struct Line {
  Named count, a, b;
  const char *key, *symbol, *label;
};

Expr cost_of(MethodBuilder& method, const Line& line, const Expr& size) {
  const Declared count = design_value(method, line.count, none_or_more);
  const Declared a = coefficient(method, line.a);
  return method.step(line.key, line.symbol, "USD", line.label, count * (a * size + coefficient(method, line.b)));
}

// clang-format off
constexpr Line mix_basins{
    {"num_rapid_mix_processes",      "n_mix",  "Rapid mix basins",              1},
    {"capital_mix_a_parameter",      "A_mix",  "Rapid mix cost per volume",     7.0814,  "USD_2007/gal"},
    {"capital_mix_b_parameter",      "B_mix",  "Rapid mix base cost",           33'269,  "USD_2007"},
    "rapid_mix_cost", "C_mix", "Rapid mix"};
constexpr Line floc_basins{
    {"num_floc_processes",           "n_floc", "Flocculation basins",           2},
    {"capital_floc_a_parameter",     "A_floc", "Flocculation cost per volume",  952'902, "USD_2007/Mgal"},
    {"capital_floc_b_parameter",     "B_floc", "Flocculation base cost",        177'335, "USD_2007"},
    "flocculation_cost", "C_floc", "Flocculation"};
constexpr Line alum_feeds{
    {"num_coag_processes",           "n_alum", "Alum feeds",                    1},
    {"capital_coag_inj_a_parameter", "A_alum", "Alum feed cost per rate",       212.32,  "USD_2007/(lb/hr)"},
    {"capital_coag_inj_b_parameter", "B_alum", "Alum feed base cost",           73'225,  "USD_2007"},
    "alum_feed_cost", "C_alum,feed", "Alum feed"};
constexpr Line polymer_feeds{
    {"num_floc_injection_processes", "n_poly", "Polymer feeds",                 1},
    {"capital_floc_inj_a_parameter", "A_poly", "Polymer feed cost per rate",    13'662,  "USD_2007/(lb/day)"},
    {"capital_floc_inj_b_parameter", "B_poly", "Polymer feed base cost",        20'861,  "USD_2007"},
    "polymer_feed_cost", "C_poly,feed", "Polymer feed"};
constexpr Line iron_filters{
    {"num_filter_units",             "n",      "Filters",                       6},
    {"capital_filter_b_parameter",   "c_filt", "Filter cost per area",          38.319,  "USD_2014/ft2"},
    {"capital_filter_a_parameter",   "A_filt", "Filter base cost",              21'377,  "USD_2014"},
    "filters_cost", "C_filt", "Filters of the reference plant"};

constexpr std::array<Named, 2> rapid_mixing{{
    {"num_rapid_mixers",             "k_mix",  "Rapid mixers",                  1},
    {"velocity_gradient_rapid_mix",  "G_mix",  "Rapid mix velocity gradient",   900,     "1/s"}}};
constexpr std::array<Named, 2> floc_mixing{{
    {"num_floc_mixers",              "k_floc", "Flocculation mixers",           3},
    {"velocity_gradient_floc",       "G_floc", "Flocculation velocity gradient", 80,     "1/s"}}};
constexpr std::array<Named, 2> alum_solution{{
    {"alum_ratio_in_solution",       "w_alum", "Alum solution strength",        0.5},
    {"alum_solution_density",        "ρ_alum", "Alum solution density",         1'450,   "kg/m3"}}};
constexpr std::array<Named, 2> polymer_solution{{
    {"polymer_ratio_in_solution",    "w_poly", "Polymer solution strength",     1},
    {"polymer_solution_density",     "ρ_poly", "Polymer solution density",      1'040,   "kg/m3"}}};
// clang-format on

Expr mixing_power(MethodBuilder& method, const std::array<Named, 2>& mixing, const Expr& volume) {
  const Declared mixers = design_value(method, mixing[0], none_or_more);
  return mixers * method.number(0.001, "Pa*s") * volume * pow(design_value(method, mixing[1]), 2);
}

Expr solution_fed(MethodBuilder& method, const std::array<Named, 2>& solution, const Expr& chemical) {
  const Declared strength = design_value(method, solution[0], positive_fraction);
  // WaterTAP has the density, though it cancels. A user who sets it is told so.
  design_value(method, solution[1], positive);
  return chemical / strength;
}

void coagulation(MethodBuilder& method, const Process&, const Declared& flow) {
  const Declared alum_dose =
      dose(method, "alum_dose", "d_alum", "Alum dose", 10, "As dry alum; usually 10 to 50 mg/L.").counted_as("alum");
  const Declared polymer_dose = dose(method, "polymer_dose", "d_poly", "Polymer dose", 0.1, "Of the flocculant aid.");
  const Declared mix_time = method.input_with_default("rapid_mix_retention_time", "t_mix", "s", "Rapid mix time", 5.5)
                                .usually(0.5, 600)
                                .help("Retention in the flash mixer; usually under a minute.");
  const Declared floc_time = method.input_with_default("floc_retention_time", "t_floc", "min", "Flocculation time", 12)
                                 .usually(1, 180)
                                 .help("Retention in each basin. Two basins are costed, each for the whole flow.");
  const Expr mix = method.step("rapid_mix_volume", "V_mix", "gal", "Rapid mix volume", flow * mix_time);
  const Expr floc = method.step("floc_volume", "V_floc", "Mgal", "Flocculation volume", flow * floc_time);
  const Expr alum = method.step("alum_mass_flow", "m_alum", "lb/hr", "Alum solution fed",
                                solution_fed(method, alum_solution, alum_dose * flow));
  const Expr polymer = method.step("polymer_mass_flow", "m_poly", "lb/day", "Polymer solution fed",
                                   solution_fed(method, polymer_solution, polymer_dose * flow));
  method.fitted_range(mix, flow, 800, 145'000);
  method.fitted_range(floc, flow, 0.02, 7.4);
  method.fitted_range(alum, flow, 10, 5'070);
  method.fitted_range(polymer, flow, 1, 220);
  Expr cost = cost_of(method, mix_basins, mix);
  cost = cost + cost_of(method, floc_basins, floc);
  cost = cost + cost_of(method, alum_feeds, alum);
  method.capital(cost + cost_of(method, polymer_feeds, polymer));

  Expr power = mixing_power(method, rapid_mixing, mix);
  power = power + mixing_power(method, floc_mixing, floc);
  const Declared head = method.parameter("chem_pump_head", "h", "ft", "Dosing pump head", 100).as_head();
  const Declared efficiency =
      method.parameter("eta_chem_pump", "η", "", "Dosing pump efficiency", 0.7, nullptr, working_fraction);
  method.electricity(power + (alum + polymer) * method.number(standard_gravity, "m/s2") * head / efficiency);
  buy(method, {"alum_cost", "Alum", 0.67, "USD_2023/kg", "Alum solution price", "p_alum", "C_alum"}, alum);
  buy(method, {"polymer_cost", "Polymer", 0.79, "USD_2017/kg", "Polymer price", "p_poly", "C_poly"}, polymer);
}

void sedimentation(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum("WaterTAP defaults to 10,600 gpd/ft², ten times a usual overflow rate. Here it must be given.");
  const Declared rate = shapes::overflow_rate(method, "settling_velocity", Field::Need::required);
  const Expr area = method.step("surface_area", "S", "ft2", "Surface area", flow / rate);
  check_range(method, area, flow, process.range);
  method.capital(power_law(method, process.curve, number_of(area)));
  power_by_intensity(method, process, flow);
}

void iron_manganese(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum("WaterTAP draws 521 kW at any flow. Here the air follows the flow, and is the same at its basis.");
  const Declared area = method.coefficient("filter_surf_area", "S", "m2", "Area of a reference filter", 580);
  const Declared blower = method.coefficient("capital_blower_a_parameter", "A_air", "USD_2014", "Blower cost", 100'000);
  const Declared base =
      method.coefficient("capital_backwash_a_parameter", "A_bw", "USD_2014", "Backwash base cost", 92'947);
  const Declared slope =
      method.coefficient("capital_backwash_b_parameter", "c_bw", "USD_2014/ft2", "Backwash cost per area", 292.44);
  const Expr reference = blower + base + slope * area + cost_of(method, iron_filters, area);
  method.capital(reference * scale_from_basis(method, flow, process.curve));
  const Declared air = method.parameter("air_water_ratio", "r", "", "Air per volume of water", 0.001);
  method.electricity(
      method.parameter("electricity_intensity_parameter", "e", "hp/(m3/hr)", "Blower power per air flow", 147.8) * air *
      flow);
}

// A row's figures: form, {A, dollars, B, Q₀}, fitted range, kWh/m³, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto clarification_table = std::to_array<Process>({
    {{"coagulation", "Coagulation and flocculation", dosing, open_air,
      "rapid mix, flash mix, flocculator, alum, polymer"},
     "Rapid mix and flocculation basins, with their alum and polymer feeds.",
     coagulation, {}, {}, 0, tpec, {}, {&sources::mcgivney2008, "figures 5.5.7b, 5.5.8, 5.5.19 and 5.5.22"},
     {"15 MGD"}},
    {{"sedimentation", "Sedimentation basin", settling, open_air,
      "settling tank, clarifier, clarification", &duties::settling},
     "Settles floc in a drinking water plant. Costed by its surface area.",
     sedimentation, {13'572, "USD_2007", 0.3182}, {5'000, 150'000, "ft2"}, 0, tpec, 
     {0.9999, "tss 0.990826", splits, &byproducts::sludge, "solids 1%, removal.bod 30%"},
     {&sources::mcgivney2008, "figure 5.5.24c"}},
    {{"iron_manganese_removal", "Iron and manganese removal", filters, enclosed, "greensand, Fe, Mn, groundwater"},
     "Aerates well water and filters out the oxides.",
     iron_manganese, {.b = 0.7, .reference = 4'732, .unit = "m3/hr"}, {}, 0, tpec, 
     {0.9999, "iron 0.9, manganese 0.9", splits, &byproducts::backwash, "recovery 97%"}, unsourced},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> clarification_rows = clarification_table;

}  // namespace aquacost::processes
