# The installed program, library and CMake package, and the Debian package that holds them.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mfasp)
install(TARGETS mfasp_library EXPORT mfasp-targets)
install(DIRECTORY include/mfasp TYPE INCLUDE)
install(EXPORT mfasp-targets NAMESPACE mfasp:: DESTINATION ${package_folder})
write_basic_package_version_file(mfasp-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/mfasp-config.cmake mfasp-config.cmake @ONLY)
install(FILES cmake/dependencies.cmake
  ${PROJECT_BINARY_DIR}/mfasp-config.cmake ${PROJECT_BINARY_DIR}/mfasp-config-version.cmake
  DESTINATION ${package_folder})
install(DIRECTORY docs examples TYPE DOC)
install(FILES README.md LICENSE CITATION.cff TYPE DOC)

if(MFASP_PROGRAM)
  add_custom_command(TARGET mfasp POST_BUILD
    COMMAND mfasp manual man -o mfasp.1
    COMMAND mfasp manual bash -o mfasp.bash
    BYPRODUCTS mfasp.1 mfasp.bash)
  install(TARGETS mfasp)
  install(FILES ${PROJECT_BINARY_DIR}/mfasp.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/mfasp.bash RENAME mfasp
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The mfasp authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Certificates, pictures and plots, and what linking to the static library needs.
file(STRINGS cmake/packages.txt library_packages REGEX "^[^#]")
list(JOIN library_packages ", " library_packages)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3, graphviz, gnuplot-nox | gnuplot, ${library_packages}")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "slurm-client, nauty")
include(CPack)
