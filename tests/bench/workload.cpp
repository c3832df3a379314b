#include "tests/bench/workload.hpp"

#include <cmath>
#include <random>

#include "thermo/constants.hpp"

namespace isenthalp::bench {
namespace {

/// The same numbers with any standard library.
class Dice {
public:
    double operator()(Range range) {
        return range.low + (range.high - range.low) * 0x1p-32 * double(engine_());
    }

private:
    std::mt19937 engine_{2008};
};

void flash_two_phases(ish::Material& material, const Stream& stream, double P, int32_t given, double value) {
    ish_flash_spec spec = ish::flash_spec(ISH_PRESSURE, P, given, value);
    spec.max_phases = 2;
    material.flash(spec, stream.z);
}

/// Bisects between two temperatures on an isobar, if just one of them has two phases.
std::optional<double> phase_boundary(ish::Material& material, const Stream& stream, double P, double a,
                                     double b) {
    const auto splits = [&](double T) {
        flash_two_phases(material, stream, P, ISH_TEMPERATURE, T);
        return material.get(ISH_NUMBER_OF_PHASES) > 1;
    };
    const bool a_splits = splits(a);
    if (a_splits == splits(b)) return std::nullopt;
    while (std::abs(a - b) > 0.01) (splits((a + b) / 2) == a_splits ? a : b) = (a + b) / 2;
    return a;
}

}  // namespace

const Stream& steam() {
    static const Stream stream{"water", {"water"}, {1}, {280, 900}, {1e5, 400e5}};
    return stream;
}

const Stream& lean_gas() {
    static const Stream stream{"lean gas",
                               {"nitrogen", "carbon dioxide", "methane", "ethane", "propane"},
                               {0.02, 0.02, 0.88, 0.05, 0.03},
                               {150, 320},
                               {1e5, 150e5}};
    return stream;
}

const Stream& rich_gas() {
    static const Stream stream{"rich gas",
                               {"nitrogen", "carbon dioxide", "methane", "ethane", "propane", "isobutane",
                                "n-butane", "isopentane", "n-pentane", "n-hexane"},
                               {0.015, 0.025, 0.76, 0.09, 0.055, 0.012, 0.02, 0.008, 0.008, 0.007},
                               {180, 350},
                               {1e5, 200e5}};
    return stream;
}

const Stream& dense_co2() {
    static const Stream stream{"dense CO2",
                               {"carbon dioxide", "nitrogen", "argon", "methane"},
                               {0.96, 0.02, 0.01, 0.01},
                               {230, 330},
                               {10e5, 150e5},
                               10e5};
    return stream;
}

std::vector<Stream> six_streams() {
    return {
        lean_gas(),
        rich_gas(),
        {"condensate",
         {"methane", "ethane", "propane", "n-pentane", "n-heptane", "n-decane"},
         {0.8097, 0.0566, 0.0306, 0.0457, 0.033, 0.0244},
         {200, 450},
         {1e5, 300e5}},
        dense_co2(),
        {"LPG", {"ethane", "propane", "n-butane"}, {0.01, 0.6, 0.39}, {230, 400}, {1e5, 48e5}},
        {"ethylene", {"ethylene", "methane", "ethane"}, {0.9994, 0.0002, 0.0004}, {170, 320}, {1e5, 100e5}}};
}

ish::Context linked_context() { return ish::Context(ish::Api::linked()); }

ish::Package package_of(const Stream& stream, const std::string& model) {
    return ish::Package::create(linked_context(), stream.compounds, model);
}

Workload tp_states(const ish::Package& package, const Stream& stream, std::size_t count, bool near_boundary) {
    Workload work{package, stream.z, ISH_TEMPERATURE};
    ish::Material material(package);
    Dice draw;
    while (work.size() < count) {
        const double P = draw(stream.P);
        double T = draw(stream.T);
        if (near_boundary && work.size() % 2 == 1) {
            const std::optional<double> boundary = phase_boundary(material, stream, P, T, draw(stream.T));
            if (!boundary) continue;
            T = *boundary + draw({-1, 1});
        }
        work.P.push_back(P);
        work.values.push_back(T);
    }
    return work;
}

Workload throttle_states(const ish::Package& package, const Stream& stream, std::size_t count) {
    Workload work{package, stream.z, ISH_ENTHALPY};
    ish::Material material(package);
    Dice draw;
    while (work.size() < count) {
        const double T = draw(stream.T);
        const double P = draw({std::max(stream.P.low, 3 * stream.least_outlet_P), stream.P.high});
        flash_two_phases(material, stream, P, ISH_TEMPERATURE, T);
        work.inlet_T.push_back(T);
        work.inlet_P.push_back(P);
        work.values.push_back(material.get(ISH_ENTHALPY));
        work.P.push_back(std::exp(draw({std::log(stream.least_outlet_P), std::log(0.9 * P)})));
    }
    return work;
}

Solver our_solver(const Workload& work, int32_t max_phases, const std::vector<ish_output>& answers) {
    const auto material = std::make_shared<ish::Material>(work.package);
    return [&work, max_phases, answers, material](std::size_t state) {
        ish_context* context = material->context().handle();
        const ish_flash_spec spec = work.spec(state, max_phases);
        ish_status status =
            ish_material_flash(context, material->handle(), &spec, work.z.data(), int32_t(work.z.size()));
        double value = 0;
        std::size_t count = 0;
        for (auto answer = answers.rbegin(); answer != answers.rend() && status == ISH_OK; ++answer) {
            status = ish_material_get(context, material->handle(), answer->phase, answer->property, ISH_VALUE,
                                      &value, 1, &count);
        }
        return status == ISH_OK ? value : thermo::unknown;
    };
}

double batch_microseconds(const Workload& work, int32_t max_phases, ish_output answer, int32_t threads,
                          int passes, std::vector<double>& results) {
    const ish_flash_spec spec = work.spec(0, max_phases);
    std::vector<ish_status> statuses(work.size());
    results.resize(work.size());
    auto batch = ish::sized<ish_batch>();
    batch.threads = threads;
    batch.count = work.size();
    batch.spec = &spec;
    batch.first_values = work.P.data();
    batch.second_values = work.values.data();
    batch.fractions = work.z.data();
    batch.compound_count = int32_t(work.z.size());
    batch.output_count = 1;
    batch.outputs = &answer;
    batch.results = results.data();
    batch.statuses = statuses.data();
    return best_microseconds(
               passes, [&] { work.package.run(batch); }, threads > 0) /
           double(work.size());
}

}  // namespace isenthalp::bench
