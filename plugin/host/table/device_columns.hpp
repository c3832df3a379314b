/// What a table says of each row's valve, orifice or relief valve, beyond the state at its inlet.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/host/csv/reader.hpp"
#include "plugin/host/devices/case_arguments.hpp"

namespace isenthalp::host {

/// The columns that hold the flow and the device's inputs, and the NAME=VALUE words that hold for every
/// row. A cell overrides such a word, and an empty cell leaves it.
class DeviceColumns {
public:
    /// `type` is one of `device_types`. Throws text::InputError.
    DeviceColumns(Session& session, const std::string& type, const CsvReader& reader,
                  const std::vector<Assignment>& for_every_row);

    /// The device, with the inputs that hold for every row.
    const ish::Unit& unit() const { return unit_; }
    /// The parameters that have a column, in the order in which `read_inputs` gives them.
    std::vector<std::int32_t> parameters() const;
    /// Whether a column or a word gives the input of this name.
    bool gives(std::string_view input) const;
    bool gives_flow() const { return flow_ || common_.flow; }
    bool uses(std::size_t column) const;
    /// Throws text::InputError if nothing could fix the outlet of any row.
    void require_outlet() const;
    /// For Session::adopt_units.
    const std::vector<TypedValue>& typed_values() const { return typed_; }

    // These read the current row, and throw text::InputError.
    std::optional<text::Flow> read_flow(const CsvReader& reader) const;
    /// Appends one value for each of `parameters`: NaN for an empty cell.
    void read_inputs(const CsvReader& reader, std::vector<double>& values) const;
    /// The flow and every input, for a datasheet.
    DeviceSettings read_settings(const CsvReader& reader) const;

private:
    struct InputColumn {
        std::int32_t parameter;
        NumberColumn numbers;
        bool is_choice;                              ///< its cells are words
        std::vector<std::size_t> outranked_by = {};  ///< columns that count instead, in a row that fills one
    };
    void add_flow_column(Session& session, const CsvReader& reader, std::size_t index);
    void add_input_column(Session& session, const CsvReader& reader, std::size_t index,
                          std::int32_t parameter);
    void rank_outlet_columns(Session& session, const CsvReader& reader);
    void note_unit(Session& session, const CsvReader& reader, std::size_t index, std::int32_t quantity);

    ish::Unit unit_;
    DeviceSettings common_;
    std::optional<NumberColumn> flow_;
    std::vector<InputColumn> inputs_;
    std::vector<TypedValue> typed_;
};

}  // namespace isenthalp::host
