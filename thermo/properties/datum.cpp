#include "thermo/properties/datum.hpp"

#include <fmt/core.h>

#include "thermo/flash/flash.hpp"

namespace isenthalp::thermo {
namespace {

/// A saturated liquid, and the h (J/kg) and s (J/(kg K)) that a datum gives it.
struct LiquidDatum {
    const char* name;
    const char* place;
    Specification where;
    double h, s;
};

LiquidDatum liquid_datum(Datum datum) {
    if (datum == Datum::iir) return {"IIR", "0 C", {Variable::temperature, 273.15}, 200e3, 1e3};
    if (datum == Datum::nbp) return {"NBP", "1 atm", {Variable::pressure, 101325}, 0, 0};
    return {"ASHRAE", "-40 C", {Variable::temperature, 233.15}, 0, 0};
}

/// Why a pure compound has no liquid there, if its constants say so.
std::string why_no_liquid(const Package& package, std::size_t i, Specification where) {
    const Compound& compound = package.compounds()[i];
    if (where.variable == Variable::pressure) {
        if (where.value >= package.Pc[i]) return "that is above its critical pressure";
        if (where.value < compound.P_triple)
            return fmt::format("its triple point is at {:.4g} bar", compound.P_triple / 1e5);
        return "";
    }
    if (where.value >= package.Tc[i]) return fmt::format("its critical point is at {:.5g} K", package.Tc[i]);
    // Tables of water on the IIR datum take its liquid 0.01 K below the triple point.
    constexpr double supercooling = 0.1;
    if (where.value < compound.T_triple - supercooling)
        return fmt::format("it freezes at {:.5g} K", compound.T_triple);
    return "";
}

/// What must be added to h and s of each kilogram of the workspace's feed.
Zero shift_per_mass(Workspace& work, const Package& package, const LiquidDatum& datum) {
    std::string cause = work.pure ? why_no_liquid(package, *work.pure, datum.where) : "";
    if (cause.empty()) {
        Warnings unread;
        const FlashRequest bubble_point{
            datum.where, {Variable::vapour_fraction, 0}, {.allowed = fluid_labels}};
        if (const Outcome failure = flash(work, bubble_point, unread)) cause = failure->notice.text();
    }
    if (!cause.empty()) {
        throw PackageError(fmt::format(
            "the {} datum needs the saturated liquid at {}, which {} does not have: {}; choose another datum",
            datum.name, datum.place, work.pure ? package.compounds()[*work.pure].name : "this mixture",
            cause));
    }
    const double M = dot(work.z, package.M);
    return {datum.h - measure(work.fluid, work.state, Variable::enthalpy) / M,
            datum.s - measure(work.fluid, work.state, Variable::entropy) / M};
}

}  // namespace

std::vector<Zero> find_zeros(const Package& package, Datum datum, std::span<const double> fractions) {
    Workspace work(package);
    const auto shift_of = [&](std::span<const double> feed) {
        if (feed.size() != package.size())
            throw PackageError("the datum needs one fraction for each compound");
        if (const Outcome failure = set_feed(work, feed))
            throw PackageError("the datum's composition: " + failure->notice.text());
        return shift_per_mass(work, package, liquid_datum(datum));
    };
    const Zero common = fractions.empty() ? Zero{} : shift_of(fractions);

    std::vector<Zero> zeros;
    for (std::size_t i = 0; i < package.size(); ++i) {
        std::vector<double> alone(package.size());
        alone[i] = 1;
        const Zero shift = fractions.empty() ? shift_of(alone) : common;
        const IdealGas& gas = package.compounds()[i].ideal_gas;
        zeros.push_back({gas.h_datum + package.M[i] * shift.h, gas.s_datum + package.M[i] * shift.s});
    }
    return zeros;
}

Package make_package(PackageInput input) {
    if (is_on_liquid(input.datum)) {
        PackageInput plain = input;
        plain.datum = Datum::ideal_gas;
        input.zeros = find_zeros(Package(std::move(plain)), input.datum, input.datum_fractions);
    }
    return Package(std::move(input));
}

const char* describe(Datum datum) {
    switch (datum) {
        case Datum::ideal_gas: return "ideal gas: h = s = 0 for each compound's ideal gas at 25 C and 1 atm";
        case Datum::formation:
            return "formation: h is that of formation, and s = 0, for each ideal gas at 25 C and 1 atm";
        case Datum::api: return "API: the zeros of the Technical Data Book's ideal-gas tables";
        case Datum::steam_table: return "steam table: u = s = 0 for liquid water at its triple point";
        case Datum::iir: return "IIR: h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 0 C";
        case Datum::nbp: return "NBP: h = s = 0 for the saturated liquid at 1 atm";
        case Datum::ashrae: return "ASHRAE: h = s = 0 for the saturated liquid at -40 C";
    }
    return "";
}

}  // namespace isenthalp::thermo
