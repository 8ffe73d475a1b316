#include <array>

#include "methods/families.hpp"
#include "methods/families/curves.hpp"
#include "methods/shapes.hpp"
#include "methods/sources.hpp"

namespace aquacost::families {
namespace {

struct Regenerant {
  const char *name, *price_key, *price_label, *purity_key, *purity_label, *unit;
  double price, purity;
};

constexpr std::array regenerants{
    Regenerant{"NaCl", "nacl_cost", "NaCl price", "nacl_purity", "NaCl purity", "USD_2020/kg", 0.09, 1},
    Regenerant{"HCl", "hcl_cost", "HCl price", "hcl_purity", "HCl purity", "USD_2020/kg", 0.17, 0.37},
    Regenerant{"NaOH", "naoh_cost", "NaOH price", "naoh_purity", "NaOH purity", "USD_2020/kg", 0.59, 0.3},
    Regenerant{"MeOH", "meoh_cost", "MeOH price", "meoh_purity", "MeOH purity", "USD_2008/kg", 3.395, 1},
};

/// Prices the chosen regenerant and returns its rate of use, which does not exist for single-use resin.
Expr regeneration(MethodBuilder& method, const Declared& chosen, const Expr& resin, const Expr& cycle) {
  const Declared dose = method.parameter("regen_dose", "d", "kg/m3", "Regenerant dose per volume of resin", 300);
  const Declared uses =
      method.parameter("regen_recycle", "n_use", "", "Uses of each batch of regenerant", 1, nullptr, {.low = 1});
  Expr rate;
  for (const Regenerant& option : regenerants) {
    const Declared price = method.parameter(option.price_key, "p", option.unit, option.price_label, option.price);
    const Declared purity =
        method.parameter(option.purity_key, "w", "", option.purity_label, option.purity, nullptr, positive_fraction);
    if (!chosen.is(option.name)) continue;
    rate = method.step("regenerant_flow", "R", "kg/hr", "Regenerant used", dose * resin / cycle / uses);
    method.yearly_cost(CostKind::chemical, "regenerant", "C_regen", option.name, rate * price / purity);
  }
  return rate;
}

void disposal(MethodBuilder& method, const Expr& spent_resin, const Expr& regenerant) {
  const Declared density = method.input("resin_bulk_density", "ρ", "kg/m3", "Resin bulk density", "700 kg/m3")
                               .usually(300, 1'500)
                               .help("It serves only to weigh hazardous waste.");
  const bool hazardous = method.flag("hazardous_waste", "Dispose of as hazardous waste")
                             .help("Adds the fees for spent resin and regenerant.")
                             .is("true");
  const Declared base = method.parameter("hazardous_min_cost", "C_min", "USD_2020/yr", "Hazardous waste, base charge",
                                         3'240, &sources::epa2021);
  const Declared solid = method.parameter("hazardous_resin_disposal", "p_solid", "USD_2020/short_ton",
                                          "Hazardous resin disposal", 347.1, &sources::epa2021);
  const Declared liquid = method.parameter("hazardous_regen_disposal", "p_liquid", "USD_2020/gal",
                                           "Hazardous regenerant disposal", 3.64, &sources::epa2021);
  if (!hazardous) return;
  Expr cost = base + solid * spent_resin * density;
  if (regenerant.exists()) cost = cost + liquid * regenerant / method.number(1'000, "kg/m3");
  method.yearly_cost(CostKind::fixed, "hazardous_waste", "C_haz", "Hazardous waste disposal", cost);
}

void ion_exchange(MethodBuilder& method, double resin_price_per_ft3) {
  const Declared operating = method.input("number_columns", "n_op", "", "Operating columns", "4", one_or_more)
                                 .usually(1, 500)
                                 .help("In service at once.");
  const Declared redundant =
      method.input("number_columns_redundant", "n_red", "", "Redundant columns", "1", none_or_more)
          .usually(0, 100)
          .help("Spare, or being regenerated.");
  const Declared bed = method.input("bed_volume", "b", "m3", "Resin volume of one column", "4 m3")
                           .usually(0.005, 500)
                           .help("The flow through a column times its contact time.");
  const Declared column = method.input("column_volume", "V_col", "gal", "Volume of one column", "2500 gal")
                              .usually(2, 300'000)
                              .help("The whole vessel, with room for the bed to expand.");
  const Declared backwash = method.input("backwash_tank_volume", "V_bw", "gal", "Backwash tank volume", "15000 gal")
                                .usually(2, 5e6)
                                .help("Holds the water for a backwash and a rinse.");
  const Declared chosen = method.choice("regenerant", "Regenerant", {"NaCl", "HCl", "NaOH", "MeOH", "single_use"})
                              .help("What restores the resin. Single-use resin is replaced each cycle.");
  const Declared tank = method.input("regen_tank_volume", "V_regen", "gal", "Regeneration tank volume", "8000 gal")
                            .usually(2, 5e6)
                            .help("Holds the regenerant solution.")
                            .unless(chosen, "single_use");
  const Declared cycle = method.input("cycle_time", "t", "hr", "Cycle time", "48 hr")
                             .usually(0.5, 100'000)
                             .help("From one regeneration, or change of resin, to the next.");
  const Declared resin_price =
      method.parameter("resin_cost", "c_resin", "USD_2020/ft3", "Resin price", resin_price_per_ft3, &sources::epa2021);
  const Declared vessel_a = method
                                .parameter("vessel_A_coeff", "A_col", "USD_2020", "Column cost coefficient",
                                           curves::resin_column.coefficient, &sources::epa2021)
                                .fitted();
  const Declared vessel_b = method
                                .parameter("vessel_b_coeff", "B_col", "", "Column cost exponent",
                                           curves::resin_column.exponent, &sources::epa2021)
                                .fitted();
  const Declared backwash_a = method
                                  .parameter("backwash_tank_A_coeff", "A_bw", "USD_2020",
                                             "Backwash tank cost coefficient", 308.9371309, &sources::epa2021)
                                  .fitted();
  const Declared backwash_b =
      method
          .parameter("backwash_tank_b_coeff", "B_bw", "", "Backwash tank cost exponent", 0.501467571, &sources::epa2021)
          .fitted();
  const Declared tank_a = method
                              .parameter("regen_tank_A_coeff", "A_regen", "USD_2020",
                                         "Regeneration tank cost coefficient", 57.02158923, &sources::epa2021)
                              .fitted();
  const Declared tank_b = method
                              .parameter("regen_tank_b_coeff", "B_regen", "", "Regeneration tank cost exponent",
                                         0.729325391, &sources::epa2021)
                              .fitted();
  const Declared wear =
      method
          .parameter("annual_resin_replacement_factor", "f_repl", "1/yr", "Resin replacement", 0.05, &sources::epa2021)
          .renewal();

  const bool single_use = chosen.is("single_use");
  const Expr count = method.step("columns", "n", "", "Columns", operating + redundant);
  const Expr columns = method.step("columns_cost", "C_col", "USD", "Columns and resin",
                                   count * (vessel_a * pow(number_of(column), vessel_b) + resin_price * bed));
  Expr tanks = backwash_a * pow(number_of(backwash), backwash_b);
  if (!single_use) tanks = tanks + tank_a * pow(number_of(tank), tank_b);
  method.capital(columns + method.step("tanks_cost", "C_tanks", "USD", "Tanks", tanks));

  const Expr resin = count * bed;
  const Expr spent = method.step("resin_replaced", "F", "m3/yr", "Resin replaced",
                                 single_use ? operating * bed / cycle : wear * resin);
  method.yearly_cost(CostKind::fixed, "resin_replacement", "C_repl", "Resin replacement", spent * resin_price);
  disposal(method, spent, regeneration(method, chosen, resin, cycle));
  shapes::stated_electricity(method, "10 kW");
}

}  // namespace

void cation_exchange(MethodBuilder& method) {
  method.separates(byproducts::regenerant, typical_softening);
  method.describe("Ion exchange (IX) columns of cation resin, as for softening, with their tanks and regenerant.");
  ion_exchange(method, 153);
}

void anion_exchange(MethodBuilder& method) {
  method.separates(byproducts::regenerant, typical_anion_exchange);
  method.describe("Ion exchange (IX) columns of anion resin, as for nitrate or PFAS, with their tanks and regenerant.");
  ion_exchange(method, 205);
}

}  // namespace aquacost::families
