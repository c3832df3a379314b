#include "plugin/text/shown_units.hpp"

#include <isenthalp/isenthalp.h>

#include <cmath>

#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/unit_table.hpp"

namespace isenthalp::text {
namespace {

/// The usual spelling of the one symbol that a unit equals, or `typed`.
std::string usual_name(std::string_view typed, std::int32_t quantity, const Unit& unit) {
    std::string name;
    for (const UnitSymbol& symbol : unit_symbols()) {
        if (symbol.dimension != quantity_kind(quantity).dimension || symbol.scale != unit.scale ||
            symbol.zero != unit.zero)
            continue;
        const std::vector<std::string> spellings = split(symbol.spellings, ' ');
        if (name.empty()) name = spellings.front();
        // Of two names for one unit, such as hPa and mbar, keep the user's.
        for (const std::string& spelling : spellings) {
            const bool marked = spelling.size() > 1 && spelling.ends_with('a') && !spelling.ends_with("Pa");
            if (quantity == ISH_QUANTITY_PRESSURE && !marked && unit.zero == 0 &&
                to_lower(typed).starts_with(to_lower(spelling)))
                return spelling;
        }
    }
    return name.empty() ? std::string(typed) : name;
}

std::string marked_absolute(const std::string& name) {
    if (name == "atm") return name;
    return name + (name.ends_with("bar") || name == "psi" ? "a" : "(a)");
}

/// Rounded as `digits` digits of the absolute value would be, so that 273.15 K is 0 C, not 6e-14 C.
std::string rounded_text(double value, const DisplayUnit& shown, double molar_mass, int digits) {
    double number = shown.unit.from_si(value, molar_mass);
    if (shown.unit.zero != 0 && std::isnormal(value)) {
        const double step =
            std::pow(10.0, std::floor(std::log10(std::abs(value) / shown.unit.scale)) + 1 - digits);
        if (std::isfinite(number / step)) number = std::round(number / step) * step;
    }
    std::string text = format_number(number, digits);
    if (!shown.name.empty()) text.append(" ").append(shown.name);
    return text;
}

}  // namespace

ShownUnits::ShownUnits(std::int32_t system) : system_(system) {
    display_unit(ISH_QUANTITY_NONE, system);  // refuses what is no system
}

ShownUnits ShownUnits::with_system(std::int32_t system) const {
    ShownUnits other(system);
    other.choices_ = choices_;
    return other;
}

void ShownUnits::choose(std::int32_t quantity, std::string_view unit) {
    const std::string typed = collapse_spaces(unit);
    Choice choice{typed, typed, parse_unit(typed, quantity)};
    if (typed.empty()) {
        choices_.erase(quantity);
        return;
    }
    if (quantity == ISH_QUANTITY_TEMPERATURE) {
        choice.name = usual_name(typed, quantity, choice.unit);
        choice.difference = choice.name == "C" ? "K" : choice.name;
    } else if (quantity == ISH_QUANTITY_LENGTH) {
        choice.name = usual_name(typed, quantity, choice.unit);
    } else if (quantity == ISH_QUANTITY_PRESSURE) {
        choice.difference = usual_name(typed, quantity, {choice.unit.scale});
        choice.name = choice.unit.zero == 0 ? marked_absolute(choice.difference)
                                            : usual_name(typed, quantity, choice.unit);
    }
    choices_.insert_or_assign(quantity, std::move(choice));
}

const ShownUnits::Choice* ShownUnits::find(std::int32_t quantity) const {
    const auto found = choices_.find(quantity);
    return found == choices_.end() ? nullptr : &found->second;
}

std::string_view ShownUnits::chosen(std::int32_t quantity) const {
    const Choice* choice = find(quantity);
    return choice == nullptr ? std::string_view() : choice->typed;
}

DisplayUnit ShownUnits::unit(std::int32_t quantity, bool by_mass) const {
    if (const Choice* own = find(quantity); own != nullptr && (by_mass || !own->unit.by_mass()))
        return {own->name, own->unit};
    const Choice* whole = nullptr;
    if (quantity == ISH_QUANTITY_TEMPERATURE_DIFFERENCE) whole = find(ISH_QUANTITY_TEMPERATURE);
    if (quantity == ISH_QUANTITY_PRESSURE_DIFFERENCE) whole = find(ISH_QUANTITY_PRESSURE);
    if (whole != nullptr) return {whole->difference, {whole->unit.scale}};
    if (quantity == ISH_QUANTITY_MOLAR_FLOW && by_mass) {
        if (const Choice* mass = find(ISH_QUANTITY_MASS_FLOW)) return {mass->name, {mass->unit.scale, 0, -1}};
    }
    DisplayUnit shown = display_unit(quantity, system_, by_mass);
    if (quantity == ISH_QUANTITY_PRESSURE && system_ != ISH_UNITS_FIELD)
        shown.name = system_ == ISH_UNITS_SI ? "kPa(a)" : "bara";
    return shown;
}

std::string ShownUnits::format(double value, std::int32_t quantity, double molar_mass, int digits) const {
    return rounded_text(value, unit(quantity, molar_mass > 0), molar_mass, digits);
}

std::string ShownUnits::format_absolute(double pressure, int digits) const {
    const Choice* own = find(ISH_QUANTITY_PRESSURE);
    if (own == nullptr) return format(pressure, ISH_QUANTITY_PRESSURE, 0, digits);
    return rounded_text(pressure, {marked_absolute(own->difference), {own->unit.scale}}, 0, digits);
}

std::string ShownUnits::format_flow(double mass_flow, double molar_mass, double density) const {
    if (find(ISH_QUANTITY_MASS_FLOW) == nullptr) {
        for (const std::int32_t quantity : {ISH_QUANTITY_STANDARD_FLOW, ISH_QUANTITY_MOLAR_FLOW}) {
            if (molar_mass > 0 && find(quantity) != nullptr)
                return format(mass_flow / molar_mass, quantity, molar_mass);
        }
        if (density > 0 && find(ISH_QUANTITY_VOLUME_FLOW) != nullptr)
            return format(mass_flow / density, ISH_QUANTITY_VOLUME_FLOW);
    }
    return format(mass_flow, ISH_QUANTITY_MASS_FLOW);
}

std::string_view unit_part(std::string_view typed) {
    for (const std::string_view separator : {"..", ",", ";"}) {
        if (const std::size_t at = typed.rfind(separator); at != std::string_view::npos)
            typed.remove_prefix(at + separator.size());
    }
    typed = trim(typed);
    return typed.starts_with("1/") ? typed : trim(typed.substr(number_length(typed)));
}

}  // namespace isenthalp::text
