#include "plugin/host/states/row_fluids.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

constexpr std::size_t most_cached_packages = 1000;

bool is_fluid_heading(const Heading& heading) {
    return heading.unit.empty() && (text::equal_ignoring_case(heading.name, "fluid") ||
                                    text::equal_ignoring_case(heading.name, "composition"));
}

/// A heading that has the unit of an amount, but plainly is not a compound.
bool is_other_fraction(std::string_view name) {
    const std::string word = text::to_lower(name);
    return word == "total" || word == "sum" || word.starts_with("vf") || word.starts_with("sf");
}

struct AmountHeading {
    std::string compound;
    text::FractionUnit unit;
};

/// "methane", "CH4 [mol%]", "x:methane" or "z_methane". Unless the compound is built in or in `package`,
/// only the colon or a unit such as mol% shows that the column is meant as an amount.
std::optional<AmountHeading> amount_heading(const ish::Context& context, const ish::Package* package,
                                            const Heading& heading) {
    // "No" numbers the rows more often than it means nitric oxide.
    if (heading.name == "No" || heading.name == "no") return std::nullopt;
    const std::string prefix = text::to_lower(heading.name.substr(0, 2));
    const bool prefixed = prefix == "x:" || prefix == "z:" || prefix == "x_" || prefix == "z_";
    const std::string compound(text::trim(std::string_view(heading.name).substr(prefixed ? 2 : 0)));
    const ish::Api& api = context.api();
    std::int32_t index = 0;
    const bool known =
        api.catalog_find(context.handle(), ISH_CATALOG_COMPOUNDS, compound.c_str(), &index) == ISH_OK ||
        (package != nullptr &&
         api.compound_find(context.handle(), package->handle(), compound.c_str(), &index) == ISH_OK);
    const std::optional<text::FractionUnit> unit = text::parse_fraction_unit(heading.unit);

    const bool has_amount_unit =
        unit && std::any_of(heading.unit.begin(), heading.unit.end(), text::is_letter);
    const bool meant_as_amount =
        (prefixed && prefix.ends_with(':')) || (has_amount_unit && !is_other_fraction(compound));
    if (!known && !meant_as_amount) return std::nullopt;
    if (!unit) {
        throw text::InputError(fmt::format("column {}: an amount is a fraction, or in mol% or wt%",
                                           text::in_quotes(heading.text)));
    }
    return AmountHeading{compound, *unit};
}

}  // namespace

void refuse_row_compositions(Session& session, const std::vector<Heading>& header) {
    std::vector<std::string> amounts, doubtful;
    for (const Heading& heading : header) {
        const bool amount =
            text::parse_fraction_unit(heading.unit) && amount_heading(session.context(), nullptr, heading);
        if (amount) amounts.push_back(text::in_quotes(heading.text));
        if (amount || is_fluid_heading(heading)) doubtful.push_back(text::in_quotes(heading.text));
    }
    if (amounts.size() > 1) {
        throw text::InputError(fmt::format(
            "both --fluid and the columns {} give a composition; leave one out", text::join(amounts, ", ")));
    }
    for (const std::string& title : doubtful)
        session.warn(fmt::format("--fluid gives the composition, so column {} is not used", title));
}

RowFluids::RowFluids(Session& session, FluidOptions options, const CsvReader& reader)
    : context_(session.context()), options_(std::move(options)) {
    const std::vector<Heading>& header = reader.header();
    if (!options_.names().empty()) {
        refuse_row_compositions(session, header);
    } else {
        if (options_.has_package_file()) fluid_ = Fluid{options_.package(context_, {}), {}, 0};
        find_amount_columns(header);
        if (!amount_columns_.empty()) warn_of_lost_amounts(session, header);
        const auto named = std::find_if(header.begin(), header.end(), is_fluid_heading);
        if (amount_columns_.empty() && named != header.end()) fluid_column_ = named - header.begin();
    }
    if (constant()) fluid_ = options_.fluid(context_);
}

