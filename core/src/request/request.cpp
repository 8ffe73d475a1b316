#include "request/request.hpp"

#include "text/text.hpp"

namespace aquacost {

void Request::report(Code code, std::string_view path, std::initializer_list<std::string_view> message) {
  problems.push_back({code, std::string(path), concat(message)});
}

void Request::allow_options(std::initializer_list<std::string_view> keys) {
  reject_unknown_keys(options, {keys.begin(), keys.size()}, "", problems);
}

std::string_view Request::text_option(std::string_view key, std::optional<std::string_view> fallback) {
  const Json* option = options.find(key);
  if (option != nullptr && expect_kind(*option, Json::Kind::string, key, problems)) return option->text;
  if (option == nullptr && !fallback) report(Code::missing, key, {"The option \"", key, "\" is needed."});
  return fallback.value_or("");
}

double Request::whole_option(std::string_view key, double fallback, double least, double most) {
  const Json* option = options.find(key);
  if (option == nullptr) return fallback;
  const Bounds bounds{.low = least, .high = most, .whole = true};
  const bool is_number = option->is(Json::Kind::number);
  if (is_number && bounds.contains(option->number)) return option->number;
  const Code code = !is_number ? Code::bad_number : option->number > most ? Code::too_large : Code::out_of_bounds;
  report(code, key, {"The option \"", key, "\" is ", option->shown(), "; it must be ", bounds.described(""), "."});
  return fallback;
}

void Request::attach(std::string_view key, std::vector<double> array) {
  json.number(key, static_cast<double>(arrays.size()));
  arrays.push_back(std::move(array));
}

}  // namespace aquacost
