#include "document/locations.hpp"

#include <array>

#include "text/text.hpp"

namespace aquacost {
namespace {

constexpr auto table = std::to_array<Location>({
    {"Alabama", "AL", 0.91, 0.0725, 2024},
    {"Alaska", "AK", 1.14, 0.1870, 2023},
    {"Arizona", "AZ", 0.96, 0.0790, 2024},
    {"Arkansas", "AR", 0.88, 0.0661, 2024},
    {"California", "CA", 1.25, 0.2153, 2024},
    {"Colorado", "CO", 0.94, 0.0862, 2024},
    {"Connecticut", "CT", 1.16, 0.1712, 2024},
    {"Delaware", "DE", 1.11, 0.0849, 2024},
    {"District of Columbia", "DC", 1.03, 0.1085, 2023},
    {"Florida", "FL", 0.91, 0.0850, 2024},
    {"Georgia", "GA", 0.93, 0.0721, 2024},
    {"Hawaii", "HI", 1.18, 0.3528, 2023},
    {"Idaho", "ID", 0.98, 0.0769, 2024},
    {"Illinois", "IL", 1.13, 0.0883, 2024},
    {"Indiana", "IN", 0.98, 0.0815, 2024},
    {"Iowa", "IA", 0.96, 0.0680, 2024},
    {"Kansas", "KS", 0.93, 0.0773, 2024},
    {"Kentucky", "KY", 0.96, 0.0650, 2024},
    {"Louisiana", "LA", 0.91, 0.0561, 2024},
    {"Maine", "ME", 1.01, 0.1246, 2024},
    {"Maryland", "MD", 1.00, 0.1001, 2024},
    {"Massachusetts", "MA", 1.14, 0.1819, 2024},
    {"Michigan", "MI", 1.00, 0.0826, 2024},
    {"Minnesota", "MN", 1.11, 0.0915, 2024},
    {"Mississippi", "MS", 0.90, 0.0681, 2024},
    {"Missouri", "MO", 0.99, 0.0787, 2024},
    {"Montana", "MT", 0.93, 0.0759, 2024},
    {"Nebraska", "NE", 0.95, 0.0766, 2024},
    {"Nevada", "NV", 1.08, 0.0864, 2024},
    {"New Hampshire", "NH", 1.04, 0.1621, 2024},
    {"New Jersey", "NJ", 1.23, 0.1193, 2024},
    {"New Mexico", "NM", 0.92, 0.0543, 2024},
    {"New York", "NY", 1.18, 0.0917, 2024},
    {"North Carolina", "NC", 0.89, 0.0777, 2024},
    {"North Dakota", "ND", 0.94, 0.0725, 2024},
    {"Ohio", "OH", 0.98, 0.0710, 2024},
    {"Oklahoma", "OK", 0.89, 0.0584, 2024},
    {"Oregon", "OR", 1.07, 0.0805, 2024},
    {"Pennsylvania", "PA", 1.08, 0.0787, 2024},
    {"Rhode Island", "RI", 1.13, 0.1970, 2024},
    {"South Carolina", "SC", 0.92, 0.0684, 2024},
    {"South Dakota", "SD", 0.93, 0.0828, 2024},
    {"Tennessee", "TN", 0.90, 0.0621, 2024},
    {"Texas", "TX", 0.88, 0.0612, 2024},
    {"Utah", "UT", 0.97, 0.0786, 2024},
    {"Vermont", "VT", 1.01, 0.1158, 2024},
    {"Virginia", "VA", 0.95, 0.0899, 2024},
    {"Washington", "WA", 1.08, 0.0661, 2024},
    {"West Virginia", "WV", 1.01, 0.0781, 2024},
    {"Wisconsin", "WI", 1.05, 0.0854, 2024},
    {"Wyoming", "WY", 0.93, 0.0796, 2024},
});

}  // namespace

const Source location_factor_source{"US Army Corps of Engineers 2026",
                                    "US Army Corps of Engineers, EM 1110-2-1304, table 3, state adjustment factors, 31 "
                                    "March 2026, through a public copy"};
const Source electricity_price_source{"US EIA",
                                      "US Energy Information Administration, average industrial electricity price by "
                                      "state, 2024 (2023 for AK, DC and HI), through a public copy"};

std::span<const Location> locations() { return table; }

const Location* find_location(std::string_view text) {
  std::string wanted = replace_all(replace_all(lowercase(trim(text)), ".", ""), ",", "");
  if (wanted == "washington dc") wanted = "dc";
  for (const Location& location : table) {
    if (wanted == lowercase(location.name) || wanted == lowercase(location.code)) return &location;
  }
  return nullptr;
}

}  // namespace aquacost
