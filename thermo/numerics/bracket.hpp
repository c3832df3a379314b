// Newton's method in one unknown, with bisection to fall back on.
#pragma once

#include <cmath>

namespace isenthalp::thermo {

/// Keeps Newton's method safe on a rising function. The caller owns the loop, because each of ours
/// has its own ways to end, and steers by the sign alone where there is no slope.
class Bracket {
public:
    Bracket(double low, double high) : low_(low), high_(high) {}

    /// The point to try after x, where the function is `value` and Newton proposes `step`.
    double next(double x, double value, double step) {
        (value < 0 ? low_ : high_) = x;
        (value < 0 ? seen_low_ : seen_high_) = true;
        const bool stalled = closed() && std::abs(step) > 0.5 * step_before_last_;
        const double proposal = x + step;
        const double chosen = proposal > low_ && proposal < high_ && !stalled ? proposal : (low_ + high_) / 2;
        step_before_last_ = last_step_;
        last_step_ = std::abs(chosen - x);
        return chosen;
    }

    /// Whether the function has been seen on both sides of zero.
    [[nodiscard]] bool closed() const { return seen_low_ && seen_high_; }
    [[nodiscard]] bool exhausted() const {
        return high_ - low_ <= 1e-15 * (std::abs(low_) + std::abs(high_));
    }

private:
    double low_, high_;
    double last_step_ = HUGE_VAL, step_before_last_ = HUGE_VAL;
    bool seen_low_ = false, seen_high_ = false;
};

}  // namespace isenthalp::thermo
