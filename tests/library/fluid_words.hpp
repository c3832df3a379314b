// What the tests of compositions share.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "tests/library/harness.hpp"

namespace harness {

/// A composition in a package of its own.
struct ReadFluid {
    ReadFluid(const ish::Context& context, const ish::Composition& composition, const std::string& datum = {})
        : package(ish::Package::build(context, {composition}, "", datum)),
          fractions(package.fractions(composition)) {
        for (const ish::Warning& warning : context.warnings()) warnings += warning.text + '\n';
        for (std::int32_t i = 0; const double fraction : fractions)
            x[package.compound_text(i++, ISH_TEXT_GROUP)] += fraction;
    }
    explicit ReadFluid(const std::string& text, std::uint32_t flags = 0, const std::string& datum = {},
                       const ish::Context& context = ish::Context(api()))
        : ReadFluid(context, ish::Composition::read(context, text, flags), datum) {}

    /// The mass fraction of a compound.
    [[nodiscard]] double w(const std::string& name) const {
        return x.at(name) * *package.constant(package.find_compound(name), ISH_CONSTANT_MOLAR_MASS) /
               molar_mass();
    }
    [[nodiscard]] double molar_mass() const {
        double mean = 0;
        for (std::int32_t i = 0; const double fraction : fractions)
            mean += fraction * *package.constant(i++, ISH_CONSTANT_MOLAR_MASS);
        return mean;
    }

    ish::Package package;
    std::vector<double> fractions;
    std::map<std::string, double> x;  ///< under the names that they are reported by
    std::string warnings;
};

/// Why a fluid's text is refused.
inline std::string refusal_of(const std::string& text, std::uint32_t flags = 0) {
    return error_of([&] { static_cast<void>(ReadFluid(text, flags)); }).what();
}

}  // namespace harness
