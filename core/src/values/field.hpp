#pragma once

#include <cmath>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace aquacost {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Bounds {
  double low = -infinity;
  double high = infinity;
  bool low_open = false;
  bool high_open = false;
  bool whole = false;
  /// Outside these a value other than zero is allowed, but is more likely a slip than meant.
  double usual_low = -infinity;
  double usual_high = infinity;
  /// Zero is within them too, wherever they lie.
  bool or_zero = false;

  /// The least and the greatest finite numbers within the bounds.
  [[nodiscard]] double least() const { return low_open || std::isinf(low) ? std::nextafter(low, infinity) : low; }
  [[nodiscard]] double greatest() const {
    return high_open || std::isinf(high) ? std::nextafter(high, -infinity) : high;
  }
  [[nodiscard]] bool contains(double x) const {
    return (x >= least() && x <= greatest() && (!whole || x == std::floor(x))) || (or_zero && x == 0);
  }
  /// "more than 0 and at most 24 hr"
  [[nodiscard]] std::string described(std::string_view unit) const;
};

inline constexpr Bounds any_number{};
inline constexpr Bounds positive{.low = 0, .low_open = true};
inline constexpr Bounds not_negative{.low = 0};
inline constexpr Bounds fraction{.low = 0, .high = 1};
inline constexpr Bounds positive_fraction{.low = 0, .high = 1, .low_open = true};
inline constexpr Bounds working_fraction{.low = 0, .high = 1, .low_open = true, .usual_low = 0.05};
inline constexpr Bounds one_or_more{.low = 1, .whole = true};
inline constexpr Bounds none_or_more{.low = 0, .whole = true};

struct Source {
  const char* name;
  const char* citation;
  const char* doi = "";
};

/// Something that a user can set: an input, a parameter or a value of the basis.
struct Field {
  enum class Kind : unsigned char { quantity, choice, flag, text };
  enum class Need : unsigned char { required, optional, alternative };

  const char* key = "";
  const char* symbol = "";
  /// The unit of a bare number, and the one that the equations see.
  const char* unit = "";
  const char* label = "";
  /// The default; NaN if there is none.
  double fallback = NAN;
  Bounds bounds = positive;
  const Source* source = nullptr;
  const char* help = "";
  Need need = Need::optional;
  Kind kind = Kind::quantity;
  bool is_parameter = false;
  /// A coefficient of a fitted curve, as against a price or a design value.
  bool fitted = false;
  /// An item on a stream takes it from its inlet: `flow_in`, or the solute of that name.
  bool from_stream = false;
  /// The balance converts that solute, so that on a stream no input can stand in for it.
  bool in_balance = false;
  /// The oldest plant format whose readers know it, if that is later than its method's.
  int format = 1;
  /// It is usually required, but the method itself says when it is missing.
  bool checked_by_method = false;
  /// What a new item starts from, as a user would type it.
  const char* typical = "";
  const char* alias = "";
  /// Inputs of methods with one duty that have the same meaning can stand for each other, whatever their keys.
  const char* meaning = "";
  /// What its mass is counted as, such as "N"; with commas between any other names for that.
  const char* counted_as = "";
  /// It prices the renewal of a part that wears out sooner than the machine.
  bool is_renewal = false;
  /// A value for one type of machine says nothing of another's.
  bool is_of_type = false;
  /// Units of other dimensions that it may be given in, such as a price per mass beside one per volume.
  std::vector<const char*> other_units{};
  bool any_unit = false;
  /// Even in one that we do not know, such as scfm.
  bool takes_foreign_units = false;
  /// A formula of percentages comes out as a percentage, not as a fraction.
  bool keeps_percent = false;
  /// Units that people add or leave off: "3%" for a yearly fraction, "16 hr/day" for hours, "120 ft" for a head.
  std::vector<const char*> implied_units{};
  std::vector<std::string_view> choices{};
  /// It is not needed while the choice `unless_key` is `unless_choice`.
  const char* unless_key = "";
  const char* unless_choice = "";

  /// A plain number that people write as a ratio of units, as they do a run time.
  [[nodiscard]] bool is_ratio() const {
    return *unit == 0 && !any_unit && std::string_view(typical).find('/') != std::string_view::npos;
  }
};

}  // namespace aquacost
