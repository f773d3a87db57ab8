#include "core/report/tool_section.h"

#include "core/output/command_line.h"
#include "core/output/data_notes.h"
#include "core/output/number_style.h"
#include "core/output/tool_wording.h"
#include "core/study/reading_text.h"
#include "core/study/tool_entries.h"

#include <QRegularExpression>

#include <ranges>

namespace hullfit {
namespace {

class ToolSection {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    ToolSection(Report& report, const Scene& scene) : report_(&report), scene_(&scene) {}

    void describe(const ToolRun& run, const QString& projectPath, const Illustrator& illustrator) {
        const QString title = ToolWording::title(run.tool);
        isMinor_ = !report_->blocks.empty() || report_->title != title;
        if (isMinor_) {
            add(Report::Heading{title});
        }
        add(Report::Paragraph{ToolWording::purpose(run.tool)});
        if (!run.outcome) {
            add(Report::Paragraph{tr("There is no result, since an entry is missing or has a mistake."), true});
            add(Report::Paragraph{run.mistake});
            return;
        }
        if (const auto* budget = std::get_if<BudgetOutcome>(run.outcome.get())) {
            add(Report::Paragraph{tr("The formula is %1.").arg(breakable(budget->formula))});
        }
        add(Report::Paragraph{withPowersOfTen(ToolWording::headline(*run.outcome)), true});
        for (const FindingGroup& group : ToolWording::typesetFindings(*run.outcome)) {
            report_->addGroup(group, isMinor_);
        }
        addPicture(run, illustrator);
        std::visit([this](const auto& outcome) { addEntries(outcome); }, *run.outcome);
        addCommand(run.tool, projectPath);
    }

private:
    static constexpr qsizetype kMostRows = 100;

    void add(Report::Block block) { report_->blocks.push_back(std::move(block)); }
    const ToolSettings& settings() const { return scene_->study.tools; }

    // A line can only break at a space.
    static QString breakable(QString formula) {
        constexpr qsizetype kOneLine = 70;
        constexpr qsizetype kLongest = 2000;
        static const QRegularExpression kTightPlus(QStringLiteral(R"((?<![\d.][eE])(?<! )\+)"));
        if (formula.size() > kOneLine) {
            formula.replace(kTightPlus, QStringLiteral(" + "));
        }
        return formula.size() > kLongest ? tr("%1… (abridged)").arg(formula.left(kLongest)) : formula;
    }

    void addPicture(const ToolRun& run, const Illustrator& illustrator) {
        const std::array captions{
            tr("Figure %1. What each input contributes to the uncertainty of the result."),
            tr("Figure %1. The readings as intervals, and where the most of them agree."),
            tr("Figure %1. The threshold against the number of readings."),
            tr("Figure %1. The error that is allowed, against the reading."),
            tr("Figure %1. The sensors, and the region that holds the source if there is one.")};
        const auto before = std::ranges::count_if(report_->blocks, [](const Report::Block& block) {
            return std::holds_alternative<Report::Picture>(block);
        });
        const QSizeF millimetres(150, run.tool == Tool::Location ? 110 : 85);
        add(illustrator.ofTool(run.outcome, millimetres,
                               captions[static_cast<std::size_t>(run.tool)].arg(before + 1)));
    }

    // Columns that no row fills are left out. The grid has the first rows of `total`.
    void addTable(Report::Grid grid, qsizetype total) {
        for (qsizetype column = grid.header.size() - 1; column > 0; --column) {
            if (std::ranges::all_of(grid.rows,
                                    [column](const QStringList& row) { return row[column].isEmpty(); })) {
                grid.header.removeAt(column);
                std::ranges::for_each(grid.rows, [column](QStringList& row) { row.removeAt(column); });
            }
        }
        for (QStringList& row : grid.rows) {
            std::ranges::replace(row, QString(), QStringLiteral("–"));
        }
        if (grid.rows.size() < total) {
            add(Report::Paragraph{tr("The table is abridged: it shows the first %1 of the %2 rows.")
                                      .arg(grid.rows.size())
                                      .arg(total)});
        }
        add(std::move(grid));
    }

    void addEntries(const BudgetOutcome& outcome) {
        const QStringList names = inputNamesIn(settings().budget.formula);
        if (names.isEmpty()) {
            return;
        }
        Report::Grid grid{{tr("Input"), tr("Range"), tr("Mean"), tr("σ"), tr("Levels")}, {}};
        const BudgetSettings budget = budgetWithConstants(scene_->study);
        for (const QString& name : names.first(std::min(names.size(), kMostRows))) {
            const InputText& input =
                *std::ranges::find(budget.inputs, name, [](const InputText& text) { return text.name.trimmed(); });
            grid.rows << (input.isFitted ? QStringList{name, tr("from the fit"), {}, {}, {}}
                                         : QStringList{name, input.range, input.mean, input.sigma, input.levels});
        }
        add(Report::Heading{tr("Inputs"), isMinor_});
        addTable(grid, names.size());
        if (names.size() > 1) {
            addDependence(outcome.budget.dependence, names);
        }
    }

