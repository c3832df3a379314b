#include "thermo/models/multiparameter/term_sum.hpp"

namespace isenthalp::thermo {
namespace {

double sum_of_lanes(const Lanes& v) {
    static_assert(lanes == 8);
    return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]));
}

/// The sum, leaving zeros for the next use.
double drain(Lanes& v) {
    const double sum = sum_of_lanes(v);
    ISH_SIMD
    for (std::size_t k = 0; k < lanes; ++k) v[k] = 0;
    return sum;
}

DensityShape shape_in_lane(const TermTable::DensityBlock& block, std::size_t k) {
    return {block.d[k],       block.c[k],    block.l[k],    block.eta[k],
            block.epsilon[k], block.beta[k], block.gamma[k]};
}

template <TemperatureForm form, class Factors>
void fold_layer(const TermTable::TemperatureBlock& block, const Lanes& n, double tau, double ln_tau,
                Factors& factors, Factors& sum) {
    ISH_SIMD
    for (std::size_t k = 0; k < lanes; ++k) {
        const Factor<double> g = temperature_factor<form>(
            {block.t[k], block.beta[k], block.gamma[k], block.b[k], block.h[k], block.m[k]}, tau, ln_tau);
        factors.value[k] = g.value;
        factors.first[k] = g.first;
        sum.value[k] += n[k] * g.value;
        sum.first[k] += n[k] * g.first;
        sum.second[k] += n[k] * g.second;
    }
}

}  // namespace

TermSum::TermSum(const TermTable& table)
    : table_(table),
      g_(table.temperature_blocks.size()),
      folded_(table.density_blocks.size()),
      f_(table.density_blocks.size()),
      parts_(table.function_count) {}

void TermSum::set_isotherm(std::span<const double> weights, double tau) {
    vectorised([&, tau] {
        const double ln_tau = inline_log(tau);
        std::size_t layer = 0, row = 0;
        for (std::size_t i = 0; i < folded_.size(); ++i) {
            Factors sum{};
            for (; layer < table_.density_blocks[i].end; ++layer) {
                const TermTable::TemperatureBlock& block = table_.temperature_blocks[layer];
                Lanes n{};
                for (; row < block.end; ++row) {
                    const double weight = weights[table_.owners[row]];
                    const Lanes& own = table_.coefficients[row];
                    ISH_SIMD
                    for (std::size_t k = 0; k < lanes; ++k) n[k] += weight * own[k];
                }
                if (block.form == TemperatureForm::power) {
                    fold_layer<TemperatureForm::power>(block, n, tau, ln_tau, g_[layer], sum);
                } else if (block.form == TemperatureForm::bell) {
                    fold_layer<TemperatureForm::bell>(block, n, tau, ln_tau, g_[layer], sum);
                } else {
                    fold_layer<TemperatureForm::any>(block, n, tau, ln_tau, g_[layer], sum);
                }
            }
            Factors& folded = folded_[i];
            ISH_SIMD
            for (std::size_t k = 0; k < lanes; ++k) {
                folded.value[k] = sum.value[k];
                folded.first[k] = sum.first[k];
                folded.second[k] = sum.second[k];
            }
        }
    });
}

Factor<double> TermSum::along_isotherm(double delta) const {
    return vectorised([&, delta] {
        Lanes a{}, a_d{}, a_dd{}, a_ddd{};
        for (std::size_t i = 0; i < folded_.size(); ++i) {
            const TermTable::DensityBlock& block = table_.density_blocks[i];
            const Lanes& c = folded_[i].value;
            ISH_SIMD
            for (std::size_t k = 0; k < lanes; ++k) {
                const Factor<double> f = density_factor(shape_in_lane(block, k), delta);
                a[k] += c[k] * f.value;
                a_d[k] += c[k] * f.first;
                a_dd[k] += c[k] * f.second;
                a_ddd[k] += c[k] * f.third;
            }
        }
        return Factor<double>{sum_of_lanes(a), sum_of_lanes(a_d), sum_of_lanes(a_dd), sum_of_lanes(a_ddd)};
    });
}

ReducedEnergy<double> TermSum::evaluate(double delta) {
    return vectorised([&, delta] {
        Lanes a{}, a_d{}, a_dd{}, a_t{}, a_tt{}, a_dt{};
        for (std::size_t i = 0; i < folded_.size(); ++i) {
            const TermTable::DensityBlock& block = table_.density_blocks[i];
            const Factors& c = folded_[i];
            Factors& kept = f_[i];
            ISH_SIMD
            for (std::size_t k = 0; k < lanes; ++k) {
                const Factor<double> f = density_factor(shape_in_lane(block, k), delta);
                kept.value[k] = f.value;
                kept.first[k] = f.first;
                a[k] += c.value[k] * f.value;
                a_d[k] += c.value[k] * f.first;
                a_dd[k] += c.value[k] * f.second;
                a_t[k] += c.first[k] * f.value;
                a_tt[k] += c.second[k] * f.value;
                a_dt[k] += c.first[k] * f.first;
            }
        }
        return ReducedEnergy<double>{sum_of_lanes(a),   sum_of_lanes(a_d),  sum_of_lanes(a_dd),
                                     sum_of_lanes(a_t), sum_of_lanes(a_tt), sum_of_lanes(a_dt)};
    });
}

void TermSum::split(bool slopes, std::span<ReducedEnergy<double>> functions) {
    vectorised([&, slopes] {
        std::size_t layer = 0, row = 0;
        for (std::size_t i = 0; i < f_.size(); ++i) {
            const Factors& f = f_[i];
            for (; layer < table_.density_blocks[i].end; ++layer) {
                const Factors& g = g_[layer];
                for (const std::size_t end = table_.temperature_blocks[layer].end; row < end; ++row) {
                    const Lanes& n = table_.coefficients[row];
                    Factors& part = parts_[table_.owners[row]];
                    ISH_SIMD
                    for (std::size_t k = 0; k < lanes; ++k) part.value[k] += n[k] * g.value[k] * f.value[k];
                    if (!slopes) continue;
                    ISH_SIMD
                    for (std::size_t k = 0; k < lanes; ++k) {
                        part.first[k] += n[k] * g.value[k] * f.first[k];
                        part.second[k] += n[k] * g.first[k] * f.value[k];
                    }
                }
            }
        }
        for (std::size_t i = 0; i < functions.size(); ++i) {
            functions[i].a = drain(parts_[i].value);
            if (!slopes) continue;
            functions[i].a_d = drain(parts_[i].first);
            functions[i].a_t = drain(parts_[i].second);
        }
    });
}

ReducedEnergy<double> sum_non_analytic(std::span<const NonAnalyticTerm> terms, double delta, double tau,
                                       ReducedEnergy<double> sum) {
    return vectorised([&] {
        for (const NonAnalyticTerm& term : terms) add_non_analytic(term, delta, tau, sum);
        return sum;
    });
}

}  // namespace isenthalp::thermo
