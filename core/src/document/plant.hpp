#pragma once

#include <map>
#include <string>
#include <vector>

#include "methods/method.hpp"
#include "values/value_reader.hpp"

namespace aquacost {

inline constexpr int plant_format = 1;

struct Preset {
  std::string_view id;
  std::string_view title;
  std::vector<Field> fields;
};

struct Consumable {
  std::string name;
  std::string key;
  std::string symbol;
  Value rate;
  Value price;
};

struct Item {
  std::string path;
  std::string name;
  /// Null if the method is missing or unknown.
  const Method* method = nullptr;
  /// One for each of the method's fields, in their order.
  std::vector<Value> values{};
  Value count{};
  Value standby{};
  Value cost_factor{};
  std::vector<Consumable> consumables{};
  bool has_problems = false;
};

/// A plant file once read. What could not be read is NaN, so that the rest can still be costed.
struct Plant {
  std::string name;
  Purse purse;
  const Preset* preset = nullptr;
  std::map<int, Value> given_index;
  /// One for each of the preset's fields, in their order.
  std::vector<Value> basis;
  Value product_flow;
  std::vector<Item> equipment;
  /// Whether anything outside the equipment is wrong.
  bool has_problems = false;
};

Plant read_plant(const Json& document, Problems& problems);

void read_basis(const Json* basis, Plant& plant, Problems& problems);
Item read_item(const Json& json, int position, const ValueReader& reader, Problems& problems);

/// The value of the field with this key, if there is such a field.
const Value* find_value(const std::vector<Value>& values, std::string_view key);

}  // namespace aquacost
