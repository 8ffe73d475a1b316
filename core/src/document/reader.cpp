#include "document/read.hpp"
#include "formulas/names.hpp"
#include "text/text.hpp"

namespace aquacost {

void Reader::report(Code code, std::string_view path, std::initializer_list<std::string_view> message,
                    Facts facts) const {
  problems.push_back({code, std::string(path), concat(message), std::move(facts)});
}

Value Reader::value(const Field& field, const Json* json, std::string path, int item) const {
  return ValueReader(plant.money, problems).read(field, json, std::move(path), item);
}

Value Reader::member(const Field& field, const Json& parent, std::string_view path, int item) const {
  const Json* json = parent.find(field.key);
  const Json* aliased = *field.alias != 0 ? parent.find(field.alias) : nullptr;
  if (json != nullptr && aliased != nullptr) {
    report(Code::conflict, member_path(path, field.alias),
           {field.alias, " is another name for ", field.key, ": give one of them, not both."});
  }
  if (json == nullptr) json = aliased;
  return value(field, json, member_path(path, json != nullptr ? std::string_view(json->key) : field.key), item);
}

std::string Reader::name_or(const Json& parent, std::string_view path, std::string_view fallback) const {
  const Json* name = parent.find("name");
  const bool named = name != nullptr && (name->is(Json::Kind::string) ||
                                         expect_kind(*name, Json::Kind::string, member_path(path, "name"), problems));
  return named && !trim(name->text).empty() ? name->text : std::string(fallback);
}

const Json* Reader::list(const Json* json, std::string_view path, std::size_t most, std::string_view entries) const {
  if (json == nullptr || !expect_kind(*json, Json::Kind::array, path, problems)) return nullptr;
  if (json->children.size() <= most) return json;
  report(Code::too_large, path,
         {"There are ", readable(static_cast<double>(json->children.size()), entries), "; there may be at most ",
          readable(static_cast<double>(most)), "."});
  return nullptr;
}

void Reader::claim(std::string_view name, std::string_view path, Named named) const {
  // A function is known by its bracket, so a file may use its name for something else.
  const bool is_hidden = named.kind == Named::Kind::variable && (name == "pi" || name == "count");
  if (const auto fault = is_hidden ? unfit_name(name) : malformed_name(name)) {
    report(fault->code, path, {fault->message});
    if (!is_hidden) named.kind = Named::Kind::contested;
  }
  const auto [entry, is_new] = plant.names.emplace(name, named);
  if (is_new) return;
  entry->second.kind = Named::Kind::contested;
  report(Code::conflict, path,
         {"The name ", quote(name), " is used twice. Each variable, feed and item needs its own."});
}

std::string Reader::claim_id(const Json& parent, std::string_view path, Named named) const {
  const Json* id = parent.find("id");
  if (id == nullptr || !expect_kind(*id, Json::Kind::string, member_path(path, "id"), problems)) return {};
  claim(id->text, member_path(path, "id"), named);
  return id->text;
}

}  // namespace aquacost
