#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "aquacost/call.hpp"

namespace {

using nlohmann::json;

json reply(const char* operation, const json& plant, const json& options = json::object()) {
  return json::parse(aquacost::call(operation, plant.dump(), options.dump()).json);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text = "=" + std::string(reinterpret_cast<const char*>(data), size);
  // Bytes that are not UTF-8 are the plant fuzzer's business.
  const json formula = json::parse(json(text).dump(-1, ' ', false, json::error_handler_t::replace));
  static const json base =
      json::parse(R"({"variables": {"q": "5 MGD", "t": "2 hr", "share": "25%", "price": "3 USD_2010/kg", "p": "4 bara"},
    "feeds": [{"id": "raw", "flow": "= q", "solutes": {"tss": 200}}],
    "equipment": [{"id": "ro", "method": "mixer.standard", "from": "raw", "recovery": "= share"}]})");
  json plant = base;
  plant["variables"]["x"] = formula;
  const json review = reply("review", plant)["value"];
  // It has a finite value or a problem, and never both or neither.
  if (review["result"]["variables"].contains("x") != review["problems"].empty()) std::abort();
  if (review["problems"].empty()) {
    if (!reply("explain", plant).contains("value") || !reply("formulas", plant).contains("value")) std::abort();
    return 0;
  }
  plant = base;
  plant["equipment"][0]["count"] = formula;
  reply("review", plant);
  return 0;
}
