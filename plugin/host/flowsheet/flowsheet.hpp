/// Streams and units, connected. They refer to each other by position.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <isenthalp/isenthalp.hpp>
#include <optional>
#include <string>
#include <vector>

#include "plugin/host/flowsheet/document.hpp"
#include "plugin/host/flowsheet/hold.hpp"
#include "plugin/host/program/warning_list.hpp"
#include "plugin/host/states/limited_stream.hpp"
#include "plugin/text/flows.hpp"

namespace isenthalp::host {

/// A state that the user gave.
struct GivenStream {
    ish_flash_spec spec;
    std::vector<double> fractions;
    std::optional<text::Flow> flow;
    std::string typed_flow = {};
};

struct Stream {
    std::string name;
    ish::Material material;
    std::optional<GivenStream> given = {};  ///< a feed's state, or the estimate for a unit's outlet
    std::optional<std::size_t> producer = {}, consumer = {};
    std::int32_t consumer_port = 0;
    std::vector<ish::Warning> warnings = {};
};

struct Equipment {
    std::string name;
    std::string place;
    ish::Unit unit;
    std::vector<std::size_t> inlets = {}, outlets = {};
    std::vector<ish::Warning> warnings = {};  ///< of its last calculation
};

/// How a recycle came out.
struct RecycleRecord {
    std::vector<std::string> streams;
    int passes;
    double residual;
};

struct Flowsheet {
    ish::Package package;
    std::deque<Stream> streams = {};
    std::deque<Equipment> units = {};
    std::vector<Hold> holds = {};
    std::vector<RecycleRecord> recycles = {};
    text::ShownUnits shown{ISH_UNITS_SI};  ///< the user's units, for what the holds say
    std::int32_t max_phases = 0;           ///< in any flash; 0 for no limit
    std::deque<LimitedStream> limited = {};

    /// Connects a port, keeping to `max_phases`.
    void connect(ish::Unit& unit, std::int32_t port, ish::Material& material);
    /// The state of this pressure and enthalpy, keeping to `max_phases`.
    ish_flash_spec spec_at(double pressure, double enthalpy) const;
    /// The hold that varies a unit's parameter, or null.
    const Hold* hold_on(const Equipment& equipment, std::int32_t parameter) const;

    /// Whether a stream leaves the flowsheet, which it also does by way of a unit with no outlet.
    bool is_product(const Stream& stream) const {
        return !stream.consumer || units[*stream.consumer].outlets.empty();
    }
    /// Each with the name of its stream or unit.
    WarningList warnings() const;
};

/// Connects and validates. Throws text::InputError.
Flowsheet build_flowsheet(const FlowsheetDocument& document, const ish::Package& package,
                          const text::ShownUnits& shown, std::int32_t max_phases);

/// Flashes the feeds and calculates the units. Throws ish::Error, which names the one that failed.
void solve_flowsheet(Flowsheet& sheet);

}  // namespace isenthalp::host
