// ThermoPack as gfortran exports it: every argument by address, null for an optional one that is
// absent, and the lengths of strings at the end.
#include <array>

#include "tests/bench/peers.hpp"
#include "thermo/compounds/catalog.hpp"

namespace isenthalp::bench {
namespace {

using In = const double*;
using Out = double*;
using Text = const char*;
using std::size_t;

void set_heat_capacity(const std::string& path, int index, const thermo::IdealGas& gas) {
    constexpr int einstein_form = 12;  // it has no place for nitrogen's powers of T, 0.03 % of its cp
    std::array<double, 21> parameters{gas.c0};
    for (size_t k = 0; k < gas.einstein.size(); ++k) {
        parameters.at(2 * k + 1) = gas.einstein[k].n;
        parameters.at(2 * k + 2) = gas.einstein[k].theta;
    }
    peer_function<void(const int*, const int*, In)>(path, "__compdata_MOD_set_ideal_cp_correlation")(
        &index, &einstein_form, parameters.data());
}

void activate_model(const std::string& path, const Stream& stream) {
    std::string names;
    std::vector<double> Tc, Pc, omega;
    for (const std::string& name : stream.compounds) {
        const thermo::Compound& compound = *thermo::find_compound(name);
        names += names.empty() ? "PSEUDO" : ",PSEUDO";
        Tc.push_back(compound.Tc);
        Pc.push_back(compound.Pc);
        omega.push_back(compound.omega);
    }
    peer_function<int()>(path, "__thermopack_var_MOD_add_eos")();
    peer_function<void(Text, Text, Text, Text, Text, const int*, size_t, size_t, size_t, size_t, size_t)>(
        path, "__eoslibinit_MOD_init_cubic")(names.c_str(), "PR", nullptr, nullptr, nullptr, nullptr,
                                             names.size(), 2, 0, 0, 0);
    peer_function<void(Text, In, In, In, In, Text, Text, size_t, size_t, size_t)>(
        path, "__eoslibinit_MOD_init_cubic_pseudo")(names.c_str(), Tc.data(), Pc.data(), omega.data(),
                                                    nullptr, nullptr, nullptr, names.size(), 0, 0);

    const auto set_kij = peer_function<void(const int*, const int*, In)>(path, "thermopack_setkijandji_");
    for (int i = 1; i <= int(Tc.size()); ++i) {
        set_heat_capacity(path, i, thermo::find_compound(stream.compounds[i - 1])->ideal_gas);
        for (int j = 1; j < i; ++j) {
            const thermo::PublishedKij* published = thermo::find_kij(
                thermo::KijSet::peng_robinson, stream.compounds[i - 1], stream.compounds[j - 1]);
            const double kij = published != nullptr ? published->value : 0;
            set_kij(&i, &j, &kij);
        }
    }
}

struct Split {
    static constexpr int two_phases = 0;
    double vapour = 0, liquid = 0;
    int phase = 0;
    std::array<double, 16> x{}, y{};
};

}  // namespace

Solver thermopack_solver(const std::string& path, const Stream& stream, const Workload& work) {
    if (path.empty()) return {};
    activate_model(path, stream);
    const auto tp =
        peer_function<void(In, In, In, Out, Out, int*, Out, Out)>(path, "__tp_solver_MOD_twophasetpflash");
    const auto tp_flash = [tp, &work](double T, double P) {
        Split s;
        tp(&T, &P, work.z.data(), &s.vapour, &s.liquid, &s.phase, s.x.data(), s.y.data());
        return s;
    };
    if (work.given == ISH_TEMPERATURE) {
        return [tp_flash, &work](size_t state) {
            const Split s = tp_flash(work.values[state], work.P[state]);
            return s.phase == Split::two_phases ? s.liquid : 0;
        };
    }

    const auto enthalpy =
        peer_function<double(In, In, In, In, In, In, const int*, In)>(path, "__eos_MOD_twophaseenthalpy");
    std::vector<double> h;
    for (size_t i = 0; i < work.size(); ++i) {
        const Split s = tp_flash(work.inlet_T[i], work.inlet_P[i]);
        h.push_back(enthalpy(&work.inlet_T[i], &work.inlet_P[i], work.z.data(), s.x.data(), s.y.data(),
                             &s.vapour, &s.phase, nullptr));
    }
    const auto ph = peer_function<void(Out, In, In, Out, Out, Out, Out, In, int*, int*)>(
        path, "__ph_solver_MOD_twophasephflash");
    return [ph, h, &work](size_t state) {
        Split s;
        double T = work.inlet_T[state];
        int error = 0;
        ph(&T, &work.P[state], work.z.data(), &s.vapour, &s.liquid, s.x.data(), s.y.data(), &h[state],
           &s.phase, &error);
        return error == 0 ? T : thermo::unknown;
    };
}

}  // namespace isenthalp::bench
