// A result in plain words. The window, the text output and the reports all take their sentences from here.
#pragma once

#include "core/fit/result.h"
#include "ui/document/document_state.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <vector>

namespace hullfit {

/// A label and its value, such as `slope a` and `[1.02, 1.14]`.
struct Finding {
    QString label;
    QString value;
    enum class Unit : std::uint8_t { None, Slope, Y } unit = Unit::None;
    std::optional<Decimal> x = std::nullopt; ///< For the `%1` of the label.
};

/// One group of findings. Every string is plain text.
struct FindingGroup {
    QString title;
    std::optional<SetKind> set; ///< The set that the group is about, if it is one of the three.
    bool isQuoted = false;      ///< These are the bounds to quote.
    std::vector<Finding> findings;
    QString remark;
    QString explanation; ///< What a newcomer needs in order to read the group.
};

struct Units {
    QString x;
    QString y;
    TimeKind time = TimeKind::None; ///< Of x.

    static Units of(const DocumentState& state) {
        return {state.xQuantity().unit, state.yQuantity().unit, state.xQuantity().time};
    }
    QString slope() const;
};

class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Rounded outward.
    static QString range(const Range& range);
    static QString rows(const std::vector<Row>& rows);
    static QString setName(SetKind kind);
    static QString setMeaning(SetKind kind);
    static QString crudeSetName(const Result& result);
    static QString crudeSetMeaning();
    static QString stage(Stage stage);

    /// The verdict in one sentence.
    static QString headline(const Result& result);
    /// What the verdict means for the user, and what to try next.
    static QString advice(const Result& result);
    static std::vector<FindingGroup> findings(const Result& result, const Units& units);

    /// The inflation factor times `scale`, rounded up to three digits, so that it is enough; nothing if no factor
    /// is known to be.
    static std::optional<Decimal> sufficientFactor(const Result& result, const Decimal& scale = Decimal(1));

private:
    static QString outlierHeadline(const Result& result, const Outliers& outliers);
    static QString inconsistencyAdvice(const Result& result);
    static FindingGroup boundsGroup(const Result& result, const SolutionSet& set);
    static FindingGroup crudeGroup(const Result& result, const Outliers& outliers);
    static FindingGroup setGroup(const Result& result, SetKind kind);
    static FindingGroup marginGroup(const Result& result);
    static FindingGroup leastSquaresGroup(const Result& result, const LineFit& fit);
};

} // namespace hullfit
