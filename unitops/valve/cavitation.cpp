#include "unitops/valve/cavitation.hpp"

#include <fmt/core.h>

#include <cmath>

#include "unitops/noise/liquid.hpp"

namespace isenthalp::unitops::valve {

double cavitation_onset(const Unit& unit, const Duty& duty) {
    const double xfz = unit.is_set(given_xfz)
                           ? unit[given_xfz]
                           : noise::estimated_xfz(duty.kv * cv_per_kv, unit[recovery], unit[style_modifier]);
    return noise::xfz_at_pressure(xfz, duty.upstream.pressure);
}

void add_cavitation(const Unit& unit, const Duty& duty, Solution& solution) {
    const double boiling_pressure = duty.upstream.boiling->vapor_pressure;
    const double margin = duty.upstream.pressure - boiling_pressure;
    const double onset = cavitation_onset(unit, duty);
    const bool flashes = duty.drop > margin;
    const bool cavitates = !flashes && duty.drop > std::pow(duty.terms.FLP / duty.terms.FP, 2) * margin;
    const bool has_begun = cavitates || (!flashes && duty.drop > onset * margin);

    solution.begin_section("Cavitation");
    // A liquid at its bubble point has no margin, though rounding may leave it a hair.
    constexpr double rounding = 1e-9;
    if (margin > rounding * duty.upstream.pressure) solution.set(liquid_ratio, duty.drop / margin);
    solution.record(onset_ratio, onset);
    solution.note(
        unit.is_set(given_xfz) ? onset_ratio.description : "xF at which cavitation begins (estimated)",
        Measure{onset});
    if (duty.drop > 0) solution.set(cavitation_index, margin / duty.drop);
    solution.set(cavitation_begun, has_begun);
    solution.set(cavitating, cavitates);
    solution.set(flashing, flashes);

    if (!is_described(unit)) return;
    if (flashes || cavitates) {
        solution.warn(Warning::Kind::operation,
                      fmt::format("the liquid {} is below its vapour pressure of {}",
                                  flashes ? "flashes: the outlet" : "cavitates: the vena contracta",
                                  pressure_text(boiling_pressure)));
    } else if (has_begun && unit.is_set(given_xfz)) {
        solution.warn(
            Warning::Kind::operation,
            fmt::format("cavitation has begun: xF is {:.3g}, and this valve is free of it up to {:.3g}",
                        duty.drop / margin, onset));
    }
}

}  // namespace isenthalp::unitops::valve
