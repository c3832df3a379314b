#include "plugin/host/states/state_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/states/specification.hpp"
#include "plugin/text/datasheet_names.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {
namespace {

struct StateCandidate {
    std::size_t column;
    PropertyName name;
};

/// The properties that --state names, or else T and P if there is a choice to make.
std::vector<std::int32_t> preferred_pair(const Arguments& arguments, const PropertyNames& names,
                                         std::size_t candidates) {
    const std::optional<std::string> written = arguments.value(option::state);
    if (!written)
        return candidates > 2 ? std::vector<std::int32_t>{ISH_TEMPERATURE, ISH_PRESSURE}
                              : std::vector<std::int32_t>{};
    std::vector<std::int32_t> pair;
    for (const std::string& name : text::split(*written, ',')) pair.push_back(names.require(name).property);
    if (pair.size() != 2) throw text::InputError("--state takes two properties, such as T,v");
    return pair;
}

[[noreturn]] void refuse_header(const PropertyNames& names, const CsvReader& reader, bool has_choice) {
    const std::vector<Heading>& header = reader.header();
    std::size_t lines_of_state = 0;
    constexpr std::size_t rows_looked_at = 30;
    reader.preview(rows_looked_at, [&](const auto& row) {
        const std::optional<PropertyName> name = names.find(split_heading(row.cell(0)).name);
        lines_of_state += name && name->fixes_state() ? 1 : 0;
    });
    if (lines_of_state > 0) {
        throw text::InputError(
            "the first column names properties, so the cases seem to stand side by side; "
            "transpose the table, so that each case is a row");
    }
    for (const Heading& heading : header) text::located("the header", [&] { refuse_quality(heading.name); });
    constexpr std::size_t most_shown = 12;
    std::vector<std::string> titles;
    for (std::size_t i = 0; i < std::min(header.size(), most_shown); ++i)
        titles.push_back(text::in_quotes(header[i].text));
    throw text::InputError(
        fmt::format("the header needs two columns that fix the state ({}), such as T[C],P[bar]; it has {}{}",
                    state_rule, text::join(titles, ", "), has_choice ? "; choose with --state" : ""));
}

/// A column without a unit has more likely lost it than is meant as SI.
void warn_of_bare_columns(Session& session, const CsvReader& reader,
                          const std::vector<NumberColumn>& columns) {
    const std::vector<Heading>& header = reader.header();
    const auto has_unit = [&](const NumberColumn& column) { return !header[column.index].unit.empty(); };
    const bool mixed = std::any_of(columns.begin(), columns.end(), has_unit);
    std::vector<std::string> readings;
    for (const NumberColumn& column : columns) {
        if (has_unit(column) || column.quantity == ISH_QUANTITY_NONE) continue;
        const std::string title = text::in_quotes(header[column.index].text);
        const std::string_view unit = text::si_unit(column.quantity);
        if (mixed) {
            session.warn(fmt::format("column {} has no unit, so a bare number in it is in {}", title, unit));
        } else if (text::unit_part(reader.first_cell(column.index)).empty()) {
            readings.push_back(fmt::format("{} in {}", title, unit));
        }
    }
    if (readings.empty()) return;
    session.warn(fmt::format(
        "the header has no units, so bare numbers are read with {}; give units as in T[C],P[barg]",
        text::join(readings, ", ")));
}

/// The columns that could fix the state. One with a datasheet's name, such as P1, counts only if those
/// with formal names are too few.
std::vector<StateCandidate> state_candidates(const Arguments& arguments, const PropertyNames& names,
                                             const std::vector<Heading>& header) {
    std::vector<StateCandidate> formal, informal;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::optional<PropertyName> name = names.find(header[i].name);
        if (name && name->fixes_state())
            (names.find_formal(header[i].name) ? formal : informal).push_back({i, *name});
    }
    const auto is_formal = [&](std::int32_t property) {
        return std::any_of(formal.begin(), formal.end(),
                           [&](const StateCandidate& one) { return one.name.property == property; });
    };
    const std::vector<std::int32_t> asked = preferred_pair(arguments, names, 0);
    if (formal.size() >= 2 && std::all_of(asked.begin(), asked.end(), is_formal)) return formal;
    std::erase_if(informal, [&](const StateCandidate& one) { return is_formal(one.name.property); });
    formal.insert(formal.end(), informal.begin(), informal.end());
    return formal;
}

std::vector<StateCandidate> choose_state(Session& session, const Arguments& arguments,
                                         const PropertyNames& names, const std::vector<Heading>& header,
                                         const std::vector<StateCandidate>& candidates) {
    const std::vector<std::int32_t> pair = preferred_pair(arguments, names, candidates.size());
    std::vector<StateCandidate> chosen;
    for (const StateCandidate& candidate : candidates) {
        if (pair.empty() || std::count(pair.begin(), pair.end(), candidate.name.property) > 0) {
            chosen.push_back(candidate);
        } else if (!arguments.has(option::state)) {
            session.warn(fmt::format("T and P fix the state, not {}; --state chooses",
                                     text::in_quotes(header[candidate.column].text)));
        }
    }
    return chosen;
}

