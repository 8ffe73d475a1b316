#pragma once

#include <map>
#include <optional>
#include <string>

namespace aquacost {

/// The Chemical Engineering Plant Cost Index and its continuation, with any values that the user adds or replaces.
class CostIndex {
 public:
  static constexpr int first_year = 1990;
  /// CEPCI has not been public since.
  static constexpr int last_cepci_year = 2023;
  static constexpr int last_year = 2026;
  static const char* const cepci_citation;
  static const char* const continuation_citation;

  [[nodiscard]] static std::optional<double> published(int year);
  [[nodiscard]] static std::string unknown_year_message(int year);

  void set(int year, double value) { given_[year] = value; }
  /// Years after the last are then known, by this rate a year.
  void escalate(double rate) { escalation_ = rate; }
  [[nodiscard]] bool is_escalated(int year) const { return escalation_ && year > last_year && !given_.contains(year); }
  [[nodiscard]] bool knows(int year) const { return given_.contains(year) || published(year) || is_escalated(year); }
  /// The latest year before this one that has an index, built in or given.
  [[nodiscard]] int escalated_from(int year) const;
  /// NaN for a year that is not known, or is known only by a formula.
  [[nodiscard]] double at(int year) const;
  [[nodiscard]] double ratio(int from_year, int to_year) const {
    return from_year == to_year ? 1 : at(to_year) / at(from_year);
  }

 private:
  std::map<int, double> given_;
  std::optional<double> escalation_;
};

}  // namespace aquacost
