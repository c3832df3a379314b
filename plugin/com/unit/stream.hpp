/// A host's material as the stream that the library's units expect.
#pragma once

#include <optional>

#include "plugin/com/materials/host_material.hpp"

namespace isenthalp::com {

/// The callbacks for a Stream.
const ish_stream_calls& stream_calls();

class Stream {
public:
    /// A material on a port, which belongs to the host: nothing is ever calculated on it, and it changes
    /// only once both its new state and its flow are known.
    explicit Stream(IDispatch* object);

    /// Forgets what was read from the material, which the host may have changed since.
    void refresh();

    /// A scratch copy.
    std::unique_ptr<Stream> duplicate();

    const Texts& compounds();
    double constant(std::size_t compound, std::int32_t which);
    /// A sum of ISH_PHASE_BIT.
    std::uint32_t phases();
    Numbers get(std::int32_t phase, std::int32_t property);
    double flow() const;

    void flash(const ish_flash_spec& spec, Numbers fractions);
    void set_flow(double flow);

private:
    struct Portion {
        std::int32_t phase;
        std::string label;
        double amount;
    };
    struct Flash {
        Numbers fractions;
        Condition first;
        Condition second;
    };

    explicit Stream(std::unique_ptr<HostMaterial> scratch);

    const std::vector<Portion>& portions();
    double of_portion(const Portion& portion, std::int32_t property);
    double of_whole(std::int32_t property);
    void write_when_complete();

    std::unique_ptr<HostMaterial> material_;
    bool is_scratch_;
    Texts compounds_;
    std::vector<Portion> portions_;
    std::optional<Flash> new_state_;
    std::optional<double> new_flow_;
};

}  // namespace isenthalp::com
