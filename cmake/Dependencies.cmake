# Defines three targets: kindred_headers (to compile against the libraries), and
# kindred_shared_dependencies and kindred_command_dependencies (to link with them).
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

pkg_check_modules(MODULES libarchive libxml-2.0 icu-i18n icu-uc sqlite3 libzstd yaml-cpp uchardet
  libcmark zlib)
if(NOT EMSCRIPTEN)
  # src/history/libgit2.h loads it when it is needed.
  set(loaded_later libgit2)
endif()
pkg_check_modules(HEADER_ONLY libxxhash nlohmann_json ${loaded_later})
find_path(CEREAL_INCLUDE_DIR cereal/cereal.hpp)
if(NOT MODULES_FOUND OR NOT HEADER_ONLY_FOUND OR NOT CEREAL_INCLUDE_DIR)
  message(FATAL_ERROR "A library is missing. scripts/install-deps installs them all.")
endif()

add_library(kindred_headers INTERFACE)
target_include_directories(kindred_headers SYSTEM INTERFACE
  ${MODULES_INCLUDE_DIRS} ${HEADER_ONLY_INCLUDE_DIRS} ${CEREAL_INCLUDE_DIR})

add_library(kindred_shared_dependencies INTERFACE)
target_link_libraries(kindred_shared_dependencies INTERFACE
  ${MODULES_LINK_LIBRARIES} stemmer Threads::Threads ${CMAKE_DL_LIBS})

add_library(kindred_command_dependencies INTERFACE)
if(KINDRED_STATIC_DEPENDENCIES AND NOT KINDRED_SANITIZERS)
  # Loading these as shared libraries takes 10 ms, a third of a run on a whole class.
  set(static_libraries boost_program_options stemmer ${MODULES_STATIC_LIBRARIES})
  list(REMOVE_ITEM static_libraries m dl pthread stdc++)
  target_link_libraries(kindred_command_dependencies INTERFACE
    -Wl,-Bstatic ${static_libraries} -Wl,-Bdynamic Threads::Threads ${CMAKE_DL_LIBS})
  target_link_options(kindred_command_dependencies INTERFACE -static-libstdc++ -static-libgcc)
else()
  target_link_libraries(kindred_command_dependencies INTERFACE
    kindred_shared_dependencies boost_program_options)
endif()
