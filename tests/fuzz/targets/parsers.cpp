#include <cmath>
#include <isenthalp/isenthalp.hpp>

#include "plugin/host/csv/reader.hpp"
#include "plugin/host/csv/writer.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/unit_table.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace isenthalp::fuzz {
namespace {

template <class Read>
void unless_refused(Read read) {
    try {
        read();
    } catch (const text::InputError& error) {
        require(*error.what() != '\0', "a refusal has a message");
    } catch (const ish::Error& error) {
        require(*error.what() != '\0' && error.status() != ISH_INTERNAL_ERROR, "a refusal has a cause");
    }
}

void check_passed_through(const text::Record& row) {
    host::CsvWriter writer;
    for (const std::string_view cell : row.cells) writer.text(cell);
    writer.end_row();
    text::Record back;
    const std::size_t used = text::split_record(writer.str(), ',', true, back);
    require(used == writer.str().size() && back.cells.size() == row.cells.size(), "a written row reads back");
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        require(back.cells[i].ends_with(row.cells[i]), "a cell keeps its text");
        require(!back.cells[i].starts_with('=') && !back.cells[i].starts_with('@'), "no cell is a formula");
    }
}

template <class Saved>
void check_saved_state(const ish::Context& context, std::string_view bytes) {
    std::string saved;
    unless_refused([&] { saved = Saved::load(context, bytes).save(); });
    require(saved.empty() || Saved::load(context, saved).save() == saved, "a saved state loads as it was");
}

}  // namespace

void quantity(std::string_view bytes) {
    for (std::int32_t kind = 0; kind < std::ssize(text::quantity_kinds()); ++kind) {
        double value = 0;
        unless_refused([&] { value = text::parse_quantity(bytes, kind, 0.016); });
        require(text::parse_quantity(text::format_exact_quantity(value, kind), kind) == value,
                "a quantity reads back");
    }
}

void csv(std::string_view bytes) {
    const auto source = [&](std::size_t count) {
        std::string piece(bytes.substr(0, count));
        bytes.remove_prefix(piece.size());
        return piece;
    };
    unless_refused([&] {
        host::CsvReader reader(
            source, [](const host::Heading& heading) { return heading.name == "T" || heading.name == "P"; },
            std::nullopt, [](const std::string&) {});
        while (reader.next()) {
            check_passed_through(reader.row());
            unless_refused([&] {
                reader.check_width();
                require(std::isfinite(reader.value(reader.number_column(0, ISH_QUANTITY_TEMPERATURE), 0)),
                        "a value is finite");
            });
        }
    });
}

void document(std::string_view bytes) {
    const ish::Context context(ish::Api::linked());
    check_saved_state<ish::Package>(context, bytes);
    check_saved_state<ish::Unit>(context, bytes);
}

}  // namespace isenthalp::fuzz
