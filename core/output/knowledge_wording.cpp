// Unknown bounds, standard deviations and shared errors, in words.
#include "core/output/findings.h"
#include "core/study/question_text.h"

#include <boost/math/distributions/chi_squared.hpp>

namespace hullfit {
namespace {

// About how wide the ranges would be if the σs were taken as a random error, as a share of the present ones. That
// is exact for a linear model, and the worst parameter counts.
double shareWithRandomError(const Result& result, const Coverage& coverage) {
    const Problem& problem = result.problem;
    if (!result.leastSquares || problem.hasUncertainVariable() || problem.hasSharedError() ||
        problem.model->withConstants || problem.scaling != Scaling::Coverage) {
        return kInfinity;
    }
    const double room = quantile(boost::math::chi_squared(problem.size()), coverage.confidence.toDouble()) -
                        result.leastSquares->chi2;
    double share = room > 0 ? 0 : kInfinity;
    for (std::size_t j = 0; j < problem.priors.size() && room > 0; ++j) {
        const double width = result.quoted().hull[j].enclosure().width();
        share = width > 0 ? std::max(share, 2 * std::sqrt(room) * result.leastSquares->sigma(j) / width) : share;
    }
    return share;
}

} // namespace

QString Wording::coverageAdvice(const Result& result, const Coverage& coverage) {
    constexpr double kWorthSaying = 0.9;
    const QString promise = tr("The ranges are statistical: with independent Gaussian errors, they hold the true "
                               "values in at least %1 of experiments.")
                                .arg(confidenceToPercent(coverage.confidence));
    const double share = shareWithRandomError(result, coverage);
    return share > 0 && share < kWorthSaying ? promise + u' ' +
                                                   tr("Given as the σ of a random error (--sigma-y), the same "
                                                      "values would make them about %1% narrower.")
                                                       .arg(std::lround(100 * (1 - share)))
                                             : promise;
}

std::optional<Decimal> Wording::leastBound(const Result& result) {
    if (!result.leastBound || result.leastBound->hi.isInfinite()) {
        return std::nullopt;
    }
    const Rational bound(result.leastBound->hi);
    return bound.sign() == 0 ? Decimal() : bound.ceilAt(bound.leadingPlace() - 2).trimmed();
}

QString Wording::unknownBoundAdvice(const Result& result) {
    const std::optional<Decimal> least = leastBound(result);
    return least && !least->isZero() ? tr("A bound of y would have to be about ±%1 or more. Take a real one from a "
                                          "data sheet or a calibration, and not from this fit.")
                                           .arg(toQString(*least))
                                     : QString();
}

FindingGroup Findings::leastBoundGroup() const {
    FindingGroup group;
    group.title = tr("The least bound of y that fits");
    group.explanation =
        tr("With one bound for all rows, the model cannot fit below this. It is no estimate of the true "
           "bound: few errors reach their limits, and those that the rows share do not show at all.");
    const std::optional<Decimal> least = Wording::leastBound(*result_);
    if (!least || !result_->leastBound) {
        group.remark = tr("None was found.");
        return group;
    }
    const bool isProved = result_->leastBound->lo * Decimal(102, -2) >= result_->leastBound->hi;
    group.findings.push_back(
        {tr("least bound"),
         withUnit(isProved ? toQString(*least) : tr("at most %1").arg(toQString(*least)), units_->y)});
    return group;
}

FindingGroup Findings::sharedGroup(const Hull& hull, const Hull& withoutShared) const {
    FindingGroup group;
    group.title = tr("Due to the shared errors");
    group.remark = tr("More rows will not shrink that part.");
    group.explanation = tr("Each range is compared with the one that the rows' own errors alone would leave.");
    for (std::size_t j = 0; j < hull.size(); ++j) {
        const double share = 1 - withoutShared[j].enclosure().width() / hull[j].enclosure().width();
        if (std::isfinite(share)) {
            group.findings.push_back({labelOf(j), tr("%1% of the width; without them %2")
                                                      .arg(std::lround(100 * std::max(share, 0.0)))
                                                      .arg(Wording::range(withoutShared[j]))});
        }
    }
    return group;
}

} // namespace hullfit
