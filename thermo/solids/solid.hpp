// The one interface of a solid: its Gibbs energy against the fluid's fugacities.
//
// A solid grows from one compound of the fluid, as dry ice does from carbon dioxide and a gas hydrate from
// water. It is stable where that compound's chemical potential mu is higher in the fluid than in the solid:
//
//     supersaturation = (mu_fluid - mu_solid) / (R T) = ln(f_fluid / f_solid) > 0
//
// Every solid can say that much, and the flash warns of each one that is supersaturated. A solid whose
// density, enthalpy and entropy are known too can also be a phase of the answer.
#pragma once

#include "thermo/fluid/fluid.hpp"

namespace isenthalp::thermo {

/// Immutable. It refers to its package, which must outlive it.
class Solid {
public:
    /// `name` is a literal, or a string that the package owns.
    Solid(const char* name, std::size_t compound, double warmest)
        : name_(name), compound_(compound), warmest_(warmest) {}
    Solid(const Solid&) = delete;
    Solid& operator=(const Solid&) = delete;
    virtual ~Solid() = default;

    [[nodiscard]] const char* name() const { return name_; }
    /// The position in the package of the compound that it grows from.
    [[nodiscard]] std::size_t compound() const { return compound_; }
    /// In K. Only a colder state is asked for its supersaturation.
    [[nodiscard]] double warmest() const { return warmest_; }

    /// Of `state`, the fluid phases of a feed z that holds the compound. A rough model adds its own
    /// uncertainty, so that the warning comes early. It may evaluate what the phases lack.
    [[nodiscard]] virtual double supersaturation(Fluid& fluid, const Vector& z, State& state) const = 0;

    /// What the user is told of a supersaturated state that lacks this solid.
    [[nodiscard]] virtual Warning warning(const Vector& z, const State& state) const = 0;

    /// Whether a flash may return this solid as a phase. Only then are the next three called.
    [[nodiscard]] virtual bool is_phase() const { return false; }

    /// Whether the pure compound is this solid at T and P.
    [[nodiscard]] virtual bool freezes(double /*T*/, double /*P*/) const { return false; }

    /// Makes `portion`, which holds the pure compound, this solid. False if the model cannot give it.
    [[nodiscard]] virtual bool evaluate(Fluid& /*fluid*/, double /*T*/, double /*P*/,
                                        Portion& /*portion*/) const {
        return false;
    }

    /// Warns if this solid, as a phase of an answer, lies beyond the range of its equations.
    virtual void review(const Portion& /*portion*/, Warnings& /*warnings*/) const {}

protected:
    /// The fugacity of the compound in the fluid, in ln(Pa), from the phase that is richest in it.
    [[nodiscard]] double ln_fluid_fugacity(Fluid& fluid, State& state) const;

private:
    const char* name_;
    std::size_t compound_;
    double warmest_;
};

}  // namespace isenthalp::thermo
