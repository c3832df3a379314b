/// Bytes as Windows, spreadsheets and editors save them, turned into UTF-8.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace isenthalp::text {

enum class Encoding { utf8_or_windows1252, utf8, utf16le, utf16be, utf32le, utf32be };

/// Decodes a file piece by piece. A byte-order mark decides the encoding, then the zero bytes of
/// unmarked UTF-16, then an XML declaration. Failing these, a byte that is not UTF-8 is Windows-1252.
class Decoder {
public:
    /// Appends to `out`. A character cut by the end of `bytes` waits for the next call, unless this
    /// is the `last`. Throws InputError for what is not text.
    void decode(std::string_view bytes, bool last, std::string& out);

    /// Whether a byte has been read as Windows-1252, which is only the likeliest code page.
    bool assumed_code_page() const { return assumed_code_page_; }

private:
    /// Returns the number of bytes that it used.
    std::size_t decode_narrow(std::string_view bytes, bool last, std::string& out);

    std::optional<Encoding> encoding_;
    bool assumed_code_page_ = false;
    std::string pending_;
};

/// A whole file as UTF-8, without its byte-order mark.
std::string decode_to_utf8(std::string_view bytes);

bool is_utf8(std::string_view bytes);

}  // namespace isenthalp::text
