// The groups of findings that `Wording::findings` lists: the sets, and the answers to the questions.
#pragma once

#include "core/output/wording.h"

namespace hullfit {

class Findings {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    Findings(const Result& result, const Units& units)
        : result_(&result), units_(&units), answer_(Answer::of(result)) {}

    std::vector<FindingGroup> all() const;
    const Answer& answer() const { return answer_; }
    QString unitOf(std::size_t parameter) const;
    QString labelOf(std::size_t parameter) const;
    QString labelOfValueAt(const Decimal& x) const;
    QString labelOfInversion(std::size_t answer) const;
    /// Such as ` [treated]`, for an answer that each data set has.
    QString inDataSet(std::size_t answer) const;
    bool endsAtLimit(std::size_t parameter, const Range& range) const;

private:
    const Model& model() const { return result_->model(); }
    static QString withUnit(const QString& value, const QString& unit) { return (value + u' ' + unit).trimmed(); }
    QString nameOf(std::size_t parameter) const { return QString::fromStdString(model().parameters[parameter]); }
    QString nameOfX() const;
    /// Such as `, T = 300`.
    QString heldValues() const;

    /// Without a title of its own, it has that of the leading ranges.
    FindingGroup boundsGroup(const SolutionSet& set, const QString& title = {}) const;
    void addPieces(const SolutionSet& set, FindingGroup& group) const;
    void addTightness(const SolutionSet& set, FindingGroup& group) const;
    FindingGroup crudeGroup(const Outliers& outliers) const;
    FindingGroup setGroup(SetKind kind) const;
    FindingGroup marginGroup() const;
    QString howSigmasAreTaken() const;
    FindingGroup leastSquaresGroup(const LeastSquares& fit) const;

    // In limit_wording.cpp.
    FindingGroup limitsGroup(const Assumption& assumption) const;
    FindingGroup wholeGroup(const Result& whole) const;

    // In knowledge_wording.cpp.
    FindingGroup leastBoundGroup() const;
    FindingGroup sharedGroup(const Hull& hull, const Hull& withoutShared) const;

    // In data_set_wording.cpp.
    /// With the data set of each.
    QString rowsByDataSet(const std::vector<Row>& rows) const;
    FindingGroup agreementGroup(const DataSetLayout& layout) const;

    // In noise_wording.cpp.
    FindingGroup mixedGroup(const Mixed& mixed) const;
    FindingGroup partsGroup() const;
    FindingGroup goodnessGroup(const Mixed& mixed) const;
    void addNoiseGroups(const Mixed& mixed, std::vector<FindingGroup>& groups) const;
    void addCorrelations(const LeastSquares& best, std::vector<FindingGroup>& groups) const;

    // In question_findings.cpp.
    FindingGroup answerGroup(const QString& title, const QString& explanation) const;
    FindingGroup derivedGroup() const;
    FindingGroup inversionGroup() const;
    FindingGroup directionGroup() const;
    FindingGroup asymptoteGroup(const Asymptote& asymptote) const;
    FindingGroup levelGroup(std::size_t index) const;
    void addAnswers(std::vector<FindingGroup>& groups) const;

    const Result* result_;
    const Units* units_;
    Answer answer_;
};

} // namespace hullfit
