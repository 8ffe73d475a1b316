#include "document/fields.hpp"
#include "document/read.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

void read_requirement(const Reader& reader, const Json& json) {
  auto& all = reader.plant.requirements;
  const std::string path = element_path("requirements", all.size());
  const std::string number = std::to_string(all.size() + 1);
  Requirement& requirement =
      all.emplace_back(Requirement{path, reader.name_or(json, path, concat({"Requirement ", number}))});
  const auto part = [&](const Field& field, std::string_view key, const char* label) {
    Value value = reader.value(field, json.find(key), member_path(path, key));
    value.own_label = concat({requirement.name, label});
    value.own_symbol = concat({key, "_", number});
    return value;
  };
  requirement.value = part(common_fields().required_value, "value", "");
  requirement.min = part(common_fields().limit, "min", ", at least");
  requirement.max = part(common_fields().limit, "max", ", at most");
  if (!expect_kind(json, Json::Kind::object, path, reader.problems)) return;
  static constexpr std::array<std::string_view, 4> keys{"name", "value", "min", "max"};
  reject_unknown_keys(json, keys, path, reader.problems);
  if (!requirement.value.given)
    reader.report(Code::missing, requirement.value.path,
                  {"A requirement needs the value that it is on: a formula, such as = filters.tss."});
  if (!requirement.min.given && !requirement.max.given)
    reader.report(Code::missing, requirement.max.path,
                  {"A requirement needs a maximum, a minimum or both, such as 10 mg/L."});
}

}  // namespace

void read_requirements(const Reader& reader, const Json* requirements) {
  if (reader.list(requirements, "requirements", limits::requirements, "requirements") == nullptr) return;
  for (const Json& requirement : requirements->children) read_requirement(reader, requirement);
}

}  // namespace aquacost
