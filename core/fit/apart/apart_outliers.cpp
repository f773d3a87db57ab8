#include "core/fit/apart/apart_outliers.h"

#include "core/fit/apart/apart_set.h"

#include <numeric>

namespace hullfit::apart {
namespace {

Row sumOf(const std::vector<Row>& counts) {
    return std::accumulate(counts.begin(), counts.end(), Row{0});
}

struct Attempt {
    Confinement known;
    Decision decision;
};

class OutlierCounter {
public:
    OutlierCounter(const Confiner& confiner, RunControl control)
        : confiner_(&confiner), parts_(&confiner.parts()), alone_(parts_->unconfined()),
          control_(std::move(control)) {}

    const RunControl& control() const { return control_; }

    /// The sum of what each data set misses by itself.
    Row countAlone() {
        Row rows = 0;
        Row missed = 0;
        std::size_t left = parts_->size();
        for (const std::size_t set : parts_->byStrength()) {
            const RunControl own = control_.forHardOneOf(2 * left--);
            missed += alone_.least[set] = own.mustStop() ? 0 : confiner_->leastMissedIn(set, alone_.priors, own);
            rows += static_cast<Row>(parts_->rowsOf(set).size());
            constexpr std::size_t kSample = 4;
            if (parts_->size() - left == kSample) {
                hurryIfTooMany(missed, rows);
            }
        }
        return missed;
    }

    void hurryIfTooMany(Row missed, Row rows) {
        control_ = forCountingOutliers(missed, rows, confiner_->options(), control_);
    }

    /// Whether a solution misses no more than so many rows.
    Attempt attempt(Row misses, const RunControl& control) {
        Attempt attempt{alone_, {.status = SetStatus::Empty}};
        if (misses >= sumOf(alone_.least) && narrowByMajority(attempt.known, misses, control)) {
            attempt.decision = decide(*confiner_, attempt.known, {}, last_, control);
            last_ = attempt.decision.point;
            suspects_ = joined(attempt.decision.used, suspects_);
        }
        return attempt;
    }

    /// What the last point tried is proved to miss at most.
    Row countAtLastPoint(const RunControl& control) const {
        const std::vector<Point>& guesses = parts_->problem().guesses;
        Completer completer(*parts_, alone_, last_.empty() && !guesses.empty() ? guesses.front() : last_);
        Row missed = 0;
        for (std::size_t set = 0; set < parts_->size(); ++set) {
            const auto rows = static_cast<Row>(parts_->rowsOf(set).size());
            std::optional<Row> own;
            for (Row allowed = alone_.least[set]; !own && allowed < rows && !control.isOverdue();
                 allowed += allowed / 4 + 1) {
                own = completer.fit(set, allowed, control);
            }
            missed += own.value_or(rows);
        }
        return parts_->problem().relations.empty() ? missed : parts_->problem().size();
    }

private:
    // Outside the hull of its own fit, a data set misses more than its least. At most `spare` of them can, so each
    // end of a common parameter lies within all but that many hulls. There, in turn, some must miss more.
    bool narrowByMajority(Confinement& known, Row misses, const RunControl& control) const {
        constexpr int kRounds = 3;
        known.spare = misses - sumOf(known.least);
        for (int round = 0; round < kRounds && known.spare > 0 && !control.mustStop(); ++round) {
            const RunControl own = control.with(Share::Half);
            const Members voters =
                joined({parts_->byStrength().begin(),
                        parts_->byStrength().begin() +
                            std::min<std::ptrdiff_t>(2 * known.spare + 4, std::ssize(known.least))},
                       suspects_);
            std::vector<Hull> hulls;
            for (const std::size_t set : voters) {
                const SolutionSet fit = confiner_
                                            ->fitOf(parts_->part(set, known.priors), known.least[set],
                                                    Confiner::kCoarse, own.forHardOneOf(voters.size()))
                                            .set;
                hulls.insert(hulls.end(), fit.isEmpty() ? 0 : 1, fit.hull);
            }
            const std::size_t failed = voters.size() - hulls.size();
            if (failed > known.spare || !narrowToAllBut(known.spare - failed, hulls, known)) {
                return false;
            }
            const Row before = sumOf(known.least);
            for (std::size_t set = 0; set < parts_->size() && !own.mustStop(); ++set) {
                known.least[set] = std::max(known.least[set], confiner_->leastMissedIn(set, known.priors, own));
            }
            if (sumOf(known.least) > misses) {
                return false;
            }
            known.spare = misses - sumOf(known.least);
            if (round > 0 && sumOf(known.least) == before) {
                break;
            }
        }
        return true;
    }

    bool narrowToAllBut(std::size_t spare, const std::vector<Hull>& hulls, Confinement& known) const {
        const DataSetLayout& layout = parts_->layout();
        for (std::size_t j = 0; j < layout.isOwn.size() && spare < hulls.size(); ++j) {
            std::vector<Rational> lows;
            std::vector<Rational> highs;
            for (const Hull& hull : hulls) {
                lows.push_back(hull[j].lo);
                highs.push_back(hull[j].hi);
            }
            std::ranges::sort(lows, std::greater());
            std::ranges::sort(highs);
            if (!layout.isOwn[j] && !known.narrow(layout.placeOf(j, 0), {lows[spare], highs[spare]})) {
                return false;
            }
        }
        return true;
    }

