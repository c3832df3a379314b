#include <cstddef>
#include <cstdint>

#include "tests/fuzz/targets/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    isenthalp::fuzz::FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
    return 0;
}
