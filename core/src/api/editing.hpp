#pragma once

#include "request/request.hpp"

/// The rules that an editor needs in order to change a plant.
namespace aquacost {

void formula_names(Request& request);
void check_name(Request& request);
void supplied_inputs(Request& request);
void equivalent_value(Request& request);

}  // namespace aquacost
