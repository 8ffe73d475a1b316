#include "evidence/built_plants.hpp"

#include <algorithm>
#include <cmath>

#include "units/cost_index.hpp"

namespace aquacost {
namespace {

/// A whole project over its construction contract: the median of ten plants that reported both.
constexpr double project_over_contract = 1.2;
constexpr std::size_t fewest_for_a_trend = 8;
/// A normal distribution has eight tenths within so many standard deviations.
constexpr double eight_in_ten = 1.2816;

consteval const char* detail([[maybe_unused]] const char* text) {
#ifdef AQUACOST_WITHOUT_CITATIONS
  return "";
#else
  return text;
#endif
}

/// Not constexpr: a row that calls it does not compile, and the compiler quotes this name.
[[maybe_unused]] void a_built_plant_needs_a_capacity_a_cost_and_a_year_that_has_a_cost_index() {}

consteval BuiltPlant checked(BuiltPlant row) {
  if (row.mgd <= 0 || row.cost_musd <= 0 || row.year < CostIndex::first_year || row.year > CostIndex::last_year)
    a_built_plant_needs_a_capacity_a_cost_and_a_year_that_has_a_cost_index();
  return row;
}

constexpr auto built_table = std::to_array<BuiltPlant>({
#include "evidence/built_plants.inc"
});

}  // namespace

double BuiltPlant::project_cost() const {
  return 1e6 * cost_musd * (scope == CostScope::construction ? project_over_contract : 1);
}

std::span<const BuiltPlant> built_plants() { return built_table; }

double CostTrend::band() const { return std::exp(eight_in_ten * scatter); }

double CostTrend::curve_error_sd() const { return std::sqrt(std::expm1(scatter * scatter)); }

std::optional<CostTrend> fit_trend(const std::vector<BuiltCost>& plants) {
  if (plants.size() < fewest_for_a_trend) return {};
  const auto count = static_cast<double>(plants.size());
  double mean_x = 0;
  double mean_y = 0;
  double smallest = INFINITY;
  double largest = 0;
  for (const auto& [plant, cost] : plants) {
    mean_x += std::log(plant->mgd) / count;
    mean_y += std::log(cost) / count;
    smallest = std::min(smallest, plant->mgd);
    largest = std::max(largest, plant->mgd);
  }
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (const auto& [plant, cost] : plants) {
    const double x = std::log(plant->mgd) - mean_x;
    const double y = std::log(cost) - mean_y;
    xx += x * x;
    xy += x * y;
    yy += y * y;
  }
  const double slope = xy / xx;
  return CostTrend{.at_one_mgd = std::exp(mean_y - slope * mean_x),
                   .exponent = slope,
                   .scatter = std::sqrt((yy - slope * xy) / (count - 2)),
                   .least_mgd = smallest / 2,
                   .most_mgd = 2 * largest};
}

}  // namespace aquacost
