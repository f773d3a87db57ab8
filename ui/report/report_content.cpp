#include "ui/models/cell_text.h"
#include "ui/models/row_status_text.h"
#include "ui/report/command_line.h"
#include "ui/report/data_notes.h"
#include "ui/report/report.h"
#include "ui/report/wording.h"

#include <QFileInfo>

namespace hullfit {
namespace {

class Describer {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Describer(const Scene& scene, const Frames& frames, ReportFormat format)
        : scene_(&scene), frames_(&frames), format_(format) {}

    Report describe(const QString& projectPath) && {
        const DocumentState& state = scene_->state;
        const Result& result = scene_->analysis->result;
        report_.title = state.titles.title.isEmpty() ? tr("Straight-line fit of %1").arg(DataNotes::name(state))
                                                     : state.titles.title;
        report_.byline = tr("Made by Hullfit %1 with %2.")
                             .arg(QCoreApplication::applicationVersion(),
                                  result.solver == Solver::Exact ? tr("the exact solver") : tr("box slicing"));
        add(Report::Heading{tr("Verdict")});
        add(Report::Paragraph{Wording::headline(result), true});
        add(Report::Paragraph{Wording::advice(result)});
        const std::vector<FindingGroup> groups = Wording::findings(result, Units::of(state));
        addGroups(groups, true);
        addAssumptions();
        addFigures();
        addGroups(groups, false);
        addEdits();
        addData();
        addCommand(projectPath);
        return std::move(report_);
    }

private:
    void add(Report::Block block) { report_.blocks.push_back(std::move(block)); }

    void addGroups(const std::vector<FindingGroup>& groups, bool quotedOnes) {
        for (const FindingGroup& group : groups) {
            if (group.isQuoted != quotedOnes) {
                continue;
            }
            add(Report::Heading{group.title});
            Report::Grid grid;
            for (const Finding& finding : group.findings) {
                grid.rows << QStringList{finding.label, finding.value};
            }
            if (!grid.rows.isEmpty()) {
                add(grid);
            }
            add(Report::Paragraph{(group.remark + u' ' + group.explanation).trimmed()});
        }
    }

    void addAssumptions() {
        const DocumentState& state = scene_->state;
        const QString x = state.xQuantity().label();
        const QString y = state.yQuantity().label();
        QStringList items{
            x == u"x" && y == u"y" ? tr("The model is the straight line y = a·x + b.")
                                   : tr("The model is y = a·x + b, where x is %1 and y is %2.").arg(x, y),
            tr("No reading is further from the true value than its bound. No distribution is assumed, and all "
               "ranges are rounded outward.")};
        const QStringList columns = DataNotes::columns(*scene_);
        items << (columns.isEmpty() ? tr("The data were typed in.")
                                    : tr("The data are from %1: %2.")
                                          .arg(DataNotes::name(state), columns.join(QStringLiteral("; "))));
        for (const QString& note : DataNotes::settings(*scene_) + DataNotes::changes(*scene_)) {
            items << note + u'.';
        }
        add(Report::Heading{tr("Assumptions")});
        add(Report::Bullets{items + state.notes()});
    }

    void addFigure(PlotKind kind, QSizeF millimetres, const QString& caption) {
        const FigureSize size{millimetres, 150};
        const Figure figure(*scene_, kind, *frames_, size);
        const QByteArray data =
            format_ == ReportFormat::Latex
                ? figure.toPgf().toUtf8()
                : (format_ == ReportFormat::Markdown ? encodePng(figure.toImage()) : figure.toSvg());
        add(Report::Picture{caption, size.units(), data});
    }

    void addFigures() {
        addFigure(PlotKind::Data, {160, 110},
                  tr("Figure 1. The measurements with their error bounds, and the corridor that the fitting lines "
                     "sweep."));
        addFigure(PlotKind::Parameters, {130, 90},
                  tr("Figure 2. The fitting lines as points in the plane of their parameters. The dashed box is "
                     "their hull."));
    }

    QString describeValues(const RowValues& values) const {
        return tr("x = %1, y = %2")
            .arg(CellText::of(values.x, scene_->state.xQuantity().time), CellText::of(values.y));
    }

