// A weight for going over from one method to another without a step or a kink.
#pragma once

#include <algorithm>

namespace isenthalp::thermo {

/// 0 up to `low`, 1 from `high` on, and a cubic with level ends between them.
inline double smooth_step(double x, double low, double high) {
    const double u = std::clamp((x - low) / (high - low), 0.0, 1.0);
    return u * u * (3 - 2 * u);
}

}  // namespace isenthalp::thermo
