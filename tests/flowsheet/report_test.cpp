#include <fmt/core.h>
#include <unistd.h>

#include "plugin/text/xml.hpp"
#include "tests/flowsheet/sheet.hpp"

using namespace isenthalp::test;

namespace {

/// What `script` returns when Chromium runs it with `page`, a document that it has loaded and laid out.
std::string in_browser(const Scratch& scratch, const std::string& file, const std::string& script) {
    const std::string outer = scratch.write(
        "outer.html",
        fmt::format(
            "<meta charset='utf-8'><body><iframe width='1200' src='{}' "
            "onload='probe(this.contentDocument)'></iframe>"
            "<script>function probe(page) {{ document.body.textContent = (() => {{ {} }})(); }}</script>",
            file, script));
    const std::string command = fmt::format(
        "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update --disable-sync --allow-file-access-from-files {} --user-data-dir={} "
        "--dump-dom file://{} >{} 2>/dev/null",
        geteuid() == 0 ? "--no-sandbox" : "", scratch.path("profile"), outer, scratch.path("dom"));
    REQUIRE(std::system(command.c_str()) == 0);
    return contents(scratch.path("dom"));
}

}  // namespace

// Hidden from a plain run, since it needs Chromium; CTest runs it where there is one.
TEST_CASE("in a browser, awkward names stay text and the pictures are drawn", "[.browser]") {
    const Scratch scratch;
    const std::string name = R"(</text></svg><b id="x">'a' `echo hi` $(b) \N {c} &amp; Zq0)";
    const std::string file = scratch.write(
        "awkward.xml",
        fmt::format(
            R"(<flowsheet title="{0}"><stream name="1{0}" fluid="propane" T="20 C" P="20 bar" flow="1 kg/s"/>
           <unit name="2{0}" type="valve" inlet="1{0}" outlet="3{0}" outletPressure="1 bar" minimumTemperature="0 C"/></flowsheet>)",
            isenthalp::text::escape_xml(name)));
    solved(fmt::format("run {} --report {}", file, scratch.path("report.html")));
    const std::string seen = in_browser(scratch, "report.html", R"(
        const name = page.title, all = query => [...page.querySelectorAll(query)];
        const count = (query, text) => all(query).filter(e => e.textContent.startsWith(text)).length;
        return ['length', name.length, 'injected', all('b, script, img, [src], link').length,
                'first', all('h2')[0].textContent, 'warned', count('#warnings li', '2' + name),
                'columns', count('th', '1' + name) + count('th', '3' + name),
                'labels', count('svg text', '1' + name) + count('svg text', '2' + name) + count('svg text', '3' + name),
                'pictures', all('svg').filter(e => e.getBoundingClientRect().height > 30).length,
                'paths', count('svg text', 'outlet'), 'overflow', page.documentElement.scrollWidth > 1200].join(' ');)");
    CHECK_THAT(seen, Catch::Contains(fmt::format("length {} injected 0 first Warnings warned 1 columns 2 "
                                                 "labels 3 pictures 3 paths 2 overflow false",
                                                 name.size())));
}

TEST_CASE("a report holds the datasheet, the charts and the sources") {
    const Scratch scratch;
    solved("run samples/city-gate.xml --set V-1.Kv=50 --report " + scratch.path("report.html"));
    const std::string page = contents(scratch.path("report.html"));
    for (const char* part : {"V-1.Kv=50", "Required Kv", "14.94", "Flowsheet diagram", "phase envelope",
                             "pressure-enthalpy", ">dew<", "Peng", "289.85"}) {
        CHECK_THAT(page, Catch::Contains(part));
    }
}

TEST_CASE("without the drawing programs the host says what to install, and keeps the old report") {
    const Scratch scratch;
    const std::string report = scratch.write("report.html", "the old report");
    const std::string command =
        fmt::format("PATH={} '{}' run '{}/samples/ethylene-letdown.xml' --report {} 2>{}", scratch.path(),
                    ISENTHALP_PROGRAM, SOURCE_DIR, report, scratch.path("err"));
    CHECK(std::system(command.c_str()) != 0);
    CHECK_THAT(contents(scratch.path("err")), Catch::Contains("apt install graphviz"));
    CHECK(contents(report) == "the old report");
}
