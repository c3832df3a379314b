add_subdirectory(data)

isenthalp_sources(sources .)
add_library(isenthalp_thermo STATIC ${sources})
target_link_libraries(isenthalp_thermo PRIVATE isenthalp_published_tables isenthalp_saturation_tables
                                               fmt::fmt Boost::headers Eigen3::Eigen)

# What numerics/simd.hpp needs to turn loops into vector code. None of it reorders arithmetic.
if(NOT MSVC)
  target_compile_options(isenthalp_thermo PUBLIC -fopenmp-simd -fno-math-errno -fno-trapping-math
                                                 -ffp-contract=fast)
endif()
