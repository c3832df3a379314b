#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "plugin/host/compare/comparison.hpp"
#include "plugin/host/compare/errors.hpp"
#include "plugin/host/csv/file.hpp"
#include "plugin/host/states/datum.hpp"
#include "plugin/host/states/fluid_columns.hpp"
#include "plugin/host/states/state_columns.hpp"
#include "plugin/text/input_error.hpp"

namespace isenthalp::host {
namespace {

constexpr std::size_t max_measured_values = 50'000;

struct MeasuredRow {
    std::size_t line;
    StateValues state;
    std::vector<double> values;  ///< in the units of their columns; NaN for an empty cell
};

struct MeasuredTable {
    ish_flash_spec spec;
    std::vector<PropertyRequest> properties = {};
    std::vector<MeasuredRow> rows = {};
};

struct ModelScore {
    std::string model;
    Errors absolute = {}, percent = {};
    std::size_t failed = 0, warned = 0;
    std::string first_message = {};
};

MeasuredTable read_measurements(Session& session, const Arguments& arguments, const PropertyNames& names,
                                CsvReader& reader, double molar_mass) {
    const bool needs_outlet = std::ranges::any_of(reader.header(), [&](const Heading& heading) {
        const std::optional<PropertyName> name = names.find_formal(heading.name);
        return name && name->outlet;
    });
    const StateColumns state(session, arguments, names, reader,
                             needs_outlet ? OutletColumn::needed : OutletColumn::optional);
    MeasuredTable table{state.spec()};
    std::vector<NumberColumn> columns;
    for (std::size_t i = 0; i < reader.header().size(); ++i) {
        if (state.uses(i) || !names.find_formal(reader.header()[i].name)) continue;
        table.properties.push_back(names.request(reader.header()[i].text));
        columns.push_back(reader.number_column(i, table.properties.back().name.quantity));
    }
    if (columns.empty())
        throw text::InputError("no column holds a measured property, such as jt[K/bar] or T_out[C]");
    if (!state.throttles()) refuse_outlet_requests(table.properties, "the table needs a column P_out");

    while (reader.next()) {
        if (skips_total(session, reader)) continue;
        text::located(fmt::format("line {}", reader.line()), [&] {
            if (table.rows.size() * columns.size() >= max_measured_values)
                throw text::InputError(fmt::format("more than {} measured values", max_measured_values));
            reader.check_width();
            MeasuredRow& row =
                table.rows.emplace_back(MeasuredRow{reader.line(), state.read(reader, molar_mass), {}});
            for (const NumberColumn& column : columns) {
                // A phase's molar mass is not the fluid's, but the same one converts there and back.
                row.values.push_back(reader.row().cell(column.index).empty()
                                         ? NAN
                                         : column.unit.from_si(reader.value(column, molar_mass), molar_mass));
            }
        });
    }
    if (table.rows.empty()) throw text::InputError("the table has no rows");
    return table;
}

StateBatch predict(const MeasuredTable& table, const Fluid& fluid) {
    StateBatch batch(fluid.package, table.spec, table.properties, fluid.fractions);
    for (const MeasuredRow& row : table.rows) batch.add(row.state);
    batch.solve(1);
    return batch;
}

ModelScore score_model(const MeasuredTable& table, const StateBatch& batch, std::size_t property) {
    ModelScore score{batch.package().text()};
    const text::Unit& unit = table.properties[property].unit;
    for (std::size_t i = 0; const MeasuredRow& row : table.rows) {
        const std::string_view message = batch.message(i);
        const double measured = row.values[property], error = batch.value(i++, property) - measured;
        if (std::isnan(measured)) continue;
        score.absolute.add(error, row.line);
        // A percentage of a temperature or a pressure is of its absolute value.
        score.percent.add(100 * error / std::abs(measured + unit.zero / unit.scale), row.line);
        if (std::isnan(error)) {
            ++score.failed;
        } else if (!message.empty()) {
            ++score.warned;
        }
        if (score.first_message.empty() && !message.empty())
            score.first_message = fmt::format("line {}: {}", row.line, message);
    }
    return score;
}

void write_summary(const MeasuredTable& table, const std::vector<StateBatch>& predictions, CsvWriter& csv) {
    for (const char* title :
         {"property", "model", "points", "failed", "warned", "mean_error", "bias", "worst_error",
          "worst_line", "mean_error[%]", "bias[%]", "worst_error[%]", "message"})
        csv.text(title);
    csv.end_row();
    for (std::size_t property = 0; property < table.properties.size(); ++property) {
        std::vector<ModelScore> scores;
        scores.reserve(predictions.size());
        for (const StateBatch& batch : predictions) scores.push_back(score_model(table, batch, property));
        // A model must not win by leaving out the hard points.
        std::stable_sort(scores.begin(), scores.end(), [](const ModelScore& a, const ModelScore& b) {
            return a.failed != b.failed ? a.failed < b.failed
                                        : a.absolute.mean_absolute() < b.absolute.mean_absolute();
        });
        for (const ModelScore& score : scores) {
            csv.text(table.properties[property].title).text(score.model);
            for (const std::size_t count : {score.absolute.count(), score.failed, score.warned})
                csv.text(std::to_string(count));
            csv.number(score.absolute.mean_absolute())
                .number(score.absolute.bias())
                .number(score.absolute.worst())
                .number(score.absolute.worst_line());
            csv.number(score.percent.mean_absolute())
                .number(score.percent.bias())
                .number(score.percent.worst());
            csv.text(score.first_message).end_row();
        }
    }
}

void write_side_by_side(const MeasuredTable& table, const std::vector<StateBatch>& predictions,
                        CsvWriter& csv) {
    csv.text("property").text("line").text("measured");
    for (const StateBatch& batch : predictions) csv.text(batch.package().text());
    csv.end_row();
    for (std::size_t property = 0; property < table.properties.size(); ++property) {
        for (std::size_t i = 0; i < table.rows.size(); ++i) {
            csv.text(table.properties[property].title)
                .text(std::to_string(table.rows[i].line))
                .number(table.rows[i].values[property]);
            for (const StateBatch& batch : predictions) csv.number(batch.value(i, property));
            csv.end_row();
        }
    }
}

Plot error_plot(const MeasuredTable& table, const std::vector<StateBatch>& predictions, const Fluid& fluid) {
    Plot plot{fluid_name(fluid),
              {fmt::format("measured {}", table.properties.front().title)},
              {"model minus measured"}};
    for (const StateBatch& batch : predictions) {
        Series& series =
            plot.series.emplace_back(Series{batch.package().text(), {}, {}, Series::Style::open_points});
        for (std::size_t i = 0; const MeasuredRow& row : table.rows) {
            series.x.push_back(row.values.front());
            series.y.push_back(batch.value(i++, 0) - row.values.front());
        }
    }
    return plot;
}

}  // namespace

ChartedTable compare_measurements(Session& session, const Arguments& arguments,
                                  const std::vector<Fluid>& models) {
    if (arguments.has(option::props))
        throw text::InputError("the file's measured columns say what to compare; leave out --props");
    const PropertyNames names(session.context());
    InputFile input(arguments.only_word("a CSV file"));
    CsvReader reader = open_table(
        session, arguments, input,
        [&](const Heading& heading) { return names.find_formal(heading.name).has_value(); },
        [&](const Heading& heading) { return names.find(heading.name).has_value(); });
    refuse_row_compositions(session, reader.header());
    const MeasuredTable table = text::located(input.name(), [&] {
        return read_measurements(session, arguments, names, reader, models.front().molar_mass);
    });

    if (depends_on_datum(table.properties)) report_datum(models.front().package);
    warn_of_datum(session, models.front(), table.spec, table.rows.front().state);

    std::vector<StateBatch> predictions;
    bool any_solved = false;
    for (const Fluid& fluid : models) {
        predictions.push_back(predict(table, fluid));
        for (std::size_t i = 0; i < table.rows.size(); ++i)
            any_solved = any_solved || predictions.back().solved(i);
    }
    CsvWriter csv;
    (arguments.has(option::rows) ? write_side_by_side : write_summary)(table, predictions, csv);
    return {csv.str(), error_plot(table, predictions, models.front()),
            any_solved ? exit_solved : exit_calculation_failed};
}

}  // namespace isenthalp::host
