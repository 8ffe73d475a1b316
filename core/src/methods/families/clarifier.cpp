#include "methods/families.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

constexpr double clarifier_intensity = 0.008;

void clarifier_by_area(MethodBuilder& method, double square, double linear, double base) {
  const Source* source = &sources::sharma2013;
  const Declared stated = method.input("surface_area", "S", "ft2", "Surface area", "5000 ft2");
  const Declared flow = method.optional_input("flow_in", "Q", "gal/day", "Flow", "4 MGD", positive);
  const Declared rate = method.input("overflow_rate", "v", "gal/day/ft2", "Overflow rate", "800 gpd/ft2", positive,
                                     Field::Need::alternative);
  const Expr a = method.parameter("construction_a_parameter", "A", "USD_2011/ft4", "Cost per area squared", square,
                                  source, any_number);
  const Expr b = method.parameter("construction_b_parameter", "B", "USD_2011/ft2", "Cost per area", linear, source);
  const Expr c = method.parameter("construction_c_parameter", "C", "USD_2011", "Base cost", base, source);
  const Declared area = method.either(stated, {flow, rate}, flow / rate);
  method.capital(shapes::rising_polynomial(method, area, area, {c, b, a}, "tanks"));
  shapes::electricity_by_intensity(method, flow, clarifier_intensity);
}

}  // namespace

void circular_clarifier(MethodBuilder& method) {
  method.describe("A round settling tank, such as a secondary clarifier. Costed by its surface area.");
  clarifier_by_area(method, -6e-4, 98.952, 191'806);
}

void rectangular_clarifier(MethodBuilder& method) {
  method.describe("A rectangular settling tank. Costed by its surface area.");
  clarifier_by_area(method, -2.9e-3, 169.19, 94'365);
}

void primary_clarifier(MethodBuilder& method) {
  method.describe("Settles raw wastewater ahead of biological treatment. Costed by its flow.");
  method.erratum(
      "WaterTAP's page prints A = −2.9e-3 and B = 538746.398 with Q in gal/day, which overflows. Its code uses A = "
      "538746.398 and B = 0.7 with Q in million gal/day, as here.");
  const Declared flow = method.input("flow_in", "Q", "gal/day", "Flow", "4 MGD");
  shapes::power_law(method, number_of(flow) / 1e6, 120'000.0 / 2'776 * 12'463, "USD_2021", 0.7, &sources::byun2022);
  shapes::electricity_by_intensity(method, flow, clarifier_intensity);
}

void thickener(MethodBuilder& method) {
  method.describe("Thickens sludge by gravity. Costed by its diameter.");
  const Expr diameter = method.input("diameter", "D", "ft", "Diameter", "30 ft");
  const Declared flow = method.optional_input("flow_in", "Q", "m3/hr", "Sludge flow", "15 m3/hr", positive);
  shapes::straight_line(method, diameter, 4'729.8, "USD_2007/ft", 37'068, "USD_2007", &sources::mcgivney2008);
  shapes::electricity_by_intensity(method, flow, 0.01255);
}

}  // namespace aquacost::families
