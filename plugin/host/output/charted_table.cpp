#include "plugin/host/output/charted_table.hpp"

#include "plugin/host/program/files.hpp"
#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::host {

ExitStatus deliver(const ChartedTable& table, const Arguments& arguments) {
    const std::optional<std::string> picture = arguments.value(option::plot);
    const std::string kind = text::to_lower(from_path(to_path(picture.value_or("")).extension()));
    if (!kind.empty() && kind != ".svg")
        throw text::InputError("--plot writes SVG, so its file's name must end in .svg");
    write_file(arguments.value(option::output).value_or("-"), table.csv);
    if (picture) write_file(*picture, plot_svg(table.plot));
    return table.status;
}

}  // namespace isenthalp::host
