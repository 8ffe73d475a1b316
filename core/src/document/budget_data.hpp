#pragma once

#include <array>

#include "methods/scope.hpp"
#include "values/field.hpp"

/// The published figures that take an installed cost to a project's budget.
namespace aquacost {

struct StandardMarkup {
  const char* name;
  double share;
  bool of_subtotal;
  Covers covers{};
};

inline constexpr Source markup_source{
    "McGivney and Kawamura 2008",
    "W. McGivney, S. Kawamura, Cost Estimating Manual for Water Treatment Facilities, Wiley, 2008, as others cite it",
    "10.1002/9780470260036"};
inline constexpr std::string_view municipal_name = "municipal";
inline constexpr std::array municipal_markups{
    StandardMarkup{"Yard piping", 0.10, false},
    StandardMarkup{"Sitework", 0.05, false, Scope::sitework},
    StandardMarkup{"Electrical and controls", 0.20, false, Scope::electrical},
    StandardMarkup{"Engineering, legal and administration", 0.35, true, Scope::engineering},
};

/// A usual allowance at the screening stage, of our own choosing.
inline constexpr StandardMarkup contingency_markup{"Contingency", 0.30, true, Scope::contingency};

/// The ends of its range, as multiples of total capital.
struct EstimateClass {
  int number;
  double low;
  double high;
};

inline constexpr Source estimate_class_source{
    "AACE 18R-97", "AACE International, Recommended Practice 18R-97: the wide ends of each class's range"};
/// The first is the default.
inline constexpr std::array estimate_classes{EstimateClass{5, 0.5, 2}, EstimateClass{4, 0.7, 1.5}};

/// The scatter of nine built plants about our figures: see docs/accuracy.md.
inline constexpr double curve_error_sd = 0.47;

}  // namespace aquacost
