#include "plugin/com/core/component.hpp"

namespace isenthalp::com {

Component::Component(Identity identity) : identity_(std::move(identity)) {
    // These error interfaces have no members, so one pointer serves them all.
    for (const IID& iid : {__uuidof(ECapeData), __uuidof(ECapeInvalidArgument), __uuidof(ECapeImplementation),
                           __uuidof(ECapeNoImpl), __uuidof(ECapeLimitedImpl), __uuidof(ECapeComputation),
                           __uuidof(ECapeOutOfResources), __uuidof(ECapeNoMemory),
                           __uuidof(ECapeFailedInitialisation), __uuidof(ECapeSolvingError),
                           __uuidof(ECapeInvalidOperation), __uuidof(ECapeThrmPropertyNotAvailable)}) {
        expose(iid, static_cast<ECapeUnknown*>(this), false);
    }
}

Component::Identity Component::identity() const {
    const std::lock_guard lock(identity_mutex_);
    return identity_;
}

void Component::set_identity(Identity identity) {
    const std::lock_guard lock(identity_mutex_);
    identity_ = std::move(identity);
}

HRESULT Component::get_ComponentName(BSTR* name) {
    return answer("ICapeIdentification::ComponentName", name, [&] { return identity().name; });
}

HRESULT Component::put_ComponentName(BSTR name) {
    return guarded("ICapeIdentification::ComponentName", [&] {
        set_identity({narrow(name), identity().description});
    });
}

HRESULT Component::get_ComponentDescription(BSTR* description) {
    return answer("ICapeIdentification::ComponentDescription", description,
                  [&] { return identity().description; });
}

HRESULT Component::put_ComponentDescription(BSTR description) {
    return guarded("ICapeIdentification::ComponentDescription", [&] {
        set_identity({identity().name, narrow(description)});
    });
}

HRESULT Component::get_name(BSTR* name) {
    return answer("ECapeRoot::name", name, [&] { return error_name(last_failure().error.result()); });
}

HRESULT Component::get_code(LONG* number) {
    return answer("ECapeUser::code", number, [&] { return last_failure().error.result(); });
}

HRESULT Component::get_description(BSTR* description) {
    return answer("ECapeUser::description", description,
                  [&] { return std::string(last_failure().error.what()); });
}

HRESULT Component::get_scope(BSTR* scope) {
    return answer("ECapeUser::scope", scope, [&] { return identity().name; });
}

HRESULT Component::get_interfaceName(BSTR* name) {
    const std::string_view operation = last_failure().operation;
    return answer("ECapeUser::interfaceName", name, [&] { return operation.substr(0, operation.find(':')); });
}

HRESULT Component::get_operation(BSTR* operation) {
    const std::string_view whole = last_failure().operation;
    return answer("ECapeUser::operation", operation, [&] { return whole.substr(whole.rfind(':') + 1); });
}

HRESULT Component::get_moreInfo(BSTR* information) {
    return answer("ECapeUser::moreInfo", information,
                  [] { return "See cape-open.md, which comes with Isenthalp"; });
}

HRESULT Component::get_position(short* position) {
    return answer("ECapeBadArgument::position", position,
                  [&] { return last_failure().error.details().position; });
}

HRESULT Component::get_requestedOperation(BSTR* operation) {
    return answer("ECapeBadInvOrder::requestedOperation", operation,
                  [&] { return last_failure().error.details().requested_operation; });
}

}  // namespace isenthalp::com
