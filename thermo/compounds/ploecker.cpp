// Ploecker, Knapp and Prausnitz 1978, Ind. Eng. Chem. Process Des. Dev. 17:324, as DWSIM lists them.
// That list is out of step for pairs of compounds from benzene up, which are therefore left out.
#include "thermo/compounds/ploecker.hpp"

namespace isenthalp::thermo {
namespace {

struct PloeckerPair {
    std::string_view a, b;
    double factor;
};

// clang-format off
constexpr PloeckerPair ploecker_pairs[] = {
    {"methane", "ethane", 1.052}, {"methane", "ethylene", 1.014}, {"methane", "propane", 1.113},
    {"methane", "propylene", 1.089}, {"methane", "n-butane", 1.171}, {"methane", "isobutane", 1.155},
    {"methane", "n-pentane", 1.240}, {"methane", "isopentane", 1.228}, {"methane", "n-hexane", 1.304},
    {"methane", "cyclohexane", 1.269}, {"methane", "benzene", 1.234}, {"methane", "n-heptane", 1.367},
    {"methane", "n-octane", 1.423}, {"methane", "n-nonane", 1.484}, {"methane", "n-decane", 1.533},
    {"ethane", "ethylene", 0.991}, {"ethane", "propane", 1.010}, {"ethane", "propylene", 1.002},
    {"ethane", "n-butane", 1.029}, {"ethane", "isobutane", 1.036}, {"ethane", "n-pentane", 1.064},
    {"ethane", "isopentane", 1.070}, {"ethane", "n-hexane", 1.106}, {"ethane", "cyclohexane", 1.081},
    {"ethane", "benzene", 1.066}, {"ethane", "n-heptane", 1.143}, {"ethane", "n-octane", 1.165},
    {"ethane", "n-nonane", 1.214}, {"ethane", "n-decane", 1.237},
    {"ethylene", "n-butane", 0.998}, {"ethylene", "benzene", 1.094}, {"ethylene", "n-heptane", 1.163},
    {"ethylene", "acetylene", 0.948},
    {"propane", "propylene", 0.992}, {"propane", "n-butane", 1.003}, {"propane", "isobutane", 1.003},
    {"propane", "n-pentane", 1.006}, {"propane", "isopentane", 1.009}, {"propane", "n-hexane", 1.047},
    {"propane", "cyclohexane", 1.037}, {"propane", "benzene", 1.011}, {"propane", "n-heptane", 1.067},
    {"propane", "n-octane", 1.090}, {"propane", "n-nonane", 1.115}, {"propane", "n-decane", 1.139},
    {"propylene", "n-butane", 1.010}, {"propylene", "isobutane", 1.009}, {"propylene", "isobutene", 1.006},
    {"n-butane", "isobutane", 1.001}, {"n-butane", "n-pentane", 0.994}, {"n-butane", "isopentane", 0.998},
    {"n-butane", "n-hexane", 1.018}, {"n-butane", "cyclohexane", 1.008}, {"n-butane", "benzene", 0.999},
    {"n-butane", "n-heptane", 1.027}, {"n-butane", "n-octane", 1.046}, {"n-butane", "n-nonane", 1.064},
    {"n-butane", "n-decane", 1.078},
    {"n-pentane", "isopentane", 0.987}, {"n-pentane", "n-hexane", 0.996},
    {"n-pentane", "cyclohexane", 0.996}, {"n-pentane", "benzene", 0.977}, {"n-pentane", "n-heptane", 1.004},
    {"n-pentane", "n-octane", 1.020}, {"n-pentane", "n-nonane", 1.033}, {"n-pentane", "n-decane", 1.045},
    {"n-hexane", "cyclohexane", 0.998}, {"n-hexane", "benzene", 0.978}, {"n-hexane", "n-heptane", 1.008},
    {"n-hexane", "n-octane", 1.005}, {"n-hexane", "n-nonane", 1.015}, {"n-hexane", "n-decane", 1.025},
    {"benzene", "cyclohexane", 0.979}, {"benzene", "n-heptane", 0.985}, {"benzene", "n-octane", 0.987},
    {"nitrogen", "methane", 0.977}, {"nitrogen", "ethylene", 1.032}, {"nitrogen", "ethane", 1.082},
    {"nitrogen", "propane", 1.177}, {"nitrogen", "propylene", 1.151}, {"nitrogen", "n-butane", 1.276},
    {"nitrogen", "n-pentane", 1.372}, {"nitrogen", "n-hexane", 1.442}, {"nitrogen", "oxygen", 0.997},
    {"nitrogen", "carbon monoxide", 0.987}, {"nitrogen", "argon", 0.988},
    {"nitrogen", "hydrogen sulfide", 0.983}, {"nitrogen", "carbon dioxide", 1.110},
    {"nitrogen", "nitrous oxide", 1.073}, {"nitrogen", "ammonia", 1.033},
    {"carbon dioxide", "methane", 0.975}, {"carbon dioxide", "ethane", 0.938},
    {"carbon dioxide", "propane", 0.925}, {"carbon dioxide", "n-butane", 0.955},
    {"carbon dioxide", "isobutane", 0.946}, {"carbon dioxide", "n-pentane", 1.002},
    {"carbon dioxide", "n-hexane", 1.018}, {"carbon dioxide", "cyclohexane", 1.054},
    {"carbon dioxide", "benzene", 1.018}, {"carbon dioxide", "n-heptane", 1.058},
    {"carbon dioxide", "n-octane", 1.090}, {"carbon dioxide", "n-nonane", 1.126},
    {"carbon dioxide", "n-decane", 1.160}, {"carbon dioxide", "hydrogen sulfide", 0.922},
    {"carbon dioxide", "methanol", 1.069},
    {"hydrogen", "methane", 1.216}, {"hydrogen", "ethane", 1.604}, {"hydrogen", "ethylene", 1.498},
    {"hydrogen", "propane", 1.826}, {"hydrogen", "n-butane", 2.093}, {"hydrogen", "n-pentane", 2.335},
    {"hydrogen", "n-hexane", 2.456}, {"hydrogen", "n-heptane", 2.634}, {"hydrogen", "nitrogen", 1.080},
    {"hydrogen", "carbon monoxide", 1.085}, {"hydrogen", "carbon dioxide", 1.624},
    {"argon", "oxygen", 0.985}, {"argon", "ammonia", 1.010}, {"argon", "methane", 0.984},
    {"oxygen", "nitrous oxide", 1.057}, {"oxygen", "krypton", 0.989},
    {"methane", "carbon monoxide", 0.974}, {"methane", "nitrous oxide", 1.017},
    {"hydrogen sulfide", "isobutane", 0.947},
    {"water", "carbon dioxide", 0.920}, {"water", "ammonia", 1.152}, {"water", "methanol", 0.979},
};
// clang-format on

}  // namespace

std::optional<double> find_ploecker_factor(std::string_view a, std::string_view b) {
    for (const PloeckerPair& pair : ploecker_pairs) {
        if ((pair.a == a && pair.b == b) || (pair.a == b && pair.b == a)) return pair.factor;
    }
    return std::nullopt;
}

}  // namespace isenthalp::thermo
