#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/host/csv/file.hpp"
#include "plugin/host/program/session.hpp"
#include "plugin/host/states/state_batch.hpp"

namespace isenthalp::host {

namespace option {
inline constexpr Option state{"state", "A,B",
                              "the two columns that fix the state, if more could; by default T,P"};
}

/// What a table does with a column that gives the outlet pressure.
enum class OutletColumn {
    optional,       ///< P_out is read; P2 or dP draws a warning
    needed,         ///< P_out is read, or else P2 or dP
    left_to_device  ///< none is read here
};

/// The columns of a table that fix each row's state and its outlet pressure.
class StateColumns {
public:
    /// The session adopts the units of the columns, then those of `more_units`. If
    /// `may_lack_pressure`, one column will do, and the caller supplies the pressure as the second value.
    StateColumns(Session& session, const Arguments& arguments, const PropertyNames& names,
                 const CsvReader& reader, OutletColumn outlet, const std::vector<TypedValue>& more_units = {},
                 bool may_lack_pressure = false);

    /// A reader of a table that has such columns.
    static CsvReader open(Session& session, const Arguments& arguments, const PropertyNames& names,
                          InputFile& file);

    const ish_flash_spec& spec() const { return spec_; }
    bool throttles() const { return columns_.size() == 3; }
    bool lacks_pressure() const { return columns_.size() == 1; }
    bool uses(std::size_t column) const;
    /// The ish_unit_system of --units, or else that of these columns.
    std::int32_t system() const { return system_; }

    /// From the reader's current row.
    StateValues read(const CsvReader& reader, double molar_mass) const;

private:
    ish_flash_spec spec_{};
    std::vector<NumberColumn> columns_;
    std::optional<std::size_t> inlet_pressure_;  ///< in `columns_`, if the third is a drop from it
    std::int32_t system_ = ISH_UNITS_SI;
};

}  // namespace isenthalp::host
