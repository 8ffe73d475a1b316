#pragma once

#include <map>
#include <optional>
#include <string>

namespace aquacost {

/// The Chemical Engineering Plant Cost Index, with any values that the user adds or replaces.
class CostIndex {
 public:
  static constexpr int first_year = 1990;
  static constexpr int last_year = 2023;

  [[nodiscard]] static std::optional<double> published(int year);
  [[nodiscard]] static std::string unknown_year_message(int year);

  void set(int year, double value) { given_[year] = value; }
  [[nodiscard]] bool knows(int year) const { return given_.contains(year) || published(year); }
  /// NaN for a year that is not known.
  [[nodiscard]] double at(int year) const;
  [[nodiscard]] double ratio(int from_year, int to_year) const {
    return from_year == to_year ? 1 : at(to_year) / at(from_year);
  }

 private:
  std::map<int, double> given_;
};

}  // namespace aquacost
