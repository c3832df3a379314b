#include "thermo/properties/derivatives.hpp"

#include <cmath>

namespace isenthalp::thermo {
namespace {

/// The derivatives of T, P, h, s and v along one direction. By a mole number, the last three are
/// partial molar values, and `moles` is 1.
struct Direction {
    double T, P, h, s, v, moles;
};

Direction direction_of(Fluid& fluid, const Phase& phase, Derivative derivative, std::size_t j) {
    const double T = phase.T;
    const double v_P = -1 / (phase.rho * phase.rho * phase.dP_drho);
    const double v_T = -v_P * phase.dP_dT;
    if (derivative == Derivative::temperature) return {1, 0, fluid.cp(phase), fluid.cp(phase) / T, v_T, 0};
    if (derivative == Derivative::pressure) return {0, 1, 1 / phase.rho - T * v_T, -v_T, v_P, 0};

    const double R = fluid.R();
    const IdealValues& ideal = fluid.ideal(T, true);
    const double ln_fugacity = std::log(phase.x[j] * phase.P / datum_pressure) + phase.ln_phi[j];
    return {0,
            0,
            ideal.h[j] - R * T * T * phase.ln_phi_T[j],
            ideal.s[j] - R * (ln_fugacity + T * phase.ln_phi_T[j]),
            R * T * (phase.ln_phi_P[j] + 1 / phase.P),
            1};
}

double scalar_derivative(Fluid& fluid, const Phase& phase, Property property, const Direction& d) {
    const double d_Pv = d.P / phase.rho + phase.P * d.v;
    const double d_Ts = d.T * fluid.entropy(phase) + phase.T * d.s;
    const double d_ln_v = d.v * phase.rho - d.moles;  // of the molar volume
    switch (property) {
        case Property::enthalpy: return d.h;
        case Property::entropy: return d.s;
        case Property::volume: return d.v;
        case Property::density: return -phase.rho * d_ln_v;
        case Property::internal_energy: return d.h - d_Pv;
        case Property::gibbs_energy: return d.h - d_Ts;
        case Property::helmholtz_energy: return d.h - d_Ts - d_Pv;
        default: return phase.Z * (d_ln_v + d.P / phase.P - d.T / phase.T);
    }
}

double ln_phi_derivative(const Phase& phase, Derivative derivative, std::size_t i, std::size_t j) {
    switch (derivative) {
        case Derivative::none: return phase.ln_phi[i];
        case Derivative::temperature: return phase.ln_phi_T[i];
        case Derivative::pressure: return phase.ln_phi_P[i];
        default: return phase.ln_phi_n[i][j];
    }
}

double fugacity_derivative(const Phase& phase, Property property, Derivative derivative, std::size_t i,
                           std::size_t j) {
    const double d_ln_phi = ln_phi_derivative(phase, derivative, i, j);
    if (property == Property::ln_fugacity_coefficients) return d_ln_phi;
    const double phi = std::exp(phase.ln_phi[i]);
    if (property == Property::fugacity_coefficients) return phi * d_ln_phi;
    const double d_x = derivative == Derivative::moles ? (i == j ? 1 : 0) - phase.x[i] : 0;
    const double d_P = derivative == Derivative::pressure ? 1 : 0;
    return phi * (phase.P * (phase.x[i] * d_ln_phi + d_x) + phase.x[i] * d_P);
}

}  // namespace

void differentiate(Fluid& fluid, const Phase& phase, Property property, Derivative derivative,
                   std::span<double> out) {
    const std::size_t n = fluid.size();
    for (std::size_t k = 0; k < out.size(); ++k) {
        out[k] = is_per_compound(property)
                     ? fugacity_derivative(phase, property, derivative, k % n, k / n)
                     : scalar_derivative(fluid, phase, property, direction_of(fluid, phase, derivative, k));
    }
}

void differentiate_k_values(const Phase& first, const Phase& second, Property property, Derivative derivative,
                            std::span<double> out) {
    const std::size_t n = first.x.size();
    for (std::size_t k = 0; k < out.size(); ++k) {
        const std::size_t i = k % n;
        const double of_first = ln_phi_derivative(first, derivative, i, k / n % n);
        const double of_second = ln_phi_derivative(second, derivative, i, k / n % n);
        out[k] = derivative != Derivative::moles ? of_second - of_first : k < n * n ? -of_first : of_second;
        if (property == Property::ln_k_values) continue;
        const double K = std::exp(second.ln_phi[i] - first.ln_phi[i]);
        out[k] = derivative == Derivative::none ? K : K * out[k];
    }
}

}  // namespace isenthalp::thermo
