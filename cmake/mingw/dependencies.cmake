# Debian has no mingw builds of our dependencies. All but TinyXML-2 work as headers alone, so the
# native packages serve. They are linked into a folder of their own, as /usr/include also holds glibc.

set(ISENTHALP_TINYXML2_SOURCE "" CACHE PATH "The folder that holds tinyxml2.cpp")
if(NOT EXISTS ${ISENTHALP_TINYXML2_SOURCE}/tinyxml2.cpp)
  message(FATAL_ERROR "Set ISENTHALP_TINYXML2_SOURCE, or build with cmake/mingw/build, which does")
endif()

set(portable_headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${portable_headers})
foreach(entry boost catch2 cxxopts.hpp eigen3/Eigen fmt nlohmann)
  cmake_path(GET entry FILENAME name)
  file(CREATE_LINK /usr/include/${entry} ${portable_headers}/${name} SYMBOLIC)
endforeach()

foreach(target Boost::headers Catch2::Catch2 cxxopts::cxxopts Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${portable_headers})
endforeach()
target_compile_definitions(fmt::fmt INTERFACE FMT_HEADER_ONLY)

add_library(tinyxml2 STATIC ${ISENTHALP_TINYXML2_SOURCE}/tinyxml2.cpp)
add_library(tinyxml2::tinyxml2 ALIAS tinyxml2)
target_include_directories(tinyxml2 SYSTEM PUBLIC ${ISENTHALP_TINYXML2_SOURCE})
target_compile_options(tinyxml2 PRIVATE -w)

# Every later find_package for these finds the targets above.
foreach(package boost catch2 cxxopts eigen3 fmt nlohmann_json tinyxml2)
  file(WRITE ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${package}-config.cmake "")
  file(WRITE ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/${package}-config-version.cmake
       "set(PACKAGE_VERSION_COMPATIBLE TRUE)\n")
endforeach()
