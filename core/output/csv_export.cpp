#include "core/output/csv_export.h"

#include "core/fit/calibration.h"
#include "core/fit/drawing.h"
#include "core/interval/printing.h"
#include "core/output/cell_text.h"
#include "core/output/further_columns.h"
#include "core/output/result_json.h"
#include "core/study/question_text.h"
#include "core/text/input_error.h"
#include "core/text/math_text.h"

#include <set>

namespace hullfit {
namespace {

QString headingOf(const Quantity& quantity, const QString& suffix) {
    return Quantity{quantity.name + suffix, quantity.unit}.label();
}

QByteArray csvHeading(const QString& text) {
    return csvText(mathAsPlainText(text));
}

// About a hundred multiples of 1, 2 or 5 times a power of ten.
std::set<Decimal> corridorGrid(const Scene& scene, const Frames& frames) {
    constexpr double kFewestSteps = 80;
    const Interval measured = scene.analysis->measuredX;
    const Interval xs = frames.data
                            ? frames.data->x
                            : Interval{measured.lo - measured.width() / 10, measured.hi + measured.width() / 10};
    const std::vector<Decimal>& markers = scene.analysis->result.options.predictAt;
    std::set<Decimal> grid(markers.begin(), markers.end());
    const double longestStep = xs.width() / kFewestSteps;
    if (!std::isnormal(longestStep) || longestStep < 0) {
        grid.insert(scene.analysis->result.centre);
        return grid;
    }
    const int place = Rational(longestStep).leadingPlace();
    const double mantissa = longestStep / powerOfTen(place);
    const Decimal step(mantissa >= 5 ? 5 : (mantissa >= 2 ? 2 : 1), place);
    const Decimal last = Decimal::exactly(xs.hi);
    for (Decimal x = Rational(xs.lo).floorAt(place + 1); x <= last; x = x + step) {
        grid.insert(x);
    }
    return grid;
}

QByteArray boundText(double bound) {
    return std::isinf(bound) ? QByteArray(bound < 0 ? "-inf" : "inf")
                             : QByteArray::fromStdString(shortestText(bound));
}

// Two cells, which are blank where the model is undefined.
QByteArray rangeCells(const Range& values) {
    return values.isEmpty()
               ? QByteArray(",,")
               : ',' + boundText(printableBelow(values.lo)) + ',' + boundText(printableAbove(values.hi));
}

using NamedSets = std::vector<std::pair<QString, const SolutionSet*>>;

NamedSets setsToExport(const Result& result) {
    NamedSets sets;
    // With a random error, the sets that ignore it would pass for guaranteed.
    if (!result.isSolved()) {
        return sets;
    }
    if (result.mixed) {
        sets.emplace_back(QStringLiteral("confidence_") + toQString(Decimal::shortest(result.options.confidence)),
                          &result.mixed->set);
    } else {
        if (result.hasCrudeSet()) {
            sets.emplace_back(QStringLiteral("crude"), &result.quoted());
        }
        for (const SetKind kind : kSetKinds) {
            sets.emplace_back(QLatin1String(nameOf(kind)), &result.set(kind));
        }
    }
    for (auto& set : sets) {
        if (const std::optional<Coverage>& coverage = result.problem.coverage; coverage && !result.mixed) {
            set.first += QStringLiteral("_confidence_") + toQString(coverage->confidence);
        }
    }
    for (std::size_t i = 0; i < result.levels.size(); ++i) {
        sets.emplace_back(QStringLiteral("level_") + toQString(result.problem.levels[i].confidence),
                          &result.levels[i]);
    }
    if (result.asymptote) {
        sets.emplace_back(QStringLiteral("asymptote"), &result.asymptote->set);
    }
    std::erase_if(sets, [](const auto& set) { return set.second->isEmpty(); });
    return sets;
}

QByteArray setHeadings(const NamedSets& sets, const Quantity& y) {
    QByteArray csv;
    for (const auto& set : sets) {
        for (const QString& end : {QStringLiteral("_min"), QStringLiteral("_max")}) {
            csv += ',' + csvHeading(headingOf(y, u'_' + set.first + end));
        }
    }
    return csv;
}

QByteArray dataSetHeading(const Scene& scene) {
    return scene.measurements.dataSets ? ",data_set" : "";
}

QByteArray dataSetCell(const Scene& scene, Row row) {
    return scene.measurements.dataSets ? ',' + csvText(scene.measurements.dataSets->nameOfRow(row)) : QByteArray();
}

// With several variables there is no one axis to step along, and many data sets have no corridors. Then the
// corridor is given at the rows.
QByteArray predictionsAtRows(const Scene& scene, const NamedSets& sets) {
    std::map<Row, std::vector<Range>> rows;
    for (std::size_t i = 0; i < sets.size(); ++i) {
        const std::shared_ptr<const Picture>& picture = sets[i].second->picture;
        for (const Picture::Prediction& prediction : picture ? picture->atRows : Picture().atRows) {
            rows.try_emplace(prediction.row, sets.size(), Range::whole()).first->second[i] =
                prediction.y.isEmpty() ? Range() : Range::of(prediction.y);
        }
    }
    QByteArray csv = "row" + dataSetHeading(scene);
    for (std::size_t i = 0; i < scene.measurements.variables(); ++i) {
        csv += ',' + csvHeading(scene.study.variableQuantity(i).label());
    }
    csv += setHeadings(sets, scene.study.yQuantity()) + '\n';
    for (const auto& [row, ranges] : rows) {
        csv += QByteArray::number(row + 1) + dataSetCell(scene, row);
        for (std::size_t i = 0; i < scene.measurements.variables(); ++i) {
            csv +=
                ',' +
                scene.study.variableQuantity(i).format(scene.measurements.variable(i).exact(row).centre).toUtf8();
        }
        for (const Range& values : ranges) {
            csv += rangeCells(values);
        }
        csv += '\n';
    }
    return csv;
}

const char* statusWord(RowStatus status) {
    constexpr std::array kWords{"used",     "support",      "possible outlier", "outlier",
                                "excluded", "out of range", "skipped"};
    return kWords[static_cast<std::size_t>(status)];
}

} // namespace

QByteArray csvText(const QString& text) {
    QString cell = text;
    if (!text.trimmed().isEmpty() && QStringView(u"=+-@").contains(text.trimmed().front())) {
        cell.prepend(u'\'');
    }
    const bool needsQuotes =
        std::ranges::any_of(cell, [](QChar c) { return QStringView(u",;\"\n\r\t#").contains(c); });
    return (needsQuotes ? u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"' : cell).toUtf8();
}

QByteArray corridorToCsv(const Scene& scene, const Frames& frames) {
    Result result = scene.analysis->result;
    const std::set<Decimal> grid = corridorGrid(scene, frames);
    if (scene.analysis->needsPictures()) {
        draw(result, {.pair = scene.study.view.pair,
                      .seconds = secondsToDraw(result, scene.study.settings.options.timeLimit),
                      .knots = {grid.begin(), grid.end()},
                      .wantsTiles = false});
    }
    const NamedSets sets = setsToExport(result);
    const Model& model = result.model();
    if (model.hasSeveralVariables() || model.dataSetCount() > Picture::kMostCorridors) {
        return predictionsAtRows(scene, sets);
    }
    QByteArray csv = (model.dataSets ? "data_set," : "") + csvHeading(scene.study.xQuantity().label()) +
                     setHeadings(sets, scene.study.yQuantity()) + ",extrapolated\n";
    for (std::size_t dataSet = 0; dataSet < model.dataSetCount(); ++dataSet) {
        const Interval measured = model.dataSets ? scene.analysis->measuredXOf[dataSet] : scene.analysis->measuredX;
        for (const Decimal& x : grid) {
            csv += model.dataSets ? csvText(QString::fromStdString(model.dataSets->names[dataSet])) + ','
                                  : QByteArray();
            csv += scene.study.xQuantity().format(x).toUtf8();
            for (const auto& set : sets) {
                csv += rangeCells(corridorValues(*set.second, x, dataSet));
            }
            const Interval near = Interval::around(x.approximate(), kRelativeError * std::abs(x.approximate()));
            csv += intersect(near, measured).isEmpty() ? ",yes\n" : ",no\n";
        }
    }
    return csv;
}

QByteArray calibrationToCsv(const Scene& scene, const Measurements& readings) {
    const Result& result = scene.analysis->result;
    const Model& model = result.model();
    const NamedSets sets = setsToExport(result);
    const auto answering = std::ranges::find(sets, &result.answeringSet(), &NamedSets::value_type::second);
    if (answering == sets.end() || result.answeringSet().isEmpty() ||
        result.options.heldAt.size() + 1 < model.variables.size()) {
        throw InputError(QCoreApplication::translate(
            "Calibration", "New readings need a fit that has solutions, and a value for each further variable."));
    }
    const RowSet rows = RowSet::firstRows(readings.size()).without(readings.skipped);
    const Readings y =
        readings.y.subset(rows.rows()).scaled(scene.study.settings.coverageFactor().value_or(Decimal(1)));
    const std::vector<Calibrated> answers = calibrate(result, y, RunControl({}, result.options.timeLimit));
    const bool turns =
        std::ranges::any_of(answers, [](const Calibrated& answer) { return answer.nearData != answer.x; });
    NamedSets columns{*answering};
    turns ? void(columns.emplace_back(answering->first + QStringLiteral("_near_data"), answering->second)) : void();
    QByteArray csv = "row" + dataSetHeading(scene) + ',' + csvHeading(readings.yQuantity.label()) +
                     setHeadings(columns, scene.study.xQuantity()) + ",extrapolated\n";
    const std::vector<Row> numbers = rows.rows();
    for (std::size_t i = 0; i < answers.size(); ++i) {
        const std::size_t set = i % model.dataSetCount();
        const Row row = numbers[i / model.dataSetCount()];
        const Interval x = answers[i].nearData.enclosure();
        csv += QByteArray::number(row + 1) +
               (model.dataSets ? ',' + csvText(QString::fromStdString(model.dataSets->names[set])) : QByteArray());
        csv += ',' + QByteArray::fromStdString(readings.y.exact(row).centre.toTypedString()) +
               rangeCells(answers[i].x);
        csv += (turns ? rangeCells(answers[i].nearData) : QByteArray()) +
               (!x.isEmpty() && intersect(x, scene.analysis->measuredXOf[set]) == x ? ",no\n" : ",yes\n");
    }
    return csv;
}

QByteArray tableToCsv(const Scene& scene) {
    const auto isAsymmetric = [](const Readings& readings) {
        return std::ranges::any_of(readings.blocks(),
                                   [](const auto& block) { return !block->distinctPlus.empty(); });
    };
    const auto headings = [](const Quantity& quantity, bool hasSides) {
        const QByteArray bounds = hasSides ? csvHeading(headingOf(quantity, QStringLiteral("_error_minus"))) + ',' +
                                                 csvHeading(headingOf(quantity, QStringLiteral("_error_plus")))
                                           : csvHeading(headingOf(quantity, QStringLiteral("_error")));
        return csvHeading(quantity.label()) + ',' + bounds + ',';
    };
    const auto cells = [](const PartialReading& reading, bool hasSides, TimeKind time) {
        const auto text = [](const std::optional<Decimal>& part) {
            return part ? part->toTypedString() + ',' : std::string(",");
        };
        return (time == TimeKind::None ? text(reading.centre)
                                       : CellText::of(reading, CellPart::Centre, time).toStdString() + ',') +
               (hasSides ? text(reading.minus) + text(reading.plus)
                         : text(reading.minus < reading.plus ? reading.plus : reading.minus));
    };
    const bool xHasSides = isAsymmetric(scene.measurements.x);
    const bool yHasSides = isAsymmetric(scene.measurements.y);
    const std::vector<FurtherColumn> further = furtherColumns(scene);
    QByteArray csv = "row" + dataSetHeading(scene) + ',' + headings(scene.study.xQuantity(), xHasSides) +
                     headings(scene.study.yQuantity(), yHasSides);
    for (const FurtherColumn& column : further) {
        csv += csvHeading(column.heading) + ',';
    }
    csv += "status,edited\n";
    for (const Row row : scene.rows().rows()) {
        const RowValues values = scene.study.valuesOf(row);
        csv += std::to_string(row + 1) + dataSetCell(scene, row).toStdString() + ',' +
               cells(values.x, xHasSides, scene.study.xQuantity().time) +
               cells(scene.measurements.isBoundUnknown ? PartialReading{values.y.centre} : values.y, yHasSides,
                     TimeKind::None);
        for (const FurtherColumn& column : further) {
            csv += column.textAt(row).toUtf8() + ',';
        }
        csv += std::string(statusWord(scene.statusOf(row))) + (scene.edited.contains(row) ? ",yes\n" : ",no\n");
    }
    return csv;
}

} // namespace hullfit
