#include <array>

#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

bool accept_format(const Json* format, Problems& problems) {
  if (format == nullptr || (format->is(Json::Kind::number) &&
                            Bounds{.low = 1, .high = plant_format, .whole = true}.contains(format->number)))
    return true;
  const bool newer = format->is(Json::Kind::number) && format->number > plant_format;
  problems.push_back(
      {Code::unsupported_format, "format",
       concat({"The format is ", format->shown(), newer ? ", which is newer than this aquacost reads" : "",
               "; this version reads the format numbers 1 to ", exact(plant_format), ".",
               newer ? " Update aquacost to open it." : ""})});
  return false;
}

}  // namespace

Plant read_plant(const Json& document, Problems& problems) {
  Plant plant;
  // A newer format may mean anything by its other keys, so nothing more is said of it.
  if (!expect_kind(document, Json::Kind::object, "", problems) || !accept_format(document.find("format"), problems))
    return plant;

  static constexpr auto keys =
      std::to_array<std::string_view>({"format", "name", "description", "kind", "product_flow", "basis", "variables",
                                       "form", "feeds", "equipment", "requirements", "financing"});
  reject_unknown_keys(document, keys, "", problems);
  for (const char* key : {"name", "description"}) {
    if (const Json* text = document.find(key)) expect_kind(*text, Json::Kind::string, key, problems);
  }
  if (const Json* name = document.find("name")) plant.name = name->text;

  const Reader reader{plant, problems};
  read_basis(reader, document.find("basis"));
  plant.product_flow = reader.member(common_fields().product_flow, document, "");
  read_variables(reader, document.find("variables"));
  read_project(reader, document);
  read_solutes(reader, document);
  if (document.find("equipment") == nullptr)
    reader.report(Code::missing, "equipment",
                  {"A plant needs \"equipment\": a list of items, each with a method and inputs."});
  const Json* equipment = reader.list(document.find("equipment"), "equipment", limits::items, "items");
  plant.has_problems = !problems.empty();
  if (equipment == nullptr) return plant;

  plant.equipment.reserve(equipment->children.size());
  for (const Json& item : equipment->children) {
    const std::size_t before = problems.size();
    plant.equipment.push_back(read_item(reader, item, static_cast<int>(plant.equipment.size())));
    plant.equipment.back().has_problems = problems.size() > before;
  }
  connect_streams(reader);
  read_requirements(reader, document.find("requirements"));
  return plant;
}

}  // namespace aquacost
