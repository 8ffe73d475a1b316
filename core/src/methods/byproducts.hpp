#pragma once

namespace aquacost {

/// What a separator sends aside, and the most that it could hold. The limits are our own, and widely drawn.
struct Byproduct {
  const char* name = "";
  /// Suspended solids, as a share of the mass.
  double most_solids = 1;
  /// Dissolved solids, likewise. Salt saturates at about 0.36 kg/L.
  double most_salt = 0.4;
};

namespace byproducts {

inline constexpr Byproduct unnamed{};
inline constexpr Byproduct screenings{.name = "screenings", .most_solids = 0.5};
inline constexpr Byproduct grit{.name = "grit", .most_solids = 0.9};
inline constexpr Byproduct sludge{.name = "sludge", .most_solids = 0.15};
inline constexpr Byproduct lime_sludge{.name = "sludge", .most_solids = 0.3};
inline constexpr Byproduct thickened_sludge{.name = "thickened sludge", .most_solids = 0.35};
inline constexpr Byproduct floated{.name = "float", .most_solids = 0.12};
inline constexpr Byproduct waste_sludge{.name = "waste sludge", .most_solids = 0.04};
inline constexpr Byproduct backwash{.name = "backwash", .most_solids = 0.03};
inline constexpr Byproduct spent_elements{.name = "spent elements"};
inline constexpr Byproduct cake{.name = "cake", .most_solids = 0.75};
inline constexpr Byproduct regenerant{.name = "spent regenerant", .most_solids = 0.03};
inline constexpr Byproduct concentrate{.name = "concentrate", .most_solids = 0.03, .most_salt = 0.25};
inline constexpr Byproduct brine{.name = "brine", .most_solids = 0.3};
inline constexpr Byproduct salt{.name = "salt", .most_salt = 1};

}  // namespace byproducts
}  // namespace aquacost
