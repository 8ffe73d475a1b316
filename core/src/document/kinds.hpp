#pragma once

#include <array>

namespace aquacost {

/// The kinds of plant that built ones are known of.
enum class PlantKind : unsigned char { wastewater, surface_water, groundwater, pfas, brackish, seawater, reuse };

struct KindInfo {
  const char* key;
  const char* label;
};

/// In the order of `PlantKind`.
inline constexpr auto kind_table = std::to_array<KindInfo>({
    {.key = "wastewater", .label = "Sewage plants"},
    {.key = "surface_water", .label = "Surface water plants"},
    {.key = "groundwater", .label = "Groundwater plants"},
    {.key = "pfas", .label = "PFAS plants"},
    {.key = "brackish", .label = "Brackish water plants"},
    {.key = "seawater", .label = "Seawater plants"},
    {.key = "reuse", .label = "Potable reuse plants"},
});

constexpr const KindInfo& info(PlantKind kind) { return kind_table[static_cast<std::size_t>(kind)]; }

}  // namespace aquacost
