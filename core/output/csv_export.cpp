#include "core/output/csv_export.h"

#include "core/fit/drawing.h"
#include "core/interval/printing.h"
#include "core/output/answer_json.h"
#include "core/output/result_json.h"
#include "core/study/question_text.h"
#include "core/text/math_text.h"

#include "core/fit/row_values.h"
#include "core/problem/curve.h"
#include "core/study/noisy_views.h"
#include <set>

namespace hullfit {
namespace {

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
        sets.emplace_back(QStringLiteral("confidence"), &result.mixed->set);
    } else {
        if (result.hasCrudeSet()) {
            sets.emplace_back(QStringLiteral("crude"), &result.quoted());
        }
        for (const SetKind kind : kSetKinds) {
            sets.emplace_back(QLatin1String(nameOf(kind)), &result.set(kind));
        }
    }
    for (auto& [name, set] : sets) {
        if (const std::optional<Decimal> confidence = Conditions::of(result, *set).confidence;
            confidence && (result.mixed || result.problem.coverage)) {
            name += (result.mixed ? QStringLiteral("_") : QStringLiteral("_confidence_")) + toQString(*confidence);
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
            csv += ',' + csvHeading(y, u'_' + set.first + end);
        }
    }
    return csv;
}

// With noise there is a value at the best fit. The conditions are a last column, so that they stay with each line
// wherever that is copied to.
QByteArray lastHeadings(bool hasBest, const Quantity& quantity, const Conditions& conditions) {
    return (hasBest ? ',' + csvHeading(quantity, QStringLiteral("_best")) : QByteArray()) +
           (conditions.areNone() ? "\n" : ",conditions\n");
}

QByteArray bestCell(bool hasBest, double best) {
    return hasBest ? ',' + (std::isfinite(best) ? boundText(best) : QByteArray()) : QByteArray();
}

QByteArray conditionsCell(const Conditions& conditions) {
    return conditions.areNone() ? "\n" : ',' + namesOfConditions(conditions).join(u' ').toUtf8() + '\n';
}

QByteArray dataSetHeading(const Scene& scene) {
    return scene.measurements.dataSets ? ",data_set" : "";
}

QByteArray dataSetCell(const Scene& scene, Row row) {
    return scene.measurements.dataSets ? ',' + csvText(scene.measurements.dataSets->nameOfRow(row)) : QByteArray();
}

// With several variables there is no one axis to step along, and many data sets have no corridors. Then the
// corridor is given at the rows.
QByteArray predictionsAtRows(const Scene& scene, const NamedSets& sets, const Conditions& conditions) {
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
        csv += ',' + csvHeading(scene.study.variableQuantity(i));
    }
    const Point* best = bestFitOf(scene.analysis->result);
    const Readings fitted =
        best != nullptr ? valuesAtRows(scene, scene.analysis->result.model(), *best) : Readings();
    csv += setHeadings(sets, scene.study.yQuantity()) +
           lastHeadings(best != nullptr, scene.study.yQuantity(), conditions);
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
        csv += bestCell(best != nullptr, row < fitted.size() ? fitted.rough(row).centre : kInfinity) +
               conditionsCell(conditions);
    }
    return csv;
}

// A negative number is no formula, and must stay a number.
QByteArray writtenCell(const QString& text) {
    return text.startsWith(u'-') && Decimal::parse(text.toStdString()) ? text.toUtf8() : csvText(text);
}

