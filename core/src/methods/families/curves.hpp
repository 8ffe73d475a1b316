#pragma once

/// WaterTAP's coefficients that both a machine and a designed process are costed by.
namespace aquacost::curves {

struct PowerLaw {
  double coefficient, exponent;
  const char* currency;
};
struct Price {
  double amount;
  const char* unit;
};
/// In USD_2011, of an area in ft².
struct ClarifierCurve {
  double square, linear, base;
};

/// Of a volume in m³.
inline constexpr PowerLaw aeration_tank{.coefficient = 1'114.1, .exponent = 0.8324, .currency = "USD_1997"};
/// Of a volume in gallons.
inline constexpr PowerLaw resin_column{.coefficient = 1596.499333, .exponent = 0.459496809, .currency = "USD_2020"};
inline constexpr ClarifierCurve circular_clarifier{.square = -6e-4, .linear = 98.952, .base = 191'806};
inline constexpr Price low_pressure_pump{.amount = 889, .unit = "USD_2018/(L/s)"};
inline constexpr Price high_pressure_pump{.amount = 1.908, .unit = "USD_2018/W"};
inline constexpr Price pressure_exchanger{.amount = 535, .unit = "USD_2018/(m3/hr)"};
inline constexpr double ro_membrane_usd_2018_per_m2 = 30;
inline constexpr double ro_membrane_replaced_a_year = 0.2;

/// The largest units that `needed` allows, in m³ and m². They are our own.
inline constexpr double largest_tank = 10'000;
inline constexpr double largest_clarifier = 1'400;

}  // namespace aquacost::curves
