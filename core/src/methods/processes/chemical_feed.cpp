#include <array>

#include "methods/processes/process.hpp"
#include "text/text.hpp"

namespace aquacost::processes {
namespace {

struct Feed {
  Listing listing;
  const char* description;
  /// The chemical's name and its price, which is of the solution.
  const char *price_key, *name;
  double price;
  const char* price_unit;
  /// In kg/m³, and the share of the solution's mass that is the chemical.
  double density, strength;
  double a, b;
  /// Its unit is the one that the curve takes.
  Range range;
  const char* place;
  /// What the dose is counted as.
  const char* species;
  /// The strength at which it is sold, where the default is not that.
  const char* sold_at = nullptr;
  const char* typical = "";
};

void chemical_feed(MethodBuilder& method, const Feed& feed) {
  const Declared flow = begin(method, {.listing = feed.listing,
                                       .description = feed.description,
                                       .form = nullptr,
                                       .factor = tpec,
                                       .separation = {.typical = feed.typical},
                                       .origin = {&sources::mcgivney2008, feed.place}});
  const Declared dosage = dose(method, "chemical_dosage", "d", "Dose", 10, "As pure chemical, not as its solution.")
                              .meaning("dose")
                              .counted_as(feed.species);
  const Declared strength =
      method.parameter("ratio_in_solution", "w", "", "Solution strength", feed.strength, nullptr, positive_fraction)
          .help("By mass. The price is of the solution, so change the two together.");
  const Declared density =
      method.parameter("solution_density", "ρ", "kg/m3", "Solution density", feed.density, nullptr, positive);
  if (feed.sold_at != nullptr && !strength.entry->given) {
    method.warn(Code::weak_default, strength,
                concat({"By default the solution is 100% strong, but it is sold at about ", feed.sold_at,
                        ". Give its strength, with its density and its price as delivered."}));
  }
  const bool by_mass = known_unit(feed.range.unit).dimension.mass != 0;
  const Expr mass = method.step("solution_mass_flow", "m", "lb/day", "Solution fed", dosage * flow / strength);
  const Expr volume =
      method.step("solution_volume_flow", "v", by_mass ? "gal/day" : feed.range.unit, "Solution flow", mass / density);
  const Expr& size = by_mass ? mass : volume;
  check_range(method, size, flow, feed.range);
  method.capital(power_law(method, {feed.a, "USD_2007", feed.b}, number_of(size)));
  power_by_lift(method, volume, method.parameter("lift_height", "h", "ft", "Lift", 100).as_head());
  buy(method, {feed.price_key, feed.name, feed.price, feed.price_unit}, mass)
      .help(feed.strength < 1 ? "Of the solution as delivered, not of the dry chemical." : "");
}

// A row's figures: price, then density, strength, A in 2007 dollars, B, fitted range, and the place in the source.
// clang-format off
constexpr auto feeds = std::to_array<Feed>({
    {{"chemical_feed.alum", "Alum feed", dosing, enclosed, "aluminum sulfate, coagulant", &duties::coagulant},
     "Stores and doses liquid alum, as a coagulant.",
     "alum_cost",              "Alum",              0.67, "USD_2023/kg",
     1'450, 0.5,  15'408,  0.5479, {2, 1'000, "gal/hr"},    "figure 5.5.6", "alum"},
    {{"chemical_feed.ammonia", "Aqua ammonia feed", dosing, enclosed,
      "ammonium hydroxide, chloramine", &duties::ammonia},
     "Stores and doses ammonia solution, to form chloramines.",
     "ammonia_cost",           "Aqua ammonia",      1,    "USD_2023/kg",
     900,   0.29, 6'699.1, 0.4219, {50, 750, "gal/day"},    "figure 5.5.15", "NH3, ammonia"},
    {{"chemical_feed.anhydrous_ammonia", "Anhydrous ammonia feed", dosing, enclosed,
      "NH3, chloramine", &duties::ammonia},
     "Stores and doses ammonia gas, to form chloramines.",
     "anhydrous_ammonia_cost", "Anhydrous ammonia", 1,    "USD_2023/kg",
     600,   1,    7'958.7, 0.4235, {240, 5'080, "lb/day"},  "figure 5.5.14", "NH3, ammonia"},
    {{"chemical_feed.antiscalant", "Antiscalant feed", dosing, enclosed,
      "scale inhibitor, anti-scalant", &duties::antiscalant},
     "Stores and doses antiscalant, ahead of RO or NF.",
     "antiscalant_cost",       "Antiscalant",       3.49, "USD_2020/kg",
     1'021, 1,    900.97,  0.6179, {11, 5'300, "gal/day"},  "figure 5.5.11", "product"},
    {{"chemical_feed.caustic_soda", "Caustic soda feed", dosing, enclosed, "sodium hydroxide, NaOH, pH adjustment",
      &duties::alkali},
     "Stores and doses caustic soda, to raise the pH.",
     "caustic_soda_cost",      "Caustic soda",      1.02, "USD_2023/kg",
     1'540, 0.5,  2'262.8, 0.6195, {9, 10'000, "gal/day"},  "figure 5.5.12b", "NaOH"},
    {{"chemical_feed.chlorine", "Chlorine feed", dosing, enclosed, "chlorine, chlorination, Cl2, disinfection",
      &duties::chlorine},
     "Stores and doses chlorine gas, to disinfect.",
     "chlorine_cost",          "Chlorine",          0.44, "USD_2023/kg",
     1'408, 1,    5'207.4, 0.5521, {200, 10'000, "lb/day"}, "figure 5.5.1b", "Cl2, chlorine"},
    {{"chemical_feed.ferric_chloride", "Ferric chloride feed", dosing, enclosed, "FeCl3, coagulant, phosphorus removal",
      &duties::coagulant},
     "Stores and doses ferric chloride, as a coagulant.",
     "ferric_chloride_cost",   "Ferric chloride",   0.88, "USD_2020/kg",
     1'460, 0.42, 34'153,  0.319,  {2, 1'450, "gal/day"},   "figure 5.5.13", "FeCl3"},
    {{"chemical_feed.hydrochloric_acid", "Hydrochloric acid feed", dosing, enclosed,
      "HCl, pH adjustment", &duties::acid},
     "Stores and doses hydrochloric acid, to lower the pH.",
     "hydrochloric_acid_cost", "Hydrochloric acid", 0.15, "USD_2023/kg",
     1'490, 1,    900.97,  0.6179, {11, 5'300, "gal/day"},  "figure 5.5.11", "HCl", "35%",
     "parameters.ratio_in_solution 35%, parameters.solution_density 1175 kg/m3"},
    {{"chemical_feed.lime", "Lime feed", dosing, enclosed, "calcium hydroxide, remineralization, pH adjustment",
      &duties::alkali},
     "Stores and doses lime, to raise the pH and the hardness.",
     "lime_cost",              "Lime",              0.12, "USD_2023/kg",
     1'250, 1,    12'985,  0.5901, {10, 10'000, "lb/day"},  "figure 5.5.9", "lime"},
    {{"chemical_feed.sodium_bisulfite", "Sodium bisulfite feed", dosing, enclosed, "SBS, bisulphite, dechlorination",
      &duties::dechlorination},
     "Stores and doses bisulfite, to quench chlorine.",
     "sodium_bisulfite_cost",  "Sodium bisulfite",  1.3,  "USD_2023/kg",
     1'480, 1,    900.97,  0.6179, {11, 5'300, "gal/day"},  "figure 5.5.11", "NaHSO3", "38%"},
    {{"chemical_feed.sulfuric_acid", "Sulfuric acid feed", dosing, enclosed,
      "H2SO4, sulphuric, pH adjustment", &duties::acid},
     "Stores and doses sulfuric acid, to lower the pH.",
     "sulfuric_acid_cost",     "Sulfuric acid",     0.14, "USD_2023/kg",
     1'781, 0.93, 900.97,  0.6179, {11, 5'300, "gal/day"},  "figure 5.5.11", "H2SO4"},
});
// clang-format on

}  // namespace

void list_chemical_feeds(Entries& entries) {
  for (const Feed& feed : feeds)
    entries.push_back({&feed.listing, [&feed](MethodBuilder& method) { chemical_feed(method, feed); }});
}

}  // namespace aquacost::processes
