#include "units/unit.hpp"

#include <cmath>

namespace aquacost {

std::optional<Unit> unit_to_power(const Unit& unit, double power) {
  Unit result{std::pow(unit.scale, power), unit.dimension};
  Dimension& d = result.dimension;
  for (short* part : {&d.length, &d.mass, &d.time, &d.money, &d.temperature}) {
    const double exact = *part * power;
    if (!(std::abs(exact - std::round(exact)) < 1e-9 && std::abs(exact) <= 40)) return {};
    *part = static_cast<short>(std::round(exact));
  }
  if (result.is_money()) result.money = unit.money;
  if (!std::isnormal(result.scale)) return {};
  return result;
}

}  // namespace aquacost
