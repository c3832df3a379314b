#include "plugin/host/charted_table.hpp"

#include "plugin/host/files.hpp"

namespace isenthalp::host {

ExitStatus deliver(const ChartedTable& table, const Arguments& arguments) {
    write_file(arguments.value(option::output).value_or("-"), table.csv);
    if (const auto file = arguments.value(option::plot)) write_file(*file, plot_svg(table.plot));
    return table.status;
}

}  // namespace isenthalp::host
