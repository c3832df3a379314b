// What the equations that are fitted to particular substances have in common.
#pragma once

#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

/// Throws PackageError if the input holds anything that `model` would have to ignore.
void refuse_adjustments(const ModelInput& input, const char* model);

struct StatedRange {
    double T_min, T_max, P_max;
};

/// `equation` completes "the range of ...", and must outlive the warnings.
void warn_outside(StatedRange range, const char* equation, const Phase& phase, Warnings& warnings);

}  // namespace isenthalp::thermo
