#include <array>

#include "methods/families/carbon.hpp"
#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

constexpr Chemical activated_carbon{
    "activated_carbon_cost", "Activated carbon", 3.63759, "USD_2020/kg", "Replacement carbon price", "p_gac", "C_gac"};

void carbon(MethodBuilder& method, const Declared& flow, const families::CarbonCurves& curves, double kw_per_m3) {
  const Declared time = method.input_with_default("empty_bed_contact_time", "EBCT", "min", "Empty-bed contact time", 10)
                            .usually(1, 240)
                            .help("Bed volume over flow; usually 10 to 20 min.");
  const Declared count = method.input_with_default("num_contactors", "n", "", "Contactors", 5, one_or_more)
                             .usually(1, 500)
                             .help("The vessels or basins that share the bed volume.");
  const Declared density =
      method.parameter("activated_carbon_bulk_density", "ρ", "kg/m3", "Carbon bulk density", 500, nullptr, positive);
  const Expr volume = method.step("bed_volume", "V", "m3", "Bed volume", flow * time);
  const Expr mass = method.step("bed_mass", "M_bed", "kg", "Mass of carbon in the beds", volume * density);
  static constexpr families::CarbonKeys keys{
      "adsorbent_unit_cost_coeff", "adsorbent_unit_cost_exp_coeff", "other_cost_coeff", "other_cost_exp",
      "At this size the contactor curve climbs so steeply that two half-size contactors cost less than one. Raise the "
      "number of contactors (num_contactors)"};
  const Expr each = families::contactor_volume(method, volume / count);
  families::carbon_capital(method, curves, keys, {count, count, each, volume, mass}, flow);
  method.electricity(
      method.parameter("electricity_intensity_parameter", "e", "kW/m3", "Power per bed volume", kw_per_m3) * volume);
  buy(method, activated_carbon,
      method.parameter("activated_carbon_replacement", "d", "kg/m3", "Carbon used per volume of water", 0.0550884)
              .renewal() *
          flow);
}

void carbon_vessels(MethodBuilder& method, const Process&, const Declared& flow) {
  carbon(method, flow, families::pressure_vessels, 0.0521749);
}

void carbon_basins(MethodBuilder& method, const Process&, const Declared& flow) {
  carbon(method, flow, families::gravity_basins, 0.10631);
}

struct Resin {
  Terms curve;
  /// In kg per m³ of water.
  double salt, wear;
};

void ion_exchange(MethodBuilder& method, const Process& process, const Declared& flow, const Expr& solute,
                  const Resin& resin) {
  method.erratum("WaterTAP removes 90% of dissolved solids. Here nothing is removed until you give a removal.");
  check_range(method, flow, flow, process.range);
  const auto [a, b, c, d] = regression(method, capital_keys, {"", "", "", ""}, resin.curve);
  const Expr size = log(number_of(flow));
  const Expr load = number_of(solute);
  require_rising(method, b + d * load, flow);
  method.capital(measured_in(exp(a + b * size + c * load + d * size * load), "USD_2017"));
  power_by_intensity(method, process, flow);
  buy(method, {"sodium_chloride_cost", "Salt", 0.08, "USD_2020/kg", "Salt price", "p_salt", "C_salt"},
      method.parameter("NaCl_dose", "d_salt", "kg/m3", "Salt used per volume of water", resin.salt) * flow);
  buy(method, {"ion_exchange_resin_cost", "Resin", 7.072, "USD_2019/kg", "Resin price", "p_resin", "C_resin"},
      method.parameter("resin_replacement", "d_resin", "kg/m3", "Resin used per volume of water", resin.wear)
              .renewal() *
          flow);
}

