#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "aquacost/problem.hpp"
#include "units/currency.hpp"

namespace aquacost {

struct Dimension {
  short length = 0;
  short mass = 0;
  short time = 0;
  short money = 0;
  short temperature = 0;
  bool operator==(const Dimension&) const = default;
};

/// What a pressure or a temperature is measured from, if its unit says.
enum class Datum : unsigned char { unstated, gauge, absolute, celsius, fahrenheit };

struct Unit {
  /// How many SI units one of these is.
  double scale = 1;
  Dimension dimension{};
  Money money{};
  Datum datum = Datum::unstated;

  [[nodiscard]] constexpr bool is_money() const { return dimension.money != 0; }
  [[nodiscard]] constexpr bool is_number() const { return dimension == Dimension{}; }
};

constexpr Unit combine(const Unit& a, const Unit& b, int sign) {
  const auto add = [sign](short x, short y) { return static_cast<short>(x + sign * y); };
  Unit unit{sign > 0 ? a.scale * b.scale : a.scale / b.scale,
            {add(a.dimension.length, b.dimension.length), add(a.dimension.mass, b.dimension.mass),
             add(a.dimension.time, b.dimension.time), add(a.dimension.money, b.dimension.money),
             add(a.dimension.temperature, b.dimension.temperature)}};
  if (unit.is_money()) unit.money = a.is_money() ? a.money : b.money;
  return unit;
}
constexpr Unit operator*(const Unit& a, const Unit& b) { return combine(a, b, 1); }
constexpr Unit operator/(const Unit& a, const Unit& b) { return combine(a, b, -1); }
constexpr Unit operator*(double factor, const Unit& unit) { return Unit{factor} * unit; }

constexpr Unit raised(const Unit& unit, int power) {
  Unit result;
  for (int i = 0; i < (power < 0 ? -power : power); ++i) result = combine(result, unit, power < 0 ? -1 : 1);
  return result;
}

/// Empty unless the dimension is left with whole powers, and modest ones.
std::optional<Unit> unit_to_power(const Unit& unit, double power);

inline constexpr double atmosphere_pa = 101'325;
inline constexpr double standard_gravity = 9.80665;

/// Why some text could not be read. The caller knows the path.
struct Fault {
  Code code = Code::bad_number;
  std::string message;
  /// False where text is only being tried, to spare the search for a near name.
  bool wants_hint = true;
  Facts facts{};
};

/// One unit's name, such as `gal` or `MGD`. Letter case is forgiven where only one unit fits.
std::optional<Unit> unit_named(std::string_view name, Fault& fault);

/// The code that a currency's sign or name stands for, as `EUR` for `€`; otherwise `name` itself.
std::string_view currency_code(std::string_view name);

/// Any product, quotient and power of known units. Empty text is a plain number.
std::optional<Unit> parse_unit(std::string_view text, Fault& fault);

/// A unit written as a literal in this library. Parsed once.
const Unit& known_unit(const char* literal);

/// `text` with its `USD`, dated or not, made that money.
std::string in_money(std::string_view text, Money money);

}  // namespace aquacost
