# Nothing in v1/ may ever change: it stands for what users of the first release have.
# The client sees its own copy of the header, and takes only the library's file from the build.
add_executable(v1_client v1/client.c)
target_include_directories(v1_client PRIVATE v1)
target_link_libraries(v1_client PRIVATE $<TARGET_LINKER_FILE:isenthalp>)
set_target_properties(v1_client PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:isenthalp>)
add_dependencies(v1_client isenthalp)
add_test(NAME v1_client COMMAND v1_client WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/v1)
