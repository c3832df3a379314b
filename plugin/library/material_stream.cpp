// ish_material_stream_calls: our own materials as a unit's streams.
#include "plugin/library/handles.hpp"

using namespace isenthalp::library;

namespace {

ish_material* material_behind(void* stream) { return static_cast<ish_material*>(stream); }

/// Calls a function of the package that a stream belongs to.
template <class Function, class... Arguments>
ish_status ask_package(Function function, ish_context* context, void* stream, Arguments... arguments) {
    if (stream == nullptr) return function(context, nullptr, arguments...);
    const ish_package package{material_behind(stream)->package, {}};
    return function(context, &package, arguments...);
}

ish_status duplicate_material(ish_context* context, void* stream, void** copy) {
    return guarded(context, [&] {
        void*& created = required(copy, "copy");
        auto twin = std::make_unique<ish_material>(required(material_behind(stream), "stream").package);
        ish_material_copy(context, material_behind(stream), twin.get());
        twin->shown_names = material_behind(stream)->shown_names;
        created = twin.release();
    });
}

ish_status shown_name(ish_context* context, void* stream, int32_t compound, char* buffer, size_t capacity,
                      size_t* length) {
    if (stream == nullptr || material_behind(stream)->shown_names.empty())
        return ask_package(ish_compound_text, context, stream, compound, ISH_TEXT_NAME, buffer, capacity,
                           length);
    return guarded(context, [&] {
        const std::vector<std::string>& names = material_behind(stream)->shown_names;
        write_text(names[index_in(compound, names.size(), "compound")], buffer, capacity, length);
    });
}

constexpr ish_stream_calls material_calls{
    .size = sizeof(ish_stream_calls),
    .duplicate = duplicate_material,
    .release = [](void* copy) { ish_material_destroy(material_behind(copy)); },
    .compound_count = [](ish_context* context, void* stream,
                         int32_t* count) { return ask_package(ish_compound_count, context, stream, count); },
    .compound_name = shown_name,
    .compound_constant =
        [](ish_context* context, void* stream, int32_t compound, int32_t constant, double* value) {
            return ask_package(ish_compound_constant, context, stream, compound, constant, value);
        },
    .flash =
        [](ish_context* context, void* stream, const ish_flash_spec* spec, const double* fractions,
           int32_t count) {
            return ish_material_flash(context, material_behind(stream), spec, fractions, count);
        },
    .phases = [](ish_context* context, void* stream,
                 uint32_t* phases) { return ish_material_phases(context, material_behind(stream), phases); },
    .get =
        [](ish_context* context, void* stream, int32_t phase, int32_t property, double* values,
           size_t count) {
            return ish_material_get(context, material_behind(stream), phase, property, ISH_VALUE, values,
                                    count, nullptr);
        },
    .get_flow = [](ish_context* context, void* stream,
                   double* flow) { return ish_material_get_flow(context, material_behind(stream), flow); },
    .set_flow = [](ish_context* context, void* stream,
                   double flow) { return ish_material_set_flow(context, material_behind(stream), flow); },
};

}  // namespace

const ish_stream_calls& isenthalp::library::material_stream_calls() { return material_calls; }

ish_status ish_material_stream_calls(ish_context* context, ish_stream_calls* calls) {
    return guarded(context, [&] { sized(calls, "calls") = material_calls; });
}
