#include "methods/designs/designs.hpp"
#include "methods/osmosis.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"
#include "text/text.hpp"

namespace aquacost::designs {
namespace {

/// In L/m²/hr and bar.
struct Element {
  double flux, water_permeability, salt_permeability, pressure_drop, rated_pressure;
  bool recovers_energy;
  const char *typical_tds, *typical_recovery;
};

/// Salt is this much stronger at the membrane than in the stream beside it.
constexpr double polarization = 1.1;
/// About 25,000 m³/day of permeate from seawater. Our own.
constexpr double largest_train_m2 = 75'000;

struct Train {
  Expr celsius, recovery, flux, water_permeability, drop, passage;
  bool recovers_energy = false;
};

struct Waters {
  Expr permeate, brine, brine_tds;
};

Waters waters_of(MethodBuilder& method, const Train& train, const Expr& flow, const Declared& tds) {
  // Alone, the inputs make the inlet as a feed's would.
  const auto outlet = [&](Outlet which, const Expr& water_share, const Expr& salt_share, const char* key,
                          const char* symbol, const char* label) {
    OutletWater found = tds.entry->from_stream ? method.item().outlet(which, "tds") : OutletWater{};
    if (!found.flow.exists()) found.flow = flow * (water_share * (1 - by_mass(tds)) + salt_share * by_mass(tds));
    found.flow = method.step(key, symbol, "m3/day", label, found.flow);
    if (!found.concentration.exists()) found.concentration = salt_share * tds * flow / found.flow;
    return found;
  };
  const OutletWater permeate =
      outlet(Outlet::treated, train.recovery, train.passage, "permeate_flow", "Q_p", "Permeate flow");
  const OutletWater brine =
      outlet(Outlet::byproduct, 1 - train.recovery, 1 - train.passage, "brine_flow", "Q_b", "Brine flow");
  method.step("permeate_tds", "c_p", "mg/L", "Dissolved solids in the permeate", permeate.concentration);
  return {permeate.flow, brine.flow,
          method.step("brine_tds", "c_b", "mg/L", "Dissolved solids in the brine", brine.concentration)};
}

Expr feed_pressure(MethodBuilder& method, const Train& train, const Expr& tds, const Expr& brine_tds) {
  const auto osmotic = [&](const char* key, const char* symbol, const char* label, const Expr& strength) {
    return method.step(key, symbol, "bar", label, osmotic_pressure(strength) * ((273.15 + train.celsius) / 298.15));
  };
  const Expr mean_tds =
      method.step("mean_tds", "c_m", "g/L", "Dissolved solids along the membrane", (tds + brine_tds) / 2);
  const Expr mean = osmotic("mean_osmotic_pressure", "π_m", "Osmotic pressure along the membrane", mean_tds);
  const Expr last = osmotic("brine_osmotic_pressure", "π_b", "Osmotic pressure of the brine", brine_tds);
  const Expr for_flux = method.step("pressure_for_flux", "P_J", "bar", "Pressure that gives the flux",
                                    polarization * mean + train.flux / train.water_permeability + train.drop / 2);
  const Expr for_last =
      method.step("pressure_for_last_element", "P_end", "bar", "Pressure that drives the last element",
                  last + train.drop + method.quantity(least_driving_bar, "bar"));
  return method.step("feed_pressure", "P_f", "bar", "Feed pressure", max(for_flux, for_last));
}

void check_limits(MethodBuilder& method, const Element& element, const Train& train, const Expr& tds,
                  const Expr& pressure) {
  const Declared rated = method.parameter("rated_pressure", "P_max", "bar", "Rated pressure of the membranes",
                                          element.rated_pressure, nullptr, positive);
  const std::string_view path = method.path_of("recovery");
  const Expr reserve = method.step("pressure_reserve", "P_res", "bar", "Pressure in reserve", rated - pressure);
  method.require_at(path, reserve, not_negative, Code::out_of_bounds,
                    "This water needs more pressure than the membranes are rated for: lower the recovery or the flux, "
                    "or choose a type for saltier water",
                    [&] {
                      return concat({"It needs ", rounded(pressure.value(), "bar"), ", and they take ",
                                     rounded(rated.value(), "bar"), "."});
                    });
  const Expr is_brackish = converted(tds / method.quantity(999.999, "mg/L"), {}) - 1;
  method.require_at(path, max(train.recovery - 0.95, min(train.recovery - 0.85, is_brackish)), {.high = 1e-12},
                    Code::implausible,
                    "Scale seldom allows a recovery above 85%, or 95% from a feed under 1,000 mg/L, and scaling is not "
                    "modelled. Check it against the water's analysis");
}

void size_train(MethodBuilder& method, const Element& element, const Train& train) {
  const Declared flow = design_flow(method, "10000 m3/day", "The feed of one train.");
  const Declared tds =
      method.input("tds", "c_f", "mg/L", "Dissolved solids", element.typical_tds, {.low = 0, .high = 4e5})
          .usually(0, 100'000)
          .help("In the feed.");
  const Waters waters = waters_of(method, train, flow, tds);
  const Expr pressure = feed_pressure(method, train, tds, waters.brine_tds);
  check_limits(method, element, train, tds, pressure);
  const Expr area = method.step("membrane_area", "A_m", "m2", "Membrane area", waters.permeate / train.flux);
  method.largest_unit(area, largest_train_m2);

  const Source* source = &sources::bartholomew2018;
  const Declared pump_efficiency =
      method.parameter("efficiency_pump", "η", "", "Pump efficiency", 0.8, nullptr, working_fraction);
  const Declared exchanger_efficiency = method.parameter(
      "efficiency_pressure_exchanger", "η_px", "", "Pressure exchanger efficiency", 0.95, nullptr, working_fraction);
  const Declared membrane_price = method.parameter("membrane_cost", "p_m", "USD_2018/m2", "Membrane price",
                                                   curves::ro_membrane_usd_2018_per_m2, source);
  const Declared pump_price = price_of(method, "pump_cost", "p_pump", "Pump price", curves::high_pressure_pump, source);
  const Declared exchanger_price = price_of(method, "pressure_exchanger_cost", "p_px", "Pressure exchanger price",
                                            curves::pressure_exchanger, nullptr);
  Expr work = flow * pressure;
  if (train.recovers_energy) work = work - exchanger_efficiency * (pressure - train.drop) * waters.brine;
  const Expr power = method.electricity(work / pump_efficiency);

  const Expr membranes = method.step("membranes_cost", "C_m", "USD", "Membranes", membrane_price * area);
  Expr cost = membranes + method.step("pumps_cost", "C_pump", "USD", "High-pressure pump", pump_price * power);
  if (train.recovers_energy)
    cost = cost + method.step("exchanger_cost", "C_px", "USD", "Pressure exchanger", exchanger_price * waters.brine);
  method.capital(cost);
  shapes::replacement(method, "factor_membrane_replacement", "Membrane replacement",
                      curves::ro_membrane_replaced_a_year, membranes, source);
}

void ro_train(MethodBuilder& method, const Element& element) {
  method.limitation("The membranes are taken as clean. Scaling is not modelled, and may hold the recovery lower.");
  method.caveat("Pretreatment, cleaning and the building are not included.");
  method.default_shares(Outlets::splits, 1, "tss 1");
  method.decides("tds, tss");
  static constexpr Byproduct brine{.name = "brine", .most_solids = byproducts::concentrate.most_solids};
  method.separates(brine, element.typical_recovery);
  Train train;
  train.celsius = temperature(method, 25, "Of the feed. Cold water needs more pressure, and warm passes more salt.");
  train.flux = method.input_with_default("flux", "J", "L/m2/hr", "Flux", element.flux)
                   .of_this_type()
                   .usually(5, 50)
                   .help("The permeate for each m² of membrane, on average.");
  const Declared water = method
                             .input_with_default("water_permeability", "A", "L/m2/hr/bar", "Water permeability",
                                                 element.water_permeability)
                             .of_this_type()
                             .usually(0.3, 15)
                             .help("At 25 °C. Lower it to allow for fouling.");
  const Declared salt =
      method.input_with_default("salt_permeability", "B", "L/m2/hr", "Salt permeability", element.salt_permeability)
          .of_this_type()
          .usually(0.005, 5)
          .help("At 25 °C.");
  train.drop =
      method.input_with_default("pressure_drop", "ΔP", "bar", "Pressure drop", element.pressure_drop, not_negative)
          .of_this_type()
          .usually(0.2, 10)
          .help("From the feed to the brine.");
  train.recovers_energy = method.flag("energy_recovery", "Energy recovery", element.recovers_energy)
                              .of_this_type()
                              .help("A pressure exchanger passes the brine's pressure to the feed.")
                              .is_on();
  train.recovery = method.item().recovery();
  if (method.require_at(method.path_of("recovery"), train.recovery,
                        {.low = 0, .high = 1, .low_open = true, .high_open = true}, Code::out_of_bounds,
                        "An RO train needs a recovery above 0 and below 100%"))
    train.recovery.sheet->graph.spoil(train.recovery.node);

  const Expr warmth =
      method.step("temperature_factor", "f_T", "", "Temperature factor", pow(method.number(1.03), train.celsius - 25));
  train.water_permeability = warmth * water;
  const Expr leak = method.step("salt_leak", "k", "L/m2/hr", "Salt permeability, for the brine's mean strength",
                                polarization * warmth * salt * (1 + 1 / (1 - train.recovery)) / 2);
  train.passage = method.step("salt_passage", "s_p", "", "Share of the salt that reaches the permeate",
                              train.recovery * leak / (train.flux + leak));
  method.converts({.passage = train.passage}, [&method, element, train] { size_train(method, element, train); });
}

}  // namespace

void seawater_train(MethodBuilder& method) {
  method.describe("Membranes, pump and pressure exchanger for seawater. It finds its own pressure and permeate.");
  ro_train(method, {.flux = 14,
                    .water_permeability = 1.5,
                    .salt_permeability = 0.06,
                    .pressure_drop = 2,
                    .rated_pressure = 83,
                    .recovers_energy = true,
                    .typical_tds = "35000 mg/L",
                    .typical_recovery = "recovery 45%"});
}

void brackish_train(MethodBuilder& method) {
  method.describe(
      "Membranes and pump for brackish water, reuse or a second pass. It finds its own pressure and permeate.");
  ro_train(method, {.flux = 24,
                    .water_permeability = 3,
                    .salt_permeability = 0.2,
                    .pressure_drop = 3,
                    .rated_pressure = 41,
                    .recovers_energy = false,
                    .typical_tds = "3000 mg/L",
                    .typical_recovery = "recovery 75%"});
}

}  // namespace aquacost::designs
