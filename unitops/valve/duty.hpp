/// A valve at work: what its cavitation and its noise are found from.
#pragma once

#include <algorithm>

#include "unitops/throttling/upstream.hpp"
#include "unitops/valve/iec60534.hpp"
#include "unitops/valve/parameters.hpp"

namespace isenthalp::unitops::valve {

struct Duty {
    const Upstream& upstream;
    Method method;
    double mass_flow;  ///< the stream's, or without one the valve's capacity
    double drop;
    double kv;  ///< at the opening that passes this flow
    Passage terms;

    [[nodiscard]] double outlet_pressure() const { return upstream.pressure - drop; }
};

/// Whether the user has a real valve in mind. A bare throttle is not warned about its trim.
inline bool is_described(const Unit& unit) {
    const auto data = {&rated_kv,       &rated_cv,       &recovery,  &choking_ratio,
                       &style_modifier, &valve_diameter, &given_xfz, &valve_style};
    return std::any_of(data.begin(), data.end(), [&](const Parameter* datum) { return unit.is_set(*datum); });
}

}  // namespace isenthalp::unitops::valve
