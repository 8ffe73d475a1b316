#include <array>

#include "document/fields.hpp"
#include "document/plant.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool accept_format(const Json* format, Problems& problems) {
  if (format == nullptr || (format->is(Json::Kind::number) && format->number == plant_format)) return true;
  const bool newer = format->is(Json::Kind::number) && format->number > plant_format;
  problems.push_back(
      {Code::unsupported_format, "format",
       concat({"The format is ", format->shown(), newer ? ", which is newer than this aquacost reads" : "",
               "; this version reads the format number ", exact(plant_format), ".",
               newer ? " Update aquacost to open it." : ""})});
  return false;
}

const Json* equipment_list(const Json& document, Problems& problems) {
  const Json* equipment = document.find("equipment");
  if (equipment == nullptr) {
    problems.push_back(
        {Code::missing, "equipment", "A plant needs \"equipment\": a list of items, each with a method and inputs."});
    return nullptr;
  }
  if (!expect_kind(*equipment, Json::Kind::array, "equipment", problems)) return nullptr;
  if (equipment->children.size() <= limits::items) return equipment;
  problems.push_back({Code::too_large, "equipment",
                      concat({"There are ", readable(static_cast<double>(equipment->children.size()), "items"),
                              "; a plant may have ", readable(limits::items), "."})});
  return nullptr;
}

}  // namespace

const Value* find_value(const std::vector<Value>& values, std::string_view key) {
  for (const Value& value : values) {
    if (key == value.field->key) return &value;
  }
  return nullptr;
}

Plant read_plant(const Json& document, Problems& problems) {
  Plant plant;
  // A newer format may mean anything by its other keys, so nothing more is said of it.
  if (!expect_kind(document, Json::Kind::object, "", problems) || !accept_format(document.find("format"), problems))
    return plant;

  static constexpr std::array<std::string_view, 6> keys{"format",       "name",  "description",
                                                        "product_flow", "basis", "equipment"};
  reject_unknown_keys(document, keys, "", problems);
  for (const char* key : {"name", "description"}) {
    if (const Json* text = document.find(key)) expect_kind(*text, Json::Kind::string, key, problems);
  }
  if (const Json* name = document.find("name")) plant.name = name->text;

  read_basis(document.find("basis"), plant, problems);
  const ValueReader reader(plant.purse, problems);
  plant.product_flow = reader.read(common_fields().product_flow, document.find("product_flow"), "product_flow");
  const Json* equipment = equipment_list(document, problems);
  plant.has_problems = !problems.empty();
  if (equipment == nullptr) return plant;

  plant.equipment.reserve(equipment->children.size());
  for (const Json& item : equipment->children) {
    const std::size_t before = problems.size();
    plant.equipment.push_back(read_item(item, static_cast<int>(plant.equipment.size()), reader, problems));
    plant.equipment.back().has_problems = problems.size() > before;
  }
  return plant;
}

}  // namespace aquacost
