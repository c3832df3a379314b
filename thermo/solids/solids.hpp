// The list of a package's solids. The flash asks this list, and so names no compound and no solid.
#pragma once

#include <memory>
#include <vector>

#include "thermo/solids/solid.hpp"

namespace isenthalp::thermo {

class Solids {
public:
    /// Every solid that the package's compounds can form. The package must outlive the list.
    explicit Solids(const Package& package);

    /// The solid that a flash may return for this compound when it is pure, or null.
    [[nodiscard]] const Solid* phase_of(std::size_t compound) const { return phases_[compound]; }

    /// Whether a flash may return a solid for any feed.
    [[nodiscard]] bool has_phase() const;

    /// Warns of each solid that may form from `state`, the fluid phases of the feed z.
    void warn(Fluid& fluid, const Vector& z, State& state, Warnings& warnings) const;

private:
    std::vector<std::unique_ptr<const Solid>> solids_;
    std::vector<const Solid*> phases_;  // by compound
};

}  // namespace isenthalp::thermo
