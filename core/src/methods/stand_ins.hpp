#pragma once

#include <array>
#include <string_view>

namespace aquacost {

/// Something that people search for, to which a method is only the nearest that we have.
struct StandIn {
  /// Separated by commas.
  const char* words;
  std::string_view method;
  /// How the two differ.
  const char* note;
};

inline constexpr const char* part_of_headworks =
    "This is one part of a headworks, which usually has screens, grit removal and pumps. Add each as an item.";
inline constexpr const char* nitrogen_alone =
    "This removes nitrogen once it has an effluent ammonia and nitrate. It does not remove phosphorus.";
inline constexpr const char* bed_is_given =
    "This takes the size of the bed as given. The designed type works it out from a flow and a bed life.";
inline constexpr const char* no_bed_life =
    "This is costed from its flow, whatever it removes. The designed type takes the bed life that PFAS allows.";

inline constexpr auto stand_ins = std::to_array<StandIn>({
    {.words = "SBR, sequencing batch reactor",
     .method = "activated_sludge.designed",
     .note = "There is no method for an SBR. This is the same biology in continuous flow, with a clarifier and return "
             "pumps where an SBR has larger tanks and decanters."},
    {.words = "oxidation ditch, extended aeration",
     .method = "activated_sludge.designed",
     .note = "There is no method for a ditch. Give this a long sludge age, such as 20 days, and no primary clarifier; "
             "it is still costed as ordinary tanks."},
    {.words = "BNR, biological nutrient removal, EBPR, A2O, Bardenpho",
     .method = "activated_sludge.designed",
     .note = nitrogen_alone},
    {.words = "BNR, biological nutrient removal", .method = "mbr.designed", .note = nitrogen_alone},
    {.words = "headworks, preliminary treatment", .method = "grit_removal", .note = part_of_headworks},
    {.words = "headworks, preliminary treatment", .method = "screen.drum", .note = part_of_headworks},
    {.words = "headworks, preliminary treatment", .method = "screen.band", .note = part_of_headworks},
    {.words = "sewer",
     .method = "disposal_fee",
     .note = "This is the charge for discharging to a sewer. No method costs building one."},
    {.words = "PFAS, PFOA, PFOS", .method = "gac.pressure", .note = bed_is_given},
    {.words = "PFAS, PFOA, PFOS", .method = "gac.gravity", .note = bed_is_given},
    {.words = "PFAS, PFOA, PFOS", .method = "gac.pressure_by_flow", .note = no_bed_life},
    {.words = "PFAS, PFOA, PFOS", .method = "gac.gravity_by_flow", .note = no_bed_life},
    {.words = "PFAS, PFOA, PFOS",
     .method = "ion_exchange.anion",
     .note = "This resin is regenerated on site, as for nitrate. The designed type is the single-use resin that PFAS "
             "calls for."},
});

}  // namespace aquacost