    void addDependence(const DependenceGraph& graph, const QStringList& names) {
        std::map<Dependence, QStringList> pairs;
        for (std::size_t first = 0; first < graph.size(); ++first) {
            for (std::size_t second = first + 1; second < graph.size(); ++second) {
                const Dependence kind = graph.between(first, second);
                if (kind != graph.usual() && pairs[kind].size() <= kMostRows) {
                    pairs[kind] << (pairs[kind].size() == kMostRows
                                        ? tr("and more")
                                        : tr("%1 and %2")
                                              .arg(names[static_cast<qsizetype>(first)],
                                                   names[static_cast<qsizetype>(second)]));
                }
            }
        }
        const auto item = [](Dependence kind, const QString& which) {
            return tr("%1: %2. %3")
                .arg(ToolWording::dependenceName(kind), which, ToolWording::dependenceMeaning(kind));
        };
        QStringList items;
        for (const auto& [kind, list] : pairs) {
            items << item(kind, list.join(QStringLiteral("; ")));
        }
        add(Report::Heading{tr("Dependence of the errors"), isMinor_});
        add(Report::Bullets{items << item(graph.usual(), pairs.empty() ? tr("every pair") : tr("any other pair"))});
    }

    void addReadings(const QStringList& first, const QString& label, qsizetype total) {
        Report::Grid grid{{tr("Number"), label}, {}};
        for (const QString& reading : first) {
            grid.rows << QStringList{QString::number(grid.rows.size() + 1), reading};
        }
        addTable(grid, total);
    }

    void addEntries(const SampleOutcome& outcome) {
        add(Report::Heading{tr("Readings"), isMinor_});
        if (settings().sample.usesMeasurements) {
            if (scene_->analysis) {
                add(Report::Paragraph{tr("They are the y of the rows that the fit uses.")});
                return;
            }
            const QStringList columns = DataNotes::columns(*scene_);
            QStringList items{
                columns.isEmpty()
                    ? tr("The data were typed in.")
                    : tr("The data are from %1: %2.").arg(DataNotes::name(scene_->study), columns.back())};
            for (const QString& note : DataNotes::settings(*scene_, Tool::Sample) + DataNotes::changes(*scene_)) {
                items << note + u'.';
            }
            add(Report::Bullets{items + scene_->study.notes()});
        }
        const RowSet listed = RowSet::firstRows(outcome.readings.size()).first(kMostRows);
        addReadings(readingsAsText(outcome.readings, listed), outcome.quantity.label(), outcome.readings.size());
    }

    void addEntries(const AcceptanceOutcome& /*outcome*/) {
        QStringList readings = settings().acceptance.readings;
        readings.removeIf([](const QString& text) { return text.trimmed().isEmpty(); });
        if (!readings.isEmpty()) {
            add(Report::Heading{tr("Readings"), isMinor_});
            addReadings(readings.mid(0, kMostRows), tr("Reading"), readings.size());
        }
    }

    // Its findings repeat all that was entered.
    void addEntries(const TotalOutcome& /*outcome*/) {}

    void addEntries(const LocationOutcome& outcome) {
        Report::Grid grid{{tr("Sensor"), QStringLiteral("x"), QStringLiteral("y"), tr("Signal")}, {}};
        for (const Sensor& sensor : outcome.sensors | std::views::take(kMostRows)) {
            grid.rows << QStringList{QString::number(grid.rows.size() + 1), toQString(sensor.x),
                                     toQString(sensor.y),
                                     readingToString(Reading::between(sensor.signal.lo, sensor.signal.hi))};
        }
        add(Report::Heading{tr("Sensors"), isMinor_});
        addTable(grid, std::ssize(outcome.sensors));
    }

    void addCommand(Tool tool, const QString& projectPath) {
        // The command has no fit to take constants from.
        Study study = scene_->study;
        study.tools.budget = budgetWithConstants(study);
        add(Report::Heading{tr("To reproduce"), isMinor_});
        const QStringList words =
            projectPath.isEmpty() ? commandFor(study, tool) : commandForProject(projectPath, tool);
        if (words.isEmpty()) {
            add(Report::Paragraph{tr("Save these entries as a project, and run:")});
        }
        add(Report::Command{words.isEmpty() ? commandForProject(tr("project") + QStringLiteral(".hullfit"), tool)
                                            : words});
    }

    Report* report_;
    const Scene* scene_;
    bool isMinor_ = true; ///< Unless the whole report is named for this tool.
};

} // namespace

void addToolSection(Report& report, const Scene& scene, const ToolRun& run, const QString& projectPath,
                    const Illustrator& illustrator) {
    ToolSection(report, scene).describe(run, projectPath, illustrator);
}

} // namespace hullfit
