#pragma once

#include <optional>

#include "methods/method.hpp"
#include "text/json_value.hpp"

namespace aquacost {

/// An input or parameter of one method, by its `key`, as another method takes it; nothing if it has no meaning there.
/// `from` is null for a method that is not known. The value is a plain quantity, a formula or a choice.
std::optional<Json> equivalent(const Method* from, const Method& to, bool is_parameter, Json value);

}  // namespace aquacost
