#include "thermo/flash/tp_flash.hpp"

#include "thermo/flash/equilibrium.hpp"
#include "thermo/flash/labels.hpp"

namespace isenthalp::thermo {

Outcome tp_flash(Workspace& work, double T, double P, const State* guess) {
    const bool separates = may_separate(work);
    if (separates && guess != nullptr) {
        work.start(T, P, Root::lowest_gibbs);
        if (settle_from(work, *guess, {})) return {};
    }
    Portion& feed = work.start(T, P, work.rules.root());
    const bool exists =
        work.is_frozen(T, P)
            ? work.solid()->evaluate(work.fluid, T, P, feed)
            : work.fluid.evaluate(T, P, {.fugacities = separates, .composition = separates}, feed);
    if (!exists) {
        return Failure{Failure::Kind::no_solution,
                       {"the model has no fluid at {1:.6g} K and {2:.6g} bar: {0}",
                        work.fluid.package().model().condenses()
                            ? "its equation does not reach that far"
                            : "it is for the gas only, up to about the critical density",
                        T, P / 1e5}};
    }
    if (!separates) {
        assign_labels(work.fluid, work.state);
    } else if (!settle(work, {})) {
        return Failure{Failure::Kind::not_converged,
                       {"the fluid separates at {1:.6g} K and {2:.6g} bar, but its phases did not converge",
                        "", T, P / 1e5}};
    }
    return {};
}

}  // namespace isenthalp::thermo