/// The columns P_out; without one, the first that is named like P2, or else like dP, if it is needed.
std::vector<StateCandidate> choose_outlet(Session& session, const PropertyNames& names,
                                          const std::vector<Heading>& header, OutletColumn use) {
    if (use == OutletColumn::left_to_device) return {};
    std::vector<StateCandidate> formal, others, drops;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::optional<PropertyName> name = names.find(header[i].name);
        if (name && name->is_outlet_pressure())
            (names.find_formal(header[i].name) ? formal : others).push_back({i, *name});
        if (usual_spelling(header[i].name) == "dp")
            drops.push_back({i, {ISH_PRESSURE, ISH_QUANTITY_PRESSURE_DIFFERENCE, ISH_PHASE_OVERALL, true}});
    }
    others.insert(others.end(), drops.begin(), drops.end());
    if (formal.empty() && use == OutletColumn::needed && !others.empty()) {
        formal.push_back(others.front());
        others.erase(others.begin());
    }
    for (const StateCandidate& unread : others) {
        const std::string title = text::in_quotes(header[unread.column].text);
        session.warn(
            formal.empty()
                ? fmt::format("column {} is not read, so nothing is throttled; to have it read, ask for "
                              "a property of the outlet, as in --props 'T_out[C]'",
                              title)
                : fmt::format("column {} is not read, since {} gives the outlet pressure", title,
                              text::in_quotes(header[formal.front().column].text)));
    }
    return formal;
}

void refuse_twins(const std::vector<Heading>& header, const std::vector<StateCandidate>& chosen) {
    for (const StateCandidate& candidate : chosen) {
        for (const StateCandidate* earlier = chosen.data(); earlier != &candidate; ++earlier) {
            if (earlier->name.property != candidate.name.property ||
                earlier->name.outlet != candidate.name.outlet)
                continue;
            throw text::InputError(fmt::format("columns {} and {} give the same property",
                                               text::in_quotes(header[earlier->column].text),
                                               text::in_quotes(header[candidate.column].text)));
        }
    }
}

}  // namespace

StateColumns::StateColumns(Session& session, const Arguments& arguments, const PropertyNames& names,
                           const CsvReader& reader, OutletColumn outlet,
                           const std::vector<TypedValue>& more_units, bool may_lack_pressure) {
    const std::vector<Heading>& header = reader.header();
    const std::vector<StateCandidate> candidates = state_candidates(arguments, names, header);
    std::vector<StateCandidate> chosen = choose_state(session, arguments, names, header, candidates);
    const std::size_t fixing = chosen.size();
    for (const StateCandidate& column : choose_outlet(session, names, header, outlet))
        chosen.push_back(column);
    refuse_twins(header, chosen);
    std::vector<std::string> heading_units;
    std::vector<TypedValue> typed;
    for (const StateCandidate& candidate : chosen) {
        columns_.push_back(reader.number_column(candidate.column, candidate.name.quantity));
        const std::string& unit = heading_units.emplace_back(header[candidate.column].unit);
        typed.push_back({candidate.name.quantity,
                         unit.empty() ? std::string(reader.first_cell(candidate.column)) : unit});
    }
    const bool takes_pressure = may_lack_pressure && fixing == 1 && chosen[0].name.property != ISH_PRESSURE;
    if (fixing != 2 && !takes_pressure) refuse_header(names, reader, candidates.size() > 2);
    if (throttles() && columns_[2].quantity == ISH_QUANTITY_PRESSURE_DIFFERENCE) {
        inlet_pressure_ = columns_[0].quantity == ISH_QUANTITY_PRESSURE ? 0 : 1;
        if (columns_[*inlet_pressure_].quantity != ISH_QUANTITY_PRESSURE) {
            throw text::InputError(
                fmt::format("column {} needs a column P to drop from; or give P_out instead",
                            text::in_quotes(header[columns_[2].index].text)));
        }
    }
    warn_of_bare_columns(session, reader, columns_);
    spec_ = make_spec(arguments, chosen[0].name.property,
                      takes_pressure ? ISH_PRESSURE : chosen[1].name.property);
    system_ = display_system(arguments, heading_units);
    typed.insert(typed.end(), more_units.begin(), more_units.end());
    session.adopt_units(arguments, typed);
}

CsvReader StateColumns::open(Session& session, const Arguments& arguments, const PropertyNames& names,
                             InputFile& file) {
    const auto is_input = [](const std::optional<PropertyName>& name) {
        return name && (name->fixes_state() || name->is_outlet_pressure());
    };
    return open_table(
        session, arguments, file,
        [&](const Heading& heading) { return is_input(names.find_formal(heading.name)); },
        [&](const Heading& heading) {
            return is_input(names.find(heading.name)) || text::datasheet_key(heading.name) == "setpressure";
        });
}

bool StateColumns::uses(std::size_t column) const {
    return std::any_of(columns_.begin(), columns_.end(),
                       [&](const NumberColumn& used) { return used.index == column; });
}

StateValues StateColumns::read(const CsvReader& reader, double molar_mass) const {
    StateValues state{reader.value(columns_[0], molar_mass),
                      lacks_pressure() ? 0 : reader.value(columns_[1], molar_mass)};
    if (throttles()) state.outlet_pressure = reader.value(columns_[2], molar_mass);
    if (state.outlet_pressure && inlet_pressure_) {
        const double inlet = *inlet_pressure_ == 0 ? state.first : state.second,
                     drop = *state.outlet_pressure;
        if (drop < 0 || drop >= inlet) {
            throw text::InputError(
                fmt::format("{}: a drop must be at least 0, and less than the absolute inlet pressure",
                            reader.header()[columns_[2].index].text));
        }
        state.outlet_pressure = inlet - drop;
    }
    return state;
}

}  // namespace isenthalp::host
