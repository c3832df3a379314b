/// From a document's entries to connected streams and units.
#include <fmt/core.h>

#include <map>

#include "plugin/host/devices/parameters.hpp"
#include "plugin/host/flowsheet/flowsheet.hpp"
#include "plugin/host/states/fluid.hpp"
#include "plugin/host/states/specification.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

double attribute_quantity(const Attribute& attribute, std::int32_t quantity, double molar_mass) {
    return text::located(attribute.place,
                         [&] { return text::parse_quantity(attribute.value, quantity, molar_mass); });
}

std::size_t attribute_position(const Attribute& attribute, const std::vector<std::string>& known) {
    return text::located(attribute.place,
                         [&] { return text::find_name("attribute", attribute.name, known); });
}

class FlowsheetBuilder {
public:
    FlowsheetBuilder(const FlowsheetDocument& document, const ish::Package& package,
                     const text::ShownUnits& shown, std::int32_t max_phases)
        : document_(document),
          sheet_{.package = package, .shown = shown, .max_phases = max_phases},
          properties_(package.context()) {}

    Flowsheet build() && {
        const auto each = [&](Entry::Kind kind, void (FlowsheetBuilder::*step)(const Entry&)) {
            for (const Entry& entry : document_.entries()) {
                if (entry.kind == kind) (this->*step)(entry);
            }
        };
        each(Entry::Kind::stream, &FlowsheetBuilder::add_feed);
        each(Entry::Kind::unit, &FlowsheetBuilder::add_unit);
        each(Entry::Kind::unit, &FlowsheetBuilder::connect_inlets);
        each(Entry::Kind::estimate, &FlowsheetBuilder::add_estimate);
        each(Entry::Kind::hold, &FlowsheetBuilder::add_hold);
        for (const Equipment& equipment : sheet_.units) {
            text::located(equipment.place, [&] { as_input([&] { equipment.unit.validate(); }); });
        }
        return std::move(sheet_);
    }

private:
    /// Names match in any letter case.
    using Index = std::map<std::string, std::size_t>;

    void check_new_name(const std::string& name, const std::string& place) const {
        const auto refuse = [&](std::string_view cause) {
            throw text::InputError(fmt::format("{}: {}", place, cause));
        };
        if (name.empty()) refuse("the name is empty");
        if (text::display_width(name) > max_name_length)
            refuse(fmt::format("a name may have at most {} characters", max_name_length));
        if (streams_.contains(text::to_lower(name)))
            refuse(fmt::format("there is already a stream {}", text::in_quotes(name)));
        if (units_.contains(text::to_lower(name)))
            refuse(fmt::format("there is already a unit {}", text::in_quotes(name)));
    }

    Stream& new_stream(const std::string& name, const std::string& place) {
        check_new_name(name, place);
        streams_[text::to_lower(name)] = sheet_.streams.size();
        return sheet_.streams.emplace_back(Stream{name, ish::Material(sheet_.package)});
    }

    template <class Named>
    static std::size_t look_up(const Index& index, const Named& all, std::string_view kind,
                               const Attribute& reference) {
        if (const auto found = index.find(text::to_lower(reference.value)); found != index.end())
            return found->second;
        std::vector<std::string> names;
        names.reserve(all.size());
        for (const auto& one : all) names.push_back(one.name);
        throw text::UnknownName(
            fmt::format("{}: {}", reference.place, text::unknown_name_message(kind, reference.value, names)));
    }

    std::vector<double> read_fractions(const Entry& entry) const {
        const ish::Package& package = sheet_.package;
        if (const std::optional<ish::Composition> fluid = document_.composition(package.context(), entry)) {
            return text::located(entry.require("fluid").place,
                                 [&] { return as_fluid_input([&] { return package.fractions(*fluid); }); });
        }
        try {
            return package.fractions();
        } catch (const ish::Error&) {
            entry.fail("attribute 'fluid' is missing");
        }
    }

