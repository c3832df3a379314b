#include "thermo/numerics/simd.hpp"

#include <cstdlib>
#include <string_view>

namespace isenthalp::thermo {
namespace {

InstructionSet choose_instruction_set() noexcept {
#if defined(__GNUC__) && defined(__x86_64__)
    const char* variable = std::getenv("ISENTHALP_SIMD");
    const std::string_view limit = variable != nullptr ? variable : "";
    __builtin_cpu_init();
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    const bool avx512 = __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    if (avx2 && limit != "portable") {
        return avx512 && limit != "avx2" ? InstructionSet::avx512 : InstructionSet::avx2;
    }
#endif
    return InstructionSet::portable;
}

}  // namespace

const InstructionSet instruction_set = choose_instruction_set();

}  // namespace isenthalp::thermo
