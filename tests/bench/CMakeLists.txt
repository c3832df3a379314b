isenthalp_sources(sources .)
add_executable(isenthalp_bench ${sources})
target_link_libraries(isenthalp_bench PRIVATE isenthalp isenthalp_thermo fmt::fmt ${CMAKE_DL_LIBS})

# Only that it runs and solves every state: speed is never a test.
add_test(NAME bench_smoke COMMAND isenthalp_bench --states 4 --passes 1)
set_tests_properties(bench_smoke PROPERTIES FAIL_REGULAR_EXPRESSION "FAILED|DIFFERENT")
