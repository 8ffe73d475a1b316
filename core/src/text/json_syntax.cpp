// The only file that includes nlohmann/json. Its event parser is used without its document type, which can neither
// stop at a depth nor notice a repeated key, and would weigh on the WebAssembly module.
#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "text/json_value.hpp"
#include "text/text.hpp"

namespace aquacost {
namespace {

class TreeBuilder {
 public:
  TreeBuilder(std::string_view source, Problems& problems) : source_(source), problems_(problems) {}
  Json take() { return std::move(root_); }

  bool null() { return add({}); }
  bool boolean(bool value) { return add({.kind = Json::Kind::boolean, .number = value ? 1.0 : 0.0}); }
  bool number_integer(std::int64_t value) { return number_float(static_cast<double>(value), {}); }
  bool number_unsigned(std::uint64_t value) { return number_float(static_cast<double>(value), {}); }
  bool number_float(double value, const std::string&) { return add({.kind = Json::Kind::number, .number = value}); }
  bool string(std::string& value) { return add({.kind = Json::Kind::string, .text = value}); }
  static bool binary(nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Json::Kind::object); }
  bool start_array(std::size_t) { return open(Json::Kind::array); }
  bool end_object() { return end_array(); }
  bool end_array() {
    open_.pop_back();
    return true;
  }

  bool key(std::string& name) {
    if (open_.back()->children.size() >= limits::object_keys) return refuse(limits::object_keys, "keys in one object");
    if (open_.back()->find(name) != nullptr) {
      problems_.push_back(
          {Code::conflict, member_path(path(), name), concat({quote(name), " is given twice; keep one."})});
    }
    key_ = name;
    return true;
  }

  bool parse_error(std::size_t position, const std::string&, const nlohmann::json::exception& error) {
    constexpr int number_overflow = 406;
    const std::string_view before = source_.substr(0, position == 0 ? 0 : position - 1);
    const auto line = static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1;
    const std::size_t column = character_count(before.substr(before.rfind('\n') + 1)) + 1;
    const std::string place = concat({"line ", std::to_string(line), ", column ", std::to_string(column)});
    if (error.id == number_overflow) {
      problems_.push_back(
          {Code::bad_number, member_path(path(), key_), concat({"The number at ", place, " is too large."})});
    } else {
      problems_.push_back(
          {Code::bad_file, "", concat({"This is not valid JSON at ", place, ": ", cause(error.what()), "."})});
    }
    return false;
  }

 private:
  /// The library's reason, without its echo of the input, which may not be valid UTF-8.
  static std::string_view cause(std::string_view message) {
    const auto dash = message.find(" - ");
    if (dash != std::string_view::npos) message.remove_prefix(dash + 3);
    return message.substr(0, message.find("; last read"));
  }

  [[nodiscard]] std::string path() const {
    std::string text;
    for (std::size_t level = 1; level < open_.size(); ++level) {
      const Json& parent = *open_[level - 1];
      text = parent.is(Json::Kind::array) ? element_path(text, parent.children.size() - 1)
                                          : member_path(text, open_[level]->key);
    }
    return text;
  }

  bool refuse(std::size_t limit, std::string_view what) {
    problems_.push_back({Code::too_large, "",
                         concat({"The document has more than ", readable(static_cast<double>(limit), what), "."})});
    return false;
  }

  bool add(Json value) {
    if (++count_ > limits::json_values) return refuse(limits::json_values, "values");
    value.key = std::exchange(key_, {});
    last_ = open_.empty() ? &(root_ = std::move(value)) : &open_.back()->children.emplace_back(std::move(value));
    return true;
  }

  bool open(Json::Kind kind) {
    if (open_.size() >= limits::json_depth) return refuse(limits::json_depth, "levels of nesting");
    if (!add({.kind = kind})) return false;
    open_.push_back(last_);
    return true;
  }

  std::string_view source_;
  Problems& problems_;
  Json root_;
  Json* last_ = nullptr;
  std::vector<Json*> open_;
  std::string key_;
  std::size_t count_ = 0;
};

}  // namespace

std::optional<Json> parse_json(std::string_view text, Problems& problems) {
  if (text.size() > limits::file_bytes) {
    problems.push_back({Code::too_large, "", "The file is larger than 20 MB."});
    return {};
  }
  consume(text, "\xEF\xBB\xBF");
  if (trim(text).empty()) {
    problems.push_back({Code::bad_file, "", "The file is empty."});
    return {};
  }
  // The parser takes a zero byte for the end, and would ignore whatever follows it.
  if (text.find('\0') != std::string_view::npos) {
    problems.push_back({Code::bad_file, "", "This is not JSON text: it holds a zero byte."});
    return {};
  }
  TreeBuilder builder(text, problems);
  // json::sax_parse would also link the readers of five binary formats.
  auto input = nlohmann::detail::input_adapter(text.data(), text.data() + text.size());
  nlohmann::detail::parser<nlohmann::json, decltype(input)> parser(
      std::move(input));  // NOLINT(performance-move-const-arg)
  if (!parser.sax_parse(&builder)) return {};
  return builder.take();
}

// Emscripten 3.1.6 has no std::to_chars for doubles.
std::string_view exact(double number, DigitBuffer& buffer) {
  const char* end =
      nlohmann::detail::to_chars(buffer.data(), buffer.data() + buffer.size(), number == 0 ? 0.0 : number);
  std::string_view digits(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
  if (digits.ends_with(".0")) digits.remove_suffix(2);
  return digits;
}

}  // namespace aquacost
