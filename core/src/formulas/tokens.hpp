#pragma once

#include <string_view>

#include "formulas/syntax.hpp"

namespace aquacost {

/// The name at the front of the text, with any dots in it; empty if there is none.
std::string_view name_at(std::string_view text);
/// Drops leading white space, the typographic kinds included.
void skip_space(std::string_view& text);
/// The operation of the function that is called at the front of the text.
std::optional<Op> function_at(std::string_view text);
bool starts_with_number(std::string_view text);

/// The number at the front of the text, with the longest stretch after it that reads as a unit.
std::optional<Part> quantity_at(std::string_view text, const PlantMoney& money, const IsName& is_name, Fault& fault);

}  // namespace aquacost
