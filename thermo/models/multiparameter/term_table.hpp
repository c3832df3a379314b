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
    explicit TermTable(std::span<const std::span<const Term>> terms_of_functions);

    struct DensityBlock {
        Lanes d, l, eta, epsilon, beta, gamma;
        std::size_t end;  ///< its temperature blocks run from the end of the previous block's to here
    };
    struct TemperatureBlock {
        Lanes t, beta, gamma, b;
        bool plain;  ///< every lane is a bare power of tau
    };
    /// A function's coefficients in one temperature block.
    struct Coefficients {
        Lanes n;
        std::size_t temperature_block, density_block;
    };

    std::vector<DensityBlock> density_blocks;
    std::vector<TemperatureBlock> temperature_blocks;
    std::vector<std::vector<Coefficients>> functions;
};

}  // namespace isenthalp::thermo
