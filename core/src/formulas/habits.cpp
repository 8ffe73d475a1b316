#include "formulas/habits.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace aquacost {
namespace {

struct Factor {
  const Part* part;
  const Expr* value;
  bool divides;
};
using Product = std::vector<Factor>;

bool is_product(const Part& part) { return part.op == Op::multiply || part.op == Op::divide; }

/// Each run of multiplications and divisions, through any brackets, with its factors as they are written.
std::vector<Product> products_in(const Formula& formula, std::span<const Expr> results) {
  std::vector<Product> products(formula.parts.size());
  for (std::size_t at = 0; at < products.size(); ++at) {
    const Part& part = formula.parts[at];
    if (!is_product(part)) continue;
    for (const int operand : {part.a, part.b}) {
      Product factors = std::move(products[operand]);
      products[operand].clear();
      if (factors.empty()) factors.push_back({&formula.parts[operand], &results[operand], false});
      for (const Factor& factor : factors)
        products[at].push_back(
            {factor.part, factor.value, factor.divides != (operand == part.b && part.op == Op::divide)});
    }
  }
  return products;
}

/// Numbers that convert one unit to another, by the base dimension that they convert.
struct Habitual {
  short Dimension::*base;
  std::span<const float> numbers;
};
// clang-format off
constexpr auto of_length = std::to_array<float>({
    8.34F, 62.4F, 7.481F, 3.785F, 3785, 0.003785F, 264.2F, 0.2642F, 35.31F, 694.4F, 448.8F, 1.547F, 43.81F, 15.85F,
    4.403F, 157.7F, 43'560, 325'851, 10.76F, 3.281F, 0.3048F, 5280, 2.31F, 0.433F, 14.5F, 6.895F, 3960, 1714, 0.746F,
    1.341F, 3412, 1000, 0.001F, 1e6F, 1e-6F});
constexpr auto of_mass = std::to_array<float>({2.205F, 0.4536F, 907.2F, 2205, 2000, 1000, 0.001F, 1e6F, 550, 36, 0.012F});
constexpr auto of_time = std::to_array<float>({365, 1440, 8760, 86'400, 86.4F, 24, 60, 3600});
// clang-format on
constexpr auto habitual = std::to_array<Habitual>({
    {.base = &Dimension::length, .numbers = of_length},
    {.base = &Dimension::mass, .numbers = of_mass},
    {.base = &Dimension::time, .numbers = of_time},
});

/// Such a number may as well count people or pieces, or be a share.
bool is_round(double number) {
  return number == 24 || number == 36 || number == 60 || number == 550 || number == 0.012 ||
         (std::fmod(number, 100) == 0 && number != 86'400);
}

std::string_view unit_written(const Factor& factor) {
  const Graph& graph = factor.value->sheet->graph;
  return graph[factor.value->node].op == Op::leaf ? graph.term_of(factor.value->node).unit : factor.part->unit_text;
}

bool converts(const Factor& factor, const Product& product) {
  const Expr& number = *factor.value;
  const bool is_named = number.sheet->graph[number.node].op == Op::leaf;
  if ((factor.part->op != Op::quantity && !is_named) || !number.unit.is_number() || !unit_written(factor).empty())
    return false;
  const auto count = [&product](const auto& test) { return std::count_if(product.begin(), product.end(), test); };
  if (number.value() == 100 && factor.divides && !is_named)
    return count([](const Factor& other) { return unit_written(other) == "%"; }) > 0;
  if (is_round(number.value())) {
    // A count leads its product, or multiplies one size.
    const auto sizes = count([](const Factor& other) { return !other.value->unit.is_number(); });
    if (is_named || (!factor.divides && (sizes < 2 || &factor == &product.front()))) return false;
  }
  return std::any_of(habitual.begin(), habitual.end(), [&](const Habitual& kind) {
    const auto is_near = [&number](float known) { return std::abs(number.value() / known - 1) < 0.0013; };
    return std::any_of(kind.numbers.begin(), kind.numbers.end(), is_near) &&
           count([&kind](const Factor& other) { return other.value->unit.dimension.*kind.base != 0; }) > 0;
  });
}

/// As in `q / 1 MGD`, which leaves a bare number for the user's own factors.
bool strips_unit(const Factor& factor) {
  return factor.divides && factor.part->op == Op::quantity && factor.part->number == 1;
}

/// To which the user has added nothing, such as an atmosphere.
bool is_plain_gauge(const Factor& factor) {
  const Graph& graph = factor.value->sheet->graph;
  NodeId id = factor.value->node;
  while (graph[id].op == Op::named || (graph[id].op == Op::multiply && graph[graph[id].b].op == Op::unit_factor))
    id = graph[id].a;
  return factor.value->unit.datum == Datum::gauge && graph[id].op != Op::add;
}

}  // namespace

std::optional<Habit> find_conversion_factor(const Formula& formula, std::span<const Expr> results) {
  for (const Product& product : products_in(formula, results)) {
    if (std::any_of(product.begin(), product.end(), strips_unit)) continue;
    for (const Factor& factor : product) {
      if (converts(factor, product))
        return Habit{
            factor.part,
            "this looks like a factor between units, but units convert themselves. If it is one, leave it out"};
    }
  }
  return {};
}

std::optional<Habit> find_celsius_factor(const Formula& formula, std::span<const Expr> results) {
  for (const Product& product : products_in(formula, results)) {
    for (const Factor& degrees : product) {
      const Unit& unit = degrees.value->unit;
      if (unit.datum != Datum::absolute || unit.dimension.temperature == 0) continue;
      // It is no difference in the gas law, or in t / 298.15 K; and t / 1 K asks for its kelvins.
      const auto settles_it = [&](const Factor& other) {
        const Expr& x = *other.value;
        const double kelvins = std::abs(x.value()) * x.unit.scale;
        return other.divides != degrees.divides &&
               (x.unit.dimension == known_unit("Pa").dimension ||
                (x.unit.dimension == unit.dimension && x.unit.datum != Datum::absolute &&
                 (!(kelvins < 200) || strips_unit(other))));
      };
      if (std::none_of(product.begin(), product.end(), settles_it))
        return Habit{degrees.part, celsius_is_no_difference};
    }
  }
  return {};
}

std::optional<Habit> find_gauge_ratio(const Formula& formula, std::span<const Expr> results, bool wants_ratio) {
  const std::vector<Product> products = products_in(formula, results);
  for (const Product& product : products) {
    const bool is_whole_ratio = wants_ratio && &product == &products.back() && product.size() == 2;
    for (const Factor& gauge : product) {
      const auto faces_it = [&](const Factor& other) {
        const Unit& unit = other.value->unit;
        return other.divides != gauge.divides && unit.dimension == gauge.value->unit.dimension &&
               (unit.datum != Datum::unstated || is_whole_ratio);
      };
      if (is_plain_gauge(gauge) && std::any_of(product.begin(), product.end(), faces_it))
        return Habit{gauge.part,
                     "this is a gauge pressure, and a ratio takes absolute ones. Give both in bara or psia, or add 1 "
                     "atm to each gauge pressure"};
    }
  }
  return {};
}

}  // namespace aquacost
