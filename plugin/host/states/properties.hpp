/// Properties as users name them: NAME[_PHASE][_out][:COMPOUND][[UNIT]].
#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/host/program/command.hpp"
#include "plugin/text/units.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option props{"props", "LIST",
                              "properties to give, such as 'rho[kg/m3],T_out[C]'; see 'list properties'"};
}

/// At commas, except those in a unit or before a locant, as in x:1,3-butadiene.
std::vector<std::string> split_request_list(std::string_view list);

struct PropertyName {
    std::int32_t property;
    std::int32_t quantity;
    std::int32_t phase = ISH_PHASE_OVERALL;
    bool outlet = false;
    std::string compound = {};

    /// Whether it can be one of the two that fix a state.
    bool fixes_state() const;
    bool is_outlet_pressure() const {
        return property == ISH_PRESSURE && outlet && phase == ISH_PHASE_OVERALL;
    }
};

/// Throws text::InputError, which points to vf, if `name` is what steam tables call it: x or quality.
void refuse_quality(std::string_view name);

struct PropertyRequest {
    std::string title;  ///< as requested
    PropertyName name;
    text::Unit unit;
};

class PropertyNames {
public:
    explicit PropertyNames(const ish::Context& context);

    /// In any letter case, and with a space for an underscore.
    std::optional<PropertyName> find_formal(std::string_view name) const;
    /// Also as a datasheet names it: T1, P2, "Inlet temperature". Such a name may be any other column's
    /// too, so a table falls back on it only where it has no formal one.
    std::optional<PropertyName> find(std::string_view name) const;
    /// Throws text::UnknownName instead.
    PropertyName require(std::string_view name) const;

    PropertyRequest request(std::string_view title) const;
    /// The list of --props.
    std::vector<PropertyRequest> requests(std::string_view list) const;
    /// These properties in the units of an ish_unit_system.
    std::vector<PropertyRequest> requests(const std::vector<std::string>& names, std::int32_t system) const;

private:
    ish::Context context_;
    std::vector<std::string> names_, phases_;
    std::map<std::string, std::int32_t, std::less<>> by_key_;
};

}  // namespace isenthalp::host
