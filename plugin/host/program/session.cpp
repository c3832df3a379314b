#include "plugin/host/program/session.hpp"

#include <fmt/core.h>

#include "plugin/text/strings.hpp"
#include "plugin/text/unit_table.hpp"

namespace isenthalp::host {

Session::Session(const ish::Api& api) : context_(api) {
    context_.on_warning([this](const ish::Warning& warning) { warn(warning.text, warning.kind); });
}

void Session::adopt_units(const Arguments& arguments, const std::vector<TypedValue>& typed) {
    for (const TypedValue& value : typed) {
        // A head of water is nearly always read from a gauge, but like any other pressure it is absolute.
        const std::string_view unit = text::unit_part(value.text);
        const std::string lower = text::to_lower(unit);
        if (value.quantity == ISH_QUANTITY_PRESSURE && (lower.ends_with("h2o") || lower.ends_with("wc")))
            warn(fmt::format("a pressure in {0} is read as absolute; write {0}(g) for gauge, or {0}(a)",
                             unit));
    }
    const std::optional<text::ShownUnits> found = user_units(arguments, typed);
    if (!found) return;
    units_ = *found;
    has_units_ = true;
    give_units(context_);
}

ish::Context Session::quiet_context() const {
    ish::Context context(context_.api());
    if (has_units_) give_units(context);
    return context;
}

void Session::give_units(const ish::Context& context) const {
    context.set_unit_system(units_.system());
    for (std::int32_t quantity = 0; quantity < std::ssize(text::quantity_kinds()); ++quantity) {
        const std::string unit(units_.chosen(quantity));
        if (!unit.empty()) context.set_quantity_unit(quantity, unit);
    }
}

}  // namespace isenthalp::host
