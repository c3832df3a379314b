isenthalp_test(flowsheet_tests . isenthalp_text nlohmann_json::nlohmann_json)
target_compile_definitions(flowsheet_tests PRIVATE ISENTHALP_PROGRAM="$<TARGET_FILE:isenthalp_host>"
                                                   SAMPLE_CLIENT="$<TARGET_FILE:sample_client>")
add_dependencies(flowsheet_tests isenthalp_host sample_client)

find_program(CHROMIUM chromium)
if(CHROMIUM)
  add_test(NAME report_in_browser COMMAND flowsheet_tests [browser])
else()
  message(STATUS "Chromium was not found, so the report is not tested in a browser")
endif()
