#include "text/json_writer.hpp"

#include <cmath>

#include "text/text.hpp"

namespace aquacost {

char* JsonWriter::room_for(std::size_t bytes) {
  if (size_ + bytes > json_.size()) json_.resize(2 * (size_ + bytes) + 256);
  return json_.data() + size_;
}

void JsonWriter::append(std::string_view text) {
  char* next = room_for(text.size());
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
  constexpr std::size_t longest_escape = 6;
  char* const start = room_for(longest_escape * value.size() + 2);
  char* next = start;
  *next++ = '"';
  for (std::size_t at = 0; at < value.size(); ++at) {
    unsigned code = static_cast<unsigned char>(value[at]);
    // The ³ and ° of a message are escaped too: JavaScript takes a reply several times as fast if it is all ASCII.
    if (code == 0xC2 && at + 1 < value.size()) {
      code = static_cast<unsigned char>(value[++at]);
    } else if (code >= ' ' && code != '"' && code != '\\') {
      *next++ = value[at];
      continue;
    }
    constexpr std::string_view hex = "0123456789abcdef";
    for (const char c : {'\\', 'u', '0', '0', hex[code / 16], hex[code % 16]}) *next++ = c;
  }
  *next++ = '"';
  size_ += static_cast<std::size_t>(next - start);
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

JsonWriter& JsonWriter::facts(std::string_view key, const Facts& values) {
  object(key);
  for (const auto& [name, value] : values) {
    if (const auto* word = std::get_if<std::string>(&value)) text(name, *word);
    if (const auto* figure = std::get_if<double>(&value)) number(name, *figure);
    if (const auto* words = std::get_if<std::vector<std::string>>(&value))
      texts(name, std::vector<std::string_view>(words->begin(), words->end()));
  }
  return end();
}

JsonWriter& JsonWriter::problems(std::string_view key, std::span<const Problem> values) {
  array(key);
  for (const Problem& problem : values) {
    object().text("code", name_of(problem.code)).text("path", problem.path).text("message", problem.message);
    if (!problem.facts.empty()) facts("facts", problem.facts);
    end();
  }
  return end();
}

}  // namespace aquacost
