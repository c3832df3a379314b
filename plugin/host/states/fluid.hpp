/// From --fluid, --package and --model to a package and mole fractions.
#pragma once

#include <isenthalp/isenthalp.hpp>
#include <span>
#include <string>
#include <vector>

#include "plugin/host/program/arguments.hpp"
#include "plugin/text/composition.hpp"

namespace isenthalp::host {

struct Fluid {
    ish::Package package;
    std::vector<double> fractions;  ///< by mole, in the package's order
    double molar_mass;              ///< kg/mol
};

/// The options, read once, so that packages can be made from them under several models.
class FluidOptions {
public:
    explicit FluidOptions(const Arguments& arguments);

    /// The compounds of --fluid, if it is given.
    const std::vector<std::string>& names() const { return composition_.names; }
    bool has_package_file() const { return !file_.empty(); }

    /// The package file's, or else one of `compounds`. An empty `model` means that of the options.
    ish::Package package(const ish::Context& context, const std::vector<std::string>& compounds,
                         const std::string& model = {}) const;
    /// --fluid may be left out if the package file has one compound.
    Fluid fluid(const ish::Context& context, const std::string& model = {}) const;

private:
    text::Composition composition_;
    std::string file_, document_, model_;
};

/// In the package's order, with zero for the compounds that `composition` leaves out.
std::vector<double> mole_fractions(const ish::Package& package, const text::Composition& composition);

std::vector<double> molar_masses(const ish::Package& package);
double mean_molar_mass(const ish::Package& package, std::span<const double> fractions);

/// For a title: its compounds, or the main ones if they are many.
std::string fluid_name(const Fluid& fluid);

/// "Model: pr (its description)", as a line.
std::string model_line(const ish::Package& package);

}  // namespace isenthalp::host
