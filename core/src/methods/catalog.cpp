#include <array>

#include "methods/families.hpp"

namespace aquacost {
namespace {

using namespace families;

struct Entry {
  const char* id;
  const char* title;
  const char* group;
  Definition* define;
};

constexpr const char* sludge = "Dewatering";
constexpr const char* settling = "Clarifiers and thickeners";
constexpr const char* pressure = "Pumps and pressure";
constexpr const char* crystallizers = "Crystallizers";
constexpr const char* biological = "Biological treatment";
constexpr const char* membranes = "Membranes";
constexpr const char* heat = "Heat";
constexpr const char* dosing = "Mixing and dosing";
constexpr const char* electrical = "Electrochemical and UV";
constexpr const char* media = "Adsorption and ion exchange";

// The first of each family is its default type.
constexpr auto entries = std::to_array<Entry>({
    {"dewatering.centrifuge", "Centrifuge", sludge, centrifuge},
    {"dewatering.filter_belt_press", "Belt press", sludge, belt_press},
    {"dewatering.filter_plate_press", "Plate press", sludge, plate_press},
    {"filter_press.belt", "Belt filter press (WaterTAP3)", sludge, belt_filter_press},
    {"filter_press.pressure", "Pressure filter press (WaterTAP3)", sludge, pressure_filter_press},
    {"clarifier.circular", "Circular clarifier", settling, circular_clarifier},
    {"clarifier.rectangular", "Rectangular clarifier", settling, rectangular_clarifier},
    {"clarifier.primary", "Primary clarifier", settling, primary_clarifier},
    {"thickener", "Thickener", settling, thickener},
    {"pump.high_pressure", "High-pressure pump", pressure, high_pressure_pump},
    {"pump.low_pressure", "Low-pressure pump", pressure, low_pressure_pump},
    {"pressure_exchanger", "Pressure exchanger", pressure, pressure_exchanger},
    {"energy_recovery_device", "Energy recovery device", pressure, energy_recovery_device},
    {"compressor", "Vapor compressor", pressure, compressor},
    {"crystallizer.mass_basis", "Crystallizer, by crystal mass", crystallizers, crystallizer_by_mass},
    {"crystallizer.volume_basis", "Crystallizer, by volume", crystallizers, crystallizer_by_volume},
    {"anaerobic_digester", "Anaerobic digester", biological, anaerobic_digester},
    {"cstr", "Unaerated tank", biological, unaerated_tank},
    {"cstr_injection", "Aeration tank", biological, aeration_tank},
    {"electronp", "Electrochemical nutrient recovery", biological, electro_np},
    {"reverse_osmosis.standard", "Reverse osmosis", membranes, standard_ro},
    {"reverse_osmosis.high_pressure", "High-pressure reverse osmosis", membranes, high_pressure_ro},
    {"oaro.standard", "Osmotically assisted RO", membranes, standard_oaro},
    {"oaro.high_pressure", "High-pressure osmotically assisted RO", membranes, high_pressure_oaro},
    {"nanofiltration", "Nanofiltration", membranes, nanofiltration},
    {"membrane_distillation", "Membrane distillation", membranes, membrane_distillation},
    {"evaporator", "Evaporator", heat, evaporator},
    {"heat_exchanger", "Heat exchanger", heat, heat_exchanger},
    {"steam_ejector", "Steam ejector", heat, steam_ejector},
    {"electric_heater", "Electric heater", heat, electric_heater},
    {"chiller", "Chiller", heat, chiller},
    {"mixer.standard", "Standard mixer", dosing, standard_mixer},
    {"mixer.naocl", "Hypochlorite mixer", dosing, hypochlorite_mixer},
    {"mixer.caoh2", "Lime mixer", dosing, lime_mixer},
    {"stoichiometric_reactor.softening", "Softening reactor", dosing, softening_reactor},
    {"stoichiometric_reactor.acid_addition", "Acid addition", dosing, acid_addition},
    {"electrodialysis.stack", "Electrodialysis stack", electrical, electrodialysis_stack},
    {"electrodialysis.with_rectifier", "Electrodialysis with rectifier", electrical, electrodialysis_with_rectifier},
    {"electrolyzer", "Electrolyzer", electrical, electrolyzer},
    {"uv_aop", "UV advanced oxidation", electrical, uv_aop},
    {"gac.pressure", "Activated carbon, pressure vessels", media, pressure_gac},
    {"gac.gravity", "Activated carbon, gravity basins", media, gravity_gac},
    {"ion_exchange.cation", "Cation exchange", media, cation_exchange},
    {"ion_exchange.anion", "Anion exchange", media, anion_exchange},
    {"custom", "Custom equipment", "Your own", custom},
});

}  // namespace

const std::deque<Method>& catalog() {
  static const auto methods = [] {
    std::deque<Method> declared;
    for (const Entry& entry : entries) {
      MethodBuilder::declare(declared.emplace_back(Method{entry.id, entry.title, entry.group, entry.define}));
    }
    return declared;
  }();
  return methods;
}

const Method* find_method(std::string_view id) {
  for (const Method& method : catalog()) {
    if (method.id == id || method.family() == id) return &method;
  }
  return nullptr;
}

}  // namespace aquacost
