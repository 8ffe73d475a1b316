find_package(benchmark REQUIRED)

add_executable(core_bench estimate.cpp kernels.cpp)
target_link_libraries(core_bench PRIVATE aquacost_internals benchmark::benchmark_main)
target_compile_options(core_bench PRIVATE ${AQUACOST_WARNINGS})
target_compile_definitions(core_bench PRIVATE AQUACOST_REFERENCE="${PROJECT_SOURCE_DIR}/tests/reference/")
