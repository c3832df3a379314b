#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "plugin/host/commands/commands.hpp"
#include "plugin/host/csv/file.hpp"
#include "plugin/host/fit/fits.hpp"
#include "plugin/host/states/fluid.hpp"
#include "plugin/host/states/specification.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {
namespace {

constexpr Option degree_option{"degree", "N", "of the polynomial"};
constexpr Option form_option{"form", "NAME", "polynomial (the default), or koppany for virial and isenthalp"};
constexpr std::size_t max_fit_rows = 100'000;

enum class FitTopic { virial, isenthalp, departure };

struct FitColumns {
    std::string_view x, y, derived;
    std::int32_t derived_quantity;
};

constexpr FitColumns fit_columns[] = {{"T", "virial_b", "jt_times_cp", ISH_QUANTITY_MOLAR_VOLUME},
                                      {"P", "T", "jt", ISH_QUANTITY_JOULE_THOMSON},
                                      {"P", "jt", "h_dep", ISH_QUANTITY_MOLAR_ENERGY}};

/// The papers' B and mu are understood too.
bool heading_gives(const PropertyNames& names, const Heading& heading, std::string_view property) {
    std::string name = text::to_lower(heading.name);
    if (name == "b") name = "virial_b";
    if (name == "mu") name = "jt";
    const std::optional<PropertyName> found = names.find_formal(name);
    return found && found->property == names.require(property).property && !found->outlet;
}

struct FitData {
    Measurements points;
    std::vector<double> cp;
    PropertyRequest x, y;
    std::int32_t system;
};

class FitReader {
public:
    FitReader(CsvReader& reader, const PropertyNames& names) : reader_(reader), names_(names) {}

    FitData read(const Arguments& arguments, const FitColumns& wanted, bool with_cp, double molar_mass) {
        const NumberColumn x = column(wanted.x), y = column(wanted.y);
        const std::optional<NumberColumn> cp = with_cp ? std::optional(column("cp")) : std::nullopt;
        const Heading &x_heading = reader_.header()[x.index], &y_heading = reader_.header()[y.index];
        FitData data{
            {},
            {},
            names_.request(join_heading(wanted.x, x_heading.unit)),
            names_.request(join_heading(wanted.y, y_heading.unit)),
            display_system(arguments, {y_heading.unit.substr(0, y_heading.unit.find('/')), x_heading.unit})};
        while (reader_.next()) {
            text::located(fmt::format("line {}", reader_.line()), [&] {
                if (data.points.x.size() == max_fit_rows)
                    throw text::InputError(fmt::format("more than {} rows", max_fit_rows));
                reader_.check_width();
                data.points.x.push_back(state_value(x, molar_mass));
                data.points.y.push_back(state_value(y, molar_mass));
                if (cp) data.cp.push_back(reader_.value(*cp, molar_mass));
            });
        }
        if (data.points.x.size() < 2) throw text::InputError("a fit needs at least 2 rows");
        return data;
    }

private:
    NumberColumn column(std::string_view property) const {
        const std::vector<Heading>& header = reader_.header();
        const auto gives = [&](const Heading& heading) { return heading_gives(names_, heading, property); };
        const auto count = std::count_if(header.begin(), header.end(), gives);
        if (count != 1)
            throw text::InputError(
                fmt::format("the header needs one column {}, and has {}", property, count));
        return reader_.number_column(std::find_if(header.begin(), header.end(), gives) - header.begin(),
                                     names_.require(property).quantity);
    }

    double state_value(const NumberColumn& from, double molar_mass) const {
        const double value = reader_.value(from, molar_mass);
        if (from.quantity == ISH_QUANTITY_TEMPERATURE && value <= 0)
            throw text::InputError("T is not above absolute zero");
        if (from.quantity == ISH_QUANTITY_PRESSURE && value < 0)
            throw text::InputError("P is below a vacuum");
        return value;
    }

