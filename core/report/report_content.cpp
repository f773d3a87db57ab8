#include "core/output/cell_text.h"
#include "core/output/command_line.h"
#include "core/output/data_notes.h"
#include "core/output/further_columns.h"
#include "core/output/row_status_text.h"
#include "core/output/tool_wording.h"
#include "core/report/report.h"
#include "core/report/tool_section.h"
#include "core/text/math_text.h"

#include "core/fit/row_values.h"
#include "core/study/noise.h"
#include "core/study/noisy_views.h"
#include <QFileInfo>

namespace hullfit {
namespace {

// A column of very large or small readings, and that of their bounds, with one power of ten in the heading.
class ScaledColumn {
public:
    ScaledColumn(Quantity quantity, const Readings& readings) : quantity_(std::move(quantity)) {
        const Interval centres = readings.summary().centres;
        const double largest = std::max(-centres.lo, centres.hi);
        const int leading = std::isnormal(largest) && largest > 0 ? Rational(largest).leadingPlace() : 0;
        const bool isScaled =
            quantity_.time == TimeKind::None && (leading < -4 || (leading > 5 && centres.width() > largest / 100));
        exponent_ = isScaled ? leading : 0;
    }

    QString heading() const {
        const QString unit =
            QStringLiteral("10$^{%1}$ %2").arg(QString::number(exponent_), quantity_.unit).trimmed();
        return (exponent_ == 0 ? quantity_ : Quantity{quantity_.name, unit}).label();
    }

    QString cell(PartialReading reading, CellPart part) const {
        for (std::optional<Decimal>* number : {&reading.centre, &reading.minus, &reading.plus}) {
            const Decimal value = number->value_or(Decimal());
            *number =
                exponent_ == 0 || value.isZero() || value.isInfinite() ? *number : value * Decimal(1, -exponent_);
        }
        return CellText::of(reading, part, quantity_.time);
    }

private:
    Quantity quantity_;
    int exponent_ = 0;
};

class Describer {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Describer(const Scene& scene, const Illustrator& illustrator) : scene_(&scene), illustrator_(&illustrator) {}

