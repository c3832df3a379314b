// Conversion factors are those of NIST Special Publication 811, appendix B, to the digits given there.
#include "plugin/text/quantities.hpp"

#include <isenthalp/isenthalp.h>

#include <catch2/catch.hpp>
#include <cmath>
#include <random>

#include "plugin/text/input_error.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/unit_table.hpp"

using namespace isenthalp::text;
using Catch::Contains;

TEST_CASE("numbers are read as people write them") {
    const std::pair<const char*, double> cases[] = {{"1.5", 1.5},
                                                    {"1,5", 1.5},
                                                    {"+2", 2},
                                                    {".5", 0.5},
                                                    {"5.", 5},
                                                    {"0,900", 0.9},
                                                    {"1,2345", 1.2345},
                                                    {"1234,567", 1234.567},
                                                    {"1,234.5", 1234.5},
                                                    {"1.234,5", 1234.5},
                                                    {"1,000,000", 1e6},
                                                    {"1 000", 1000},
                                                    {"1\u202F000,5", 1000.5},
                                                    {"1'000.5", 1000.5},
                                                    {"\u221240", -40},
                                                    {"1,5E+03", 1500},
                                                    {"1,013E+05", 101300},
                                                    {"\u00A07 ", 7},
                                                    {"1.000", 1}};
    for (const auto& [written, value] : cases) CHECK(parse_number(written) == value);
    for (const char* bad :
         {"", "nan", "inf", "1e999", "0x10", "1.2.3", "12,34,56", "1 00", "--1", "+-1", "1e", ".", "1,2.3"}) {
        CHECK_THROWS_AS(parse_number(bad), InputError);
    }
}

TEST_CASE("a mark that could group thousands is refused unless the file settles it") {
    CHECK_THROWS_WITH(parse_number("1,000"), Contains("ambiguous") && Contains("1000") && Contains("1.000"));
    CHECK_THROWS_WITH(parse_number("1.000", DecimalMark::comma), Contains("ambiguous"));
    CHECK_THROWS_WITH(parse_number("1,5", DecimalMark::point), Contains("decimal comma"));
    CHECK(parse_number("1,000", DecimalMark::comma) == 1);
    CHECK(decimal_mark_of("1,25") == DecimalMark::comma);
    CHECK(decimal_mark_of("1,250") == DecimalMark::unknown);
}

TEST_CASE("numbers are written without noise") {
    CHECK(format_number(-42.98123456) == "-42.9812");
    CHECK(format_number(6894757.3) == "6894757");
    CHECK(format_number(-0.0) == "0");
    CHECK(format_exact(4599200) == "4599200");
    std::string out;
    append_number(out, 59.99999999999994);
    CHECK(out == "60");
}

