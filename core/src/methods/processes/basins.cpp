#include <array>

#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

void tank(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared time = method.input_with_default("storage_time", "t", "hr", "Storage time", 24)
                            .usually(0.02, 5'000)
                            .help("How many hours of flow it holds.");
  const Declared surge =
      method.input_with_default("surge_capacity", "s", "", "Surge allowance", 0, {.low = 0, .high = 3})
          .usually(0, 2)
          .help("Extra volume, as a share of that storage.");
  const Expr volume = method.step("volume", "V", "m3", "Tank volume", flow * time * (1 + surge));
  if (method.item().has_run_time && method.item().is_on_stream) {
    method.warn(Code::assumed, time,
                "With a run time, the tank holds so many hours of the flow while it runs. To hold hours of the day's "
                "average flow, remove the run time.");
  }
  check_range(method, volume, flow, process.range);
  method.capital(power_law(method, process.curve, number_of(volume)));
  power_by_intensity(method, process, flow);
}

void landfill(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.accumulates();
  const Curve& curve = process.curve;
  const Expr mass = method.step("mass_flow", "m", "kg/hr", "Waste", flow * method.number(1'000, "kg/m3"));
  const Declared basis =
      method.coefficient("capacity_basis", "m_0", curve.unit, "Reference capacity", curve.reference, positive);
  method.capital(power_law(method, curve, mass / basis));
  power_by_intensity(method, process, flow);
  method.leaves_to_consumables("The cost of hauling and tipping");
}

Expr evaporation(MethodBuilder& method) {
  const Declared air =
      method.input_with_default("air_temperature", "T", "K", "Air temperature", 298, {.low = 200, .high = 350})
          .usually(250, 320)
          .help("The yearly mean, such as 20 °C or 68 °F.");
  const Declared sun = method.input_with_default("solar_radiation", "G", "MJ/m2/day", "Solar radiation", 21.3)
                           .usually(3, 40)
                           .help("The yearly mean on level ground.");
  const Declared a =
      method.coefficient("evap_rate_calc_a_parameter", "E_a", "mm*m2/MJ", "Evaporation coefficient", 0.41);
  const Declared b = method.coefficient("evap_rate_calc_b_parameter", "E_b", "1/K", "Evaporation per degree", 0.025);
  const Declared c = method.coefficient("evap_rate_calc_c_parameter", "E_c", "", "Evaporation at 0 °C", 0.078);
  const Declared brine = method.parameter("evaporation_rate_adj_factor", "k", "",
                                          "Brine's evaporation over fresh water's", 0.7, nullptr, positive);
  const Expr rate = method.step("evaporation_rate", "E", "mm/day", "Evaporation",
                                brine * a * (b * (air - method.number(273.15, "K")) + c) * sun);
  method.require(rate, positive, Code::beyond_curve, air, "The curve gives no evaporation in air so cold");
  return rate;
}

Expr pond_price(MethodBuilder& method, const Expr& dike) {
  constexpr const char* per_acre = "USD_2007/acre";
  const Declared liner = method.parameter("liner_thickness", "t", "mil", "Liner thickness", 60);
  const Declared land = method.parameter("land_cost", "p_land", per_acre, "Land price", 5'000);
  const Declared clearing = method.parameter("land_clearing_cost", "p_clear", per_acre, "Land clearing price", 4'000);
  const Declared a = method.coefficient("cost_per_acre_a_parameter", "c_a", per_acre, "Base cost", 5'406);
  const Declared b = method.coefficient("cost_per_acre_b_parameter", "c_b", "USD_2007/(mil*acre)", "Liner term", 465);
  const Declared c = method.coefficient("cost_per_acre_c_parameter", "c_c", "", "Land term", 1.07);
  const Declared d = method.coefficient("cost_per_acre_d_parameter", "c_d", "", "Clearing term", 0.931);
  const Declared e = method.coefficient("cost_per_acre_e_parameter", "c_e", "USD_2007/(ft*acre)", "Dike term", 217.5);
  return method.step("cost_per_area", "c", "USD/acre", "Cost per area",
                     a + b * liner + c * land + d * clearing + e * dike);
}

void pond(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.accumulates();
  method.erratum("WaterTAP sizes the pond for the inflow less 2% of its salt. Here it is sized for the inflow.");
  const Expr area = method.step("pond_area", "S", "acre", "Evaporating area", flow / evaporation(method));
  check_range(method, area, flow, process.range);
  const Declared dike =
      method.input_with_default("dike_height", "h", "ft", "Dike height", 8).usually(1, 40).help("Usually 4 to 12 ft.");
  const Declared margin = method.coefficient("adj_area_calc_a_parameter", "S_a", "", "Margin on the area", 1.2);
  const Declared banks = method.coefficient("adj_area_calc_b_parameter", "S_b", "", "Area that dikes take", 0.155);
  const Expr whole = method.step("total_area", "S_total", "acre", "Area with dikes",
                                 margin * area * (1 + banks * number_of(dike) / sqrt(number_of(area))));
  method.capital(pond_price(method, dike) * whole);
  power_by_intensity(method, process, flow);
}

// A row's figures: form, {A, dollars, B}, fitted range, kWh/m³, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto basins_table = std::to_array<Process>({
    {{"storage_tank.process", "Process tank", storage, open_air, "equalization basin, buffer tank, holding tank"},
     "Holds water between processes. Costed by its volume.",
     tank, {148.2075293096916, "USD_2007", 1.0143391604819805}, {}, 0, installed, {}, unsourced, {"1 MGD", 0.001}},
    {{"storage_tank.treated", "Treated water tank", storage, open_air,
      "clearwell, reservoir, finished water, contact tank"},
     "A roofed tank for product water. Costed by its volume.",
     tank, {3'440, "USD_1998", 0.72093}, {191.2, 37'854.1, "m3"}, 0, installed, {},
     {&sources::equipment2002, "cone roof tank"}},
    {{"evaporation_pond", "Evaporation pond", disposal, open_air,
      "solar pond, lagoon, brine disposal, ZLD", &duties::discharge},
     "A lined pond that dries brine in the sun. Costed by the area that the climate calls for.",
     pond, {}, {10, 100, "acre"}, 0, installed, {1, "", none}, {&sources::concentrate2006, "section 10.6"},
     side_stream},
    {{"landfill", "Landfill", disposal, open_air, "sludge disposal, cake, solid waste, residuals"},
     "Takes cake or salt. Hauling and tipping are not priced.",
     landfill, {1'000'000, "USD_2020", 0.7, 100'000, "kg/hr"}, {}, 0, installed, {1, "", none}, unsourced,
     {"20 m3/day", 0.0001, 5'000}},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> basin_rows = basins_table;

}  // namespace aquacost::processes
