#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "aquacost/progress.hpp"

namespace aquacost {

struct Reply {
  /// `{"value": ...}` or `{"problems": [...]}`.
  std::string json;
  /// Long runs of numbers, which the value refers to by position.
  std::vector<std::vector<double>> arrays;
};

/// The whole core behind one function, so that a binding needs no code for each operation. The operations, their
/// options and their values are those of the JavaScript engine in docs/library.md, in snake case.
Reply call(std::string_view operation, std::string_view plant_json = {}, std::string_view options_json = "{}",
           const Progress& progress = {});

}  // namespace aquacost
