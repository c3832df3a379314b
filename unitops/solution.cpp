#include "unitops/solution.hpp"

#include <algorithm>

namespace isenthalp::unitops {

void Solution::warn(Warning::Kind kind, std::string text) {
    const auto same = [&](const Warning& given) { return given.text == text; };
    if (std::none_of(warnings_.begin(), warnings_.end(), same)) warnings_.push_back({kind, std::move(text)});
}

void Solution::set(const Parameter& parameter, double value, double molar_mass) {
    results_[&parameter] = value;
    const std::string label(parameter.description);
    switch (parameter.type) {
        case Parameter::Type::real: return note(label, Measure{value, parameter.quantity, molar_mass});
        case Parameter::Type::boolean: return note(label, value != 0 ? "yes" : "no");
        case Parameter::Type::option:
            return note(label, std::string(parameter.options[static_cast<std::size_t>(value)]));
    }
}

void Solution::note(std::string label, Cell value) {
    if (report_.empty()) begin_section("Results");
    report_.back().rows.push_back({std::move(label), std::move(value)});
}

std::optional<double> Solution::result(const Parameter& parameter) const {
    const auto found = results_.find(&parameter);
    return found == results_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace isenthalp::unitops