    void addEdits() {
        constexpr Row kMostListed = 200;
        const DocumentState& state = scene_->state;
        const RowSet read = RowSet::firstRows(state.asRead().size());
        const RowSet changed = scene_->edited.united(scene_->measurements.deleted.common(read));
        if (changed.isEmpty() || read.isEmpty()) {
            return;
        }
        Report::Grid grid{{tr("Row"), tr("As read"), tr("As fitted")}, {}};
        for (const Row row : changed.first(kMostListed).rows()) {
            grid.rows << QStringList{
                QString::number(row + 1),
                read.contains(row) ? describeValues(Edits().valuesOf(state.asRead(), row)) : tr("(added)"),
                scene_->measurements.deleted.contains(row) ? tr("(deleted)") : describeValues(state.valuesOf(row))};
        }
        add(Report::Heading{tr("Edited rows")});
        add(Report::Paragraph{tr("The data were changed after they were read."), true});
        if (changed.size() > kMostListed) {
            add(Report::Paragraph{tr("The table is abridged: it shows %1 of the %2 changed rows.")
                                      .arg(kMostListed)
                                      .arg(changed.size())});
        }
        add(grid);
    }

    // The first and last rows, and as many as there is room for of those that matter most.
    RowSet rowsToList() const {
        constexpr Row kMostWhole = 100;
        constexpr Row kOfEachKind = 15;
        RowSet rows = scene_->rows();
        if (rows.size() <= kMostWhole) {
            return rows;
        }
        const Analysis& analysis = *scene_->analysis;
        RowSet listed = rows.without(rows.first(rows.size() - kOfEachKind));
        for (const RowSet& kind :
             {rows, analysis.support, analysis.certainOutliers, analysis.possibleOutliers, scene_->edited}) {
            listed = listed.united(kind.first(kOfEachKind));
        }
        return listed;
    }

    void addData() {
        const DocumentState& state = scene_->state;
        const RowSet listed = rowsToList();
        add(Report::Heading{tr("Data")});
        if (listed.size() < scene_->rows().size()) {
            add(Report::Paragraph{tr("The table is abridged: it shows %1 of the %2 rows, from the start, the end, "
                                     "the support rows and the outliers.")
                                      .arg(listed.size())
                                      .arg(scene_->rows().size())});
        }
        if (state.settings.factor() != Decimal(1)) {
            add(Report::Paragraph{tr("The half-widths are shown as typed, before the factor %1.")
                                      .arg(toQString(state.settings.factor().trimmed()))});
        }
        Report::Grid grid{{tr("Row"), state.xQuantity().label(), QStringLiteral("±"), state.yQuantity().label(),
                           QStringLiteral("±"), tr("Status")},
                          {}};
        for (const Row row : listed.rows()) {
            const RowValues values = state.valuesOf(row);
            const QString status = RowStatusText::name(scene_->statusOf(row));
            grid.rows << QStringList{QString::number(row + 1),
                                     CellText::of(values.x, CellPart::Centre, state.xQuantity().time),
                                     CellText::of(values.x, CellPart::Width),
                                     CellText::of(values.y, CellPart::Centre),
                                     CellText::of(values.y, CellPart::Width),
                                     scene_->edited.contains(row) ? tr("%1, edited").arg(status) : status};
        }
        add(grid);
    }

    void addCommand(const QString& projectPath) {
        const DocumentState& state = scene_->state;
        add(Report::Heading{tr("To reproduce")});
        if (!projectPath.isEmpty()) {
            add(Report::Command{commandForProject(projectPath)});
        } else if (isRepeatableFromFile(state)) {
            add(Report::Command{commandFor(state)});
        } else {
            add(Report::Paragraph{
                tr("No file holds these data as they were fitted. Save them as a project, and run:")});
            add(Report::Command{commandForProject(tr("project") + QStringLiteral(".hullfit"))});
        }
    }

    const Scene* scene_;
    const Frames* frames_;
    ReportFormat format_;
    Report report_;
};

} // namespace

Report describeFit(const Scene& scene, const Frames& frames, const QString& projectPath, ReportFormat format) {
    return Describer(scene, frames, format).describe(projectPath);
}

QStringList commandLines(const Report::Command& command, qsizetype length) {
    QStringList lines{command.words.value(0)};
    for (const QString& word : command.words.mid(1)) {
        if (lines.back().size() + word.size() >= length) {
            lines.back() += QStringLiteral(" \\");
            lines << QStringLiteral("   ");
        }
        lines.back() += u' ' + word;
    }
    return lines;
}

} // namespace hullfit
