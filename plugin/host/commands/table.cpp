#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <thread>

#include "plugin/host/commands/commands.hpp"
#include "plugin/host/csv/file.hpp"
#include "plugin/host/program/progress_bar.hpp"
#include "plugin/host/program/terminal.hpp"
#include "plugin/host/states/row_fluids.hpp"
#include "plugin/host/states/row_tally.hpp"
#include "plugin/host/states/specification.hpp"
#include "plugin/host/states/state_columns.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

constexpr Option threads_option{"threads", "N",
                                "by default, one for each core; the answers do not depend on it"};
constexpr int max_threads = 1024;

/// A block is long enough to keep many threads busy, and small enough to bound the memory.
constexpr std::size_t block_rows = 16384, block_values = 500'000, block_bytes = 4'000'000;

bool asks_for_outlet(const Arguments& arguments, const PropertyNames& names) {
    const std::optional<std::string> list = arguments.value(option::props);
    return list && std::ranges::any_of(names.requests(*list),
                                       [](const PropertyRequest& request) { return request.name.outlet; });
}

std::vector<PropertyRequest> table_requests(const Arguments& arguments, const PropertyNames& names,
                                            const StateColumns& state) {
    if (const auto list = arguments.value(option::props)) {
        std::vector<PropertyRequest> requests = names.requests(*list);
        if (!state.throttles()) refuse_outlet_requests(requests, "the table needs a column P_out or dP");
        return requests;
    }
    std::vector<std::string> usual{"T", "P", "phases", "vf", "rho", "h", "s"};
    if (state.throttles()) usual.insert(usual.end(), {"T_out", "phases_out", "vf_out"});
    std::vector<PropertyRequest> requests = names.requests(usual, state.system());
    std::erase_if(requests, [&](const PropertyRequest& request) {
        const std::int32_t property = request.name.property;
        return !request.name.outlet && (property == state.spec().first || property == state.spec().second);
    });
    return requests;
}

/// Reads, solves and writes a table one block of rows at a time.
class TableRun {
public:
    TableRun(Session& session, CsvReader& reader, const StateColumns& state, RowFluids& fluids,
             std::vector<PropertyRequest> requests)
        : session_(session), reader_(reader), state_(state), fluids_(fluids), requests_(std::move(requests)) {
        for (std::size_t i = 0; i < reader.header().size(); ++i)
            numeric_.push_back(state.uses(i) || fluids.is_amount(i));
        // A mistake in --props is better found now than in every row.
        if (const auto package = fluids.common_package()) {
            batch_for(fluids.constant() ? fluids.read(reader) : Fluid{*package, {}, 0});
        }
        for (const Heading& heading : reader.header()) csv_.text(heading.text);
        write_titles(requests_, csv_);
    }

    /// False after the last block.
    bool read_block() {
        std::size_t values = 0;
        while (rows_.size() < block_rows && values < block_values && echo_.str().size() < block_bytes) {
            if (!reader_.next()) return false;
            values += requests_.size() + read_row();
        }
        return true;
    }

    void solve_block(int threads) {
        for (auto& entry : batches_) entry.second.solve(threads);
    }

    void write_block(OutputFile& output) {
        std::size_t echoed = 0;
        for (const Row& row : rows_) {
            csv_.cells(std::string_view(echo_.str()).substr(echoed, row.echo_end - echoed));
            echoed = row.echo_end;
            write_results(row);
        }
        output.write(csv_.str());
        csv_.clear();
        echo_.clear();
        rows_.clear();
        mistakes_.clear();
        if (!fluids_.common_package()) batches_.clear();
        for (auto& entry : batches_) entry.second.clear();
    }

    const RowTally& tally() const { return tally_; }

private:
    struct Row {
        std::size_t line;
        std::size_t echo_end;
        const StateBatch* batch;  ///< null for a row that could not be read
        std::size_t index;        ///< in `batch`, or else in `mistakes_`
        bool is_total = false;
    };

    StateBatch& batch_for(const Fluid& fluid) {
        const auto known = batches_.find(fluid.package.handle());
        if (known != batches_.end()) return known->second;
        if (const std::string model = fluid.package.text(); models_.insert(model).second)
            report("model", model);
        StateBatch batch(fluid.package, state_.spec(), requests_,
                         fluids_.constant() ? fluid.fractions : std::vector<double>{});
        return batches_.emplace(fluid.package.handle(), std::move(batch)).first->second;
    }

    /// This and the next return the number of fractions that the row holds.
    std::size_t add_to_batch(Row& row) {
        reader_.check_width();
        const Fluid& fluid = fluids_.read(reader_);
        const StateValues values = state_.read(reader_, fluid.molar_mass);
        StateBatch& batch = batch_for(fluid);
        row.batch = &batch;
        row.index = batch.size();
        batch.add(values, fluid.fractions);
        return fluids_.constant() ? 0 : fluid.fractions.size();
    }

