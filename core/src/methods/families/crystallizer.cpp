#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

void warn_if_dear(MethodBuilder& method, const Declared& price, const Expr& per_mass) {
  // In dollars of the curves' year, whose index is in the working anyway.
  method.require(converted(per_mass, known_unit("USD_2007/t")), {.high = 300}, Code::implausible, price,
                 "The steam price comes to more than 300 USD a tonne. Check the number and its unit");
}

/// The mass or the volume, as its price is, of saturated steam that gives up `duty` as it condenses.
Expr steam_used(MethodBuilder& method, const Expr& duty, const Declared& gauge, const Declared& price) {
  const Expr pressure = method.step("steam_absolute_pressure", "p_abs", "MPa", "Absolute steam pressure",
                                    gauge + method.number(atmosphere_pa / 1e5, "bar"));
  const Expr kelvin = method.step("steam_temperature", "T", "K", "Steam temperature (El-Dessouky)",
                                  measured_in(42.6776 - 3892.7 / (log(number_of(pressure)) - 9.48654), "K"));
  const Expr t =
      method.step("steam_temperature_celsius", "t", "", "Steam temperature in °C", number_of(kelvin) - 273.15);
  method.fitted_range(t, gauge, 0, 200);
  const Expr latent_heat = method.step(
      "steam_latent_heat", "L", "J/kg", "Latent heat (Sharqawy)",
      measured_in(2.501e6 - 2369 * t + 0.2678 * pow(t, 2) - 8.103e-3 * pow(t, 3) - 2.079e-5 * pow(t, 4), "J/kg"));
  const Expr mass = method.step("steam_mass_flow", "m_steam", "kg/s", "Steam used", duty / latent_heat);
  if (price.unit.dimension == known_unit("USD/kg").dimension) {
    warn_if_dear(method, price, price);
    return mass;
  }
  const Expr r = method.step("steam_reduced_temperature", "r", "", "Reduced temperature", number_of(kelvin) / 647.096);
  const Expr volume = method.step("steam_specific_volume", "v", "m3/kg", "Specific volume of steam (Affandi)",
                                  measured_in(exp(-7.75883 + 3.23753 * pow(log(1 / r), 0.4) + 2.05755 / pow(r, 2) -
                                                  0.06052 / pow(r, 4) + 0.00529 / pow(r, 5)),
                                              "m3/kg"));
  warn_if_dear(method, price, price * volume);
  return method.step("steam_volume_flow", "Q_steam", "m3/s", "Volume of steam used", mass * volume);
}

/// The input if it is given, or if there is no estimate of it.
Declared or_estimate(MethodBuilder& method, const Declared& input, const Expr& estimate) {
  if (input.present || !estimate.exists()) return input;
  const Field& field = *input.entry->field;
  return {method.step(field.key, field.symbol, field.unit, field.label, estimate), input.entry, nullptr, true};
}

/// Does not exist without the feed's salinity.
Expr water_boiled_off(MethodBuilder& method, const Declared& crystals) {
  const Declared salinity =
      method
          .optional_input("feed_salinity", "w", "", "Salt in the feed", "25%", {.low = 0, .high = 1, .low_open = true})
          .since_format(3)
          .usually(0.02, 0.35)
          .help("By mass. With it the heat and the circulation are worked out, as for common salt.");
  const Declared yield = method.input_with_default("crystal_yield", "y", "", "Crystal yield", 0.9, working_fraction)
                             .since_format(3)
                             .help("The share of the feed's salt that leaves as crystals. The rest is purged.");
  if (!salinity.present) {
    if (yield.entry->given)
      method.warn(Code::unused, yield, "The crystal yield has no effect without the salt in the feed.");
    return {};
  }
  if (!crystals.present) {
    method.refuse(Code::missing, crystals, "Crystal production is needed, such as 2 t/hr, to work out the heat.");
    return {};
  }
  // The purge is saturated, at 27% salt.
  const Expr water = method.step("evaporation", "m_vapor", "kg/s", "Water boiled off",
                                 crystals / (yield * salinity) - crystals - crystals * (1 - yield) / (0.27 * yield));
  if (method.require_at(salinity.entry->path, water, positive, Code::out_of_bounds,
                        "This feed is past saturation, and gives these crystals with no water boiled off. Lower the "
                        "salt in the feed"))
    water.sheet->graph.spoil(water.node);
  return water;
}

