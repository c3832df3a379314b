#include "plugin/text/encoding.hpp"

#include <algorithm>
#include <boost/nowide/utf/utf.hpp>
#include <cstdint>
#include <iterator>
#include <utility>

#include "plugin/text/input_error.hpp"
#include "plugin/text/strings.hpp"

namespace isenthalp::text {
namespace {

namespace utf = boost::nowide::utf;
using namespace std::string_view_literals;

constexpr std::size_t sniffed_bytes = 128;

void append_character(utf::code_point character, std::string& out) {
    utf::utf_traits<char>::encode(character, std::back_inserter(out));
}

std::string declared_encoding(std::string_view bytes) {
    const std::string head = to_lower(trim(bytes.substr(0, sniffed_bytes)));
    const std::string declaration = head.substr(0, head.find("?>"));
    if (!declaration.starts_with("<?xml")) return {};
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == std::string::npos) return {};
    return declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
}

/// Also removes the byte-order mark from `bytes`.
Encoding take_encoding(std::string_view& bytes) {
    static constexpr std::pair<std::string_view, Encoding> marks[] = {{"\xEF\xBB\xBF"sv, Encoding::utf8},
                                                                      {"\xFF\xFE\0\0"sv, Encoding::utf32le},
                                                                      {"\0\0\xFE\xFF"sv, Encoding::utf32be},
                                                                      {"\xFF\xFE"sv, Encoding::utf16le},
                                                                      {"\xFE\xFF"sv, Encoding::utf16be}};
    for (const auto& [mark, encoding] : marks) {
        if (!bytes.starts_with(mark)) continue;
        bytes.remove_prefix(mark.size());
        return encoding;
    }
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError("this is a workbook or an archive, not text; save the sheet as CSV");
    }
    if (bytes.starts_with("\x1F\x8B")) throw InputError("this is a gzip file, not text; unpack it first");
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        return bytes[0] == '\0' ? Encoding::utf16be : Encoding::utf16le;
    }
    // Editors re-encode a file and leave its declaration, so a Unicode or Western name is not trusted.
    const std::string name = declared_encoding(bytes);
    for (const std::string_view known : {"", "windows-1252", "cp1252", "iso-8859-1", "iso-8859-15", "latin1",
                                         "latin-1", "us-ascii", "ascii", "unicode"}) {
        if (name == known) return Encoding::utf8_or_windows1252;
    }
    const auto beyond_ascii = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    if (name.starts_with("utf") || std::none_of(bytes.begin(), bytes.end(), beyond_ascii)) {
        return Encoding::utf8_or_windows1252;
    }
    throw InputError("the encoding " + in_quotes(name) + " is not supported; save the file as UTF-8");
}

utf::code_point from_windows1252(char c) {
    // The code page departs from Latin-1 only from 0x80 to 0x9F.
    static constexpr std::u16string_view departures =
        u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
        u"\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";
    const auto byte = static_cast<unsigned char>(c);
    return byte >= 0x80 && byte < 0xA0 ? departures[byte - 0x80] : byte;
}

/// Bytes of whole characters at the start, and what stopped them: `illegal`, or else `incomplete`.
std::pair<std::size_t, utf::code_point> valid_utf8_prefix(std::string_view bytes) {
    const char* const end = bytes.data() + bytes.size();
    for (const char* at = bytes.data(); at != end;) {
        const char* const start = at;
        const utf::code_point character = utf::utf_traits<char>::decode(at, end);
        if (character == utf::illegal || character == utf::incomplete)
            return {start - bytes.data(), character};
    }
    return {bytes.size(), utf::incomplete};
}

/// Returns the number of bytes that it used.
template <class Char>
std::size_t decode_wide(std::string_view bytes, bool big_endian, std::string& out) {
    std::basic_string<Char> units(bytes.size() / sizeof(Char), Char{});
    for (std::size_t i = 0; i < units.size() * sizeof(Char); ++i) {
        const std::size_t place = big_endian ? sizeof(Char) - 1 - i % sizeof(Char) : i % sizeof(Char);
        units[i / sizeof(Char)] |=
            static_cast<Char>(std::uint32_t{static_cast<unsigned char>(bytes[i])} << (8 * place));
    }
    auto done = units.cbegin();
    for (auto at = done; at != units.cend(); done = at) {
        const utf::code_point character = utf::utf_traits<Char>::decode(at, units.cend());
        if (character == utf::incomplete) break;
        if (character == utf::illegal) throw InputError("the file is not valid UTF-16 or UTF-32 text");
        append_character(character, out);
    }
    return static_cast<std::size_t>(done - units.cbegin()) * sizeof(Char);
}

}  // namespace

std::size_t Decoder::decode_narrow(std::string_view bytes, bool last, std::string& out) {
    for (std::size_t used = 0;; ++used) {
        const auto [valid, stop] = valid_utf8_prefix(bytes.substr(used));
        out.append(bytes.substr(used, valid));
        used += valid;
        if (used == bytes.size() || (stop == utf::incomplete && !last)) return used;
        if (encoding_ == Encoding::utf8)
            throw InputError("the file is marked as UTF-8 but is not valid UTF-8");
        append_character(from_windows1252(bytes[used]), out);
        assumed_code_page_ = true;
    }
}

void Decoder::decode(std::string_view bytes, bool last, std::string& out) {
    pending_.append(bytes);
    std::string_view rest = pending_;
    if (!encoding_) {
        if (rest.size() < sniffed_bytes && !last) return;
        encoding_ = take_encoding(rest);
    }
    const std::size_t start = out.size();
    switch (*encoding_) {
        case Encoding::utf16le: rest.remove_prefix(decode_wide<char16_t>(rest, false, out)); break;
        case Encoding::utf16be: rest.remove_prefix(decode_wide<char16_t>(rest, true, out)); break;
        case Encoding::utf32le: rest.remove_prefix(decode_wide<char32_t>(rest, false, out)); break;
        case Encoding::utf32be: rest.remove_prefix(decode_wide<char32_t>(rest, true, out)); break;
        default: rest.remove_prefix(decode_narrow(rest, last, out));
    }
    if (last && !rest.empty()) throw InputError("the file ends in the middle of a character");
    if (out.find('\0', start) != std::string::npos)
        throw InputError("the file holds a zero byte, so it is not text");
    pending_.erase(0, pending_.size() - rest.size());
}

std::string decode_to_utf8(std::string_view bytes) {
    std::string out;
    Decoder().decode(bytes, true, out);
    return out;
}

bool is_utf8(std::string_view bytes) { return valid_utf8_prefix(bytes).first == bytes.size(); }

}  // namespace isenthalp::text
