#pragma once

#include <cstdint>
#include <isenthalp/isenthalp.hpp>
#include <set>
#include <string>
#include <vector>

#include "plugin/host/program/arguments.hpp"

namespace isenthalp::host {

/// A command's way to the library. It gathers the warnings of every call, and the program prints
/// them on standard error when the command ends.
class Session {
public:
    explicit Session(const ish::Api& api);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    const ish::Context& context() const { return context_; }

    /// Later warnings start with "`subject`: ", until it is set to an empty string.
    void set_subject(std::string subject) { subject_ = std::move(subject); }
    /// A warning that was already given is dropped.
    void warn(const std::string& warning);
    const std::vector<std::string>& warnings() const { return warnings_; }

private:
    ish::Context context_;
    std::string subject_;
    std::vector<std::string> warnings_;
    std::set<std::string> given_;
};

/// The ish_unit_system of --units; without it, that of the first of the `typed` quantities (such as
/// "60 F") whose unit tells; failing that, SI.
std::int32_t display_system(const Arguments& arguments, const std::vector<std::string>& typed);

}  // namespace isenthalp::host
