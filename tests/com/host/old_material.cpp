// Thermo 1.0 in front of the test host's material, strict about the conventions of that version.
#include "tests/com/host/material.hpp"

namespace isenthalp::com::test {
namespace {

Bstr new_name(const std::string& name) {
    if (name == "heatCapacityCp") throw Error(code::invalid_argument, "this is a name of Thermo 1.1");
    return Bstr(name == "heatCapacity" ? "heatCapacityCp" : name);
}

Bstr new_phase(BSTR phase) { return Bstr(narrow(phase) == "overall" ? "Overall" : narrow(phase)); }

void check_calculation_type(BSTR name, BSTR type) {
    const Texts state{"temperature", "pressure", "fraction", "phaseFraction", "totalFlow"};
    if (narrow(type) != (std::ranges::count(state, narrow(name)) > 0 ? "" : "mixture"))
        throw Error(code::invalid_argument, "wrong calcType");
}

class OldMaterial final : public Component, public Dual<ICapeThermoMaterialObject> {
public:
    explicit OldMaterial(const Handle& inner)
        : Component({"material", ""}),
          handle_(inner),
          inner_(static_cast<Material&>(*as<ICapeThermoMaterial>(inner).Get())) {}

    STDMETHODIMP get_ComponentIds(VARIANT* ids) override {
        return inner_.GetCompoundList(ids, nullptr, nullptr, nullptr, nullptr, nullptr);
    }
    STDMETHODIMP get_PhaseIds(VARIANT* ids) override { return inner_.GetPresentPhases(ids, nullptr); }
    STDMETHODIMP GetComponentConstant(VARIANT names, VARIANT ids, VARIANT* values) override {
        return inner_.GetCompoundConstant(names, ids, values);
    }
    STDMETHODIMP CalcProp(VARIANT names, VARIANT phases, BSTR type) override {
        return forward([&] {
            const Bstr name = new_name(texts_of(names).at(0));
            check_calculation_type(name, type);
            return inner_.CalcSinglePhaseProp(list({narrow(name)}), Bstr(texts_of(phases).at(0)));
        });
    }
    STDMETHODIMP GetProp(BSTR name, BSTR phase, VARIANT, BSTR type, BSTR basis, VARIANT* values) override {
        return forward([&] {
            check_calculation_type(name, type);
            return inner_.GetSinglePhaseProp(new_name(narrow(name)), new_phase(phase), basis, values);
        });
    }
    STDMETHODIMP SetProp(BSTR name, BSTR phase, VARIANT, BSTR type, BSTR basis, VARIANT values) override {
        return forward([&] {
            check_calculation_type(name, type);
            if (narrow(phase) == "overall") return inner_.SetOverallProp(name, basis, values);
            return inner_.SetSinglePhaseProp(name, phase, basis, values);
        });
    }
    STDMETHODIMP CalcEquilibrium(BSTR type, VARIANT) override {
        const std::map<std::string, std::pair<Texts, Texts>> flashes{
            {"TP", {spec::T, spec::P}},
            {"PH", {spec::P, spec::H}},
            {"PS", {spec::P, {"entropy", "", "Overall"}}},
            {"TVF", {spec::T, spec::VF}},
            {"PVF", {spec::P, spec::VF}}};
        const auto found = flashes.find(narrow(type));
        if (found == flashes.end()) return code::limited_impl;
        return forward([&] { return inner_.flash(found->second.first, found->second.second); });
    }
    STDMETHODIMP Duplicate(IDispatch** clone) override {
        return answer("::", clone, [&] {
            Handle copy;
            inner_.CreateMaterial(copy.GetAddressOf());
            as<ICapeThermoMaterial>(copy)->CopyFromMaterial(handle_.GetAddressOf());
            return handed_out(make<OldMaterial>(copy));
        });
    }

    // The server must get by without these.
    STDMETHODIMP GetUniversalConstant(VARIANT, VARIANT*) override { return code::no_impl; }
    STDMETHODIMP SetIndependentVar(VARIANT, VARIANT) override { return code::no_impl; }
    STDMETHODIMP GetIndependentVar(VARIANT, VARIANT*) override { return code::no_impl; }
    STDMETHODIMP PropCheck(VARIANT, VARIANT*) override { return code::no_impl; }
    STDMETHODIMP AvailableProps(VARIANT*) override { return code::no_impl; }
    STDMETHODIMP RemoveResults(VARIANT) override { return code::no_impl; }
    STDMETHODIMP CreateMaterialObject(IDispatch**) override { return code::no_impl; }
    STDMETHODIMP ValidityCheck(VARIANT, VARIANT*) override { return code::no_impl; }
    STDMETHODIMP GetPropList(VARIANT*) override { return code::no_impl; }
    STDMETHODIMP GetNumComponents(LONG*) override { return code::no_impl; }

private:
    HRESULT forward(const std::function<HRESULT()>& call) {
        return guarded("::", [&] {
            if (const HRESULT result = call(); FAILED(result)) throw Error(result, error_of(handle_));
        });
    }

    Handle handle_;
    Material& inner_;
};

}  // namespace

Handle as_thermo10(Material& material) { return make<OldMaterial>(material.handle()); }

}  // namespace isenthalp::com::test
