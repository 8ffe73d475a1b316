#include "aquacost/problem.hpp"

#include <array>

namespace aquacost {

std::string_view name_of(Code code) {
  static constexpr std::array names{"outside_range",
                                    "not_included",
                                    "unused",
                                    "negative_electricity",
                                    "rejected_samples",
                                    "implausible",
                                    "assumed",
                                    "missing",
                                    "unknown_key",
                                    "unknown_method",
                                    "conflict",
                                    "bad_number",
                                    "unknown_unit",
                                    "wrong_dimension",
                                    "ambiguous",
                                    "out_of_bounds",
                                    "beyond_curve",
                                    "unknown_year",
                                    "unsupported_format",
                                    "bad_file",
                                    "too_large",
                                    "bad_formula",
                                    "unknown_name",
                                    "circular",
                                    "rough_curve",
                                    "weak_default",
                                    "not_met",
                                    "unlike_built"};
  static_assert(names.size() == static_cast<std::size_t>(Code::unlike_built) + 1);
  return names[static_cast<std::size_t>(code)];
}

}  // namespace aquacost
