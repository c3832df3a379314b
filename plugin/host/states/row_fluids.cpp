#include "plugin/host/states/row_fluids.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

constexpr std::size_t most_cached_fluids = 1000;
/// So many rows of a table of amounts are asked whether "auto" gives them all one model.
constexpr std::size_t rows_sampled_for_model = 100;
/// After so many different warnings about the fluids, the others go to the messages of their rows.
constexpr std::size_t most_fluid_warnings = 8;

/// A cell for the library, which does not know the table's decimal mark: "<0,01" gives "<0.01".
std::string with_decimal_point(const CsvReader& reader, std::string_view cell) {
    const std::size_t start = cell.find_first_of("0123456789");
    const std::size_t from =
        start != std::string_view::npos && start > 0 && (cell[start - 1] == '.' || cell[start - 1] == ',')
            ? start - 1
            : start;
    if (from == std::string_view::npos) return std::string(cell);
    const std::size_t length = text::number_length(cell.substr(from));
    return std::string(cell.substr(0, from))
        .append(text::format_exact(reader.number(cell.substr(from, length))))
        .append(cell.substr(from + length));
}

/// A complaint about one of the headings says why that column was read at all.
std::string with_column(const std::vector<Heading>& header, const std::vector<AmountColumn>& columns,
                        const std::string& complaint) {
    for (const AmountColumn& column : columns) {
        const Heading& heading = header[column.index];
        if (complaint.find(text::in_quotes(heading.name)) == std::string::npos &&
            complaint.find(text::in_quotes(heading.text)) == std::string::npos)
            continue;
        return fmt::format("column {} looks like part of the composition (rename it if it is not): {}",
                           text::in_quotes(heading.text), complaint);
    }
    return complaint;
}

}  // namespace

RowFluids::RowFluids(Session& session, FluidOptions options, const CsvReader& reader)
    : session_(session), context_(session.quiet_context()), options_(std::move(options)) {
    if (options_.has_fluid()) {
        refuse_row_compositions(session, reader.header());
    } else {
        if (options_.has_package_file()) common_ = options_.package(session.context(), {});
        columns_ = find_fluid_columns(session, reader.header(), common_ ? &*common_ : nullptr);
    }
    if (constant()) {
        fluid_ = options_.fluid(session.context());
        common_ = fluid_->package;
    } else if (!columns_.fluid) {
        try {
            as_fluid_input([&] { prepare_amounts(reader); });
        } catch (const text::InputError& error) {
            throw text::InputError(with_column(reader.header(), columns_.amounts, error.what()));
        }
    }
}

void RowFluids::prepare_amounts(const CsvReader& reader) {
    std::vector<std::string> of_amounts;
    for (const AmountColumn& column : columns_.amounts) {
        headings_.push_back(column.heading);
        if (column.kind != ISH_HEADING_FIGURE) of_amounts.push_back(column.heading);
    }
    const ish::Composition bare = ish::Composition::create(context_, of_amounts, {}, options_.flags());
    // With columns such as "C7+ MW", every row has other compounds.
    if (of_amounts.size() < headings_.size()) return;
    converter_ = bare;
    std::vector<ish::Composition> fluids = sample_rows(reader);
    fluids.insert(fluids.begin(), bare);
    const ish::Package package = options_.package(session_.context(), fluids);
    molar_masses_ = molar_masses(package);
    amounts_.resize(headings_.size());
    fluid_ = Fluid{package, std::vector<double>(molar_masses_.size()), 0};
    // No rows at all: this refuses a compound that the package lacks, or that has two columns.
    convert(package, 0);

    // A model that suits a table's gases may not suit its oils, and then each row gets its own.
    const auto agrees = [&](const ish::Composition& row) {
        return options_.package(context_, {bare, row}).text() == package.text();
    };
    if (options_.has_package_file() || options_.has_model() ||
        std::all_of(fluids.begin() + 1, fluids.end(), agrees))
        common_ = package;
}

/// Rows from all over the part of the table that has been read, except those that have a mistake.
std::vector<ish::Composition> RowFluids::sample_rows(const CsvReader& reader) const {
    constexpr std::size_t all = std::numeric_limits<std::size_t>::max();
    std::size_t count = 0, seen = 0;
    reader.preview(all, [&](const text::Record&) { ++count; });
    const std::size_t stride = (count + rows_sampled_for_model - 1) / rows_sampled_for_model;
    std::vector<ish::Composition> rows;
    reader.preview(all, [&](const text::Record& row) {
        if (seen++ % stride != 0) return;
        try {
            rows.push_back(as_fluid_input([&] { return composition_of(reader, row); }));
        } catch (const text::InputError&) {
            // The row reports it when it is read.
        }
    });
    return rows;
}

