#pragma once

#include <functional>
#include <vector>

#include "methods/builder.hpp"
#include "methods/method.hpp"

namespace aquacost {

/// The headings that methods are listed under, in the order that water meets them.
enum class Group : unsigned char {
  intakes,
  pressure,
  dosing,
  settling,
  filters,
  biological,
  membranes,
  media,
  electrical,
  disinfection,
  storage,
  heat,
  crystallizers,
  sludge,
  disposal,
  site,
  own,
};

/// A job that methods of more than one family can do, or that not all of a family can.
struct Duty {
  const char* name;
  /// When to prefer which.
  const char* advice = "";
};

/// How a method is found, and what it does to pressure.
struct Listing {
  const char* id;
  const char* title;
  Group group;
  Pressure pressure;
  /// Other words that people search by, with commas between.
  const char* aliases;
  /// Without one, it is compared with the rest of its family.
  const Duty* duty = nullptr;
};

struct Entry {
  const Listing* listing;
  std::function<void(MethodBuilder&)> define;
};
using Entries = std::vector<Entry>;

namespace duties {

inline constexpr Duty intake{"intake"};
inline constexpr Duty pump{"pump",
                           "Prefer a pumping station for a whole station with its building and pipework, and a pump "
                           "for one machine within a process."};
inline constexpr Duty energy_recovery{"energy_recovery"};
inline constexpr Duty mixer{
    "mixer", "Prefer the static mixer in a pipe of up to 50 L/s, and the standard mixer for blending larger flows."};
inline constexpr Duty coagulant{"coagulant"};
inline constexpr Duty ammonia{"ammonia"};
inline constexpr Duty antiscalant{"antiscalant"};
inline constexpr Duty dechlorination{"dechlorination"};
inline constexpr Duty chlorine{"naocl",
                               "Prefer the chlorine feed to dose gas, the hypochlorite mixer to dose bleach, and "
                               "chlorination for the whole process, when you know the CT but not the dose."};
inline constexpr Duty alkali{"caoh2",
                             "Prefer a chemical feed for storage and dosing with their economy of scale, and the lime "
                             "mixer for a flat price per daily dose."};
inline constexpr Duty softening{"softening"};
inline constexpr Duty acid{"stoichiometric_reactor",
                           "Prefer an acid feed when you know the dose: it prices the acid too. Prefer acid addition "
                           "when you know the volume of acid."};
inline constexpr Duty settling{
    "clarifier",
    "Prefer the sedimentation basin for a large drinking water plant, a circular or rectangular clarifier for tanks "
    "that you size, the primary clarifier for sewage of which you know only the flow, and flotation for light solids."};
inline constexpr Duty filtration{"filtration"};
inline constexpr Duty aeration{"cstr_injection",
                               "Prefer the aeration tank when you know its volume and power, and the others for a "
                               "first figure from the flow alone."};
inline constexpr Duty secondary_stage{"secondary_stage",
                                      "Prefer the MBR where land is short or the water is to be reused."};
inline constexpr Duty ro_train{
    "ro_train", "Prefer the seawater train above about 10,000 mg/L of dissolved solids, and the brackish one below."};
inline constexpr Duty pfas_beds{"pfas_beds"};
inline constexpr Duty nanofiltration{"nanofiltration",
                                     "Prefer the type by flow for a whole system from the flow alone, and the other "
                                     "for the membranes when you know their area and list the pumps."};
inline constexpr Duty carbon{"gac",
                             "Prefer the types by flow when you know only the contact time, and the others when you "
                             "know the beds and how much carbon they use."};
inline constexpr const char* by_columns =
    "Prefer the type by flow for a first figure from the water's analysis, and the other when you know the columns and "
    "their cycle.";
inline constexpr Duty cations{"cation_exchange", by_columns};
inline constexpr Duty anions{"ion_exchange", by_columns};
inline constexpr Duty electrodialysis{"electrodialysis",
                                      "Prefer electrodialysis reversal for a whole plant from the flow alone, and the "
                                      "others for the stack when you know its cells and power."};
inline constexpr Duty ultraviolet{"uv_aop",
                                  "Prefer UV advanced oxidation when you know the lamps' power. From the flow alone, "
                                  "prefer UV disinfection, or UV with peroxide."};
inline constexpr Duty evaporation{"evaporator",
                                  "Prefer the brine concentrator for a whole unit from the flow and salinity, and the "
                                  "evaporator for its heat transfer surface when you know the area."};
inline constexpr Duty crystallization{"crystallizer",
                                      "Prefer the type by flow for a whole unit from the flow and salinity, and the "
                                      "others when you know the crystals or the vessel, and the heat."};
inline constexpr Duty dewatering{"dewatering"};
inline constexpr Duty presses{
    dewatering.name,
    "Each press has one capital curve under two conventions. Prefer the belt press or the plate press, which add "
    "installation, for a budget; and the WaterTAP3 types for energy from the cycle."};
inline constexpr Duty discharge{"discharge"};

}  // namespace duties
}  // namespace aquacost
