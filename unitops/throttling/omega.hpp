/// Leung's omega method for flashing flow, as API 520 part I (annex C) and ISO 4126-10 use it.
///
/// It describes the fluid's expansion by one number, omega:
///
///     v / v1 = omega (P1 / P - 1) + 1
///
/// Omega is 0 for a liquid that does not boil, 1 for a gas at constant temperature, and up to
/// hundreds for a liquid that boils at low pressure. A "ratio" below is P / P1, and a "flux" is the
/// mass flux of an ideal nozzle over sqrt(P1 rho1).
#pragma once

namespace isenthalp::unitops::throttling {

/// The ratio at which the flow chokes.
double omega_critical_ratio(double omega);
/// The flux where the pressure has fallen to `ratio`. A subcooled liquid starts to boil at `boiling_ratio`.
double omega_flux(double omega, double ratio, double boiling_ratio = 1);
/// The omega whose choked flux is `flux`. It is 0 from sqrt(2), the flux of a liquid into a vacuum.
double omega_with_choked_flux(double flux);

}  // namespace isenthalp::unitops::throttling
