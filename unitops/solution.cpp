#include "unitops/solution.hpp"

#include <algorithm>

namespace isenthalp::unitops {

void Solution::warn(Warning::Kind kind, std::string text) {
    const auto same = [&](const Warning& given) { return given.text == text; };
    if (std::none_of(warnings_.begin(), warnings_.end(), same)) warnings_.push_back({kind, std::move(text)});
}

bool Solution::wants(std::initializer_list<const Parameter*> results) const {
    return !wanted_ || std::find_first_of(results.begin(), results.end(), wanted_->begin(), wanted_->end()) !=
                           results.end();
}

void Solution::begin_section(std::string_view title) {
    if (has_report_) add({std::string(title), {}});
}

void Solution::record(const Parameter& parameter, double value) { results_.emplace_back(&parameter, value); }

void Solution::set(const Parameter& parameter, double value, double molar_mass) {
    record(parameter, value);
    if (!has_report_) return;
    const std::string_view label = parameter.description;
    switch (parameter.type) {
        case Parameter::Type::real: return note(label, Measure{value, parameter.quantity, molar_mass});
        case Parameter::Type::boolean: return note(label, value != 0 ? "yes" : "no");
        case Parameter::Type::option:
            return note(label, Option{parameter.options[static_cast<std::size_t>(value)]});
    }
}

void Solution::note(std::string_view label, Cell value) {
    if (!has_report_) return;
    if (report_.empty()) begin_section("Results");
    report_.back().rows.push_back({std::string(label), std::move(value)});
}

std::optional<double> Solution::result(const Parameter& parameter) const {
    const auto found = std::find_if(results_.rbegin(), results_.rend(),
                                    [&](const auto& result) { return result.first == &parameter; });
    return found == results_.rend() ? std::nullopt : std::optional(found->second);
}

}  // namespace isenthalp::unitops
