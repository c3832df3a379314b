#include "plugin/host/table/device_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "plugin/host/devices/doubts.hpp"
#include "plugin/host/devices/parameters.hpp"
#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

[[noreturn]] void refuse_twin_columns(const CsvReader& reader, std::size_t first, std::size_t second) {
    throw text::InputError(fmt::format("columns {} and {} give the same value; keep one",
                                       text::in_quotes(reader.header()[first].text),
                                       text::in_quotes(reader.header()[second].text)));
}

bool is_blank(std::string_view cell) { return cell.empty() || cell == "-"; }

/// Where semicolons part the cells, 2.000 is as likely two thousand as two.
double unambiguous_value(const CsvReader& reader, const NumberColumn& column) {
    const std::string_view cell = reader.row().cell(column.index),
                           number = cell.substr(0, text::number_length(cell));
    if (reader.may_group_with_points() && number.find('.') != std::string_view::npos &&
        text::is_ambiguous_number(number)) {
        throw text::InputError(
            fmt::format("{}: the point in {} may mark decimals or thousands; --decimal settles it",
                        reader.header()[column.index].text, text::in_quotes(number)));
    }
    return reader.value(column, 0);
}

}  // namespace

DeviceColumns::DeviceColumns(Session& session, const std::string& type, const CsvReader& reader,
                             const std::vector<Assignment>& for_every_row)
    : unit_(ish::Unit::create(session.context(), type)) {
    const DeviceNames names(unit_);
    for (std::size_t i = 0; i < reader.header().size(); ++i) {
        const std::string& name = reader.header()[i].name;
        // Of several flows the first counts, since a datasheet often repeats it in other units.
        if (!flow_ && text::names_a_flow(reader.header()[i])) add_flow_column(session, reader, i);
        if (const auto parameter = names.find_input(name)) add_input_column(session, reader, i, *parameter);
    }
    for (const Assignment& assignment : for_every_row) {
        read_device_assignment(assignment, unit_, common_);
        doubt_set_pressure(session, assignment.name, assignment.value);
    }
    rank_outlet_columns(session, reader);
    for (const TypedValue& value :
         device_typed_values(PropertyNames(session.context()), unit_, for_every_row))
        typed_.push_back(value);
}

void DeviceColumns::add_flow_column(Session& session, const CsvReader& reader, std::size_t index) {
    flow_ = reader.number_column(index, text::flow_quantity(reader.header()[index].unit));
    note_unit(session, reader, index, ISH_QUANTITY_MOLAR_FLOW);
}

void DeviceColumns::add_input_column(Session& session, const CsvReader& reader, std::size_t index,
                                     std::int32_t parameter) {
    const auto twin = std::ranges::find(inputs_, parameter, &InputColumn::parameter);
    if (twin != inputs_.end()) refuse_twin_columns(reader, twin->numbers.index, index);
    const ish_parameter_spec spec = unit_.parameter_info(parameter);
    const bool is_plain =
        text::significant_unit(reader.header()[index], unit_.parameter_text(parameter)).empty();
    inputs_.push_back(
        {parameter,
         is_plain ? NumberColumn{index, spec.quantity, {}} : reader.number_column(index, spec.quantity),
         spec.type == ISH_PARAMETER_OPTION || spec.type == ISH_PARAMETER_BOOLEAN});
    note_unit(session, reader, index, spec.quantity);
}

void DeviceColumns::note_unit(Session& session, const CsvReader& reader, std::size_t index,
                              std::int32_t quantity) {
    if (quantity == ISH_QUANTITY_NONE) return;
    const Heading& heading = reader.header()[index];
    const std::string typed = heading.unit.empty() ? std::string(reader.first_cell(index)) : heading.unit;
    typed_.push_back({quantity, typed});
    doubt_set_pressure(session, heading.name, typed);
    if (!text::unit_part(typed).empty()) return;
    session.warn(fmt::format("column {} has no unit, so a bare number in it is in {}",
                             text::in_quotes(heading.text), text::si_unit(quantity)));
}

