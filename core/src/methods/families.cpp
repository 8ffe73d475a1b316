#include "methods/families.hpp"

#include <array>

namespace aquacost::families {
namespace {

using enum Group;

struct Machine {
  Definition* define;
  Listing listing;
};

// The first of each family is its default type.
// clang-format off
constexpr auto machines = std::to_array<Machine>({
    {centrifuge, {"dewatering.centrifuge", "Centrifuge", sludge, "decanter, biosolids", &duties::dewatering}},
    {belt_press, {"dewatering.filter_belt_press", "Belt press", sludge, "BFP, biosolids", &duties::presses}},
    {plate_press, {"dewatering.filter_plate_press", "Plate press", sludge,
        "plate and frame, chamber press, biosolids", &duties::presses}},
    {belt_filter_press, {"filter_press.belt", "Belt filter press (WaterTAP3)", sludge,
        "BFP, biosolids", &duties::presses}},
    {pressure_filter_press, {"filter_press.pressure", "Pressure filter press (WaterTAP3)", sludge,
        "plate and frame, chamber press, biosolids", &duties::presses}},
    {circular_clarifier, {"clarifier.circular", "Circular clarifier", settling,
        "sedimentation, settling tank, secondary clarifier, final clarifier", &duties::settling}},
    {rectangular_clarifier, {"clarifier.rectangular", "Rectangular clarifier", settling,
        "sedimentation, settling tank", &duties::settling}},
    {primary_clarifier, {"clarifier.primary", "Primary clarifier", settling,
        "sedimentation, settling tank", &duties::settling}},
    {thickener, {"thickener", "Thickener", settling, "gravity thickener, sludge thickening"}},
    {high_pressure_pump, {"pump.high_pressure", "High-pressure pump", pressure,
        "RO feed pump, booster", &duties::pump}},
    {low_pressure_pump, {"pump.low_pressure", "Low-pressure pump", pressure,
        "centrifugal pump, transfer pump, RAS pump", &duties::pump}},
    {pressure_exchanger, {"pressure_exchanger", "Pressure exchanger", pressure,
        "PX, ERD, isobaric energy recovery", &duties::energy_recovery}},
    {energy_recovery_device, {"energy_recovery_device", "Energy recovery device", pressure,
        "ERD, turbine, Pelton wheel", &duties::energy_recovery}},
    {compressor, {"compressor", "Vapor compressor", pressure, "MVC, MVR, vapour compression"}},
    {crystallizer_by_mass, {"crystallizer.mass_basis", "Crystallizer, by crystal mass", crystallizers,
        "crystalliser, ZLD, zero liquid discharge", &duties::crystallization}},
    {crystallizer_by_volume, {"crystallizer.volume_basis", "Crystallizer, by volume", crystallizers,
        "crystalliser, ZLD, zero liquid discharge", &duties::crystallization}},
    {anaerobic_digester, {"anaerobic_digester", "Anaerobic digester", biological, "digestion, biogas, biosolids"}},
    {unaerated_tank, {"cstr", "Unaerated tank", biological, "anoxic basin, selector, denitrification"}},
    {aeration_tank, {"cstr_injection", "Aeration tank", biological,
        "aeration basin, activated sludge, oxidation ditch", &duties::aeration}},
    {electro_np, {"electronp", "Electrochemical nutrient recovery", biological, "struvite, phosphorus"}},
    {standard_ro, {"reverse_osmosis.standard", "Reverse osmosis", membranes, "RO, SWRO, BWRO, desalination"}},
    {high_pressure_ro, {"reverse_osmosis.high_pressure", "High-pressure reverse osmosis", membranes,
        "HPRO, desalination"}},
    {standard_oaro, {"oaro.standard", "Osmotically assisted RO", membranes, "counterflow reverse osmosis"}},
    {high_pressure_oaro, {"oaro.high_pressure", "High-pressure osmotically assisted RO", membranes,
        "counterflow reverse osmosis"}},
    {nanofiltration, {"nanofiltration", "Nanofiltration", membranes,
        "NF, membrane softening", &duties::nanofiltration}},
    {membrane_distillation, {"membrane_distillation", "Membrane distillation", membranes, "MD, DCMD"}},
    {evaporator, {"evaporator", "Evaporator", heat, "MVC, MED, distillation", &duties::evaporation}},
    {heat_exchanger, {"heat_exchanger", "Heat exchanger", heat, "HX, condenser, preheater"}},
    {steam_ejector, {"steam_ejector", "Steam ejector", heat, "TVC, thermocompressor"}},
    {electric_heater, {"electric_heater", "Electric heater", heat, "heating, boiler"}},
    {chiller, {"chiller", "Chiller", heat, "cooling, refrigeration"}},
    {standard_mixer, {"mixer.standard", "Standard mixer", dosing, "blending, mixing", &duties::mixer}},
    {hypochlorite_mixer, {"mixer.naocl", "Hypochlorite mixer", dosing,
        "chlorine, chlorination, bleach, disinfection", &duties::chlorine}},
    {lime_mixer, {"mixer.caoh2", "Lime mixer", dosing, "calcium hydroxide, remineralization", &duties::alkali}},
    {softening_reactor, {"stoichiometric_reactor.softening", "Softening reactor", dosing,
        "lime softening, soda ash, hardness, precipitation", &duties::softening}},
    {acid_addition, {"stoichiometric_reactor.acid_addition", "Acid addition", dosing, "pH adjustment", &duties::acid}},
    {electrodialysis_stack, {"electrodialysis.stack", "Electrodialysis stack", electrical,
        "ED, desalination", &duties::electrodialysis}},
    {electrodialysis_with_rectifier, {"electrodialysis.with_rectifier", "Electrodialysis with rectifier", electrical,
        "ED, desalination", &duties::electrodialysis}},
    {electrolyzer, {"electrolyzer", "Electrolyzer", electrical, "electrolyser, electrolysis, chlor-alkali"}},
    {uv_aop, {"uv_aop", "UV advanced oxidation", disinfection, "ultraviolet, UV disinfection", &duties::ultraviolet}},
    {pressure_gac, {"gac.pressure", "Activated carbon, pressure vessels", media,
        "adsorber, PFAS, taste and odor", &duties::carbon}},
    {gravity_gac, {"gac.gravity", "Activated carbon, gravity basins", media,
        "adsorber, PFAS, taste and odor", &duties::carbon}},
    {cation_exchange, {"ion_exchange.cation", "Cation exchange", media,
        "IX, resin, softener, hardness", &duties::cations}},
    {anion_exchange, {"ion_exchange.anion", "Anion exchange", media, "IX, resin, nitrate, PFAS", &duties::anions}},
    {custom, {"custom", "Custom equipment", own, "vendor quote, other, lump sum, staff, labor, hauling"}},
});
// clang-format on

}  // namespace

void list(Entries& entries) {
  for (const Machine& machine : machines) entries.push_back({&machine.listing, machine.define});
}

}  // namespace aquacost::families
