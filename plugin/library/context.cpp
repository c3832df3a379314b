// ish_context_* and ish_version.
#include <new>

#include "plugin/library/boundary.hpp"

using namespace isenthalp::library;

namespace {

/// For the functions that must leave the last call's message and warnings as they are.
template <class Body>
ish_status guarded_quietly(Body&& body) noexcept {
    ish_context scratch;
    return guarded(&scratch, body);
}

}  // namespace

ish_context::Warning ish_context::warning(std::size_t index) const {
    const auto lazy = notices.all();
    if (index >= lazy.size()) return warnings[index - lazy.size()];
    return {warning_kind_of(lazy[index].kind), notice_text(lazy[index].notice, units)};
}

ish_status ish_context_create(int32_t abi_version, ish_context** context) {
    if (context == nullptr || abi_version < 1) return ISH_BAD_ARGUMENT;
    if (abi_version > ISH_ABI_VERSION) return ISH_UNSUPPORTED;
    return guarded_quietly([&] { *context = new ish_context; });
}

void ish_context_destroy(ish_context* context) { delete context; }

ish_status ish_version(int32_t* abi_version, char* buffer, size_t capacity, size_t* length) {
    return guarded_quietly([&] {
        write_text(ISH_RELEASE, buffer, capacity, length);
        if (abi_version != nullptr) *abi_version = ISH_ABI_VERSION;
    });
}

ish_status ish_context_message(const ish_context* context, char* buffer, size_t capacity, size_t* length) {
    return guarded_quietly(
        [&] { write_text(required(context, "context").message, buffer, capacity, length); });
}

ish_status ish_context_warning_count(const ish_context* context, int32_t* count) {
    if (context == nullptr || count == nullptr) return ISH_BAD_ARGUMENT;
    *count = static_cast<int32_t>(context->warning_count());
    return ISH_OK;
}

ish_status ish_context_warning(const ish_context* context, int32_t index, uint32_t* kind, char* buffer,
                               size_t capacity, size_t* length) {
    return guarded_quietly([&] {
        const ish_context& source = required(context, "context");
        const ish_context::Warning warning = source.warning(index_in(index, source.warning_count(), "index"));
        write_text(warning.text, buffer, capacity, length);
        if (kind != nullptr) *kind = warning.kind;
    });
}

ish_status ish_context_set_message(ish_context* context, const char* message) {
    return guarded_quietly([&] { required(context, "context").message = required_text(message, "message"); });
}

ish_status ish_context_add_warning(ish_context* context, uint32_t kind, const char* text) {
    return guarded_quietly([&] {
        required(context, "context").warnings.push_back({kind, std::string(required_text(text, "text"))});
    });
}

ish_status ish_context_set_unit_system(ish_context* context, int32_t system) {
    return guarded(context, [&] {
        context->units =
            system == ISH_UNITS_UNSET ? nullptr : std::make_shared<isenthalp::text::ShownUnits>(system);
    });
}

ish_status ish_context_set_quantity_unit(ish_context* context, int32_t quantity, const char* unit) {
    using isenthalp::text::ShownUnits;
    return guarded(context, [&] {
        ShownUnits units = context->units ? *context->units : ShownUnits(ISH_UNITS_SI);
        units.choose(quantity, required_text(unit, "unit"));
        context->units = std::make_shared<ShownUnits>(std::move(units));
    });
}
