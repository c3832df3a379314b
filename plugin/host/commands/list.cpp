#include <fmt/core.h>

#include <cmath>

#include "plugin/host/commands/commands.hpp"
#include "plugin/host/output/text_table.hpp"
#include "plugin/host/program/files.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"
#include "plugin/text/unit_table.hpp"

namespace isenthalp::host {
namespace {

std::string catalog_listing(const ish::Context& context, std::int32_t catalog,
                            std::vector<std::string> titles, std::initializer_list<std::int32_t> texts) {
    TextTable table(TextTable::all_left);
    table.add(std::move(titles));
    for (std::int32_t i = 0; i < context.catalog_count(catalog); ++i) {
        std::vector<std::string> row;
        for (const std::int32_t which : texts) {
            const std::string cell = context.catalog_text(catalog, i, which);
            row.push_back(which == ISH_TEXT_ALIASES ? text::join(text::split(cell, ';'), "; ") : cell);
        }
        table.add(row);
    }
    return table.str();
}

std::string compound_listing(const ish::Context& context) {
    return catalog_listing(context, ISH_CATALOG_COMPOUNDS, {"Compound", "Formula", "CAS", "Aliases"},
                           {ISH_TEXT_NAME, ISH_TEXT_FORMULA, ISH_TEXT_CAS, ISH_TEXT_ALIASES}) +
           "\nA fluid may also have blends ('list blends'), carbon numbers such as C6, cuts such as C8(M=107 "
           "SG=0.749),\n"
           "a plus fraction such as C6+ or C7+(M=225 SG=0.9), or be known by its gravity: gas(SG=0.65).\n";
}

std::string blend_listing(const ish::Context& context) {
    return catalog_listing(context, ISH_CATALOG_BLENDS, {"Blend", "Composition"},
                           {ISH_TEXT_NAME, ISH_TEXT_DESCRIPTION});
}

std::string datum_listing(const ish::Context& context) {
    return catalog_listing(context, ISH_CATALOG_DATUMS, {"Datum", "Description"},
                           {ISH_TEXT_NAME, ISH_TEXT_DESCRIPTION});
}

std::string model_listing(const ish::Context& context) {
    return catalog_listing(context, ISH_CATALOG_MODELS, {"Model", "Description"},
                           {ISH_TEXT_NAME, ISH_TEXT_DESCRIPTION});
}

std::string property_listing(const ish::Context& context) {
    TextTable table(TextTable::all_left);
    table.add({"Property", "SI unit", "Description"});
    for (std::int32_t i = 0; i < context.catalog_count(ISH_CATALOG_PROPERTIES); ++i) {
        const auto [quantity, flags] = context.property_info(i);
        table.add({context.catalog_text(ISH_CATALOG_PROPERTIES, i) +
                       ((flags & ISH_PROPERTY_PER_COMPOUND) != 0 ? ":COMPOUND" : ""),
                   std::string(text::si_unit(quantity)),
                   context.catalog_text(ISH_CATALOG_PROPERTIES, i, ISH_TEXT_DESCRIPTION)});
    }
    return table.str() +
           "\nAdd a phase, _out for the outlet, and a unit: rho_liquid_out[kg/m3], x_vapor:methane.\n";
}

std::string measure_listing(const ish::Context& /*context*/) {
    TextTable kinds(TextTable::all_left);
    kinds.add({"Quantity", "--units si", "--units metric", "--units field"});
    for (const text::QuantityKind& kind : text::quantity_kinds().subspan(1)) {
        kinds.add({std::string(kind.name), std::string(kind.si),
                   std::string(kind.metric_mass.empty() ? kind.metric : kind.metric_mass),
                   std::string(kind.field_mass.empty() ? kind.field : kind.field_mass)});
    }
    TextTable symbols(TextTable::all_left);
    symbols.add({"Symbol", "In SI", "Zero at", "Other spellings"});
    for (const text::UnitSymbol& symbol : text::unit_symbols()) {
        const std::vector<std::string> spellings = text::split(symbol.spellings, ' ');
        symbols.add({spellings.front(), text::format_number(symbol.scale, 9),
                     symbol.zero == 0 ? "" : text::format_number(symbol.zero, 9),
                     text::join({spellings.begin() + 1, spellings.end()}, " ")});
    }
    return fmt::format(
        "{}\n{}\nProducts and ratios are units too, by mole or by mass: kJ/(kg*K), ft3/lbmol, Nm3/h.\n",
        kinds.str(), symbols.str());
}

std::string parameter_description(const ish::Unit& unit, std::int32_t parameter) {
    const ish_parameter_spec spec = unit.parameter_info(parameter);
    std::string description = unit.parameter_text(parameter, ISH_TEXT_DESCRIPTION);
    const std::vector<std::string> choices =
        text::split(unit.parameter_text(parameter, ISH_TEXT_OPTIONS), ';');
    if (!choices.empty()) description += fmt::format(" ({})", text::join(choices, ", "));
    if (std::isnan(spec.default_value)) return description;
    return fmt::format("{} [default {}]", description,
                       choices.empty()
                           ? text::format_quantity(spec.default_value, spec.quantity, ISH_UNITS_SI)
                           : choices.at(static_cast<std::size_t>(spec.default_value)));
}

std::string unit_type_listing(const ish::Context& context) {
    std::vector<std::string> entries;
    for (std::int32_t type = 0; type < context.catalog_count(ISH_CATALOG_UNIT_TYPES); ++type) {
        const ish::Unit unit = ish::Unit::create(context, context.catalog_text(ISH_CATALOG_UNIT_TYPES, type));
        TextTable table(TextTable::all_left);
        for (std::int32_t i = 0; i < unit.port_count(); ++i) {
            const std::uint32_t flags = unit.port_flags(i);
            table.add({"", unit.port_text(i), (flags & ISH_PORT_INLET) != 0 ? "inlet" : "outlet",
                       (flags & ISH_PORT_OPTIONAL) != 0 ? "optional stream" : "stream",
                       unit.port_text(i, ISH_TEXT_DESCRIPTION)});
        }
        for (std::int32_t i = 0; i < unit.parameter_count(); ++i) {
            const ish_parameter_spec spec = unit.parameter_info(i);
            std::string_view kind = text::quantity_kind(spec.quantity).name;
            if (spec.type == ISH_PARAMETER_OPTION) kind = "choice";
            if (spec.type == ISH_PARAMETER_BOOLEAN) kind = "true or false";
            table.add({"", unit.parameter_text(i), spec.mode == ISH_PARAMETER_INPUT ? "input" : "result",
                       std::string(kind), parameter_description(unit, i)});
        }
        entries.push_back(
            fmt::format("{}: {}\n{}", unit.text(), unit.text(ISH_TEXT_DESCRIPTION), table.str()));
    }
    return text::join(entries, "\n");
}

ExitStatus run_list(Session& session, const Arguments& arguments) {
    constexpr std::string (*listings[])(const ish::Context&) = {
        compound_listing, blend_listing,   model_listing,    datum_listing,
        property_listing, measure_listing, unit_type_listing};
    const std::string& topic =
        arguments.only_word("one of compounds, blends, models, datums, properties, units and unit-types");
    print(listings[text::find_name(
        "list", topic, {"compounds", "blends", "models", "datums", "properties", "units", "unit-types"})](
        session.context()));
    return exit_solved;
}

}  // namespace

Command list_command() {
    return {.name = "list",
            .summary = "what the library offers",
            .usage = {"compounds|blends|models|datums|properties|units|unit-types"},
            .details =
                "'units' are units of measure; 'unit-types' are unit operations, with their ports and "
                "parameters.",
            .options = {},
            .examples = {"isenthalp list compounds", "isenthalp list unit-types"},
            .run = run_list};
}

}  // namespace isenthalp::host
