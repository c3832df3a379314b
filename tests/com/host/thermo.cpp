#include "tests/com/host/thermo.hpp"

#include "tests/com/host/material.hpp"

namespace isenthalp::com::test {
namespace {

class PackageThermo final : public Thermo {
public:
    explicit PackageThermo(const Handle& package) : package_(package) {}

    Texts compounds() const override {
        Variant ids, formulae, names, boiling_points, weights, cas_numbers;
        pass_on(as<ICapeThermoCompounds>(package_)->GetCompoundList(
            ids.put(), formulae.put(), names.put(), boiling_points.put(), weights.put(), cas_numbers.put()));
        return texts_of(ids);
    }
    Texts phases() const override {
        Variant labels, states, keys;
        pass_on(as<ICapeThermoPhases>(package_)->GetPhaseList(labels.put(), states.put(), keys.put()));
        return texts_of(labels);
    }
    Variant constants(const VARIANT& names, const VARIANT& compounds) const override {
        Variant values;
        pass_on(as<ICapeThermoCompounds>(package_)->GetCompoundConstant(names, compounds, values.put()));
        return values;
    }
    void set_material(Material& material) override {
        pass_on(as<ICapeThermoMaterialContext>(package_)->SetMaterial(material.handle().Get()));
    }
    void calculate(const VARIANT& names, BSTR phase) override {
        pass_on(as<ICapeThermoPropertyRoutine>(package_)->CalcSinglePhaseProp(names, phase));
    }
    void flash(const VARIANT& first, const VARIANT& second, BSTR solution) override {
        pass_on(as<ICapeThermoEquilibriumRoutine>(package_)->CalcEquilibrium(first, second, solution));
    }

private:
    void pass_on(HRESULT result) const {
        if (FAILED(result)) throw Error(result, error_of(package_));
    }

    Handle package_;
};

class CovolumeGas final : public Thermo {
public:
    Texts compounds() const override { return {"TESTGAS"}; }
    Texts phases() const override { return {"Gas"}; }
    Variant constants(const VARIANT& names, const VARIANT&) const override {
        if (texts_of(names) != Texts{"molecularWeight"})
            throw Error(code::not_available_in_dotnet, "unknown");
        return array({28});
    }
    void set_material(Material& material) override { material_ = &material; }

    void calculate(const VARIANT& names, BSTR) override {
        const double T = material_->value("temperature");
        const double P = material_->value("pressure");
        for (const std::string& name : texts_of(names)) {
            if (name != "enthalpy" && name != "density") throw Error(code::limited_impl, "unknown property");
            const double value =
                name == "enthalpy" ? covolume_cp * T + covolume * P : 1 / (8.314 * T / P + covolume);
            material_->put(name, {value}, "Gas");
        }
    }

    void flash(const VARIANT& first, const VARIANT& second, BSTR) override {
        const Texts pair{texts_of(first).at(0), texts_of(second).at(0)};
        if (pair == Texts{"pressure", "enthalpy"}) {
            const double ideal = material_->value("enthalpy") - covolume * material_->value("pressure");
            material_->put("temperature", {ideal / covolume_cp});
        } else if (pair != Texts{"temperature", "pressure"}) {
            throw Error(code::limited_impl, "unknown flash");
        }
        material_->SetPresentPhases(list({"Gas"}),
                                    Variant::integers(std::array<LONG, 1>{CAPE_ATEQUILIBRIUM}));
        material_->put("phaseFraction", {1}, "Gas");
        material_->put("fraction", {1}, "Gas");
    }

private:
    Material* material_ = nullptr;
};

}  // namespace

std::shared_ptr<Thermo> thermo_of(const Handle& package) { return std::make_shared<PackageThermo>(package); }

std::shared_ptr<Thermo> covolume_gas() { return std::make_shared<CovolumeGas>(); }

}  // namespace isenthalp::com::test
