# Nothing in the folder of a released version may ever change: it stands for what its users have.
# Each client sees its own copy of the header, and takes only the library's file from the build.
foreach(version v1 v2)
  add_executable(${version}_client ${version}/client.c)
  target_include_directories(${version}_client PRIVATE ${version})
  target_link_libraries(${version}_client PRIVATE $<TARGET_LINKER_FILE:isenthalp>)
  set_target_properties(${version}_client PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:isenthalp>)
  add_dependencies(${version}_client isenthalp)
  add_test(NAME ${version}_client COMMAND ${version}_client
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${version})
endforeach()
