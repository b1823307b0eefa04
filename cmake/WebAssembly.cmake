# The build for a browser and for Node, which scripts/build-web starts. In place of
# Dependencies.cmake, it defines kindred_headers and kindred_command_dependencies.
set(KINDRED_WEB_PREFIX "" CACHE PATH "Where scripts/web/libraries has put the libraries")
if(NOT EXISTS ${KINDRED_WEB_PREFIX}/lib)
  message(FATAL_ERROR "The libraries are missing. scripts/build-web builds them all.")
endif()

# At -O3, the linker would shorten the names of the imports, which src/os/wasm/kindred.js replaces.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# size_t and long have 32 bits here, so this is the build that can see a value lose its upper half.
add_compile_options(-fwasm-exceptions -Werror=shorten-64-to-32 -Werror=shift-count-overflow
  -Werror=constant-conversion -Werror=integer-overflow)

# Libraries that are only headers are the same for every machine. Links to them keep the rest of
# /usr/include out of sight.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${headers})
foreach(name boost cereal nlohmann xxhash.h)
  file(CREATE_LINK /usr/include/${name} ${headers}/${name} SYMBOLIC)
endforeach()

add_library(kindred_headers INTERFACE)
target_include_directories(kindred_headers SYSTEM INTERFACE
  ${headers} ${KINDRED_WEB_PREFIX}/include ${KINDRED_WEB_PREFIX}/include/libxml2)
# Boost 1.74 would use std::unary_function, which libc++ no longer has.
target_compile_definitions(kindred_headers INTERFACE BOOST_NO_CXX98_FUNCTION_BASE)

set(libraries archive xml2 icui18n icuuc icudata sqlite3 zstd lzma bz2 z yaml-cpp uchardet cmark
  stemmer boost_program_options)
list(TRANSFORM libraries REPLACE ".+" "${KINDRED_WEB_PREFIX}/lib/lib\\0.a")
add_library(kindred_command_dependencies INTERFACE)
target_link_libraries(kindred_command_dependencies INTERFACE ${libraries})

# src/os/wasm/kindred.js supplies the module and its memory, so the glue fetches nothing. The stack
# is as large as on Linux, and lies below the data, so that an overflow traps.
target_link_options(kindred_command_dependencies INTERFACE -fwasm-exceptions --oformat=mjs
  -sMODULARIZE -sENVIRONMENT=web,worker -sUSE_ES6_IMPORT_META=0 -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
  -sINVOKE_RUN=0 -sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain -sIMPORTED_MEMORY -sINITIAL_MEMORY=64MB
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=8MB LINKER:--stack-first)
