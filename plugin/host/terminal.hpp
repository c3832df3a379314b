/// What differs between the consoles of Windows and of other systems.
#pragma once

namespace isenthalp::host {

/// Makes the standard streams carry bytes unchanged, and the console show UTF-8.
void prepare_standard_streams();

bool errors_go_to_terminal();
bool output_goes_to_terminal();

}  // namespace isenthalp::host
