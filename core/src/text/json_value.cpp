#include "text/json_value.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace aquacost {

const Json* Json::find(std::string_view name) const {
  if (!is(Kind::object)) return nullptr;
  for (const Json& child : children) {
    if (child.key == name) return &child;
  }
  return nullptr;
}

Json& Json::member(std::string_view name) {
  for (Json& child : children) {
    if (child.key == name) return child;
  }
  return children.emplace_back(Json{.kind = Kind::object, .key = std::string(name)});
}

std::string Json::shown() const {
  switch (kind) {
    case Kind::boolean: return number != 0 ? "true" : "false";
    case Kind::number: return exact(number);
    case Kind::string: return quote(text);
    case Kind::array: return "a list";
    case Kind::object: return "an object";
    default: return "null";
  }
}

std::string member_path(std::string_view parent, std::string_view key) {
  return concat({parent, parent.empty() ? "" : ".", key});
}

std::string element_path(std::string_view parent, std::size_t index) {
  return concat({parent, "[", std::to_string(index), "]"});
}

bool expect_kind(const Json& value, Json::Kind wanted, std::string_view path, Problems& problems) {
  if (value.is(wanted)) return true;
  const char* right = wanted == Json::Kind::object  ? "an object, in { }"
                      : wanted == Json::Kind::array ? "a list, in [ ]"
                                                    : "text, in quotation marks";
  problems.push_back(
      {Code::bad_file, std::string(path),
       concat({path.empty() ? "The document" : "This", " is ", value.shown(), "; it must be ", right, "."})});
  return false;
}

void reject_unknown_keys(const Json& object, std::span<const std::string_view> known, std::string_view path,
                         Problems& problems) {
  for (const Json& child : object.children) {
    if (std::find(known.begin(), known.end(), child.key) != known.end()) continue;
    std::string advice = suggestion(child.key, known);
    if (advice.empty()) advice = known.empty() ? " It takes none." : concat({" Known keys: ", join(known, ", "), "."});
    problems.push_back(
        {Code::unknown_key, member_path(path, child.key), concat({quote(child.key), " is not known here.", advice})});
  }
}

}  // namespace aquacost
