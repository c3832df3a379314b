/// A device's datasheet as HTML, which prints on A4 or Letter.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "plugin/host/devices/cases.hpp"

namespace isenthalp::host {

struct SheetHeading {
    std::string tag;      ///< the device's name; empty leaves a blank to fill in
    std::string service;  ///< likewise
    std::string source;   ///< the file or the command that the cases came from
    std::string model;
    std::vector<std::string> warnings;
};

/// A sheet for every few cases, each of which starts a page.
std::string datasheet_html(const SheetHeading& heading, std::span<const CaseView> cases,
                           const text::ShownUnits& units);

/// Solved cases as a whole page, with `remarks` and the session's warnings.
std::string datasheet_page(const Session& session, const Arguments& arguments, const std::string& source,
                           const SolvedCases& cases, const std::vector<std::string>& remarks = {});

/// The file of --report, if it is given. Throws text::InputError for --tag or --service without it.
std::optional<std::string> datasheet_file(const Arguments& arguments);

namespace option {
inline constexpr Option datasheet{"report", "FILE.html",
                                  "also write a datasheet, with the cases side by side"};
inline constexpr Option tag{"tag", "TEXT", "the device's tag, for the datasheet"};
inline constexpr Option service{"service", "TEXT", "what the device does, for the datasheet"};
}  // namespace option

}  // namespace isenthalp::host
