#pragma once

#include <array>
#include <string_view>

#include "formulas/syntax.hpp"

namespace aquacost {

inline constexpr auto functions = std::to_array<std::pair<std::string_view, Op>>(
    {{"min", Op::min}, {"max", Op::max}, {"sqrt", Op::sqrt}, {"exp", Op::exp}, {"ln", Op::log}, {"ceil", Op::ceil}});

/// The name at the front of the text, with any dots in it; empty if there is none.
std::string_view name_at(std::string_view text);
/// Drops leading white space, the typographic kinds included.
void skip_space(std::string_view& text);
/// The operation of the function that is called at the front of the text.
std::optional<Op> function_at(std::string_view text);
bool starts_with_number(std::string_view text);

/// The length of that number, with the longest stretch after it that reads as a unit in any plant.
std::size_t quantity_length(std::string_view text);

/// The number at the front of the text, with the longest stretch after it that reads as a unit.
std::optional<Part> quantity_at(std::string_view text, const PlantMoney& money, const IsName& is_name, Fault& fault);

}  // namespace aquacost
