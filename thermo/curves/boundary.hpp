// A point on a mixture's phase boundary, where the feed z meets an incipient phase y = K z:
//
//     ln K_i + ln phi_i(y) - ln phi_i(z) = 0,   sum y_i = 1
//
// One more equation holds any one coordinate at a given value (Michelsen, Fluid Phase Equilib. 4, 1980).
// Newton's method solves these for ln K, ln T and ln P, with exact derivatives. The same matrix then gives
// the tangent of the line. The two densities are carried as coordinates too, to keep each phase on its root.
#pragma once

#include "thermo/curves/curve.hpp"

namespace isenthalp::thermo {

struct BoundaryNode {
    /// The coordinates, all logarithms. The ln K of the compounds that are present follow `first_K`.
    /// `density_ratio` is the incipient phase's over the feed's; it and the ln K vanish together at a
    /// critical point, and only there.
    enum Index : std::size_t { feed_density, T, P, density_ratio, first_K };

    std::vector<double> at;
    std::vector<double> tangent{};  ///< of any length, in the direction of travel
    bool stable = true;

    /// Of `density_ratio` and the ln K, the one that is farthest from zero.
    [[nodiscard]] std::size_t widest_difference() const;
};

/// The node at which coordinate `k` has `value`, on the cubic through two nodes and their tangents.
BoundaryNode interpolate(const BoundaryNode& a, const BoundaryNode& b, std::size_t k, double value);

/// Solves for nodes. The two phases of the last one stay in the workspace's state, the feed first.
class Boundary {
public:
    explicit Boundary(Workspace& work);

    /// Newton's method from `node`, with coordinate `held` as it is. On success the tangent is the
    /// derivative by that coordinate.
    [[nodiscard]] bool converge(BoundaryNode& node, std::size_t held);

    /// Tests the last node, and returns the phase that would form first, if any.
    const TrialPhase* find_third_phase() {
        return work_.stability.find_incipient_phase(work_.fluid, work_.state);
    }

    /// The dew or bubble point at P that successive substitution reaches from Wilson's estimate, or
    /// from an incipient phase that is `rich_in` one compound.
    std::optional<BoundaryNode> saturation_point(double P, Root incipient,
                                                 std::optional<std::size_t> rich_in = {});

    /// The node near this one at which `trial` is the incipient phase.
    std::optional<BoundaryNode> with_incipient_phase(BoundaryNode node, const TrialPhase& trial);

    /// The mole fraction of a compound in the incipient phase.
    [[nodiscard]] double incipient_fraction(const BoundaryNode& node, std::size_t compound) const;

    /// Whether the incipient phase has the greater mass density.
    [[nodiscard]] bool is_dew(const BoundaryNode& node) const;

private:
    void compose(const BoundaryNode& node);
    bool evaluate(BoundaryNode& node, Root feed_root, Root incipient_root);
    [[nodiscard]] std::pair<Root, Root> roots_of(const BoundaryNode& node) const;
    [[nodiscard]] std::vector<double> density_gradient(const Phase& phase, bool by_K) const;
    void estimate(BoundaryNode& node, Root incipient);

    Workspace& work_;
    std::vector<std::size_t> present_;
    double ln_total_ = 0;  ///< ln sum K z of the node last composed
};

}  // namespace isenthalp::thermo
