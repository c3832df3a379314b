#include "thermo/stability/stability.hpp"

namespace isenthalp::thermo {

const TrialPhase* StabilityTest::find_incipient_phase(Fluid& fluid, State& state, double fugacity_error) {
    for (Portion& phase : state) {
        if (!phase.known.composition) fluid.complete(need_everything, phase);
    }
    plane_.set(fluid.package(), state, fugacity_error);
    const Subject subject{fluid, state, plane_};
    trials_.begin(subject);
    return try_every_start(subject, scratch_, trials_) ? &trials_.proof() : nullptr;
}

}  // namespace isenthalp::thermo
