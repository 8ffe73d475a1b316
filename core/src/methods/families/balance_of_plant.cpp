#include "methods/families.hpp"
#include "methods/shapes.hpp"

namespace aquacost::families {
namespace {

constexpr Source poseidon{"Poseidon", "Poseidon, a planning tool for water reuse, as others cite it"};
constexpr Source epa_buildings{"US EPA 2023",
                               "US EPA, work breakdown structure cost model, 2023: high-quality buildings"};
constexpr Source operator_wages{
    "BLS 2025", "US Bureau of Labor Statistics, mean wage of water and wastewater plant operators, 2025"};

void introduce(MethodBuilder& method, const char* description) {
  method.describe(description);
  method.since_format(3);
  method.is_own();
}

void has_no_capital(MethodBuilder& method) {
  method.cost_factor(1);
  method.capital(method.number(0, "USD"));
}

}  // namespace

void grit_removal(MethodBuilder& method) {
  introduce(method,
            "A chamber that settles sand out of sewage. Of a headworks it is the grit alone: add screens and pumps.");
  method.cite(poseidon);
  method.separates(byproducts::grit, "solids 60%, removal.tss 3%");
  method.rough_curve("This curve is second-hand, and its range is not known. Check it against a quote.");
  const Declared flow =
      method.input("flow_in", "Q", "m3/day", "Flow", "5 MGD").usually(5, 5e6).help("The peak flow into one chamber.");
  shapes::power_law(method, number_of(flow), 9'130, "USD_2006", 0.446, &poseidon);
}

void disposal_fee(MethodBuilder& method) {
  introduce(method,
            "Pays to be rid of a stream: by truck, to a sewer or to a brine line. It prices the fee, and no pipe.");
  method.default_shares(Outlets::none, 1, "");
  const Declared flow = method.input("flow_in", "Q", "m3/day", "Flow", "20 m3/day", not_negative)
                            .usually(0, 5e6)
                            .help("All that is sent away. A cubic metre is taken to weigh a tonne.");
  const Declared price = method.input("price", "p_fee", "USD/m3", "Fee", "60 USD/t", not_negative)
                             .also_in("USD/kg")
                             .usually(0.005, 5'000)
                             .help("By volume, or by wet mass.");
  has_no_capital(method);
  const bool is_by_mass = price.unit.dimension == known_unit("USD/kg").dimension;
  const Expr amount = is_by_mass
                          ? method.step("wet_mass", "m_wet", "t/day", "Wet mass", flow * method.quantity(1, "t/m3"))
                          : Expr(flow);
  method.yearly_cost(CostKind::consumable, "disposal_fee", "C_fee", "Disposal fee", amount * price);
}

void building(MethodBuilder& method) {
  introduce(method, "Offices, a laboratory, a workshop or a hall for machines, by floor area.");
  method.stands_for(Scope::buildings);
  method.cite(epa_buildings);
  method.caveat(
      "The curve is of the shell. Taking the installation factor for its services and fit-out is our own choice.");
  const Declared area =
      method.input("floor_area", "S", "ft2", "Floor area", "5000 ft2").usually(20, 2e6).help("Of one building.");
  method.fitted_range(area, area, 0, 200'000);
  shapes::power_law(method, number_of(area), 378.412, "USD_2021", 0.8633, &epa_buildings);
}

void staff(MethodBuilder& method) {
  introduce(method, "The people who run the plant, as a fixed cost.");
  method.stands_for(Scope::staff);
  const Declared people = method.input("full_time_staff", "N_staff", "", "Full-time staff", "4", not_negative)
                              .usually(0.01, 2'000)
                              .help("Two who work half the week count as one.");
  const Declared wage = method.parameter("wage", "w", "USD_2025/yr", "Wage", 62'540, &operator_wages)
                            .implying("1/yr")
                            .usually(3'000, 300'000)
                            .help("For a year's work. At 2,080 hours, 30 an hour is 62,400.");
  const Declared overhead = method.parameter("overhead", "f_over", "", "Overhead", 0.5, nullptr, {.low = 0, .high = 3})
                                .help("Benefits and supervision, as a share of the wage. The default is our own.");
  has_no_capital(method);
  method.employs(people);
  method.yearly_cost(CostKind::fixed, "staff", "C_staff", "Wages and overhead", people * wage * (1 + overhead));
}

}  // namespace aquacost::families
