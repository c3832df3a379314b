#include <fmt/core.h>

#include <algorithm>

#include "plugin/host/devices/device_names.hpp"
#include "plugin/host/report/filter.hpp"
#include "plugin/host/report/labels.hpp"
#include "plugin/host/report/pictures.hpp"

namespace isenthalp::host {
namespace {

std::string_view node_style(std::string_view type) {
    if (std::ranges::count(device_types, type) > 0)
        return R"(shape=box, style="rounded,filled", fillcolor="#fdebdc", color="#d55e00")";
    if (type == "separator") return "shape=cylinder, height=0.9";
    if (type == "heater" || type == "exchanger") return "shape=ellipse";
    return "shape=box";
}

}  // namespace

std::string flowsheet_diagram(const Flowsheet& sheet) {
    Labels labels;
    const auto lines = [&](std::string_view first, std::string_view second) {
        const std::string top = labels.stand_in(first);
        return fmt::format(R"({} + "\n" + {})", top, labels.stand_in(second));
    };
    std::string graph = R"(digraph { rankdir=LR; ranksep=0.25; nodesep=0.4; bgcolor=transparent;
node [fontname=Helvetica, fontsize=11, style=filled, fillcolor="#e8f1f8", color="#0072b2"];
edge [fontname=Helvetica, fontsize=10, color="#57606a", arrowsize=0.7];
)";
    for (std::size_t i = 0; const Equipment& equipment : sheet.units) {
        const std::string type = equipment.unit.text();
        graph += fmt::format("u{} [label={}, {}];\n", i++, lines(equipment.name, type), node_style(type));
    }
    for (std::size_t i = 0; i < sheet.streams.size(); ++i) {
        const Stream& stream = sheet.streams[i];
        const auto node = [&](std::optional<std::size_t> unit, std::string_view open_end) {
            if (unit) return fmt::format("u{}", *unit);
            graph += fmt::format("{}{} [shape=point, style=invis];\n", open_end, i);
            return fmt::format("{}{}", open_end, i);
        };
        const std::string from = node(stream.producer, "feed"), to = node(stream.consumer, "product");
        const std::string state = fmt::format(
            "{}, {}",
            sheet.shown.format(stream.material.get(ISH_TEMPERATURE), ISH_QUANTITY_TEMPERATURE, 0, 4),
            sheet.shown.format(stream.material.get(ISH_PRESSURE), ISH_QUANTITY_PRESSURE, 0, 4));
        graph += fmt::format("{} -> {} [label={}];\n", from, to, lines(stream.name, state));
    }
    return labels.finish_svg(run_filter({"dot", "-Tsvg", "graphviz"}, graph + "}\n"), "Flowsheet diagram");
}

}  // namespace isenthalp::host
