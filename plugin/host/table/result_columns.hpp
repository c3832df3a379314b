/// The columns that `table` adds: properties of a state, and the results of a device.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/host/states/state_columns.hpp"
#include "plugin/host/table/device_columns.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option device{"device", "TYPE",
                               "size each row's valve, orifice or relief; --props may imply it"};
}

struct ResultRequest {
    std::int32_t parameter;
    bool is_molar_flow;     ///< then it may be asked for as any kind of flow
    std::int32_t quantity;  ///< of `unit`
    text::Unit unit;
    std::vector<std::string> options;  ///< of a result that is a choice
};

struct ResultColumns {
    struct Column {
        std::string title;
        bool is_of_device;
        std::size_t index;  ///< in `results`, or else in `properties`
    };
    std::vector<Column> columns;
    std::vector<PropertyRequest> properties;
    std::vector<ResultRequest> results;
};

/// The type of device that the rows pass: that of --device, or else the first that has the results in
/// --props. Without either it is a valve if `is_implied`, and otherwise there is none.
std::optional<std::string> table_device(const Session& session, const Arguments& arguments,
                                        const PropertyNames& names, bool is_implied);

/// Those of --props, or else the usual ones. `device` may be null. Throws text::InputError.
ResultColumns table_columns(const Session& session, const Arguments& arguments, const PropertyNames& names,
                            const StateColumns& state, const DeviceColumns* device);

}  // namespace isenthalp::host
