# Both are header-only. Their folders are linked into the build tree because the system's include folder as a whole would
# give Emscripten the host's C library.
set(AQUACOST_THIRD_PARTY ${CMAKE_CURRENT_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${AQUACOST_THIRD_PARTY})
function(aquacost_use_headers folder header debian_package homebrew_package)
  find_path(AQUACOST_${folder}_ROOT ${folder}/${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT AQUACOST_${folder}_ROOT)
    message(FATAL_ERROR "${folder}/${header} is missing: apt install ${debian_package}, or brew install ${homebrew_package}")
  endif()
  file(CREATE_LINK ${AQUACOST_${folder}_ROOT}/${folder} ${AQUACOST_THIRD_PARTY}/${folder} SYMBOLIC)
endfunction()
aquacost_use_headers(nlohmann json.hpp nlohmann-json3-dev nlohmann-json)
aquacost_use_headers(fast_float fast_float.h libfast-float-dev fast_float)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(aquacost_core STATIC ${sources})
add_library(aquacost::core ALIAS aquacost_core)
set_target_properties(aquacost_core PROPERTIES EXPORT_NAME core CXX_EXTENSIONS OFF)
target_compile_features(aquacost_core PUBLIC cxx_std_20)
target_include_directories(aquacost_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:include> PRIVATE src)
target_include_directories(aquacost_core SYSTEM PRIVATE ${AQUACOST_THIRD_PARTY})
# A fused multiply-add would make a seed's figures differ between processors.
target_compile_options(aquacost_core PRIVATE -ffp-contract=off -fno-math-errno ${AQUACOST_WARNINGS})

if(EMSCRIPTEN)
  # The module is built for size, but for the loops that every sample goes through.
  set(hot batch sampler statistics vector_math simulate)
  list(TRANSFORM hot REPLACE "(.+)" "src/analysis/\\1.cpp")
  set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -O2)
else()
  set_target_properties(aquacost_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
  install(TARGETS aquacost_core EXPORT aquacost)
  install(DIRECTORY include/ TYPE INCLUDE)
  install(EXPORT aquacost NAMESPACE aquacost:: FILE aquacostConfig.cmake DESTINATION lib/cmake/aquacost)
endif()
