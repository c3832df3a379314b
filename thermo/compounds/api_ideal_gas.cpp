// API Technical Data Book procedure 7A1.1, as tabulated by Koppany (2014), table 1:
//
//     H = A + B T + C T^2 + D T^3 + E T^4 + F T^5                                    Btu/lb, T in R
//     S = B ln T + 2 C T + (3/2) D T^2 + (4/3) E T^3 + (5/4) F T^4 + G               Btu/(lb R), 1 atm
//
// The coefficients named as restored were illegible in the paper. They are least-squares fits to TRC
// data, not the API's digits. Cp errs by up to 7 % at the ends of a range.
#include <cmath>

#include "thermo/compounds/catalog.hpp"

namespace isenthalp::thermo {
namespace {

struct ApiRow {
    std::string_view name;
    double M, A;
    double B_to_F[5];
    double G, t_min, t_max;  // range in F
    std::string_view restored;
};

// clang-format off
constexpr ApiRow api_rows[] = {
    {"hydrogen", 2.016, 12.32674, {3.199617, 3.927862e-4, -2.93452e-7, 10.90069e-11, -13.87867e-15}, -4.938247, -280, 2200, ""},
    {"nitrogen", 28.013, -0.93401, {0.255204, -0.17794e-4, 0.158913e-7, -0.32203e-11, 0.158927e-15}, 0.042363, -280, 2200, ""},
    {"oxygen", 31.999, -0.98176, {0.227486, -0.37305e-4, 0.483017e-7, -1.852433e-11, 2.474881e-15}, 0.124314, -280, 2200, ""},
    {"water", 18.015, -2.48342, {0.457392, -0.525117e-4, 0.6493e-7, -2.027592e-11, 2.363096e-15}, -0.33983, -280, 2200, "D"},
    {"carbon monoxide", 28.01, -0.97557, {0.256524, -0.2305e-4, 0.2233e-7, -0.563256e-11, 0.455878e-15}, 0.09247, -280, 2200, "C D"},
    {"carbon dioxide", 44.01, 4.77805, {0.114433, 1.011325e-4, -0.264936e-7, 0.347063e-11, -0.1314e-15}, 0.343357, -280, 2200, ""},
    {"ammonia", 17.031, -0.94695, {0.480156, -0.86258e-4, 1.74952e-7, -6.54285e-11, 8.55887e-15}, -0.284511, -280, 2200, ""},
    {"hydrogen sulfide", 34.08, -0.61782, {0.238575, -0.244571e-4, 0.410673e-7, -1.301258e-11, 1.44852e-15}, -0.045932, -280, 2200, ""},
    {"sulfur dioxide", 64.06, 1.39432, {0.110263, 0.33029e-4, 0.089125e-7, -0.773135e-11, 1.292865e-15}, 0.194796, -280, 2200, ""},
    {"methane", 16.043, -6.97702, {0.571700, -2.943122e-4, 4.231568e-7, -15.2674e-11, 19.45261e-15}, -0.656038, -280, 2200, ""},
    {"ethane", 30.07, -0.02121, {0.264878, -0.2571e-4, 2.923341e-7, -12.86053e-11, 18.22057e-15}, 0.082172, -280, 2200, "C"},
    {"propane", 44.097, -0.73842, {0.172601, 0.9350e-4, 2.155433e-7, -10.7099e-11, 15.92794e-15}, 0.206577, -280, 2200, "C"},
    {"n-butane", 58.124, 7.43041, {0.098571, 2.6888e-4, 0.518202e-7, -4.20139e-11, 6.560421e-15}, 0.351649, -100, 2200, "C"},
    {"n-pentane", 72.151, 27.17183, {-0.002795, 4.4093e-4, -0.862875e-7, 0.8334e-11, -0.197154e-15}, 0.736161, 0, 2200, "C E"},
    {"n-hexane", 86.178, -7.39083, {0.229107, -0.8128e-4, 4.527826e-7, -25.2505e-11, 47.4802e-15}, -0.422963, -100, 1300, "C E"},
    {"n-heptane", 100.205, -0.06609, {0.180209, 0.3483e-4, 3.218786e-7, -18.3774e-11, 33.76938e-15}, -0.253997, -100, 1300, "C E"},
    {"n-octane", 114.232, 1.11983, {0.173084, 0.488101e-4, 3.0536e-7, -17.36547e-11, 31.24831e-15}, -0.26234, -100, 1300, "D"},
    {"n-nonane", 128.259, 1.71981, {0.169056, 0.5797e-4, 2.926114e-7, -16.5585e-11, 29.29609e-15}, -0.276768, -100, 1300, "C"},
    {"n-decane", 142.286, -2.99313, {0.203347, -0.349035e-4, 4.0693e-7, -23.06441e-11, 42.96897e-15}, -0.456882, -100, 1300, "D"},
    {"ethylene", 28.054, 25.83557, {0.144963, 1.710121e-4, 0.761074e-7, -4.503085e-11, 6.664928e-15}, 0.748330, 0, 2200, ""},
    {"propylene", 42.081, 28.53396, {0.030810, 3.5133e-4, -0.494661e-7, -0.2296e-11, 1.125539e-15}, 0.965351, 0, 2200, "C E"},
    {"isobutene", 56.108, 14.96746, {0.033009, 3.7547e-4, -0.733312e-7, 0.7191e-11, -0.174830e-15}, 0.667557, 0, 2200, "C E G"},
    {"propadiene", 40.065, 25.33539, {0.033745, 3.715168e-4, -1.062607e-7, 1.864623e-11, -1.435039e-15}, 0.886725, 0, 2200, ""},
    {"benzene", 78.114, 36.31430, {-0.122662, 4.310824e-4, -1.138140e-7, 1.494985e-11, -0.564766e-15}, 1.178204, 0, 2200, ""},
};
// clang-format on

IdealGas to_ideal_gas(const ApiRow& row) {
    constexpr double rankine_per_kelvin = 1.8;
    constexpr double btu_per_lb = 2.326;  // J/g
    const double to_joules = row.M * btu_per_lb;
    const double to_entropy = to_joules * rankine_per_kelvin;
    const double T = datum_temperature * rankine_per_kelvin;

    IdealGas gas{.c0 = row.B_to_F[0] * to_entropy / gas_constant,
                 .source = "API procedure 7A1.1, from Koppany 2014",
                 .T_min = (row.t_min + 459.67) / rankine_per_kelvin,
                 .T_max = (row.t_max + 459.67) / rankine_per_kelvin,
                 .h_datum = (row.A + row.B_to_F[0] * T) * to_joules,
                 .s_datum = (row.G + row.B_to_F[0] * std::log(T)) * to_entropy};
    for (int k = 1; k < 5; ++k) {
        const double c = row.B_to_F[k];
        gas.powers.push_back(
            {(k + 1) * c * std::pow(rankine_per_kelvin, k) * to_entropy / gas_constant, 1.0 * k});
        gas.h_datum += c * std::pow(T, k + 1) * to_joules;
        gas.s_datum += (k + 1.0) / k * c * std::pow(T, k) * to_entropy;
    }
    if (!row.restored.empty()) gas.source += " (restored by fitting: " + std::string(row.restored) + ")";
    return gas;
}

}  // namespace

std::optional<IdealGas> api_ideal_gas(std::string_view name) {
    for (const ApiRow& row : api_rows) {
        if (row.name == name) return to_ideal_gas(row);
    }
    return std::nullopt;
}

}  // namespace isenthalp::thermo