    std::size_t read_row() {
        Row row{reader_.line(), 0, nullptr, mistakes_.size()};
        std::size_t fractions = 0;
        try {
            row.is_total = skips_total(session_, reader_);
            if (!row.is_total) fractions = add_to_batch(row);
        } catch (const text::InputError& error) {
            mistakes_.emplace_back(error.what());
        }
        for (std::size_t i = 0; i < numeric_.size(); ++i)
            echo_cell(reader_.row().cell(i), numeric_[i] && row.batch != nullptr);
        row.echo_end = echo_.str().size();
        rows_.push_back(row);
        return fractions;
    }

    /// A number that was read is repeated with a decimal point, like those beside it.
    void echo_cell(std::string_view cell, bool was_read) {
        const auto plain = [&](char c) {
            return text::is_digit(c) || c == '-' || (c == '.' && !reader_.has_decimal_commas());
        };
        if (was_read && !std::all_of(cell.begin(), cell.end(), plain) &&
            text::number_length(cell) == cell.size()) {
            echo_.text(text::format_exact(reader_.number(cell)));
        } else {
            echo_.text(cell);
        }
    }

    void write_results(const Row& row) {
        using Outcome = RowTally::Outcome;
        if (row.batch != nullptr) {
            row.batch->write(row.index, csv_);
            tally_.add(row.line, row.batch->solved(row.index) ? Outcome::solved : Outcome::failed,
                       row.batch->message(row.index));
            return;
        }
        for (std::size_t i = 0; i < requests_.size(); ++i) csv_.text("");
        if (row.is_total) {
            csv_.text("skipped").text("a row of totals is not calculated").end_row();
            return;
        }
        csv_.text("error").text(mistakes_[row.index]).end_row();
        tally_.add(row.line, Outcome::unreadable, mistakes_[row.index]);
    }

    Session& session_;
    CsvReader& reader_;
    const StateColumns& state_;
    RowFluids& fluids_;
    std::vector<PropertyRequest> requests_;
    std::vector<bool> numeric_;
    std::set<std::string> models_;

    std::map<const ish_package*, StateBatch> batches_;
    std::vector<Row> rows_;
    std::vector<std::string> mistakes_;
    CsvWriter echo_, csv_;
    RowTally tally_{"line"};
};

ExitStatus run_table(Session& session, const Arguments& arguments) {
    const int cores = static_cast<int>(std::thread::hardware_concurrency());
    const int threads =
        arguments.whole_number(threads_option, 1, max_threads).value_or(std::clamp(cores, 1, max_threads));
    const FluidOptions options(arguments);
    const PropertyNames names(session.context());
    InputFile input(arguments.only_word("a CSV file, or - for standard input"));
    CsvReader reader = StateColumns::open(session, arguments, names, input);
    const bool needs_outlet = asks_for_outlet(arguments, names);
    const StateColumns state = text::located(
        input.name(), [&] { return StateColumns(session, arguments, names, reader, needs_outlet); });
    warn_of_steam_datum(session, arguments, state.spec());
    RowFluids fluids(session, options, reader);
    TableRun run(session, reader, state, fluids, table_requests(arguments, names, state));

    const std::string destination = arguments.value(option::output).value_or("-");
    OutputFile output(destination);
    {
        ProgressBar progress(destination == "-");
        for (bool more = true; more;) {
            more = text::located(input.name(), [&] { return run.read_block(); });
            run.solve_block(threads);
            run.write_block(output);
            progress.update(run.tally().rows(), input.progress());
        }
    }
    input.close();
    output.commit();
    return run.tally().conclude(session);
}

}  // namespace

Command table_command() {
    return {.name = "table",
            .summary = "properties for every row of a CSV file",
            .usage = {"[--fluid FLUID] [--props LIST] FILE.csv|-"},
            .details =
                "A heading is name[unit], or molar SI without a unit. Two columns fix the state: T or P with "
                "one of\n"
                "T, P, h, s, v, rho and vf, or u with v or rho. With a column P_out each state is also "
                "throttled;\n"
                "a column dP or P2 does the same when --props asks for a property of the outlet.\n"
                "Without --fluid, a column for each compound, or a column 'fluid', gives each row's "
                "composition.\n"
                "The output has the input's columns, the properties, 'status' and 'message'.",
            .options = {option::fluid, option::package, option::model, option::props, option::state,
                        option::single_phase, option::max_phases, option::retrograde, threads_option,
                        option::units, option::decimal, option::output},
            .examples =
                {"isenthalp table --fluid 'methane=0.9,carbon dioxide=0.1' --props 'rho[kg/m3],T_out[C]' "
                 "states.csv",
                 "isenthalp table --model pr --props 'vf,x_vapor:methane' --output result.csv analyses.csv"},
            .run = run_table};
}

}  // namespace isenthalp::host
