/// What a table could get wrong without failing: columns that are not read, and results that mislead.
#pragma once

#include "plugin/host/table/table_run.hpp"

namespace isenthalp::host {

void warn_of_table(Session& session, const TableInputs& inputs, const ResultColumns& columns);

}  // namespace isenthalp::host
