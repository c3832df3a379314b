// The heat capacity of a compound as an ideal gas:
//
//     cp / R = c0 + sum n u^2 e^u / (e^u - 1)^2 + sum c T^e,    u = theta / T,  T and theta in K
#pragma once

#include <string>
#include <vector>

#include "thermo/constants.hpp"
#include "thermo/data/compounds.hpp"

namespace isenthalp::thermo {

struct IdealGas {
    double c0 = 0;
    std::vector<EinsteinTerm> einstein{};
    std::vector<PowerTerm> powers{};
    std::string source{};
    double T_min = 0;  ///< K; a state outside this range gets a warning
    double T_max = infinity;
    double R = gas_constant;
    double h_datum = 0;  ///< J/mol at the datum temperature
    double s_datum = 0;  ///< J/(mol K) at the datum temperature and pressure
};

}  // namespace isenthalp::thermo