    Report describe(const QString& projectPath) && {
        const Study& study = scene_->study;
        const Result& result = scene_->analysis->result;
        const QString usualTitle = result.model().isLine() ? tr("Straight-line fit of %1") : tr("Fit of %1");
        report_.title = study.titles.title.isEmpty() ? usualTitle.arg(DataNotes::name(study)) : study.titles.title;
        report_.byline =
            tr("Made by Hullfit %1 with %2.").arg(QCoreApplication::applicationVersion(), methodOf(result));
        add(Report::Heading{tr("Model")});
        if (const std::optional<MathNode> formula = equationOf(result.model())) {
            add(Report::Equation{*formula, Wording::equation(result.model()), illustrator_->ofEquation(*formula)});
        } else {
            add(Report::Paragraph{Wording::equation(result.model())});
        }
        add(Report::Heading{tr("Verdict")});
        add(Report::Paragraph{Wording::headline(result), true});
        add(Report::Paragraph{Wording::advice(result)});
        const std::vector<FindingGroup> groups = Wording::findings(*scene_);
        addGroups(groups, true);
        if (const QString methods = Wording::methods(*scene_); !methods.isEmpty()) {
            add(Report::Heading{tr("For a paper's methods")});
            add(Report::Paragraph{methods});
        }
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

    static QString methodOf(const Result& result) {
        if (result.mixed && result.mixed->profiled) {
            return tr("the profile likelihood");
        }
        return result.solver == Solver::Exact ? tr("the exact solver") : tr("box slicing");
    }

    void addGroups(const std::vector<FindingGroup>& groups, bool quotedOnes) {
        for (const FindingGroup& group : groups) {
            if (group.isQuoted == quotedOnes) {
                report_.addGroup(group);
            }
        }
    }

    QString describeModel() const {
        const Study& study = scene_->study;
        const Model& model = scene_->analysis->result.model();
        const QString x = study.xQuantity().label();
        const QString y = study.yQuantity().label();
        if (model.isLine()) {
            return x == u"x" && y == u"y" ? tr("The model is the straight line y = a·x + b.")
                                          : tr("The model is y = a·x + b, where x is %1 and y is %2.").arg(x, y);
        }
        std::vector<std::string> fitted;
        for (std::size_t j = 0; j < model.size(); ++j) {
            fitted.insert(fitted.end(), scene_->analysis->result.problem.priors[j].isPoint() ? 0 : 1,
                          model.parameters[j]);
        }
        return tr("The model is %1. What is fitted: %2.")
            .arg(Wording::equation(model), fitted.empty() ? QStringLiteral("–") : listOfNames(fitted));
    }

    QString describeNoise(const RandomError& random) const {
        QStringList sentences;
        if (random.noise == Noise::Counts) {
            sentences << tr("Each y is a Poisson count, independent from row to row.");
        } else if (random.noise == Noise::Known) {
            sentences << tr("Each y has Gaussian noise with the stated σ, independent from row to row.");
        } else {
            sentences << tr("Each y has Gaussian noise, independent from row to row, whose σ is estimated from the "
                            "scatter about the model.")
                      << (scene_->measurements.sigma ? tr("It is proportional to the stated weights.")
                                                     : tr("It is the same for all rows."));
        }
        if (!random.shifts.empty()) {
            sentences << tr("The variables that have a σ have such noise too.");
        }
        if (scene_->study.settings.found.hasLimits) {
            sentences << tr("Errors within the stated bounds, of any distribution, come on top of the noise, and "
                            "count at their worst.");
        }
        return sentences.join(u' ');
    }

    QString describeErrors() const {
        const Result& result = scene_->analysis->result;
        if (const std::optional<RandomError>& random = result.problem.random) {
            return describeNoise(*random);
        }
        if (result.problem.coverage || result.problem.sigmaMultiple) {
            return tr(
                "Each reading has an independent Gaussian error with the stated σ. The bounds are multiples of "
                "those, and the ranges hold whenever all of them do.");
        }
        return result.outliers && result.hasCrudeSet()
                   ? tr("At most %n row(s) may be further from the true values than the bounds allow. No "
                        "distribution is "
                        "assumed, and all ranges are rounded outward.",
                        nullptr, static_cast<int>(result.outliers->count))
                   : tr("No reading is further from the true value than its bound. No distribution is assumed, and "
                        "all ranges are rounded outward.");
    }

    void addAssumptions() {
        const Study& study = scene_->study;
        QStringList items{describeModel(), describeErrors()};
        const QStringList columns = DataNotes::columns(*scene_);
        items << (columns.isEmpty() ? tr("The data were typed in.")
                                    : tr("The data are from %1: %2.")
                                          .arg(DataNotes::name(study), columns.join(QStringLiteral("; "))));
        for (const QString& note : DataNotes::settings(*scene_) + DataNotes::changes(*scene_)) {
            items << note + u'.';
        }
        add(Report::Heading{tr("Assumptions")});
        add(Report::Bullets{items + study.notes() + DataNotes::doubts(study)});
    }

    QString noisyCaption(const Result& result) const {
        QString caption = tr("Figure 1. The measurements, the best curve, and its confidence band, which holds at "
                             "each x by itself.");
        if (scene_->against() == kAgainstPrediction) {
            caption = tr("Figure 1. The measurements against what the best fit predicts.");
        } else if (scene_->against() != 0 || !heldVariablesOf(result.problem)) {
            caption = tr("Figure 1. The measurements, and the confidence range of the model at each row.");
        } else if (!result.mixed || result.answeringSet().isEmpty()) {
            caption = tr("Figure 1. The measurements.");
        } else if (result.mixed->freedom != Freedom::One) {
            caption = tr("Figure 1. The measurements, the best curve, and its confidence band.");
        }
        const ShownRows rows(*scene_);
        if (rows.sigmaOfY && scene_->used.size() <= ShownRows::kMostErrorBars) {
            caption += u' ' + (rows.noise == Noise::Counts ? tr("Error bars are the root of the count.")
                                                           : tr("Error bars are one σ."));
        }
        return caption;
    }

    QString dataCaption(const Result& result) const {
        if (result.problem.random) {
            return noisyCaption(result);
        }
        if (scene_->study.view.against == kAgainstPrediction) {
            return tr("Figure 1. The measurements with their error bounds, against what the model predicts.");
        }
        if (scene_->against() != 0 || !heldVariablesOf(result.problem)) {
            return tr(
                "Figure 1. The measurements with their error bounds, and what the model predicts at each row.");
        }
        if (result.problem.coverage) {
            return tr("Figure 1. The measurements, and the confidence corridor, which is statistical.");
        }
        return result.model().isLine() ? tr("Figure 1. The measurements with their error bounds, and the corridor "
                                            "that the fitting lines "
                                            "sweep.")
                                       : tr("Figure 1. The measurements with their error bounds, and the corridor "
                                            "that the fitting curves "
                                            "sweep.");
    }

    static QString parameterCaption(const Result& result) {
        if (result.mixed && result.mixed->freedom == Freedom::One) {
            return tr("Figure 2. The best fit, and the region whose extent along each axis is that parameter's "
                      "range. The confidence is that of each range by itself.");
        }
        if (result.mixed || result.problem.coverage) {
            return tr("Figure 2. The confidence set of the parameters, which is statistical.");
        }
        if (result.model().isLine()) {
            return tr("Figure 2. The fitting lines as points in the plane of their parameters. The dashed box is "
                      "their hull.");
        }
        return result.model().size() > 2 ? tr("Figure 2. The values that two of the parameters can take together, "
                                              "whatever the others are.")
                                         : tr("Figure 2. The values of the parameters at which the model fits.");
    }

    void addFigures() {
        const Result& result = scene_->analysis->result;
        const auto ending = [&result](const Conditions& conditions) {
            return basisOf(result) == Basis::None || conditions.areNone()
                       ? QString()
                       : u' ' +
                             tr("Conditions: %1.").arg(Wording::conditions(conditions).join(QStringLiteral(", ")));
        };
        add(illustrator_->ofFit(PlotKind::Data, {160, 110},
                                dataCaption(result) + ending(conditionsOfCorridor(result, result.answeringSet()))));
        if (result.isSolved()) {
            add(illustrator_->ofFit(PlotKind::Parameters, {130, 90},
                                    parameterCaption(result) + ending(Conditions::of(result))));
        }
    }

    QString describeValues(RowValues values) const {
        values.y = scene_->measurements.isComputed(0) ? CellText::shortened(values.y) : values.y;
        values.x = scene_->measurements.isComputed(1) ? CellText::shortened(values.x) : values.x;
        return tr("x = %1, y = %2")
            .arg(CellText::of(values.x, scene_->study.xQuantity().time), CellText::of(values.y));
    }

    void addEdits() {
        constexpr Row kMostListed = 200;
        const Study& study = scene_->study;
        const RowSet read = RowSet::firstRows(study.asRead().size());
        const RowSet changed = scene_->edited.united(scene_->measurements.deleted.common(read));
        if (changed.isEmpty() || read.isEmpty()) {
            return;
        }
        Report::Grid grid{{tr("Row"), tr("As read"), tr("As fitted")}, {}};
        for (const Row row : changed.first(kMostListed).rows()) {
            grid.rows << QStringList{
                QString::number(row + 1),
                read.contains(row) ? describeValues(Edits().valuesOf(study.asRead(), row)) : tr("(added)"),
                scene_->measurements.deleted.contains(row) ? tr("(deleted)") : describeValues(study.valuesOf(row))};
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
        // Of a long table, the rows that a range or a condition leaves out are of no interest.
        RowSet rows =
            scene_->rows().size() <= kMostWhole
                ? scene_->rows()
                : scene_->used.united(scene_->study.settings.excluded.common(scene_->rows()).first(kOfEachKind));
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

    // Beside noise, a column of zeros would call the readings exact, and is left out.
    QStringList headingOfWidths(std::size_t axis) const {
        if (sigmasOfComputed_.contains(axis)) {
            return {QStringLiteral("σ")};
        }
        if (scene_->hasNoise() &&
            (!scene_->measurements.axis(axis).summary().hasWidth || isComputedWithoutLimits(axis))) {
            return {};
        }
        return {scene_->study.settings.isNoise(axis) ? QStringLiteral("σ") : QStringLiteral("±")};
    }

    // Its half-widths are only those of the arithmetic.
    bool isComputedWithoutLimits(std::size_t axis) const {
        constexpr double kRounding = 1e-12;
        const auto& summary = scene_->measurements.axis(axis).summary();
        return scene_->measurements.isComputed(axis) &&
               summary.widest <= kRounding * std::max(-summary.centres.lo, summary.centres.hi);
    }

    void findSigmasOfComputed() {
        const Measurements& all = scene_->measurements;
        if (!scene_->hasNoise() || all.provenance.empty()) {
            return;
        }
        const SortedErrors errors(all, scene_->study.settings);
        for (std::size_t axis = 0; axis < all.axes() && errors.noise() == Noise::Known; ++axis) {
            if (const std::optional<Readings> sigmas = errors.sigmasOfAxis(axis);
                sigmas && isComputedWithoutLimits(axis)) {
                sigmasOfComputed_.emplace(axis, *sigmas);
            }
        }
    }

    // Zero if it is not known.
    double sigmaAt(std::size_t axis, Row row) const {
        if (const auto known = sigmasOfComputed_.find(axis); known != sigmasOfComputed_.end()) {
            return known->second.isMissing(row) ? 0 : known->second.rough(row).plus;
        }
        const std::optional<Mixed>& mixed = scene_->analysis->result.mixed;
        const bool isScatter = axis == 0 && mixed && !mixed->goodness.isExact && !scene_->measurements.sigma;
        return isScatter ? mixed->sigma.value_or(0) : 0;
    }

    // A computed reading has as many digits as its bound justifies. Failing that its σ does, and takes its place.
    PartialReading justified(const PartialReading& reading, std::size_t axis, Row row) const {
        const std::optional<Reading> full = reading.complete();
        if (!scene_->measurements.isComputed(axis) || !full) {
            return reading;
        }
        const double sigma = isComputedWithoutLimits(axis) ? sigmaAt(axis, row) : 0;
        const double span = scene_->measurements.axis(axis).summary().centres.width();
        if (!std::isnormal(sigma) && isComputedWithoutLimits(axis) && std::isnormal(span) &&
            span < 0.1 * std::abs(full->centre.approximate())) {
            // Six digits would make the rows look alike.
            return PartialReading::of(
                {Decimal::roundedAt(full->centre.approximate(), Rational(span).leadingPlace() - 4)});
        }
        if (!std::isnormal(sigma)) {
            return CellText::shortened(reading);
        }
        const int place = Rational(sigma).leadingPlace() - 1;
        const Decimal width = axis < 2 ? Decimal::roundedAt(sigma, place) : Decimal();
        return PartialReading::of({Decimal::roundedAt(full->centre.approximate(), place), width, width});
    }

    QString furtherCell(const FurtherColumn& column, Row row) const {
        constexpr qsizetype kLongestTyped = 9;
        if (column.readings.isMissing(row)) {
            return {};
        }
        if (column.axis && scene_->measurements.isComputed(*column.axis)) {
            const PartialReading shown =
                justified(PartialReading::of(column.readings.exact(row)), *column.axis, row);
            const std::array parts{shown.centre, shown.minus, shown.plus};
            return toQString(parts[static_cast<std::size_t>(column.part)].value_or(Decimal()));
        }
        // A σ that was carried from the sources, or a level from a formula.
        const QString text = column.textAt(row);
        const Rational width(column.readings.exact(row).plus);
        return column.axis || text.size() <= kLongestTyped || width.sign() == 0 || width.isInfinite()
                   ? text
                   : toQString(width.ceilAt(width.leadingPlace() - 1));
    }

    // The readings that others were computed from, unless the table has them already.
    std::vector<const ReadColumn*> sourcesToList() const {
        const Measurements& all = scene_->measurements;
        std::vector<const ReadColumn*> sources;
        for (std::size_t source = 0; source < all.sources.size(); ++source) {
            if (std::ranges::count(all.provenance, std::optional(source), &Provenance::source) == 0) {
                sources.push_back(&all.sources[source]);
            }
        }
        return sources;
    }

    void addData() {
        const Study& study = scene_->study;
        const RowSet listed = rowsToList();
        findSigmasOfComputed();
        add(Report::Heading{tr("Data")});
        if (listed.size() < scene_->rows().size()) {
            add(Report::Paragraph{
                (scene_->used.without(listed).isEmpty()
                     ? tr("The table shows %1 of the %2 rows, with all that were fitted.")
                 : scene_->hasNoise()
                     ? tr("The table is abridged: it shows %1 of the %2 rows, from the start, the end and the "
                          "outliers.")
                     : tr("The table is abridged: it shows %1 of the %2 rows, from the start, the end, "
                          "the support rows and the outliers."))
                    .arg(listed.size())
                    .arg(scene_->rows().size())});
        }
        if (study.settings.factor() != Decimal(1)) {
            add(Report::Paragraph{tr("The half-widths are shown as typed, before the factor %1.")
                                      .arg(toQString(study.settings.factor().trimmed()))});
        }
        const ScaledColumn x(study.xQuantity(), scene_->measurements.x);
        const ScaledColumn y(study.yQuantity(), scene_->measurements.y);
        const QStringList ofX = headingOfWidths(1);
        const QStringList ofY = headingOfWidths(0);
        const std::vector<const ReadColumn*> sources = sourcesToList();
        Report::Grid grid{{tr("Row")}, {}};
        for (const ReadColumn* source : sources) {
            grid.header << source->quantity.label();
        }
        grid.header << x.heading() << ofX << y.heading() << ofY;
        const std::vector<FurtherColumn> further = furtherColumns(*scene_);
        for (const FurtherColumn& column : further) {
            grid.header << column.title;
        }
        const std::shared_ptr<const DataSets>& dataSets = scene_->measurements.dataSets;
        grid.header << (dataSets ? QStringList(tr("Data set")) : QStringList()) << tr("Status");
        for (const Row row : listed.rows()) {
            RowValues values = study.valuesOf(row);
            values.y = justified(values.y, 0, row);
            values.x = justified(values.x, 1, row);
            const QString status = RowStatusText::name(scene_->statusOf(row));
            QStringList cells{QString::number(row + 1)};
            for (const ReadColumn* source : sources) {
                cells << (row >= source->readings.size() || source->readings.isMissing(row)
                              ? QString()
                              : CellText::of(PartialReading::of(source->readings.exact(row)),
                                             source->quantity.time));
            }
            cells << x.cell(values.x, CellPart::Centre)
                  << QStringList(ofX.size(), x.cell(values.x, CellPart::Width))
                  << y.cell(values.y, CellPart::Centre)
                  << QStringList(ofY.size(), y.cell(values.y, CellPart::Width));
            for (const FurtherColumn& column : further) {
                cells << furtherCell(column, row);
            }
            cells << (dataSets ? QStringList(dataSets->nameOfRow(row)) : QStringList());
            grid.rows << (cells << (scene_->edited.contains(row) ? tr("%1, edited").arg(status) : status));
        }
        add(grid);
    }

    void addCommand(const QString& projectPath) {
        const Study& study = scene_->study;
        add(Report::Heading{tr("To reproduce")});
        if (!projectPath.isEmpty()) {
            add(Report::Command{commandForProject(projectPath)});
        } else if (isRepeatableFromFile(study)) {
            add(Report::Command{commandFor(study)});
        } else {
            add(Report::Paragraph{
                tr("No file holds these data as they were fitted. Save them as a project, and run:")});
            add(Report::Command{commandForProject(tr("project") + QStringLiteral(".hullfit"))});
        }
    }

    const Scene* scene_;
    const Illustrator* illustrator_;
    std::map<std::size_t, Readings> sigmasOfComputed_; ///< By axis, for those that have no limits.
    Report report_;
};

} // namespace

void Report::addGroup(const FindingGroup& group, bool isMinor) {
    blocks.emplace_back(Heading{group.title, isMinor});
    Grid grid;
    for (const Finding& finding : group.findings) {
        grid.rows << QStringList{finding.label, withCommonPower(finding.value)};
    }
    if (!grid.rows.isEmpty()) {
        blocks.emplace_back(grid);
    }
    if (const QString text = (group.remark + u' ' + group.explanation).trimmed(); !text.isEmpty()) {
        blocks.emplace_back(Paragraph{text});
    }
}

Report describeStudy(const Scene& scene, const std::vector<ToolRun>& tools, const QString& projectPath,
                     const Illustrator& illustrator) {
    Report report;
    if (scene.analysis) {
        report = Describer(scene, illustrator).describe(projectPath);
    } else {
        const QString usualTitle =
            tools.size() == 1 ? ToolWording::title(tools.front().tool) : Describer::tr("Calculations");
        report.title = scene.study.titles.title.isEmpty() ? usualTitle : scene.study.titles.title;
        report.byline = Describer::tr("Made by Hullfit %1.").arg(QCoreApplication::applicationVersion());
    }
    for (const ToolRun& run : tools) {
        addToolSection(report, scene, run, projectPath, illustrator);
    }
    return report;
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