void cation_exchange(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared tds = dissolved_solids(method, "500 mg/L");
  method.fitted_range(tds, tds, 200, 1'000);
  ion_exchange(method, process, flow, tds, {{9.97141, 0.681951, -6.42222e-5, 4.09643e-5}, 2.333, 0.00237});
}

void anion_exchange(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.erratum("WaterTAP records a fit on sulfate, and feeds the curve dissolved solids. Here it is fed sulfate.");
  const Declared sulfate = method.input("sulfate", "SO_4", "mg/L", "Sulfate", "100 mg/L", not_negative)
                               .counted_as("SO4, sulfate")
                               .usually(0, 100'000)
                               .help("In the feed. It competes for the resin.");
  method.fitted_range(sulfate, sulfate, 50, 150);
  ion_exchange(method, process, flow, sulfate, {{8.61434, 0.8217, 5.44709e-6, 6.17757e-5}, 0.5486, 0.0016});
}

struct Nutrient {
  const char *key, *symbol, *label;
  double kg_per_m3;
  Chemical chemical;
};

/// Lost from the bed at a × Q^b, in kg per m³ of water.
struct Medium {
  const char *a_key, *a_symbol, *a_label, *b_key, *b_symbol, *b_label;
  Chemical chemical;
};

// clang-format off
constexpr auto nutrients = std::to_array<Nutrient>({
    {"acetic_acid_dose", "d_Ac", "Acetic acid dose", 0.0499676,
     {"acetic_acid_cost", "Acetic acid", 1.1, "USD_2020/kg", "Acetic acid price", "p_Ac", "C_Ac"}},
    {"phosphoric_acid_dose", "d_P", "Phosphoric acid dose", 0.0042266,
     {"phosphoric_acid_cost", "Phosphoric acid", 0.97, "USD_2020/kg", "Phosphoric acid price", "p_P", "C_P"}},
    {"ferric_chloride_dose", "d_Fe", "Ferric chloride dose", 0.00999352,
     {"ferric_chloride_cost", "Ferric chloride", 0.88, "USD_2020/kg", "Ferric chloride price", "p_Fe", "C_Fe"}},
});
constexpr auto bed_media = std::to_array<Medium>({
    {"activated_carbon_parameter_a", "a_gac", "Carbon use coefficient",
     "activated_carbon_parameter_b", "b_gac", "Carbon use exponent", activated_carbon},
    {"sand_parameter_a", "a_sand", "Sand use coefficient", "sand_parameter_b", "b_sand", "Sand use exponent",
     {"sand_cost", "Sand", 0.510219804, "USD_2020/kg", "Sand price", "p_sand", "C_sand"}},
    {"anthracite_parameter_a", "a_anth", "Anthracite use coefficient",
     "anthracite_parameter_b", "b_anth", "Anthracite use exponent",
     {"anthracite_cost", "Anthracite", 1.124346, "USD_2020/kg", "Anthracite price", "p_anth", "C_anth"}},
    {"cationic_polymer_parameter_a", "a_poly", "Polymer use coefficient",
     "cationic_polymer_parameter_b", "b_poly", "Polymer use exponent",
     {"cationic_polymer_cost", "Polymer", 0.79, "USD_2017/kg", "Polymer price", "p_poly", "C_poly"}},
});
// clang-format on

/// a and b, for each of `bed_media`.
using MediaUse = std::array<std::array<double, 2>, bed_media.size()>;

void fixed_bed(MethodBuilder& method, const Process& process, const Declared& flow, const MediaUse& use) {
  method.capital(scaled_by_flow(method, process, flow));
  power_by_intensity(method, process, flow);
  for (const Nutrient& fed : nutrients)
    buy(method, fed.chemical, method.parameter(fed.key, fed.symbol, "kg/m3", fed.label, fed.kg_per_m3) * flow);
  for (std::size_t at = 0; at < bed_media.size(); ++at) {
    const Medium& medium = bed_media[at];
    const Declared a = method.coefficient(medium.a_key, medium.a_symbol, "kg/m3", medium.a_label, use[at][0]);
    const Declared b = method.coefficient(medium.b_key, medium.b_symbol, "", medium.b_label, use[at][1], any_number);
    buy(method, medium.chemical, a * pow(number_of(flow), b) * flow);
  }
}

void pressure_bed(MethodBuilder& method, const Process& process, const Declared& flow) {
  fixed_bed(method, process, flow,
            {{{0.0040419, -0.08488}, {0.0045013, -0.088486}, {0.0044887, -0.0884862}, {0.010659, -0.19607}}});
}

void gravity_bed(MethodBuilder& method, const Process& process, const Declared& flow) {
  fixed_bed(method, process, flow,
            {{{0.004066, -0.089575}, {0.004501, -0.088486}, {0.00449, -0.08849}, {0.027354, -0.241725}}});
}

constexpr Separation through_carbon{0.96, "nonvolatile_toc 0.2, tss 0.97", splits, &byproducts::backwash};
constexpr Separation by_cation_resin{1, "", splits, &byproducts::regenerant, typical_softening};
constexpr Separation by_anion_resin{1, "", splits, &byproducts::regenerant, typical_anion_exchange};
constexpr Separation by_biofilm{1, "bod 0.9", destroys, &byproducts::unnamed,
                                "removal.nitrate 90%, removal.perchlorate 95%"};
constexpr Range bed_flows{0.74, 75.072, "MGD"};
constexpr Origin bed_designs{&sources::epa_wbs, "biological treatment"};

// A row's figures: form, {A, dollars, B}, fitted range, kWh/m³, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto media_table = std::to_array<Process>({
    {{"gac.pressure_by_flow", "Carbon pressure vessels, by flow", media, enclosed,
      "activated carbon, adsorber, PFAS, taste and odor", &duties::carbon},
     "Granular activated carbon (GAC) in steel vessels, sized by contact time.",
     carbon_vessels, {}, {}, 0, installed, through_carbon, {&sources::epa2021}},
    {{"gac.gravity_by_flow", "Carbon gravity basins, by flow", media, open_air,
      "activated carbon, adsorber, PFAS, taste and odor", &duties::carbon},
     "Granular activated carbon (GAC) in open basins, sized by contact time.",
     carbon_basins, {}, {}, 0, installed, through_carbon, {&sources::epa2021}},
    {{"ion_exchange.cation_by_flow", "Cation exchange, by flow", media, enclosed, "IX, resin, softener, hardness",
      &duties::cations},
     "A whole softening system, with its salt and resin. Give the removal of what it takes out.",
     cation_exchange, {}, {0.03, 75.072, "MGD"}, 0.069, installed, by_cation_resin,
     {&sources::epa_wbs, "cation exchange"}},
    {{"ion_exchange.anion_by_flow", "Anion exchange, by flow", media, enclosed,
      "IX, resin, nitrate, arsenic", &duties::anions},
     "A whole anion system, with its salt and resin. Give the removal of what it takes out.",
     anion_exchange, {}, {0.305, 75.072, "MGD"}, 0.00542, installed, by_anion_resin,
     {&sources::epa_wbs, "anion exchange"}},
    {{"fixed_bed.pressure", "Fixed-bed bioreactor, pressure vessels", biological, enclosed,
      "biofilter, attached growth, denitrification, perchlorate"},
     "A biofilm on granular media in steel vessels, fed with acetic acid.",
     pressure_bed, {1'542'007.97, "USD_2017", 0.734002}, bed_flows, 0.03086, installed, by_biofilm,
     bed_designs},
    {{"fixed_bed.gravity", "Fixed-bed bioreactor, gravity basins", biological, open_air,
      "biofilter, attached growth, denitrification, perchlorate"},
     "A biofilm on granular media in open basins, fed with acetic acid.",
     gravity_bed, {2'061'318.07, "USD_2017", 0.638873}, bed_flows, 0.030712, installed, by_biofilm,
     bed_designs},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> media_rows = media_table;

}  // namespace aquacost::processes
