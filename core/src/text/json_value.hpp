#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "aquacost/problem.hpp"

namespace aquacost {

/// A parsed JSON value. Members keep their order, so that problems come in the order of the file.
struct Json {
  enum class Kind : unsigned char { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  double number = 0;
  std::string key;
  std::string text;
  std::vector<Json> children;

  [[nodiscard]] bool is(Kind wanted) const { return kind == wanted; }
  [[nodiscard]] const Json* find(std::string_view name) const;
  /// The member of that name, added as an empty object if there is none.
  Json& member(std::string_view name);
  /// How a message names this value: `"abc"`, `12`, `a list`.
  [[nodiscard]] std::string shown() const;
};

/// Parses within the limits on size and depth. A key given twice is a problem, though a value is still returned.
std::optional<Json> parse_json(std::string_view text, Problems& problems);

std::string member_path(std::string_view parent, std::string_view key);
std::string element_path(std::string_view parent, std::size_t index);

/// Reports `bad_file` unless the value is of the wanted kind.
bool expect_kind(const Json& value, Json::Kind wanted, std::string_view path, Problems& problems);
void reject_unknown_keys(const Json& object, std::span<const std::string_view> known, std::string_view path,
                         Problems& problems);

}  // namespace aquacost
