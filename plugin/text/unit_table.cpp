#include "plugin/text/unit_table.hpp"

#include <isenthalp/isenthalp.h>

#include <iterator>
#include <string>

#include "plugin/text/input_error.hpp"

namespace isenthalp::text {
namespace {

namespace dim {
constexpr Dimension mass{.mass = 1}, length{.length = 1}, time{.time = 1}, temperature{.temperature = 1};
constexpr Dimension amount{.amount = 1}, volume{.length = 3}, dipole{.length = 1, .charge = 1};
constexpr Dimension force{.mass = 1, .length = 1, .time = -2};
constexpr Dimension pressure = force.times(length, -2), energy = force.times(length, 1);
constexpr Dimension power = energy.times(time, -1), flow = amount.times(time, -1);
constexpr Dimension molar_volume = volume.times(amount, -1), molar_energy = energy.times(amount, -1);
constexpr Dimension viscosity = pressure.times(time, 1);
}  // namespace dim

// Exact by definition.
constexpr double pound = 0.45359237, foot = 0.3048, inch = 0.0254, rankine = 5.0 / 9, gravity = 9.80665;
constexpr double atmosphere = 101325, psi = pound * gravity / (inch * inch), hour = 3600, day = 24 * hour;
constexpr double btu = 1055.05585262;  // International Table
constexpr double calorie = 4.184;      // thermochemical

/// Moles in a cubic metre of ideal gas at one atmosphere.
constexpr double standard_moles(double temperature) { return atmosphere / (8.31446261815324 * temperature); }
constexpr double scf = foot * foot * foot * standard_moles((60 + 459.67) * rankine);

constexpr UnitSymbol symbols[] = {
    {"K kelvin degK", dim::temperature, 1},
    {"C degC celsius", dim::temperature, 1, 273.15},
    {"F degF fahrenheit", dim::temperature, rankine, 459.67 * rankine},
    {"R degR rankine", dim::temperature, rankine},
    {"Pa Paa pascal", dim::pressure, 1},
    {"uPa", dim::pressure, 1e-6},
    {"mPa", dim::pressure, 1e-3},
    {"hPa mbar mbara", dim::pressure, 100},
    {"kPa kPaa", dim::pressure, 1e3},
    {"MPa MPaa", dim::pressure, 1e6},
    {"GPa", dim::pressure, 1e9},
    {"bar bara", dim::pressure, 1e5},
    {"atm", dim::pressure, atmosphere},
    {"psi psia", dim::pressure, psi},
    {"kgf/cm2 kg/cm2 kgf/cm2a kg/cm2a", dim::pressure, gravity * 1e4},
    {"torr mmHg", dim::pressure, atmosphere / 760},
    {"kPag", dim::pressure, 1e3, atmosphere},
    {"MPag", dim::pressure, 1e6, atmosphere},
    {"mbarg", dim::pressure, 100, atmosphere},
    {"barg", dim::pressure, 1e5, atmosphere},
    {"psig", dim::pressure, psi, atmosphere},
    {"kgf/cm2g kg/cm2g", dim::pressure, gravity * 1e4, atmosphere},
    {"mol gmol mole", dim::amount, 1},
    {"kmol kgmol kgmole kmole", dim::amount, 1e3},
    {"lbmol lbmole", dim::amount, 1e3 * pound},
    {"Nm3", dim::amount, standard_moles(273.15)},
    {"Sm3", dim::amount, standard_moles(288.15)},
    {"scf", dim::amount, scf},
    {"Mscf", dim::amount, 1e3 * scf},
    {"MMscf", dim::amount, 1e6 * scf},
    {"SCFM", dim::flow, scf / 60},
    {"SCFH", dim::flow, scf / hour},
    {"SCFD", dim::flow, scf / day},
    {"MSCFD", dim::flow, 1e3 * scf / day},
    {"MMSCFD", dim::flow, 1e6 * scf / day},
    {"kg", dim::mass, 1},
    {"g", dim::mass, 1e-3},
    {"t tonne", dim::mass, 1e3},
    {"lb lbm lbs", dim::mass, pound},
    {"m", dim::length, 1},
    {"dm", dim::length, 0.1},
    {"cm", dim::length, 0.01},
    {"mm", dim::length, 1e-3},
    {"angstrom", dim::length, 1e-10},
    {"in inch", dim::length, inch},
    {"ft", dim::length, foot},
    {"L litre liter", dim::volume, 1e-3},
    {"mL cc", dim::volume, 1e-6},
    {"s sec", dim::time, 1},
    {"min", dim::time, 60},
    {"h hr hour", dim::time, hour},
    {"d day", dim::time, day},
    {"J", dim::energy, 1},
    {"kJ", dim::energy, 1e3},
    {"MJ", dim::energy, 1e6},
    {"cal", dim::energy, calorie},
    {"kcal", dim::energy, 1e3 * calorie},
    {"Btu", dim::energy, btu},
    {"MMBtu", dim::energy, 1e6 * btu},
    {"W", dim::power, 1},
    {"mW", dim::power, 1e-3},
    {"kW", dim::power, 1e3},
    {"MW", dim::power, 1e6},
    {"hp", dim::power, 550 * foot* pound* gravity},
    {"N", dim::force, 1},
    {"mN", dim::force, 1e-3},
    {"dyn dyne", dim::force, 1e-5},
    {"lbf", dim::force, pound* gravity},
    {"cP", dim::viscosity, 1e-3},
    {"C*m", dim::dipole, 1},
    {"debye", dim::dipole, 1e-21 / 299792458},
};

constexpr QuantityKind kinds[] = {
    {"pure number", {}, "", "", ""},
    {"temperature", dim::temperature, "K", "C", "F"},
    {"temperature difference", dim::temperature, "K", "K", "F"},
    {"pressure", dim::pressure, "kPa", "bar", "psia"},
    {"pressure difference", dim::pressure, "kPa", "bar", "psi"},
    {"volume", dim::molar_volume, "m3/mol", "m3/kmol", "ft3/lbmol", "m3/kg", "ft3/lb"},
    {"density", dim::amount.times(dim::volume, -1), "mol/m3", "kmol/m3", "lbmol/ft3", "kg/m3", "lb/ft3"},
    {"energy", dim::molar_energy, "J/mol", "kJ/kmol", "Btu/lbmol", "kJ/kg", "Btu/lb"},
    {"entropy or heat capacity", dim::molar_energy.times(dim::temperature, -1), "J/(mol*K)", "kJ/(kmol*K)",
     "Btu/(lbmol*R)", "kJ/(kg*K)", "Btu/(lb*R)"},
    {"molar mass", dim::mass.times(dim::amount, -1), "g/mol", "kg/kmol", "lb/lbmol"},
    {"flow", dim::flow, "mol/s", "kmol/h", "lbmol/h", "kg/h", "lb/h"},
    {"velocity", dim::length.times(dim::time, -1), "m/s", "m/s", "ft/s"},
    {"Joule-Thomson coefficient", dim::temperature.times(dim::pressure, -1), "K/MPa", "K/bar", "F/psi"},
    {"compressibility", Dimension{}.times(dim::pressure, -1), "1/MPa", "1/bar", "1/psi"},
    {"third virial coefficient", Dimension{}.times(dim::molar_volume, 2), "m6/mol2", "cm6/mol2",
     "ft6/lbmol2"},
    {"viscosity", dim::viscosity, "Pa*s", "cP", "cP"},
    {"thermal conductivity", dim::power.times(dim::length, -1).times(dim::temperature, -1), "W/(m*K)",
     "W/(m*K)", "Btu/(h*ft*F)"},
    {"surface tension", dim::force.times(dim::length, -1), "N/m", "mN/m", "dyn/cm"},
    {"length", dim::length, "m", "mm", "in"},
    {"power", dim::power, "W", "kW", "Btu/h"},
    {"power per degree", dim::power.times(dim::temperature, -1), "W/K", "kW/K", "Btu/(h*R)"},
    {"dipole moment", dim::dipole, "C*m", "debye", "debye"},
    {"mass flow", dim::mass.times(dim::time, -1), "kg/s", "kg/h", "lb/h"},
    {"volume flow", dim::volume.times(dim::time, -1), "m3/s", "m3/h", "ft3/min"},
    {"standard volume flow", dim::flow, "Nm3/h", "Nm3/h", "scf/h"},
    {"area", Dimension{}.times(dim::length, 2), "m2", "mm2", "in2"},
    {"mass flux", dim::mass.times(dim::length, -2).times(dim::time, -1), "kg/(m2*s)", "kg/(m2*s)",
     "lb/(ft2*s)"},
};
static_assert(std::size(kinds) == ISH_QUANTITY_MASS_FLUX + 1);

}  // namespace

std::span<const UnitSymbol> unit_symbols() { return symbols; }
std::span<const QuantityKind> quantity_kinds() { return kinds; }

const QuantityKind& quantity_kind(std::int32_t quantity) {
    if (quantity < 0 || quantity >= std::ssize(kinds)) {
        throw InputError(std::to_string(quantity) + " is not an ish_quantity");
    }
    return kinds[quantity];
}

}  // namespace isenthalp::text
