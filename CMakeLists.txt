cmake_minimum_required(VERSION 3.21)
project(isenthalp VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "Real-fluid properties, flashes and valves for flowsheet simulators")

option(ISENTHALP_HOST "Build the isenthalp program" ${PROJECT_IS_TOP_LEVEL})
option(ISENTHALP_INSTALL "Add the rules that install and package" ${PROJECT_IS_TOP_LEVEL})
option(ISENTHALP_TESTS "Build the tests and benchmarks" OFF)
option(ISENTHALP_FUZZ "Instrument everything and build the fuzzers (Clang, with the tests)" OFF)
option(ISENTHALP_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/settings.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(thermo)
add_subdirectory(unitops)
add_subdirectory(plugin)

if(ISENTHALP_INSTALL)
  include(cmake/install.cmake)
endif()

if(ISENTHALP_TESTS)
  enable_testing()
  add_subdirectory(samples)
  add_subdirectory(tests)
endif()
