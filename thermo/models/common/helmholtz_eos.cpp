#include "thermo/models/common/helmholtz_eos.hpp"

namespace isenthalp::thermo {

bool HelmholtzEos::at_pressure(double P, Root root, double nearby, Need need, Phase& phase) {
    mix(phase.x, need);
    const std::optional<double> rho = find_density(P, root, nearby, phase.x);
    if (!rho) return false;
    residual(*rho, phase.x, need, residual_);
    phase.T = T();
    phase.P = P;
    phase.rho = *rho;
    phase.Z = P / (*rho * R() * T());
    derive_phase(residual_, R(), std::log(phase.Z), need, phase);
    return std::isfinite(phase.g_dep);
}

bool HelmholtzEos::at_density(double rho, Need need, Phase& phase) {
    mix(phase.x, need);
    residual(rho, phase.x, need, residual_);
    phase.T = T();
    phase.rho = rho;
    phase.Z = 1 + residual_.a_d;
    phase.P = phase.Z * rho * R() * T();
    derive_phase(residual_, R(), std::log(phase.Z), need, phase);
    return std::isfinite(phase.P);
}

std::optional<double> HelmholtzEos::find_density(double P, Root root, double nearby, const Vector& x) {
    const auto isotherm = [&](double rho) {
        residual(rho, x, need_volume, residual_);
        return IsothermPoint{rho, residual_.a, residual_.a_d, residual_.a_dd};
    };
    return search_density(isotherm, density_limits(), P / (R() * T()), root, nearby);
}

}  // namespace isenthalp::thermo
