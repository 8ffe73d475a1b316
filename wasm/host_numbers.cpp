// Takes the C library's reading of numbers, and its printf, out of the modules: with their 128-bit arithmetic they are a
// tenth of the embed's download. JavaScript rounds a decimal number to the same double, and sooner.
#include <emscripten/val.h>

#include <cstddef>
#include <string>

extern "C" {

/// Its callers hand it one whole number, and nothing after it.
double __wrap_strtod(const char* digits, char** end) {  // NOLINT(bugprone-reserved-identifier): the linker's name.
  const std::string text(digits);
  if (end != nullptr) *end = const_cast<char*>(digits) + text.size();
  return emscripten::val::global("Number")(text).as<double>();
}

/// The JSON parser calls it only to echo bad input, which our messages leave out.
int __wrap_snprintf(char* text, std::size_t, const char*, ...) {  // NOLINT(bugprone-reserved-identifier)
  *text = 0;
  return 0;
}
}
