/// The valve's three questions: what Kv a flow needs, what drop a Kv takes, and what flow a Kv passes.
#pragma once

#include <optional>

#include "unitops/valve/duty.hpp"
#include "unitops/valve/service.hpp"

namespace isenthalp::unitops::valve {

/// One valve with one inlet.
class Sizing {
public:
    /// Throws Error if the material cannot tell what sizing needs.
    explicit Sizing(const Unit& unit);

    /// The pressure drop across the given Kv, at its opening. Throws Error if the flow cannot pass.
    [[nodiscard]] double rated_drop() const;
    /// Adds the Kv that the flow needs and the capacity of the given valve, as far as each is known.
    /// Returns nothing if there is neither a flow nor a valve. Throws Error if the flow cannot pass.
    std::optional<Duty> report(double drop, Solution& solution) const;

private:
    [[nodiscard]] double capacity_of(double kv, double drop) const;
    [[nodiscard]] double needed_kv(double drop) const;
    void report_kv(const Duty& duty, Solution& solution) const;
    void report_given_valve(double drop, Solution& solution) const;
    void report_terms(const Duty& duty, Solution& solution) const;
    void warn_of_body(const Duty& duty, Solution& solution) const;

    const Unit& unit_;
    Body body_;
    Upstream upstream_;
    Services services_;
};

/// Whether the outlet's pressure follows from the valve's Kv, and not from an input of its own.
bool is_rated(const Unit& unit);

}  // namespace isenthalp::unitops::valve
