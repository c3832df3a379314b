# The installed tree, which holds no absolute path and so may be moved, and its packages.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/isenthalp)
set(data_dir ${CMAKE_INSTALL_DATADIR}/isenthalp)

set_target_properties(isenthalp_headers PROPERTIES EXPORT_NAME headers)
install(TARGETS isenthalp isenthalp_headers EXPORT isenthalp INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY plugin/include/ TYPE INCLUDE)

# The library's dependencies are all private, so its targets are all that a CMake package needs.
install(EXPORT isenthalp NAMESPACE isenthalp:: FILE isenthalpConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(isenthalpConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/isenthalpConfigVersion.cmake DESTINATION ${package_dir})

file(RELATIVE_PATH include_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/isenthalp.pc.in isenthalp.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/isenthalp.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(DIRECTORY plugin/schema DESTINATION ${data_dir})
install(DIRECTORY samples DESTINATION ${data_dir} PATTERN run EXCLUDE PATTERN CMakeLists.txt EXCLUDE)
install(FILES LICENSE NOTICE README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN "*.1" EXCLUDE)

if(ISENTHALP_HOST)
  install(TARGETS isenthalp_host)
  install(FILES docs/isenthalp.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(PROJECT_IS_TOP_LEVEL AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(CPACK_GENERATOR DEB TGZ)
  set(CPACK_PACKAGE_CONTACT "The Isenthalp authors")
  set(CPACK_PACKAGE_FILE_NAME isenthalp-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A library with a C interface, and a program that runs flowsheets.")
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox, graphviz")
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
