#pragma once

#include <string>

#include "plugin/host/csv/reader.hpp"
#include "plugin/host/program/files.hpp"
#include "plugin/host/program/session.hpp"

namespace isenthalp::host {

/// A reader of `file`, which must outlive it, that honours --decimal and warns of what it assumed.
CsvReader open_table(Session& session, const Arguments& arguments, InputFile& file,
                     const CsvReader::Recogniser& recognise, const CsvReader::Recogniser& loosely = {});

/// Whether the reader is at a row of totals, which is no case to calculate. Warns if it is.
bool skips_total(Session& session, const CsvReader& reader);

}  // namespace isenthalp::host
