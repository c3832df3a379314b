/// A valve's openings, drawn on the curve of its trim.
#pragma once

#include <span>
#include <string>

#include "plugin/host/devices/cases.hpp"

namespace isenthalp::host {

/// An <svg> element, or else a paragraph that says what is missing.
std::string trim_chart(std::span<const CaseView> cases);

}  // namespace isenthalp::host
