// Turns a polynomial of data/compounds/api_ideal_gas.csv, which is in English units, into an IdealGas.
#include <cmath>

#include "thermo/compounds/catalog.hpp"

namespace isenthalp::thermo {
namespace {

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
    const ApiRow* row = find_row(api_rows(), name);
    return row != nullptr ? std::optional(to_ideal_gas(*row)) : std::nullopt;
}

}  // namespace isenthalp::thermo
