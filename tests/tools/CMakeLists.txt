# Built only on request. It links no more than it reads, so it builds while its output is broken.
add_executable(fit_superancillaries EXCLUDE_FROM_ALL fit_superancillaries.cpp)
target_link_libraries(fit_superancillaries PRIVATE isenthalp_published_tables fmt::fmt Boost::headers)

add_executable(lennard_jones_generator lennard_jones_generator.cpp)
target_link_libraries(lennard_jones_generator PRIVATE fmt::fmt Boost::headers)
add_test(NAME lennard_jones_series COMMAND lennard_jones_generator --check)
