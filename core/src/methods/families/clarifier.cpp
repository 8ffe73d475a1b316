#include <numbers>

#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"
#include "text/text.hpp"

namespace aquacost::families {
namespace {

constexpr double clarifier_intensity = 0.008;

/// The area of a round tank, which has a third way to be given.
Declared or_by_diameter(MethodBuilder& method, const Declared& stated, const Declared& flow, const Declared& rate,
                        const Declared& area) {
  stated.checked_by_method();
  const Declared diameter = method.input("diameter", "D", "ft", "Diameter", "80 ft", positive, Field::Need::alternative)
                                .since_format(2)
                                .usually(2, 400)
                                .help("Of one tank, in place of its area.");
  const bool has_area = stated.present || rate.present;
  if (diameter.present && has_area) {
    method.refuse(Code::conflict, diameter,
                  concat({"The diameter serves to work out the surface area, and the ",
                          lower_first((stated.present ? stated : rate).entry->label()),
                          " is given too: give one of them, not both."}));
  } else if (!diameter.present && !has_area) {
    method.refuse(Code::missing, stated,
                  concat({"Surface area is needed, such as 5000 ft²; or give the ",
                          flow.entry->from_stream ? "" : "flow and ", "overflow rate, or the diameter."}));
  }
  return method.either(area, {diameter}, std::numbers::pi * pow(diameter, 2) / 4);
}

enum class Plan : unsigned char { round, rectangular };

void clarifier_by_area(MethodBuilder& method, Plan plan, const curves::ClarifierCurve& curve) {
  method.needs_shares();
  const Source* source = &sources::sharma2013;
  const Declared stated = method.input("surface_area", "S", "ft2", "Surface area", "5000 ft2")
                              .usually(5, 100'000)
                              .help("The water surface of one tank.");
  const Declared flow = method.optional_input("flow_in", "Q", "gal/day", "Flow", "4 MGD", positive)
                            .usually(100, 5e8)
                            .help("Into one tank. It sets the power, and with an overflow rate the area.");
  const Declared rate = shapes::overflow_rate(method, "overflow_rate", Field::Need::alternative);
  const Declared a = method
                         .parameter("construction_a_parameter", "A", "USD_2011/ft4", "Cost per area squared",
                                    curve.square, source, any_number)
                         .fitted();
  const Declared b =
      method.parameter("construction_b_parameter", "B", "USD_2011/ft2", "Cost per area", curve.linear, source).fitted();
  const Declared c =
      method.parameter("construction_c_parameter", "C", "USD_2011", "Base cost", curve.base, source).fitted();
  Declared area = method.either(stated, {flow, rate}, flow / rate);
  if (plan == Plan::round) area = or_by_diameter(method, stated, flow, rate, area);
  method.largest_unit(area, conversion(known_unit("m2"), area.unit)(curves::largest_clarifier));
  method.capital(shapes::rising_polynomial(method, area, area, {c, b, a}, "tanks"));
  shapes::electricity_by_intensity(method, flow, clarifier_intensity);
}

}  // namespace

void circular_clarifier(MethodBuilder& method) {
  method.separates(byproducts::sludge, "solids 1%, removal.tss 90%, removal.bod 50%");
  method.describe("A round settling tank, such as a secondary clarifier. Costed by its surface area.");
  clarifier_by_area(method, Plan::round, curves::circular_clarifier);
}

void rectangular_clarifier(MethodBuilder& method) {
  method.separates(byproducts::sludge, "solids 1%, removal.tss 90%, removal.bod 50%");
  method.describe("A rectangular settling tank. Costed by its surface area.");
  clarifier_by_area(method, Plan::rectangular, {.square = -2.9e-3, .linear = 169.19, .base = 94'365});
}

void primary_clarifier(MethodBuilder& method) {
  method.separates(byproducts::sludge, "solids 4%, removal.tss 60%, removal.bod 30%");
  method.needs_shares();
  method.describe("Settles raw wastewater ahead of biological treatment. Costed by its flow.");
  method.erratum(
      "WaterTAP's page prints A = −2.9e-3 and B = 538746.398 with Q in gal/day, which overflows. Its code uses A = "
      "538746.398 and B = 0.7 with Q in million gal/day, as here.");
  const Declared flow = method.input("flow_in", "Q", "gal/day", "Flow", "4 MGD")
                            .usually(100, 1e9)
                            .help("The average flow into one tank.");
  // The largest tank, at 40 m/day.
  method.largest_unit(flow, conversion(known_unit("m3/day"), flow.unit)(40 * curves::largest_clarifier));
  shapes::power_law(method, number_of(flow) / 1e6, 120'000.0 / 2'776 * 12'463, "USD_2021", 0.7, &sources::byun2022);
  shapes::electricity_by_intensity(method, flow, clarifier_intensity);
}

void thickener(MethodBuilder& method) {
  method.separates(byproducts::thickened_sludge, "solids 5%, removal.tss 90%, removal.bod 85%");
  method.needs_shares();
  method.describe("Thickens sludge by gravity. Costed by its diameter.");
  const Declared diameter = method.input("diameter", "D", "ft", "Diameter", "30 ft")
                                .usually(2, 500)
                                .help("Of one tank, as its solids loading calls for.");
  const Declared flow = method.optional_input("flow_in", "Q", "m3/hr", "Sludge flow", "15 m3/hr", positive)
                            .usually(0.01, 10'000)
                            .help("Into one tank. It serves only to estimate the power.");
  method.largest_unit(diameter, 80);
  shapes::straight_line(method, diameter, 4'729.8, "USD_2007/ft", 37'068, "USD_2007", &sources::mcgivney2008);
  shapes::electricity_by_intensity(method, flow, 0.01255);
}

}  // namespace aquacost::families
