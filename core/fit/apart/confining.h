// Narrows what is known of the solutions by the fit of one data set at a time.
#pragma once

#include "core/fit/apart/data_set_parts.h"

namespace hullfit::apart {

/// The engine for a problem without data sets.
using PartEngines = std::function<std::unique_ptr<Engine>(const Problem&, const FitOptions&)>;

struct PartFit {
    SolutionSet set;

    std::optional<Point> central;
    std::vector<Row> certain; ///< Outliers, as rows of the whole problem.
    std::vector<Row> possible;
    bool areRowsComplete = true;
};

class Confiner {
public:
    /// Enough for boxes that a joint search starts from.
    static constexpr double kCoarse = 0.02;

    Confiner(const DataSetParts& parts, PartEngines engines, FitOptions options)
        : parts_(&parts), engines_(std::move(engines)), options_(std::move(options)) {}

    const DataSetParts& parts() const { return *parts_; }
    const FitOptions& options() const { return options_; }

    /// Of a part or a joint problem, which may miss so many rows.
    PartFit fitOf(const Problem& problem, Row allowed, double tolerance, const RunControl& control) const;
    /// Fits the data set, and narrows its parameters and the common ones. The fit is empty if nothing is left.
    PartFit narrowBy(std::size_t set, Confinement& known, double tolerance, const RunControl& control) const;
    /// The same for each. Nothing if no solution is left.
    std::optional<std::vector<PartFit>> narrowByEach(Confinement& known, double tolerance,
                                                     const RunControl& control) const;
    /// Uses no more data sets than it takes. `used` gains them. False if no solution is left.
    bool boundCommon(Confinement& known, Members& used, const RunControl& control) const;

    /// No point within the priors misses fewer rows of the data set.
    Row leastMissedIn(std::size_t set, const std::vector<DecimalRange>& priors, const RunControl& control) const;
    /// Of the united set; undecided without rows.
    SetStatus statusOf(const Problem& part, const RunControl& control) const;

private:
    const DataSetParts* parts_;
    PartEngines engines_;
    FitOptions options_;
};

bool areBounded(const Confinement& known, std::span<const std::size_t> places);

} // namespace hullfit::apart
