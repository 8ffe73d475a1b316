#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>

#include <string>

#include "aquacost/call.hpp"

namespace {

using emscripten::typed_memory_view;
using emscripten::val;

/// The reply is lent to `receive` as views of the module's memory, so JavaScript never holds anything that needs
/// freeing.
void call(const std::string& operation, const std::string& plant, const std::string& options, val progress,
          val receive) {  // NOLINT(performance-unnecessary-value-param)
  aquacost::Progress report;
  if (!progress.isUndefined()) report = [&progress](double done) { return progress(done).as<bool>(); };
  const aquacost::Reply reply = aquacost::call(operation, plant, options, report);
  for (const auto& array : reply.arrays) receive(val(typed_memory_view(array.size(), array.data())));
  receive(val(typed_memory_view(reply.json.size(), reinterpret_cast<const unsigned char*>(reply.json.data()))));
}

double memory_bytes() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(aquacost) {
  emscripten::function("call", &call);
  emscripten::function("memoryBytes", &memory_bytes);
}