/// From `amounts_` to the fractions of `fluid_`, for one row or for none.
void RowFluids::convert(const ish::Package& package, std::size_t rows) {
    std::vector<double>& fractions = fluid_->fractions;
    context_.call(&ish::Api::composition_convert, converter_->handle(), package.handle(), rows,
                  amounts_.data(), static_cast<std::int32_t>(amounts_.size()), fractions.data(),
                  static_cast<std::int32_t>(fractions.size()), nullptr);
}

bool RowFluids::is_amount(std::size_t column) const {
    return std::ranges::count(columns_.amounts, column, &AmountColumn::index) > 0;
}

const Fluid& RowFluids::read(const CsvReader& reader) {
    note_.clear();
    if (columns_.fluid) {
        text::located(reader.header()[*columns_.fluid].text,
                      [&] { as_fluid_input([&] { read_fluid_cell(reader.row().cell(*columns_.fluid)); }); });
    } else if (!constant()) {
        as_fluid_input([&] {
            if (!read_plain_amounts(reader)) take(composition_of(reader, reader.row()));
        });
    }
    return *fluid_;
}

ish::Composition RowFluids::composition_of(const CsvReader& reader, const text::Record& row) const {
    std::vector<std::string> values;
    values.reserve(headings_.size());
    for (const AmountColumn& column : columns_.amounts) {
        values.push_back(text::located(reader.header()[column.index].text,
                                       [&] { return with_decimal_point(reader, row.cell(column.index)); }));
    }
    return ish::Composition::create(context_, headings_, values, options_.flags());
}

/// The fast way, for a row of bare numbers. False if a cell is more than that, such as "<0.01" or "5%".
bool RowFluids::read_plain_amounts(const CsvReader& reader) {
    if (!converter_ || !common_) return false;
    for (std::size_t i = 0; const AmountColumn& column : columns_.amounts) {
        const std::string_view cell = reader.row().cell(column.index);
        if (text::number_length(cell) < cell.size() || cell == "-") return false;
        amounts_[i++] = cell.empty() ? 0 : text::located(reader.header()[column.index].text, [&] {
            return reader.number(cell);
        });
    }
    fluid_->name.clear();
    convert(*common_, 1);
    heed_warnings();
    fluid_->molar_mass =
        std::inner_product(fluid_->fractions.begin(), fluid_->fractions.end(), molar_masses_.begin(), 0.0);
    return true;
}

void RowFluids::read_fluid_cell(std::string_view cell) {
    if (const auto known = cells_.find(cell); known != cells_.end()) {
        fluid_ = known->second.fluid;
        note_ = known->second.note;
        return;
    }
    take(ish::Composition::read(context_, std::string(cell), options_.flags()));
    if (cells_.size() == most_cached_fluids) cells_.clear();
    cells_.emplace(cell, KnownCell{*fluid_, note_});
}

void RowFluids::take(const ish::Composition& composition) {
    std::optional<ish::Package> package = common_;
    if (!package) {
        // The model and the datum may depend on the amounts, so no package is reused unseen.
        // Beside the bare headings, a row is one fluid of many, so all rows keep one datum.
        const std::vector fluids =
            converter_ ? std::vector{*converter_, composition} : std::vector{composition};
        if (packages_.size() == most_cached_fluids) packages_.clear();
        const ish::Package made = options_.package(session_.context(), fluids);
        package = packages_.emplace(made.save(), made).first->second;
    }
    std::vector<double> fractions = context_.array<double>(
        package->compound_count(), &ish::Api::composition_fractions, composition.handle(), package->handle());
    heed_warnings();
    fluid_ = make_fluid(*package, composition, std::move(fractions));
}

void RowFluids::heed_warnings() {
    for (const ish::Warning& warning : context_.warnings()) {
        if (warned_.contains(warning.text)) continue;
        if (warning.kind != ISH_WARN_NORMALIZED && warned_.size() < most_fluid_warnings) {
            warned_.insert(warning.text);
            session_.warn(warning.text, warning.kind);
        } else {
            note_.append(note_.empty() ? "" : "; ").append(warning.text);
        }
    }
}

}  // namespace isenthalp::host
