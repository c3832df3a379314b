/// The rows of a table as the cases of a datasheet.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/host/states/row_fluids.hpp"
#include "plugin/host/states/state_columns.hpp"
#include "plugin/host/table/device_columns.hpp"

namespace isenthalp::host {

class SheetRows {
public:
    /// A case is named by the column `case` or `name`, or else by the first column if that holds no input.
    SheetRows(const CsvReader& reader, const StateColumns& state, const RowFluids& fluids,
              const DeviceColumns& device);

    /// Keeps the reader's current row.
    void add(const CsvReader& reader, const Fluid& fluid, const StateValues& state);
    /// Notes on the sheet that the current row could not be read.
    void leave_out(const CsvReader& reader, std::string_view mistake);
    /// Throws text::InputError if the rows are too many for a sheet.
    void check_count() const;

    /// Solves the cases again, with all their results, and gives the whole page. The session hears their
    /// warnings. Throws text::InputError if there is no case.
    std::string page(Session& session, const Arguments& arguments, const std::string& source) const;

private:
    std::string name_of(const CsvReader& reader) const;

    const DeviceColumns& device_;
    ish_flash_spec spec_;
    std::optional<std::size_t> name_column_;
    std::vector<DeviceCase> cases_;
    std::vector<std::string> left_out_;
};

}  // namespace isenthalp::host