// No heading of the user's may hide one that a script looks for.
QByteArray headingsOfSheet(const UnknownSamples& samples, const QByteArray& ownHeadings) {
    QByteArray all = ',' + ownHeadings + ",conditions,";
    const qsizetype start = all.size() - 1;
    for (std::size_t column = 0; column < samples.sheet.columns(); ++column) {
        QString heading = samples.sheet.heading(column);
        while (all.contains(',' + csvText(heading) + ',')) {
            heading.prepend(QStringLiteral("sample_"));
        }
        all += column == samples.readings.column ? QByteArray() : csvText(heading) + ',';
    }
    return all.mid(start).chopped(1);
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

QByteArray csvHeading(const Quantity& quantity, const QString& suffix) {
    return csvText(mathAsPlainText(Quantity{quantity.name + suffix, quantity.unit}.label()));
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
    const Conditions conditions = conditionsOfCorridor(result, result.answeringSet());
    if (model.hasSeveralVariables() || model.dataSetCount() > Picture::kMostCorridors) {
        return predictionsAtRows(scene, sets, conditions);
    }
    const QByteArray lineEnd = conditionsCell(conditions);
    const Point* best = bestFitOf(result);
    QByteArray csv = (model.dataSets ? "data_set," : "") + csvHeading(scene.study.xQuantity()) +
                     setHeadings(sets, scene.study.yQuantity()) + ",extrapolated" +
                     lastHeadings(best != nullptr, scene.study.yQuantity(), conditions);
    for (std::size_t dataSet = 0; dataSet < model.dataSetCount(); ++dataSet) {
        const Interval measured = model.dataSets ? scene.analysis->measuredXOf[dataSet] : scene.analysis->measuredX;
        const std::optional<Curve> curve =
            best != nullptr ? std::optional(curveOf(result, *best, dataSet)) : std::nullopt;
        for (const Decimal& x : grid) {
            csv += model.dataSets ? csvText(QString::fromStdString(model.dataSets->names[dataSet])) + ','
                                  : QByteArray();
            csv += scene.study.xQuantity().format(x).toUtf8();
            for (const auto& set : sets) {
                csv += rangeCells(corridorValues(*set.second, x, dataSet));
            }
            const Interval near = Interval::around(x.approximate(), kRelativeError * std::abs(x.approximate()));
            csv += (intersect(near, measured).isEmpty() ? ",yes" : ",no") +
                   bestCell(curve.has_value(), curve ? curve->at(x.approximate()) : 0) + lineEnd;
        }
    }
    return csv;
}

QByteArray samplesToCsv(const Scene& scene, const UnknownSamples& samples) {
    const Result& result = scene.analysis->result;
    const Model& model = result.model();
    const NewReadings& readings = samples.readings;
    NamedSets columns = setsToExport(result);
    std::erase_if(columns, [&result](const auto& set) { return set.second != &result.answeringSet(); });
    const bool turns =
        std::ranges::any_of(samples.found, [](const auto& found) { return found.nearData.has_value(); });
    Conditions conditions = samples.conditions;
    if (readings.confidence) {
        columns[0].first = columns[0].first.section(QStringLiteral("confidence"), 0, 0) +
                           (result.mixed ? QString() : QStringLiteral("_")) + QStringLiteral("confidence_") +
                           toQString(conditions.confidence.value_or(Decimal()));
    }
    if (turns) {
        columns.emplace_back(columns[0].first + QStringLiteral("_near_data"), &result.answeringSet());
    }
    QByteArray csv = "row" + dataSetHeading(scene) + ',' + csvHeading(readings.quantity) +
                     setHeadings(columns, scene.study.xQuantity()) + ",extrapolated" +
                     lastHeadings(true, scene.study.xQuantity(), conditions).chopped(1);
    csv += headingsOfSheet(samples, csv) + '\n';
    for (std::size_t i = 0; i < samples.found.size(); ++i) {
        const UnknownSamples::Found& found = samples.found[i];
        const std::size_t set = i % model.dataSetCount();
        const std::size_t reading = i / model.dataSetCount();
        csv += QByteArray::number(readings.rows[reading] + 1) +
               (model.dataSets ? ',' + csvText(QString::fromStdString(model.dataSets->names[set])) : QByteArray());
        const Reading& y = readings.readings[reading].y;
        csv += y.minus.isInfinite() == y.plus.isInfinite() ? "," : (y.minus.isInfinite() ? ",<" : ",>");
        csv += QByteArray::fromStdString(y.centre.toTypedString()) + rangeCells(found.x);
        csv += (turns ? rangeCells(found.nearData.value_or(found.x)) : QByteArray()) +
               (found.isExtrapolated ? ",yes" : ",no");
        conditions.isUnproved = samples.conditions.isUnproved || !found.isProved;
        csv += bestCell(true, found.value.value_or(kInfinity)) + conditionsCell(conditions).chopped(1);
        for (std::size_t column = 0; column < samples.sheet.columns(); ++column) {
            csv += column == readings.column
                       ? QByteArray()
                       : ',' + writtenCell(samples.sheet.cell(readings.rows[reading], column));
        }
        csv += '\n';
    }
    return csv;
}

} // namespace hullfit
