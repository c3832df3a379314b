// What the DLL exports to COM and to regsvr32.
#include <olectl.h>

#include "plugin/com/core/module.hpp"
#include "plugin/com/core/variant.hpp"
#include "plugin/com/server/classes.hpp"
#include "plugin/com/server/registration.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::com {
namespace {

class ClassFactory final : public Implements<IClassFactory> {
public:
    explicit ClassFactory(ComPtr<IDispatch> (*create)()) : create_(create) {}

    STDMETHODIMP CreateInstance(IUnknown* outer, REFIID iid, void** object) override {
        return guarded("IClassFactory::CreateInstance", [&] {
            output(object);
            if (outer != nullptr) throw Error(CLASS_E_NOAGGREGATION, "the class cannot be aggregated");
            if (FAILED(create_()->QueryInterface(iid, object)))
                throw Error(E_NOINTERFACE, "the class lacks this interface");
        });
    }

    STDMETHODIMP LockServer(BOOL lock) override {
        module_references += lock != FALSE ? 1 : -1;
        return S_OK;
    }

private:
    ComPtr<IDispatch> (*create_)();
};

template <class Body>
HRESULT at_entry(Body&& body) noexcept {
    const platform::MaskedTraps traps;
    try {
        return body();
    } catch (const Error& error) {
        return error.result();
    } catch (...) {
        return E_FAIL;
    }
}

}  // namespace
}  // namespace isenthalp::com

using namespace isenthalp::com;

STDAPI DllGetClassObject(REFCLSID clsid, REFIID iid, void** factory) {
    return at_entry([&]() -> HRESULT {
        output(factory);
        for (const ServerClass& type : server_classes()) {
            if (type.clsid == clsid)
                return make<ClassFactory, IUnknown>(type.create)->QueryInterface(iid, factory);
        }
        return CLASS_E_CLASSNOTAVAILABLE;
    });
}

STDAPI DllCanUnloadNow() { return module_references == 0 ? S_OK : S_FALSE; }

/// `regsvr32 /n /i:user` registers for the current user, which needs no administrator.
STDAPI DllInstall(BOOL install, const wchar_t* scope) {
    return at_entry([&]() -> HRESULT {
        const std::string word = isenthalp::text::to_lower(narrow(scope));
        if (!word.empty() && word != "user" && word != "machine") return E_INVALIDARG;
        (install != FALSE ? register_server : unregister_server)(word == "user" ? HKEY_CURRENT_USER
                                                                                : HKEY_LOCAL_MACHINE);
        return S_OK;
    });
}

STDAPI DllRegisterServer() { return DllInstall(TRUE, L"machine"); }

STDAPI DllUnregisterServer() { return DllInstall(FALSE, L"machine"); }
