// The answer as the small table that goes into a paper: name, value, range and unit, with its conditions.
#pragma once

#include "core/output/wording.h"

namespace hullfit {

/// A value and its range in text, rounded to the same place. The range is rounded outward.
struct ShownEntry {
    QString value; ///< Empty if there is none.
    QString range; ///< Such as `[1.02, 1.14]`, or words if there is none.
    QString from;  ///< Its ends alone. They are empty if there is no range.
    QString to;

    static ShownEntry of(const Answer::Entry& entry, Basis basis, TimeKind time = TimeKind::None);
};

/// Strings are plain text, but for mathematics between dollar signs.
struct AnswerRow {
    QString name;
    ShownEntry shown;
    QString unit;
    QString note;                       ///< Such as `may go on`.
    QString formula;                    ///< Of a derived quantity.
    QString parts;                      ///< The statistical and the systematic one, if it has both.
    ShownEntry noiseAlone;              ///< Then also the range without the systematic part.
    std::optional<std::size_t> dataSet; ///< Its place among all those of the table.
    QString solution;                   ///< Such as `Solution 2`, if the row is of one among several.
    bool isQuestion = false;

    QString fullName() const { return solution.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, solution); }
};

struct AnswerTable {
    Q_DECLARE_TR_FUNCTIONS(AnswerTable)

public:
    static bool existsFor(const Result* result);
    /// It has no rows if there is no answer.
    static AnswerTable of(const Scene& scene);
    /// What `Wording::findings` says beyond the table. All that was not asked for is a detail.
    static std::vector<FindingGroup> findingsBeside(const Scene& scene);
    /// What must be known beside the conditions, of any range that comes from this result.
    static QStringList caveatsOf(const Result& result);

    /// The conditions, the caveats and the footnotes. No copy of the table goes without it.
    QString caption() const { return (QStringList(conditions + u'.') + caveats + footnotes).join(u' '); }

    QString conditions; ///< Such as `Ranges at 95% confidence`.
    QStringList caveats;
    QStringList footnotes; ///< How to read certain rows.
    QString explanation;
    std::vector<AnswerRow> rows;
};

} // namespace hullfit
