#pragma once

#include "plugin/com/materials/host_material.hpp"

namespace isenthalp::com {

class Thermo10Material final : public HostMaterial {
public:
    explicit Thermo10Material(IDispatch* object);

    std::unique_ptr<HostMaterial> duplicate() const override;
    Texts compounds() const override;
    double constant(const std::string& name, const std::string& compound) const override;
    std::vector<HostPhase> phases() const override;
    Numbers get(Property property, std::string_view phase) const override;
    void set(Property property, std::string_view phase, const Numbers& values) override;
    void calculate(Property property, const std::string& phase) override;
    void flash(const Numbers& fractions, double flow, Condition first, Condition second) override;

private:
    ComPtr<ICapeThermoMaterialObject> material_;
};

}  // namespace isenthalp::com
