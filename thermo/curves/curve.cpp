#include "thermo/curves/curve.hpp"

namespace isenthalp::thermo {

void review_point(const Package& package, const State& state, Warnings& warnings) {
    for (const Portion& phase : state) {
        if (const Outcome refusal = package.model().review(phase, phase.root == Root::liquid, warnings)) {
            warnings.add(Warning::Kind::range, refusal->notice);
        }
    }
}

}  // namespace isenthalp::thermo