void RowFluids::find_amount_columns(const std::vector<Heading>& header) {
    std::vector<std::string> compounds;
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const auto amount = amount_heading(context_, fluid_ ? &fluid_->package : nullptr, header[i]);
        if (!amount) continue;
        if (!columns.empty() && amount->unit != amount_unit_) {
            throw text::InputError(fmt::format("columns {} and {} must have the same unit",
                                               text::in_quotes(header[columns.front()].text),
                                               text::in_quotes(header[i].text)));
        }
        amount_unit_ = amount->unit;
        compounds.push_back(amount->compound);
        columns.push_back(i);
    }
    if (columns.empty()) return;
    if (!fluid_) fluid_ = Fluid{options_.package(context_, compounds), {}, 0};
    // This refuses a compound that the package lacks, or that has two columns.
    fluid_->fractions = mole_fractions(fluid_->package, {compounds, std::vector<double>(compounds.size())});
    molar_masses_ = molar_masses(fluid_->package);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        amount_columns_.push_back(
            {columns[i], static_cast<std::size_t>(fluid_->package.find_compound(compounds[i]))});
    }
}

/// A misspelt trace would vanish in the rounding of the sum, and traces set dew points.
void RowFluids::warn_of_lost_amounts(Session& session, const std::vector<Heading>& header) const {
    const std::string& unit = header[amount_columns_.front().index].unit;
    std::vector<std::string> compounds(context_.catalog_count(ISH_CATALOG_COMPOUNDS));
    for (std::int32_t i = 0; std::string & name : compounds)
        name = context_.catalog_text(ISH_CATALOG_COMPOUNDS, i++);
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::string& name = header[i].name;
        if (is_amount(i) || header[i].unit != unit || is_other_fraction(name)) continue;
        const bool is_cut =
            name.size() > 1 && text::to_lower(name[0]) == 'c' && text::is_digit(name[1]);  // C6+
        if (unit.empty() && !is_cut && text::nearest_name(name, compounds).empty()) continue;
        session.warn(fmt::format("column {} is passed through and is no part of the fluid: {}",
                                 text::in_quotes(header[i].text),
                                 text::unknown_name_message("compound", name, compounds)));
    }
}

bool RowFluids::is_amount(std::size_t column) const {
    return std::any_of(amount_columns_.begin(), amount_columns_.end(),
                       [&](const AmountColumn& used) { return used.index == column; });
}

std::optional<ish::Package> RowFluids::common_package() const {
    if (fluid_column_ && !options_.has_package_file()) return std::nullopt;
    return fluid_->package;
}

const Fluid& RowFluids::read(const CsvReader& reader) {
    if (fluid_column_) {
        text::located(reader.header()[*fluid_column_].text,
                      [&] { read_fluid_cell(reader.row().cell(*fluid_column_)); });
    } else if (!amount_columns_.empty()) {
        read_amounts(reader);
    }
    return *fluid_;
}

void RowFluids::read_amounts(const CsvReader& reader) {
    std::vector<double>& fractions = fluid_->fractions;
    for (const AmountColumn& column : amount_columns_) {
        std::string_view cell = reader.row().cell(column.index);
        // Spreadsheets show a fraction as a percentage when they are asked to.
        const bool percent = cell.ends_with('%');
        if (percent) cell.remove_suffix(1);
        const double amount = cell.empty() ? 0 : text::located(reader.header()[column.index].text, [&] {
            return reader.number(cell);
        });
        fractions[column.compound] = percent && amount_unit_.total != 100 ? amount / 100 : amount;
    }
    text::normalise_fractions(fractions, amount_unit_.total);
    if (amount_unit_.basis == text::Basis::mass) text::mass_to_mole_fractions(fractions, molar_masses_);
    fluid_->molar_mass = std::inner_product(fractions.begin(), fractions.end(), molar_masses_.begin(), 0.0);
}

void RowFluids::read_fluid_cell(std::string_view cell) {
    if (cell == last_cell_ && !cell.empty()) return;
    const text::Composition composition = text::parse_composition(cell);
    std::optional<ish::Package> package = common_package();
    if (!package) {
        if (packages_.size() == most_cached_packages) packages_.clear();
        auto cached = packages_.find(composition.names);
        if (cached == packages_.end())
            cached =
                packages_.emplace(composition.names, options_.package(context_, composition.names)).first;
        package = cached->second;
    }
    const std::vector<double> fractions = mole_fractions(*package, composition);
    fluid_ = Fluid{*package, fractions, mean_molar_mass(*package, fractions)};
    last_cell_ = cell;
}

}  // namespace isenthalp::host
