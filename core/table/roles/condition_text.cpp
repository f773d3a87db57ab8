#include "core/table/roles/condition_text.h"

#include "core/text/input_error.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace hullfit {
namespace {

struct ConditionText {
    Q_DECLARE_TR_FUNCTIONS(RowConditions)
};

// A quote opens only at the start of a word, so that 5'-end needs none.
const QString& patternOfQuoted() {
    static const QString kPattern = QStringLiteral(R"re((?<!\w)(?:"[^"]*"|'[^']*'|`[^`]*`|[“„][^“”]*[“”]))re");
    return kPattern;
}

// The parts between the marks that stand outside quotes, with each mark between its two parts.
QStringList splitAtMarks(const QString& text, const QString& marks) {
    const QRegularExpression pattern(QStringLiteral("%1|(%2)").arg(patternOfQuoted(), marks),
                                     QRegularExpression::UseUnicodePropertiesOption);
    QStringList parts;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        if (match.capturedLength(1) > 0) {
            parts << text.mid(done, match.capturedStart() - done).trimmed() << match.captured(1);
            done = match.capturedEnd();
        }
    }
    return parts << text.mid(done).trimmed();
}

void addComparisons(const QString& text, const QString& whole, std::vector<RowComparison>& comparisons) {
    const QStringList parts = splitAtMarks(text, QStringLiteral("<=|>=|==|!=|<>|[=<>≤≥≠]"));
    if (parts.size() < 3 || parts.contains(QString())) {
        throw InputError(
            text == whole
                ? ConditionText::tr("%1 is not a condition. Write it like Run = 1, state = treated or T > 300.")
                      .arg(inQuotes(text))
                : ConditionText::tr("%1 is not a whole condition. Write it like Run = 1 or Run = 3, and put quotes "
                                    "around a text that has “and” or “or” in it.")
                      .arg(inQuotes(text)));
    }
    for (qsizetype i = 1; i < parts.size(); i += 2) {
        const QString& mark = parts[i];
        const bool isUnequal = mark == u"!=" || mark == u"<>" || mark == u"≠";
        const RowComparison comparison{parts[i - 1], parts[i + 1], isUnequal || mark[0] == u'<' || mark == u"≤",
                                       !isUnequal && mark != u"<" && mark != u">",
                                       isUnequal || mark[0] == u'>' || mark == u"≥"};
        if (parts.size() > 3 &&
            (comparison.ignoresOrder() || (i > 1 && comparisons.back().allowsLess != comparison.allowsLess))) {
            throw InputError(ConditionText::tr("%1 has several comparisons. Join them by “and” or “or”, or write a "
                                               "range like 300 < T < 400.")
                                 .arg(inQuotes(text)));
        }
        comparisons.push_back(comparison);
    }
}

} // namespace

RowCondition parseRowCondition(const QString& text) {
    const QStringList parts = splitAtMarks(text, QStringLiteral(R"((?<=\s)(?i:and|or)(?=\s))"));
    RowCondition condition(1);
    for (qsizetype i = 0; i < parts.size(); i += 2) {
        if (i > 0 && parts[i - 1].toLower() == u"or") {
            condition.emplace_back();
        }
        addComparisons(parts[i], text.trimmed(), condition.back());
    }
    return condition;
}

std::optional<QString> withinQuotes(const QString& text) {
    static const QRegularExpression kQuoted(QRegularExpression::anchoredPattern(patternOfQuoted()));
    return kQuoted.match(text).hasMatch() ? std::optional(text.mid(1).chopped(1)) : std::nullopt;
}

} // namespace hullfit
