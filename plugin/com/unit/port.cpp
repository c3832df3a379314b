#include "plugin/com/unit/port.hpp"

namespace isenthalp::com {

Port::Port(const std::shared_ptr<UnitModel>& model, std::int32_t index)
    : Component(model->inspect([&](const ish::Unit& unit) {
          return Identity{unit.port_text(index), unit.port_text(index, ISH_TEXT_DESCRIPTION)};
      })),
      model_(model),
      index_(index) {}

HRESULT Port::get_portType(CapePortType* type) {
    return answer("ICapeUnitPort::portType", type, [] { return CAPE_MATERIAL; });
}

HRESULT Port::get_direction(CapePortDirection* direction) {
    return answer("ICapeUnitPort::direction", direction, [&] {
        const auto flags = model_->inspect([&](const ish::Unit& unit) { return unit.port_flags(index_); });
        return (flags & ISH_PORT_INLET) != 0 ? CAPE_INLET : CAPE_OUTLET;
    });
}

HRESULT Port::get_connectedObject(IDispatch** object) {
    return answer("ICapeUnitPort::connectedObject", object,
                  [&] { return handed_out(model_->connected_object(index_)); });
}

HRESULT Port::Connect(IDispatch* object) {
    return guarded("ICapeUnitPort::Connect", [&] {
        if (object == nullptr)
            throw Error(code::invalid_argument, "there is nothing to connect", {.position = 1});
        model_->connect(index_, object);
    });
}

HRESULT Port::Disconnect() {
    return guarded("ICapeUnitPort::Disconnect", [&] { model_->connect(index_, nullptr); });
}

}  // namespace isenthalp::com
