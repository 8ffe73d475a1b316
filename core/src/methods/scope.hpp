#pragma once

#include <array>
#include <cstdint>

namespace aquacost {

/// The parts of a project that an estimate leaves out, unless something in it covers them.
enum class Scope : unsigned char {
  land,
  permits,
  financing,
  pipelines,
  sitework,
  electrical,
  engineering,
  contingency,
  buildings,
  standby_power,
  staff,
};

struct ScopeInfo {
  const char* key;
  const char* label;
};

/// In the order of `Scope`.
inline constexpr auto scope_table = std::to_array<ScopeInfo>({
    {.key = "land", .label = "Land"},
    {.key = "permits", .label = "Permits"},
    {.key = "financing", .label = "Financing costs"},
    {.key = "pipelines", .label = "Pipelines to and from the site"},
    {.key = "sitework", .label = "Sitework"},
    {.key = "electrical", .label = "Electrical and controls"},
    {.key = "engineering", .label = "Engineering"},
    {.key = "contingency", .label = "Contingency"},
    {.key = "buildings", .label = "Buildings"},
    {.key = "standby_power", .label = "Standby power"},
    {.key = "staff", .label = "Staff"},
});

/// A set of them.
class Covers {
 public:
  constexpr Covers() = default;
  constexpr Covers(Scope scope) : bits_(1U << static_cast<unsigned>(scope)) {}

  constexpr void add(Covers other) { bits_ |= other.bits_; }
  [[nodiscard]] constexpr bool has(Scope scope) const { return (bits_ & Covers(scope).bits_) != 0; }

 private:
  std::uint32_t bits_ = 0;
};

}  // namespace aquacost
