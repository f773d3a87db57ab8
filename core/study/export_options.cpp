// The options that write files. The command line asks for them by their names.
#include "core/study/options.h"

namespace hullfit {

std::vector<Option> Option::ofExports() {
    const auto row = [](const char* name, const char* valueName, const char* help) {
        return Option{.name = name, .group = OptionGroup::Export, .valueName = valueName, .help = help};
    };
    const char* file = QT_TR_NOOP("FILE");
    return {
        row("plot", file, QT_TR_NOOP("Draw the data and the corridor: .png, .svg or .pdf.")),
        row("plot-parameters", file, QT_TR_NOOP("Draw the sets in the plane of two parameters.")),
        row("plot-status", file, QT_TR_NOOP("Draw the status diagram.")),
        row("plot-corner", file, QT_TR_NOOP("Draw every pair of three or more parameters.")),
        row("panels", QT_TR_NOOP("NAME,…"),
            QT_TR_NOOP("What --plot draws, as lettered panels: any of data, parameters, status and corner.")),
        row("plot-size", "WxH", QT_TR_NOOP("The size of a figure in millimetres (160x110).")),
        row("dpi", "N", QT_TR_NOOP("The resolution of a .png (300).")),
        row("report", file, QT_TR_NOOP("Write a report: .html, .pdf, .md or .tex.")),
        row("corridor", file, QT_TR_NOOP("Write the corridor as CSV.")),
        row("table", file, QT_TR_NOOP("Write the rows and their status as CSV.")),
        row("calibrated", file, QT_TR_NOOP("Write the range of x for each reading of --apply as CSV.")),
        row("apply", file, QT_TR_NOOP("A table of new readings of y.")),
        row("apply-y", QT_TR_NOOP("COLUMN"), QT_TR_NOOP("Their column, if it is not found.")),
        row("apply-dy", QT_TR_NOOP("BOUND"),
            QT_TR_NOOP("Their bound. By default it is that of their table, or else that of the fit.")),
        row("save", file, QT_TR_NOOP("Save the data and all settings as a .hullfit project.")),
        row("save-style", file, QT_TR_NOOP("Save the style of figures, for --style or the window.")),
    };
}

} // namespace hullfit
