// The typed settings of the tools other than the budget.
#include "core/study/tool_text.h"

#include "core/study/fit_settings.h"
#include "core/study/question_text.h"
#include "core/study/reading_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct ToolText {
    Q_DECLARE_TR_FUNCTIONS(ToolText)
};

bool isBlankEntry(const QString& text) {
    return text.trimmed().isEmpty();
}

QString required(const QString& text, const char* example) {
    if (isBlankEntry(text)) {
        throw InputError(ToolText::tr("It is missing. Write it like %1.").arg(QLatin1String(example)));
    }
    return text;
}

std::uint64_t parseNumberOfReadings(const QString& text) {
    const Decimal most(1, 15);
    const Decimal count = parseNumber(text).trimmed();
    if (count < Decimal(1) || count > most || count.exponent() < 0) {
        throw InputError(ToolText::tr("%1 is not a whole number from 1 to 1e15.").arg(inQuotes(text)));
    }
    return static_cast<std::uint64_t>(count.toDouble());
}

std::vector<std::uint64_t> parseCounts(const QString& text) {
    constexpr qsizetype kMostCounts = 1000;
    static const QRegularExpression kBetween(QStringLiteral(R"([,;\s]+)"));
    const QStringList parts = text.split(kBetween, Qt::SkipEmptyParts);
    if (parts.size() > kMostCounts) {
        throw InputError(ToolText::tr("There are more than %1.").arg(kMostCounts));
    }
    std::vector<std::uint64_t> counts;
    std::ranges::transform(parts, std::back_inserter(counts), parseNumberOfReadings);
    return counts;
}

Decimal parseChance(const QString& text, const Decimal& most) {
    Decimal chance = parseShare(text);
    if (chance.sign() <= 0 || chance >= most) {
        throw InputError(ToolText::tr("%1 is not above 0 and below %2.").arg(inQuotes(text), toQString(most)));
    }
    return chance;
}

Rational parseAccuracyPart(const QString& text, Decimal (*parse)(const QString&)) {
    const Decimal part = isBlankEntry(text) ? Decimal() : parse(text);
    if (part.sign() < 0) {
        throw InputError(ToolText::tr("%1 is negative, which a bound cannot be.").arg(inQuotes(text)));
    }
    return Rational(part);
}

// Blank entries are passed over.
template <typename Take>
void forEachReading(const QStringList& texts, Take take) {
    const QString place = ToolText::tr("Reading %1");
    for (qsizetype row = 0; row < texts.size(); ++row) {
        if (!isBlankEntry(texts[row])) {
            readEntry(place.arg(row + 1), "readings", row, [&] { take(parseTypedReading(texts[row])); });
        }
    }
}

AcceptanceRule ruleOf(const AcceptanceSettings& settings) {
    AcceptanceRule rule;
    if (!isBlankEntry(settings.mean)) {
        rule.mean = readEntry(ToolText::tr("The mean"), "mean", -1, [&] { return parseNumber(settings.mean); });
    }
    readEntry(ToolText::tr("The limit"), "limit", -1, [&] {
        rule.limit = parseNumber(required(settings.limit, "1.5"));
        if (rule.limit <= rule.mean) {
            throw InputError(
                ToolText::tr("%1 is not above the mean, %2.").arg(toQString(rule.limit), toQString(rule.mean)));
        }
    });
    rule.risk = readEntry(ToolText::tr("The risk"), "risk", -1,
                          [&] { return parseChance(required(settings.risk, "1e-6"), Decimal(5, -1)); });
    if (!isBlankEntry(settings.confidence)) {
        rule.confidence = readEntry(ToolText::tr("The confidence"), "confidence", -1,
                                    [&] { return parseChance(settings.confidence, Decimal(1)); });
    }
    return rule;
}

