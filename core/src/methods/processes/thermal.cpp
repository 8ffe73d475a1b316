#include <array>

#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

/// Cost and energy are each linear in the salinity, a share of the water, and the flow.
struct Thermal {
  Terms capital, energy;
  const char* typical_tds;
  Range tds, share;
};

void thermal(MethodBuilder& method, const Process& process, const Declared& flow, const Expr& share,
             const Thermal& fit) {
  const Declared tds = dissolved_solids(method, fit.typical_tds);
  check_range(method, flow, flow, process.range);
  check_range(method, tds, tds, fit.tds);
  method.fitted_range_of_recovery(share, fit.share.low, fit.share.high);
  const auto sum = [&](const std::array<Expr, 4>& k) { return k[0] + k[1] * tds + k[2] * share + k[3] * flow; };

  const auto cost =
      regression(method, capital_keys, {"USD_2007", "USD_2007/(mg/L)", "USD_2007", "USD_2007/(m3/hr)"}, fit.capital);
  require_rising(method, cost[3], flow);
  method.capital(above_zero(method, sum(cost), flow));

  static constexpr Names names{{"elec_coeff_1", "elec_coeff_2", "elec_coeff_3", "elec_coeff_4"},
                               {"e_1", "e_2", "e_3", "e_4"},
                               {"Energy term 1", "Energy term 2", "Energy term 3", "Energy term 4"}};
  const Expr intensity =
      sum(regression(method, names, {"kWh/m3", "kWh/m3/(mg/L)", "kWh/m3", "kWh/m3/(m3/hr)"}, fit.energy));
  method.require(intensity, not_negative, Code::beyond_curve, flow,
                 "The energy curve falls below zero at this flow. Share it among more units");
  power_by_intensity(method, intensity, flow);
}

void concentrator(MethodBuilder& method, const Process& process, const Declared& flow) {
  static constexpr Thermal fit{{15'100'000, 302, -18'800'000, 80'800},
                               {9.73, 1.1e-4, 10.4, 3.83e-5},
                               "30000 mg/L",
                               {4'000, 61'851, "mg/L"},
                               {0.555, 0.98448}};
  thermal(method, process, flow,
          method.step("distilled_fraction", "x", "", "Water recovered", method.item().recovery()), fit);
}

void crystallizer(MethodBuilder& method, const Process& process, const Declared& flow) {
  static constexpr Thermal fit{{1'410'000, -0.711, 1'450'000, 555'000},
                               {56.7, 1.83e-5, -9.47, -8.63e-4},
                               "200000 mg/L",
                               {145'000, 358'000, "mg/L"},
                               {0, 0.516129032}};
  thermal(method, process, flow, method.step("purge_fraction", "x", "", "Purge fraction", 1 - method.item().recovery()),
          fit);
}

// A row's figures: form, unused, fitted range, unused, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto thermal_table = std::to_array<Process>({
    {{"brine_concentrator", "Brine concentrator", heat, open_air,
      "evaporator, MVC, falling film, ZLD, zero liquid discharge",
      &duties::evaporation},
     "A whole vapor compression evaporator. Costed by flow, salinity and recovery.",
     concentrator, {}, {0.06, 20, "MGD"}, 0, installed,  {0.9, "tds 0.98, others 0.98", splits, &byproducts::brine},
     {&sources::zld_survey2008, "tables 5.1 and A2.3"}, {"300 gpm", 0.01, 10'000}},
    {{"crystallizer.by_flow", "Crystallizer, by flow", crystallizers, open_air,
      "crystalliser, ZLD, zero liquid discharge",
      &duties::crystallization},
     "A whole brine crystallizer. Costed by flow, salinity and recovery.",
     crystallizer, {}, {11, 1'047, "gpm"}, 0, installed,  {0.95, "tds 0.98, others 0.98", splits, &byproducts::salt},
     {&sources::zld_survey2008, "tables 4.4, A2.1 and A2.3"}, {"30 gpm", 0.01, 2'000}},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> thermal_rows = thermal_table;

}  // namespace aquacost::processes
