#pragma once

#include <optional>
#include <span>
#include <vector>

#include "document/kinds.hpp"

/// What plants really cost. None of it enters our own figures.
namespace aquacost {

enum class CostScope : unsigned char { project, construction, unknown };
inline constexpr std::array cost_scope_names{"project", "construction", "unknown"};

/// A row of core/data/built-plants.csv.
struct BuiltPlant {
  const char* name;
  const char* state;
  /// These two are empty in the embed's core, which lists no plants.
  const char* process;
  const char* source;
  double mgd;
  /// As reported, in millions of US dollars of `year`.
  double cost_musd;
  short year;
  PlantKind kind;
  CostScope scope;

  /// In US dollars of `year`.
  [[nodiscard]] double project_cost() const;
};

std::span<const BuiltPlant> built_plants();

/// A built plant with its project cost, in the same money as the others beside it.
struct BuiltCost {
  const BuiltPlant* plant;
  double cost;
};

/// The least-squares line of ln cost on ln capacity.
struct CostTrend {
  double at_one_mgd;
  double exponent;
  /// The standard deviation of the residuals, on n − 2.
  double scatter;
  /// It is not carried beyond half the smallest plant or twice the largest.
  double least_mgd;
  double most_mgd;

  /// The band that should hold eight plants in ten runs from the line over this to the line times it.
  [[nodiscard]] double band() const;
  /// The standard deviation of a lognormal with a mean of 1 and this scatter.
  [[nodiscard]] double curve_error_sd() const;
};

/// None if the plants are too few to say anything.
std::optional<CostTrend> fit_trend(const std::vector<BuiltCost>& plants);

}  // namespace aquacost
