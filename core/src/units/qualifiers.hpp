#pragma once

#include <string>
#include <string_view>

namespace aquacost {

/// A unit's text, parted from the words that say what is weighed. They change no number.
struct Qualified {
  std::string unit;
  /// What a mass is counted as: `N` in `mg/L as N` and in `mg NO3-N/L`.
  std::string species{};
  /// The powers of dry and of wet mass in it: `dry` is −1 in `lb/dry ton`.
  int dry = 0;
  int wet = 0;
};

Qualified qualified(std::string_view text);

}  // namespace aquacost