/// Gives the heat duty.
Declared steam(MethodBuilder& method, const Expr& vapor) {
  const Declared duty = or_estimate(method,
                                    method.optional_input("heat_duty", "H", "kW", "Heat duty", "2000 kW")
                                        .usually(0.1, 500'000)
                                        .help("The heat that steam supplies, if it is not to follow from the salt in "
                                              "the feed. Give 0 if it uses none."),
                                    vapor.exists() ? method.quantity(2'450, "kJ/kg") * vapor : Expr{});
  const Declared price =
      method.parameter("steam_cost", "p_steam", "USD_2018/m3", "Steam price", 0.004, &sources::panagopoulos2020)
          .also_in("USD/kg")
          .usually(-infinity, infinity)
          .typically("25 USD/t")
          .help("By mass, such as $12 per 1000 lb, or by the vapor's volume.");
  // From a near vacuum to just short of water's critical point, where the correlations stop being defined.
  const Declared pressure = method.parameter("steam_pressure", "p_gauge", "barg", "Steam pressure (gauge)", 3,
                                             &sources::dutta2007, {.low = -1, .high = 200});
  method.erratum("WaterTAP's page gives the steam pressure as 3 bar. That is a gauge pressure.");
  method.caveat(
      "In June 2026 WaterTAP changed its default steam price from 0.004 USD per m³ to 0.004 USD per kg. To follow it, "
      "set the steam price to 0.004 USD_2018/kg.");
  if (!method.includes("Steam", {duty}, ", or the salt in the feed")) return duty;
  if (!price.entry->given && duty.value() != 0) {
    method.warn(Code::weak_default, price,
                "The default steam price comes to only about 1.85 USD a tonne: WaterTAP has since raised it to 4, and "
                "its own price of heat comes to about 13. Give your own price.");
  }
  method.yearly_cost(CostKind::steam, "steam", "C_steam", "Steam", price * steam_used(method, duty, pressure, price));
  return duty;
}

/// `duty` does not exist unless the circulation is to follow from it.
void recirculation(MethodBuilder& method, const Expr& duty) {
  const Declared flow =
      or_estimate(method,
                  method.optional_input("circulation_flow", "Q_circ", "m3/s", "Circulation flow", "0.2 m3/s")
                      .usually(1e-5, 50)
                      .help("The slurry pumped round the heater."),
                  duty.exists() ? duty / method.quantity(14'700, "kJ/m3") : Expr{});
  const Declared density =
      or_estimate(method,
                  method.optional_input("slurry_density", "ρ", "kg/m3", "Slurry density", "1270 kg/m3", positive)
                      .usually(800, 3'000)
                      .help("Of brine and crystals together."),
                  duty.exists() ? method.quantity(1'270, "kg/m3") : Expr{});
  const Declared head = method.parameter("pump_head_height", "h", "m", "Recirculation pump head", 1).as_head();
  const Declared efficiency =
      method.parameter("efficiency_pump", "η", "", "Recirculation pump efficiency", 0.7, nullptr, working_fraction);
  if (!method.includes("The recirculation pump's electricity", {flow, density})) return;
  method.electricity(flow * density * method.number(standard_gravity, "m/s2") * head / efficiency);
}

void operation(MethodBuilder& method, const Declared& crystals) {
  const Expr vapor = water_boiled_off(method, crystals);
  const Expr duty = steam(method, vapor);
  recirculation(method, vapor.exists() ? duty : Expr{});
  const Declared value =
      method.parameter("NaCl_recovery_value", "p_crystal", "USD_2018/kg", "Cost of crystals", 0, nullptr, any_number)
          .help("Added as a cost, so a sale is negative.");
  // At the default price of nothing, a missing crystal flow leaves nothing out.
  if (crystals.present || (value.entry->given && method.includes("The value of the crystals", {crystals}))) {
    method.yearly_cost(CostKind::product, "crystals", "C_crystal", "Crystals", value * crystals);
  }
}

Declared crystal_flow(MethodBuilder& method, Field::Need need) {
  return method.input("crystal_mass_flow", "S", "kg/s", "Crystal production", "0.3 kg/s", positive, need)
      .usually(1e-4, 200)
      .help("The dry salt that one unit makes.");
}

}  // namespace

void crystallizer_by_mass(MethodBuilder& method) {
  method.describe("A forced-circulation salt crystallizer. Costed by the mass of crystals that it makes.");
  method.caveat("As in WaterTAP's code, the installation factor is applied on top of this curve's own 1.43.");
  const Declared crystals = crystal_flow(method, Field::Need::required);
  const Declared installed =
      method.parameter("iec_percent", "IEC", "", "Installed equipment cost factor", 1.43, &sources::diab2017);
  const Declared cost =
      method.parameter("fob_unit_cost", "C_ref", "USD_2007", "Reference cost", 675'000, &sources::woods2007).fitted();
  const Declared size =
      method.parameter("ref_capacity", "S_ref", "kg/s", "Reference capacity", 1, &sources::woods2007, positive)
          .fitted();
  const Declared exponent =
      method.parameter("ref_exponent", "n", "", "Cost exponent", 0.53, &sources::woods2007).fitted();
  method.largest_unit(crystals, 10);
  method.capital(installed * cost * pow(crystals / size, exponent));
  operation(method, crystals);
}

void crystallizer_by_volume(MethodBuilder& method) {
  method.describe("A forced-circulation salt crystallizer. Costed by the volume of the whole vessel.");
  method.erratum("WaterTAP's page gives A in dollars per ft³. It is in dollars, with V in ft³ under the exponent.");
  const Declared volume = method.input("volume", "V", "ft3", "Vessel volume", "800 ft3")
                              .usually(1, 500'000)
                              .help("Slurry and vapor space together.");
  const Declared crystals = crystal_flow(method, Field::Need::optional);
  const Declared a =
      method.parameter("volume_cost", "A", "USD_2007", "Cost coefficient", 16'320, &sources::yusuf2019).fitted();
  const Declared b =
      method.parameter("vol_basis_exponent", "B", "", "Cost exponent", 0.47, &sources::yusuf2019).fitted();
  method.capital(a * pow(number_of(volume), b));
  operation(method, crystals);
}

}  // namespace aquacost::families
