#include "text/json_writer.hpp"

#include <cmath>

#include "text/text.hpp"

namespace aquacost {

void JsonWriter::append(std::string_view text) {
  if (size_ + text.size() > json_.size()) json_.resize(2 * (size_ + text.size()) + 256);
  char* next = json_.data() + size_;
  for (const char c : text) *next++ = c;
  size_ += text.size();
}

std::string JsonWriter::take() {
  json_.resize(size_);
  return std::move(json_);
}

JsonWriter& JsonWriter::open(std::string_view key, std::string_view opening, char closing) {
  raw(key, opening);
  closers_.push_back(closing);
  first_ = true;
  return *this;
}

JsonWriter& JsonWriter::end() {
  append({&closers_.back(), 1});
  closers_.pop_back();
  first_ = false;
  return *this;
}

JsonWriter& JsonWriter::raw(std::string_view key, std::string_view json) {
  if (!first_) append(",");
  first_ = false;
  if (!closers_.empty() && closers_.back() == '}') {
    append_string(key);
    append(":");
  }
  append(json);
  return *this;
}

void JsonWriter::append_string(std::string_view value) {
  append("\"");
  std::size_t written = 0;
  for (std::size_t at = 0; at < value.size(); ++at) {
    const auto byte = static_cast<unsigned char>(value[at]);
    if (byte >= ' ' && byte != '"' && byte != '\\') continue;
    constexpr std::string_view hex = "0123456789abcdef";
    append(value.substr(written, at - written));
    append("\\u00");
    append(hex.substr(byte / 16, 1));
    append(hex.substr(byte % 16, 1));
    written = at + 1;
  }
  append(value.substr(written));
  append("\"");
}

JsonWriter& JsonWriter::text(std::string_view key, std::string_view value) {
  raw(key, "").append_string(value);
  return *this;
}

JsonWriter& JsonWriter::number(std::string_view key, double value) {
  if (!std::isfinite(value)) return null(key);
  DigitBuffer buffer;
  return raw(key, exact(value, buffer));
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
