#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>

namespace isenthalp::host {

/// A material that limits the number of phases in every flash that a unit asks of it.
class LimitedStream {
public:
    /// `max_phases` is as in ish_flash_spec. `material` must outlive this, and this the unit's use.
    LimitedStream(ish::Material& material, std::int32_t max_phases);

    void connect(ish::Unit& unit, std::int32_t port);

private:
    /// Passes a call on to the material.
    template <auto Call, class... Args>
    static ish_status pass_on(ish_context* context, void* stream, Args... args) {
        const auto& self = *static_cast<LimitedStream*>(stream);
        return (self.calls_.*Call)(context, self.material_, args...);
    }
    static ish_status duplicate(ish_context* context, void* stream, void** copy);
    static void release(void* copy);
    static ish_status flash(ish_context* context, void* stream, const ish_flash_spec* spec,
                            const double* fractions, std::int32_t compound_count);

    ish_stream_calls calls_ = ish::sized<ish_stream_calls>();
    void* material_;
    std::int32_t max_phases_;
};

}  // namespace isenthalp::host
