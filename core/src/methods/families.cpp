#include "methods/families.hpp"

#include <array>

namespace aquacost::families {
namespace {

using enum Group;
using enum Pressure;

struct Machine {
  Definition* define;
  Listing listing;
};

// The first of each family is its default type.
// clang-format off
constexpr auto machines = std::to_array<Machine>({
    {centrifuge, {"dewatering.centrifuge", "Centrifuge", sludge, open_air, "decanter, biosolids", &duties::dewatering}},
    {belt_press, {"dewatering.filter_belt_press", "Belt press", sludge, open_air, "BFP, biosolids", &duties::presses}},
    {plate_press, {"dewatering.filter_plate_press", "Plate press", sludge, open_air,
        "plate and frame, chamber press, biosolids", &duties::presses}},
    {belt_filter_press, {"filter_press.belt", "Belt filter press (WaterTAP3)", sludge, open_air,
        "BFP, biosolids", &duties::presses}},
    {pressure_filter_press, {"filter_press.pressure", "Pressure filter press (WaterTAP3)", sludge, open_air,
        "plate and frame, chamber press, biosolids", &duties::presses}},
    {circular_clarifier, {"clarifier.circular", "Circular clarifier", settling, open_air,
        "sedimentation, settling tank, secondary clarifier, final clarifier", &duties::settling}},
    {rectangular_clarifier, {"clarifier.rectangular", "Rectangular clarifier", settling, open_air,
        "sedimentation, settling tank", &duties::settling}},
    {primary_clarifier, {"clarifier.primary", "Primary clarifier", settling, open_air,
        "sedimentation, settling tank", &duties::settling}},
    {thickener, {"thickener", "Thickener", settling, open_air, "gravity thickener, sludge thickening"}},
    {high_pressure_pump, {"pump.high_pressure", "High-pressure pump", pressure, pumping,
        "RO feed pump, booster", &duties::pump}},
    {low_pressure_pump, {"pump.low_pressure", "Low-pressure pump", pressure, pumping,
        "centrifugal pump, transfer pump, RAS pump", &duties::pump}},
    {pressure_exchanger, {"pressure_exchanger", "Pressure exchanger", pressure, unstated,
        "PX, ERD, isobaric energy recovery", &duties::energy_recovery}},
    {energy_recovery_device, {"energy_recovery_device", "Energy recovery device", pressure, open_air,
        "ERD, turbine, Pelton wheel", &duties::energy_recovery}},
    {compressor, {"compressor", "Vapor compressor", pressure, enclosed, "MVC, MVR, vapour compression"}},
    {crystallizer_by_mass, {"crystallizer.mass_basis", "Crystallizer, by crystal mass", crystallizers, open_air,
        "crystalliser, ZLD, zero liquid discharge", &duties::crystallization}},
    {crystallizer_by_volume, {"crystallizer.volume_basis", "Crystallizer, by volume", crystallizers, open_air,
        "crystalliser, ZLD, zero liquid discharge", &duties::crystallization}},
    {anaerobic_digester, {"anaerobic_digester", "Anaerobic digester", biological, open_air,
      "digestion, biogas, biosolids"}},
    {unaerated_tank, {"cstr", "Unaerated tank", biological, open_air, "anoxic basin, selector, denitrification"}},
    {aeration_tank, {"cstr_injection", "Aeration tank", biological, open_air,
        "aeration basin, activated sludge", &duties::aeration}},
    {electro_np, {"electronp", "Electrochemical nutrient recovery", biological, open_air, "struvite, phosphorus"}},
    {standard_ro, {"reverse_osmosis.standard", "Reverse osmosis", membranes, permeating,
      "RO, SWRO, BWRO, desalination"}},
    {high_pressure_ro, {"reverse_osmosis.high_pressure", "High-pressure reverse osmosis", membranes, permeating,
        "HPRO, desalination"}},
    {standard_oaro, {"oaro.standard", "Osmotically assisted RO", membranes, permeating, "counterflow reverse osmosis"}},
    {high_pressure_oaro, {"oaro.high_pressure", "High-pressure osmotically assisted RO", membranes, permeating,
        "counterflow reverse osmosis"}},
    {nanofiltration, {"nanofiltration", "Nanofiltration", membranes, permeating,
        "NF, membrane softening", &duties::nanofiltration}},
    {membrane_distillation, {"membrane_distillation", "Membrane distillation", membranes, open_air, "MD, DCMD"}},
    {evaporator, {"evaporator", "Evaporator", heat, open_air, "MVC, MED, distillation", &duties::evaporation}},
    {heat_exchanger, {"heat_exchanger", "Heat exchanger", heat, enclosed, "HX, condenser, preheater"}},
    {steam_ejector, {"steam_ejector", "Steam ejector", heat, enclosed, "TVC, thermocompressor"}},
    {electric_heater, {"electric_heater", "Electric heater", heat, enclosed, "heating, boiler"}},
    {chiller, {"chiller", "Chiller", heat, enclosed, "cooling, refrigeration"}},
    {standard_mixer, {"mixer.standard", "Standard mixer", dosing, enclosed, "blending, mixing", &duties::mixer}},
    {hypochlorite_mixer, {"mixer.naocl", "Hypochlorite mixer", dosing, enclosed,
        "chlorine, chlorination, bleach, disinfection", &duties::chlorine}},
    {lime_mixer, {"mixer.caoh2", "Lime mixer", dosing, enclosed,
      "calcium hydroxide, remineralization", &duties::alkali}},
    {softening_reactor, {"stoichiometric_reactor.softening", "Softening reactor", dosing, open_air,
        "lime softening, soda ash, hardness, precipitation", &duties::softening}},
    {acid_addition, {"stoichiometric_reactor.acid_addition", "Acid addition", dosing, enclosed,
      "pH adjustment", &duties::acid}},
    {electrodialysis_stack, {"electrodialysis.stack", "Electrodialysis stack", electrical, enclosed,
        "ED, desalination", &duties::electrodialysis}},
    {electrodialysis_with_rectifier, {"electrodialysis.with_rectifier", "Electrodialysis with rectifier", electrical, enclosed,
        "ED, desalination", &duties::electrodialysis}},
    {electrolyzer, {"electrolyzer", "Electrolyzer", electrical, open_air, "electrolyser, electrolysis, chlor-alkali"}},
    {uv_aop, {"uv_aop", "UV advanced oxidation", disinfection, enclosed,
      "ultraviolet, UV disinfection", &duties::ultraviolet}},
    {pressure_gac, {"gac.pressure", "Activated carbon, pressure vessels", media, enclosed,
        "adsorber, PFAS, taste and odor", &duties::carbon}},
    {gravity_gac, {"gac.gravity", "Activated carbon, gravity basins", media, open_air,
        "adsorber, PFAS, taste and odor", &duties::carbon}},
    {cation_exchange, {"ion_exchange.cation", "Cation exchange", media, enclosed,
        "IX, resin, softener, hardness", &duties::cations}},
    {anion_exchange, {"ion_exchange.anion", "Anion exchange", media, enclosed,
      "IX, resin, nitrate, PFAS", &duties::anions}},
    {grit_removal, {"grit_removal", "Grit removal", intakes, open_air,
        "headworks, grit chamber, vortex, degritter, preliminary treatment"}},
    {disposal_fee, {"disposal_fee", "Disposal by fee", disposal, open_air,
        "hauling, trucking, tipping, sewer, brine line, land application, surcharge"}},
    {building, {"building", "Building", site, open_air, "office, laboratory, control room, workshop, housing"}},
    {staff, {"staff", "Staff", site, open_air, "operator, labor, labour, personnel, wages, salaries, FTE"}},
    {custom, {"custom", "Custom equipment", own, unstated, "vendor quote, other, lump sum, lease, generator, pipeline"}},
});
// clang-format on

}  // namespace

void list(Entries& entries) {
  for (const Machine& machine : machines) entries.push_back({&machine.listing, machine.define});
}

}  // namespace aquacost::families
