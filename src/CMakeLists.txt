# The stages, in the order of the pipeline. None includes a later one.
set(stages os support intake extraction tokenize roles fingerprint history candidates align score
  store search report pipeline course)

set(web ${CMAKE_CURRENT_SOURCE_DIR}/report/web)
set(catalogues ${CMAKE_CURRENT_SOURCE_DIR}/catalogue)
file(GLOB_RECURSE web_modules CONFIGURE_DEPENDS ${web}/*.js)
file(GLOB catalogue_files CONFIGURE_DEPENDS ${catalogues}/*.txt)
# Only main.js does anything as it loads, so the order of the others does not matter.
list(REMOVE_ITEM web_modules ${web}/main.js)
list(APPEND web_modules ${web}/main.js)
list(JOIN web_modules "," joined_modules)
add_custom_command(OUTPUT web_assets.cpp VERBATIM
  COMMAND ${CMAKE_COMMAND} -DWEB=${web} -DMODULES=${joined_modules} -DCATALOGUES=${catalogues}
    -DOUTPUT=web_assets.cpp -P ${PROJECT_SOURCE_DIR}/cmake/EmbedWeb.cmake
  DEPENDS ${web}/page.html ${web}/style.css ${web_modules} ${catalogue_files}
    ${PROJECT_SOURCE_DIR}/cmake/EmbedWeb.cmake)

if(NOT EXISTS ${KINDRED_WORDNET}/cntlist.rev)
  message(FATAL_ERROR "WordNet is missing. scripts/install-deps installs it, as wordnet-base.")
endif()
add_custom_command(OUTPUT wordnet.cpp wordnet-notice.txt VERBATIM
  COMMAND ${CMAKE_COMMAND} -DWORDNET=${KINDRED_WORDNET} -DOUTPUT=wordnet.cpp
    -DNOTICE=wordnet-notice.txt -P ${PROJECT_SOURCE_DIR}/cmake/EmbedWordNet.cmake
  DEPENDS ${PROJECT_SOURCE_DIR}/cmake/EmbedWordNet.cmake ${PROJECT_SOURCE_DIR}/cmake/wordnet.awk)

# This replaces operator new, so it goes into the command alone.
set(huge_pages ${CMAKE_CURRENT_SOURCE_DIR}/os/linux/huge_pages.cpp)

if(EMSCRIPTEN)
  set(other_system linux)
  set(other_clone history/clone.cpp)
else()
  set(other_system wasm)
  set(other_clone history/no_clone.cpp)
endif()

add_library(kindred_core OBJECT web_assets.cpp wordnet.cpp)
foreach(stage IN LISTS stages)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${stage}/*.cpp)
  list(REMOVE_ITEM sources ${huge_pages} ${CMAKE_CURRENT_SOURCE_DIR}/${other_clone})
  list(FILTER sources EXCLUDE REGEX "/os/${other_system}/[^/]*$")
  target_sources(kindred_core PRIVATE ${sources})
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${stage})
endforeach()
set_target_properties(kindred_core PROPERTIES UNITY_BUILD_MODE GROUP)
target_include_directories(kindred_core PUBLIC ${PROJECT_SOURCE_DIR}/include .)
target_compile_definitions(kindred_core PUBLIC KINDRED_VERSION="${PROJECT_VERSION}")
target_link_libraries(kindred_core PUBLIC kindred_headers)

file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(kindred ${command_sources})
target_link_libraries(kindred PRIVATE kindred_core kindred_command_dependencies)
set_target_properties(kindred PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  UNITY_BUILD_BATCH_SIZE 0)
if(EMSCRIPTEN)
  return()
endif()

target_sources(kindred PRIVATE ${huge_pages})
# GCC takes an inlined operator delete for a mismatched free.
set_source_files_properties(${huge_pages} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(kindred_library SHARED $<TARGET_OBJECTS:kindred_core>)
add_library(kindred::kindred ALIAS kindred_library)
target_link_libraries(kindred_library PRIVATE kindred_shared_dependencies)
target_compile_features(kindred_library PUBLIC cxx_std_20)
target_include_directories(kindred_library PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
# The public structs may grow, so programs are rebuilt for each minor release.
set_target_properties(kindred_library PROPERTIES OUTPUT_NAME kindred EXPORT_NAME kindred
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
