add_library(kindred_fuzz_targets OBJECT fuzz/targets.cpp fuzz/entry.cpp)
target_include_directories(kindred_fuzz_targets PUBLIC .)
target_link_libraries(kindred_fuzz_targets PUBLIC kindred_core)

if(KINDRED_FUZZERS)
  add_executable(kindred_fuzz)
  target_link_libraries(kindred_fuzz kindred_fuzz_targets kindred_core kindred_shared_dependencies)
  target_link_options(kindred_fuzz PRIVATE -fsanitize=fuzzer)
endif()
if(NOT KINDRED_TESTS)
  return()
endif()

find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
include(GoogleTest)

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp */code/*_test.cpp */prose/*_test.cpp
  helpers/*.cpp)
add_executable(kindred_tests ${test_sources})
target_link_libraries(kindred_tests kindred_fuzz_targets kindred_core kindred_shared_dependencies
  z GTest::gmock_main)
target_compile_definitions(kindred_tests PRIVATE
  KINDRED_COMMAND="$<TARGET_FILE:kindred>" KINDRED_ROOT="${PROJECT_SOURCE_DIR}")
# Optimizing the tests would take longer than running them.
target_compile_options(kindred_tests PRIVATE -O0)
set_target_properties(kindred_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 16)
add_dependencies(kindred_tests kindred)
# The tests in node/ need the web build, so scripts/test-web runs them.
gtest_discover_tests(kindred_tests TEST_FILTER -Node.* DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)

add_executable(kindred_benchmarks benchmarks/kernels.cpp)
target_link_libraries(kindred_benchmarks kindred_core kindred_shared_dependencies
  benchmark::benchmark_main)

# Debian's Python is the one that has Debian's jsonschema and Dask.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME Schema COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/report/schema_test.py
  $<TARGET_FILE:kindred>)
add_test(NAME Verdict COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/score/verdict_test.py
  $<TARGET_FILE:kindred>)
add_test(NAME Recorded COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/recorded/recorded_test.py
  $<TARGET_FILE:kindred>)
add_test(NAME Platform COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/cli/platform_test.py
  $<TARGET_FILE:kindred>)
add_test(NAME Cluster COMMAND ${PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/cli/cluster_test.py
  $<TARGET_FILE:kindred>)
set_tests_properties(Cluster PROPERTIES TIMEOUT 600)
add_test(NAME Browser COMMAND node --test report.test.js catalogue.test.js
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/web)
set_tests_properties(Browser PROPERTIES ENVIRONMENT KINDRED=$<TARGET_FILE:kindred>)