Sensor sensorOf(const SensorText& text, qsizetype row) {
    const auto entry = [row](const QString& place, const char* member, auto read) {
        return readEntry(place.arg(row + 1), member, row, read);
    };
    Sensor sensor;
    sensor.x = entry(ToolText::tr("The x of sensor %1"), "x", [&] { return parseNumber(required(text.x, "1.5")); });
    sensor.y = entry(ToolText::tr("The y of sensor %1"), "y", [&] { return parseNumber(required(text.y, "1.5")); });
    const TypedReading signal = entry(ToolText::tr("The signal of sensor %1"), "signal",
                                      [&] { return parseTypedReading(required(text.signal, "1.5")); });
    sensor.signal = signal.range();
    if (!isBlankEntry(text.bound)) {
        entry(ToolText::tr("The bound of sensor %1"), "bound", [&] {
            if (!signal.isBare) {
                throw InputError(ToolText::tr("The signal has a bound of its own. Give only one."));
            }
            const Decimal width = parseWidthOf(text.bound, signal.reading.centre);
            sensor.signal = {signal.reading.centre - width, signal.reading.centre + width};
        });
    }
    return sensor;
}

} // namespace

Readings readingsOf(const SampleSettings& settings) {
    std::vector<Reading> readings;
    forEachReading(settings.readings, [&readings](const TypedReading& typed) {
        if (typed.isBare) {
            throw InputError(
                ToolText::tr("%1 has no bound. Give it one, as in %1+-0.1; write %1+-0 if it is exact.")
                    .arg(toQString(typed.reading.centre)));
        }
        readings.push_back(typed.reading);
    });
    if (readings.empty()) {
        throw EntryMistake(ToolText::tr("There are no readings yet. Give some, like 10.1+-0.2."), "readings");
    }
    return Readings::of(std::move(readings));
}

AcceptanceQuestion questionOf(const AcceptanceSettings& settings) {
    AcceptanceQuestion question{.rule = ruleOf(settings)};
    forEachReading(settings.readings, [&question](const TypedReading& typed) {
        const Decimal upper = typed.reading.hi();
        if (upper.isInfinite()) {
            throw InputError(ToolText::tr("It has no upper end, so it cannot be held against a threshold."));
        }
        question.largest = question.readings++ == 0 ? upper : std::max(question.largest, upper);
    });
    readEntry(ToolText::tr("The numbers of readings"), "counts", -1, [&] {
        question.counts = parseCounts(settings.counts);
        if (question.counts.empty() && question.readings == 0) {
            throw InputError(ToolText::tr("Give some, like 10, 40, 100, or give the readings themselves."));
        }
    });
    return question;
}

TotalQuestion questionOf(const TotalSettings& settings) {
    if (isBlankEntry(settings.absolute) && isBlankEntry(settings.relative)) {
        throw EntryMistake(ToolText::tr("Give the total's absolute bound, its relative bound, or both."),
                           "absolute");
    }
    TotalQuestion question;
    question.total.absolute = readEntry(ToolText::tr("The absolute bound"), "absolute", -1,
                                        [&] { return parseAccuracyPart(settings.absolute, parseNumber); });
    question.total.relative = readEntry(ToolText::tr("The relative bound"), "relative", -1,
                                        [&] { return parseAccuracyPart(settings.relative, parseShare); });
    question.count = readEntry(ToolText::tr("The number of instruments"), "count", -1,
                               [&] { return parseNumberOfReadings(required(settings.count, "10")); });
    return question;
}

std::vector<Sensor> sensorsOf(const LocationSettings& settings) {
    std::vector<Sensor> sensors;
    // Results name sensors by their rows, so only blank rows at the end can be passed over.
    const auto last =
        std::ranges::find_if(settings.sensors.rbegin(), settings.sensors.rend(), [](const SensorText& text) {
            return !isBlankEntry(text.x + text.y + text.signal + text.bound);
        });
    for (const SensorText& text : std::span(settings.sensors.begin(), last.base())) {
        sensors.push_back(sensorOf(text, &text - settings.sensors.data()));
    }
    if (sensors.empty()) {
        throw EntryMistake(ToolText::tr("There are no sensors yet. Give the place and the signal of each."),
                           "sensors");
    }
    if (sensors.size() > kMostSensors) {
        throw EntryMistake(
            ToolText::tr("There are %1 sensors, and the most is %2.").arg(sensors.size()).arg(kMostSensors),
            "sensors");
    }
    return sensors;
}

} // namespace hullfit
