#include "thermo/stability/trials.hpp"

namespace isenthalp::thermo {
namespace {

/// A trial that is no deeper below the plane than this is converged before it is used, since a split from a
/// rough start might fall back to one phase. Test: "converging a shallow trial".
constexpr double shallow_distance = 1e-5;

}  // namespace

bool Trials::run() {
    if (waiting_.count == 0) return unstable_;
    unstable_ = run_bundle();
    waiting_.clear();
    return unstable_;
}

bool Trials::run_along(const Valley& valley, std::size_t k, Root root) {
    waiting_.count = lanes;
    waiting_.valley = &valley;
    waiting_.phase[k].fill(1);
    waiting_.liquid.fill(root == Root::liquid ? 1 : 0);
    return run();
}

bool Trials::run_bundle() {
    const auto& [fluid, state, plane] = *subject_;
    if (const auto lane = bundle_.descend(fluid.eos_at(state.T), state, plane, waiting_, proof_)) {
        if (proof_.distance < -shallow_distance) return true;
        if (newton_.minimise(fluid, state, plane, bundle_, *lane, proof_)) return true;
    }
    // Test: "a liquid of two compounds that attract so strongly that substitution overshoots it".
    for (std::size_t lane = 0; lane < waiting_.count; ++lane) {
        lacked_liquid_ = lacked_liquid_ || (waiting_.ideal_liquid[lane] == 1 && bundle_.lost(lane));
        if (bundle_.undecided(lane) && newton_.minimise(fluid, state, plane, bundle_, lane, proof_))
            return true;
    }
    return false;
}

}  // namespace isenthalp::thermo
