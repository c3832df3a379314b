/// The standard streams, and what differs in them between Windows and other systems.
#pragma once

#include <string_view>

namespace isenthalp::host {

/// Makes the standard streams carry bytes unchanged, and the console show UTF-8.
void prepare_standard_streams();

/// Writes "`kind`: `message`" as a line on standard error.
void report(std::string_view kind, std::string_view message);

bool errors_go_to_terminal();
bool output_goes_to_terminal();

}  // namespace isenthalp::host
