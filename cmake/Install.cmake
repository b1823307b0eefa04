# `cmake --install`, the package for find_package(kindred), and the .deb.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The manual page is made from the command's own help, so the two cannot differ.
add_custom_command(OUTPUT kindred.1 VERBATIM
  COMMAND ${CMAKE_COMMAND} -DKINDRED=$<TARGET_FILE:kindred> -DVERSION=${PROJECT_VERSION}
    -DOUTPUT=kindred.1 -P ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake
  DEPENDS kindred ${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake)
add_custom_target(man_page ALL DEPENDS kindred.1)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/kindred)
install(TARGETS kindred)
install(PROGRAMS scripts/kindred-cluster TYPE BIN)
install(TARGETS kindred_library EXPORT kindred)
install(EXPORT kindred NAMESPACE kindred:: FILE kindred-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(kindred-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/kindred-config-version.cmake DESTINATION ${package_folder})
install(DIRECTORY include/kindred TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/kindred.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES cmake/completion.bash RENAME kindred
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(FILES ${PROJECT_BINARY_DIR}/src/wordnet-notice.txt TYPE DOC)
install(DIRECTORY docs corpus TYPE DOC)

# A command with ICU linked in holds its dictionaries, whose notices are in ICU's own licence.
if(KINDRED_STATIC_DEPENDENCIES AND NOT KINDRED_SANITIZERS)
  pkg_get_variable(icu_prefix icu-uc prefix)
  set(icu_licence ${icu_prefix}/share/icu/${MODULES_icu-uc_VERSION}/LICENSE)
  if(EXISTS ${icu_licence})
    install(FILES ${icu_licence} RENAME icu-notice.txt TYPE DOC)
  else()
    message(WARNING "${icu_licence} is missing. If you pass the command on, add ICU's licence.")
  endif()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Kindred project")
set(CPACK_PACKAGE_DESCRIPTION "Finds and shows the passages that students' submissions share.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "poppler-utils, antiword")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS python3-distributed)
include(CPack)
