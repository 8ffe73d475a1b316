#pragma once

#include "methods/listing.hpp"

/// The machines that are costed by their size, by the file in families/ that holds them. families.cpp lists them.
namespace aquacost::families {

using Definition = void(MethodBuilder&);

Definition centrifuge, belt_press, plate_press;
Definition belt_filter_press, pressure_filter_press;
Definition circular_clarifier, rectangular_clarifier, primary_clarifier, thickener;
Definition high_pressure_pump, low_pressure_pump;
Definition crystallizer_by_mass, crystallizer_by_volume;
Definition anaerobic_digester, unaerated_tank, aeration_tank, electro_np;
Definition standard_ro, high_pressure_ro, standard_oaro, high_pressure_oaro, nanofiltration, membrane_distillation;
Definition pressure_exchanger, energy_recovery_device, compressor;
Definition evaporator, heat_exchanger, steam_ejector, electric_heater, chiller;
Definition standard_mixer, hypochlorite_mixer, lime_mixer, softening_reactor, acid_addition;
Definition electrodialysis_stack, electrodialysis_with_rectifier, electrolyzer;
Definition uv_aop;
Definition pressure_gac, gravity_gac;
Definition cation_exchange, anion_exchange;
Definition grit_removal, disposal_fee, building, staff;
Definition custom;

void list(Entries& entries);

}  // namespace aquacost::families
