/// What a unit says when it fails or doubts.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace isenthalp::unitops {

class Error : public std::runtime_error {
public:
    enum class Kind {
        bad_input,
        incomplete,   ///< a connection or an input is missing
        unavailable,  ///< the material lacks a property or a kind of flash
        no_solution,
        not_converged,
        cancelled,
        host_fault
    };

    Error(Kind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
    [[nodiscard]] Kind kind() const { return kind_; }

    /// For a calculation that can do without the step that failed: throws what must not be passed over.
    void rethrow_if_fatal() const {
        if (kind_ == Kind::cancelled) throw *this;
    }

private:
    Kind kind_;
};

struct Warning {
    /// The values are bits, and a material may pass on others of its own.
    enum class Kind : unsigned { range = 2, accuracy = 4, unavailable = 64, operation = 128 };
    Kind kind;
    std::string text;
};
using Warnings = std::vector<Warning>;

/// Values as they appear in messages, which know nothing of the user's units.
std::string temperature_text(double temperature);
std::string pressure_text(double pressure);
std::string mass_flow_text(double mass_flow);

}  // namespace isenthalp::unitops
