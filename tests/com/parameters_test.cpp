#include "tests/com/host/unit.hpp"
#include "tests/com/samples.hpp"

namespace isenthalp::com::test {

TEST_CASE_METHOD(Simulator, "Parameters have their dimensions") {
    const Unit valve;
    const auto dimensions = [&](const Handle& parameter) {
        Handle specification;
        OK(as<ICapeParameter>(parameter)->get_Specification(specification.GetAddressOf()));
        Variant exponents;
        OK(as<ICapeParameterSpec>(specification)->get_Dimensionality(exponents.put()));
        return numbers_of(exponents);
    };
    for (const Handle& parameter : valve.parameters()) CHECK(dimensions(parameter).size() >= 3);
    CHECK(dimensions(valve.parameter("outletPressure")) == Numbers{-1, 1, -2});
    CHECK(dimensions(valve.parameter("pressureDrop")) == Numbers{-1, 1, -2, 0, 0, 0, 0, 0, 1});
    CHECK(dimensions(valve.parameter("entropyProduced")) == Numbers{2, 1, -2, 0, -1, -1});
    Bstr description;
    OK(as<ICapeIdentification>(valve.parameter("outletPressure"))
           ->get_ComponentDescription(description.put()));
    CHECK(narrow(description) == "Outlet pressure, Pa");
}

TEST_CASE_METHOD(Simulator, "A parameter refuses a bad value and keeps its own") {
    const Unit valve;
    OK(valve.set("FL", Variant::number(0.8)));
    CHECK(valve.set("FL", Variant::number(1.5)) == code::invalid_argument);
    CHECK(valve.set("FL", array({0.7})) == code::invalid_argument);
    CHECK(valve.set("FL", Variant::boolean(true)) == code::invalid_argument);
    CHECK(number_of(valve.get("FL")) == 0.8);
    CHECK(valve.set("outletPressure", Variant::text(Bstr("200"))) == code::invalid_argument);  // no unit
    CHECK(valve.set("requiredKv", Variant::number(1)) == code::invalid_operation);
    CHECK(valve.set("characteristic", Variant::number(1)) == code::invalid_argument);
    CHECK(valve.set("characteristic", Variant::text(Bstr("quick"))) == code::invalid_argument);
    OK(valve.set("characteristic", Variant::text(Bstr("EQUALPERCENTAGE"))));
    CHECK(text_of(valve.get("characteristic")) == "equalPercentage");

    Bstr message;
    VARIANT_BOOL valid = VARIANT_TRUE;
    const auto specification = as<ICapeRealParameterSpec>(valve.parameter("FL"));
    OK(specification->Validate(1.5, message.put(), &valid));
    CHECK(valid == VARIANT_FALSE);
    CHECK_THAT(narrow(message), Contains("at most 1"));
    OK(specification->Validate(0.5, message.put(), &valid));
    CHECK(valid == VARIANT_TRUE);
    CHECK(number_of(valve.get("FL")) == 0.8);
}

TEST_CASE_METHOD(Simulator, "UNDEFINED and Reset return an input to its default, or to no value") {
    const Unit valve;
    OK(valve.set("FL", Variant::number(0.8)));
    OK(as<ICapeParameter>(valve.parameter("FL"))->Reset());
    CHECK(number_of(valve.get("FL")) == 0.9);
    for (const Variant& blank : {Variant(), Variant::number(undefined), Variant::text(Bstr(""))}) {
        OK(valve.set("Kv", Variant::number(25)));
        OK(valve.set("Kv", blank));
        CHECK(std::isnan(number_of(valve.get("Kv"))));
    }
}

TEST_CASE_METHOD(Simulator, "A collection counts from 1, and its items outlive the unit") {
    Handle collection, item;
    OK(as<ICapeUnit>(Unit().object)->get_ports(collection.GetAddressOf()));
    const auto ports = as<ICapeCollection>(collection);
    for (const Variant& bad : {Variant::number(0), Variant::number(3), Variant::number(1.5), Variant(),
                               array({1}), Variant::text(Bstr("feed"))})
        CHECK(ports->Item(bad, item.GetAddressOf()) == code::invalid_argument);
    VARIANT position{};
    position.vt = VT_I2;
    position.iVal = 2;
    OK(ports->Item(position, item.GetAddressOf()));
    CHECK(name_of(item) == "outlet");
    OK(as<ICapeUnitPort>(item)->Disconnect());
}

}  // namespace isenthalp::com::test
