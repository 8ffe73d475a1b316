#include <array>

#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

constexpr const char* dollars = "USD_2014";

struct Contact {
  Expr time;
  /// CT over the time.
  Expr residual;
};

Contact contact(MethodBuilder& method, double time, const char* time_unit, double ct) {
  const Declared held = method.input_with_default("contact_time", "t", time_unit, "Contact time", time)
                            .usually(time / 100, time * 100)
                            .help("How long the water is held with the disinfectant.");
  const Declared product = method.input_with_default("concentration_time", "CT", "mg*min/L", "CT", ct, not_negative)
                               .usually(0.01, 10'000)
                               .help("Residual times contact time, as the required log removal calls for.");
  return {held, product / held};
}

/// The dose, on which these curves were fitted beside the flow.
Expr applied_dose(MethodBuilder& method, const Process& process, const Declared& flow, const Declared& cause,
                  const Expr& value) {
  const Expr applied = method.step("dose", "d", "mg/L", "Dose", value);
  check_range(method, flow, flow, process.range);
  method.fitted_range(applied, cause, 1, 25);
  return applied;
}

void chlorination(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared demand =
      dose(method, "initial_chlorine_demand", "d_0", "Chlorine demand", 0, "What the water takes up at once.")
          .counted_as("Cl2, chlorine");
  const auto [time, residual] = contact(method, 1.5, "hr", 81);
  const Declared decay = method.parameter("chlorine_decay_rate", "k", "mg/(L*hr)", "Chlorine decay", 3);
  const Expr applied = applied_dose(method, process, flow, demand, demand + decay * time + residual);
  const auto [a, b, c, no_fourth] =
      regression(method, capital_keys, {dollars, dollars, dollars}, {290'568, -1'636'000, 421'505});
  const Expr size = log(number_of(flow));
  const Expr strength = log(number_of(applied));
  require_rising(method, a + c * strength, flow);
  method.capital(above_zero(method, a * size + b * strength + c * size * strength, flow));
  power_by_intensity(method, process, flow);
  buy(method, {"chlorine_cost", "Chlorine", 0.44, "USD_2023/kg"}, applied * flow);
}

/// Prices the peroxide, and returns the cost of its storage and feed.
Expr peroxide(MethodBuilder& method, const Declared& flow, const Expr& dosage) {
  const Expr rate = method.step("peroxide_flow", "m", "lb/day", "Peroxide fed", dosage * flow);
  method.fitted_range(rate, flow, 0, 3'200);
  const Declared a = method
                         .parameter("aop_capital_a_parameter", "A_ox", dollars, "Peroxide feed cost coefficient",
                                    1'228'000, &sources::twdb_peroxide)
                         .fitted();
  const Declared b = method.coefficient("aop_capital_b_parameter", "B_ox", "", "Peroxide feed cost exponent", 0.2277);
  buy(method, {"hydrogen_peroxide_cost", "Hydrogen peroxide", 1.53, "USD_2020/kg"}, rate);
  return method.step("peroxide_feed_cost", "C_ox", "USD", "Peroxide feed", a * pow(number_of(rate), b));
}

Expr reactors(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum(
      "WaterTAP takes a UV dose and a transmittance that change nothing. The cost ignores them here too: set the "
      "electricity intensity to suit your water.");
  method.rough_curve(sources::uv_reactors_are_cheap);
  const Expr power = power_by_intensity(method, process, flow);
  const Declared reactor = method.parameter("reactor_cost", "c_reactor", "USD_2020/(m3/hr)", "Reactor cost per flow",
                                            202.346, &sources::uvcat);
  return reactor * flow +
         method.parameter("lamp_cost", "c_lamp", "USD_2020/kW", "Lamp price", 235.5, &sources::uvcat) * power;
}

void uv(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.capital(reactors(method, process, flow));
}

void uv_with_peroxide(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared dosage =
      dose(method, "oxidant_dose", "d", "Peroxide dose", 5, "Usually 3 to 10 mg/L.").counted_as("H2O2");
  const Expr cost = reactors(method, process, flow);
  method.capital(cost + peroxide(method, flow, dosage));
}

struct Ozonation {
  Expr cost, demand;
};

Ozonation ozonation(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared toc = method.input("toc", "TOC", "mg/L", "Organic carbon", "3 mg/L", not_negative)
                           .counted_as("C")
                           .usually(0, 1'000)
                           .help("Total organic carbon in the feed, which takes up its own mass of ozone.");
  const Expr demand =
      method.step("ozone_demand", "n", "mg/L", "Ozone demand", toc + contact(method, 1, "min", 0.3).residual);
  const Declared transfer =
      method.parameter("mass_transfer_efficiency", "η", "", "Transfer efficiency", 0.8, nullptr, working_fraction);
  const Expr applied = applied_dose(method, process, flow, toc, demand / transfer);
  method.electricity(method.parameter("specific_energy_coeff", "e", "kWh/lb", "Energy per mass of ozone", 5) * applied *
                     flow);
  static constexpr Names keys{{"ozone_capital_a_parameter", "ozone_capital_b_parameter", "ozone_capital_c_parameter",
                               "ozone_capital_d_parameter"}};
  const auto [a, b, c, d] =
      regression(method, keys, {dollars, dollars, dollars, dollars}, {-3'806'310, -953'016, 884'691, 235'793});
  const Expr size = log(number_of(flow));
  const Expr strength = number_of(applied);
  require_rising(method, c + d * strength, flow);
  return {above_zero(method, a + b * strength + c * size + d * strength * size, flow), demand};
}

void ozone(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.capital(ozonation(method, process, flow).cost);
}

void ozone_with_peroxide(MethodBuilder& method, const Process& process, const Declared& flow) {
  const auto [cost, demand] = ozonation(method, process, flow);
  const Declared ratio = method.parameter("oxidant_ozone_ratio", "r", "", "Peroxide per mass of ozone", 0.5);
  method.capital(cost + peroxide(method, flow, ratio * demand));
}

constexpr Range fitted_flows{1, 25, "MGD"};
constexpr Separation by_ozone{1,
                              "cryptosporidium 0.294787, eeq 0.989434, giardia_lamblia 0.903239, toc 0.728305, "
                              "total_coliforms_fecal_ecoli 0.997225, viruses_enteric 0.997225",
                              destroys, &byproducts::unnamed, "removal.toc 5%"};

// A row's figures: form, unused, fitted range, kWh/m³, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto disinfection_table = std::to_array<Process>({
    {{"chlorination", "Chlorination", disinfection, open_air,
      "chlorine, contact tank, disinfection", &duties::chlorine},
     "Chlorine disinfection as a whole, with the dose that a CT calls for.",
     chlorination, {}, fitted_flows, 5e-5, installed,
     {1, "total_coliforms_fecal_ecoli 0.999148, viruses_enteric 0.999664", destroys}, {&sources::twdb, "table 3.23"}},
    {{"uv_disinfection", "UV disinfection", disinfection, enclosed, "ultraviolet", &duties::ultraviolet},
     "Ultraviolet reactors and lamps. The cost ignores the UV dose and the transmittance.",
     uv, {}, {}, 0.1, installed,
     {1, "cryptosporidium 0.999989, eeq 0.054565, giardia_lamblia 0.999989, toc 0.054565, "
         "total_coliforms_fecal_ecoli 0.999994, viruses_enteric 0.965403", destroys}, {&sources::uvcat}},
    {{"uv_aop.by_flow", "UV with peroxide, by flow", disinfection, enclosed,
      "ultraviolet, advanced oxidation, H2O2, NDMA",
      &duties::ultraviolet},
     "Advanced oxidation, as in potable reuse. The cost ignores the UV dose and the transmittance.",
     uv_with_peroxide, {}, {}, 0.1, installed,
     {1, "cryptosporidium 0.999989, eeq 0.130955, giardia_lamblia 0.999989, toc 0.174607, "
         "total_coliforms_fecal_ecoli 0.999994, viruses_enteric 0.965403", destroys}, {&sources::uvcat}},
    {{"ozone.standard", "Ozone", disinfection, open_air, "ozonation, O3, disinfection, taste and odor"},
     "Ozone generators and contactors, with the dose that the organics and a CT call for.",
     ozone, {}, fitted_flows, 0, installed, by_ozone, {&sources::twdb, "table 3.24"}},
    {{"ozone.aop", "Ozone with peroxide", disinfection, open_air, "ozonation, peroxone, advanced oxidation, H2O2"},
     "Advanced oxidation by ozone and hydrogen peroxide.",
     ozone_with_peroxide, {}, fitted_flows, 0, installed, by_ozone, {&sources::twdb, "table 3.24"}},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> disinfection_rows = disinfection_table;

}  // namespace aquacost::processes
