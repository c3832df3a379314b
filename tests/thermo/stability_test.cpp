// States whose extra phase is easy to miss. The soak's independent search is the witness of each.
#include "tests/thermo/fixture.hpp"
#include "thermo/flash/gibbs_change.hpp"
#include "thermo/flash/mass_balance.hpp"

using namespace isenthalp::thermo;
using namespace isenthalp::thermo::testing;

TEST_CASE("phases that are easy to miss are found") {
    struct Hidden {
        std::string why, model;
        Recipe recipe;
        double T, P;
        std::size_t phases;
        std::vector<ModelInput::Kij> kij{};  // besides the published ones
    };
    const Hidden hidden = GENERATE(values<Hidden>({
        {"a heavy compound far below its critical point",
         "pr",
         {{"oxygen", 0.977118}, {"n-octane", 0.022882}},
         131.94,
         22.745,
         2},
        {"a cold trace whose model has a low vapour pressure",
         "rk",
         {{"nitrogen", 0.99992}, {"isobutene", 0.00008}},
         53.26,
         0.1,
         2},
        {"a trace that is a phase by itself",
         "pr78",
         {{"water", 0.9999999996082406}, {"isopentane", 3.917594e-10}},
         360.669157,
         6.0594174,
         2},
        {"a vapour beside a nearly pure critical point",
         "vdw",
         {{"n-hexane", 0.9694503010},
          {"parahydrogen", 0.0105825423},
          {"ethanol", 0.0026682770},
          {"benzene", 0.0172988797}},
         507.5792246,
         31.76917286,
         2},
        {"a liquid beside a dense, nearly critical fluid",
         "pr",
         {{"oxygen", 0.9903001}, {"carbonyl sulfide", 0.0096999}},
         160.601419,
         58.612975,
         2},
        {"a hollow that the pure heavy liquid leaps over",
         "gerg2008",
         {{"n-pentane", 0.8605}, {"n-nonane", 0.097}, {"ethane", 0.0304}, {"helium", 0.0121}},
         490,
         29.7,
         2},
        {"a liquid between the vapour and another",
         "gerg2008",
         {{"helium", 0.0809},
          {"n-pentane", 0.1187},
          {"ethane", 0.4049},
          {"carbon monoxide", 0.0243},
          {"argon", 0.3712}},
         215.8,
         254.2,
         3},
        {"two gases that do not mix",
         "gerg2008",
         {{"helium", 0.47524}, {"n-pentane", 0.52476}},
         610.8,
         219.075,
         2},
        {"helium parting from a hot, heavy gas",
         "lee-kesler",
         {{"hydrogen", 0.061058}, {"helium", 0.157087}, {"n-nonane", 0.781855}},
         796.92,
         119.39,
         2},
        {"a cold trace whose model has hardly any vapour pressure",
         "bwr",
         {{"methane", 0.99999999995}, {"n-butane", 5e-11}},
         131.786,
         2.788,
         2},
        {"two liquids of nearly one density",
         "pr",
         {{"nitrogen", 0.29079312},
          {"carbon dioxide", 0.6078979},
          {"ethane", 0.00844214},
          {"propane", 0.04668687},
          {"n-butane", 0.00612683},
          {"hydrogen sulfide", 0.04005313}},
         165.83,
         268.79,
         2,
         {{3, 5, 0.0878}}},
        {"a light liquid, between the feed and its ideal liquid",
         "pr",
         {{"hydrogen sulfide", 0.943787},
          {"isobutane", 0.004321},
          {"isopentane", 0.000713},
          {"n-octane", 0.003871},
          {"oxygen", 0.014321},
          {"nitrogen", 0.006146},
          {"water", 0.010116},
          {"argon", 0.003515},
          {"n-decane", 0.001899},
          {"n-nonane", 0.002199},
          {"helium", 0.001071},
          {"n-hexane", 0.008041}},
         371.5678,
         70.652,
         2},
        {"a liquid close beside another, along its valley",
         "pr",
         {{"methane", 0.1211617027},
          {"argon", 0.5669385833},
          {"carbon dioxide", 0.146583385},
          {"hydrogen", 0.0639552741},
          {"hydrogen sulfide", 0.1013610549}},
         134.780397,
         80.261704,
         3},
        {"a liquid close beside a nearly pure gas at its spinodal",
         "rk",
         {{"methane", 0.9963203765},
          {"carbon monoxide", 0.0007468213},
          {"carbon dioxide", 0.0015723829},
          {"n-heptane", 0.0012606588},
          {"n-octane", 0.0000997605}},
         193.7478086,
         49.46557114,
         2},
        {"a liquid whose root exists only in a narrow range of composition",
         "gerg2008",
         {{"n-pentane", 0.9863976}, {"n-nonane", 0.0045903}, {"nitrogen", 0.001931}, {"water", 0.0070811}},
         469.081145,
         33.355171,
         2},
        {"a liquid along the valley of a gas whose composition is stiff but whose density is not",
         "vdw",
         {{"carbon monoxide", 0.99836658037}, {"cyclohexane", 0.00163341963}},
         135.87658768,
         37.3925582,
         2},
        {"a gas so compressed that the ideal gas is no guide to it",
         "vdw",
         {{"hydrogen", 0.85512077}, {"n-decane", 0.14487923}},
         81.6763,
         554.92351,
         2},
        {"a light liquid, while water takes over the ideal one",
         "pr78",
         {{"propane", 0.714454},
          {"n-butane", 0.048449},
          {"cyclopentane", 0.003911},
          {"isobutene", 0.063277},
          {"propylene", 0.005085},
          {"trans-2-butene", 0.004703},
          {"parahydrogen", 0.020165},
          {"cis-2-butene", 0.054142},
          {"carbon dioxide", 0.080689},
          {"water", 0.005125}},
         367.4305,
         38.6899,
         2},
        {"a liquid of two compounds that attract so strongly that substitution overshoots it",
         "gerg2008",
         {{"n-nonane", 0.210474},
          {"hydrogen", 0.358662},
          {"n-decane", 0.095212},
          {"n-pentane", 0.142197},
          {"water", 0.000012},
          {"nitrogen", 0.193443}},
         224.1376,
         140.05,
         3},
    }));
    INFO(hidden.why);
    PackageInput input = published_input(hidden.model, hidden.recipe);
    input.fluid.kij.insert(input.fluid.kij.end(), hidden.kij.begin(), hidden.kij.end());
    Stream stream(input, fractions_of(hidden.recipe));
    CHECK(stream.flash(kelvin(hidden.T), bar(hidden.P)).size() == hidden.phases);
}

