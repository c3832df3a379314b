#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <utility>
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
    /// While it lives and `when` holds, results are still set, but the report does not show them.
    class Unreported {
    public:
        Unreported(Solution& solution, bool when)
            : solution_(solution),
              before_(std::exchange(solution.has_report_, solution.has_report_ && !when)) {}
        Unreported(const Unreported&) = delete;
        Unreported& operator=(const Unreported&) = delete;
        ~Unreported() { solution_.has_report_ = before_; }

    private:
        Solution& solution_;
        bool before_;
    };

    /// With every result, and a report.
    Solution() = default;
    /// For a batch: no report, and a unit may skip the costly results that are not `wanted`. It never
    /// skips a warning of a hazard. The list must outlive the solution.
    explicit Solution(std::span<const Parameter* const> wanted) : wanted_(wanted), has_report_(false) {}

    /// Whether any of these results is wanted.
    [[nodiscard]] bool wants(std::initializer_list<const Parameter*> results) const;
    [[nodiscard]] bool has_report() const { return has_report_; }

    void send(Outlet outlet) { outlets_.push_back(std::move(outlet)); }
    /// A warning that was already given is dropped.
    void warn(Warning::Kind kind, std::string text);

    /// Later results and notes appear in the report under this title.
    void begin_section(std::string_view title);
    void add(Section section) { report_.push_back(std::move(section)); }
    /// Sets a result, and leaves it out of the report.
    void record(const Parameter& parameter, double value);
    /// Sets a result, and reports it under its description.
    void set(const Parameter& parameter, double value, double molar_mass = 0);
    /// Reports a value that is no result.
    void note(std::string_view label, Cell value);

    [[nodiscard]] const std::vector<Outlet>& outlets() const { return outlets_; }
    [[nodiscard]] const Warnings& warnings() const { return warnings_; }
    [[nodiscard]] const Report& report() const { return report_; }
    [[nodiscard]] std::optional<double> result(const Parameter& parameter) const;

private:
    std::vector<Outlet> outlets_;
    Warnings warnings_;
    Report report_;
    std::vector<std::pair<const Parameter*, double>> results_;
    std::optional<std::span<const Parameter* const>> wanted_;
    bool has_report_ = true;
};

}  // namespace isenthalp::unitops
