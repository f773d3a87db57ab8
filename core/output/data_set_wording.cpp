// Several data sets and several models, in words.
#include "core/output/findings.h"
#include "core/study/question_text.h"

namespace hullfit {
namespace {

constexpr std::size_t kMostDataSetsListed = 12;

// Rows that were added have no other number.
RowSet inOwnTable(const RowSet& rows, const DataSets& stacked, const std::string& name) {
    const RowSet& all = stacked.rowsOf(
        static_cast<std::size_t>(std::ranges::find(stacked.names(), name) - stacked.names().begin()));
    if (all.runs().size() != 1 || !rows.without(all).isEmpty()) {
        return rows;
    }
    std::vector<Row> own = rows.rows();
    for (Row& row : own) {
        row -= all.runs().front().first;
    }
    return RowSet::of(own);
}

} // namespace

QString Findings::inDataSet(std::size_t answer) const {
    const std::optional<DataSetLayout>& layout = model().dataSets;
    return layout
               ? QStringLiteral(" [%1]").arg(QString::fromStdString(layout->names[answer % layout->names.size()]))
               : QString();
}

QString Findings::rowsByDataSet(const std::vector<Row>& rows) const {
    const std::optional<DataSetLayout>& layout = model().dataSets;
    if (!layout || rows.empty()) {
        return Wording::rows(rows);
    }
    const RowSet wanted = RowSet::of(rows);
    const std::vector<std::vector<Row>> all = result_->problem.rowsOfDataSets();
    QStringList parts;
    for (std::size_t set = 0; set < all.size(); ++set) {
        if (const RowSet own = RowSet::of(result_->problem.tableRowsOf(all[set])).common(wanted); !own.isEmpty()) {
            const QString name = QString::fromStdString(layout->names[set]);
            const RowSet there = units_->stacked ? inOwnTable(own, *units_->stacked, layout->names[set]) : own;
            parts
                << (there == own
                        ? tr("%1 in %2").arg(own.toDisplayString(), name)
                        : tr("%1 in %2 (there no. %3)").arg(own.toDisplayString(), name, there.toDisplayString()));
        }
    }
    return parts.join(QStringLiteral("; "));
}

FindingGroup Findings::agreementGroup(const DataSetLayout& layout) const {
    const auto nameOfSet = [&layout](std::size_t set) { return QString::fromStdString(layout.names[set]); };
    const std::vector<SolutionSet>& alone = result_->alone;
    FindingGroup group;
    group.title = Wording::qualified(tr("Agreement of the data sets"),
                                     Conditions::of(*result_, result_->set(SetKind::United)));
    group.isDiagnostic = result_->verdict == Verdict::Consistent;
    group.explanation = tr("If no common value fits, each data set is also fitted alone. Two whose ranges of a "
                           "parameter do not meet are proved to differ in it.");
    QStringList common;
    QStringList remarks;
    for (std::size_t j = 0; j < layout.isOwn.size(); ++j) {
        if (layout.isOwn[j]) {
            continue;
        }
        const QString name = QString::fromStdString(layout.plain->parameters[j]);
        const auto conflict = result_->conflictIn(j);
        common << name;
        for (std::size_t set = 0; set < alone.size(); ++set) {
            if (!alone[set].isEmpty() &&
                (alone.size() <= kMostDataSetsListed || (conflict && std::ranges::count(*conflict, set) > 0))) {
                group.findings.push_back(
                    {tr("%1 in %2 alone").arg(name, nameOfSet(set)), Wording::range(alone[set].hull[j])});
            }
        }
        if (conflict) {
            remarks << tr("%1 and %2 conflict: they allow no common value of %3.")
                           .arg(nameOfSet((*conflict)[0]), nameOfSet((*conflict)[1]), name);
        }
    }
    std::vector<std::string> unfit;
    for (std::size_t set = 0; set < alone.size(); ++set) {
        alone[set].isEmpty() ? unfit.push_back(layout.names[set]) : void();
    }
    if (!unfit.empty()) {
        remarks << tr("The model does not fit these even alone: %1.").arg(listOfNames(unfit));
    }
    if (result_->verdict == Verdict::Consistent) {
        remarks
            << tr("They agree: all are fitted with the same %1. A difference within the ranges is not ruled out.")
                   .arg(common.join(QStringLiteral(", ")));
    } else if (remarks.isEmpty() && (alone.empty() || std::ranges::any_of(alone, [](const SolutionSet& set) {
                                         return set.status == SetStatus::Undecided;
                                     }))) {
        remarks << tr("The same %1 cannot serve all the data sets. The search could not tell which of them differ.")
                       .arg(common.join(QStringLiteral(", ")));
    } else if (remarks.isEmpty()) {
        remarks << tr("No two ranges lie apart, but the same %1 cannot serve all the data sets.")
                       .arg(common.join(QStringLiteral(", ")));
    }
    group.remark = remarks.join(u' ');
    return group;
}

QString Wording::refusalOf(const Candidate& candidate) {
    const std::optional<Obstacle> obstacle = candidate.result ? candidate.result->obstacle : std::nullopt;
    return obstacle ? obstacleCause(*candidate.result, *obstacle) : candidate.refusal;
}

QString Wording::outcomeOf(const Candidate& candidate) {
    if (const QString refusal = refusalOf(candidate); !refusal.isEmpty()) {
        return tr("cannot be fitted: %1").arg(refusal);
    }
    const Result& result = candidate.result->asPosed();
    if (const std::optional<double> akaike = akaikeOf(result)) {
        return noisyOutcomeOf(result, *akaike, candidate.nested);
    }
    QStringList parts{
        std::array{tr("fits"), tr("refuted"), tr("undecided")}[static_cast<std::size_t>(verdict(result))]};
    const Inflation inflation = result.inflation.value_or(Inflation());
    if (result.assumesLimits() && verdict(result) == Verdict::Inconsistent) {
        parts.front() += u' ' + tr("within assumed limits");
    }
    if (const std::optional<Decimal> factor = sufficientFactor(result); factor && !result.mixed) {
        const bool isLoose = inflation.factor.lo * Decimal(102, -2) < inflation.factor.hi;
        parts << (isLoose ? tr("inflation at most %1") : tr("inflation %1")).arg(toQString(*factor));
    }
    if (const std::optional<Outliers>& outliers = result.outliers;
        outliers && outliers->fewest > 0 && !result.mixed) {
        const auto count = static_cast<int>(outliers->fewest);
        parts << (outliers->isProven ? tr("misses %n row(s)", nullptr, count)
                                     : tr("misses at most %n row(s)", nullptr, count));
    }
    return parts.join(QStringLiteral(", "));
}

std::vector<FindingGroup> Wording::findings(const Scene& scene) {
    const Result* result = scene.result();
    std::vector<FindingGroup> groups =
        result != nullptr ? findings(*result, Units::of(scene.study)) : std::vector<FindingGroup>();
    if (result == nullptr || !scene.comparison || scene.comparison->empty()) {
        return groups;
    }
    FindingGroup group;
    group.title = tr("Models compared");
    group.findings.push_back({tr("this model"), outcomeOf({{}, {scene.analysis, result}})});
    for (const Candidate& candidate : *scene.comparison) {
        group.findings.push_back({candidate.name, outcomeOf(candidate)});
    }
    group.remark =
        result->mixed
            ? tr("The lowest AIC is preferred, clearly so by 4 or more. A small p says that the model with more "
                 "parameters is needed.")
            : tr("The data can refute a model, but prove none. Of those that fit, a lower inflation is no "
                 "sign of the true one.");
    group.explanation = tr("The other models are tried on the same rows and bounds, without your limits and "
                           "relations. A preset has its own limits.");
    groups.insert(std::ranges::find(groups, false, &FindingGroup::isQuoted), std::move(group));
    return groups;
}

} // namespace hullfit
