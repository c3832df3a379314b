#pragma once

#include "plugin/com/core/component.hpp"
#include "plugin/com/unit/unit_model.hpp"

namespace isenthalp::com {

class Port final : public Component, public Dual<ICapeUnitPort> {
public:
    Port(const std::shared_ptr<UnitModel>& model, std::int32_t index);

    STDMETHODIMP get_portType(CapePortType* type) override;
    STDMETHODIMP get_direction(CapePortDirection* direction) override;
    STDMETHODIMP get_connectedObject(IDispatch** object) override;
    STDMETHODIMP Connect(IDispatch* object) override;
    STDMETHODIMP Disconnect() override;

private:
    std::shared_ptr<UnitModel> model_;
    std::int32_t index_;
};

}  // namespace isenthalp::com
