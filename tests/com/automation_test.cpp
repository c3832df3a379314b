// VARIANTs, errors and late binding.
#include <fstream>

#include "tests/com/host/unit.hpp"
#include "tests/com/samples.hpp"

namespace isenthalp::com::test {

TEST_CASE_METHOD(Simulator, "Arrays may have any lower bound, hold VARIANTs, and come by reference") {
    const auto compounds = as<ICapeThermoCompounds>(package_named("steam"));
    std::vector<Variant> elements;
    elements.push_back(Variant::text(Bstr("chemicalFormula")));
    const Variant owner = Variant::variants(std::move(elements));
    VARIANT plain = owner;
    plain.parray->rgsabound[0].lLbound = 1;
    VARIANT to_array{}, to_variant{}, left_out{};
    to_array.vt = VT_BYREF | VT_ARRAY | VT_VARIANT;
    to_array.pparray = &plain.parray;
    to_variant.vt = VT_BYREF | VT_VARIANT;
    to_variant.pvarVal = &plain;
    left_out.vt = VT_ERROR;
    left_out.scode = DISP_E_PARAMNOTFOUND;
    for (const VARIANT& names : {plain, to_array, to_variant}) {
        Variant values;
        OK(compounds->GetCompoundConstant(names, left_out, values.put()));
        CHECK(texts_of(values) == Texts{"H2O"});
    }
}

TEST_CASE_METHOD(Simulator, "A VARIANT of the wrong type is refused, and the error tells where") {
    Flowsheet flowsheet(package_named("steam"));
    flowsheet.add_material().set_feed(400, 1e5, {1});
    const Handle& package = flowsheet.package;
    const auto routine = as<ICapeThermoPropertyRoutine>(package);

    Variant matrix, null_array, null_reference, out;
    SAFEARRAYBOUND bounds[] = {{1, 0}, {1, 0}};
    VARIANT* raw = matrix.put();
    raw->vt = VT_ARRAY | VT_BSTR;
    raw->parray = SafeArrayCreate(VT_BSTR, 2, bounds);
    null_array.put()->vt = VT_ARRAY | VT_BSTR;
    null_reference.put()->vt = VT_BYREF | VT_VARIANT;
    for (const Variant& wrong :
         {Variant(), Variant::number(1), Variant::boolean(true), Variant::text(Bstr("density")),
          array({1, 2, 3}), std::move(matrix), std::move(null_array), std::move(null_reference)}) {
        CHECK(routine->CalcSinglePhaseProp(wrong, Bstr("Vapor")) == code::invalid_argument);
        CHECK(routine->CalcTwoPhaseProp(list({"kvalue"}), wrong) == code::invalid_argument);
        CHECK(routine->CalcAndGetLnPhi(Bstr("Vapor"), 400, 1e5, wrong, 1, out.put(), nullptr, nullptr,
                                       nullptr) == code::invalid_argument);
        CHECK(as<ICapeThermoCompounds>(package)->GetTDependentProperty(wrong, 400, Variant(), out.put()) ==
              code::invalid_argument);
        CHECK(as<ICapeThermoEquilibriumRoutine>(package)->CalcEquilibrium(list(spec::T), wrong, nullptr) ==
              code::invalid_argument);
    }

    Bstr name, where, operation;
    LONG number = 0;
    short position = 0;
    OK(as<ECapeRoot>(package)->get_name(name.put()));
    OK(as<ECapeUser>(package)->get_code(&number));
    OK(as<ECapeUser>(package)->get_interfaceName(where.put()));
    OK(as<ECapeUser>(package)->get_operation(operation.put()));
    OK(as<ECapeBadArgument>(package)->get_position(&position));
    CHECK(Texts{narrow(name), narrow(where), narrow(operation)} ==
          Texts{"ECapeInvalidArgument", "ICapeThermoEquilibriumRoutine", "CalcEquilibrium"});
    CHECK(static_cast<ULONG>(number) == 0x80040506);
    CHECK(position == 2);
    CHECK(query<ECapeInvalidArgument>(package.Get()).Get() != nullptr);
    CHECK(routine->CalcAndGetLnPhi(Bstr("Vapor"), 400, 1e5, list({"1"}), 1, out.put(), nullptr, nullptr,
                                   nullptr) == code::invalid_argument);
    CHECK(routine->GetSinglePhasePropList(nullptr) == E_POINTER);
}

TEST_CASE_METHOD(Simulator, "Each interface answers to its own DISPIDs, and an error carries its text") {
    const Unit valve;
    DISPPARAMS none{};
    Variant result;
    const auto call = [&](IDispatch* object, DISPID id, EXCEPINFO* exception) {
        return object->Invoke(id, IID_NULL, 0, DISPATCH_PROPERTYGET | DISPATCH_METHOD, &none, result.put(),
                              exception, nullptr);
    };
    OK(call(as<ICapeIdentification>(valve.object).Get(), 1, nullptr));
    CHECK(text_of(result) == "Isenthalp valve");
    OK(call(as<ICapeUnitReport>(valve.object).Get(), 1, nullptr));
    CHECK(texts_of(result) == Texts{"SI units", "Metric units", "Field units"});
    CHECK(call(valve.object.Get(), 99, nullptr) == DISP_E_MEMBERNOTFOUND);
    CHECK(call(valve.object.Get(), -4, nullptr) == DISP_E_MEMBERNOTFOUND);

    EXCEPINFO exception{};
    CHECK(call(as<ICapeUnit>(valve.object).Get(), 3, &exception) == DISP_E_EXCEPTION);
    CHECK(exception.scode == code::bad_order);
    CHECK_THAT(narrow(exception.bstrDescription), Contains("not connected"));
}

TEST_CASE_METHOD(Simulator, "A script reaches every interface of an object by name") {
    const std::filesystem::path script = std::filesystem::temp_directory_path() / L"isenthalp.vbs";
    // cscript exits with 0 after an error in the script, so success has a status of its own.
    std::ofstream(script) << R"vb(
Set package = CreateObject("Isenthalp.PropertyPackageManager").GetPropertyPackage("steam")
constants = package.GetCompoundConstant(Array("criticalTemperature"), Empty)
Set valve = CreateObject("Isenthalp.Valve")
valve.ComponentName = "V-1"
Set pressure = valve.parameters.Item("outletPressure")
pressure.value = "2 bar"
If Abs(constants(0) - 647.096) < 0.001 And package.GetNumPhases() = 2 And valve.ComponentName = "V-1" _
    And pressure.value = 200000 And valve.ports.Item(2).ComponentName = "outlet" Then WScript.Quit 42
)vb";
    CHECK(run_program(L"cscript //nologo \"" + script.native() + L"\"") == 42);
}

}  // namespace isenthalp::com::test
