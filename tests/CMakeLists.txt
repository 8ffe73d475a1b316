# Tests may look inside the core, and use nlohmann/json's document type to write plants.
function(aquacost_test_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE aquacost_internals)
  target_compile_options(${name} PRIVATE ${AQUACOST_WARNINGS})
endfunction()

if(AQUACOST_FUZZ)
  foreach(parser quantity formula plant)
    aquacost_test_program(fuzz_${parser} fuzz/${parser}.cpp)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  endforeach()
  return()
endif()

find_package(doctest QUIET)
if(NOT doctest_FOUND)
  message(FATAL_ERROR "doctest is missing: apt install doctest-dev, or brew install doctest, or set AQUACOST_TESTS=OFF")
endif()

file(GLOB sources CONFIGURE_DEPENDS core/*_test.cpp)
aquacost_test_program(core_tests core/main.cpp core/support.cpp ${sources})
target_link_libraries(core_tests PRIVATE doctest::doctest)
target_compile_definitions(core_tests PRIVATE AQUACOST_REFERENCE="${CMAKE_CURRENT_SOURCE_DIR}/reference/")
# The tests themselves take far longer to optimize than to run.
target_compile_options(core_tests PRIVATE -O0)
target_precompile_headers(core_tests PRIVATE <nlohmann/json.hpp> <random> <set>)
add_test(NAME core COMMAND core_tests)

# Lets the JavaScript tests hold the WebAssembly module against the native build.
aquacost_test_program(native_call core/native_call.cpp)

if(NOT AQUACOST_SANITIZE)
  add_test(NAME install COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
  add_test(NAME consumer COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/consumer ${CMAKE_CURRENT_BINARY_DIR}/consumer
    --build-generator ${CMAKE_GENERATOR}
    --build-options -DCMAKE_PREFIX_PATH=${CMAKE_CURRENT_BINARY_DIR}/prefix -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
    --test-command consumer)
  set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
  set_tests_properties(consumer PROPERTIES FIXTURES_REQUIRED installed)
endif()
