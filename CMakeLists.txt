cmake_minimum_required(VERSION 3.25)
project(kindred VERSION 0.2.0 LANGUAGES CXX
  DESCRIPTION "Offline similarity detector for programs and essays")

option(KINDRED_STATIC_DEPENDENCIES "Link libraries into the command, so that it starts sooner" ON)
option(CMAKE_UNITY_BUILD "Compile each stage as one unit, which is three times as quick" ON)
option(KINDRED_TESTS "Build the tests and the kernel benchmarks" OFF)
option(KINDRED_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
set(KINDRED_SANITIZERS "" CACHE STRING "For -fsanitize, such as address,undefined")
set(KINDRED_WORDNET /usr/share/wordnet CACHE PATH "The database of WordNet 3.0")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-add would make scores depend on the CPU.
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -ffp-contract=off
  -ffunction-sections -fdata-sections)
if(EMSCRIPTEN)
  include(cmake/WebAssembly.cmake)
  add_subdirectory(src)
  return()
endif()

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
add_compile_options(-fstack-protector-strong)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 misjudges std::string, and takes the files of a unity build for headers.
  add_compile_options(-Wno-restrict -Wno-subobject-linkage)
endif()
# A job knows the build that began it by this id.
add_link_options(LINKER:--build-id=sha1,--gc-sections,-z,relro,-z,now,-z,pack-relative-relocs)
if(KINDRED_SANITIZERS)
  add_compile_options(-fsanitize=${KINDRED_SANITIZERS} -fno-sanitize-recover=all
    -UNDEBUG -D_GLIBCXX_ASSERTIONS -DKINDRED_SANITIZED)
  add_link_options(-fsanitize=${KINDRED_SANITIZERS})
endif()
if(KINDRED_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(cmake/Dependencies.cmake)
add_subdirectory(src)
include(cmake/Install.cmake)

if(KINDRED_TESTS OR KINDRED_FUZZERS)
  enable_testing()
  add_subdirectory(tests)
endif()
