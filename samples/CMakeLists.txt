add_executable(sample_client client.c)
target_link_libraries(sample_client PRIVATE isenthalp::isenthalp)
