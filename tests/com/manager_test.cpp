#include <fstream>

#include "tests/com/samples.hpp"

namespace isenthalp::com::test {
namespace {

Texts packages_of(const Handle& manager) {
    Variant names;
    OK(as<ICapeThermoPropertyPackageManager>(manager)->GetPropertyPackageList(names.put()));
    return texts_of(names);
}

}  // namespace

TEST_CASE_METHOD(Simulator, "The ready packages need no file, and outlive their manager") {
    const Texts names = packages_of(create(manager_category));
    CHECK(names == Texts{"carbon-dioxide", "ethylene", "natural-gas", "steam"});
    for (const std::string& name : names) CHECK(name_of(package_named(name)) == name);
    CHECK(name_of(package_named("STEAM")) == "steam");
    CHECK(thermo_of(package_named("natural-gas"))->compounds().size() == 10);
}

TEST_CASE_METHOD(Simulator, "A user's files are packages, and a broken one hides no other") {
    add_file("Süßgas.XML", rich_gas);
    add_file("broken.xml", "<package>\n<compound name=\"metane\"/></package>");
    add_file("empty.xml", "");
    add_file("Steam.xml", rich_gas);
    add_file("notes.txt", "no package");
    const Handle manager = initialised(create(manager_category));
    CHECK(packages_of(manager) ==
          Texts{"Steam", "Süßgas", "broken", "empty", "carbon-dioxide", "ethylene", "natural-gas"});
    CHECK(thermo_of(package_named("Süßgas"))->compounds() == Texts{"methane", "propane", "n-pentane"});
    CHECK(thermo_of(package_named("steam"))->compounds().size() == 3);

    Handle package;
    const auto get = [&](const char* name) {
        return as<ICapeThermoPropertyPackageManager>(manager)->GetPropertyPackage(Bstr(name),
                                                                                  package.GetAddressOf());
    };
    CHECK(get("broken") == code::failed_initialisation);
    CHECK_THAT(error_of(manager), Contains("broken.xml") && Contains("line 2") && Contains("methane"));
    CHECK(get("empty") == code::failed_initialisation);
    CHECK(get("etylene") == code::invalid_argument);
    CHECK_THAT(error_of(manager), Contains("ethylene"));
    CHECK(get("..\\Packages\\Steam") == code::invalid_argument);
    CHECK(package.Get() == nullptr);
}

TEST_CASE_METHOD(Simulator, "ISENTHALP_PACKAGES names another folder") {
    add_file("hidden.xml", rich_gas);
    const std::filesystem::path folder = std::filesystem::temp_directory_path() / L"isenthalp-site";
    std::filesystem::create_directories(folder);
    std::ofstream(folder / L"site.xml") << rich_gas;
    SetEnvironmentVariableW(L"ISENTHALP_PACKAGES", folder.c_str());
    const Texts names = packages_of(create(manager_category));
    SetEnvironmentVariableW(L"ISENTHALP_PACKAGES", nullptr);
    CHECK(names == Texts{"site", "carbon-dioxide", "ethylene", "natural-gas", "steam"});
}

}  // namespace isenthalp::com::test
