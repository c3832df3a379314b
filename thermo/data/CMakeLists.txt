# Turns the data files into constant tables. The interpreter is the build machine's, also in a cross-build.
# The system's own is preferred: it has the distribution's packages, which the tests need.
find_program(ISENTHALP_PYTHON NAMES python3 python HINTS /usr/bin NO_CMAKE_FIND_ROOT_PATH REQUIRED
             DOC "Python 3.8 or later, which compiles the data files and runs some tests")
file(GLOB_RECURSE inputs CONFIGURE_DEPENDS *.csv *.json *.py)
# The list is itself an input, so that a file that was removed leaves the tables too.
file(CONFIGURE OUTPUT inputs.txt CONTENT "@inputs@" @ONLY)

foreach(part published saturation)
  set(tables ${CMAKE_CURRENT_BINARY_DIR}/${part}_tables.cpp)
  add_custom_command(OUTPUT ${tables} DEPENDS ${inputs} ${CMAKE_CURRENT_BINARY_DIR}/inputs.txt
                     COMMAND ${ISENTHALP_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/compiler/compile_tables.py
                             ${part} ${CMAKE_CURRENT_SOURCE_DIR} ${tables}
                     COMMENT "Compiling the ${part} figures of thermo/data" VERBATIM)
  add_library(isenthalp_${part}_tables STATIC ${tables})
  set_target_properties(isenthalp_${part}_tables PROPERTIES UNITY_BUILD OFF)
endforeach()
