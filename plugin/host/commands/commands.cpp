#include "plugin/host/commands/commands.hpp"

namespace isenthalp::host {

std::vector<Command> all_commands() {
    return {
        list_command(),
    };
}

}  // namespace isenthalp::host
