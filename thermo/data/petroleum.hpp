// The table that the build makes from petroleum/katz_firoozabadi.csv.
#pragma once

#include <span>

namespace isenthalp::thermo {

/// The average of many crude oils' cuts of one carbon number.
struct AverageCut {
    int carbon_number;
    double M;        ///< kg/mol
    double density;  ///< kg/m3, at 60 F
};

/// In order of carbon number.
std::span<const AverageCut> katz_firoozabadi_cuts();

}  // namespace isenthalp::thermo
