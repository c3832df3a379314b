#include "plugin/host/flowsheet/case_study.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/csv/heading.hpp"
#include "plugin/host/csv/writer.hpp"
#include "plugin/host/program/files.hpp"
#include "plugin/host/states/row_tally.hpp"
#include "plugin/host/states/sweep.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

/// The values stay as they were typed, as if each were given with --set.
struct SweptRange {
    std::string target;
    std::string unit;  ///< of every value; empty if they have none, or differ, and so carry their own
    std::vector<double> numbers = {};
    std::vector<std::string> words = {};  ///< in place of `numbers`, where they are not all of one unit

    std::size_t size() const { return numbers.size() + words.size(); }
    std::string setting(std::size_t i) const {
        return words.empty() ? fmt::format("{} {}", text::format_exact(numbers[i]), unit) : words[i];
    }
};

std::pair<double, std::string> number_and_unit(std::string_view written) {
    written = text::trim(written);
    const std::size_t length = text::number_length(written);
    return {text::parse_number(length == 0 ? written : written.substr(0, length)),
            std::string(text::trim(written.substr(length)))};
}

void read_swept_list(std::string_view list, SweptRange& range) {
    range.words = text::split_values(list);
    if (range.words.size() < 2)
        throw text::InputError(
            "expected a range or a list, such as V-1.outletPressure=10..50bar or =10,20,50bar");
    const std::string unit(text::unit_part(range.words.back()));
    const auto has_that_unit = [&](const std::string& word) {
        return text::number_length(word) > 0 && number_and_unit(word).second == unit;
    };
    if (!std::ranges::all_of(range.words, has_that_unit)) return;
    range.unit = unit;
    for (const std::string& word : range.words) range.numbers.push_back(number_and_unit(word).first);
    range.words.clear();
}

SweptRange parse_swept_range(const Arguments& arguments) {
    const std::string written = arguments.value(option::sweep).value();
    const std::size_t sign = written.find('=', written.find('.'));
    if (sign == std::string::npos)
        throw text::InputError("expected NAME.PARAMETER and a range, such as V-1.outletPressure=10..50bar");
    SweptRange range{written.substr(0, sign), ""};
    const std::string_view values = std::string_view(written).substr(sign + 1);
    const std::size_t dots = values.find("..");
    if (dots == std::string::npos) {
        if (arguments.has(option::points) || arguments.has(option::logarithmic))
            throw text::InputError("--points and --log need a range, such as V-1.outletPressure=10..50bar");
        read_swept_list(values, range);
        return range;
    }
    const auto [from, first_unit] = number_and_unit(values.substr(0, dots));
    const auto [to, unit] = number_and_unit(values.substr(dots + 2));
    if (!first_unit.empty() && first_unit != unit) throw text::InputError("give both ends in one unit");
    range.unit = unit;
    range.numbers = spaced_values(arguments, from, to);
    return range;
}

struct ResultColumn {
    std::string title;
    Reading reading;
    text::Unit unit;
    std::vector<std::string> options = {};  ///< of a parameter that is a choice

    void write(const Flowsheet& solved, CsvWriter& csv) const {
        const std::optional<double> value = reading.value(solved);
        if (!value || !options.empty()) {
            csv.text(value ? options.at(static_cast<std::size_t>(*value)) : "");
        } else {
            csv.number(unit.from_si(*value, reading.molar_mass(solved)));
        }
    }
};

/// Those of --props; without it, the state of each product and the duty or Kv of each unit.
std::vector<Heading> wanted_headings(const Arguments& arguments, const Flowsheet& sheet,
                                     std::int32_t system) {
    std::vector<Heading> headings;
    if (const auto list = arguments.value(option::props)) {
        for (const std::string& title : split_request_list(*list)) headings.push_back(split_heading(title));
        return headings;
    }
    const auto add = [&](const std::string& owner, std::string_view attribute, std::int32_t quantity) {
        const std::string name = fmt::format("{}.{}", owner, attribute);
        const std::string unit(text::display_unit(quantity, system, true).name);
        headings.push_back({join_heading(name, unit), name, unit});
    };
    for (const Stream& stream : sheet.streams) {
        if (!sheet.is_product(stream)) continue;
        add(stream.name, "T", ISH_QUANTITY_TEMPERATURE);
        add(stream.name, "P", ISH_QUANTITY_PRESSURE);
        add(stream.name, "vf", ISH_QUANTITY_NONE);
        add(stream.name, "flow", ISH_QUANTITY_MOLAR_FLOW);
    }
    for (const Equipment& equipment : sheet.units) {
        const std::string type = equipment.unit.text();
        if (type == "valve") add(equipment.name, "requiredKv", ISH_QUANTITY_NONE);
        if (type == "heater") add(equipment.name, "heatAdded", ISH_QUANTITY_POWER);
        if (type == "exchanger") add(equipment.name, "heatTransferred", ISH_QUANTITY_POWER);
        if (type == "calorimeter") add(equipment.name, "quality", ISH_QUANTITY_NONE);
    }
    return headings;
}

std::vector<ResultColumn> result_columns(const Flowsheet& sheet, const std::vector<Heading>& headings) {
    std::vector<ResultColumn> columns;
    for (const Heading& heading : headings) {
        text::located(fmt::format("--props {}", heading.text), [&] {
            const Reading reading = find_reading(sheet, Address(heading.name), heading.unit);
            ResultColumn column{heading.text, reading, text::parse_unit(heading.unit, reading.quantity)};
            if (reading.kind == Reading::Kind::parameter) {
                column.options = text::split(
                    sheet.units[reading.owner].unit.parameter_text(reading.id, ISH_TEXT_OPTIONS), ';');
            }
            columns.push_back(std::move(column));
        });
    }
    return columns;
}

}  // namespace

ExitStatus run_case_study(Session& session, const Arguments& arguments, FlowsheetDocument document,
                          const ish::Package& package) {
    const SweptRange range = text::located("--sweep", [&] { return parse_swept_range(arguments); });
    const auto build_case = [&](std::size_t i) {
        document.amend(Address(range.target), range.setting(i), fmt::format("--sweep {}", range.target));
        return build_flowsheet(document, package, session.units(), phase_limit(arguments));
    };
    const Flowsheet example = build_case(0);
    const std::vector<ResultColumn> columns =
        result_columns(example, wanted_headings(arguments, example, session.units().system()));

    CsvWriter csv;
    csv.text(join_heading(range.target, range.unit));
    for (const ResultColumn& column : columns) csv.text(column.title);
    csv.text("status").text("message").end_row();
    RowTally tally("case");
    for (std::size_t i = 0; i < range.size(); ++i) {
        std::optional<Flowsheet> sheet;
        bool solved = false;
        std::string message;
        try {
            solve_flowsheet(sheet.emplace(build_case(i)));
            message = text::join(sheet->warnings().lines(), "; ");
            solved = true;
        } catch (const ish::Error& error) {
            message = error.what();
        } catch (const text::InputError& error) {
            message = error.what();
        }
        if (range.words.empty()) {
            csv.number(range.numbers[i]);
        } else {
            csv.text(range.words[i]);
        }
        for (const ResultColumn& column : columns) {
            if (solved && sheet) {
                column.write(*sheet, csv);
            } else {
                csv.text("");
            }
        }
        csv.text(solved ? "ok" : "error").text(message).end_row();
        tally.add(tally.rows() + 1, solved ? RowTally::Outcome::solved : RowTally::Outcome::failed, message);
    }
    write_file(arguments.value(option::output).value_or("-"), csv.str());
    return tally.conclude(session);
}

}  // namespace isenthalp::host
