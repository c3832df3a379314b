// Near a critical point, one change of a phase's composition costs almost no Gibbs energy. A new
// phase may then lie a short way along that valley, in a hollow that trials from afar pass by.
//
// Against an ideal solution's, the curvature along a change e of ln x is 1 - lambda, where
// lambda e = -ln_phi_n (x e). The valley is the e of largest lambda, and a spinodal has lambda = 1.
#pragma once

#include "thermo/models/eos.hpp"

namespace isenthalp::thermo {

class Valley {
public:
    /// Where to start trials, in multiples of the `direction`. A hollow between two of them shows at one.
    static constexpr Lanes strides{{-8, -4, -2, -1, 1, 2, 4, 8}};

    explicit Valley(std::size_t compounds)
        : direction_(compounds), weighted_(compounds), product_(compounds) {}

    /// False if the phase, which has its `ln_phi_n`, is too stiff to have one. A liquid that `unmixes`
    /// readily may have a hollow in a steeper valley.
    [[nodiscard]] bool find(const Phase& phase, bool unmixes);

    /// A change of ln x, shorter than the way to any hollow that matters.
    [[nodiscard]] const Vector& direction() const { return direction_; }
    [[nodiscard]] double curvature() const { return curvature_; }
    /// Whether it leads from gas to liquid or back, so that its far end is on the other root.
    [[nodiscard]] bool boils() const { return boils_; }

private:
    double largest_eigenvalue(const Phase& phase);

    Vector direction_, weighted_, product_;
    double curvature_ = 1;
    bool boils_ = false;
};

}  // namespace isenthalp::thermo
