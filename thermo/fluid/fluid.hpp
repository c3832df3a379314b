// Evaluates phases of a package, on one thread.
#pragma once

#include "thermo/fluid/package.hpp"
#include "thermo/fluid/state.hpp"

namespace isenthalp::thermo {

/// One thread's means of evaluating a package: its equation of state joined to its ideal gases.
class Fluid {
public:
    /// `eos`, unless null, stands in for the model's own, as when a benchmark counts evaluations.
    explicit Fluid(const Package& package, std::unique_ptr<Eos> eos = nullptr)
        : package_(package),
          eos_(eos ? std::move(eos) : package.model().make_eos()),
          ideal_(package.size()) {}

    [[nodiscard]] const Package& package() const { return package_; }
    [[nodiscard]] std::size_t size() const { return eos_->size(); }
    [[nodiscard]] double R() const { return eos_->R(); }

    Eos& eos_at(double T) {
        eos_->set_temperature(T);
        return *eos_;
    }
    Eos& eos() { return *eos_; }

    /// Evaluates a phase on its root, starting from its last density. False if the model has none.
    [[nodiscard]] bool evaluate(double T, double P, Need need, Portion& portion) {
        if (!eos_at(T).at_pressure(P, portion.root, portion.rho, need, portion)) return false;
        note_evaluation(need, portion);
        return true;
    }
    [[nodiscard]] bool evaluate(Need need, State& state);
    [[nodiscard]] bool evaluate_at_density(double T, double rho, Need need, Portion& portion);

    /// Adds what `need` asks for to a phase that has its T, P and density, and keeps those.
    void complete(Need need, Portion& portion);

    /// Density over the mole-fraction average of the model's critical densities (Kay's rule).
    [[nodiscard]] double reduced_density(const Phase& phase) const {
        return phase.rho * dot(phase.x, package_.Vc);
    }

    const IdealValues& ideal(double T, bool with_entropy = false) {
        if (T != ideal_T_ || (with_entropy && !ideal_has_entropy_)) {
            package_.ideal_gases().evaluate(T, with_entropy, ideal_);
            ideal_T_ = T;
            ideal_has_entropy_ = with_entropy;
        }
        return ideal_;
    }

    // Of a phase that was evaluated with Need::thermal.
    double enthalpy(const Phase& phase) { return dot(phase.x, ideal(phase.T).h) + phase.h_dep; }
    double entropy(const Phase& phase);
    double cp(const Phase& phase) { return dot(phase.x, ideal(phase.T).cp) + cp_departure(phase); }
    double cv(const Phase& phase) { return dot(phase.x, ideal(phase.T).cp) - R() + phase.cv_dep; }
    [[nodiscard]] double cp_departure(const Phase& phase) const {
        return phase.cv_dep - R() +
               phase.T * phase.dP_dT * phase.dP_dT / (phase.rho * phase.rho * phase.dP_drho);
    }

private:
    void note_evaluation(Need need, Portion& portion) const {
        portion.known = need;
        portion.root = reduced_density(portion) > 1 ? Root::liquid : Root::vapour;
    }

    const Package& package_;
    std::unique_ptr<Eos> eos_;
    IdealValues ideal_;
    double ideal_T_ = unknown;
    bool ideal_has_entropy_ = false;
};

}  // namespace isenthalp::thermo
