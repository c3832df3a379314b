#include "plugin/host/report/labels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "plugin/text/strings.hpp"
#include "plugin/text/xml.hpp"

namespace isenthalp::host {
namespace {

constexpr std::string_view label_mark = "Zq";
constexpr char label_filler = 'x';

/// Both programs write titles, which browsers would show as tips, from their internal names.
std::string without_titles(std::string_view svg) {
    constexpr std::string_view close = "</title>";
    std::string kept;
    for (std::size_t at = svg.find("<title>"); at != std::string_view::npos; at = svg.find("<title>")) {
        kept += svg.substr(0, at);
        svg.remove_prefix(std::min(svg.find(close, at), svg.size() - close.size()) + close.size());
    }
    return kept.append(svg);
}

}  // namespace

std::string Labels::stand_in(std::string_view label) {
    std::string word = fmt::format("{}{}", label_mark, labels_.size());
    word.resize(std::max(word.size(), text::display_width(label)), label_filler);
    labels_.emplace_back(label);
    return fmt::format("\"{}\"", word);
}

std::string Labels::finish_svg(std::string_view drawn, std::string_view title) const {
    const std::size_t start = drawn.find("<svg");
    if (start == std::string_view::npos) throw std::runtime_error("the drawing program wrote no SVG");
    const std::string body = without_titles(drawn.substr(start + 4));
    std::string svg = fmt::format(R"(<svg role="img" aria-label="{}")", text::escape_xml(title));
    std::string_view rest = body;
    for (std::size_t at = rest.find(label_mark); at != std::string_view::npos; at = rest.find(label_mark)) {
        svg += rest.substr(0, at);
        std::size_t index = labels_.size();
        const char* end =
            std::from_chars(rest.data() + at + label_mark.size(), rest.data() + rest.size(), index).ptr;
        svg += text::escape_xml(labels_.at(index));
        rest.remove_prefix(end - rest.data());
        while (rest.starts_with(label_filler)) rest.remove_prefix(1);
    }
    return svg.append(rest);
}

}  // namespace isenthalp::host
