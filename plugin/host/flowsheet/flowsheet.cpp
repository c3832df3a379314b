#include "plugin/host/flowsheet/flowsheet.hpp"

#include <fmt/core.h>

namespace isenthalp::host {

std::optional<double> Equipment::value(std::string_view parameter) const {
    for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
        if (unit.parameter_text(i) == parameter) return unit.get(i);
    }
    return std::nullopt;
}

std::vector<std::string> Flowsheet::warnings() const {
    std::vector<std::string> all;
    const auto gather = [&](const auto& subjects) {
        for (const auto& subject : subjects) {
            for (const ish::Warning& warning : subject.warnings)
                all.push_back(fmt::format("{}: {}", subject.name, warning.text));
        }
    };
    gather(streams);
    gather(units);
    return all;
}

}  // namespace isenthalp::host
