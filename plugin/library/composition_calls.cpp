// ish_composition_*, ish_heading_classify and ish_datum_check.
#include <fmt/core.h>

#include <cmath>

#include "plugin/library/composition_handle.hpp"
#include "plugin/library/fluids/analysis_file.hpp"
#include "plugin/library/fluids/datums.hpp"
#include "plugin/library/fluids/heading_kind.hpp"
#include "plugin/library/handles.hpp"
#include "plugin/library/vocabulary.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

using namespace isenthalp;
using namespace isenthalp::library;

namespace {

ish_composition* new_composition(Composition read, std::uint32_t flags) {
    if ((flags & ~std::uint32_t{ISH_COMPOSITION_NORMALIZE}) != 0)
        throw CallError(ISH_BAD_ARGUMENT, "`flags` must be a sum of ish_composition_flag");
    read.normalize = (flags & ISH_COMPOSITION_NORMALIZE) != 0;
    return new ish_composition{std::move(read)};
}

const Recipe& recipe_for(ish_composition& composition, const ish_package& package) {
    if (composition.recipe_package != package.thermo) {
        composition.recipe = Recipe(composition.read, package.roster, package.thermo->compounds());
        composition.recipe_package = package.thermo;
    }
    return *composition.recipe;
}

void warn_of_each(ish_context& context, const std::vector<std::string>& caveats) {
    for (const std::string& caveat : caveats) context.warnings.push_back({ISH_WARN_OTHER, caveat});
}

std::string composition_text(const Composition& composition, std::int32_t text) {
    if (text_id(text) == ISH_TEXT_DESCRIPTION) return composition.written();
    if (text != ISH_TEXT_NAME) return {};
    std::vector<std::string> names;
    for (const Composition::Line& line : composition.lines) {
        if (!composition.has_amounts || !line.is_absent()) names.push_back(line.name.written());
    }
    return text::join(names, ";");
}

void write_only_fluid(ish_context& context, const ish_package& package, double* fractions,
                      std::size_t capacity, std::size_t* count) {
    const std::optional<std::vector<double>> only = package.roster.only_fluid();
    if (!only)
        throw CallError(ISH_UNAVAILABLE, "the package has several compounds, so it needs their fractions");
    write_array<double>(*only, fractions, capacity, count);
    warn_of_each(context, package.roster.caveats());
}

}  // namespace

ish_status ish_composition_read(ish_context* context, const char* text, uint32_t flags,
                                ish_composition** composition) {
    return guarded(context, [&] {
        ish_composition*& created = required(composition, "composition");
        created = new_composition(parse_composition(required_text(text, "text")), flags);
    });
}

ish_status ish_composition_load(ish_context* context, const char* document, size_t length, uint32_t flags,
                                ish_composition** composition) {
    return guarded(context, [&] {
        ish_composition*& created = required(composition, "composition");
        created = new_composition(read_analysis_file({&required(document, "document"), length}), flags);
    });
}

ish_status ish_composition_create(ish_context* context, const char* const* headings,
                                  const char* const* values, int32_t count, uint32_t flags,
                                  ish_composition** composition) {
    return guarded(context, [&] {
        ish_composition*& created = required(composition, "composition");
        required(headings, "headings");
        index_in(count, max_composition_lines + 1, "count");
        CompositionBuilder builder;
        for (int32_t i = 0; i < count; ++i) {
            const std::string_view heading = required_text(headings[i], "a heading");
            if (values == nullptr) {
                builder.add(heading);
            } else {
                builder.add(heading, required_text(values[i], "a value"));
            }
        }
        created = new_composition(builder.finish(), flags);
    });
}

void ish_composition_destroy(ish_composition* composition) { delete composition; }

ish_status ish_composition_text(ish_context* context, const ish_composition* composition, int32_t text,
                                char* buffer, size_t capacity, size_t* length) {
    return guarded(context, [&] {
        write_text(composition_text(required(composition, "composition").read, text), buffer, capacity,
                   length);
    });
}

