#include "unitops/report.hpp"

#include <fmt/core.h>

#include "unitops/fluid.hpp"

namespace isenthalp::unitops {

Section phase_section(std::string title, const Fluid& fluid) {
    const Material& material = fluid.material();
    const int compounds = material.compound_count() > 1 ? material.compound_count() : 0;
    std::vector<Row> rows{{""}, {"Phase fraction"}};
    for (int i = 0; i < compounds; ++i) {
        rows.push_back({material.compound_name(i).value_or(fmt::format("compound {}", i + 1))});
    }
    for (const Phase phase : fluid.state().phases) {
        rows[0].emplace_back(std::string(phase_name(phase)));
        rows[1].emplace_back(Measure{fluid.get(Property::phase_fraction, phase)});
        const std::vector<double> fractions = material.mole_fractions(phase);
        for (int i = 0; i < compounds; ++i) rows[2 + i].emplace_back(Measure{fractions[i]});
    }
    return {std::move(title), std::move(rows)};
}

}  // namespace isenthalp::unitops
