#pragma once

#include "request/request.hpp"

namespace aquacost {

/// The request's document is a list of plants.
void compare(Request& request);

}  // namespace aquacost
