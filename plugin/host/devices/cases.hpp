/// One duty of a valve, an orifice or a relief valve: as it is given, and once it is solved.
#pragma once

#include <isenthalp/isenthalp.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "plugin/host/program/session.hpp"
#include "plugin/host/states/fluid.hpp"
#include "plugin/host/states/limited_stream.hpp"
#include "plugin/text/flows.hpp"

namespace isenthalp::host {

struct InputValue {
    std::int32_t parameter;
    double value;
};

/// The flow through a device, and its inputs.
struct DeviceSettings {
    std::optional<text::Flow> flow = {};
    std::string typed_flow = {};
    std::vector<InputValue> inputs = {};
};

struct DeviceCase {
    std::string name;
    Fluid fluid;
    ish_flash_spec inlet;
    DeviceSettings settings = {};
};

/// What a datasheet shows of one case, whether from a command line, a table or a flowsheet.
struct CaseView {
    std::string name;
    std::string fluid;
    std::string typed_flow;
    const ish::Package* package;
    const ish::Unit* unit;
    const ish::Material* inlet;                   ///< null if the inlet's state was not found
    const ish::Material* outlet;                  ///< null if the case failed
    std::vector<std::int32_t> found_inputs = {};  ///< those that a hold found
};

/// The inlet pressure of a relief valve that is known by its setting: that plus the overpressure. `inputs`
/// override those of `unit`. Nothing without a set pressure.
std::optional<double> relieving_pressure(const ish::Unit& unit, const std::vector<InputValue>& inputs);

class SolvedCase {
public:
    /// `type` is one of `device_types`. The session hears the warnings, under the case's name.
    SolvedCase(Session& session, const std::string& type, DeviceCase given);
    SolvedCase(const SolvedCase&) = delete;
    SolvedCase& operator=(const SolvedCase&) = delete;

    const DeviceCase& given() const { return given_; }
    /// Why it has no results, if it has none.
    const std::optional<ish::Error>& failure() const { return failure_; }
    CaseView view() const;

private:
    DeviceCase given_;
    ish::Material inlet_, outlet_;
    LimitedStream upstream_, downstream_;
    ish::Unit unit_;
    bool has_inlet_ = false;
    std::optional<ish::Error> failure_;
};

using SolvedCases = std::vector<std::unique_ptr<SolvedCase>>;

}  // namespace isenthalp::host
