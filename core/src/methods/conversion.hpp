#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "graph/portion.hpp"

/// What a method may tell the balance. A process may be anything in its design values, but is linear in its inlet's
/// masses, and so a loop of them still has a closed form.
namespace aquacost {

/// What a process may turn into each other. The first three may feed each other. Each of the rest follows the water,
/// and rests only on itself and those before it.
enum class Reactant : unsigned char { water, tss, bod, tkn, nitrate };
inline constexpr std::array<std::string_view, 5> reactant_names{"water", "tss", "bod", "tkn", "nitrate"};

/// A mass of each reactant.
struct Load {
  std::array<Portion, reactant_names.size()> masses{};

  Portion& operator[](Reactant reactant) { return masses[static_cast<std::size_t>(reactant)]; }
  const Portion& operator[](Reactant reactant) const { return masses[static_cast<std::size_t>(reactant)]; }
};

enum class Outlet : unsigned char { treated, byproduct };

/// Where a process sends its water, tss and bod.
struct Outflows {
  Load treated{}, byproduct{};
  /// Makes a mass a step of the working. There is none while a loop probes the process with a unit of one reactant.
  std::function<Portion(Outlet, Reactant, const Portion&)> name{};

  Load& of(Outlet outlet) { return outlet == Outlet::treated ? treated : byproduct; }
  Portion send(Outlet outlet, Reactant reactant, const Portion& mass) {
    return of(outlet)[reactant] = name ? name(outlet, reactant, mass) : mass;
  }
};

/// Guards belong only on the load that really arrives.
enum class Checked : bool { no, yes };

struct ProcessMap {
  std::function<void(const Load&, Outflows&, Checked)> part{};
  /// What is left of tkn or nitrate, in both outlets together.
  std::function<Portion(Reactant, const Load&, Checked)> left_of{};
  /// In place of those: the share of any solute with no removal of its own that reaches the treated water.
  Expr passage{};
};

/// Of every stream, as in WaterTAP's zero-order models.
inline Expr stream_density(Worksheet& sheet) {
  return {&sheet, sheet.graph.quantity(1000, "1,000 kg/m3"), known_unit("kg/m3")};
}

/// A concentration as a share of the mass.
inline Expr by_mass(const Expr& concentration) {
  return converted(concentration / stream_density(*concentration.sheet), {});
}

}  // namespace aquacost
