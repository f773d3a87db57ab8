#include "core/fit/apart/confining.h"

namespace hullfit::apart {

bool areBounded(const Confinement& known, std::span<const std::size_t> places) {
    return std::ranges::all_of(places, [&known](std::size_t place) {
        return !known.priors[place].lo.isInfinite() && !known.priors[place].hi.isInfinite();
    });
}

PartFit Confiner::fitOf(const Problem& problem, Row allowed, double tolerance, const RunControl& control) const {
    FitOptions options = options_;
    options.tolerance = std::max(tolerance, options.tolerance);
    options.outliers = OutlierMode::Allow;
    options.allowedOutliers = allowed;
    PartFit fit;
    if (allowed >= problem.size()) {
        fit.set = {.status = SetStatus::Undecided, .hull = Confinement{problem.priors}.hull()};
        for (Row row = 0; row < problem.size(); ++row) {
            fit.possible.push_back(problem.tableRow(row));
        }
        fit.set.stop = control.stopUnless(problem.relations.empty());
        return fit;
    }
    const std::unique_ptr<Engine> engine = engines_(problem, options);
    if (allowed == 0) {
        FoundSet found = engine->findSet(problem, parts_->kind(), nullptr, control.silenced());
        return {std::move(found.set), std::move(found.central)};
    }
    FoundOutliers found = engine->findOutliers(problem, SetStatus::Undecided, control.silenced());
    Outliers& outliers = found.outliers;
    outliers.crude.stop = control.stopUnless(outliers.isComplete);
    return {std::move(outliers.crude), std::move(found.central), problem.tableRowsOf(std::move(outliers.certain)),
            problem.tableRowsOf(std::move(outliers.possible)), outliers.isComplete};
}

PartFit Confiner::narrowBy(std::size_t set, Confinement& known, double tolerance, const RunControl& control) const {
    PartFit fit = fitOf(parts_->part(set, known.priors), known.allowedIn(set), tolerance, control);
    for (std::size_t j = 0; j < fit.set.hull.size(); ++j) {
        if (!known.narrow(parts_->layout().placeOf(j, set), fit.set.hull[j])) {
            return {};
        }
    }
    return fit;
}

std::optional<std::vector<PartFit>> Confiner::narrowByEach(Confinement& known, double tolerance,
                                                           const RunControl& control) const {
    std::vector<PartFit> fits(parts_->size());
    std::size_t left = fits.size();
    for (const std::size_t set : parts_->byStrength()) {
        fits[set] = narrowBy(set, known, tolerance, control.forHardOneOf(left--));
        if (fits[set].set.isEmpty()) {
            return std::nullopt;
        }
        // Questions go to searches of their own.
        fits[set].set.search = nullptr;
        control.report({.stage = Stage::Sets,
                        .fraction = 0.5 - 0.5 * static_cast<double>(left) / static_cast<double>(fits.size())});
    }
    return fits;
}

// Data sets that are too short to bound anything alone may do so together.
bool Confiner::boundCommon(Confinement& known, Members& used, const RunControl& control) const {
    constexpr std::size_t kTriedAlone = 3;
    const bool isLinear = parts_->problem().model->isLinear && known.spare == 0;
    Members leading;
    for (const std::size_t set : parts_->byStrength()) {
        if (areBounded(known, parts_->common())) {
            return true;
        }
        if (leading.size() >= kTriedAlone &&
            parts_->parametersOf(leading.size() + 1) > (isLinear ? 2 : 1) * Model::kMostSlicedParameters) {
            break;
        }
        leading.push_back(set);
        used = joined(std::move(used), {set});
        if (leading.size() <= kTriedAlone &&
            narrowBy(set, known, kCoarse, control.with(Share::Some)).set.isEmpty()) {
            return false;
        }
    }
    if (areBounded(known, parts_->common()) || parts_->parametersOf(leading.size()) > DataSetParts::kMostInJoint) {
        return true;
    }
    const std::vector<Point>& guesses = parts_->problem().guesses;
    const Joint joint = parts_->joint(leading, known, guesses.empty() ? Point() : guesses.front());
    const PartFit fit = fitOf(joint.problem, joint.misses, kCoarse, control.with(Share::Half));
    for (std::size_t j = 0; j < fit.set.hull.size(); ++j) {
        if (!known.narrow(joint.places[j], fit.set.hull[j])) {
            return false;
        }
    }
    return !fit.set.isEmpty();
}

SetStatus Confiner::statusOf(const Problem& part, const RunControl& control) const {
    return part.size() == 0 ? SetStatus::Undecided : engines_(part, options_)->findStatus(part, control.silenced());
}

Row Confiner::leastMissedIn(std::size_t set, const std::vector<DecimalRange>& priors,
                            const RunControl& control) const {
    const Problem part = parts_->part(set, priors);
    if (statusOf(part, control.with(Share::Half)) != SetStatus::Empty) {
        return 0;
    }
    FitOptions options = options_;
    options.tolerance = 1;
    options.outliers = OutlierMode::Fewest;
    const Outliers own = engines_(part, options)->findOutliers(part, SetStatus::Empty, control.silenced()).outliers;
    return own.isProven ? own.fewest : 1;
}

} // namespace hullfit::apart
