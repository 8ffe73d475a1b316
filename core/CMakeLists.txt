find_path(AQUACOST_JSON_ROOT nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH)
if(NOT AQUACOST_JSON_ROOT)
  message(FATAL_ERROR "nlohmann/json is missing: apt install nlohmann-json3-dev, or brew install nlohmann-json")
endif()
# Its folder alone is linked in: the system's whole include folder would give Emscripten the host's C library.
set(third_party ${CMAKE_CURRENT_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${third_party})
file(CREATE_LINK ${AQUACOST_JSON_ROOT}/nlohmann ${third_party}/nlohmann SYMBOLIC)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)

function(aquacost_library name)
  add_library(${name} STATIC ${sources})
  set_target_properties(${name} PROPERTIES CXX_EXTENSIONS OFF)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:include> PRIVATE src)
  target_include_directories(${name} SYSTEM PRIVATE ${third_party})
  # A fused multiply-add would make a seed's figures differ between processors.
  target_compile_options(${name} PRIVATE -ffp-contract=off -fno-math-errno ${AQUACOST_WARNINGS})
  target_precompile_headers(${name} PRIVATE <algorithm> <cmath> <deque> <functional> <map> <optional> <span> <string> <vector>)
endfunction()

aquacost_library(aquacost_core)
add_library(aquacost::core ALIAS aquacost_core)

if(EMSCRIPTEN)
  # Built twice: for speed, and for the embed's download size, at which an estimate takes several times as long.
  target_compile_options(aquacost_core PUBLIC -O2 -msimd128 -fno-threadsafe-statics)
  target_link_options(aquacost_core PUBLIC -O2 -msimd128)
  # Code that an estimate spends little time in is built for size in both.
  set(cold ${sources})
  list(FILTER cold INCLUDE REGEX "/src/(methods/(families|processes)/|methods/catalog|formulas/|reports/(catalog|schema|working)|document/(fields|format|locations|read_budget|read_feeds)|costing/warnings|analysis/(analysis|sweep)\\.|api/)")
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Oz SKIP_PRECOMPILE_HEADERS ON)
  list(FILTER sources EXCLUDE REGEX "/src/analysis/[^/]+$")
  aquacost_library(aquacost_core_small)
  target_compile_definitions(aquacost_core_small PRIVATE AQUACOST_WITHOUT_ANALYSIS)
  target_compile_options(aquacost_core_small PUBLIC -Oz -flto -msimd128 -fno-threadsafe-statics)
  # JS_MATH borrows the browser's pow, exp and log, whose tables do not compress.
  target_link_options(aquacost_core_small PUBLIC -Oz -flto -msimd128 -sMALLOC=emmalloc -sJS_MATH)
else()
  set_target_properties(aquacost_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
  # For this project's tests and benchmarks.
  add_library(aquacost_internals INTERFACE)
  target_link_libraries(aquacost_internals INTERFACE aquacost_core)
  target_include_directories(aquacost_internals INTERFACE src)
  target_include_directories(aquacost_internals SYSTEM INTERFACE ${third_party})
  install(TARGETS aquacost_core EXPORT aquacost)
  install(DIRECTORY include/ TYPE INCLUDE)
  install(EXPORT aquacost NAMESPACE aquacost:: FILE aquacostConfig.cmake DESTINATION lib/cmake/aquacost)
endif()
