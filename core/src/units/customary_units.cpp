#include "units/customary_units.hpp"

#include <algorithm>
#include <array>

#include "text/text.hpp"
#include "units/quantity.hpp"

namespace aquacost {
namespace {

struct Pair {
  const char* si = nullptr;
  const char* us = nullptr;
};

struct Kind {
  const char* name;
  std::array<Pair, 7> pairs;
};

constexpr auto kinds = std::to_array<Kind>({
    {"a plain number", {{{"", ""}, {"%", "%"}}}},
    {"a flow",
     {{{"m3/hr", "gal/hr"},
       {"m3/day", "MGD"},
       {"L/s", "gpm"},
       {"m3/s", "cfs"},
       {"MLD", "MGD"},
       {"m3/day", "gal/day"},
       {"L/hr", "gal/hr"}}}},
    {"a length", {{{"m", "ft"}, {"cm", "in"}}}},
    {"an area", {{{"m2", "ft2"}}}},
    {"a volume", {{{"m3", "ft3"}, {"L", "gal"}}}},
    {"a mass", {{{"kg", "lb"}, {"t", "short_ton"}}}},
    {"a time", {{{"hr", "hr"}, {"min", "min"}, {"day", "day"}, {"yr", "yr"}}}},
    {"a yearly fraction", {{{"1/yr", "1/yr"}, {"%/yr", "%/yr"}}}},
    {"a mass flow",
     {{{"kg/hr", "lb/hr"},
       {"kg/s", "lb/hr"},
       {"kg/day", "lb/day"},
       {"t/day", "short_ton/day"},
       {"t/hr", "short_ton/hr"},
       {"kg/yr", "lb/yr"}}}},
    {"a power", {{{"kW", "kW"}, {"W", "W"}, {"MW", "MW"}, {"kW", "hp"}, {"kW", "MMBtu/hr"}}}},
    {"a pressure or an energy per volume", {{{"bar", "psi"}, {"kPa", "psi"}, {"MPa", "psi"}}}},
    {"a pressure", {{{"barg", "psig"}, {"bara", "psia"}}}},
    {"an energy per volume", {{{"kWh/m3", "kWh/kgal"}}}},
    {"a flow per area", {{{"m/day", "gpd/ft2"}, {"m/hr", "gpm/ft2"}}}},
    {"a mass per volume", {{{"kg/m3", "lb/ft3"}, {"g/L", "lb/gal"}}}},
    {"a concentration", {{{"mg/L", "mg/L"}, {"g/L", "g/L"}}}},
    {"a mass per energy", {{{"kg/kWh", "lb/kWh"}, {"g/kWh", "lb/MWh"}}}},
    {"a temperature", {{{"°C", "°F"}, {"K", "°F"}}}},
    {"a sum of money", {{{"USD", "USD"}}}},
    {"a yearly cost", {{{"USD/yr", "USD/yr"}, {"USD/month", "USD/month"}}}},
    {"a price per mass", {{{"USD/kg", "USD/lb"}, {"USD/t", "USD/short_ton"}, {"USD/t", "USD/klb"}}}},
    {"a price per volume", {{{"USD/m3", "USD/kgal"}, {"USD/L", "USD/gal"}, {"USD/m3", "USD/ft3"}}}},
    {"a price per area", {{{"USD/m2", "USD/ft2"}}}},
    {"a price per length", {{{"USD/m", "USD/ft"}}}},
    {"a price per energy", {{{"USD/kWh", "USD/kWh"}, {"USD/MWh", "USD/MWh"}, {"USD/GJ", "USD/MMBtu"}}}},
    {"a price per power", {{{"USD/kW", "USD/kW"}, {"USD/W", "USD/W"}, {"USD/kW", "USD/hp"}}}},
    {"a price per flow",
     {{{"USD/(m3/hr)", "USD/(gal/hr)"}, {"USD/(L/s)", "USD/gpm"}, {"USD/(m3/day)", "USD/(gal/day)"}}}},
    {"a price per mass flow", {{{"USD/(kg/day)", "USD/(lb/day)"}, {"USD/(kg/s)", "USD/(lb/hr)"}}}},
});

bool same(const char* listed, const Unit& unit) {
  if (listed == nullptr) return false;
  const Unit& known = known_unit(listed);
  return known.dimension == unit.dimension && known.datum == unit.datum && conversion(known, unit).factor == 1;
}

const Kind* kind_with_dimension(const Unit& unit) {
  const auto* const kind = std::find_if(kinds.begin(), kinds.end(), [&](const Kind& candidate) {
    return known_unit(candidate.pairs[0].si).dimension == unit.dimension;
  });
  return kind == kinds.end() ? nullptr : kind;
}

const Kind* kind_listing(const Unit& unit) {
  for (const Kind& kind : kinds) {
    for (const Pair& pair : kind.pairs) {
      if (same(pair.si, unit) || same(pair.us, unit)) return &kind;
    }
  }
  return kind_with_dimension(unit);
}

}  // namespace

std::vector<std::string> customary_units(std::string_view unit) {
  Fault fault;
  const auto parsed = parse_unit(unit, fault);
  const Kind* kind = parsed ? kind_listing(*parsed) : nullptr;
  std::vector<std::string> units{std::string(unit)};
  if (kind == nullptr) return units;
  for (const auto side : {&Pair::si, &Pair::us}) {
    for (const Pair& pair : kind->pairs) {
      if (pair.si == nullptr) break;
      const std::string text = in_money(pair.*side, parsed->money);
      if (std::find(units.begin(), units.end(), text) == units.end()) units.push_back(text);
    }
  }
  return units;
}

std::string counterpart(std::string_view unit, std::string_view like, UnitSystem system) {
  Fault fault;
  const auto parsed = parse_unit(unit, fault);
  if (!parsed) return std::string(unit);
  const auto model = parse_unit(like, fault);
  const Kind* kind = kind_listing(model && model->dimension == parsed->dimension ? *model : *parsed);
  if (kind == nullptr) return std::string(unit);
  const auto wanted = system == UnitSystem::si ? &Pair::si : &Pair::us;
  const auto other = system == UnitSystem::si ? &Pair::us : &Pair::si;
  const char* chosen = nullptr;
  for (const Pair& pair : kind->pairs) {
    if (same(pair.*wanted, *parsed)) return std::string(unit);
    if (chosen == nullptr && same(pair.*other, *parsed)) chosen = pair.*wanted;
  }
  return in_money(chosen != nullptr ? chosen : kind->pairs[0].*wanted, parsed->money);
}

const char* usual_unit(const Unit& unit) {
  const Kind* kind = kind_with_dimension(unit);
  return kind != nullptr ? kind->pairs[0].si : nullptr;
}

std::string_view kind_of(const Unit& unit) {
  const Kind* kind = kind_with_dimension(unit);
  return kind != nullptr ? kind->name : "another kind of quantity";
}

}  // namespace aquacost
