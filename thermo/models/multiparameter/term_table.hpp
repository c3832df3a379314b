// The terms of multiparameter equations, rearranged for vector code.
#pragma once

#include <span>
#include <vector>

#include "thermo/models/multiparameter/terms.hpp"
#include "thermo/numerics/simd.hpp"

namespace isenthalp::thermo {

/// The terms of several functions of delta and tau, laid out for vector instructions.
///
/// Each distinct f(delta) has one lane of one density block. The g(tau) that go with it lie in the
/// same lane of that block's temperature blocks, so terms that share an f fold by plain addition.
struct TermTable {
    explicit TermTable(std::span<const std::span<const Term>> functions);

    struct DensityBlock {
        Lanes d, c, l, eta, epsilon, beta, gamma;
        std::size_t end;  ///< its temperature blocks run from the end of the previous block's to here
    };
    struct TemperatureBlock {
        Lanes t, beta, gamma, b, h, m;
        std::size_t end;       ///< likewise, of its coefficients
        TemperatureForm form;  ///< the least that serves every lane
    };

    std::size_t function_count;
    std::vector<DensityBlock> density_blocks;
    std::vector<TemperatureBlock> temperature_blocks;
    /// One entry for each function that has terms in a temperature block: its n, and which it is.
    std::vector<Lanes> coefficients;
    std::vector<std::size_t> owners;
};

}  // namespace isenthalp::thermo
