#pragma once

#include <functional>

namespace aquacost {

/// Hears the fraction of a long run that is done. Returning false stops the run.
using Progress = std::function<bool(double)>;

}  // namespace aquacost