    CsvReader& reader_;
    const PropertyNames& names_;
};

Fit choose_fit(const Arguments& arguments, FitTopic topic, const FitData& data) {
    const std::optional<int> degree = arguments.whole_number(degree_option, 1, 8);
    const bool koppany = text::find_name("form", arguments.value(form_option).value_or("polynomial"),
                                         {"polynomial", "koppany"}) == 1;
    if (topic == FitTopic::departure) {
        if (koppany) throw text::InputError("a departure has only the polynomial form");
        return fit_departure(data.points, data.cp, degree);
    }
    if (topic == FitTopic::isenthalp) {
        return koppany ? fit_isenthalp_logarithm(data.points, degree, data.y.unit)
                       : fit_isenthalp(data.points, degree);
    }
    if (koppany && degree) throw text::InputError("Koppany's form for B has no degree");
    return koppany ? fit_virial_ratio(data.points) : fit_virial_series(data.points, degree);
}

std::string fit_table(Session& session, const FitColumns& columns, const FitData& data, const Fit& fit,
                      double molar_mass) {
    const text::DisplayUnit derived = columns.derived_quantity == data.y.name.quantity
                                          ? text::DisplayUnit{std::string_view(), data.y.unit}
                                          : text::display_unit(columns.derived_quantity, data.system);
    const std::string y_unit = split_heading(data.y.title).unit;
    CsvWriter csv;
    csv.text("kind")
        .text(data.x.title)
        .text(data.y.title)
        .text(join_heading(fmt::format("{}_fit", columns.y), y_unit));
    csv.text(join_heading(columns.derived, derived.name.empty() ? y_unit : derived.name))
        .text("extrapolated")
        .text("message")
        .end_row();

    const auto [low, high] = std::minmax_element(data.points.x.begin(), data.points.x.end());
    const auto add_row = [&, from = *low, to = *high](const std::string& kind, double x, double measured) {
        const bool outside = x < from || x > to;
        const std::string message =
            outside ? fmt::format("{} = {} lies outside the data, and may be an artefact of the fit",
                                  data.x.title, text::format_number(data.x.unit.from_si(x)))
                    : "";
        if (outside) session.warn(fmt::format("{}: {}", kind, message));
        csv.text(kind)
            .number(data.x.unit.from_si(x))
            .number(data.y.unit.from_si(measured, molar_mass))
            .number(data.y.unit.from_si(fit.value(x), molar_mass));
        csv.number(derived.unit.from_si(fit.derived(x), molar_mass))
            .number(outside ? 1 : 0)
            .text(message)
            .end_row();
    };
    for (std::size_t i = 0; i < data.points.x.size(); ++i)
        add_row("data", data.points.x[i], data.points.y[i]);
    for (const Landmark& landmark : fit.landmarks) add_row(landmark.kind, landmark.x, NAN);
    if (fit.landmarks.empty()) session.warn("the fit has no inversion in or near the range of the data");

    const text::Unit interval{data.y.unit.scale, 0, data.y.unit.mass_power};
    const double error = interval.from_si(root_mean_square_error(fit, data.points), molar_mass);
    csv.text("equation").text("").text("").text("").text("").text("");
    csv.text(text::trim(fmt::format("in molar SI, {}; root-mean-square error {} {}", fit.equation,
                                    text::format_number(error, 3), y_unit)))
        .end_row();
    return csv.str();
}

std::optional<double> constant_cp(std::span<const std::string> words, FitTopic topic, double molar_mass) {
    const std::vector<Assignment> assignments = parse_assignments(words);
    if (assignments.empty()) return std::nullopt;
    if (topic != FitTopic::departure || assignments.size() > 1 ||
        text::to_lower(assignments.front().name) != "cp") {
        throw text::InputError("only cp=VALUE may follow the file, and only for a departure");
    }
    return text::located("cp", [&] {
        return text::parse_quantity(assignments.front().value, ISH_QUANTITY_MOLAR_ENTROPY, molar_mass);
    });
}

ExitStatus run_fit(Session& session, const Arguments& arguments) {
    const std::vector<std::string>& words = arguments.words();
    if (words.size() < 2)
        throw text::InputError("expected virial, isenthalp or departure, and a CSV file; see --help");
    const std::size_t index = text::find_name("fit", words[0], {"virial", "isenthalp", "departure"});
    const auto topic = static_cast<FitTopic>(index);
    const FitColumns& columns = fit_columns[index];
    const double molar_mass =
        arguments.has(option::fluid) ? FluidOptions(arguments).fluid(session.context()).molar_mass : 0;
    const std::optional<double> cp = constant_cp(std::span(words).subspan(2), topic, molar_mass);

    const PropertyNames names(session.context());
    InputFile input(words[1]);
    CsvReader reader = open_table(session, arguments, input, [&](const Heading& heading) {
        return heading_gives(names, heading, columns.x) || heading_gives(names, heading, columns.y) ||
               heading_gives(names, heading, "cp");
    });
    FitData data = text::located(input.name(), [&] {
        return FitReader(reader, names)
            .read(arguments, columns, topic == FitTopic::departure && !cp, molar_mass);
    });
    if (cp) data.cp.assign(data.points.x.size(), *cp);
    write_file(arguments.value(option::output).value_or("-"),
               fit_table(session, columns, data, choose_fit(arguments, topic, data), molar_mass));
    return exit_solved;
}

}  // namespace

Command fit_command() {
    return {.name = "fit",
            .summary = "inversion points and departures from your own measurements",
            .usage = {"virial FILE.csv", "isenthalp FILE.csv", "departure FILE.csv [cp=VALUE]"},
            .details =
                "virial     columns T and B: the Boyle and inversion temperatures\n"
                "isenthalp  columns P and T: Joule-Thomson coefficients and the inversion point\n"
                "departure  columns P, jt and perhaps cp, at one temperature: the enthalpy departure\n"
                "No model is used. --fluid only gives the molar mass for values by mass.",
            .options = {form_option, degree_option, option::fluid, option::units, option::decimal,
                        option::output},
            .examples = {"isenthalp fit isenthalp ethylene-isenthalp.csv",
                         "isenthalp fit virial --form koppany nitrogen-virial.csv",
                         "isenthalp fit departure coefficients.csv 'cp=7 Btu/(lbmol*R)'"},
            .run = run_fit};
}

}  // namespace isenthalp::host
