# `cmake --install`, the CMake package, and CPack's .deb.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_custom_command(
  OUTPUT porism.1
  COMMAND ${CMAKE_CURRENT_LIST_DIR}/man-page.sh $<TARGET_FILE:porism> porism.1
  DEPENDS porism ${CMAKE_CURRENT_LIST_DIR}/man-page.sh)
add_custom_target(porism_man_page ALL DEPENDS porism.1)

install(TARGETS porism)
install(PROGRAMS scripts/porism-shards TYPE BIN)
install(TARGETS porism_library EXPORT porism-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/porism TYPE INCLUDE)
install(DIRECTORY theorems DESTINATION ${CMAKE_INSTALL_DATADIR}/porism)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES ${PROJECT_BINARY_DIR}/porism.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/completion.bash
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME porism)

# The build folder is a package too.
configure_file(${CMAKE_CURRENT_LIST_DIR}/porism-config.cmake porism-config.cmake COPYONLY)
write_basic_package_version_file(porism-config-version.cmake COMPATIBILITY AnyNewerVersion)
export(EXPORT porism-targets NAMESPACE porism:: FILE ${PROJECT_BINARY_DIR}/porism-targets.cmake)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/porism)
install(EXPORT porism-targets NAMESPACE porism:: DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/porism-config.cmake ${PROJECT_BINARY_DIR}/porism-config-version.cmake
        DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The porism project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Proves or refutes claims about ruler-and-compass constructions, finds loci,\ndraws figures, and eliminates real quantifiers.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only a program that links the library needs these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "libflint-dev, libflint-arb-dev | libflint-dev (>= 3), libfmt-dev, libgmp-dev, libminizip-dev, libpugixml-dev, libutf8proc-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "parallel, texlive-pictures")
include(CPack)
