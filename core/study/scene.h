// What the views show: a state of the document, with its result if that has arrived.
#pragma once

#include "core/problem/answer.h"
#include "core/study/comparison.h"
#include "core/study/study.h"

#include <future>

namespace hullfit {

/// The axes of QCustomPlot end not far beyond this.
inline constexpr double kLargestDrawn = 1e240;

/// A result, with its lists of rows in the form that views look up.
struct Analysis {
    /// Solves.
    Analysis(const Measurements& measurements, const FitSettings& settings, std::stop_token stop = {},
             ProgressCallback progress = {});
    Analysis(const Measurements& measurements, const FitSettings& settings, Result solved);

    /// The reference curve's values over the table's rows; none without that curve. Worked out when first asked
    /// for.
    const Readings& fitted() const { return fitted_.get(); }
    /// The result's sets in a fixed order, with null for those that it lacks.
    std::vector<SolutionSet*> sets();
    /// Some set can be shown only once `draw` has run.
    bool needsPictures() const { return needsPictures_; }

    Result result;                     ///< The local one, if there is one.
    Decimal scale;                     ///< The setting that it was found with.
    Interval measuredX;                ///< Beyond it, a corridor is an extrapolation.
    std::vector<Interval> measuredXOf; ///< The same for each data set.
    /// With a random error there are only certain outliers: the rows that it cannot explain.
    RowSet support;
    RowSet certainOutliers;
    RowSet possibleOutliers; ///< Without the certain ones.
    RowSet asymptoteRows;
    Interval asymptoteX;

private:
    std::shared_future<Readings> fitted_;
    bool needsPictures_ = false;
};

enum class RowStatus : std::uint8_t {
    InUse,
    Support,
    PossibleOutlier,
    CertainOutlier,
    Excluded,
    OutOfRange,
    Skipped
};

/// What a model's results offer beside their ranges. It is known before they arrive.
struct Offers {
    /// The sets are polygons over slope and intercept. Corridors, predictions and each row's strip follow from them
    /// with no search, and the intercept can be taken at the data's centre.
    bool regions = false;
    bool peeling = false;
    bool choiceOfPair = false; ///< Of the parameters, to plot.
};

struct Scene {
    Scene() = default;
    explicit Scene(Study shown);

    Study study;
    std::shared_ptr<const Model> model = Model::line();
    Measurements measurements; ///< As typed: no factor has been applied to the bounds.
    RowSet used;
    RowSet edited; ///< Or added. None in a document that was typed in, where nothing was read that could change.
    std::shared_ptr<const Analysis> analysis;     ///< Null while solving, and if no row is in use.
    std::shared_ptr<const Comparison> comparison; ///< Null until the study's other models have been tried.

    const Result* result() const { return analysis ? &analysis->result : nullptr; }
    Offers offers() const {
        return {model->isLine(), model->isLine() && study.settings.options.solver == Solver::Slicing,
                !model->isLine() && model->size() > 1};
    }
    bool hasNoise() const { return study.settings.found.hasNoise; }
    /// The rectangles that are fitted.
    Readings boundedX() const { return measurements.x.scaled(study.settings.factor()); }
    Readings boundedY() const { return measurements.y.scaled(study.settings.factor()); }
    std::vector<Readings> boundedVariables() const;

    /// The view's choices, kept within what the model has.
    ParameterPair pair() const;
    int against() const;
    /// What the data plot has on its horizontal axis. Predictions have no rows until there is a result.
    Readings abscissa() const;

    /// All that are not deleted.
    RowSet rows() const { return RowSet::firstRows(measurements.size()).without(measurements.deleted); }
    RowSet unused() const { return rows().without(used); }
    /// By its place among all the table's data sets.
    bool hidesDataSet(std::size_t place) const {
        return std::ranges::count(study.view.hiddenDataSets,
                                  QString::fromStdString(measurements.dataSets->names()[place])) > 0;
    }
    RowSet hiddenRows() const;
    RowStatus statusOf(Row row) const;
};

} // namespace hullfit