    GivenStream read_given(const Entry& entry) const {
        GivenStream given{{}, read_fractions(entry), {}};
        const double molar_mass = mean_molar_mass(sheet_.package, given.fractions);
        std::vector<std::pair<std::int32_t, double>> state;
        for (const Attribute& attribute : entry.attributes) {
            text::located(attribute.place, [&] { refuse_quality(attribute.name); });
            if (const auto name = properties_.find(attribute.name); name && name->fixes_state()) {
                state.emplace_back(name->property, attribute_quantity(attribute, name->quantity, molar_mass));
            } else if (attribute_position(
                           attribute, {"flow", "fluid", "T", "P", "h", "s", "v", "rho", "u", "vf"}) == 0) {
                given.flow =
                    text::located(attribute.place, [&] { return text::parse_flow(attribute.value); });
                given.typed_flow = attribute.value;
            }
        }
        if (state.size() != 2)
            entry.fail(fmt::format("two properties fix a state, not {}; give {}", state.size(), state_rule));
        given.spec = text::located(
            entry.place, [&] { return make_spec(Arguments({}, {}), state[0].first, state[1].first); });
        given.spec.max_phases = sheet_.max_phases;
        given.spec.first_value = state[0].second;
        given.spec.second_value = state[1].second;
        return given;
    }

    void add_feed(const Entry& entry) {
        Stream& feed = new_stream(entry.name, entry.place);
        feed.given = read_given(entry);
    }

    void add_estimate(const Entry& entry) {
        Stream& stream =
            sheet_.streams[look_up(streams_, sheet_.streams, "stream", {"name", entry.name, entry.place})];
        if (!stream.consumer) entry.fail("an estimate is for a stream between two units");
        stream.given = read_given(entry);
    }

    void add_unit(const Entry& entry) {
        check_new_name(entry.name, entry.place);
        const Attribute& type = entry.require("type");
        const std::size_t position = units_[text::to_lower(entry.name)] = sheet_.units.size();
        Equipment& equipment = sheet_.units.emplace_back(Equipment{
            entry.name, entry.place, text::located(type.place, [&] {
                return as_input([&] { return ish::Unit::create(sheet_.package.context(), type.value); });
            })});
        ish::Unit& unit = equipment.unit;

        const std::int32_t ports = unit.port_count();
        std::vector<std::string> known;
        known.reserve(ports + unit.parameter_count());
        for (std::int32_t i = 0; i < ports; ++i) known.push_back(unit.port_text(i));
        for (std::int32_t i = 0; i < unit.parameter_count(); ++i) known.push_back(unit.parameter_text(i));
        for (const Attribute& attribute : entry.attributes) {
            if (&attribute == &type) continue;
            const auto id = static_cast<std::int32_t>(attribute_position(attribute, known));
            if (id >= ports) {
                text::located(attribute.place, [&] { set_parameter(unit, id - ports, attribute.value, 0); });
            } else if ((unit.port_flags(id) & ISH_PORT_OUTLET) != 0) {
                equipment.outlets.push_back(sheet_.streams.size());
                Stream& outlet = new_stream(attribute.value, attribute.place);
                outlet.producer = position;
                sheet_.connect(unit, id, outlet.material);
            }
        }
    }

    /// Once every stream exists.
    void connect_inlets(const Entry& entry) {
        const std::size_t position = units_.at(text::to_lower(entry.name));
        Equipment& equipment = sheet_.units[position];
        for (std::int32_t port = 0; port < equipment.unit.port_count(); ++port) {
            const Attribute* attribute = entry.find(equipment.unit.port_text(port));
            if (attribute == nullptr || (equipment.unit.port_flags(port) & ISH_PORT_INLET) == 0) continue;
            Stream& inlet = sheet_.streams[equipment.inlets.emplace_back(
                look_up(streams_, sheet_.streams, "stream", *attribute))];
            if (inlet.consumer) {
                throw text::InputError(fmt::format("{}: {} already goes to {}; divide it with a splitter",
                                                   attribute->place, text::in_quotes(inlet.name),
                                                   text::in_quotes(sheet_.units[*inlet.consumer].name)));
            }
            inlet.consumer = position;
            inlet.consumer_port = port;
            sheet_.connect(equipment.unit, port, inlet.material);
        }
    }

    void add_hold(const Entry& entry) { sheet_.holds.push_back(read_hold(entry, sheet_)); }

    const FlowsheetDocument& document_;
    Flowsheet sheet_;
    PropertyNames properties_;
    Index streams_, units_;
};

}  // namespace

Flowsheet build_flowsheet(const FlowsheetDocument& document, const ish::Package& package,
                          const text::ShownUnits& shown, std::int32_t max_phases) {
    return FlowsheetBuilder(document, package, shown, max_phases).build();
}

}  // namespace isenthalp::host
