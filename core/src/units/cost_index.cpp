#include "units/cost_index.hpp"

#include <array>
#include <cmath>

#include "text/text.hpp"

namespace aquacost {

std::optional<double> CostIndex::published(int year) {
  // As tabulated in IDAES, which WaterTAP uses.
  static constexpr std::array values{
      357.6, 361.3, 358.2, 359.2, 368.1, 381.1, 381.7, 386.5, 389.5, 390.6,  // 1990s
      394.1, 394.3, 395.6, 402.0, 444.2, 468.2, 499.6, 525.4, 575.4, 521.9,  // 2000s
      550.8, 585.7, 584.6, 567.3, 576.1, 556.8, 541.7, 567.5, 603.1, 607.5,  // 2010s
      596.2, 708.0, 816.0, 797.9,
  };
  static_assert(values.size() == last_year - first_year + 1);
  if (year < first_year || year > last_year) return {};
  return values[static_cast<std::size_t>(year - first_year)];
}

std::string CostIndex::unknown_year_message(int year) {
  const std::string name = std::to_string(year);
  return concat({"The cost index (CEPCI) is built in for ", std::to_string(first_year), " to ",
                 std::to_string(last_year), ", not for ", name, ". Give its value for ", name,
                 " under cost_index in the basis."});
}

double CostIndex::at(int year) const {
  const auto found = given_.find(year);
  return found != given_.end() ? found->second : published(year).value_or(NAN);
}

}  // namespace aquacost
