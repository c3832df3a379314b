#include "plugin/host/csv/file.hpp"

#include <fmt/core.h>

#include "plugin/text/input_error.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::host {

CsvReader open_table(Session& session, const Arguments& arguments, InputFile& file,
                     const CsvReader::Recogniser& recognise, const CsvReader::Recogniser& loosely) {
    std::optional<text::DecimalMark> mark;
    if (const auto name = arguments.value(option::decimal)) {
        const bool point = text::find_name("decimal mark", *name, {"point", "comma"}) == 0;
        mark = point ? text::DecimalMark::point : text::DecimalMark::comma;
    }
    const auto read = [&file](std::size_t count) { return file.read(count); };
    const auto warn = [&file, &session](const std::string& doubt) {
        session.warn(fmt::format("{}: {}", file.name(), doubt));
    };
    return text::located(file.name(), [&] { return CsvReader(read, recognise, mark, warn, loosely); });
}

bool skips_total(Session& session, const CsvReader& reader) {
    if (!reader.at_total()) return false;
    session.warn(fmt::format(
        "line {} is a row of totals, so it is not calculated; if it is a case, rename it", reader.line()));
    return true;
}

}  // namespace isenthalp::host
