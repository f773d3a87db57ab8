#include "core/fit/apart/completer.h"

#include "core/engines/slicing/criteria/all_rows_but.h"

namespace hullfit::apart {
namespace {

// A problem whose formula serves every data set. A power is settled by a parameter that all fix alike.
Problem patternOf(const DataSetParts& parts) {
    const Problem& whole = parts.problem();
    Problem pattern = parts.part(parts.byStrength().front(), whole.priors);
    for (std::size_t j = 0; j < pattern.priors.size(); ++j) {
        for (std::size_t set = 0; set < parts.size(); ++set) {
            const bool isAlike = whole.priors[parts.layout().placeOf(j, set)] == pattern.priors[j];
            pattern.priors[j] = isAlike ? pattern.priors[j] : DecimalRange();
        }
    }
    return pattern;
}

} // namespace

Completer::Completer(const DataSetParts& parts, const Confinement& known, Point start)
    : parts_(&parts), known_(&known), point_(std::move(start)),
      system_(slicing::pose(patternOf(parts), parts.kind())),
      local_(std::make_unique<slicing::LocalSearch>(*system_)), verifier_(*system_), rows_(parts.size()) {
    for (std::size_t place = point_.size(); place < known.priors.size(); ++place) {
        const Interval prior = Range::of(known.priors[place]).enclosure();
        point_.push_back(prior.isBounded() ? slicing::cutPointOf(prior) : std::clamp(1.0, prior.lo, prior.hi));
    }
}

slicing::WorkingRows& Completer::select(std::size_t set, Row allowed) {
    const DataSetLayout& layout = parts_->layout();
    Problem part = parts_->part(set, known_->priors);
    const bool changesRelations = !part.relations.empty() || !system_->problem.relations.empty();
    part.model = system_->problem.model;
    system_->problem = std::move(part);
    verifier_.forgetRows();
    system_->criterion = std::make_shared<const slicing::AllRowsBut>(allowed);
    slicing::ParameterMap& parameters = system_->parameters = slicing::ParameterMap(system_->problem);
    for (std::size_t j = 0; j < layout.isOwn.size(); ++j) {
        if (double& value = point_[layout.placeOf(j, set)]; !layout.isOwn[j] && !parameters.isFixed(j)) {
            value = std::clamp(value, parameters.innerPriors()[j].lo, parameters.innerPriors()[j].hi);
            parameters.fix(j, value);
        }
    }
    if (changesRelations) {
        local_ = std::make_unique<slicing::LocalSearch>(*system_);
    }
    if (rows_[set].empty()) {
        rows_[set] = system_->firstRows(false);
    }
    return rows_[set];
}

Point Completer::ownOf(std::size_t set) const {
    return system_->parameters.withinPriors(parts_->layout().partOf(point_, set));
}

void Completer::keep(std::size_t set, const Point& own) {
    const DataSetLayout& layout = parts_->layout();
    for (std::size_t j = 0; j < own.size(); ++j) {
        double& value = point_[layout.placeOf(j, set)];
        value = layout.isOwn[j] ? own[j] : value;
    }
}

double Completer::centre(std::size_t set) {
    // So far off, a start is worth a descent first.
    constexpr double kFarOutside = 3;
    const slicing::WorkingRows& rows = select(set, known_->least[set]);
    Point own = ownOf(set);
    if (!(local_->violationAt(rows, own) < kFarOutside)) {
        own = local_->descend(rows, std::move(own));
    }
    own = local_->centre(rows, std::move(own));
    keep(set, own);
    return local_->violationAt(rows, own);
}

std::optional<Row> Completer::fit(std::size_t set, Row allowed, const RunControl& control) {
    constexpr int kMostRounds = 20;
    slicing::WorkingRows& rows = select(set, allowed);
    Point own = ownOf(set);
    bool hasDescended = false;
    for (int round = 0; round < kMostRounds; ++round) {
        const std::size_t before = rows.size();
        if (const std::optional<slicing::Witness> witness = verifier_.verify(own, rows, control)) {
            keep(set, own);
            return static_cast<Row>(witness->missed.size());
        }
        if (round > 0 && rows.size() == before) {
            violation_ = local_->violationAt(rows, own);
            if (std::exchange(hasDescended, true)) {
                break;
            }
            // The last digit of a bound matters only now.
            rows = system_->rowsLike(std::move(rows));
            own = local_->descend(rows, std::move(own));
        }
        own = local_->centre(rows, std::move(own));
    }
    return std::nullopt;
}

std::optional<std::size_t> Completer::complete(const Members& settled, Row missed, const RunControl& control) {
    const Row allowed = known_->allowedIn(settled);
    Row spare = allowed - std::min(missed, allowed);
    std::optional<std::pair<double, std::size_t>> worst;
    std::vector<bool> isDone(parts_->size());
    for (const std::size_t set : settled) {
        isDone[set] = true;
    }
    const auto attempt = [&](std::size_t set) {
        if (isDone[set]) {
            return;
        }
        isDone[set] = true;
        for (Row extra = 0; extra <= spare && !control.isOverdue(); ++extra) {
            if (fit(set, known_->least[set] + extra, control)) {
                spare -= extra;
                return;
            }
        }
        worst = std::max(worst, std::optional(std::pair(std::isnan(violation_) ? kInfinity : violation_, set)));
    };
    std::ranges::for_each(troublesome_, attempt);
    if (!worst) {
        std::ranges::for_each(parts_->byStrength(), attempt);
    }
    if (!worst) {
        return std::nullopt;
    }
    troublesome_ = joined(std::move(troublesome_), {worst->second});
    return worst->second;
}

} // namespace hullfit::apart
