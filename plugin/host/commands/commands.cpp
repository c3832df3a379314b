#include "plugin/host/commands/commands.hpp"

namespace isenthalp::host {

std::vector<Command> all_commands() {
    return {
        flash_command(),   throttle_command(), table_command(), curve_command(),
        compare_command(), fit_command(),      list_command(),
    };
}

}  // namespace isenthalp::host
