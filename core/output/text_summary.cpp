#include "core/output/text_summary.h"

#include "core/output/data_notes.h"
#include "core/output/tool_wording.h"
#include "core/text/math_text.h"

namespace hullfit {
namespace {

struct TextSummaryText {
    Q_DECLARE_TR_FUNCTIONS(TextSummary)
};

QString wrapped(const QString& paragraph, const QString& indent = {}) {
    constexpr qsizetype kLineLength = 96;
    QStringList lines{QString()};
    for (const QString& word : paragraph.split(u' ')) {
        if (!lines.back().isEmpty() && lines.back().size() + word.size() >= kLineLength) {
            lines << QString();
        }
        lines.back() += lines.back().isEmpty() ? word : u' ' + word;
    }
    return indent + lines.join(u'\n' + indent);
}

QStringList linesOf(const std::vector<FindingGroup>& groups) {
    QStringList lines;
    // One long label must not push every value out of sight.
    constexpr qsizetype kWidestLabel = 44;
    qsizetype labelWidth = 0;
    for (const FindingGroup& group : groups) {
        for (const Finding& finding : group.findings) {
            labelWidth = std::max(labelWidth, finding.label.size() <= kWidestLabel ? finding.label.size() : 0);
        }
    }
    bool previousWasOneLine = false;
    for (const FindingGroup& group : groups) {
        if (!previousWasOneLine || !group.findings.empty()) {
            lines << QString();
        }
        previousWasOneLine = group.findings.empty();
        if (group.findings.empty()) {
            lines << wrapped(group.title + QStringLiteral(": ") + group.remark);
            continue;
        }
        lines << group.title;
        for (const Finding& finding : group.findings) {
            lines << QStringLiteral("  %1  %2").arg(finding.label.leftJustified(labelWidth), finding.value);
        }
        if (!group.remark.isEmpty()) {
            lines << wrapped(group.remark, QStringLiteral("  "));
        }
    }
    return lines;
}

} // namespace

QString textSummary(const QString& name, const Scene& scene) {
    const Result& result = scene.analysis->result;
    QStringList lines;
    QString solver =
        result.solver == Solver::Exact ? TextSummaryText::tr("exact solver") : TextSummaryText::tr("box slicing");
    solver = result.mixed && result.mixed->profiled ? TextSummaryText::tr("profile likelihood") : solver;
    lines << TextSummaryText::tr("%1: %2 through %n row(s), %3", nullptr, static_cast<int>(result.problem.size()))
                 .arg(name, Wording::equation(result.model()), solver);
    if (const QStringList columns = DataNotes::columns(scene); !columns.isEmpty()) {
        lines << columns.join(QStringLiteral(", "));
    }
    lines << DataNotes::changes(scene) << DataNotes::settings(scene);
    lines << QString() << wrapped(Wording::headline(result)) << wrapped(Wording::advice(result));
    lines << linesOf(Wording::findings(scene));
    return mathAsPlainText(lines.join(u'\n')) + u'\n';
}

QString textSummary(const ToolOutcome& outcome) {
    const auto* budget = std::get_if<BudgetOutcome>(&outcome);
    const QString title = ToolWording::title(toolOf(outcome));
    QStringList lines{budget != nullptr ? title + QStringLiteral(": ") + inQuotes(budget->formula) : title};
    lines << QString() << wrapped(ToolWording::headline(outcome)) << linesOf(ToolWording::findings(outcome));
    return lines.join(u'\n') + u'\n';
}

QStringList notesOnMeasurements(const QString& name, const Scene& scene, const ToolOutcome& outcome) {
    const Tool tool = toolOf(outcome);
    if (!dependsOnFit(tool, scene.study.tools)) {
        return {};
    }
    const QStringList columns = DataNotes::columns(scene);
    QStringList lines{columns.isEmpty() ? name : name + QStringLiteral(": ") + columns.join(QStringLiteral(", "))};
    lines << DataNotes::changes(scene) << DataNotes::settings(scene, tool);
    if (tool == Tool::Budget) {
        lines << Wording::equation(*scene.model) + QStringLiteral(". ") +
                     Wording::headline(scene.analysis->result.asPosed());
        if (const QString assumed = Wording::assumption(scene.analysis->result.asPosed()); !assumed.isEmpty()) {
            lines << assumed;
        }
    }
    return lines;
}

QString textSummary(const QString& name, const Scene& scene, const ToolOutcome& outcome) {
    const QStringList notes = notesOnMeasurements(name, scene, outcome);
    return (notes.isEmpty() ? QString() : notes.join(u'\n') + QStringLiteral("\n\n")) + textSummary(outcome);
}

} // namespace hullfit
