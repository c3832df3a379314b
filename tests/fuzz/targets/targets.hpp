/// Each target feeds arbitrary bytes to one part of the product. A refusal is fine; a crash, an
/// unexpected exception or a broken promise is a finding.
#pragma once

#include <stdexcept>
#include <string_view>

namespace isenthalp::fuzz {

void quantity(std::string_view bytes);
/// As a fluid's text, as a laboratory's sheet, and as the heading of a column.
void composition(std::string_view bytes);
void csv(std::string_view bytes);
/// Package files, and the saved states of packages and units.
void document(std::string_view bytes);
/// A sequence of C calls, in any order and with any arguments.
void calls(std::string_view bytes);

inline void require(bool promise_kept, const char* promise) {
    if (!promise_kept) throw std::logic_error(promise);
}

}  // namespace isenthalp::fuzz
