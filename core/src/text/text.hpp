#pragma once

#include <array>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace aquacost {

std::string concat(std::initializer_list<std::string_view> parts);
std::string join(std::span<const std::string_view> parts, std::string_view separator);
std::string lowercase(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
std::string_view trim(std::string_view text);
std::size_t character_count(std::string_view utf8);

/// A user's text in quotation marks, cut short if it is long.
std::string quote(std::string_view text);

using DigitBuffer = std::array<char, 64>;

/// The shortest digits that read back as the same finite number.
std::string_view exact(double number, DigitBuffer& buffer);
std::string exact(double number);

/// A number for people: rounded, with its thousands grouped.
std::string readable(double number, int significant_digits = 6);
std::string readable(double number, std::string_view unit);

/// A worked-out number in a message: to three digits.
std::string rounded(double number);
/// A unit as it is printed: `m³/day`, `USD/kWh (2018)`.
std::string printed_unit(std::string_view unit);
/// A worked-out quantity in a message.
std::string rounded(double number, std::string_view unit);
/// Digits and a printed unit.
std::string with_unit(std::string_view digits, std::string_view unit);
/// For the middle of a sentence. `RO membranes` stays as it is.
std::string lower_first(std::string_view text);
/// "a, b and c"
std::string in_words(std::span<const std::string> parts);

/// ` Did you mean "..."?` if a known name is near the given one, else nothing.
std::string suggestion(std::string_view given, std::span<const std::string_view> known);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Drops `prefix` from `text` if it starts with it.
bool consume(std::string_view& text, std::string_view prefix);

}  // namespace aquacost
