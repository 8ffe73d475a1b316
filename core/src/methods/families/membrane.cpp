#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

Declared membrane(MethodBuilder& method, double price, double replaced_a_year, const Source* source) {
  method.needs_shares();
  method.caveat("This is the membrane alone: add its pumps and any energy recovery or heating as items of their own.");
  const Declared area = method.input("area", "A", "m2", "Membrane area", "5000 m2")
                            .usually(0.5, 1e7)
                            .help("Permeate flow over flux. An 8-inch RO element has about 37 m².");
  const Expr cost =
      method.capital(method.parameter("membrane_cost", "c", "USD_2018/m2", "Membrane price", price, source) * area);
  shapes::replacement(method, "factor_membrane_replacement", "Membrane replacement", replaced_a_year, cost, source);
  return area;
}

}  // namespace

void standard_ro(MethodBuilder& method) {
  method.separates(byproducts::ro_concentrate, "recovery 50%, removal.tss 100%, removal.others 99.5%");
  method.describe("RO membranes for seawater or brackish water desalination. Costed by area.");
  method.is_membrane(membrane(method, curves::ro_membrane_usd_2018_per_m2, curves::ro_membrane_replaced_a_year,
                              &sources::bartholomew2018),
                     Osmosis::full);
}

void high_pressure_ro(MethodBuilder& method) {
  method.separates(byproducts::concentrate, "recovery 40%, removal.tss 100%, removal.others 99.5%");
  method.describe("RO membranes built for the pressures that brine needs. Costed by area.");
  method.is_membrane(membrane(method, 75, 0.2, &sources::bartholomew2018), Osmosis::full);
}

void standard_oaro(MethodBuilder& method) {
  method.separates(byproducts::concentrate, "recovery 35%, removal.tss 100%, removal.others 99%");
  method.describe("RO with a saline sweep on the permeate side (OARO), for brine. Costed by area.");
  method.is_membrane(membrane(method, 30, 0.15, &sources::bartholomew2017), Osmosis::assisted);
}

void high_pressure_oaro(MethodBuilder& method) {
  method.separates(byproducts::concentrate, "recovery 35%, removal.tss 100%, removal.others 99%");
  method.describe("OARO membranes built for high pressure. Costed by area.");
  method.is_membrane(membrane(method, 50, 0.15, &sources::bartholomew2017), Osmosis::assisted);
}

void nanofiltration(MethodBuilder& method) {
  method.separates(
      byproducts::concentrate,
      "recovery 85%, removal.tss 100%, removal.tds 55%, removal.hardness 90%, removal.sulfate 97%, removal.toc 90%");
  method.describe("NF membranes, for softening and for organics. Costed by area.");
  method.is_membrane(membrane(method, 15, 0.2, nullptr), Osmosis::negligible);
}

void membrane_distillation(MethodBuilder& method) {
  method.separates(byproducts::brine, "recovery 50%, removal.tss 100%, removal.others 99.9%");
  method.describe("Membranes that pass vapor from a warm brine (MD). Costed by area.");
  membrane(method, 56, 0.2, &sources::shamlou2022);
}

}  // namespace aquacost::families
