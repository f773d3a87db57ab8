// A result in plain words. The window, the text output and the reports all take their sentences from here.
#pragma once

#include "core/study/scene.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <vector>

namespace hullfit {

/// A label and its value, such as `slope a` and `[1.02, 1.14]`.
struct Finding {
    QString label;
    QString value;
    bool isAside = false; ///< The answer's table lacks it, though it has the rest of the group.
};

/// One group of findings. Every string is plain text.
struct FindingGroup {
    QString title;
    std::optional<SetKind> set; ///< The set that the group is about, if it is one of the three.
    bool isQuoted = false;      ///< These are the bounds to quote.
    bool isStatistical = false; ///< They hold only with some confidence.
    bool isAsymptote = false;
    bool isDetail = false;     ///< It is no part of the answer, and a view may fold it away.
    bool isQuestion = false;   ///< It was asked for.
    bool isInTable = false;    ///< The answer's table says the same.
    bool isDiagnostic = false; ///< The verdict speaks up if it matters.
    std::vector<Finding> findings;
    QString remark;
    QString explanation; ///< What a newcomer needs in order to read the group.
};

struct Units {
    QString x;
    QString y;
    TimeKind time = TimeKind::None;          ///< Of x.
    std::vector<TimeKind> otherTimes;        ///< Of the variables after x.
    std::shared_ptr<const DataSets> stacked; ///< If the data sets came from tables of their own.

    static Units of(const Study& study);
    QString slope() const;
};

class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Rounded outward, to so many digits of its width.
    static QString range(const Range& range, int digits);
    static QString range(const Range& range) { return Wording::range(range, 4); }
    /// As dates or times. Nothing for a range that no calendar holds.
    static std::optional<QString> moments(const Range& range, TimeKind time);
    static QString rows(const std::vector<Row>& rows);
    static QString setName(SetKind kind);
    /// Plain words first, and the term after them.
    static QString plainSetName(SetKind kind);
    static QString setMeaning(SetKind kind, const Model& model = *Model::line());
    static QString crudeSetName(const Result& result);
    static QString crudeSetMeaning(const Model& model = *Model::line());
    static QString stage(Stage stage);

    /// A phrase for each, such as `at 95% confidence`.
    static QStringList conditions(const Conditions& conditions);
    /// `title` with the conditions after it, if there are any.
    static QString qualified(const QString& title, const Conditions& conditions);
    /// What stands over the leading ranges.
    static QString titleOfRanges(const Conditions& conditions);
    /// Such as `212.7  [197.3, 229.3]`. Only an answer to noise has its value beside the range.
    static QString entry(const Answer::Entry& entry, const Answer& answer, const QString& unit = {});
    /// Such as `9.812 ± 0.004 (stat) ± 0.010 (syst)`. Empty unless it has both parts and a value.
    static QString parts(const Answer::Entry& entry);
    /// A range of the answer, marked if it may go on.
    static QString range(const Range& range, const Conditions& conditions, const QString& unit = {});

    /// For an axis. `isCentred` takes a line's intercept at the data's centre.
    static QString nameOfParameter(const Model& model, std::size_t parameter, bool isCentred);
    /// Of the curve under the mouse.
    static QString missedByProbe(const Model& model, int rows);
    static QString nothingFits(const Model& model);
    /// Such as `y = A*exp(-k*x)`.
    static QString equation(const Model& model);
    /// What the headline reports: with a random error, that is the outcome of its test.
    static Verdict verdict(const Result& result);
    /// Such as `p = 0.03` or `p < 0.0001`.
    static QString chance(double chance);
    /// The verdict in one sentence.
    static QString headline(const Result& result);
    /// What the verdict means for the user, and what to try next.
    static QString advice(const Result& result);
    /// The one sentence of it that matters most.
    static QString gist(const Result& result);
    /// A sentence for a paper, with any caveats after it; empty if there is no answer.
    static QString methods(const Scene& scene);
    /// The sentence of the advice that states a local answer's limits; empty for any other.
    static QString assumption(const Result& result);
    /// The part of the advice that names parameters which the data cannot settle; empty if there are none.
    static QString looseParameters(const Result& result);
    /// A clause such as `the model is undefined at row 3…`, and sentences that say what to do about it.
    static QString obstacleCause(const Result& result, const Obstacle& obstacle);
    static QString obstacleAdvice(const Result& result, const Obstacle& obstacle);
    /// None if there is an obstacle.
    static std::vector<FindingGroup> findings(const Result& result, const Units& units);
    /// Those of its result, and the comparison.
    static std::vector<FindingGroup> findings(const Scene& scene);
    /// The answer in a few short lines, for a box in a figure; empty if there is none.
    static QString rangesInBrief(const Scene& scene);
    /// In a few words, such as `refuted: 3 outliers, inflation 1.52`.
    static QString outcomeOf(const Candidate& candidate);
    /// Why it could not be fitted; empty if it was.
    static QString refusalOf(const Candidate& candidate);

    /// Of a result whose bound of y is unknown, rounded up to three digits; nothing if none is known to fit.
    static std::optional<Decimal> leastBound(const Result& result);
    /// The inflation factor times `scale`, rounded up to three digits, so that it is enough; nothing if no factor
    /// is known to be.
    static std::optional<Decimal> sufficientFactor(const Result& result, const Decimal& scale = Decimal(1));

private:
    static QString coverageAdvice(const Result& result, const Coverage& coverage);
    static QString chanceOfHolding(const SigmaMultiple& sigmas);
    static QString promise(const Result& result);
    static QString unknownBoundAdvice(const Result& result);
    static QString reachedLimits(const Result& result);
    static QString outlierHeadline(const Result& result, const Outliers& outliers);
    static QString inconsistencyAdvice(const Result& result);
    static QString boundedAdvice(const Result& result);
    static QString mixedHeadline(const Result& result, const Mixed& mixed);
    static bool leavesLittleRoom(const Result& result);
    static QStringList boundedGists(const Result& result);
    static QStringList noisyGists(const Result& result, const Mixed& mixed);
    static QString strayRows(const Mixed& mixed);
    static QString separateSolutions(const Mixed& mixed);
    static QString endlessRanges(const Result& result, const Mixed& mixed);
    static QString stateOfProof(const Result& result, const Mixed& mixed);
    static QString profiledAdvice(const Result& result, const Mixed& mixed);
    static QString noisyOutcomeOf(const Result& result, double akaike, const std::optional<NestedTest>& nested);
    static QString mixedAdvice(const Result& result, const Mixed& mixed);
};

} // namespace hullfit
