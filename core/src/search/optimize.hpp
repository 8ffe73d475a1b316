#pragma once

#include "request/request.hpp"

namespace aquacost {

/// The cheapest design that has no problem, meets every requirement, and is plausible.
void optimize(Request& request);

}  // namespace aquacost