ish_status ish_composition_fractions(ish_context* context, ish_composition* composition,
                                     const ish_package* package, double* fractions, size_t capacity,
                                     size_t* count) {
    return guarded(context, [&] {
        const ish_package& owner = required(package, "package");
        if (composition == nullptr) return write_only_fluid(*context, owner, fractions, capacity, count);
        if (!composition->read.has_amounts)
            throw CallError(ISH_BAD_ORDER,
                            "the composition has no amounts: give them to ish_composition_convert");
        const Recipe& recipe = recipe_for(*composition, owner);
        std::vector<double> mixed(owner.thermo->size());
        const std::optional<double> sum = recipe.mix(composition->read, mixed);
        write_array<double>(mixed, fractions, capacity, count);
        warn_of_each(*context, recipe.caveats());
        if (sum) context->warnings.push_back({ISH_WARN_NORMALIZED, normalized_caveat(*sum, *sum)});
    });
}

ish_status ish_composition_convert(ish_context* context, ish_composition* composition,
                                   const ish_package* package, size_t rows, const double* amounts,
                                   int32_t amount_count, double* fractions, int32_t compound_count,
                                   ish_status* statuses) {
    return guarded(context, [&] {
        const std::size_t compounds =
            fractions_for(*required(package, "package").thermo, fractions, compound_count).size();
        const Recipe& recipe = recipe_for(required(composition, "composition"), *package);
        const std::vector<Composition::Line>& lines = composition->read.lines;
        required(amounts, "amounts");
        if (composition->read.has_amounts)
            throw CallError(ISH_BAD_ARGUMENT, "the composition has amounts of its own");
        if (amount_count != std::ssize(lines)) {
            throw CallError(ISH_BAD_ARGUMENT,
                            fmt::format("`amount_count` is {}, but the composition has {} headings",
                                        amount_count, lines.size()));
        }
        std::vector<Amount> row_amounts(lines.size());
        std::vector<double> mixed(rows * compounds, thermo::unknown);
        double least = thermo::infinity, greatest = 0;
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t i = 0; i < lines.size(); ++i)
                row_amounts[i] = {Amount::Kind::number, amounts[row * lines.size() + i],
                                  lines[i].amount.unit};
            try {
                if (const auto sum =
                        recipe.mix(row_amounts, std::span(mixed).subspan(row * compounds, compounds))) {
                    least = std::min(least, *sum);
                    greatest = std::max(greatest, *sum);
                }
            } catch (const text::InputError& error) {
                if (statuses == nullptr && rows == 1) throw;
                if (statuses == nullptr)
                    throw text::InputError(fmt::format("composition {}: {}", row, error.what()));
            }
        }
        warn_of_each(*context, recipe.caveats());
        if (greatest > 0)
            context->warnings.push_back({ISH_WARN_NORMALIZED, normalized_caveat(least, greatest)});
        std::copy(mixed.begin(), mixed.end(), fractions);
        for (std::size_t row = 0; statuses != nullptr && row < rows; ++row)
            statuses[row] = std::isnan(mixed[row * compounds]) ? ISH_BAD_ARGUMENT : ISH_OK;
    });
}

ish_status ish_heading_classify(ish_context* context, const ish_package* package, const char* heading,
                                int32_t* kind) {
    return guarded(context, [&] {
        const auto own = package != nullptr ? std::span(package->thermo->compounds())
                                            : std::span<const thermo::Compound>();
        required(kind, "kind") = heading_kind(required_text(heading, "heading"), own);
    });
}

ish_status ish_datum_check(ish_context* context, const ish_package* package, const ish_flash_spec* spec,
                           const double* fractions, int32_t compound_count) {
    return guarded(context, [&] {
        const thermo::Package& thermo = *required(package, "package").thermo;
        const thermo::FlashRequest request =
            FlashPlan(sized(spec, "spec")).request(spec->first_value, spec->second_value);
        const std::span<const double> feed = fractions_for(thermo, fractions, compound_count);
        if (package->datum_was_chosen) return;
        if (const auto doubt = doubt_about_datum(thermo, request, feed, context->units))
            context->warnings.push_back({ISH_WARN_DATUM, *doubt});
    });
}
