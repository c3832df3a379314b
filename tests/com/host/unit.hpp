/// How a simulator handles a unit operation.
#pragma once

#include "tests/com/host/simulator.hpp"

namespace isenthalp::com::test {

struct Unit {
    Handle object = initialised(create(unit_category));

    std::vector<Handle> ports() const;
    std::vector<Handle> parameters() const;
    Handle parameter(const std::string& name) const;

    HRESULT set(const std::string& name, const VARIANT& value) const;
    Variant get(const std::string& name) const;
    void connect(const Handle& inlet, const Handle& outlet) const;
    /// The message of Validate, which is empty if the unit is valid.
    std::string validate() const;
    CapeValidationStatus status() const;
    /// Validate and Calculate must both succeed.
    void solve() const;
    std::string report(const std::string& name) const;
};

}  // namespace isenthalp::com::test
