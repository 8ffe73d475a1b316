#pragma once

#include <functional>

#include "costing/model.hpp"

/// What an engineer would query in a plant whose every value is allowed. Each gives warnings, and changes no figure.
namespace aquacost::checks {

/// Only for a plant that has no problem.
void run(Model& model);

/// Default shares that are not physical, and solutes that are named otherwise than a method knows them.
void check_shares(Model& model);
/// Streams that are too thick or salty, water that nothing draws, and a product flow that is not delivered.
void check_streams(Model& model);
/// Formulas that forget the count, the run time or the peak.
void check_sizing(Model& model);
/// Masses that are counted as one thing, or dry, and used as another, or wet.
void check_measures(Model& model);
/// What is paid for twice, a payback after the plant has worn out, and an exchange rate that is upside down.
void check_money(Model& model);

/// A warning, which goes to the item that its path lies in.
void warn(Model& model, Problem warning);

/// The same, wherever `x` is outside the bounds.
struct Doubt {
  Expr x;
  Bounds bounds;
  std::string path;
  /// What is wrong, with no particular number in it.
  std::string summary;
  Code code = Code::implausible;
};
void warn_outside(Model& model, const Doubt& doubt, const std::function<std::string()>& message, Facts facts = {});

/// The unit of a term, or of a number in a formula. Empty if that is none that we know.
std::optional<Unit> unit_at(const Graph& graph, NodeId id);

/// The nodes that the user's formulas rest on, down to the streams but not into them.
std::vector<char> named_in_formulas(const Model& model, const std::function<bool(const Term&)>& counts);

}  // namespace aquacost::checks
