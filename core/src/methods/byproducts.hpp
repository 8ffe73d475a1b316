#pragma once

namespace aquacost {

/// What a separator sends aside, and the most that it could hold. The limits are our own, and widely drawn.
struct Byproduct {
  const char* name = "";
  /// Suspended solids, as a share of the mass.
  double most_solids = 1;
  /// Dissolved solids, likewise. Salt saturates at about 0.36 kg/L.
  double most_salt = 0.4;
  /// Its water is no loss of product.
  bool is_sludge = false;
};

namespace byproducts {

inline constexpr Byproduct unnamed{.most_solids = 0.95, .most_salt = 0.95};
inline constexpr Byproduct screenings{.name = "screenings", .most_solids = 0.5};
inline constexpr Byproduct grit{.name = "grit", .most_solids = 0.9};
inline constexpr Byproduct sludge{.name = "sludge", .most_solids = 0.15, .is_sludge = true};
inline constexpr Byproduct lime_sludge{.name = "sludge", .most_solids = 0.3, .is_sludge = true};
inline constexpr Byproduct thickened_sludge{.name = "thickened sludge", .most_solids = 0.35, .is_sludge = true};
inline constexpr Byproduct floated{.name = "float", .most_solids = 0.12, .is_sludge = true};
inline constexpr Byproduct waste_sludge{.name = "waste sludge", .most_solids = 0.04, .is_sludge = true};
inline constexpr Byproduct backwash{.name = "backwash", .most_solids = 0.03};
inline constexpr Byproduct spent_elements{.name = "spent elements"};
inline constexpr Byproduct cake{.name = "cake", .most_solids = 0.75, .is_sludge = true};
inline constexpr Byproduct regenerant{.name = "spent regenerant", .most_solids = 0.03};
inline constexpr Byproduct concentrate{.name = "concentrate", .most_solids = 0.03, .most_salt = 0.25};
/// About what 83 bar can make.
inline constexpr Byproduct ro_concentrate{.name = "concentrate", .most_solids = 0.03, .most_salt = 0.12};
inline constexpr Byproduct brine{.name = "brine", .most_solids = 0.3};
inline constexpr Byproduct salt{.name = "salt", .most_salt = 1};

}  // namespace byproducts

/// The typical performance of ion exchange, by size or by flow.
inline constexpr const char* typical_softening =
    "recovery 98%, removal.hardness 95%, removal.calcium 95%, removal.magnesium 95%";
inline constexpr const char* typical_anion_exchange = "recovery 98%, removal.nitrate 90%";

}  // namespace aquacost
