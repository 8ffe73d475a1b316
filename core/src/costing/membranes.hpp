#pragma once

#include "costing/model.hpp"

namespace aquacost {

/// The balance takes any recovery on trust, and a membrane's cost holds no power. So these guards warn of membranes
/// whose pumps or area are far too small for their streams, which would make the water look cheap.
void check_membranes(Model& model);

}  // namespace aquacost
