// Takes the C library's reading of numbers, and its printf, out of the modules: with their 128-bit arithmetic they are
// a tenth of the embed's download. JavaScript rounds a decimal number to the same double, and sooner.
#include <emscripten.h>

#include <cstddef>
#include <cstring>

// NOLINTNEXTLINE: the macro makes reserved names and C arrays.
EM_JS(double, number_at, (const char* digits), { return Number(UTF8ToString(digits)); });

extern "C" {

/// Its callers hand it one whole number, and nothing after it.
double __wrap_strtod(const char* digits, char** end) {  // NOLINT(bugprone-reserved-identifier): the linker's name.
  if (end != nullptr) *end = const_cast<char*>(digits) + std::strlen(digits);
  return number_at(digits);
}

/// The JSON parser calls it only to echo bad input, which our messages leave out.
int __wrap_snprintf(char* text, std::size_t, const char*, ...) {  // NOLINT(bugprone-reserved-identifier)
  *text = 0;
  return 0;
}
}
