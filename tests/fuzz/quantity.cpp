#include "units/quantity.hpp"

#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "text/text.hpp"
#include "units/customary_units.hpp"

using namespace aquacost;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma}) {
    Fault fault;
    const auto reading = read_quantity(text, mark, fault);
    const auto unit = reading ? parse_unit(reading->unit, fault) : std::nullopt;
    if (!reading || !unit) {
      if (fault.message.empty()) std::abort();
      continue;
    }
    if (!std::isfinite(reading->number) || !std::isnormal(unit->scale)) std::abort();
    // The page and the list reader write a reading out again, and it must then mean the same.
    const auto again = read_quantity(concat({exact(reading->number), " ", reading->unit}), DecimalMark::point, fault);
    if (again ? again->number != reading->number || again->unit != reading->unit : fault.code != Code::too_large)
      std::abort();
    const auto other = parse_unit(counterpart(reading->unit, reading->unit, UnitSystem::us), fault);
    if (!other || other->dimension != unit->dimension) std::abort();
  }
  return 0;
}
