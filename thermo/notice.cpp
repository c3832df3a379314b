#include "thermo/notice.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace isenthalp::thermo {

std::string Notice::text() const { return fmt::format(fmt::runtime(format), subject, value, limit); }

void Warnings::add(Warning::Kind kind, const Notice& notice) {
    // Many compounds can share one complaint; they must not crowd out a different one.
    constexpr int most_subjects = 3;
    int subjects = 0;
    for (const Warning& known : all()) {
        if (known.notice.format != notice.format) continue;
        if (known.notice.subject == notice.subject || ++subjects == most_subjects) return;
    }
    count_ = std::min(count_ + 1, items_.size());
    items_[count_ - 1] = {kind, notice};
}

}  // namespace isenthalp::thermo
