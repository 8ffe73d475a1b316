#include <array>

#include "methods/processes/process.hpp"

namespace aquacost::processes {
namespace {

void by_flow(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.capital(scaled_by_flow(method, process, flow));
  power_by_intensity(method, process, flow);
}

void without_gas(MethodBuilder& method, const Process& process, const Declared& flow) {
  by_flow(method, process, flow);
  method.leaves_to_consumables("The carbon dioxide");
}

Declared base_intensity(MethodBuilder& method, double kwh_per_m3) {
  return method.coefficient("elec_coeff_1", "e_1", "kWh/m3", "Energy coefficient", kwh_per_m3);
}

void bioreactor(MethodBuilder& method, const Process& process, const Declared& flow) {
  method.capital(scaled_by_flow(method, process, flow));
  const Declared base = base_intensity(method, process.intensity);
  const Declared exponent = method.coefficient("elec_coeff_2", "e_2", "", "Energy exponent", -0.3, any_number);
  const Expr daily = method.step("daily_flow", "q", "m3/day", "Daily flow", flow);
  power_by_intensity(method, base * pow(number_of(daily), exponent), flow);
}

void electrodialysis(MethodBuilder& method, const Process& process, const Declared& flow) {
  const Declared tds = dissolved_solids(method, "2000 mg/L");
  method.capital(scaled_by_flow(method, process, flow));
  const Declared base = base_intensity(method, process.intensity);
  const Declared slope =
      method.coefficient("elec_coeff_2", "e_2", "kWh/m3/(mg/L)", "Energy per dissolved solids", 5.149e-4);
  power_by_intensity(method, base + slope * tds, flow);
}

constexpr Separation by_screen{0.9999, "tss 0.6", splits, &byproducts::screenings, "removal.tss 5%"};
constexpr const char* by_settled_sludge = "solids 0.8%, removal.tss 90%, removal.bod 93%";
constexpr const char* as_designed = "activated_sludge.designed";
constexpr Curve shared_curve{725'570, "USD_2014", 0.5862};
constexpr Range to_30_mgd{0, 30, "MGD"};
constexpr Range screen_flows{10'000, 400'000, "m3/day"};
constexpr Origin membrane_table{&sources::twdb, "table 3.21"};

// A row's figures: form, {A, dollars, B, Q₀}, fitted range, kWh/m³, cost factor, {recovery, removals}, origin.
// clang-format off
constexpr auto by_flow_table = std::to_array<Process>({
    {{"screen.wedge_wire", "Wedge-wire screen", intakes, open_air, "intake screen, passive screen, screening"},
     "A fixed screen at an intake, with slots that keep out fish and debris.",
     by_flow, {6.545, "USD_2018", 1, 1, "m3/day"}, screen_flows, 0, installed, by_screen,
     {&sources::voutchkov2018, "figure 4.6"}},
    {{"screen.drum", "Drum screen", intakes, open_air, "rotary screen, headworks, screening"},
     "A turning drum of mesh that takes debris out of raw water.",
     by_flow, {12.969, "USD_2018", 1, 1, "m3/day"}, screen_flows, 0, installed, by_screen,
     {&sources::voutchkov2018, "figure 4.5"}},
    {{"screen.band", "Band screen", intakes, open_air, "traveling screen, headworks, screening"},
     "A moving belt of mesh that takes debris out of raw water.",
     by_flow, {10.321, "USD_2018", 1, 1, "m3/day"}, screen_flows, 0, installed, by_screen,
     {&sources::voutchkov2018, "figure 4.5"}},
    {{"screen.micro", "Microscreen", intakes, open_air, "fine screen, strainer, screening"},
     "A fine strainer that guards membranes.",
     by_flow, {8.9399, "USD_2018", 1, 1, "m3/day"}, screen_flows, 0, installed, {0.99999, "tss 0.5", splits,
      &byproducts::screenings},
     {&sources::voutchkov2018, "figure 4.7"}},

    {{"static_mixer", "Static mixer", dosing, enclosed, "in-line mixer, flash mix, mixing", &duties::mixer},
     "Vanes in a pipe that mix in a chemical.",
     by_flow, {1'698.1, "USD_2010", 0.3247, 1, "L/s"}, {1, 50, "L/s"}, 0, installed, {},
     {&sources::design_textbook, "table 7.2"}, {"25 L/s", 0.01, 50'000}},
    {{"co2_addition", "Carbon dioxide feed", dosing, enclosed, "CO2, recarbonation, remineralization, pH adjustment"},
     "Stores and doses carbon dioxide, as after softening or RO. The gas itself is not priced.",
     without_gas, {464'000, "USD_2019", 0.7}, {}, 0, installed, {}, unsourced},
    {{"decarbonator", "Decarbonator", dosing, open_air, "degasifier, degasser, air stripper, CO2"},
     "A tower that strips carbon dioxide with air.",
     by_flow, {150'000, "USD_2007", 1, 1'577, "m3/hr"}, {}, 0, installed, {1, "carbon_dioxide 0.999", destroys},
     {&sources::zld_survey2008, "table A2.2"}},
    {{"dissolved_air_flotation", "Dissolved air flotation", settling, open_air,
      "DAF, algae, oil and grease", &duties::settling},
     "Floats off light solids and oil on fine bubbles.",
     by_flow, {336'873.359, "USD_2007", 0.3182, 911.054, "m3/hr"}, {}, 0.05, installed,
     {0.9999, "bod 0.95, oil_and_grease 0.95, tss 0.95", splits,
      &byproducts::floated, "solids 3%, removal.bod 40%"}, unsourced},

    {{"filtration.dual_media", "Dual-media filter", filters, open_air, "sand filter, rapid gravity filter, anthracite"},
     "Six gravity filters of anthracite over sand, with their backwash system.",
     by_flow, {3'481'852, "USD_2007", 0.5862, 30}, to_30_mgd, 0.050718512, tic,
     {0.99, "nonvolatile_toc 0.2, toc 0.2, tss 0.97", splits,
      &byproducts::backwash}, {&sources::mcgivney2008, "figures 5.5.27 and 5.5.29"}},
    {{"filtration.biologically_active", "Biologically active filter", filters, open_air,
      "BAF, BAC, biofilter, biofiltration"},
     "A filter whose biofilm takes up organics, as after ozone.",
     by_flow, shared_curve, to_30_mgd, 0, installed, {0.99, "nonvolatile_toc 0.2, tss 0.5", splits,
      &byproducts::backwash}, borrowed},
    {{"filtration.media", "Media filter", filters, open_air, "sand filter, tertiary filter, granular"},
     "A filter of one granular medium.",
     by_flow, shared_curve, to_30_mgd, 0.00015, installed, {0.9999, "nonvolatile_toc 0.2, tss 0.5", splits,
      &byproducts::backwash, "recovery 96%"}, borrowed},
    {{"filtration.tri_media", "Tri-media filter", filters, open_air, "multimedia, mixed media, sand filter"},
     "A filter of anthracite, sand and garnet.",
     by_flow, shared_curve, to_30_mgd, 0.00045, installed,
     {0.9, "eeq 0.2, nitrate 0.8, nonvolatile_toc 0.2, toc 0.2, tss 0.95", splits,
      &byproducts::backwash, "recovery 96%, removal.eeq 4%, removal.nitrate 4%"}, borrowed},
    {{"filtration.cartridge", "Cartridge filter", filters, enclosed, "guard filter, RO pretreatment"},
     "Disposable elements that guard RO membranes.",
     by_flow, shared_curve, to_30_mgd, 0.0002, installed, {0.9999, "nonvolatile_toc 0.2, tss 0.9", splits,
      &byproducts::spent_elements, "removal.nonvolatile_toc 0%"}, borrowed},
    {{"filtration.walnut_shell", "Walnut-shell filter", filters, enclosed, "nutshell, produced water, oil"},
     "Polishes oily water on a bed of crushed shells.",
     by_flow, shared_curve, to_30_mgd, 0, installed, {0.99, "nonvolatile_toc 0.2, tss 0.97", splits,
      &byproducts::backwash, "removal.oil_and_grease 90%"}, borrowed},

    {{"microfiltration", "Microfiltration", membranes, open_air, "MF, membrane filter", &duties::filtration},
     "A whole low-pressure membrane system, for particles and protozoa.",
     by_flow, {500'000, "USD_2014", 1}, {}, 0.18, installed,
     {0.95, "cryptosporidium 0.999, eeq 0.3, toc 0.1, tss 0.97", splits,
      &byproducts::backwash}, membrane_table},
    {{"ultrafiltration", "Ultrafiltration", membranes, open_air, "UF, membrane filter", &duties::filtration},
     "A whole low-pressure membrane system, for particles and colloids.",
     by_flow, {500'000, "USD_2014", 1}, {}, 0.231344952, installed,
     {0.95, "cryptosporidium 0.9999, eeq 0.3, toc 0.3, tss 0.97", splits,
      &byproducts::backwash}, membrane_table},
    {{"nanofiltration.by_flow", "Nanofiltration, by flow", membranes, open_air, "NF, membrane softening",
      &duties::nanofiltration},
     "A whole NF system, for hardness and organics.",
     by_flow, {750'000, "USD_2014", 1}, {}, 0.231344952, installed,
     {0.85, "eeq 0.75, endothall 0.8, endrin 0.8, hardness 0.97, hydroxide_alkalinity_as_caco3 0.97, iron 0.8, "
            "magnesium 0.99, manganese 0.8, ndma 0.05, nonvolatile_toc 0.93, perfluorooctane_sulfonate_pfos 0.9, "
            "perfluorootanoate_pfoa 0.9, phosphates 0.99, potassium 0.99, sodium 0.97, sulfate 0.97, sulfur 0.97, "
            "toc 0.75, tss 0.97", splits,
      &byproducts::concentrate,
      "removal.calcium 95%, removal.ndma 20%, removal.potassium 50%, removal.sodium 50%, removal.tds 55%"}, membrane_table},
    {{"electrodialysis.reversal", "Electrodialysis reversal", electrical, open_air, "EDR, desalination",
      &duties::electrodialysis},
     "A whole EDR plant for brackish water. Its power grows with the salinity.",
     electrodialysis, {31'000'000, "USD_2016", 1, 946.352946, "m3/hr"}, {}, 0.2534, installed,
     {0.9214, "arsenic 0.892, barium 0.995, bicarbonate_alkalinity_as_caco3 0.830347, calcium 0.927273, "
              "chloride 0.891013, fluoride 0.823529, hardness 0.924528, magnesium 0.904762, nitrate 0.881773, "
              "potassium 0.898876, sodium 0.869487, strontium 0.95, sulfate 0.923325, tds 0.808696", splits,
      &byproducts::concentrate},
     {&sources::case_studies, "Irwin Water Works at Fort Irwin", one_plant}},

    {{"activated_sludge.conventional", "Conventional activated sludge", biological, open_air,
      "CAS, secondary treatment, aeration", &duties::aeration},
     "Aerobic treatment of sewage, as one process.",
     by_flow, shared_curve, to_30_mgd, 0.14, installed,
     {0.9999, "eeq 0.88, nonvolatile_toc 0.5, toc 0.70854, total_coliforms_fecal_ecoli 0.998798, tss 0.5, "
              "viruses_enteric 0.99", splits,
      &byproducts::waste_sludge, by_settled_sludge, as_designed}, borrowed},
    {{"activated_sludge.denitrifying", "Denitrifying activated sludge", biological, open_air,
      "nitrogen removal, denitrification", &duties::aeration},
     "Activated sludge with an anoxic zone for nitrate, as one process.",
     by_flow, shared_curve, to_30_mgd, 0.23, installed,
     {0.9999, "eeq 0.88, nitrate 0.8, nonvolatile_toc 0.7, toc 0.70854, total_coliforms_fecal_ecoli 0.998798, "
              "tss 0.5, viruses_enteric 0.99", splits,
      &byproducts::waste_sludge, by_settled_sludge, as_designed}, borrowed},
    {{"mbr.standard", "Membrane bioreactor", biological, open_air, "secondary treatment", &duties::aeration},
     "Activated sludge with membranes in place of a clarifier (MBR).",
     bioreactor, shared_curve, {1, 30, "MGD"}, 9.5, installed,
     {0.9999, "cryptosporidium 0.9999, eeq 0.88, nonvolatile_toc 0.6, toc 0.70854, "
              "total_coliforms_fecal_ecoli 0.998798, tss 0.5, viruses_enteric 0.99", splits,
      &byproducts::waste_sludge, "solids 1%, removal.tss 99.8%, removal.bod 98%", "mbr.designed"}, borrowed},
    {{"mbr.denitrifying", "Denitrifying membrane bioreactor", biological, open_air,
      "nitrogen removal, denitrification",
      &duties::aeration},
     "An MBR with an anoxic zone. It has no removal of nitrate until you give one.",
     bioreactor, shared_curve, to_30_mgd, 9.5, installed,
     {0.9999, "cryptosporidium 0.9999, eeq 0.88, nonvolatile_toc 0.9, toc 0.70854, "
              "total_coliforms_fecal_ecoli 0.998798, tss 0.5, viruses_enteric 0.99", splits,
      &byproducts::waste_sludge, "solids 1%, removal.tss 99.8%, removal.bod 98%, removal.nitrate 80%", "mbr.designed"}, borrowed},
});
// clang-format on

}  // namespace

constinit const std::span<const Process> by_flow_rows = by_flow_table;

}  // namespace aquacost::processes
