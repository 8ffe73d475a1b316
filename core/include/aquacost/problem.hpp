#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace aquacost {

enum class Code {
  // Warnings: the figure is still given.
  outside_range,
  not_included,
  unused,
  negative_electricity,
  rejected_samples,
  implausible,
  assumed,
  // Problems: it is not.
  missing,
  unknown_key,
  unknown_method,
  conflict,
  bad_number,
  unknown_unit,
  wrong_dimension,
  ambiguous,
  out_of_bounds,
  beyond_curve,
  unknown_year,
  unsupported_format,
  bad_file,
  too_large,
  bad_formula,
  unknown_name,
  circular,
  // More warnings. New codes go last, so that each keeps its number.
  rough_curve,
  weak_default,
  not_met,
  unlike_built,
};

std::string_view name_of(Code code);

/// Whether a finding with this code leaves the figures standing.
constexpr bool is_warning(Code code) { return code < Code::missing || code > Code::circular; }

/// Something about a finding that a program may need, so that none has to read its message. docs/plant-file.md lists
/// them.
struct Fact {
  std::string name;
  std::variant<std::string, double, std::vector<std::string>> value;
};
using Facts = std::vector<Fact>;

/// A warning or a problem, at a path such as `equipment[0].inputs.flow_in`.
struct Problem {
  Code code;
  std::string path;
  std::string message;
  Facts facts{};
};
using Problems = std::vector<Problem>;

/// A value, or every reason why there is none.
template <class T>
struct Outcome {
  std::optional<T> value;
  Problems problems;
};

namespace limits {
inline constexpr std::size_t items = 10'000;
inline constexpr std::size_t file_bytes = std::size_t{20} * 1024 * 1024;
inline constexpr std::size_t json_depth = 32;
inline constexpr std::size_t json_values = 2'000'000;
inline constexpr std::size_t object_keys = 1'000;
inline constexpr std::size_t consumables = 100;
inline constexpr std::size_t quantity_characters = 200;
inline constexpr std::size_t formula_characters = 1'000;
inline constexpr std::size_t formula_depth = 32;
inline constexpr std::size_t variables = 1'000;
inline constexpr std::size_t connected_items = 500;
inline constexpr std::size_t feeds = 500;
inline constexpr std::size_t solutes = 40;
/// Entries of all items' `from`.
inline constexpr std::size_t links = 5'000;
/// Multiplications that eliminating the recycles may take, over water and all solutes.
inline constexpr std::size_t elimination_steps = 200'000;
inline constexpr std::size_t markups = 40;
inline constexpr std::size_t requirements = 100;
inline constexpr std::size_t samples = 10'000'000;
/// Samples times outputs: 1.2 GB of doubles, which a 32-bit module can still hold.
inline constexpr std::size_t stored_samples = 150'000'000;
}  // namespace limits

}  // namespace aquacost
