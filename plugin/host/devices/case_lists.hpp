/// Several cases on one command line: P=30bar,40bar,50bar flow=1500,15000,34000kg/h xT=0.7.
#pragma once

#include <string>
#include <vector>

#include "plugin/host/program/session.hpp"
#include "plugin/host/states/specification.hpp"

namespace isenthalp::host {

/// A datasheet of more cases than this is no longer read; `table` takes any number.
inline constexpr std::size_t most_sheet_cases = 40;

/// The assignments of each case. A single value holds for every case, and a bare number in a list has
/// the unit of the list's last value. Throws text::InputError for lists of different lengths.
std::vector<std::vector<Assignment>> split_cases(Session& session,
                                                 const std::vector<Assignment>& assignments);

}  // namespace isenthalp::host
