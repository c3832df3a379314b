/// The program reads a table's headings as the library does.
#pragma once

#include "plugin/text/heading.hpp"

namespace isenthalp::host {

using text::Heading;
using text::join_heading;
using text::split_heading;
using text::usual_spelling;

}  // namespace isenthalp::host
