#include "tests/library/misuse.hpp"

#include <array>

using harness::api;
using harness::check_misuse;
using harness::error_of;

TEST_CASE("the version is negotiated first") {
    ish_context* context = nullptr;
    CHECK(api().context_create(ISH_ABI_VERSION + 1, &context) == ISH_UNSUPPORTED);
    CHECK(api().context_create(0, &context) == ISH_BAD_ARGUMENT);
    CHECK(api().context_create(ISH_ABI_VERSION, nullptr) == ISH_BAD_ARGUMENT);
    CHECK(context == nullptr);
    int32_t version = 0;
    CHECK(api().version(&version, nullptr, 0, nullptr) == ISH_OK);
    CHECK(version == ISH_ABI_VERSION);
}

TEST_CASE("misuse of a context gets a status and leaves its message") {
    const ish::Context context(api());
    std::array<char, 16> text{};
    int32_t count = 0;
    CHECK(api().context_set_message(context.handle(), "kept") == ISH_OK);
    CHECK(api().context_set_message(context.handle(), nullptr) == ISH_BAD_ARGUMENT);
    CHECK(api().context_set_message(nullptr, "") == ISH_BAD_ARGUMENT);
    CHECK(api().context_add_warning(context.handle(), ISH_WARN_OTHER, nullptr) == ISH_BAD_ARGUMENT);
    CHECK(api().context_add_warning(nullptr, ISH_WARN_OTHER, "") == ISH_BAD_ARGUMENT);
    CHECK(api().context_warning_count(nullptr, &count) == ISH_BAD_ARGUMENT);
    CHECK(api().context_warning_count(context.handle(), nullptr) == ISH_BAD_ARGUMENT);
    CHECK(api().context_warning(context.handle(), 0, nullptr, text.data(), text.size(), nullptr) ==
          ISH_BAD_ARGUMENT);
    CHECK(api().context_message(nullptr, text.data(), text.size(), nullptr) == ISH_BAD_ARGUMENT);
    CHECK(api().context_message(context.handle(), text.data(), text.size(), nullptr) == ISH_OK);
    CHECK(std::string(text.data()) == "kept");
    api().context_destroy(nullptr);
    api().package_destroy(nullptr);
    api().material_destroy(nullptr);
}

TEST_CASE("misuse of the catalogues and packages gets a status") {
    const ish::Context context(api());
    const ish::Package package = ish::Package::create(context, {"propane", "n-butane"}, "pr");
    const ish_package* handle = package.handle();
    std::vector<char> text(4096);
    size_t length = 0;
    int32_t number = 0;
    uint32_t bits = 0;
    double value = 0;
    const std::array names{"methane"};
    const std::string document = package.save();
    std::array<ish_package*, 2> created{};

    check_misuse(context, "catalog_count", {}, api().catalog_count, ISH_CATALOG_MODELS, &number);
    check_misuse(context, "catalog_text", {6}, api().catalog_text, ISH_CATALOG_MODELS, 0, ISH_TEXT_NAME,
                 text.data(), text.size(), &length);
    check_misuse(context, "catalog_find", {}, api().catalog_find, ISH_CATALOG_PROPERTIES, "jt", &number);
    check_misuse(context, "property_info", {2, 3}, api().property_info, ISH_CP, &number, &bits);
    check_misuse(context, "quantity_parse", {}, api().quantity_parse, "60 F", ISH_QUANTITY_TEMPERATURE, 0,
                 &value);
    check_misuse(context, "package_create", {1}, api().package_create, "pr", names.data(), 1, &created[0]);
    check_misuse(context, "package_load", {3}, api().package_load, document.data(), document.size(), "pr",
                 &created[1]);
    check_misuse(context, "package_save", {4}, api().package_save, handle, text.data(), text.size(), &length);
    check_misuse(context, "package_text", {5}, api().package_text, handle, ISH_TEXT_SOURCE, text.data(),
                 text.size(), &length);
    check_misuse(context, "package_phases", {}, api().package_phases, handle, &bits);
    check_misuse(context, "compound_count", {}, api().compound_count, handle, &number);
    check_misuse(context, "compound_find", {}, api().compound_find, handle, "C3", &number);
    check_misuse(context, "compound_text", {6}, api().compound_text, handle, 1, ISH_TEXT_CAS, text.data(),
                 text.size(), &length);
    check_misuse(context, "compound_constant", {}, api().compound_constant, handle, 1,
                 ISH_CONSTANT_MOLAR_MASS, &value);
    check_misuse(context, "compound_ideal_gas", {4, 5, 6}, api().compound_ideal_gas, handle, 1, 300, &value,
                 &value, &value);
    for (ish_package* made : created) api().package_destroy(made);
}

