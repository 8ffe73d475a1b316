#include "text/json_writer.hpp"

#include <cmath>

#include "text/text.hpp"

namespace aquacost {

JsonWriter& JsonWriter::open(std::string_view key, std::string_view opening, char closing) {
  raw(key, opening);
  closers_ += closing;
  first_ = true;
  return *this;
}

JsonWriter& JsonWriter::end() {
  json_ += closers_.back();
  closers_.pop_back();
  first_ = false;
  return *this;
}

JsonWriter& JsonWriter::raw(std::string_view key, std::string_view json) {
  if (!first_) json_ += ',';
  first_ = false;
  if (closers_.ends_with('}')) {
    append_string(key);
    json_ += ':';
  }
  json_ += json;
  return *this;
}

void JsonWriter::append_string(std::string_view value) {
  json_ += '"';
  std::size_t written = 0;
  for (std::size_t at = 0; at < value.size(); ++at) {
    const auto byte = static_cast<unsigned char>(value[at]);
    if (byte >= ' ' && byte != '"' && byte != '\\') continue;
    constexpr std::string_view hex = "0123456789abcdef";
    json_.append(value.substr(written, at - written)).append("\\u00");
    json_ += hex[byte / 16];
    json_ += hex[byte % 16];
    written = at + 1;
  }
  json_ += value.substr(written);
  json_ += '"';
}

JsonWriter& JsonWriter::text(std::string_view key, std::string_view value) {
  raw(key, "").append_string(value);
  return *this;
}

JsonWriter& JsonWriter::number(std::string_view key, double value) {
  if (!std::isfinite(value)) return null(key);
  append_exact(raw(key, "").json_, value);
  return *this;
}

JsonWriter& JsonWriter::flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }

JsonWriter& JsonWriter::null(std::string_view key) { return raw(key, "null"); }

JsonWriter& JsonWriter::texts(std::string_view key, std::span<const std::string_view> values) {
  array(key);
  for (const auto value : values) text({}, value);
  return end();
}

JsonWriter& JsonWriter::problems(std::string_view key, std::span<const Problem> values) {
  array(key);
  for (const Problem& problem : values) {
    object().text("code", name_of(problem.code)).text("path", problem.path).text("message", problem.message).end();
  }
  return end();
}

}  // namespace aquacost