/// A datasheet lists the outlet's pressure, the drop and the outlet's temperature, of which only one can
/// count.
void DeviceColumns::rank_outlet_columns(Session& session, const CsvReader& reader) {
    std::vector<std::size_t> outlet_columns;
    std::vector<std::string> titles;
    for (const std::string_view name : outlet_inputs) {
        const auto column =
            std::ranges::find(inputs_, parameter_position(unit_, name).value_or(-1), &InputColumn::parameter);
        if (column == inputs_.end()) continue;
        column->outranked_by = outlet_columns;
        outlet_columns.push_back(column->numbers.index);
        titles.push_back(text::in_quotes(reader.header()[column->numbers.index].text));
    }
    if (titles.size() < 2) return;
    session.warn(
        fmt::format("only the first of {} that a row has fixes its outlet; the others are not checked",
                    text::join(titles, ", ")));
}

std::vector<std::int32_t> DeviceColumns::parameters() const {
    std::vector<std::int32_t> all;
    all.reserve(inputs_.size());
    for (const InputColumn& column : inputs_) all.push_back(column.parameter);
    return all;
}

bool DeviceColumns::gives(std::string_view input) const {
    const std::optional<std::int32_t> parameter = parameter_position(unit_, input);
    return parameter &&
           (unit_.is_set(*parameter) || std::ranges::count(inputs_, *parameter, &InputColumn::parameter) > 0);
}

bool DeviceColumns::uses(std::size_t column) const {
    return (flow_ && flow_->index == column) || std::ranges::any_of(inputs_, [&](const InputColumn& input) {
               return input.numbers.index == column;
           });
}

void DeviceColumns::require_outlet() const {
    const auto is_given = [&](std::string_view input) { return gives(input); };
    const bool is_rated = std::ranges::any_of(size_inputs, is_given) && gives_flow();
    if (is_rated || unit_.text() == "relief" || std::ranges::any_of(outlet_inputs, is_given)) return;
    throw text::InputError(
        fmt::format("the {} needs a column P_out or dP, or else a flow and its size", unit_.text()));
}

std::optional<text::Flow> DeviceColumns::read_flow(const CsvReader& reader) const {
    if (!flow_ || is_blank(reader.row().cell(flow_->index))) return common_.flow;
    // A cell with a unit of its own may be another kind of flow than its column.
    NumberColumn column = *flow_;
    const std::string_view cell = reader.row().cell(column.index);
    const std::size_t length = text::number_length(cell);
    if (length > 0 && length < cell.size())
        column.quantity = text::flow_quantity(text::trim(cell.substr(length)));
    const double value = unambiguous_value(reader, column);
    if (value < 0)
        throw text::InputError(
            fmt::format("{}: it must not be negative", reader.header()[column.index].text));
    return text::Flow{column.quantity, value};
}

void DeviceColumns::read_inputs(const CsvReader& reader, std::vector<double>& values) const {
    for (const InputColumn& column : inputs_) {
        const std::string_view cell = reader.row().cell(column.numbers.index);
        const auto is_filled = [&](std::size_t index) { return !is_blank(reader.row().cell(index)); };
        if (is_blank(cell) || std::ranges::any_of(column.outranked_by, is_filled)) {
            values.push_back(std::numeric_limits<double>::quiet_NaN());
        } else if (column.is_choice) {
            values.push_back(text::located(reader.header()[column.numbers.index].text, [&] {
                return parse_parameter(unit_, column.parameter, cell, 0);
            }));
        } else {
            values.push_back(unambiguous_value(reader, column.numbers));
        }
    }
}

DeviceSettings DeviceColumns::read_settings(const CsvReader& reader) const {
    DeviceSettings settings = common_;
    settings.flow = read_flow(reader);
    if (flow_ && !is_blank(reader.row().cell(flow_->index))) {
        const std::string_view cell = reader.row().cell(flow_->index);
        const std::string& unit = reader.header()[flow_->index].unit;
        settings.typed_flow = text::number_length(cell) < cell.size()
                                  ? std::string(cell)
                                  : fmt::format("{} {}", text::format_exact(reader.number(cell)),
                                                unit.empty() ? text::si_unit(ISH_QUANTITY_MOLAR_FLOW) : unit);
    }
    std::vector<double> values;
    read_inputs(reader, values);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!std::isnan(values[i])) settings.inputs.push_back({inputs_[i].parameter, values[i]});
    }
    return settings;
}

}  // namespace isenthalp::host
