#include "costing/figures.hpp"

namespace aquacost {

std::string_view name_of(Figure figure) { return info(figure).key; }

std::optional<Figure> figure_named(std::string_view name) {
  for (const FigureInfo& about : figure_table) {
    if (name == about.key) return about.figure;
  }
  return {};
}

}  // namespace aquacost
