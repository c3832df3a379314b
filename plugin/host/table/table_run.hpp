/// Reads, solves and writes a table, one block of rows at a time.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "plugin/host/states/row_tally.hpp"
#include "plugin/host/table/row_batch.hpp"
#include "plugin/host/table/sheet_rows.hpp"

namespace isenthalp::host {

/// How the columns of a table are read.
struct TableInputs {
    CsvReader& reader;
    const StateColumns& state;
    RowFluids& fluids;
    const DeviceColumns* device;  ///< null if no device is sized
    std::string fluid_option;     ///< as typed

    bool uses(std::size_t column) const {
        return state.uses(column) || fluids.is_amount(column) || (device != nullptr && device->uses(column));
    }
};

class TableRun {
public:
    /// `sheet`, if not null, is given every row.
    TableRun(Session& session, TableInputs inputs, ResultColumns columns, SheetRows* sheet);

    /// False after the last block.
    bool read_block();
    void solve_block(int threads);
    void write_block(OutputFile& output);

    const RowTally& tally() const { return tally_; }

private:
    struct Row {
        std::size_t line;
        std::size_t echo_end;
        const RowBatch* batch;  ///< null for a row that could not be read
        std::size_t index;      ///< in `batch`, or else in `mistakes_`
        bool is_total = false;
        std::string note = {};  ///< on its fluid
    };

    RowBatch& batch_for(const Fluid& fluid);
    void check_datum(const Fluid& fluid, const StateValues& values);
    /// This and the next return the number of fractions that the row holds.
    std::size_t add_to_batch(Row& row);
    std::size_t read_row();
    /// What only a device makes of the row's inlet: its relieving pressure, and a note.
    void complete_inlet(const Fluid& fluid, StateValues& values, Row& row) const;
    void echo_cell(std::string_view cell, bool was_read);
    void write_results(const Row& row);

    Session& session_;
    TableInputs in_;
    ResultColumns columns_;
    SheetRows* sheet_;
    std::vector<bool> numeric_;
    std::set<std::string> models_, datums_;
    std::size_t datum_checks_ = 0;

    std::map<const ish_package*, RowBatch> batches_;
    std::vector<Row> rows_;
    std::vector<std::string> mistakes_;
    CsvWriter echo_, csv_;
    RowTally tally_{"line"};
};

}  // namespace isenthalp::host
