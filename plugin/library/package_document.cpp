#include "plugin/library/package_document.hpp"

#include <fmt/core.h>

#include "plugin/library/compound_element.hpp"
#include "plugin/library/vocabulary.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"
#include "thermo/compounds/catalog.hpp"

namespace isenthalp::library {
namespace {

using text::XmlElement;

std::string known_model(std::string_view name) {
    const std::vector<std::string> names = model_names();
    return names[text::find_name("model", text::trim(name), names)];
}

XmlElement package_element(const text::XmlDocument& document) {
    const XmlElement root = document.root({"package", "flowsheet"});
    if (root.is("package")) return root;
    for (const XmlElement& child : root.children()) {
        if (child.is("package")) return child;
    }
    root.fail("there is no <package> in it");
}

void add_compound(const XmlElement& element, thermo::ModelInput& fluid) {
    if (fluid.compounds.size() == thermo::max_compounds) {
        element.fail(fmt::format("a package may have at most {} compounds", thermo::max_compounds));
    }
    thermo::Compound compound = read_compound(element);
    for (const thermo::Compound& earlier : fluid.compounds) {
        if (thermo::is_named(earlier, compound.name))
            element.fail(fmt::format("{} is listed twice", text::in_quotes(compound.name)));
    }
    if (compound.volume_shift && !fluid.volume_shift)
        element.fail("its volumeShift needs volumeShift=\"peneloux\" on the package");
    fluid.compounds.push_back(std::move(compound));
}

void add_kij(const XmlElement& element, thermo::ModelInput& fluid, std::vector<bool>& given) {
    element.allow_attributes({"a", "b", "value"});
    element.allow_children({});
    const auto position = [&](std::string_view attribute) {
        const std::string name = element.required(attribute);
        return text::located(element.place(attribute), [&] { return find_compound(fluid.compounds, name); });
    };
    const std::size_t a = position("a");
    const std::size_t b = position("b");
    const double value = required_quantity(element, "value", ISH_QUANTITY_NONE);
    if (a == b) element.fail("a and b are the same compound");
    if (!(value > -1 && value < 1)) element.fail("the value must lie between -1 and 1");
    const std::size_t pair = std::min(a, b) * fluid.compounds.size() + std::max(a, b);
    if (given[pair]) element.fail("this pair already has a kij");
    given[pair] = true;
    fluid.kij.push_back({a, b, value});
}

thermo::PackageInput read_package(const XmlElement& element) {
    element.allow_attributes({"version", "model", "defaultKij", "datum", "volumeShift", "description"});
    element.allow_children({"compound", "kij"});
    if (element.attribute("version").value_or("1") != "1") element.fail("this release reads version 1 only");

    thermo::PackageInput input;
    const std::string model = element.attribute("model").value_or("auto");
    input.model = text::located(element.place("model"), [&] { return known_model(model); });
    input.datum = static_cast<thermo::Datum>(
        choice_of(element, "datum", {"ideal-gas", "formation", "api", "steam-table"}));
    input.fluid.builtin_kij = choice_of(element, "defaultKij", {"builtin", "zero"}) == 0;
    input.fluid.volume_shift = choice_of(element, "volumeShift", {"none", "peneloux"}) == 1;

    const std::vector<XmlElement> children = element.children();
    for (const XmlElement& child : children) {
        if (child.is("compound")) add_compound(child, input.fluid);
    }
    if (input.fluid.compounds.empty()) element.fail("it needs at least one <compound>");
    std::vector<bool> given(input.fluid.compounds.size() * input.fluid.compounds.size());
    for (const XmlElement& child : children) {
        if (child.is("kij")) add_kij(child, input.fluid, given);
    }
    return input;
}

std::string attributes_as_text(const XmlElement& element) {
    std::string out;
    for (const text::XmlAttribute& attribute : element.attributes()) {
        if (text::equal_ignoring_case(attribute.name, "model") ||
            text::equal_ignoring_case(attribute.name, "version"))
            continue;
        out += fmt::format(" {}=\"{}\"", attribute.name, text::escape_xml(attribute.value));
    }
    return out;
}

std::string children_as_text(const XmlElement& element, const std::string& indent) {
    std::string out;
    for (const XmlElement& child : element.children()) {
        const std::string inner = children_as_text(child, indent + "  ");
        out += fmt::format("{}<{}{}", indent, child.name(), attributes_as_text(child));
        out += inner.empty() ? "/>\n" : fmt::format(">\n{}{}</{}>\n", inner, indent, child.name());
    }
    return out;
}

/// The saved text is the user's own, with the version and the model that was chosen.
ish_package build_package(thermo::PackageInput input, std::string_view attributes,
                          std::string_view children) {
    auto package = std::make_shared<const thermo::Package>(std::move(input));
    std::string document = fmt::format("<package version=\"1\" model=\"{}\"{}>\n{}</package>\n",
                                       package->input().model, attributes, children);
    return {std::move(package), std::move(document)};
}

}  // namespace

ish_package load_package(std::string_view document, const std::optional<std::string>& model) {
    const text::XmlDocument xml(document);
    const XmlElement element = package_element(xml);
    thermo::PackageInput input = read_package(element);
    if (model) input.model = known_model(*model);
    try {
        return build_package(std::move(input), attributes_as_text(element), children_as_text(element, "  "));
    } catch (const thermo::PackageError& error) {
        throw thermo::PackageError(fmt::format("{}: {}", element.place(), error.what()));
    }
}

ish_package create_package(const std::vector<std::string>& compounds, const std::string& model) {
    thermo::PackageInput input{.fluid = {}, .model = known_model(model)};
    std::string children;
    for (const std::string& name : compounds) {
        const thermo::Compound& compound =
            thermo::builtin_compounds()[find_compound(thermo::builtin_compounds(), name)];
        for (const thermo::Compound& earlier : input.fluid.compounds) {
            if (earlier.name == compound.name)
                throw text::InputError(fmt::format("{} is listed twice", compound.name));
        }
        input.fluid.compounds.push_back(compound);
        children += fmt::format("  <compound name=\"{}\"/>\n", compound.name);
    }
    return build_package(std::move(input), "", children);
}

}  // namespace isenthalp::library
