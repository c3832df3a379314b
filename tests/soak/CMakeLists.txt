isenthalp_sources(sources .)
add_executable(isenthalp_soak ${sources})
target_link_libraries(isenthalp_soak PRIVATE isenthalp_thermo fmt::fmt)
set_target_properties(isenthalp_soak PROPERTIES UNITY_BUILD ON)
