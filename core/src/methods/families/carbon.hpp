#pragma once

#include "methods/builder.hpp"

/// The cost curves of activated carbon, for the methods by size and those by flow.
namespace aquacost::families {

/// A cubic for one contactor, and a power law for the other equipment.
struct CarbonCurves {
  double c0, c1, c2, c3;
  double o0, o1;
  /// In m³ of bed. Our own.
  double largest_contactor;
};

inline constexpr CarbonCurves pressure_vessels{10'010.9, 2'204.95, -15.9378, 0.110592, 16'660.7, 0.552207, 40};
inline constexpr CarbonCurves gravity_basins{75'131.3, 735.55, -1.01827, 0, 38'846.9, 0.490571, 200};

/// What the two kinds of method have different words for.
struct CarbonKeys {
  const char *price, *discount, *other_coefficient, *other_exponent;
  const char* runaway_warning;
};

inline constexpr CarbonKeys carbon_keys{
    "adsorbent_unit_cost_coeff_0", "adsorbent_unit_cost_coeff_1", "other_cost_param_0", "other_cost_param_1",
    "At this size the contactor curve climbs so steeply that two half-size contactors cost less than one. Raise the "
    "number of operating contactors"};

struct CarbonBeds {
  Expr operating, count, volume_each, volume, mass;
};

/// For each kg of spent carbon.
Expr carbon_renewal_price(MethodBuilder& method);
/// Pipes, valves and the like, for beds of so many m³ in all.
Expr other_equipment(MethodBuilder& method, const CarbonCurves& curves, const CarbonKeys& keys, const Expr& volume);
Expr contactor_volume(MethodBuilder& method, const Expr& volume);
void carbon_capital(MethodBuilder& method, const CarbonCurves& curves, const CarbonKeys& keys, const CarbonBeds& beds,
                    const Declared& cause);

}  // namespace aquacost::families