TEST_CASE("misuse of compositions gets a status") {
    const ish::Context context(api());
    const ish::Package package = ish::Package::create(context, {"propane", "n-butane"}, "pr");
    const ish::Composition fluid = ish::Composition::read(context, "C3=60,nC4=40");
    const ish::Composition columns = ish::Composition::create(context, {"C3", "nC4"});
    const std::array headings{"C3", "nC4"}, values{"60", "40"};
    const std::array given{0.6, 0.4};
    const std::string sheet = "C3,60\nnC4,40\n";
    const ish_flash_spec state = ish::flash_spec(ISH_PRESSURE, 1e5, ISH_ENTHALPY, 0);
    const std::array<const ish_composition*, 1> fluids{fluid.handle()};
    auto spec = ish::sized<ish_package_spec>();
    spec.composition_count = 1;
    spec.compositions = fluids.data();
    std::array<ish_composition*, 3> created{};
    ish_package* built = nullptr;
    std::array<char, 64> text{};
    std::array<double, 2> fractions{};
    size_t length = 0;
    int32_t first = 0, count = 0;

    check_misuse(context, "composition_read", {}, api().composition_read, "C3", 0, &created[0]);
    check_misuse(context, "composition_load", {}, api().composition_load, sheet.data(), sheet.size(), 0,
                 &created[1]);
    check_misuse(context, "composition_create", {2}, api().composition_create, headings.data(), values.data(),
                 2, 0, &created[2]);
    check_misuse(context, "composition_text", {5}, api().composition_text, fluid.handle(), ISH_TEXT_NAME,
                 text.data(), text.size(), &length);
    check_misuse(context, "composition_fractions", {1, 5}, api().composition_fractions, fluid.handle(),
                 package.handle(), fractions.data(), 2, &length);
    check_misuse(context, "composition_convert", {8}, api().composition_convert, columns.handle(),
                 package.handle(), 1, given.data(), 2, fractions.data(), 2, nullptr);
    check_misuse(context, "heading_classify", {1}, api().heading_classify, package.handle(), "C3", &first);
    check_misuse(context, "group_find", {}, api().group_find, package.handle(), "C3", &first, &count);
    check_misuse(context, "package_build", {}, api().package_build, &spec, &built);
    check_misuse(context, "datum_check", {}, api().datum_check, package.handle(), &state, given.data(), 2);
    for (ish_composition* made : created) api().composition_destroy(made);
    api().package_destroy(built);
}

