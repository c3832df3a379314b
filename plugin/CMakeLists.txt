add_library(isenthalp_headers INTERFACE)
target_include_directories(isenthalp_headers INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

add_subdirectory(text)
add_subdirectory(library)
if(ISENTHALP_HOST)
  add_subdirectory(host)
endif()
