// The streams of one thread of a unit batch.
//
// A unit duplicates its inlet many times for each row, and flashes its outlet twice: on a duplicate to
// look at it, and then for good. The pool reuses its materials, and copies a state that one of them
// already holds. Nothing is carried over from one row to the next.
#pragma once

#include "plugin/library/handles.hpp"

namespace isenthalp::library {

class MaterialPool {
public:
    struct Stream {
        Stream(MaterialPool& owner, const std::shared_ptr<const thermo::Package>& package)
            : pool(owner), material(package) {}

        MaterialPool& pool;
        ish_material material;
        bool in_use = false;
        /// What the material was last flashed to in this row, and what that flash warned of.
        std::optional<ish_flash_spec> spec;
        std::vector<double> fractions;
        thermo::Warnings notices;
    };

    /// Every flash of a unit is held to the `max_phases` of ish_flash_spec.
    MaterialPool(std::shared_ptr<const thermo::Package> package, std::int32_t max_phases)
        : package_(std::move(package)), max_phases_(max_phases) {}

    /// The calls for which a Stream is the host's pointer.
    static const ish_stream_calls& calls();

    Stream& take();
    void start_row();

private:
    ish_status flash(ish_context* context, Stream& stream, ish_flash_spec spec,
                     std::span<const double> fractions);

    std::shared_ptr<const thermo::Package> package_;
    std::int32_t max_phases_;
    std::vector<std::unique_ptr<Stream>> streams_;
};

}  // namespace isenthalp::library
