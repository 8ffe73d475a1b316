#pragma once

#include <memory>
#include <string>
#include <vector>

#include "costing/model.hpp"
#include "request/request.hpp"
#include "search/design.hpp"

namespace aquacost {

/// One entry of the option `vary`.
struct Choice {
  /// `vary[0]`
  std::string option;
  std::string path;
  Json min{}, max{};
  /// The plant has no number there, so it is given one in the form of an end of the range.
  bool is_new = false;
  /// The key of that end.
  const char* stand_in = "min";
  bool replaces_formula = false;
  /// In the model.
  const Value* value = nullptr;
};

/// What a search may choose, and the plant that it chooses for.
class Choices {
 public:
  /// Reports all that is wrong with the option `vary` and with the plant, but not what a choice might mend.
  explicit Choices(Request& request);

  /// It leaves its guards to a batch.
  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const std::vector<Choice>& all() const { return choices_; }
  /// One for each choice, if nothing was reported.
  [[nodiscard]] const std::vector<Axis>& axes() const { return axes_; }
  /// What was assumed in reading the ranges.
  [[nodiscard]] const Problems& warnings() const { return warnings_; }

  /// The plant with a design written in. Each value keeps its unit and its form.
  Json plant_with(const Design& design, Problems& warnings) const;

 private:
  void read_entry(const Json& entry, const std::string& option);
  void take_plants_problems();
  void find_axis(Choice& choice, const std::vector<char>& counted);
  void check_range(const Choice& choice, double low, double high);

  Request& request_;
  std::vector<Choice> choices_;
  std::vector<Axis> axes_;
  std::unique_ptr<Model> model_;
  Problems warnings_;
};

}  // namespace aquacost
