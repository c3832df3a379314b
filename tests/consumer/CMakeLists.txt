# A project of someone else's. CI copies it out of the checkout, with samples/client.c beside it.
cmake_minimum_required(VERSION 3.21)
project(consumer C)

if(ISENTHALP_URL)
  include(FetchContent)
  FetchContent_Declare(isenthalp GIT_REPOSITORY ${ISENTHALP_URL} GIT_TAG ${ISENTHALP_COMMIT})
  FetchContent_MakeAvailable(isenthalp)
else()
  find_package(isenthalp 1 REQUIRED)
endif()

add_executable(client client.c)
target_link_libraries(client PRIVATE isenthalp::isenthalp)
