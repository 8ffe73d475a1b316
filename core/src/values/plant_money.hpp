#pragma once

#include <cmath>
#include <optional>

#include "units/cost_index.hpp"
#include "units/quantity.hpp"

namespace aquacost {

/// Stands for a cost year that could not be read.
inline constexpr short unreadable_year = -1;

/// The facts of a finding that an exchange rate for this currency would mend.
Facts needs_exchange_rate(std::string_view code);

/// The cost index and the exchange rate of one plant: the money that it can be given in.
struct PlantMoney {
  CostIndex index;
  /// What its figures are in.
  Money results{unreadable_year};
  /// NaN if it is not a plain number.
  double exchange_rate = NAN;

  /// Undated money is of the cost year.
  [[nodiscard]] Unit dated(Unit unit) const;
  /// The dated unit of a reading, unless that is unknown or in money that the plant cannot convert.
  std::optional<Unit> unit_of(const Reading& reading, Fault& fault) const;
  [[nodiscard]] Conversion between(const Unit& from, const Unit& to) const;
};

}  // namespace aquacost
