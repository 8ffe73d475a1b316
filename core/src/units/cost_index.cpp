#include "units/cost_index.hpp"

#include <array>
#include <cmath>

#include "text/text.hpp"

namespace aquacost {

const char* const CostIndex::cepci_citation =
    "Chemical Engineering Plant Cost Index, 1990 to 2023, as tabulated in IDAES";
const char* const CostIndex::continuation_citation =
    "CEPCI for 2023, continued by the composite Civil Works Construction Cost Index of the US Army Corps of Engineers, "
    "EM 1110-2-1304, table 2, 31 March 2026; fiscal 2026 is its projection";

std::optional<double> CostIndex::published(int year) {
  static constexpr std::array cepci{
      357.6, 361.3, 358.2, 359.2, 368.1, 381.1, 381.7, 386.5, 389.5, 390.6,  // 1990s
      394.1, 394.3, 395.6, 402.0, 444.2, 468.2, 499.6, 525.4, 575.4, 521.9,  // 2000s
      550.8, 585.7, 584.6, 567.3, 576.1, 556.8, 541.7, 567.5, 603.1, 607.5,  // 2010s
      596.2, 708.0, 816.0, 797.9,
  };
  // By fiscal year, from CEPCI's last on.
  static constexpr std::array civil_works{1133.78, 1154.97, 1178.00, 1207.59};
  static_assert(cepci.size() == last_cepci_year - first_year + 1);
  static_assert(civil_works.size() == last_year - last_cepci_year + 1);
  if (year < first_year || year > last_year) return {};
  if (year <= last_cepci_year) return cepci[static_cast<std::size_t>(year - first_year)];
  // To one decimal, as CEPCI itself is given.
  const double rise = civil_works[static_cast<std::size_t>(year - last_cepci_year)] / civil_works.front();
  return std::round(cepci.back() * rise * 10) / 10;
}

std::string CostIndex::unknown_year_message(int year) {
  const std::string name = std::to_string(year);
  return concat({"The cost index is built in for ", std::to_string(first_year), " to ", std::to_string(last_year),
                 ", not for ", name, ". In the basis, give ",
                 year > last_year ? "a yearly escalation, such as 3%, or " : "", "a cost index (CEPCI) for ", name,
                 "."});
}

int CostIndex::escalated_from(int year) const {
  while (year > last_year && !given_.contains(year)) --year;
  return year;
}

double CostIndex::at(int year) const {
  if (is_escalated(year)) {
    const int known = escalated_from(year);
    return at(known) * std::pow(1 + escalation_.value_or(NAN), year - known);
  }
  const auto found = given_.find(year);
  return found != given_.end() ? found->second : published(year).value_or(NAN);
}

}  // namespace aquacost
