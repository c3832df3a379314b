#pragma once

#include <map>
#include <string>

#include "tests/host/expectations.hpp"

namespace isenthalp::test {

/// What `isenthalp run --json` printed, by paths such as "streams/town/T".
struct Solved {
    std::map<std::string, double> numbers;  ///< true and false count as 1 and 0
    std::map<std::string, std::string> texts;
    std::string warnings;

    double stream(const std::string& name, const std::string& property) const;
    double unit(const std::string& name, const std::string& parameter) const;
};

/// Also checks that the balances close.
Solved solve(const std::string& arguments, const std::string& input = "");

inline std::string flowsheet(const std::string& content) {
    return "<flowsheet version='1'>\n" + content + "\n</flowsheet>";
}
inline Solved solve_text(const std::string& content, const std::string& options = "") {
    return solve("- " + options, flowsheet(content));
}

/// A calculation that must fail: exit status 1, the cause on standard error, and no result.
void check_fails(const std::string& content, const std::string& cause);

/// An ideal gas with Cp = 29.1 J/(mol K), for which units have answers in closed form.
inline const std::string perfect_gas = R"xml(<package model="ideal">
<compound name="perfect" M="29 g/mol" Tc="130 K" Pc="38 bar" omega="0"><cp unit="J/(mol*K)" a="29.1"/></compound>
</package>)xml";
inline constexpr double perfect_cp = 29.1, perfect_molar_mass = 0.029;

inline double kelvin(double fahrenheit) { return (fahrenheit + 459.67) / 1.8; }
inline constexpr double psi = 6894.757293168;

}  // namespace isenthalp::test
