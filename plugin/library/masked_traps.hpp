#pragma once

#include <cfenv>

#if defined(__x86_64__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace isenthalp::library {

/// Fortran and Delphi hosts may trap on infinities and NaNs, which the solvers use freely. While this
/// lives nothing traps, and afterwards the host has its floating-point environment back.
class MaskedTraps {
public:
    MaskedTraps() noexcept : held_(may_trap() && std::feholdexcept(&host_) == 0) {}
    MaskedTraps(const MaskedTraps&) = delete;
    MaskedTraps& operator=(const MaskedTraps&) = delete;
    ~MaskedTraps() {
        if (held_) std::fesetenv(&host_);
    }

private:
    /// Saving the environment is slow beside a flash, so ask first where that is cheap.
    static bool may_trap() noexcept {
#if defined(__x86_64__) || defined(_M_X64)
        return (_mm_getcsr() & _MM_MASK_MASK) != _MM_MASK_MASK;
#else
        return true;
#endif
    }

    std::fenv_t host_{};
    bool held_;
};

}  // namespace isenthalp::library
