// The formulas take M in g/mol and Vc in cm3/mol, as published. The conductivity's coefficients are
// those of Poling, Prausnitz and O'Connell 2001, The Properties of Gases and Liquids, chapter 10.
#include "thermo/transport/chung.hpp"

#include <array>
#include <cmath>

namespace isenthalp::thermo {
namespace {

/// A coefficient is a + b omega + c polarity + d association.
struct ChungRow {
    double a, b, c, d;
};

constexpr std::array<ChungRow, 10> viscosity_rows{{
    {6.32402, 50.4119, -51.6801, 1189.02},
    {0.0012102, -0.0011536, -0.0062571, 0.037283},
    {5.28346, 254.209, -168.481, 3898.27},
    {6.62263, 38.0957, -8.46414, 31.4178},
    {19.7454, 7.63034, -14.3544, 31.5267},
    {-1.89992, -12.5367, 4.98529, -18.1507},
    {24.2745, 3.44945, -11.2913, 69.3466},
    {0.79716, 1.11764, 0.012348, -4.11661},
    {-0.23816, 0.067695, -0.8163, 4.02528},
    {0.068629, 0.34793, 0.59256, -0.72663},
}};

constexpr std::array<ChungRow, 7> conductivity_rows{{
    {2.4166, 0.74824, -0.91858, 121.72},
    {-0.50924, -1.5094, -49.991, 69.983},
    {6.6107, 5.6207, 64.760, 27.039},
    {14.543, -8.9139, -5.6379, 74.344},
    {0.79274, 0.82019, -0.69369, 6.3173},
    {-5.8634, 12.801, 9.5893, 65.529},
    {91.089, 128.11, -54.217, 523.81},
}};

constexpr double Tc_over_well_depth = 1.2593;

template <std::size_t size>
std::array<double, size> chung_coefficients(const std::array<ChungRow, size>& rows, const ChungFluid& fluid) {
    std::array<double, size> C{};
    for (std::size_t i = 0; i < size; ++i) {
        C[i] = rows[i].a + rows[i].b * fluid.omega + rows[i].c * fluid.polarity() +
               rows[i].d * fluid.association;
    }
    return C;
}

/// Chung's G2 at a packing fraction y; it is 1 in the dilute gas.
double crowding(std::span<const double> C, double y) {
    const double contact = (1 - y / 2) / ((1 - y) * (1 - y) * (1 - y));
    return (-C[0] * std::expm1(-C[3] * y) / y + (C[1] * std::exp(C[4] * y) + C[2]) * contact) /
           (C[0] * C[3] + C[1] + C[2]);
}

/// (Vc in cm3/mol)^(2/3)
double cross_section(const ChungFluid& fluid) { return std::pow(1e6 * fluid.Vc, 2.0 / 3); }

double dilute_viscosity(const ChungFluid& fluid, double T) {
    const double Ts = Tc_over_well_depth * T / fluid.Tc;
    const double collision_integral =
        1.16145 * std::pow(Ts, -0.14874) + 0.52487 * std::exp(-0.7732 * Ts) +
        2.16178 * std::exp(-2.43787 * Ts) -
        6.435e-4 * std::pow(Ts, 0.14874) * std::sin(18.0323 * std::pow(Ts, -0.7683) - 7.27371);
    const double shape = 1 - 0.2756 * fluid.omega + 0.059035 * fluid.polarity() + fluid.association;
    return 4.0785e-6 * shape * std::sqrt(1e3 * fluid.M * T) / (cross_section(fluid) * collision_integral);
}

}  // namespace

/// Two of the published terms do harm, and are left out: the dipole of a halocarbon, which spoils its
/// liquid's viscosity, and the negative omega of a quantum fluid.
ChungFluid ChungFluid::of(const Compound& compound, double model_Vc) {
    const ChungAssociationRow* row = find_row(chung_association_rows(), compound.table_name());
    return {compound.M,
            compound.Tc,
            std::isnan(compound.Vc) ? model_Vc : compound.Vc,
            compound.is(Trait::quantum) ? 0 : compound.omega,
            is_halocarbon(compound) ? 0 : compound.dipole,
            row != nullptr ? row->kappa : 0};
}

/// A pair has the geometric mean of the diameters, of the well depths and of kappa, the arithmetic
/// mean of omega and the harmonic mean of M.
ChungFluid ChungFluid::mixed(std::span<const ChungFluid> fluids, std::span<const double> x) {
    double volume = 0, energy = 0, mass = 0, shape = 0, polar = 0, bonding = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = 0; j < x.size(); ++j) {
            const ChungFluid& a = fluids[i];
            const ChungFluid& b = fluids[j];
            const double share = x[i] * x[j];
            const double Vc = std::sqrt(a.Vc * b.Vc);
            const double Tc = std::sqrt(a.Tc * b.Tc);
            volume += share * Vc;
            energy += share * Vc * Tc;
            mass += share * Tc * std::cbrt(Vc * Vc) * std::sqrt(2 * a.M * b.M / (a.M + b.M));
            shape += share * Vc * (a.omega + b.omega) / 2;
            polar += share * a.dipole * a.dipole * b.dipole * b.dipole / Vc;
            bonding += share * std::sqrt(a.association * b.association);
        }
    }
    const double Tc = energy / volume;
    const double root_M = mass / (Tc * std::cbrt(volume * volume));
    return {root_M * root_M, Tc, volume, shape / volume, std::pow(polar * volume, 0.25), bonding};
}

double ChungFluid::polarity() const {
    const double square = 131.3 * 131.3 * dipole * dipole / (1e6 * Vc * Tc);
    return square * square;
}

double ChungFluid::viscosity(double T, double rho) const {
    const auto A = chung_coefficients(viscosity_rows, *this);
    const double y = rho * Vc / 6;
    const double G = crowding(A, y);
    const double Ts = Tc_over_well_depth * T / Tc;
    const double dense = A[6] * y * y * G * std::exp(A[7] + A[8] / Ts + A[9] / (Ts * Ts));
    return dilute_viscosity(*this, T) * (1 / G + A[5] * y) +
           3.6344e-6 * std::sqrt(1e3 * M * Tc) / cross_section(*this) * dense;
}

double ChungFluid::conductivity(double T, double rho, double ideal_cv_R) const {
    const double alpha = ideal_cv_R - 1.5;
    const double beta = 0.7862 - 0.7109 * omega + 1.3168 * omega * omega;
    const double Z = 2 + 10.5 * (T / Tc) * (T / Tc);
    const double psi = 1 + alpha * (0.215 + 0.28288 * alpha - 1.061 * beta + 0.26665 * Z) /
                               (0.6366 + beta * Z + 1.061 * alpha * beta);

    const auto B = chung_coefficients(conductivity_rows, *this);
    const double y = rho * Vc / 6;
    const double G = crowding(B, y);
    return 31.2 * dilute_viscosity(*this, T) * psi / M * (1 / G + B[5] * y) +
           3.586e-3 * std::sqrt(T / M) / cross_section(*this) * B[6] * y * y * G;
}

bool is_halocarbon(const Compound& compound) {
    const std::string& formula = compound.formula;
    return compound.built_in && formula.starts_with('C') && formula.find('F') != std::string::npos &&
           formula.find_first_of("NOS") == std::string::npos;
}

}  // namespace isenthalp::thermo
