# Every build replays inputs/. To fuzz, configure with Clang and -DISENTHALP_FUZZ=ON, then run, say,
#   build/bin/fuzz_csv -max_total_time=60 SCRATCH_FOLDER tests/fuzz/inputs/csv
# and keep in inputs/ whatever it finds.
add_library(fuzz_targets STATIC targets/calls.cpp targets/fluids.cpp targets/parsers.cpp)
target_link_libraries(fuzz_targets PUBLIC isenthalp isenthalp_host_parts)
target_compile_options(fuzz_targets PRIVATE -O0)
isenthalp_test(fuzz_replay_tests replay fuzz_targets)

if(ISENTHALP_FUZZ)
  foreach(target quantity composition csv document calls)
    add_executable(fuzz_${target} entry.cpp)
    target_compile_definitions(fuzz_${target} PRIVATE FUZZ_TARGET=${target})
    target_link_libraries(fuzz_${target} PRIVATE fuzz_targets)
    target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
