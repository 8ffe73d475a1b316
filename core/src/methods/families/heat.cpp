#include "methods/families.hpp"
#include "methods/shapes.hpp"

namespace aquacost::families {
namespace {

void heat_transfer_surface(MethodBuilder& method, double price_per_m2) {
  const Declared area = method.input("area", "A", "m2", "Heat transfer area", "300 m2")
                            .usually(0.1, 500'000)
                            .help("The surface of one unit's tubes or plates.");
  const Declared price = method.parameter("unit_cost", "c", "USD_2020/m2", "Unit cost", price_per_m2);
  const Declared material =
      method.parameter("material_factor_cost", "f_mat", "", "Material factor", 1, nullptr, positive);
  method.capital(price * material * area);
}

void steam(MethodBuilder& method, const Declared& flow) {
  const Declared price = method.parameter("steam_cost", "p_steam", "USD_2018/kg", "Steam price", 0.008);
  if (method.includes("Steam", {flow})) method.yearly_cost(CostKind::steam, "steam", "C_steam", "Steam", flow * price);
}

void priced_by_power(MethodBuilder& method, const Expr& duty, const Expr& performance, double price_per_watt) {
  const Expr power = method.step("electric_power", "W", "W", "Electric power", duty / performance);
  shapes::priced_by_size(method, power, "cost", price_per_watt, "USD_2018/W");
  method.electricity(power);
}

}  // namespace

void evaporator(MethodBuilder& method) {
  method.separates(byproducts::brine, "recovery 60%, removal.tds 99.9%, removal.others 99.9%");
  method.describe("The evaporator of a thermal or vapor compression plant. Costed by its area.");
  heat_transfer_surface(method, 1'000);
}

void heat_exchanger(MethodBuilder& method) {
  method.describe("A preheater, condenser or steam heater. Costed by its area.");
  heat_transfer_surface(method, 300);
  steam(method, method.optional_input("steam_mass_flow", "m_steam", "kg/s", "Steam flow", "0.5 kg/s")
                    .usually(1e-4, 500)
                    .help("Give 0 if it uses no steam."));
}

void steam_ejector(MethodBuilder& method) {
  method.describe("Compresses vapor with a jet of steam. Costed by the two flows together.");
  method.caveat("WaterTAP's equation fails its own unit check. The flows are taken as bare numbers of kg/hr.");
  const Declared motive = method.input("motive_steam_flow", "S", "kg/hr", "Motive steam", "2000 kg/hr")
                              .usually(0.5, 2e6)
                              .help("The high-pressure steam that drives the jet.");
  const Declared entrained = method.input("entrained_vapor_flow", "E", "kg/hr", "Entrained vapor", "1500 kg/hr")
                                 .usually(0.5, 2e6)
                                 .help("The low-pressure vapor that it draws in.");
  const Declared base = method.parameter("base_cost", "A", "USD_2020", "Cost coefficient", 1'949).fitted();
  const Declared exponent = method.parameter("cost_exponent", "B", "", "Cost exponent", 0.3).fitted();
  method.capital(base * pow(number_of(motive + entrained), exponent));
  steam(method, motive);
}

void electric_heater(MethodBuilder& method) {
  method.describe("Heats a stream with electricity. Costed by the power that it draws.");
  const Declared duty =
      method.input("heat_duty", "H", "W", "Heat duty", "100 kW").usually(50, 5e8).help("The heat given to the stream.");
  priced_by_power(method, duty, method.parameter("HE", "η", "", "Heating efficiency", 0.99, nullptr, working_fraction),
                  0.066);
}

void chiller(MethodBuilder& method) {
  method.describe("Cools a stream. Costed by the power that it draws.");
  const Declared duty = method.input("heat_duty", "H", "W", "Heat removed", "100 kW")
                            .usually(50, 5e8)
                            .help("The cooling duty, not the power drawn.");
  priced_by_power(method, duty, method.parameter("COP", "COP", "", "Coefficient of performance", 7, nullptr, positive),
                  0.2);
}

}  // namespace aquacost::families
