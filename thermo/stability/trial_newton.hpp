// Newton's method for a trial phase that successive substitution left undecided
// (Michelsen, Fluid Phase Equilib. 9, 1982).
//
// With the drift of trial_bundle.hpp as the gradient, a step d in the mole numbers solves
//
//     sum_j (delta_ij / w_i + n d ln phi_i / d n_j) d_j = -drift_i
//
// and is taken as d_i / w_i in u, so that no fraction turns negative. Where that matrix is not positive
// definite, the weight of its first term is raised until it is (`solve_bent`). A step that raises the
// distance is halved.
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
