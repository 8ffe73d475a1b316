#include <array>
#include <numbers>

#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

void lift(MethodBuilder& method, const Declared& flow, double feet = 100) {
  const Declared height = method.input_with_default("lift_height", "h", "ft", "Lift", feet, not_negative)
                              .as_head()
                              .meaning("head")
                              .usually(0.5, 10'000)
                              .help("Total dynamic head: the rise, the friction and any pressure at the end.");
  power_by_lift(method, flow, height);
  method.raises_pressure(height * method.number(1, "kgf/L"));
}

Expr pipeline(MethodBuilder& method, const Declared& flow, const char* doubt = nullptr) {
  const Declared diameter = method.input_with_default("pipe_diameter", "D", "in", "Pipe diameter", 8)
                                .usually(1, 200)
                                .help("It does not follow from the flow: size it for about 5 ft/s, or 1.5 m/s.");
  const Declared length = method.input_with_default("pipe_distance", "L", "mi", "Pipe length", 0, not_negative)
                              .usually(0.001, 500)
                              .help("Of the pipeline to or from the plant. Add its friction to the lift.");
  const Declared price =
      method.parameter("pipe_cost_basis", "c_pipe", "USD_2020/(mi*in)", "Pipe price", 35'000, &sources::produced_water);
  const Expr velocity = converted(flow / (std::numbers::pi / 4 * pow(diameter, 2)), known_unit("m/s"));
  method.require(min(number_of(velocity) - 4, number_of(length)), {.high = 0}, Code::implausible, diameter,
                 "The water would run through this pipe at more than 4 m/s (13 ft/s). Size its diameter for about 1.5 "
                 "m/s (5 ft/s)");
  if (doubt != nullptr) method.require(length, {.high = 0}, Code::rough_curve, length, doubt);
  return method.step("pipe_cost", "C_pipe", "USD", "Pipeline", price * length * diameter);
}

void pumped(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.capital(scaled_by_flow(method, process, flow));
  lift(method, flow);
}

void station(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum("By default WaterTAP draws a fixed power at any flow. This is its other mode, by lift.");
  pumped(method, process, flow);
}

void piped(MethodBuilder& method, const Process& process, const Declared& flow) {
  lift(method, flow);
  const Expr works = scaled_by_flow(method, process, flow);
  method.capital(works + pipeline(method, flow));
}

void deep_well(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum("WaterTAP's data gives a lift of 400 ft, as here, and its code uses 100 ft.");
  lift(method, flow, 400);
  const Curve& curve = process.curve;
  const Declared well =
      method.coefficient("well_pump_cost", "A", curve.currency, "Cost of the reference well", curve.a);
  const Expr scale = scale_from_basis(method, flow, curve);
  method.erratum(
      "WaterTAP scales the pipeline with the well, by flow, though its diameter is given. So does this: at 0.1 MGD a "
      "pipe costs 9% of what it does on an outfall.");
  const Expr pipe =
      pipeline(method, flow,
               "This pipeline's price is scaled with the well, and is right only at 3 MGD: at 0.1 MGD it is a tenth of "
               "what the same pipe costs on an outfall. List the pipeline as an item of its own");
  method.capital((well + pipe) * scale);
}

// A row's figures: form, {A, dollars, B, Q₀}, fitted range, unused, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto pumped_table = std::to_array<Process>({
    {{"intake", "Open intake", intakes, enclosed, "seawater intake, raw water intake, abstraction", &duties::intake},
     "An onshore seawater intake with its pumps.",
     pumped, {3'624, "USD_2018", 0.888803, 1, "m3/hr"}, {0, 400'000, "m3/day"}, 0, installed, {},
     {&sources::voutchkov2018, "figures 4.2 and 4.4"}},
    {{"well_field", "Well field", intakes, enclosed, "wells, borehole, groundwater, beach well", &duties::intake},
     "Wells about 50 m deep, with their pumps and any pipeline.",
     piped, {4'731.6, "USD_2018", 0.9196, 1, "m3/hr"}, {1'000, 30'000, "m3/day"}, 0, installed, {},
     {&sources::voutchkov2018, "table 4.7"}},
    {{"pumping_station.raw", "Raw water pumping station", pressure, pumping, "pump station, lift station, low lift",
      &duties::pump},
     "A whole station that lifts water into a plant.",
     station, {24'348, "USD_2007", 0.8671}, {0, 200, "MGD"}, 0, tpec, {}, {&sources::mcgivney2008, "figure 5.5.36b"}},
    {{"pumping_station.treated", "Treated water pumping station", pressure, pumping,
      "pump station, high service, finished water, distribution", &duties::pump},
     "A whole station that delivers water to the network.",
     station, {40'299, "USD_2007", 0.8657}, {0, 300, "MGD"}, 0, tpec, {}, {&sources::mcgivney2008, "figure 5.5.35b"}},
    {{"backwash_handling", "Backwash handling", filters, open_air, "washwater recovery, residuals, solids handling"},
     "Settles spent backwash, dewaters its solids and pumps the water on.",
     pumped, {41'812, "USD_2007", 0.9183}, {}, 0, tic, 
     {0.95, "nitrate 0.95, toc 0.95, tss 0.95", splits, &byproducts::cake, "removal.nitrate 5%"},
     {&sources::mcgivney2008, "table 5.7.1",
      "This curve is given the flow of backwash, but seems to be by the whole plant's; we have not seen its source's "
      "table. For a plant of 100 MGD the two give $0.37 million and $9.3 million. Check it against a quote."},
     side_stream},
    {{"deep_well_injection", "Deep-well injection", disposal, open_air, "injection well, brine disposal, concentrate",
      &duties::discharge},
     "Pumps brine into a deep formation, with any pipeline.",
     deep_well, {16'900'000, "USD_2011", 0.7, 473.2, "m3/hr"}, {}, 0, installed, {1, "", none},
     {&sources::case_studies, "KBHDP", one_plant}, {"1 MGD", 0.01, 20'000}},
    {{"surface_discharge", "Surface discharge", disposal, open_air, "outfall, brine disposal, concentrate, effluent",
      &duties::discharge},
     "An outfall to the sea or a river, with its pumps and any pipeline.",
     piped, {647.78, "USD_2020", 0.8759, 1, "m3/day"}, {0, 200'000, "m3/day"}, 0, installed, {1, "", none},
     {&sources::lenntech}, {"5 MGD", 0.001}},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> pumped_rows = pumped_table;

}  // namespace aquacost::processes
