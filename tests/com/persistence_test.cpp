#include <ocidl.h>

#include <random>

#include "tests/com/host/unit.hpp"
#include "tests/com/samples.hpp"

namespace isenthalp::com::test {

TEST_CASE_METHOD(Simulator, "A saved case opens on a computer that lacks the package's file") {
    add_file("site gas.xml", rich_gas);
    const auto package_of = [](const Handle& manager) {
        Handle package;
        OK(as<ICapeThermoPropertyPackageManager>(manager)->GetPropertyPackage(Bstr("site gas"),
                                                                              package.GetAddressOf()));
        return package;
    };
    const Handle first_manager = initialised(create(manager_category));
    const std::string package_bytes = saved(initialised(package_of(first_manager)));
    const std::string manager_bytes = saved(first_manager);
    clear_folder();

    Handle package;
    SECTION("through the manager, as DWSIM does") {
        const Handle manager = create(manager_category);
        OK(load(manager, manager_bytes));
        OK(as<ICapeUtilities>(manager)->Initialize());
        package = package_of(manager);
        CHECK(saved(manager) == manager_bytes);
    }
    SECTION("by the package's own CLSID") {
        CLSID clsid{};
        OK(as<IPersist>(package_named("steam"))->GetClassID(&clsid));
        OK(CoCreateInstance(clsid, nullptr, CLSCTX_INPROC_SERVER, IID_IDispatch,
                            reinterpret_cast<void**>(package.GetAddressOf())));
        LONG count = 0;
        CHECK(as<ICapeThermoCompounds>(package)->GetNumCompounds(&count) == code::bad_order);
    }
    SECTION("over another package") { package = package_named("steam"); }
    OK(load(package, package_bytes));
    OK(as<ICapeUtilities>(package)->Initialize());
    CHECK(name_of(package) == "site gas");

    Flowsheet flowsheet(package);
    Material& material = flowsheet.add_material();
    material.set_feed(rich_temperature, rich_pressure, rich_feed);
    CHECK(material.value("phaseFraction", "Vapor") == rich_gas_directly().get(ISH_VAPOR_FRACTION));
}

TEST_CASE_METHOD(Simulator,
                 "A valve keeps its name and its inputs to the last bit, and knows when it is dirty") {
    const Unit valve;
    OK(as<ICapeIdentification>(valve.object)->put_ComponentName(Bstr("Düse <V-1> 阀")));
    OK(valve.set("outletPressure", Variant::number(1e6 / 3)));
    const auto persistent = as<IPersistStream>(valve.object);
    CHECK(persistent->IsDirty() == S_OK);
    const std::string bytes = saved(valve.object);
    CHECK(persistent->IsDirty() == S_FALSE);
    OK(valve.set("Kv", Variant::number(3)));
    CHECK(persistent->IsDirty() == S_OK);

    const Unit reloaded{create(unit_category)};
    const ComPtr<IStream> stream = stream_of(bytes + "the host's own data");
    OK(as<IPersistStream>(reloaded.object)->Load(stream.Get()));
    CHECK(name_of(reloaded.object) == "Düse <V-1> 阀");
    CHECK(number_of(reloaded.get("outletPressure")) == 1e6 / 3);
    ULARGE_INTEGER position{};
    OK(stream->Seek({}, STREAM_SEEK_CUR, &position));
    CHECK(position.QuadPart == bytes.size());
}

TEST_CASE_METHOD(Simulator, "What release 1.0 saved still loads") {
    using namespace std::string_literals;
    const Unit valve;
    OK(load(valve.object,
            "ISHC\1\0\0\0"
            "\x20\xf3\x80\xb2\x36\xee\x87\x47\xad\x0f\xfb\x54\x1f\xab\x5f\x73"
            "\x5a\0\0\0"
            "\3\0\0\0V-1"
            "\0\0\0\0"
            "\x3c\0\0\0<unit version=\"1\" type=\"valve\" outletPressure=\"200000 Pa\"/>\n"
            "\x0b\0\0\0Field units"s));
    CHECK(name_of(valve.object) == "V-1");
    CHECK(number_of(valve.get("outletPressure")) == 2e5);

    const Handle package = package_named("ethylene");
    const std::string document =
        "\x4b\0\0\0<package version=\"1\" model=\"reference\"><compound name=\"water\"/></package>\n\n"s;
    OK(load(package,
            "ISHC\1\0\0\0"
            "\xf7\x9c\x16\x78\x6f\x80\x7f\x41\xb8\xf7\x68\xb8\xb4\xaa\xe2\xd7"
            "\x58\0\0\0"
            "\1\0\0\0w\0\0\0\0"s +
                document));
    CHECK(thermo_of(package)->compounds() == Texts{"water"});

    const Handle manager = create(manager_category);
    OK(load(manager,
            "ISHC\1\0\0\0"
            "\xde\xdd\xe3\xc9\xd0\x8d\x4b\x45\xa4\x1d\x2d\x1d\xdf\xd0\xc0\xad"
            "\x5c\0\0\0"
            "\0\0\0\0\0\0\0\0\1\0\0\0w"s +
                document));
    Handle offered;
    OK(as<ICapeThermoPropertyPackageManager>(manager)->GetPropertyPackage(Bstr("w"), offered.GetAddressOf()));
}

TEST_CASE_METHOD(Simulator, "A truncated, foreign or damaged stream is refused, and changes nothing") {
    const Handle objects[] = {Unit().object, package_from(rich_gas), create(manager_category)};
    std::mt19937 random(8);
    for (std::size_t i = 0; i < 3; ++i) {
        const Handle& object = objects[i];
        const std::string bytes = saved(object);
        for (std::size_t length = 0; length < bytes.size(); ++length)
            REQUIRE(load(object, bytes.substr(0, length)) == STG_E_READFAULT);
        CHECK(load(object, saved(objects[(i + 1) % 3])) == STG_E_INVALIDHEADER);
        CHECK(load(object, std::string(bytes).replace(4, 1, "\2")) == STG_E_OLDDLL);
        CHECK_THAT(error_of(object), Contains("later release"));
        CHECK(load(object, std::string(bytes).replace(24, 4, 4, '\xff')) == STG_E_DOCFILECORRUPT);
        CHECK(as<IPersistStream>(object)->Load(nullptr) == E_POINTER);

        for (int trial = 0; trial < 200; ++trial) {
            std::string damaged = bytes;
            damaged[random() % damaged.size()] = static_cast<char>(random());
            if (SUCCEEDED(load(object, damaged))) OK(load(object, bytes));
            REQUIRE(saved(object) == bytes);
        }
    }
}

}  // namespace isenthalp::com::test
