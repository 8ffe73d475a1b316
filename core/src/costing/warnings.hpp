#pragma once

#include "costing/model.hpp"

/// The warnings that only the finished graph can show.
namespace aquacost {

void warn_of_unused_values(const Model& model, ItemModel& item);
/// The variables, and the escalation.
void warn_of_unused_basis(Model& model, bool has_escalated);
void warn_of_negative_electricity(Model& model);
/// Byproducts that nothing disposes of.
void warn_of_streams(Model& model);

}  // namespace aquacost
