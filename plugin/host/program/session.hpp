/// What one command shares: its way to the library, the user's units and the warnings.
#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <string>
#include <vector>

#include "plugin/host/program/arguments.hpp"
#include "plugin/host/program/user_units.hpp"
#include "plugin/host/program/warning_list.hpp"

namespace isenthalp::host {

/// A command's way to the library. It gathers the warnings of every call, and the program prints
/// them on standard error when the command ends.
class Session {
public:
    explicit Session(const ish::Api& api);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    const ish::Context& context() const { return context_; }
    /// Another context with the user's units, whose warnings are not gathered.
    ish::Context quiet_context() const;

    /// Takes the user's units from --units or `typed`, for `units` and for the library's messages.
    void adopt_units(const Arguments& arguments, const std::vector<TypedValue>& typed);
    /// SI until `adopt_units` finds others.
    const text::ShownUnits& units() const { return units_; }

    /// Later warnings start with "`subject`: ", until it is set to an empty string.
    void set_subject(std::string subject) { subject_ = std::move(subject); }
    /// `kind` is an ish_warning_kind. A warning that was already given is dropped.
    void warn(const std::string& warning, std::uint32_t kind = ISH_WARN_OTHER) {
        warnings_.add(kind, subject_, warning);
    }
    void warn(const WarningList& warnings) { warnings_.add(warnings); }
    /// In the order of WarningList.
    std::vector<std::string> warnings() const { return warnings_.lines(); }

private:
    void give_units(const ish::Context& context) const;

    ish::Context context_;
    text::ShownUnits units_{ISH_UNITS_SI};
    bool has_units_ = false;
    std::string subject_;
    WarningList warnings_;
};

}  // namespace isenthalp::host
