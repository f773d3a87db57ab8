#include "core/study/scene.h"

#include "core/fit/row_values.h"
#include "core/fit/solve.h"
#include "core/study/error_kinds.h"

namespace hullfit {
namespace {

Interval finiteSpanOf(const RoughReading& x) {
    return {std::isfinite(x.minus) ? x.lo() : x.centre, std::isfinite(x.plus) ? x.hi() : x.centre};
}

Interval finiteSpanOfAll(const Readings& x) {
    Interval span = Interval::empty();
    const double scale = x.roughScale();
    for (const std::shared_ptr<const Readings::Block>& block : x.blocks()) {
        // A summary may overstate, but one that lies within the span spares the look at its rows.
        const Readings::Summary& summary = block->summary;
        const double reach = summary.widest * scale;
        if (span.contains(summary.centres.lo - reach) && span.contains(summary.centres.hi + reach)) {
            continue;
        }
        for (std::size_t i = 0; i < block->centre.size(); ++i) {
            const RoughReading row{block->centre[i], block->minus[i] * scale, block->plus()[i] * scale};
            span = hull(span, finiteSpanOf(row));
        }
    }
    return span;
}

std::vector<Readings> scaledVariables(const Measurements& measurements, const Decimal& factor) {
    std::vector<Readings> variables;
    variables.reserve(measurements.variables());
    for (std::size_t i = 0; i < measurements.variables(); ++i) {
        variables.push_back(measurements.variable(i).scaled(factor));
    }
    return variables;
}

} // namespace

Analysis::Analysis(const Measurements& measurements, const FitSettings& settings, std::stop_token stop,
                   ProgressCallback progress)
    : Analysis(measurements, settings,
               solve(makeProblem(measurements, settings), optionsFor(measurements, settings), std::move(stop),
                     std::move(progress))) {}

Analysis::Analysis(const Measurements& measurements, const FitSettings& settings, Result solved)
    : result(leadingResult(std::move(solved))), scale(settings.scale), measuredX(finiteSpanOfAll(result.problem.x)),
      measuredXOf(result.model().dataSetCount(), Interval::empty()),
      support(result.mixed ? RowSet() : RowSet::of(result.support)), asymptoteX(Interval::empty()),
      fitted_(std::async(std::launch::deferred,
                         [curves = result.reference ? curvesOf(result, *result.reference) : std::vector<Curve>(),
                          variables = scaledVariables(measurements, settings.factor()),
                          dataSetOf = modelFor(measurements, settings).ofRows] {
                             return curves.empty() ? Readings() : valuesOverRows(curves, variables, dataSetOf);
                         })) {
    std::ranges::fill(measuredXOf, measuredXOf.size() == 1 ? measuredX : Interval::empty());
    for (Row row = 0; measuredXOf.size() > 1 && row < result.problem.size(); ++row) {
        Interval& own = measuredXOf[result.problem.dataSetOfRow(row)];
        own = hull(own, finiteSpanOf(result.problem.x.rough(row)));
    }
    if (const std::optional<Outliers>& outliers = result.outliers; outliers && !result.mixed) {
        certainOutliers = RowSet::of(outliers->certain);
        possibleOutliers = RowSet::of(outliers->possible).without(certainOutliers);
    }
    if (const std::optional<Mixed>& mixed = result.mixed) {
        certainOutliers = RowSet::of(mixed->goodness.strays);
    }
    if (const std::optional<Asymptote>& asymptote = result.asymptote) {
        asymptoteRows = RowSet::of(asymptote->rows);
        const Readings x = measurements.x.scaled(settings.factor());
        for (const Row row : asymptote->rows) {
            asymptoteX = hull(asymptoteX, finiteSpanOf(x.rough(row)));
        }
    }
    needsPictures_ = result.isSolved() && std::ranges::any_of(sets(), [](const SolutionSet* set) {
                         return set != nullptr && !set->isEmpty() && set->regions.empty();
                     });
}

std::vector<SolutionSet*> Analysis::sets() {
    std::vector<SolutionSet*> all{result.outliers ? &result.outliers->crude : nullptr,
                                  result.asymptote ? &result.asymptote->set : nullptr,
                                  result.mixed ? &result.mixed->set : nullptr};
    const auto addressOf = [](SolutionSet& set) { return &set; };
    std::ranges::transform(result.sets, std::back_inserter(all), addressOf);
    std::ranges::transform(result.levels, std::back_inserter(all), addressOf);
    return all;
}

Scene::Scene(Study shown)
    : study(std::move(shown)), model(study.model()), measurements(study.edits->appliedTo(study.asRead())),
      used(rowsInUse(measurements, study.settings)),
      edited(study.asRead().size() > 0 ? study.edits->changedRows(study.asRead()) : RowSet()) {
    findErrorKinds(measurements, used, study.settings);
}

std::vector<Readings> Scene::boundedVariables() const {
    return scaledVariables(measurements, study.settings.factor());
}

ParameterPair Scene::pair() const {
    const ParameterPair& chosen = study.view.pair;
    const bool isPossible =
        offers().choiceOfPair && chosen.across != chosen.up && std::max(chosen.across, chosen.up) < model->size();
    return isPossible ? chosen : ParameterPair{0, model->size() > 1 ? 1U : 0U};
}

int Scene::against() const {
    const int chosen = study.view.against;
    return model->hasSeveralVariables() && chosen >= kAgainstPrediction && chosen < std::ssize(model->variables)
               ? chosen
               : 0;
}

Readings Scene::abscissa() const {
    if (against() == kAgainstPrediction) {
        return analysis ? analysis->fitted() : Readings();
    }
    return measurements.variable(static_cast<std::size_t>(against())).scaled(study.settings.factor());
}

RowSet Scene::hiddenRows() const {
    RowSet hidden;
    for (std::size_t set = 0;
         measurements.dataSets && !study.view.hiddenDataSets.empty() && set < measurements.dataSets->names().size();
         ++set) {
        hidden = hidesDataSet(set) ? hidden.united(measurements.dataSets->rowsOf(set)) : hidden;
    }
    return hidden;
}

RowStatus Scene::statusOf(Row row) const {
    if (!used.contains(row)) {
        if (measurements.skipped.contains(row)) {
            return RowStatus::Skipped;
        }
        return study.settings.excluded.contains(row) ? RowStatus::Excluded : RowStatus::OutOfRange;
    }
    if (analysis && analysis->certainOutliers.contains(row)) {
        return RowStatus::CertainOutlier;
    }
    if (analysis && analysis->possibleOutliers.contains(row)) {
        return RowStatus::PossibleOutlier;
    }
    return analysis && analysis->support.contains(row) ? RowStatus::Support : RowStatus::InUse;
}

} // namespace hullfit
