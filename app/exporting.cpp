#include "app/exporting.h"

#include "app/console.h"
#include "app/interruption.h"
#include "core/output/csv_export.h"
#include "core/study/style_options.h"
#include "core/table/reading/table_reader.h"
#include "core/text/files.h"
#include "core/text/paths.h"
#include "ui/report/exports.h"

#include <QDir>

#include <set>

namespace hullfit {
namespace {

struct ExportOptionsText {
    Q_DECLARE_TR_FUNCTIONS(ExportOptions)
};

constexpr std::array kPlotOptions{"plot", "plot-parameters", "plot-status", "plot-corner"};

// What the option of that kind of plot draws.
std::vector<PlotKind> panelsOf(const Arguments& arguments, PlotKind kind) {
    static const QStringList kNames = QStringLiteral("data parameters status corner").split(u' ');
    std::vector<PlotKind> panels;
    arguments.forEach("panels", [&panels](const QString& text) {
        for (const QString& name : text.split(u',')) {
            const auto panel = static_cast<PlotKind>(positionAmong(name.trimmed(), kNames));
            panels.insert(panels.end(), std::ranges::count(panels, panel) == 0 ? 1 : 0, panel);
        }
    });
    return kind == PlotKind::Data && !panels.empty() ? panels : std::vector{kind};
}

FigureSize figureSizeOf(const Arguments& arguments) {
    FigureSize size;
    arguments.forEach("plot-size", [&size](const QString& text) {
        const QStringList sides = text.split(u'x');
        if (sides.size() != 2) {
            throw InputError(ExportOptionsText::tr("%1 is not a size. Write it in millimetres, like 160x110.")
                                 .arg(inQuotes(text)));
        }
        size.millimetres = {parsePositive(sides[0]), parsePositive(sides[1])};
        FigureSize{size.millimetres, FigureSize::kLeastDpi}.check();
    });
    arguments.forEach("dpi", [&size](const QString& text) { size.dpi = static_cast<int>(parseCount(text)); });
    size.check();
    return size;
}

QStringList inputsOf(const Arguments& arguments) {
    QStringList inputs = arguments.operands();
    if (arguments.command().operands == Operands::Formula) {
        inputs.removeIf(std::not_fn(isProjectPath));
    }
    for (const Option& option : arguments.command().options) {
        if (option.valueKind == ValueKind::Table) {
            inputs << arguments.values(option.name);
        }
    }
    return inputs + arguments.values("formula-file");
}

// With the table that each project came from. A project that is saved again loses nothing, and so is left out then.
QStringList filesReadBy(const Arguments& arguments, bool isForSaving) {
    const QStringList inputs = inputsOf(arguments);
    QStringList files = arguments.values("apply");
    for (const QString& style : arguments.values("style")) {
        const auto isStyle = [&style](const QString& input) { return isSameFile(input, style); };
        files << (std::ranges::any_of(inputs, isStyle) ? QStringList() : QStringList(style));
    }
    for (const QString& input : inputs) {
        if (!isProjectPath(input)) {
            files << input;
            continue;
        }
        const QString source = sourceOfProject(input);
        files << source << QFileInfo(input).dir().filePath(source)
              << (isForSaving ? QStringList() : QStringList(input));
    }
    std::ranges::replace(files, QStringLiteral("-"), QStringLiteral("/dev/stdin"));
    return files;
}

} // namespace

bool asksForDrawing(const QStringList& commandLine) {
    return std::ranges::any_of(commandLine, [](const QString& word) {
        return word.startsWith(u"--plot") || word.startsWith(u"--report");
    });
}

Pictures picturesForExports(const Arguments& arguments) {
    const auto isSet = [&arguments](const char* option) { return arguments.isSet(option); };
    // A tool's plot shows the tool, and no fit.
    if (!isSet("report") && (arguments.command().tool || std::ranges::none_of(kPlotOptions, isSet))) {
        return Pictures::None;
    }
    return isSet("plot-corner") || std::ranges::count(panelsOf(arguments, PlotKind::Data), PlotKind::Corner) > 0
               ? Pictures::OfEveryPair
               : Pictures::OfOnePair;
}

void checkExportOptions(const Arguments& arguments) {
    panelsOf(arguments, PlotKind::Data);
    withOptions({}, arguments, {OptionGroup::Style, OptionGroup::Axes});
    figureSizeOf(arguments);
    std::set<QString> paths;
    const auto check = [&](const char* option, const QStringList& suffixes) {
        arguments.forEach(option, [&](const QString& path) {
            if (arguments.operands().size() > 1 && !arguments.isSet("together")) {
                throw InputError(ExportOptionsText::tr("Exports need one input file, and there are several."));
            }
            if (!suffixes.isEmpty()) {
                Exports::formatOf(path, suffixes);
            }
            for (const QString& input : filesReadBy(arguments, QLatin1String(option) == u"save")) {
                Exports::refuseToOverwrite(input, path);
            }
            const auto isThis = [&path](const QString& other) {
                return std::filesystem::is_regular_file(statusOf(path)) && isSameFile(other, path);
            };
            if (std::ranges::any_of(paths, isThis) || !paths.insert(absolutePath(path)).second) {
                throw InputError(ExportOptionsText::tr("%1 is named for two exports.").arg(path));
            }
        });
    };
    for (const char* option : kPlotOptions) {
        check(option, Exports::imageSuffixes());
    }
    check("report", Exports::reportSuffixes());
    check("save-style", {});
    check("corridor", {});
    check("table", {});
    check("calibrated", {});
    if (arguments.isSet("apply") != arguments.isSet("calibrated")) {
        throw InputError(ExportOptionsText::tr(
            "--apply names the new readings, and --calibrated the file to write. Give both."));
    }
    check("save", {QStringLiteral("hullfit")});
}

bool writeExports(const Arguments& arguments, const CommandOutcome& outcome) {
    const Scene& scene = outcome.scene;
    const Frames frames = outcome.input.frames();
    bool isAllWritten = true;
    const auto write = [&](const char* option, const std::function<QByteArray(const QString&)>& contentFor) {
        arguments.forEach(option, [&](const QString& path) {
            try {
                writeFileAtomically(path, contentFor(path));
            } catch (const InputError& error) {
                printMessage(error.message());
                isAllWritten = false;
            }
        });
    };
    write("save", [&](const QString&) { return projectToJson({scene.study, frames}); });
    const QString savedAt =
        arguments.isSet("save") && isAllWritten ? arguments.value("save") : outcome.input.projectPath();
    for (std::size_t kind = 0; kind < kPlotOptions.size(); ++kind) {
        write(kPlotOptions[kind], [&](const QString& path) {
            const FigureSize size = figureSizeOf(arguments);
            return outcome.tool ? Exports::image(path, outcome.tool, size)()
                                : Exports::image(path, scene, panelsOf(arguments, static_cast<PlotKind>(kind)),
                                                 frames, size)();
        });
    }
    write("report", [&](const QString& path) {
        return Exports::report(path, scene, runUsedTools(scene, {}, outcome.tool), frames, savedAt)();
    });
    write("save-style", [&](const QString&) { return styleToJson(scene.study); });
    write("corridor", [&](const QString&) { return corridorToCsv(scene, frames); });
    write("table", [&](const QString&) { return tableToCsv(scene); });
    write("calibrated", [&](const QString&) {
        const QString file = arguments.value("apply");
        SampleSheet sheet = SampleSheet::ofFile(file, {.decimal = readOptionsOf(arguments).decimal});
        const Interruption::Search search;
        const UnknownSamples samples = UnknownSamples::of(
            scene, std::move(sheet), {arguments.value("apply-y"), arguments.value("apply-dy")}, search.stop());
        std::ranges::for_each(notesAbout(file, samples.readings.notes.shown()), printMessage);
        return samplesToCsv(scene, samples);
    });
    return isAllWritten;
}

} // namespace hullfit
