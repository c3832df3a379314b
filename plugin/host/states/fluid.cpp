#include "plugin/host/states/fluid.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "plugin/host/program/files.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::host {

FluidOptions::FluidOptions(const Arguments& arguments)
    : file_(arguments.value(option::package).value_or("")),
      model_(arguments.value(option::model).value_or("")) {
    if (const auto written = arguments.value(option::fluid)) {
        composition_ = text::located("--fluid", [&] { return text::parse_composition(*written); });
    }
    if (has_package_file()) document_ = read_file(file_, text::max_document_bytes);
}

ish::Package FluidOptions::package(const ish::Context& context, const std::vector<std::string>& compounds,
                                   const std::string& model) const {
    if (!has_package_file() && compounds.empty()) {
        throw text::InputError("name a fluid, such as --fluid methane or --fluid 'methane=0.9,ethane=0.1'");
    }
    const std::string& chosen = model.empty() ? model_ : model;
    try {
        return has_package_file() ? ish::Package::load(context, document_, chosen)
                                  : ish::Package::create(context, compounds, chosen);
    } catch (const ish::Error& error) {
        throw text::InputError(has_package_file() ? fmt::format("{}: {}", file_, error.what())
                                                  : error.what());
    }
}

Fluid FluidOptions::fluid(const ish::Context& context, const std::string& model) const {
    const ish::Package made = package(context, names(), model);
    if (names().empty() && made.compound_count() > 1) {
        throw text::InputError(
            fmt::format("{} has several compounds; give their fractions with --fluid", file_));
    }
    const std::vector<double> fractions =
        names().empty() ? std::vector{1.0}
                        : text::located("--fluid", [&] { return mole_fractions(made, composition_); });
    return {made, fractions, mean_molar_mass(made, fractions)};
}

std::vector<double> mole_fractions(const ish::Package& package, const text::Composition& composition) {
    std::vector<double> fractions(package.compound_count());
    std::vector<bool> given(fractions.size());
    for (std::size_t i = 0; i < composition.names.size(); ++i) {
        std::int32_t compound = 0;
        try {
            compound = package.find_compound(composition.names[i]);
        } catch (const ish::Error& error) {
            throw text::UnknownName(error.what());
        }
        if (given[compound]) {
            throw text::InputError(
                fmt::format("{} is given twice", text::in_quotes(package.compound_text(compound))));
        }
        given[compound] = true;
        fractions[compound] = composition.fractions[i];
    }
    if (composition.basis == text::Basis::mass)
        text::mass_to_mole_fractions(fractions, molar_masses(package));
    return fractions;
}

std::vector<double> molar_masses(const ish::Package& package) {
    std::vector<double> masses(package.compound_count());
    for (std::int32_t i = 0; double& mass : masses)
        mass = package.constant(i++, ISH_CONSTANT_MOLAR_MASS).value();
    return masses;
}

double mean_molar_mass(const ish::Package& package, std::span<const double> fractions) {
    return std::inner_product(fractions.begin(), fractions.end(), molar_masses(package).begin(), 0.0);
}

std::string fluid_name(const Fluid& fluid) {
    constexpr std::size_t most_named = 4;
    std::vector<std::int32_t> present;
    for (std::int32_t i = 0; i < fluid.package.compound_count(); ++i) {
        if (fluid.fractions[i] > 0) present.push_back(i);
    }
    std::vector<std::string> names;
    if (present.size() <= most_named) {
        for (const std::int32_t i : present) names.push_back(fluid.package.compound_text(i));
        return text::join(names, " + ");
    }
    constexpr std::size_t main_compounds = 2;
    std::ranges::stable_sort(present, std::greater{}, [&](std::int32_t i) { return fluid.fractions[i]; });
    for (const std::int32_t i : std::span(present).first(main_compounds))
        names.push_back(fmt::format("{:.3g} % {}", 100 * fluid.fractions[i], fluid.package.compound_text(i)));
    return fmt::format("{} and {} more", text::join(names, ", "), present.size() - main_compounds);
}

std::string model_line(const ish::Package& package) {
    return fmt::format("Model: {} ({})\n", package.text(), package.text(ISH_TEXT_DESCRIPTION));
}

}  // namespace isenthalp::host
