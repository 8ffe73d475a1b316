#pragma once

#include "costing/model.hpp"

namespace aquacost {

/// Warns of what an item's shares and formulas take for granted about a process or its peak.
void warn_of_process_assumptions(Model& model);

}  // namespace aquacost
