/// Lengths as pipes and valves are named: DN100, NPS 4, 1-1/2".
#pragma once

#include <optional>
#include <string_view>

namespace isenthalp::text {

/// In metres, or nothing for text of another form. A nominal size is taken at its word: DN100 is 100 mm
/// and NPS 4 is 4 in, whatever the wall of the pipe.
std::optional<double> parse_pipe_size(std::string_view text);

}  // namespace isenthalp::text
