#include "unitops/throttling/isentrope.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "unitops/search.hpp"

namespace isenthalp::unitops::throttling {
namespace {

/// Below this share of the inlet's pressure, a drop's change of enthalpy is lost in the tolerance of
/// the flash. The work is then the drop times the mean volume.
constexpr double tiny_drop = 1e-4;

/// The scan for the throat ends when the flux has fallen to this share of its peak. A shallower dip
/// may lie between two peaks, as when a liquid first frees its dissolved gas and later boils.
constexpr double past_the_peak = 0.9;
/// It also ends at this share of the inlet's pressure, below which the flux of a liquid that has not
/// boiled can gain only 0.005 %.
constexpr double lowest_ratio = 1e-4;
/// A model may have no state at such low pressures: cold water would freeze. If the flux still rises
/// where the states end, and that is below this share, the last state is within 1 % of the throat.
constexpr double negligible_ratio = 0.02;

/// Gases and boiling liquids choke above a fifth of the inlet's pressure. Below it, the scan hurries.
double next_ratio(double ratio) { return ratio * (ratio > 0.2 ? 0.82 : 0.3); }

}  // namespace

Isentrope::Isentrope(const Material& stream)
    : fluid_(stream),
      entropy_(fluid_.get(Property::entropy)),
      volume_(fluid_.get(Property::volume)),
      molar_mass_(fluid_.get(Property::molar_mass)),
      last_{fluid_.inlet().pressure, fluid_.inlet().temperature, molar_mass_ / volume_, fluid_.quality(), 0} {
}

Jet Isentrope::flash(double pressure) {
    const State& start = fluid_.inlet();
    const State state = fluid_.flash(at_pressure(pressure, Property::entropy, entropy_));
    const double volume = fluid_.get(Property::volume);
    const double drop = start.pressure - pressure;
    // T ds takes out what the flash's small miss in entropy adds to the enthalpy.
    const double miss = state.temperature * (fluid_.get(Property::entropy) - entropy_);
    const double work = drop < tiny_drop * start.pressure ? drop * (volume_ + volume) / 2
                                                          : start.enthalpy - state.enthalpy + miss;
    return {pressure, state.temperature, molar_mass_ / volume, fluid_.quality(),
            std::sqrt(2 * molar_mass_ * std::max(work, 0.0)) / volume};
}

Jet Isentrope::at(double pressure) {
    if (pressure == last_.pressure) return last_;
    try {
        return last_ = flash(pressure);
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::not_converged) throw;
        // The search for the throat closes in on phase boundaries, where a flash is at its weakest.
        constexpr double aside = 1 - 1e-6;
        return last_ = flash(aside * pressure);
    }
}

const Jet& Isentrope::throat() {
    if (!throat_) throat_ = find_throat();
    return *throat_;
}

/// A coarse scan, and then a search that needs no derivative: a subcooled liquid's peak is a corner.
Jet Isentrope::find_throat() {
    const double start = fluid_.inlet().pressure;
    std::optional<Error> failure;
    double failed_ratio = 0;
    const auto flux_at = [&](double ratio) -> double {
        try {
            return at(ratio * start).flux;
        } catch (const Error& error) {
            if (!error.is_about_the_state()) throw;
            if (ratio > failed_ratio) {
                failure = error;
                failed_ratio = ratio;
            }
            return 0;
        }
    };

    std::vector<Point> scan{{1, 0}};
    std::size_t best = 0;
    do {
        const double ratio = next_ratio(scan.back().x);
        scan.push_back({ratio, flux_at(ratio)});
        if (scan.back().value > scan[best].value) best = scan.size() - 1;
    } while (scan.back().value > past_the_peak * scan[best].value && scan.back().x > lowest_ratio);
    if (best == scan.size() - 1) return at(scan.back().x * start);

    Point peak = find_minimum([&](double ratio) { return -flux_at(ratio); }, scan[best + 1].x,
                              scan[std::max<std::size_t>(best, 1) - 1].x);
    if (-peak.value < scan[best].value) peak.x = scan[best].x;
    const bool ends_at_failure = failure && failed_ratio > 0.999 * peak.x;
    if (ends_at_failure && peak.x > negligible_ratio) throw Error(*failure);
    return at(peak.x * start);
}

}  // namespace isenthalp::unitops::throttling
