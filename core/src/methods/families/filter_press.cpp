#include "methods/families.hpp"
#include "methods/families/presses.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

void filter_press(MethodBuilder& method, void (*capital)(MethodBuilder&, const Declared&), double energy_coefficient,
                  double energy_exponent) {
  method.cost_factor(1);
  method.caveat("The energy curve assumes 6% solids in the feed. As in WaterTAP3, no installation factor is applied.");
  const Declared flow = sludge_flow(method);
  const Declared hours = method
                             .input_with_default("hours_per_day_operation", "t_day", "hr", "Operating hours a day", 24,
                                                 {.low = 0, .high = 24, .low_open = true})
                             .implying("day")
                             .usually(0.5, 24)
                             .help("How long the press runs each day. It sets the number of cycles.");
  const Declared cycle = method.input_with_default("cycle_time", "t_cycle", "hr", "Cycle time", 3)
                             .usually(0.05, 72)
                             .help("To fill, press and empty it once.");
  const Declared power = shapes::power_input(method, Field::Need::optional, "4 kW").help("Replaces the energy curve.");
  capital(method, flow);
  const Declared a = method
                         .parameter("electricity_a_parameter", "A_E", "kWh/yr", "Energy coefficient",
                                    energy_coefficient, &sources::wang2007)
                         .fitted();
  const Declared b =
      method.parameter("electricity_b_parameter", "B_E", "", "Energy exponent", energy_exponent, &sources::wang2007)
          .fitted();

  const Expr by_solids = by_dry_solids(method, flow);

  const Expr cycles = method.step("cycles_per_day", "n", "1/day", "Cycles a day", measured_in(hours / cycle, "1/day"));
  const Expr capacity = method.step("press_capacity", "V", "ft3", "Press capacity", flow / cycles);
  if (power.present && hours.value() < 24 && !method.item().has_run_time) {
    method.warn(Code::assumed, power,
                "The press runs for part of the day, but its power is taken as a daily average. If it is the draw "
                "while running, give the item a run time.");
  }
  Expr energy = by_solids.exists() ? by_solids : power;
  if (!power.present && !by_solids.exists()) {
    method.fitted_range(capacity, flow, 10, 1'000);
    energy = method.step("annual_energy", "E", "kWh/yr", "Energy used in a year", a * pow(number_of(capacity), b));
  }
  method.step("electricity_intensity", "e", "kWh/m3", "Electricity intensity", energy / flow);
  method.electricity(energy);
}

}  // namespace

void belt_filter_press(MethodBuilder& method) {
  method.describe("WaterTAP3's belt press, whose energy follows from the volume pressed in each cycle.");
  filter_press(method, belt_press_capital, 16.285, 1.2434);
}

void pressure_filter_press(MethodBuilder& method) {
  method.describe("WaterTAP3's plate-and-frame press, whose energy follows from the volume pressed in each cycle.");
  filter_press(method, plate_press_capital, 16.612, 1.2195);
}

}  // namespace aquacost::families