TEST_CASE("quantities convert to molar SI") {
    struct Case {
        const char* written;
        int quantity;
        double si;
    };
    constexpr double molar_mass = 0.028;
    const Case cases[] = {
        {"-40 F", ISH_QUANTITY_TEMPERATURE, 233.15},
        {"-40degC", ISH_QUANTITY_TEMPERATURE, 233.15},
        {"25\u00A0\u00B0C", ISH_QUANTITY_TEMPERATURE, 298.15},
        {"25 DEG C", ISH_QUANTITY_TEMPERATURE, 298.15},
        {"491.67 r", ISH_QUANTITY_TEMPERATURE, 273.15},
        {"9 F", ISH_QUANTITY_TEMPERATURE_DIFFERENCE, 5},
        {"1 PSIA", ISH_QUANTITY_PRESSURE, 6894.757},
        {"1 psig", ISH_QUANTITY_PRESSURE, 108219.757},
        {"2 bar (g)", ISH_QUANTITY_PRESSURE, 301325},
        {"2 bar abs", ISH_QUANTITY_PRESSURE, 2e5},
        {"2 kPa(g)", ISH_QUANTITY_PRESSURE, 103325},
        {"1,5 MPa", ISH_QUANTITY_PRESSURE, 1.5e6},
        {"1 kgf/cm\u00B2", ISH_QUANTITY_PRESSURE, 98066.5},
        {"1 torr", ISH_QUANTITY_PRESSURE, 133.3224},
        {"1 atm", ISH_QUANTITY_PRESSURE_DIFFERENCE, 101325},
        {"1 ft3/lbmol", ISH_QUANTITY_MOLAR_VOLUME, 2.831685e-2 / 453.59237},
        {"1 m^3/kg", ISH_QUANTITY_MOLAR_VOLUME, molar_mass},
        {"1 lb/ft3", ISH_QUANTITY_MOLAR_DENSITY, 16.01846 / molar_mass},
        {"1 mol dm-3", ISH_QUANTITY_MOLAR_DENSITY, 1000},
        {"1 Btu/lb", ISH_QUANTITY_MOLAR_ENERGY, 2326 * molar_mass},
        {"1 Btu/(lbmol*R)", ISH_QUANTITY_MOLAR_ENTROPY, 4.1868},
        {"1 BTU/lb-F", ISH_QUANTITY_MOLAR_ENTROPY, 4186.8 * molar_mass},
        {"1 kJ/kg \u00B0C", ISH_QUANTITY_MOLAR_ENTROPY, 1000 * molar_mass},
        {"1 J/mol/K", ISH_QUANTITY_MOLAR_ENTROPY, 1},
        {"28 lb/lbmol", ISH_QUANTITY_MOLAR_MASS, 0.028},
        {"1 lb/h", ISH_QUANTITY_MOLAR_FLOW, 1.259979e-4 / molar_mass},
        {"86.4 t/d", ISH_QUANTITY_MOLAR_FLOW, 1 / molar_mass},
        {"3600 Nm\u00B3/h", ISH_QUANTITY_MOLAR_FLOW, 1 / 22.41396954e-3},  // CODATA's molar volume
        {"1 MMSCFD", ISH_QUANTITY_MOLAR_FLOW, 1e6 / 379.4841 * 453.59237 / 86400},
        {"1 F/psi", ISH_QUANTITY_JOULE_THOMSON, 1 / 1.8 / 6894.757},
        {"1 C/bar", ISH_QUANTITY_JOULE_THOMSON, 1e-5},
        {"2 1/bar", ISH_QUANTITY_COMPRESSIBILITY, 2e-5},
        {"1 mPa s", ISH_QUANTITY_VISCOSITY, 1e-3},
        {"1 \u00B5Pa\u00B7s", ISH_QUANTITY_VISCOSITY, 1e-6},
        {"1 Btu/(h*ft*F)", ISH_QUANTITY_CONDUCTIVITY, 1.730735},
        {"1 dyn/cm", ISH_QUANTITY_SURFACE_TENSION, 1e-3},
        {"1 hp", ISH_QUANTITY_POWER, 745.6999},
        {"1 debye", ISH_QUANTITY_DIPOLE_MOMENT, 3.335641e-30},
        {"50 %", ISH_QUANTITY_NONE, 0.5},
    };
    for (const Case& item : cases) {
        INFO(item.written);
        CHECK(parse_quantity(item.written, item.quantity, molar_mass) == Approx(item.si).epsilon(5e-7));
    }
}

TEST_CASE("a doubtful quantity is refused with its cause") {
    const auto pressure = [](const char* written) { return parse_quantity(written, ISH_QUANTITY_PRESSURE); };
    CHECK_THROWS_WITH(pressure("1,000 psia"), Contains("ambiguous"));
    for (const char* written : {"5 mPa", "5 mpa", "5 mpag"})
        CHECK_THROWS_WITH(pressure(written), Contains("mega"));
    CHECK_THROWS_WITH(parse_quantity("1 MPA*S", ISH_QUANTITY_VISCOSITY), Contains("milli"));
    CHECK_THROWS_WITH(parse_quantity("1 mw", ISH_QUANTITY_POWER), Contains("mega"));
    CHECK_THROWS_WITH(pressure("5"), Contains("needs a unit"));
    CHECK_THROWS_WITH(pressure("5 K"), Contains("not a unit of pressure"));
    CHECK_THROWS_WITH(pressure("5 bra"), Contains("did you mean 'bar'"));
    CHECK_THROWS_WITH(pressure("1e308 bar"), Contains("too large"));
    CHECK_THROWS_WITH(parse_quantity("5 barg", ISH_QUANTITY_PRESSURE_DIFFERENCE), Contains("gauge"));
    CHECK_THROWS_WITH(parse_quantity("5 kg/s", ISH_QUANTITY_MOLAR_FLOW), Contains("molar mass"));
    CHECK_THROWS_AS(parse_quantity("5 m3/h", ISH_QUANTITY_MOLAR_FLOW, 0.02), InputError);
    CHECK_THROWS_AS(parse_quantity("0.5 kg/kg", ISH_QUANTITY_NONE), InputError);
    CHECK_THROWS_AS(parse_quantity("25 C*1", ISH_QUANTITY_TEMPERATURE), InputError);
    CHECK_THROWS_AS(parse_quantity("1 K", 99), InputError);
}

TEST_CASE("what is written reads back, for every quantity") {
    std::mt19937_64 random(2);
    std::uniform_real_distribution<double> exponent(-8, 8);
    for (int quantity = 0; quantity < std::ssize(quantity_kinds()); ++quantity) {
        const double value = std::pow(10.0, exponent(random));
        CHECK(parse_quantity(format_exact_quantity(value, quantity), quantity) == value);
        for (const char* system : {"si", "Metric", "FIELD"}) {
            const std::string shown = format_quantity(300, quantity, parse_unit_system(system), 0.044, 10);
            INFO(shown);
            CHECK(parse_quantity(shown, quantity, 0.044) == Approx(300).epsilon(1e-9));
        }
    }
}
