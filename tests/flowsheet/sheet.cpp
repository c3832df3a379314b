#include "tests/flowsheet/sheet.hpp"

#include <nlohmann/json.hpp>

namespace isenthalp::test {

double Solved::stream(const std::string& name, const std::string& property) const {
    return numbers.at("streams/" + name + "/" + property);
}
double Solved::unit(const std::string& name, const std::string& parameter) const {
    return numbers.at("units/" + name + "/" + parameter);
}

Solved solve(const std::string& arguments, const std::string& input) {
    const nlohmann::json flat = nlohmann::json::parse(solved("run --json " + arguments, input).out).flatten();
    Solved result;
    for (const auto& [pointer, value] : flat.items()) {
        const std::string path = pointer.substr(1);
        if (value.is_number()) result.numbers[path] = value;
        if (value.is_boolean()) result.numbers[path] = value.get<bool>() ? 1 : 0;
        if (value.is_string()) result.texts[path] = value;
        if (path.starts_with("warnings/")) result.warnings.append(result.texts[path]).append("\n");
    }
    const auto balance = [&](const std::string& term) { return result.numbers.at("balance/" + term); };
    CHECK(balance("massOut") == Approx(balance("massIn")).epsilon(1e-7));
    CHECK(balance("enthalpyOut") + balance("kineticEnergyGain") ==
          Approx(balance("enthalpyIn") + balance("heatAdded")).epsilon(1e-7).margin(0.1 * balance("massIn")));
    return result;
}

void check_fails(const std::string& content, const std::string& cause) {
    const Outcome outcome = run("run -", flowsheet(content));
    INFO(content);
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Catch::Contains(cause));
    CHECK(outcome.out.empty());
}

}  // namespace isenthalp::test
