#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace isenthalp::host {

/// Keeps text away from gnuplot and Graphviz, whose languages give meanings to quotes, backslashes
/// and backticks. They draw a plain stand-in of about the same width, which is replaced afterwards.
class Labels {
public:
    /// In double quotes, for either language.
    std::string stand_in(std::string_view label);

    /// The <svg> element of what the program drew, with the real labels and an accessible `title`.
    std::string finish_svg(std::string_view drawn, std::string_view title) const;

private:
    std::vector<std::string> labels_;
};

}  // namespace isenthalp::host
