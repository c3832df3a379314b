// Newton's method for a trial phase that successive substitution left undecided.
#pragma once

#include "thermo/stability/trial_bundle.hpp"

namespace isenthalp::thermo {

class TrialNewton {
public:
    explicit TrialNewton(std::size_t compounds);

    /// Takes over one lane of a bundle. True, with the trial in `found`, if it proves `state` unstable.
    bool minimise(Fluid& fluid, const State& state, const TangentPlane& plane, const TrialBundle& bundle,
                  std::size_t lane, TrialPhase& found);

private:
    /// The distance at `u_`, or NaN if the model has no such fluid. Leaves its gradient in `drift_`.
    double evaluate(Fluid& fluid, const State& state, const TangentPlane& plane);
    bool find_step();
    void lengthen_step(double least_length);

    std::size_t n_;
    Portion phase_;
    Vector u_, drift_, step_;
    Matrix hessian_;
};

}  // namespace isenthalp::thermo
