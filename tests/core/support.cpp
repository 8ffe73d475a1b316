#include "support.hpp"

#include <fstream>

namespace {

json typical_inputs(const json& method, bool with_optional) {
  json inputs = json::object();
  for (const json& field : method["inputs"]) {
    const bool wanted = field["need"] == "required" || (with_optional && field["need"] == "optional");
    if (wanted && !field["typical"].get<std::string>().empty()) inputs[field["key"]] = field["typical"];
  }
  return inputs;
}

void add_variants(const json& method, std::vector<json>& plants) {
  const json full = typical_inputs(method, true);
  std::vector<json> variants{typical_inputs(method, false)};
  if (full != variants.front()) variants.push_back(full);
  json without_power = full;
  if (!variants.front().contains("electricity_consumption") && without_power.erase("electricity_consumption") > 0 &&
      without_power != variants.front()) {
    variants.push_back(without_power);
  }
  for (const json& way : method["alternatives"]) {
    json& inputs = variants.emplace_back(full);
    inputs.erase(way["input"].get<std::string>());
    for (const json& field : method["inputs"]) {
      if (std::count(way["from"].begin(), way["from"].end(), field["key"]) > 0) inputs[field["key"]] = field["typical"];
    }
  }
  json switched = full;
  for (const json& field : method["inputs"]) {
    if (field["kind"] == "flag") switched[field["key"]] = field["default"] != 1;
  }
  if (switched != full) variants.push_back(switched);
  for (const json& field : method["inputs"]) {
    for (const json& choice : field["kind"] == "choice" ? field["choices"] : json::array()) {
      variants.emplace_back(switched)[field["key"]] = choice;
    }
  }
  for (const json& inputs : variants) {
    json& item = plants.emplace_back(plant_of(method["id"], inputs))["equipment"][0];
    if (method["needs_recovery"]) item["recovery"] = method["typical"]["recovery"];
  }
}

}  // namespace

json ask(const char* operation, const json& plant, const json& options) {
  json reply = json::parse(aquacost::call(operation, plant.dump(), options.dump()).json);
  REQUIRE_MESSAGE(reply.contains("value"), reply.dump());
  return std::move(reply["value"]);
}

Strings summaries(const json& problems) {
  Strings lines;
  for (const json& problem : problems)
    lines.push_back(problem["code"].get<std::string>() + " " + problem["path"].get<std::string>());
  return lines;
}

json problems_in_text(const std::string& plant, const char* operation, const json& options) {
  return json::parse(aquacost::call(operation, plant, options.dump()).json).value("problems", json::array());
}

json plant_of(const std::string& method, const json& inputs, const json& basis) {
  return {{"product_flow", "1000 m3/day"},
          {"basis", basis},
          {"equipment", json::array({{{"method", method}, {"inputs", inputs}}})}};
}

const std::vector<json>& reference_cases() {
  static const auto cases = [] {
    std::vector<json> read;
    for (const std::string name : {"core", "catalog", "flowsheets", "formulas", "processes", "trains", "typical-trains",
                                   "built-plants", "examples"}) {
      std::ifstream file(AQUACOST_REFERENCE + name + ".jsonl");
      for (std::string line; std::getline(file, line);) read.push_back(json::parse(line));
    }
    return read;
  }();
  return cases;
}

const json& all_methods() {
  static const json methods = ask("methods", {});
  return methods;
}

const std::vector<json>& typical_plants() {
  static const auto plants = [] {
    std::vector<json> made;
    for (const json& method : all_methods()) add_variants(method, made);
    return made;
  }();
  return plants;
}

Swept swept(const json& plant, const json& options) {
  aquacost::Reply reply = aquacost::call("sweep", plant.dump(), options.dump());
  const json parsed = json::parse(reply.json);
  REQUIRE_MESSAGE(parsed.contains("value"), reply.json);
  return {parsed["value"], std::move(reply.arrays)};
}

json::json_pointer pointer_to(const std::string& path) {
  std::string pointer = "/";
  for (const char c : path) {
    if (c != ']') pointer += c == '.' || c == '[' ? '/' : c;
  }
  return json::json_pointer(pointer);
}

std::string quantity(double number, const std::string& unit) { return json(number).dump() + " " + unit; }
