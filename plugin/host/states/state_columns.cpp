#include "plugin/host/states/state_columns.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/states/specification.hpp"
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

[[noreturn]] void refuse_header(const std::vector<Heading>& header, bool has_choice) {
    constexpr std::size_t most_shown = 12;
    std::vector<std::string> titles;
    for (std::size_t i = 0; i < std::min(header.size(), most_shown); ++i)
        titles.push_back(text::in_quotes(header[i].text));
    throw text::InputError(
        fmt::format("the header needs two columns that fix the state ({}), such as T[C],P[bar]; it has {}{}",
                    state_rule, text::join(titles, ", "), has_choice ? "; choose with --state" : ""));
}

/// Among columns that have units, one without has more likely lost its unit than is meant as SI.
void warn_of_bare_columns(Session& session, const std::vector<Heading>& header,
                          const std::vector<StateCandidate>& chosen) {
    const auto has_unit = [&](const StateCandidate& candidate) {
        return !header[candidate.column].unit.empty();
    };
    if (std::none_of(chosen.begin(), chosen.end(), has_unit)) return;
    for (const StateCandidate& candidate : chosen) {
        if (has_unit(candidate) || candidate.name.quantity == ISH_QUANTITY_NONE) continue;
        session.warn(fmt::format("column {} has no unit, so a bare number in it is in {}",
                                 text::in_quotes(header[candidate.column].text),
                                 text::si_unit(candidate.name.quantity)));
    }
}

}  // namespace

StateColumns::StateColumns(Session& session, const Arguments& arguments, const PropertyNames& names,
                           const CsvReader& reader) {
    const std::vector<Heading>& header = reader.header();
    std::vector<StateCandidate> candidates, outlets;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const std::optional<PropertyName> name = names.find(header[i].name);
        if (name && name->fixes_state()) candidates.push_back({i, *name});
        if (name && name->is_outlet_pressure()) outlets.push_back({i, *name});
    }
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
    const std::size_t fixing = chosen.size();
    chosen.insert(chosen.end(), outlets.begin(), outlets.end());
    std::vector<TypedValue> units;
    for (const StateCandidate& candidate : chosen) {
        for (const StateCandidate* earlier = chosen.data(); earlier != &candidate; ++earlier) {
            if (earlier->name.property != candidate.name.property ||
                earlier->name.outlet != candidate.name.outlet)
                continue;
            throw text::InputError(fmt::format("columns {} and {} give the same property",
                                               text::in_quotes(header[earlier->column].text),
                                               text::in_quotes(header[candidate.column].text)));
        }
        columns_.push_back(reader.number_column(candidate.column, candidate.name.quantity));
        units.push_back({candidate.name.quantity, header[candidate.column].unit});
    }
    if (fixing != 2) refuse_header(header, candidates.size() > 2);
    warn_of_bare_columns(session, header, chosen);
    spec_ = make_spec(arguments, chosen[0].name.property, chosen[1].name.property);
    session.adopt_units(arguments, units);
    system_ = session.units().system();
}

bool StateColumns::recognises(const PropertyNames& names, const Heading& heading) {
    const std::optional<PropertyName> name = names.find(heading.name);
    return name && (name->fixes_state() || name->is_outlet_pressure());
}

bool StateColumns::uses(std::size_t column) const {
    return std::any_of(columns_.begin(), columns_.end(),
                       [&](const NumberColumn& used) { return used.index == column; });
}

StateValues StateColumns::read(const CsvReader& reader, double molar_mass) const {
    StateValues state{reader.value(columns_[0], molar_mass), reader.value(columns_[1], molar_mass)};
    if (throttles()) state.outlet_pressure = reader.value(columns_[2], molar_mass);
    return state;
}

}  // namespace isenthalp::host
