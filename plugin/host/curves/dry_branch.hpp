/// The envelope of a wet gas has a line for the dew of water, and a loop for the hydrocarbons.
#pragma once

#include <isenthalp/isenthalp.h>

#include <algorithm>
#include <optional>
#include <span>

namespace isenthalp::host {

/// The branch of the hydrocarbons' loop, if water forms first all along it. No point of it is then stable,
/// but it is what an engineer looks for, so a picture shows it.
inline std::optional<std::int32_t> dry_branch(std::span<const ish_point> envelope) {
    for (const ish_point& top : envelope) {
        const auto is_seen = [&](const ish_point& point) {
            return point.branch == top.branch && point.stable != 0;
        };
        const bool is_top = top.kind == ISH_POINT_CRICONDENBAR || top.kind == ISH_POINT_CRICONDENTHERM;
        if (is_top && std::ranges::none_of(envelope, is_seen)) return top.branch;
    }
    return std::nullopt;
}

}  // namespace isenthalp::host
