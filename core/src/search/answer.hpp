#pragma once

#include "search/choices.hpp"
#include "search/judge.hpp"

namespace aquacost {

/// A design written into the plant, and a plain estimate of that.
struct Answer {
  Answer(const Choices& choices, const Candidate& unrounded, const Candidate& rounded)
      : found(unrounded), design(rounded.design), plant(choices.plant_with(design, warnings)), model(plant) {}

  /// Before it was rounded.
  Candidate found;
  Design design;
  Problems warnings;
  Json plant;
  Model model;

  /// The estimate's findings that rule it out.
  [[nodiscard]] Problems failures() const;
};

/// `binding` and `held_by`, as members of the open object.
void write_binding(JsonWriter& json, const Choices& choices, Judge& judge, const Answer& answer);

/// What the answer fails, and what it is warned of that the plant as given was not.
Problems new_warnings(const Model& start, const Model& answer);

}  // namespace aquacost
