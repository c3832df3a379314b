#include "thermo/models/multiparameter/fitted_equation.hpp"

#include <fmt/core.h>

#include "thermo/models/common/scope.hpp"

namespace isenthalp::thermo {

void refuse_adjustments(const ModelInput& input, const char* model) {
    for (const Compound& compound : input.compounds) {
        if (!compound.customised) continue;
        throw PackageError(fmt::format("model '{}' has its own constants and would ignore those given for {}",
                                       model, compound.name));
    }
    if (!input.kij.empty()) throw PackageError(fmt::format("model '{}' takes no kij", model));
    refuse_volume_shift(input, model);
}

void warn_outside(StatedRange range, const char* equation, const Phase& phase, Warnings& warnings) {
    const auto warn = [&](const char* format, double value, double limit) {
        warnings.add(Warning::Kind::range, {format, equation, value, limit});
    };
    if (phase.T < range.T_min) {
        warn("{1:.6g} K is below the range of {0}, which starts at {2:.6g} K", phase.T, range.T_min);
    }
    if (phase.T > range.T_max) {
        warn("{1:.6g} K is above the range of {0}, which ends at {2:.6g} K", phase.T, range.T_max);
    }
    if (phase.P > range.P_max) {
        warn("{1:.6g} MPa is above the range of {0}, which ends at {2:.6g} MPa", phase.P / 1e6,
             range.P_max / 1e6);
    }
}

}  // namespace isenthalp::thermo
