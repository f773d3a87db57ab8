#include "ui/control_names.h"

#include "core/study/options.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct ControlNames {
    Q_DECLARE_TR_FUNCTIONS(ControlNames)

public:
    /// Empty if it has none.
    static QString ofOption(const QString& name) {
        const std::map<std::string, QString> names{
            {"encoding", tr("Encoding")},  {"separator", tr("Separator")}, {"decimal", tr("Decimal mark")},
            {"skip", tr("Lines to skip")}, {"sheet", tr("Sheet")},         {"date-order", tr("Dates")},
            {"dx", tr("Bound of x")},      {"dy", tr("Bound of y")},       {"dx-minus", tr("x: Below")},
            {"dx-plus", tr("x: Above")},   {"dy-minus", tr("y: Below")},   {"dy-plus", tr("y: Above")},
            {"x-min", tr("x: Minimum")},   {"x-max", tr("x: Maximum")},    {"y-min", tr("y: Minimum")},
            {"y-max", tr("y: Maximum")},   {"sigma-y", tr("σ of y")},      {"sigma-x", tr("σ of x")},
            {"sigma", tr("σ of others")},  {"error", tr("± of sources")}};
        const auto option =
            std::ranges::find(Option::all(), name, [](const Option& each) { return QLatin1String(each.name); });
        const bool hasField = option != Option::all().end() && option->field.label != nullptr;
        return names.contains(name.toStdString()) ? names.at(name.toStdString())
                                                  : (hasField ? Option::tr(option->field.label) : QString());
    }

    static QString withValue(const QString& control, const QString& value) {
        const std::map<std::string, QString> choices{{"comma", tr("Comma")},    {"point", tr("Point")},
                                                     {"dmy", tr("Day first")},  {"mdy", tr("Month first")},
                                                     {"ymd", tr("Year first")}, {"NAME=BOUND", {}}};
        const QString shown = choices.contains(value.toStdString()) ? choices.at(value.toStdString()) : value;
        return tr("“%1”").arg(shown.isEmpty() ? control : control + QStringLiteral(": ") + shown);
    }
};

} // namespace

QString withControlNames(const QString& message) {
    // What stands in quotation marks is the user's own text.
    static const QRegularExpression kOption(QStringLiteral(
        R"re("[^"\n]*"(*SKIP)(*F)|(?<![\w/-])--([a-z]+(?:-[a-z]+)*)(?: (comma|point|dmy|mdy|ymd|digits|unknown|NAME=BOUND|\d[\d.+%]*(?<!\.))(?![\w-]))?)re"));
    static const QRegularExpression kEndOfSentence(QStringLiteral(R"((?<=[.?] |\n))"));
    if (!message.contains(u"--")) {
        return message;
    }
    QString shown;
    for (const QString& sentence : message.split(kEndOfSentence)) {
        QString rewritten;
        qsizetype done = 0;
        bool hasControls = true;
        for (const QRegularExpressionMatch& match : kOption.globalMatch(sentence)) {
            const QString control = ControlNames::ofOption(match.captured(1));
            hasControls &= !control.isEmpty();
            rewritten += sentence.mid(done, match.capturedStart() - done) +
                         ControlNames::withValue(control, match.captured(2));
            done = match.capturedEnd();
        }
        // The first says what is wrong, and must stay.
        shown += hasControls ? rewritten + sentence.mid(done) : (shown.isEmpty() ? sentence : QString());
    }
    return shown.trimmed();
}

} // namespace hullfit
