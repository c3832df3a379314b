/// IUnknown and IDispatch for a class that derives from Implements<I> or Dual<I> once for each interface.
#pragma once

#include <wrl/client.h>

#include <atomic>
#include <mutex>
#include <type_traits>
#include <vector>

#include "plugin/com/core/error.hpp"
#include "plugin/platform/masked_traps.hpp"

namespace isenthalp::com {

using Microsoft::WRL::ComPtr;

/// Null if `object` is null or lacks the interface.
template <class Interface>
ComPtr<Interface> query(IUnknown* object) {
    ComPtr<Interface> result;
    if (object != nullptr)
        object->QueryInterface(__uuidof(Interface), reinterpret_cast<void**>(result.GetAddressOf()));
    return result;
}

/// What an object's interfaces share: identity, reference count, late binding and the last error.
///
/// Objects aggregate the free-threaded marshaler. So a host's worker threads reach them directly, and
/// need no registered type library.
class Object {
public:
    struct Failure {
        Error error;
        const char* operation;  ///< "Interface::Method"
    };

    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;

    HRESULT query_interface(REFIID iid, void** result);
    ULONG add_reference() { return ++references_; }
    ULONG release_reference();

    /// Runs the body of a COM method, and turns whatever it throws into the HRESULT and the last error.
    template <class Body>
    HRESULT guarded(const char* operation, Body&& body) noexcept {
        const platform::MaskedTraps traps;
        try {
            body();
            return S_OK;
        } catch (...) {
            return record_failure(operation);
        }
    }

protected:
    Object();
    virtual ~Object();

    /// The first interface to be exposed is the object's IUnknown and its IDispatch.
    void expose(REFIID iid, IUnknown* pointer, bool is_dual);
    Failure last_failure() const;

    /// Late binding through the interface `own`. Its members keep their standard DISPIDs, and those of
    /// the object's other interfaces are reached by name too, as a script cannot ask for an interface.
    HRESULT type_info(REFIID own, ITypeInfo** info);
    HRESULT ids_of_names(REFIID own, LPOLESTR* names, UINT count, DISPID* ids);
    HRESULT invoke(REFIID own, DISPID id, WORD flags, DISPPARAMS* arguments, VARIANT* result,
                   EXCEPINFO* exception, UINT* bad_argument);

private:
    struct Facet {
        IID iid;
        IUnknown* pointer;
        bool is_dual;
    };

    const Facet* find_facet(REFIID iid) const;
    HRESULT query_marshaler(void** result);
    HRESULT record_failure(const char* operation) noexcept;

    std::atomic<ULONG> references_ = 1;
    std::vector<Facet> facets_;

    mutable std::mutex object_mutex_;  ///< for the members below
    Failure failure_{{S_OK, ""}, "::"};
    ComPtr<IUnknown> marshaler_;
    ComPtr<ITypeLib> type_library_;
};

template <class Interface>
class Implements : public Interface, public virtual Object {
public:
    STDMETHODIMP QueryInterface(REFIID iid, void** result) final { return query_interface(iid, result); }
    STDMETHODIMP_(ULONG) AddRef() final { return add_reference(); }
    STDMETHODIMP_(ULONG) Release() final { return release_reference(); }

protected:
    Implements() {
        expose(__uuidof(Interface), static_cast<Interface*>(this), std::is_base_of_v<IDispatch, Interface>);
    }
};

template <class Interface>
class Dual : public Implements<Interface> {
public:
    STDMETHODIMP GetTypeInfoCount(UINT* count) final {
        if (count == nullptr) return E_POINTER;
        *count = 1;
        return S_OK;
    }
    STDMETHODIMP GetTypeInfo(UINT index, LCID, ITypeInfo** info) final {
        return index == 0 ? this->type_info(__uuidof(Interface), info) : DISP_E_BADINDEX;
    }
    STDMETHODIMP GetIDsOfNames(REFIID, LPOLESTR* names, UINT count, LCID, DISPID* ids) final {
        return this->ids_of_names(__uuidof(Interface), names, count, ids);
    }
    STDMETHODIMP Invoke(DISPID id, REFIID, LCID, WORD flags, DISPPARAMS* arguments, VARIANT* result,
                        EXCEPINFO* exception, UINT* bad_argument) final {
        return this->invoke(__uuidof(Interface), id, flags, arguments, result, exception, bad_argument);
    }
};

/// A new object of `Class`, held by one of its interfaces.
template <class Class, class Interface = IDispatch, class... Arguments>
ComPtr<Interface> make(Arguments&&... arguments) {
    Object* object = new Class(std::forward<Arguments>(arguments)...);
    ComPtr<Interface> result;
    object->query_interface(__uuidof(Interface), reinterpret_cast<void**>(result.GetAddressOf()));
    object->release_reference();
    return result;
}

/// A reference for the caller of a COM method to release.
inline IDispatch* handed_out(ComPtr<IDispatch> object) { return object.Detach(); }

}  // namespace isenthalp::com
