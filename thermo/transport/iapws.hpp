// The IAPWS releases for ordinary water. Unlike the rest of thermo they are on a mass basis: kg/m3.
#pragma once

namespace isenthalp::thermo::iapws {

struct Water {
    double T, rho, cp, cv, dP_drho;
};

/// Pa s, by R12-08 (Huber et al. 2009, J. Phys. Chem. Ref. Data 38:101). Its critical enhancement is
/// left out; that exceeds 2 % only within 645.91 to 650.77 K and 245.8 to 405.3 kg/m3.
double viscosity(double T, double rho);

/// W/(m K), the sum of these two, by R15-11 (Huber et al. 2012, J. Phys. Chem. Ref. Data 41:033102).
/// The enhancement takes the release's form for industrial use.
double background_conductivity(double T, double rho);
double conductivity_enhancement(const Water& water);

/// N/m, by R1-76(2014).
double surface_tension(double T);

}  // namespace isenthalp::thermo::iapws
