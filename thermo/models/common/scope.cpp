#include "thermo/models/common/scope.hpp"

#include <fmt/core.h>

#include <cmath>

namespace isenthalp::thermo {
namespace {

/// The line in ln P and 1 / T through the critical point and the point that defines omega.
double estimated_vapour_pressure(const Compound& compound, double T) {
    return compound.Pc * std::pow(10.0, 7.0 / 3 * (1 + compound.omega) * (1 - compound.Tc / T));
}

}  // namespace

void refuse_volume_shift(const ModelInput& input, std::string_view model) {
    if (input.volume_shift) {
        throw PackageError(fmt::format("{} has no volume shift; only the cubic equations do", model));
    }
}

std::optional<double> user_kij(const ModelInput& input, std::size_t i, std::size_t j) {
    for (const ModelInput::Kij& kij : input.kij) {
        if ((kij.a == i && kij.b == j) || (kij.a == j && kij.b == i)) return kij.value;
    }
    return std::nullopt;
}

KayConstants kay_constants(const std::vector<Compound>& compounds, const Vector& x) {
    KayConstants mean;
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        mean.Tc += x[i] * compounds[i].Tc;
        mean.Pc += x[i] * compounds[i].Pc;
    }
    return mean;
}

const char* find_polar_compound(const std::vector<Compound>& compounds, const Vector& x) {
    constexpr double least_share_that_matters = 0.05;
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        const bool polar = compounds[i].is(Trait::polar) || compounds[i].is(Trait::weakly_polar);
        if (polar && x[i] > least_share_that_matters) return compounds[i].name.c_str();
    }
    return nullptr;
}

void warn_of_cold_compounds(const std::vector<Compound>& compounds, const Phase& phase, Warnings& warnings) {
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        const double coldest = 0.3 * compounds[i].Tc;
        if (phase.x[i] == 0 || phase.T >= coldest) continue;
        warnings.add(Warning::Kind::range,
                     {"{1:.5g} K is below the model's range for {0}, which ends at {2:.4g} K",
                      compounds[i].name.c_str(), phase.T, coldest});
    }
}

std::optional<Failure> review_as_gas(const std::vector<Compound>& compounds, const Phase& phase,
                                     const char* equation, Warnings& warnings) {
    // The estimate is a few percent out either way.
    constexpr double warning_margin = 0.97;
    constexpr double refusal_margin = 1.1;

    // Raoult's law, with the temperature below which a liquid can exist by Kay's rule.
    double bubble_pressure = 0;
    double per_dew_pressure = 0;
    for (std::size_t i = 0; i < compounds.size(); ++i) {
        if (phase.x[i] == 0) continue;
        const double vapour_pressure = estimated_vapour_pressure(compounds[i], phase.T);

        bubble_pressure += phase.x[i] * vapour_pressure;
        if (phase.T < compounds[i].Tc) per_dew_pressure += phase.x[i] / vapour_pressure;
    }
    if (phase.T < kay_constants(compounds, phase.x).Tc && phase.P > refusal_margin * bubble_pressure) {
        return Failure{
            Failure::Kind::no_solution,
            {"{0} is for the gas only, and at {1:.5g} K the fluid is a liquid above about {2:.3g} bar",
             equation, phase.T, bubble_pressure / 1e5}};
    }
    if (phase.P * per_dew_pressure > warning_margin) {
        warnings.add(
            Warning::Kind::phase_excluded,
            {"{0} is for the gas only, and at {1:.5g} K the fluid may condense above about {2:.3g} bar",
             equation, phase.T, 1e-5 / per_dew_pressure});
    }
    return std::nullopt;
}

}  // namespace isenthalp::thermo
