#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "aquacost/problem.hpp"

namespace aquacost {

/// Streams JSON text, with no tree in between. Inside a list the key is left empty.
class JsonWriter {
 public:
  JsonWriter& object(std::string_view key = {}) { return open(key, "{", '}'); }
  JsonWriter& array(std::string_view key = {}) { return open(key, "[", ']'); }
  JsonWriter& end();

  JsonWriter& text(std::string_view key, std::string_view value);
  /// A number that is not finite is written as null.
  JsonWriter& number(std::string_view key, double value);
  JsonWriter& flag(std::string_view key, bool value);
  JsonWriter& null(std::string_view key);
  JsonWriter& texts(std::string_view key, std::span<const std::string_view> values);
  JsonWriter& facts(std::string_view key, const Facts& values);
  JsonWriter& problems(std::string_view key, std::span<const Problem> values);

  std::string take();

 private:
  JsonWriter& open(std::string_view key, std::string_view opening, char closing);
  JsonWriter& raw(std::string_view key, std::string_view json);
  void append_string(std::string_view value);

  char* room_for(std::size_t bytes);
  void append(std::string_view text);

  /// Filled through a pointer: std::string's own appends take a third of an estimate's time under Emscripten.
  std::string json_;
  std::size_t size_ = 0;
  std::vector<char> closers_;
  bool first_ = true;
};

}  // namespace aquacost
