find_path(AQUACOST_JSON_ROOT nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH)
if(NOT AQUACOST_JSON_ROOT)
  message(FATAL_ERROR "nlohmann/json is missing: apt install nlohmann-json3-dev, or brew install nlohmann-json")
endif()
# Its folder alone is linked in: the system's whole include folder would give Emscripten the host's C library.
set(third_party ${CMAKE_CURRENT_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${third_party})
file(CREATE_LINK ${AQUACOST_JSON_ROOT}/nlohmann ${third_party}/nlohmann SYMBOLIC)

include(data/built-plants.cmake)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
compile_built_plants(${generated}/evidence/built_plants.inc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)

# A folder is compiled as one file, which halves the time of a first build.
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

function(aquacost_library name kind)
  add_library(${name} ${kind} ${ARGN})
  set_target_properties(${name} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:include> PRIVATE src ${generated})
  target_include_directories(${name} SYSTEM PRIVATE ${third_party})
  # A fused multiply-add would make a seed's figures differ between processors.
  target_compile_options(${name} PRIVATE -ffp-contract=off -fno-math-errno ${AQUACOST_WARNINGS})
endfunction()

if(EMSCRIPTEN)
  # Built twice: for speed, and for the embed's download size, at which an estimate takes several times as long. Code
  # that an estimate spends little time in is built for size in both.
  set(cold_parts
    api/ comparison/ evidence/ formulas/ request/
    "analysis/(analysis|paths|sweep)\\."
    "costing/(financing|second_opinion)"
    "document/(equivalents|fields|format|locations|read_(budget|connection|feeds|project))"
    "methods/(catalog|designs|families|processes)"
    "reports/(catalog|project|schema|working)"
    "search/(answer|choices|optimize|writing)\\.")
  list(JOIN cold_parts "|" cold_files)
  set(cold_files "/src/(${cold_files})")
  set(cold ${sources})
  set(hot ${sources})
  list(FILTER cold INCLUDE REGEX ${cold_files})
  list(FILTER hot EXCLUDE REGEX ${cold_files})
  aquacost_library(aquacost_cold OBJECT ${cold})
  target_compile_options(aquacost_cold PRIVATE -Oz -msimd128)
  aquacost_library(aquacost_core STATIC ${hot} $<TARGET_OBJECTS:aquacost_cold>)
  # Emscripten's own build of std::string inlines nothing, which costs an estimate a sixth of its time.
  target_compile_definitions(aquacost_core PRIVATE _LIBCPP_DISABLE_EXTERN_TEMPLATE)
  target_compile_options(aquacost_core PUBLIC -O2 -msimd128)
  target_link_options(aquacost_core PUBLIC -O2 -msimd128)

  list(FILTER sources EXCLUDE REGEX "/src/(analysis|search)/[^/]+$")
  aquacost_library(aquacost_core_small STATIC ${sources})
  target_compile_definitions(aquacost_core_small PRIVATE AQUACOST_WITHOUT_ANALYSIS AQUACOST_WITHOUT_CITATIONS)
  target_compile_options(aquacost_core_small PUBLIC -Oz -flto -msimd128)
  target_link_options(aquacost_core_small PUBLIC -Oz -flto -msimd128 -sMALLOC=emmalloc)
else()
  aquacost_library(aquacost_core STATIC ${sources})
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
add_library(aquacost::core ALIAS aquacost_core)