TEST_CASE("misuse of materials and curves gets a status") {
    const ish::Context context(api());
    const ish::Package package = ish::Package::create(context, {"propane", "n-butane"}, "pr");
    const ish::Material material(package);
    const ish::Material other(package);
    ish_material* handle = material.handle();
    const std::array z{0.5, 0.5};
    const ish_flash_spec spec = ish::flash_spec(ISH_PRESSURE, 5e5, ISH_VAPOR_FRACTION, 0.5);
    const int32_t vapour = ISH_PHASE_VAPOR;
    const double whole = 1;
    std::array<double, 2> values{};
    std::vector<ish_point> points(ISH_MAX_CURVE_POINTS);
    size_t count = 0;
    uint32_t bits = 0;
    ish_material* created = nullptr;
    auto calls = ish::sized<ish_stream_calls>();

    CHECK(error_of([&] { material.get(ISH_TEMPERATURE); }).status() == ISH_BAD_ORDER);
    CHECK(error_of([&] { material.phases(); }).status() == ISH_BAD_ORDER);
    check_misuse(context, "material_create", {}, api().material_create, package.handle(), &created);
    check_misuse(context, "material_set_phases", {}, api().material_set_phases, handle, 300, 1e5, &vapour,
                 &whole, 1, z.data(), 2);
    check_misuse(context, "material_flash", {}, api().material_flash, handle, &spec, z.data(), 2);
    check_misuse(context, "material_copy", {}, api().material_copy, handle, other.handle());
    check_misuse(context, "material_phases", {}, api().material_phases, handle, &bits);
    check_misuse(context, "material_get", {7}, api().material_get, handle, ISH_PHASE_LIQUID, ISH_CP,
                 ISH_VALUE, values.data(), 2, &count);
    check_misuse(context, "material_get_pair", {8}, api().material_get_pair, handle, ISH_PHASE_VAPOR,
                 ISH_PHASE_LIQUID, ISH_K_VALUES, ISH_VALUE, values.data(), 2, &count);
    check_misuse(context, "material_set_flow", {}, api().material_set_flow, handle, 2);
    check_misuse(context, "material_get_flow", {}, api().material_get_flow, handle, values.data());
    check_misuse(context, "material_stream_calls", {}, api().material_stream_calls, &calls);
    check_misuse(context, "curve_trace", {7}, api().curve_trace, package.handle(), ISH_CURVE_MILLER_INVERSION,
                 z.data(), 2, points.data(), points.size(), &count);
    api().material_destroy(created);
}

TEST_CASE("a failed call changes no output and no handle") {
    const ish::Context context(api());
    const ish::Package package = ish::Package::create(context, {"propane", "n-butane"}, "pr");
    ish::Material material(package);
    const std::array z{0.5, 0.5};
    const ish_flash_spec good = ish::flash_spec(ISH_TEMPERATURE, 300, ISH_VAPOR_FRACTION, 0.5);
    material.flash(good, z);
    const double P = material.get(ISH_PRESSURE);

    const auto status_of = [&](auto spoil) {
        ish_flash_spec spec = good;
        std::array fractions = z;
        spoil(spec, fractions);
        return error_of([&] { material.flash(spec, fractions); }).status();
    };
    const ish::Material stranger(ish::Package::create(context, {"propane", "n-butane"}, "pr"));
    CHECK(status_of([](auto& spec, auto&) { spec.size = 8; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto& spec, auto&) { spec.first_value = NAN; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto& spec, auto&) { spec.first_value = 600; }) == ISH_NO_SOLUTION);
    CHECK(status_of([](auto& spec, auto&) { spec.second = ISH_CP; }) == ISH_UNSUPPORTED);
    CHECK(status_of([](auto& spec, auto&) { spec.allowed_phases = 1; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto& spec, auto&) { spec.max_phases = -1; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto& spec, auto&) { spec.reserved = &spec; }) == ISH_BAD_ARGUMENT);

    CHECK(status_of([&](auto& spec, auto&) { spec.guess = stranger.handle(); }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto&, auto& x) { x = {0.5, 0.4}; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto&, auto& x) { x = {1.5, -0.5}; }) == ISH_BAD_ARGUMENT);
    CHECK(status_of([](auto&, auto& x) { x = {NAN, 1}; }) == ISH_BAD_ARGUMENT);
    CHECK(material.get(ISH_PRESSURE) == P);

    double value = -1;
    size_t count = 0;
    const auto get = [&](int32_t property) {
        return api().material_get(context.handle(), material.handle(), ISH_PHASE_OVERALL, property, ISH_VALUE,
                                  &value, 1, &count);
    };
    CHECK(get(ISH_CP) == ISH_UNAVAILABLE);
    CHECK(count == 0);
    CHECK(get(ISH_MOLE_FRACTIONS) == ISH_SHORT_BUFFER);
    CHECK(count == 2);
    CHECK(value == -1);

    std::string name = "#######";
    CHECK(api().compound_text(context.handle(), package.handle(), 0, ISH_TEXT_NAME, name.data(), 7, &count) ==
          ISH_SHORT_BUFFER);
    CHECK(count == 7);
    CHECK(name == "#######");
}
