#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "unitops/material.hpp"
#include "unitops/unit_type.hpp"

namespace isenthalp::unitops {

struct Outlet {
    const Port* port;
    double flow;
    std::vector<double> composition;
    double pressure;
    double enthalpy;
};

/// What a unit has worked out, before any outlet is written.
class Solution {
public:
    void send(Outlet outlet) { outlets_.push_back(std::move(outlet)); }
    /// A warning that was already given is dropped.
    void warn(Warning::Kind kind, std::string text);

    /// Later results and notes appear in the report under this title.
    void begin_section(std::string title) { add({std::move(title), {}}); }
    void add(Section section) { report_.push_back(std::move(section)); }
    /// Sets a result, and reports it under its description.
    void set(const Parameter& parameter, double value, double molar_mass = 0);
    /// Reports a value that is no result.
    void note(std::string label, Cell value);

    [[nodiscard]] const std::vector<Outlet>& outlets() const { return outlets_; }
    [[nodiscard]] const Warnings& warnings() const { return warnings_; }
    [[nodiscard]] const Report& report() const { return report_; }
    [[nodiscard]] std::optional<double> result(const Parameter& parameter) const;

private:
    std::vector<Outlet> outlets_;
    Warnings warnings_;
    Report report_;
    std::map<const Parameter*, double> results_;
};

}  // namespace isenthalp::unitops
