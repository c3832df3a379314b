/// A solved flowsheet for people and for programs.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "plugin/host/flowsheet/flowsheet.hpp"
#include "plugin/host/output/stream_table.hpp"
#include "plugin/text/shown_units.hpp"

namespace isenthalp::host {

/// Of the whole flowsheet, in kg/s and W.
struct Balance {
    double mass_in = 0, mass_out = 0;
    double enthalpy_in = 0, heat_added = 0, enthalpy_out = 0, kinetic_gain = 0;

    double mass_error() const { return mass_in - mass_out; }
    double energy_error() const { return enthalpy_in + heat_added - enthalpy_out - kinetic_gain; }
};

Balance balance_of(const Flowsheet& sheet);

/// A label, a unit and a value in each row.
TextTable balance_table(const Flowsheet& sheet, const text::ShownUnits& units);
/// The stream table, cut into pieces that fit a page.
std::vector<TextTable> stream_tables(const Flowsheet& sheet, const text::ShownUnits& units, TableStyle style);
/// A sentence on each recycle and each hold.
std::vector<std::string> solver_notes(const Flowsheet& sheet);

std::string flowsheet_text(const Flowsheet& sheet, const text::ShownUnits& units);
void print_flowsheet_json(const Flowsheet& sheet, const std::vector<std::string>& warnings);

}  // namespace isenthalp::host
