/// The pieces that every HTML page of the program is made of. All text is escaped.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/host/output/text_table.hpp"

namespace isenthalp::host {

std::string html_element(std::string_view tag, std::string_view content);
/// Nothing for no items.
std::string html_list(const std::vector<std::string>& items);
/// The second column of `table` holds units. A row of one cell is a title, and so may the first be.
std::string html_table(const TextTable& table, bool has_titles);

/// A whole page that loads nothing. `body` is HTML.
std::string html_page(std::string_view title, std::string_view body);

/// The date that a page bears, as 2025-03-31.
std::string today();

}  // namespace isenthalp::host