    const Confiner* confiner_;
    const DataSetParts* parts_;
    Confinement alone_;
    RunControl control_;
    Point last_;
    Members suspects_; ///< Those that took part in a conflict.
};

// If some data sets cannot do with one miss fewer, they use all that are spare, and the others none.
void findSharers(const Confiner& confiner, Attempt& crude, const RunControl& control) {
    Confinement fewer = crude.known;
    --fewer.spare;
    Decision conflict = decide(confiner, fewer, {}, crude.decision.point, control);
    // Of the data sets that led to the conflict, the last ones mostly make it alone.
    for (std::size_t count = 2; conflict.status == SetStatus::Empty && count <= conflict.used.size(); ++count) {
        const Members last(conflict.used.end() - static_cast<std::ptrdiff_t>(count), conflict.used.end());
        if (confiner.parts().parametersOf(count) > Model::kMostSlicedParameters) {
            return;
        }
        Confinement among = crude.known;
        --among.spare;
        const bool isEmpty = std::ranges::any_of(last, [&](std::size_t set) {
            return confiner.narrowBy(set, among, Confiner::kCoarse, control).set.isEmpty();
        });
        const Joint joint = confiner.parts().joint(last, among, crude.decision.point);
        if (isEmpty || confiner.fitOf(joint.problem, joint.misses, 1, control).set.isEmpty()) {
            crude.known.sharers = last;
            return;
        }
    }
}

void classifyRows(const Confiner& confiner, DescribedSet& crude, Outliers& outliers, const RunControl& control) {
    const Members& sharers = crude.known.sharers;
    if (!sharers.empty()) {
        const Joint joint = confiner.parts().joint(sharers, crude.known, crude.found.central.value_or(Point()));
        for (const std::size_t set : sharers) {
            crude.fits[set] = {};
        }
        crude.fits[sharers.front()] = confiner.fitOf(joint.problem, joint.misses, Confiner::kCoarse, control);
    }
    for (const PartFit& fit : crude.fits) {
        outliers.certain.insert(outliers.certain.end(), fit.certain.begin(), fit.certain.end());
        outliers.possible.insert(outliers.possible.end(), fit.possible.begin(), fit.possible.end());
    }
    std::ranges::sort(outliers.certain);
    std::ranges::sort(outliers.possible);
    const bool areRowsExact = confiner.parts().common().size() <= 1 && confiner.parts().tied().empty() &&
                              (crude.known.spare == 0 || !sharers.empty()) &&
                              std::ranges::all_of(crude.fits, &PartFit::areRowsComplete);
    outliers.isComplete = crude.found.set.isConverged() && (areRowsExact || outliers.possible == outliers.certain);
}

} // namespace

FoundOutliers findOutliers(const std::shared_ptr<const DataSetParts>& parts, const Confiner& confiner,
                           SetStatus united, const RunControl& control) {
    const Row rows = parts->problem().size();
    const FitOptions& options = confiner.options();
    FoundOutliers found;
    Outliers& outliers = found.outliers;
    OutlierCounter counter(confiner, control.with(Share::Half));
    std::optional<Attempt> crude;
    Row refuted = 0;
    if (united != SetStatus::NonEmpty) {
        refuted = std::max<Row>(counter.countAlone(), united == SetStatus::Empty ? 1 : 0);
        counter.hurryIfTooMany(refuted, rows);
        for (Row misses = refuted; !crude && misses < rows && !counter.control().mustStop(); ++misses) {
            Attempt attempt = counter.attempt(misses, counter.control().with(Share::Half));
            refuted = attempt.decision.status == SetStatus::Empty ? misses + 1 : refuted;
            if (attempt.decision.status == SetStatus::NonEmpty) {
                crude = std::move(attempt);
                outliers.fewest = misses;
            }
        }
        outliers.fewest = crude ? outliers.fewest : counter.countAtLastPoint(control);
    }
    outliers.isProven = refuted >= outliers.fewest;
    outliers.isAllowance = options.outliers == OutlierMode::Allow;
    outliers.count = outliers.isAllowance ? options.allowedOutliers : outliers.fewest;
    if (outliers.count == 0 || outliers.count < refuted) {
        return found;
    }
    const RunControl rest = forCountingOutliers(outliers.count, rows, options, control);
    if (!crude || outliers.count != outliers.fewest) {
        crude = counter.attempt(outliers.count, rest.with(Share::Half));
    }
    if (crude->decision.status == SetStatus::Empty) {
        return found;
    }
    if (crude->known.spare > 0 && outliers.count == refuted) {
        findSharers(confiner, *crude, rest.with(Share::Some));
    }
    DescribedSet described =
        describe(parts, confiner, std::move(crude->known), crude->decision, rest.with(Share::Most));
    if (!described.found.set.isEmpty()) {
        classifyRows(confiner, described, outliers, rest);
    }
    outliers.crude = std::move(described.found.set);
    found.central = std::move(described.found.central);
    return found;
}

} // namespace hullfit::apart
