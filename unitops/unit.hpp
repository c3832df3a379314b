#pragma once

#include <initializer_list>
#include <map>
#include <memory>
#include <optional>

#include "unitops/material.hpp"
#include "unitops/solution.hpp"
#include "unitops/unit_type.hpp"

namespace isenthalp::unitops {

/// One unit operation: its connections, its inputs and its last solution. A new input discards the
/// solution. Ports and parameters must be those of its type.
class Unit {
public:
    explicit Unit(const UnitType& type) : type_(&type) {}
    [[nodiscard]] const UnitType& type() const { return *type_; }

    /// Null disconnects.
    void connect(const Port& port, std::shared_ptr<Material> material);
    [[nodiscard]] bool is_connected(const Port& port) const { return streams_.contains(&port); }
    [[nodiscard]] const Material& stream(const Port& port) const { return *streams_.at(&port); }

    /// Throws Error if `parameter` is a result, or `value` is out of its bounds.
    void set(const Parameter& parameter, double value);
    void reset(const Parameter& parameter);
    [[nodiscard]] bool is_set(const Parameter& parameter) const { return inputs_.contains(&parameter); }
    /// An input or its default, or a result.
    [[nodiscard]] std::optional<double> find(const Parameter& parameter) const;
    /// An input that is known to have a value.
    [[nodiscard]] double operator[](const Parameter& parameter) const { return find(parameter).value(); }

    /// For a type's check. These throw Error.
    void allow_one_of(std::initializer_list<const Parameter*> parameters) const;
    void require_one_of(std::initializer_list<const Parameter*> parameters) const;

    void validate() const;
    /// Validates, solves, and then writes the outlets. `solution` is blank, and says what is wanted.
    const Solution& calculate(Solution solution = {});
    [[nodiscard]] const std::optional<Solution>& solution() const { return solution_; }

private:
    void check_connections() const;

    const UnitType* type_;
    std::map<const Port*, std::shared_ptr<Material>> streams_;
    std::map<const Parameter*, double> inputs_;
    std::optional<Solution> solution_;
};

}  // namespace isenthalp::unitops
