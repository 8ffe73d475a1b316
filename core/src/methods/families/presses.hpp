#pragma once

#include "methods/builder.hpp"

/// What the dewatering and filter press families have in common.
namespace aquacost::families {

Declared sludge_flow(MethodBuilder& method);
void belt_press_capital(MethodBuilder& method, const Declared& flow);
void plate_press_capital(MethodBuilder& method, const Declared& flow);

}  // namespace aquacost::families
