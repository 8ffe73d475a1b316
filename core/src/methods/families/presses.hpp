#pragma once

#include "methods/builder.hpp"

/// What the dewatering and filter press families have in common.
namespace aquacost::families {

/// Our own, within a maker's published ranges for digested sludge.
inline constexpr const char* typical_centrifuge =
    "solids 25%, removal.tss 95%, inputs.polymer_dose 12.5 kg/t, inputs.energy_per_solids 45 kWh/t";
inline constexpr const char* typical_belt_press =
    "solids 20%, removal.tss 93%, inputs.polymer_dose 7.5 kg/t, inputs.energy_per_solids 20 kWh/t";
inline constexpr const char* typical_plate_press =
    "solids 33%, removal.tss 98%, inputs.polymer_dose 7.5 kg/t, inputs.energy_per_solids 40 kWh/t";

Declared sludge_flow(MethodBuilder& method);
void belt_press_capital(MethodBuilder& method, const Declared& flow);
void plate_press_capital(MethodBuilder& method, const Declared& flow);
/// Costs the polymer. Gives the power by dry solids, which does not exist unless it is the one to use.
Expr by_dry_solids(MethodBuilder& method, const Declared& flow);

}  // namespace aquacost::families
