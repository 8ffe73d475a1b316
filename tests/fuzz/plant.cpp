#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "aquacost/call.hpp"
#include "aquacost/estimate.hpp"

namespace {

/// Every reply must be JSON, and so valid UTF-8, whatever it quotes.
void check_reply(const char* operation, std::string_view plant, const char* options = "{}") {
  if (!nlohmann::json::accept(aquacost::call(operation, plant, options).json)) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view plant(reinterpret_cast<const char*>(data), size);
  const auto outcome = aquacost::estimate(plant);
  if (outcome.value.has_value() != outcome.problems.empty()) std::abort();
  check_reply("review", plant);
  if (!outcome.value) {
    check_reply("explain", plant, R"({"partial": true, "item": 0})");
    return 0;
  }
  for (const auto& figure : outcome.value->totals.values) {
    if (figure && !std::isfinite(*figure)) std::abort();
  }
  for (const char* operation : {"explain", "formulas", "sensitivity"}) check_reply(operation, plant);
  check_reply("simulate", plant, R"({"samples": 9})");
  check_reply("sweep", plant, R"({"path": "equipment[0].inputs.flow_in", "from": -1, "to": 1e5, "points": 5})");
  return 0;
}
