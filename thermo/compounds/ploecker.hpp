#pragma once

#include <optional>
#include <string_view>

namespace isenthalp::thermo {

/// The published value of Tc_ij / sqrt(Tc_i Tc_j) in Ploecker's rules, for two built-in compounds.
std::optional<double> find_ploecker_factor(std::string_view a, std::string_view b);

}  // namespace isenthalp::thermo
