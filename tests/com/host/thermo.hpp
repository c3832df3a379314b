/// What stands behind the test host's materials.
#pragma once

#include "tests/com/host/simulator.hpp"

namespace isenthalp::com::test {

class Material;

/// Calls throw when they fail.
class Thermo {
public:
    virtual ~Thermo() = default;

    virtual Texts compounds() const = 0;
    virtual Texts phases() const = 0;
    virtual Variant constants(const VARIANT& names, const VARIANT& compounds) const = 0;

    /// SetMaterial. The next two work on the material that was set last.
    virtual void set_material(Material& material) = 0;
    virtual void calculate(const VARIANT& names, BSTR phase) = 0;
    virtual void flash(const VARIANT& first, const VARIANT& second, BSTR solution) = 0;
};

/// One of our packages. It holds on to its last material, which holds on to this, so a host must end
/// with Terminate; Flowsheet does.
std::shared_ptr<Thermo> thermo_of(const Handle& package);

/// A foreign package that owes nothing to the library: the gas P (v - b) = R T with a constant Cp, so that
/// h = Cp T + b P. It has one compound, calls its phase "Gas", knows only enthalpy and density, and
/// flashes only at P with T or h.
std::shared_ptr<Thermo> covolume_gas();
inline constexpr double covolume = 3e-5;   // m3/mol
inline constexpr double covolume_cp = 29;  // J/(mol K)

}  // namespace isenthalp::com::test
