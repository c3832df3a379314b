// NIST's GERG2008.cpp as g++ exports it. Its units are kPa and mol/L, and its fractions count from 1.
#include <array>

#include "tests/bench/peers.hpp"
#include "thermo/constants.hpp"
#include "thermo/data/equations.hpp"

namespace isenthalp::bench {

Solver aga8_solver(const std::string& path, const Stream& stream, const Workload& work) {
    if (path.empty()) return {};
    using Fractions = const std::vector<double>&;
    using O = double&;
    peer_function<void()>(path, "_Z9SetupGERGv")();
    const auto density = peer_function<void(int, double, double, Fractions, O, int&, std::string&)>(
        path,
        "_Z11DensityGERGiddRKSt6vectorIdSaIdEERdRiRNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE");
    const auto properties =
        peer_function<void(double, double, Fractions, O, O, O, O, O, O, O, O, O, O, O, O, O, O, O, O)>(
            path, "_Z14PropertiesGERGddRKSt6vectorIdSaIdEERdS4_S4_S4_S4_S4_S4_S4_S4_S4_S4_S4_S4_S4_S4_S4_");

    const auto components = thermo::gerg::components();
    std::vector<double> x(components.size() + 1);
    for (std::size_t i = 0; i < stream.z.size(); ++i) {
        for (std::size_t k = 0; k < components.size(); ++k) {
            if (stream.compounds[i] == components[k].compound) x[k + 1] = stream.z[i];
        }
    }
    return [density, properties, x, &work](std::size_t state) {
        const double T = work.values[state];
        double rho = 0, w = 0;
        std::array<double, 15> r{};
        int error = 0;
        std::string message;
        density(0, T, work.P[state] / 1000, x, rho, error, message);
        properties(T, rho, x, r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8], r[9], r[10], w, r[11],
                   r[12], r[13], r[14]);
        return error == 0 ? w : thermo::unknown;
    };
}

}  // namespace isenthalp::bench
