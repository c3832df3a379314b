#include "plugin/library/wording.hpp"

#include "plugin/library/unit_handle.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::library {
namespace {

/// A unit that notices are written in.
struct NoticeUnit {
    std::string_view name;
    double scale;
    std::int32_t quantity, difference;
};

constexpr NoticeUnit notice_units[] = {
    {" K", 1, ISH_QUANTITY_TEMPERATURE, ISH_QUANTITY_TEMPERATURE_DIFFERENCE},
    {" Pa", 1, ISH_QUANTITY_PRESSURE, ISH_QUANTITY_PRESSURE_DIFFERENCE},
    {" kPa", 1e3, ISH_QUANTITY_PRESSURE, ISH_QUANTITY_PRESSURE_DIFFERENCE},
    {" bar", 1e5, ISH_QUANTITY_PRESSURE, ISH_QUANTITY_PRESSURE_DIFFERENCE},
    {" MPa", 1e6, ISH_QUANTITY_PRESSURE, ISH_QUANTITY_PRESSURE_DIFFERENCE},
    {" mol/m3", 1, ISH_QUANTITY_MOLAR_DENSITY, ISH_QUANTITY_MOLAR_DENSITY},
    {" m3/mol", 1, ISH_QUANTITY_MOLAR_VOLUME, ISH_QUANTITY_MOLAR_VOLUME},
    {" mol/s", 1, ISH_QUANTITY_MOLAR_FLOW, ISH_QUANTITY_MOLAR_FLOW}};

/// The unit that `rest` starts with, or null.
const NoticeUnit* leading_unit(std::string_view rest) {
    for (const NoticeUnit& unit : notice_units) {
        if (!rest.starts_with(unit.name)) continue;
        const std::string_view after = rest.substr(unit.name.size());
        if (after.empty() || std::string_view(" ,;:.)").find(after.front()) != std::string_view::npos)
            return &unit;
    }
    return nullptr;
}

struct NoticeValue {
    double number = 0;
    int digits = 6;
    std::size_t length = 0;  ///< in the format; 0 if no value starts here
};

/// The "{1:.4g}" or the plain number that `rest` starts with.
NoticeValue leading_value(std::string_view rest, const thermo::Notice& notice) {
    NoticeValue value;
    if (rest.starts_with("{1") || rest.starts_with("{2")) {
        value.number = rest[1] == '1' ? notice.value : notice.limit;
        value.length = rest.find('}') + 1;
        if (rest.substr(2).starts_with(":.") && rest.substr(5).starts_with("g}"))
            value.digits = rest[4] - '0';
    } else if (!rest.empty() && text::is_digit(rest.front())) {
        const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789."));
        const std::string_view after = rest.substr(digits.size());
        if (after.starts_with(" to ") || leading_unit(after) != nullptr)
            value = {text::parse_number(digits), 6, digits.size()};
    }
    return value;
}

std::string without_braces(const std::string& shown) {
    return text::replace_all(text::replace_all(shown, "{", "{{"), "}", "}}");
}

}  // namespace

std::string notice_text(const thermo::Notice& notice, const ContextUnits& units) {
    if (!units) return notice.text();
    std::string_view rest = notice.format;
    const bool absolute = rest.find("absolute") != std::string_view::npos;
    std::string format;
    while (!rest.empty()) {
        const bool starts_word = format.empty() || format.back() == ' ' || format.back() == '(';
        const NoticeValue value = starts_word ? leading_value(rest, notice) : NoticeValue{};
        std::string_view after = rest.substr(value.length);
        // The first number of "273.15 to 1173.15 K" has the unit of the second.
        const bool opens_range = value.length > 0 && after.starts_with(" to ");
        const NoticeUnit* unit = leading_unit(
            opens_range ? after.substr(4 + leading_value(after.substr(4), notice).length) : after);
        if (value.length == 0 || unit == nullptr) {
            format += rest.front();
            rest.remove_prefix(1);
            continue;
        }
        rest = opens_range ? after : after.substr(unit->name.size());
        const bool difference = format.ends_with(" by ") || format.ends_with(" within ") ||
                                rest.starts_with(" above") || rest.starts_with(" below");
        const std::int32_t quantity = difference ? unit->difference : unit->quantity;
        const double si = value.number * unit->scale;
        format += without_braces(absolute && quantity == ISH_QUANTITY_PRESSURE
                                     ? units->format_absolute(si, value.digits)
                                     : units->format(si, quantity, 0, value.digits));
    }
    thermo::Notice reworded = notice;
    reworded.format = format.c_str();
    return reworded.text();
}

const ContextUnits& UnitWording::current_units() {
    static const ContextUnits none;
    const auto* wording = dynamic_cast<const UnitWording*>(current());
    return wording == nullptr ? none : wording->units_;
}

std::optional<std::string> UnitWording::value(double value, unitops::Quantity quantity, int digits) const {
    if (!units_) return std::nullopt;
    return units_->format(value, quantity_of(quantity), 0, digits);
}

std::optional<std::string> UnitWording::flow(double mass_flow, double molar_mass, double density) const {
    if (!units_) return std::nullopt;
    return units_->format_flow(mass_flow, molar_mass, density);
}

}  // namespace isenthalp::library
