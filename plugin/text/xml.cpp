#include "plugin/text/xml.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <algorithm>

#include "plugin/text/encoding.hpp"
#include "plugin/text/quantities.hpp"
#include "plugin/text/strings.hpp"
#include "plugin/text/suggest.hpp"

namespace isenthalp::text {
namespace {

[[noreturn]] void fail_at(std::ptrdiff_t line, std::string_view cause) {
    throw InputError(fmt::format("line {}: {}", line, cause));
}

/// Guards the parser, whose time is quadratic in one element's attributes, and which silently ends
/// the document at a closing tag that has no opening one.
void check_tags(std::string_view xml) {
    const auto line_of = [&](std::size_t at) { return 1 + std::count(xml.begin(), xml.begin() + at, '\n'); };
    constexpr std::size_t npos = std::string_view::npos;
    int elements = 0, depth = 0;
    for (std::size_t at = xml.find('<'); at != npos; at = xml.find('<', at)) {
        const std::string_view tag = xml.substr(at);
        if (!tag.starts_with("</") && ++elements > max_document_elements) {
            fail_at(line_of(at), fmt::format("more than {} elements", max_document_elements));
        }
        if (tag.starts_with("<!") || tag.starts_with("<?")) {
            const char* end = tag[1] == '?' ? "?>" : ">";
            if (tag.starts_with("<!--")) end = "-->";
            if (tag.starts_with("<![CDATA[")) end = "]]>";
            at = xml.find(end, at + 2);
            continue;
        }
        if (tag.starts_with("</") && depth-- == 0) fail_at(line_of(at), "this tag closes no element");
        int attributes = 0;
        for (at = xml.find_first_of("\"'>", at); at != npos && xml[at] != '>';
             at = xml.find_first_of("\"'>", at + 1)) {
            if (++attributes > max_element_attributes) {
                fail_at(line_of(at), fmt::format("more than {} attributes", max_element_attributes));
            }
            at = xml.find(xml[at], at + 1);
            if (at == npos) return;
        }
        if (at != npos && !tag.starts_with("</") && xml[at - 1] != '/') ++depth;
    }
}

std::string syntax_cause(tinyxml2::XMLError error) {
    switch (error) {
        case tinyxml2::XML_ERROR_EMPTY_DOCUMENT: return "the file is empty";
        case tinyxml2::XML_ERROR_PARSING_ATTRIBUTE:
            return "an attribute is malformed or repeated; write name=\"value\", in straight quotes";
        case tinyxml2::XML_ERROR_MISMATCHED_ELEMENT:
            return "this element is not closed by a tag of its own name";
        case tinyxml2::XML_ERROR_PARSING_COMMENT: return "a comment is not closed by -->";
        case tinyxml2::XML_ERROR_PARSING_DECLARATION:
            return "an <?xml ...?> declaration must be whole and come first";
        case tinyxml2::XML_ERROR_PARSING_TEXT: return "this is not XML, or it ends too early";
        case tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED:
            return fmt::format("elements are nested more than {} deep", max_document_depth);
        default: return "an element is malformed or not closed";
    }
}

void check_attributes(const XmlElement& element) {
    std::vector<std::string> names;
    for (const XmlAttribute& attribute : element.attributes()) {
        // A character reference can smuggle in what the decoder would have refused.
        if (!is_utf8(attribute.value)) element.fail(in_quotes(attribute.name) + " is not valid text");
        names.push_back(to_lower(attribute.name));
    }
    std::sort(names.begin(), names.end());
    if (const auto twice = std::adjacent_find(names.begin(), names.end()); twice != names.end()) {
        element.fail("attribute " + in_quotes(*twice) + " is given twice");
    }
}

void check_content(const tinyxml2::XMLNode& parent, int depth) {
    for (const auto* node = parent.FirstChild(); node != nullptr; node = node->NextSibling()) {
        if (node->ToText() != nullptr && !trim(node->Value()).empty()) {
            fail_at(node->GetLineNum(),
                    "stray text " + in_quotes(trim(node->Value())) + "; values belong in attributes");
        }
        const auto* element = node->ToElement();
        if (element == nullptr) continue;
        if (depth == max_document_depth) {
            fail_at(node->GetLineNum(), syntax_cause(tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED));
        }
        check_attributes(XmlElement(*element));
        check_content(*element, depth + 1);
    }
}

const tinyxml2::XMLAttribute* find_attribute(const tinyxml2::XMLElement& element, std::string_view name) {
    const auto* attribute = element.FirstAttribute();
    while (attribute != nullptr && !equal_ignoring_case(attribute->Name(), name))
        attribute = attribute->Next();
    return attribute;
}

void check_element_name(const XmlElement& element, const std::vector<std::string>& known) {
    located(fmt::format("line {}", element.line()), [&] { find_name("element", element.name(), known); });
}

}  // namespace

std::string_view XmlElement::name() const { return element_->Name(); }
bool XmlElement::is(std::string_view wanted) const { return equal_ignoring_case(name(), wanted); }
int XmlElement::line() const { return element_->GetLineNum(); }

std::vector<XmlElement> XmlElement::children() const {
    std::vector<XmlElement> result;
    for (auto* child = element_->FirstChildElement(); child != nullptr; child = child->NextSiblingElement()) {
        result.emplace_back(*child);
    }
    return result;
}

std::vector<XmlAttribute> XmlElement::attributes() const {
    std::vector<XmlAttribute> result;
    for (const auto* item = element_->FirstAttribute(); item != nullptr; item = item->Next()) {
        const std::string_view key = item->Name();
        if (key == "xmlns" || key.starts_with("xmlns:") || key.starts_with("xsi:")) continue;
        result.push_back({std::string(key), collapse_spaces(item->Value()), item->GetLineNum()});
    }
    return result;
}

void XmlElement::allow_attributes(const std::vector<std::string>& known) const {
    for (const XmlAttribute& item : attributes()) {
        located(fmt::format("line {}: <{}>", item.line, name()),
                [&] { find_name("attribute", item.name, known); });
    }
}

void XmlElement::allow_children(const std::vector<std::string>& known) const {
    for (const XmlElement& child : children()) check_element_name(child, known);
}

std::optional<std::string> XmlElement::attribute(std::string_view wanted) const {
    const auto* found = find_attribute(*element_, wanted);
    if (found == nullptr) return std::nullopt;
    return collapse_spaces(found->Value());
}

std::string XmlElement::required(std::string_view wanted) const {
    std::string value = attribute(wanted).value_or("");
    if (value.empty()) fail("attribute " + in_quotes(wanted) + " is missing");
    return value;
}

std::optional<double> XmlElement::quantity(std::string_view wanted, std::int32_t kind,
                                           double molar_mass) const {
    const std::optional<std::string> value = attribute(wanted);
    if (!value) return std::nullopt;
    return located(place(wanted), [&] { return parse_quantity(*value, kind, molar_mass); });
}

std::string XmlElement::place(std::string_view attribute_name) const {
    if (attribute_name.empty()) return fmt::format("line {}: <{}>", line(), name());
    const auto* found = find_attribute(*element_, attribute_name);
    return fmt::format("line {}: <{}> {}", found != nullptr ? found->GetLineNum() : line(), name(),
                       attribute_name);
}

void XmlElement::fail(std::string_view cause) const {
    throw InputError(fmt::format("{}: {}", place(), cause));
}

XmlDocument::XmlDocument(std::string_view bytes) : document_(std::make_unique<tinyxml2::XMLDocument>()) {
    if (bytes.size() > max_document_bytes) {
        throw InputError(
            fmt::format("the document is larger than the limit of {} MiB", max_document_bytes >> 20));
    }
    // No-break spaces come from pasted text, and the parser would take them for parts of names.
    std::string xml = replace_all(replace_all(decode_to_utf8(bytes), "\u00A0", " "), "\r\n", "\n");
    std::replace(xml.begin(), xml.end(), '\r', '\n');
    check_tags(xml);
    if (const auto error = document_->Parse(xml.data(), xml.size()); error != tinyxml2::XML_SUCCESS) {
        fail_at(std::max(document_->ErrorLineNum(), 1), syntax_cause(error));
    }
    check_content(*document_, 0);
    const auto* first = document_->RootElement();
    if (first == nullptr) fail_at(1, "the file holds no element");
    if (const auto* second = first->NextSiblingElement()) {
        XmlElement(*second).fail(fmt::format("lies outside <{}>", first->Name()));
    }
}

XmlDocument::XmlDocument(XmlDocument&&) noexcept = default;
XmlDocument& XmlDocument::operator=(XmlDocument&&) noexcept = default;
XmlDocument::~XmlDocument() = default;

XmlElement XmlDocument::root(const std::vector<std::string>& known) const {
    const XmlElement element(*document_->RootElement());
    check_element_name(element, known);
    return element;
}

std::string escape_xml(std::string_view text) {
    std::string result;
    for (const char c : text) {
        switch (c) {
            case '&': result += "&amp;"; break;
            case '<': result += "&lt;"; break;
            case '>': result += "&gt;"; break;
            case '"': result += "&quot;"; break;
            case '\'': result += "&#39;"; break;
            default: result += static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t' ? ' ' : c;
        }
    }
    return result;
}

}  // namespace isenthalp::text
