#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

void brine_driven_device(MethodBuilder& method) {
  shapes::priced_by_size(method,
                         method.input("flow_in", "Q", "m3/hr", "Brine flow", "150 m3/hr")
                             .usually(0.01, 50'000)
                             .help("The concentrate that one unit takes."),
                         "unit_cost", curves::pressure_exchanger.amount, curves::pressure_exchanger.unit);
}

}  // namespace

void pressure_exchanger(MethodBuilder& method) {
  method.describe("Passes the pressure of RO brine to the feed. What it saves shows as a smaller high-pressure pump.");
  brine_driven_device(method);
}

void energy_recovery_device(MethodBuilder& method) {
  method.describe("A turbine (ERD) on RO brine. The power that it recovers is a credit.");
  brine_driven_device(method);
  const Declared recovered = method.optional_input("recovered_power", "P_rec", "kW", "Recovered power", "200 kW")
                                 .usually(0.001, 50'000)
                                 .help("What the turbine gives back, as a positive number.");
  if (method.includes("The credit for recovered power", {recovered})) method.electricity(-recovered);
}

void compressor(MethodBuilder& method) {
  method.describe("For mechanical vapor compression (MVC). Costed by flow, pressure ratio and efficiency.");
  const Declared flow = method.input("vapor_mass_flow", "m", "kg/s", "Vapor flow", "5 kg/s")
                            .usually(0.001, 1'000)
                            .help("The vapor that it compresses, which is about the distillate.");
  const Declared ratio = method.input("pressure_ratio", "R", "", "Pressure ratio", "1.6", {.low = 1})
                             .usually(1, 20)
                             .help("Outlet over inlet, both absolute.");
  const Declared efficiency =
      method
          .input("efficiency", "η", "", "Compressor efficiency", "0.8",
                 {.low = 0, .high = 1, .low_open = true, .high_open = true, .usual_low = working_fraction.usual_low})
          .help("Isentropic. The cost climbs steeply as it nears 1.");
  const Declared work = method.optional_input("work_mechanical", "W", "W", "Shaft power", "500 kW")
                            .usually(50, 1e8)
                            .help("What one compressor draws.");
  const Declared price =
      method.parameter("unit_cost", "c", "USD_2001/(kg/s)", "Unit cost", 7'364, &sources::el_sayed2001).fitted();
  const Declared exponent =
      method.parameter("exponent", "n", "", "Efficiency exponent", 0.7, &sources::el_sayed2001).fitted();
  method.capital(price * flow * ratio * pow(efficiency / (1 - efficiency), exponent));
  if (method.includes("Electricity", {work})) method.electricity(work);
}

}  // namespace aquacost::families
