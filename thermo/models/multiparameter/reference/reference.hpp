// The reference equation of one pure fluid: a residual Helmholtz energy that is a sum of 12 to 56
// terms (multiparameter/terms.hpp), fitted to represent the measurements within their uncertainty.
#pragma once

#include "thermo/data/equations.hpp"
#include "thermo/models/model.hpp"

namespace isenthalp::thermo {

std::unique_ptr<Model> make_reference(const ModelInput& input);

/// Null for a compound that has none.
const ReferenceEquation* find_reference_equation(const Compound& compound);

const SaturationFit& saturation_fit_of(const ReferenceEquation& equation);

/// The ideal gas with the equation's own cv, whose cp exceeds that by `R`.
IdealGas ideal_gas_of(const ReferenceEquation& equation, double R);

}  // namespace isenthalp::thermo
