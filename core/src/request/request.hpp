#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>

#include "aquacost/progress.hpp"
#include "text/json_value.hpp"
#include "text/json_writer.hpp"
#include "values/field.hpp"

namespace aquacost {

/// One call in progress. An operation writes `value` to `json`, or adds to `problems`.
struct Request {
  Json plant;
  Json options;
  const Progress& progress;
  Problems problems{};
  JsonWriter json{};
  std::vector<std::vector<double>> arrays{};

  void report(Code code, std::string_view path, std::initializer_list<std::string_view> message);
  void allow_options(std::initializer_list<std::string_view> keys);
  /// The fallback if the option is absent; with no fallback it is required.
  std::string_view text_option(std::string_view key, std::optional<std::string_view> fallback = {});
  /// A whole number. Above `most` it is `too_large`.
  double whole_option(std::string_view key, double fallback, double least, double most);
  /// Hands over an array, and writes its position in the reply.
  void attach(std::string_view key, std::vector<double> array);
};

}  // namespace aquacost
