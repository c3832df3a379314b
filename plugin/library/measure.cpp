// ish_measure_read.
#include <limits>

#include "plugin/library/boundary.hpp"
#include "plugin/text/flows.hpp"
#include "plugin/text/numbers.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"

using namespace isenthalp;
using namespace isenthalp::library;

ish_status ish_measure_read(ish_context* context, const char* text, int32_t quantity, ish_measure* measure) {
    return guarded(context, [&] {
        ish_measure read = sized(measure, "measure");
        const std::string_view whole = required_text(text, "text"), written = text::trim(whole);
        if (const std::optional<double> size = text::parse_worded_quantity(written, quantity)) {
            *measure = {read.size, quantity, 0, static_cast<int32_t>(whole.size()), *size, 1, 0};
            return;
        }
        // The 1 of "1/bar" belongs to the unit.
        const std::size_t digits = written.starts_with("1/") ? 0 : text::number_length(written);
        const std::string_view unit_text = text::trim(written.substr(digits));
        read.quantity = quantity == ISH_QUANTITY_MOLAR_FLOW ? text::flow_quantity(unit_text) : quantity;
        read.number = std::numeric_limits<double>::quiet_NaN();
        if (digits > 0) {
            text::parse_quantity(written, read.quantity, 1);  // refuses a number that lacks its unit
            read.number = text::parse_number(written.substr(0, digits));
        }
        const text::Unit unit = text::parse_unit(unit_text, read.quantity);
        read.unit_start =
            static_cast<int32_t>(unit_text.empty() ? whole.size() : unit_text.data() - whole.data());
        read.mass_power = unit.mass_power;
        read.scale = unit.scale;
        read.zero = unit.zero;
        *measure = read;
    });
}