TEST_CASE("a split converges from a phase that is too slight to show in the total Gibbs energy") {
    const auto [model, recipe, T, P] = GENERATE(table<std::string, Recipe, double, double>({
        {"pr78",
         {{"argon", 1}, {"n-heptane", 9.611825543801158e-14}},
         116.69773123689912,
         10.092718323166234},
        {"pr",
         {{"carbon monoxide", 1}, {"n-nonane", 3.140203168159102e-13}},
         106.40441159295217,
         8.499854816201515},
        {"pr",
         {{"deuterium", 0.8723323}, {"ethylene", 0.1276677}, {"ethanol", 9.53118e-12}},
         104.6388,
         235.3088},
    }));
    Stream stream(published_input(model, recipe), fractions_of(recipe));
    const State& state = stream.flash(kelvin(T), bar(P));
    REQUIRE(state.size() == 2);

    for (std::size_t i = 0; i < recipe.size(); ++i) {
        CHECK(std::log(state[0].x[i] / state[1].x[i]) ==
              within(state[1].ln_phi[i] - state[0].ln_phi[i], 0, 1e-9));
    }
}

TEST_CASE("a slight phase lowers the Gibbs energy by its amount times its distance") {
    const double amount = GENERATE(1e-7, 1e-14, 1e-40);
    Stream stream("pr", {{"methane", 0.95}, {"n-hexane", 0.05}});
    const Portion gas = stream.at_pressure(300, 20e5, Root::vapour);
    const State before = stream.work.state;

    State after = before;
    after.add(Vector(std::vector{0.1, 0.9}), amount, Root::liquid);
    for (std::size_t i = 0; i < 2; ++i) after[0].x[i] -= amount * after[1].x[i];
    close_mass_balance(stream.work.z, after);
    REQUIRE(stream.fluid.evaluate(need_fugacities, after));
    double distance = 0;
    for (std::size_t i = 0; i < 2; ++i) {
        distance += after[1].x[i] * (std::log(after[1].x[i] / gas.x[i]) + after[1].ln_phi[i] - gas.ln_phi[i]);
    }
    CHECK(gibbs_change(before, after) / amount == within(distance, 1e-5));
}

TEST_CASE("liquids far below the model's range are refused for that reason, if they do not converge") {
    Stream stream("gerg2008", {{"hydrogen", 0.8439},
                               {"carbon dioxide", 0.0123},
                               {"n-hexane", 0.0103},
                               {"isopentane", 0.0053},
                               {"n-octane", 0.0005},
                               {"n-pentane", 0.0168},
                               {"propane", 0.0467},
                               {"n-heptane", 0.0174},
                               {"methane", 0.0352},
                               {"n-nonane", 0.0116}});
    const Outcome failure = stream.attempt(61.13, 29.9e5);
    REQUIRE(failure);
    CHECK_THAT(failure->notice.text(), Catch::Contains("no data below"));
}
