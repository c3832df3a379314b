/// What every CAPE-OPEN object has: a name, a description and the details of its last error.
#pragma once

#include <string>

#include "plugin/com/core/object.hpp"
#include "plugin/com/core/variant.hpp"

namespace isenthalp::com {

class Component : public Dual<ICapeIdentification>,
                  public Dual<ECapeRoot>,
                  public Dual<ECapeUser>,
                  public Dual<ECapeUnknown>,
                  public Dual<ECapeBadArgument>,
                  public Dual<ECapeBadInvOrder>,
                  public Implements<ISupportErrorInfo> {
public:
    struct Identity {
        std::string name;
        std::string description;
    };

    STDMETHODIMP get_ComponentName(BSTR* name) final;
    STDMETHODIMP put_ComponentName(BSTR name) final;
    STDMETHODIMP get_ComponentDescription(BSTR* description) final;
    STDMETHODIMP put_ComponentDescription(BSTR description) final;

    STDMETHODIMP get_name(BSTR* name) final;
    STDMETHODIMP get_code(LONG* number) final;
    STDMETHODIMP get_description(BSTR* description) final;
    STDMETHODIMP get_scope(BSTR* scope) final;
    STDMETHODIMP get_interfaceName(BSTR* name) final;
    STDMETHODIMP get_operation(BSTR* operation) final;
    STDMETHODIMP get_moreInfo(BSTR* information) final;
    STDMETHODIMP get_position(short* position) final;
    STDMETHODIMP get_requestedOperation(BSTR* operation) final;

    STDMETHODIMP InterfaceSupportsErrorInfo(REFIID) final { return S_OK; }

protected:
    explicit Component(Identity identity);

    Identity identity() const;
    void set_identity(Identity identity);

    /// The whole of a method that returns one value.
    template <class T, class Compute>
    HRESULT answer(const char* operation, T* result, Compute&& compute) {
        return guarded(operation, [&] {
            T& target = output(result);
            if constexpr (std::is_same_v<T, BSTR>) {
                target = Bstr(compute()).detach();
            } else if constexpr (std::is_same_v<T, VARIANT>) {
                target = compute().detach();
            } else {
                target = compute();
            }
        });
    }

private:
    mutable std::mutex identity_mutex_;
    Identity identity_;
};

}  // namespace isenthalp::com
