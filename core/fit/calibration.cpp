#include "core/fit/calibration.h"

#include "core/fit/calibration_curve.h"
#include "core/fit/data_sets.h"
#include "core/fit/nuisance.h"
#include "core/fit/plan.h"
#include "core/fit/profiled_calibration.h"
#include "core/fit/questions.h"
#include "core/fit/shared_line.h"
#include "core/fit/solve.h"
#include "core/problem/computation.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

struct Vertex {
    Interval slope;
    Interval intercept;
};

// Where the slope keeps its sign, x = (y − b) / a has its extremes at the vertices. None if that is not so.
std::vector<Vertex> verticesOf(const Result& result) {
    // Far more than the rounding of an exact vertex.
    const auto enclosed = [](double value) {
        return Interval::around(value, 0x1p-48 * std::abs(value) + 0x1p-1000);
    };
    const SolutionSet& set = result.answeringSet();
    std::vector<Vertex> vertices;
    if (set.regions.empty() || !isBounded(set.hull) || set.hull[kSlope].enclosure().contains(0)) {
        return vertices;
    }
    for (const Region& region : set.regions) {
        for (const Line& line : region.outline().vertices) {
            vertices.push_back({enclosed(line.slope), enclosed(line.intercept)});
        }
    }
    return vertices;
}

// A new reading has the shared errors of the old ones, so it is inverted on the line of the readings as they are.
std::optional<std::vector<Calibrated>> calibrateOnLine(const Result& result,
                                                       std::span<const NewReading* const> readings) {
    const Problem& problem = result.problem;
    if (!result.model().isLine() || result.mixed || (hasNuisance(problem) && !suitsSharedLineEngine(problem))) {
        return std::nullopt;
    }
    const FitOptions& asked = result.options;
    const std::vector<Vertex> vertices =
        problem.hasSharedError()
            ? verticesOf(solve(withoutSharedErrors(problem), {.timeLimit = asked.timeLimit,
                                                              .outliers = asked.outliers,
                                                              .allowedOutliers = asked.allowedOutliers,
                                                              .threads = asked.threads}))
            : verticesOf(result);
    if (vertices.empty()) {
        return std::nullopt;
    }
    const Interval offset = Range::of(DecimalRange{-problem.sharedX.offset, problem.sharedX.offset}).enclosure();
    const Interval gain =
        Range::of(DecimalRange{Decimal(1) - problem.sharedX.gain, Decimal(1) + problem.sharedX.gain}).enclosure();
    std::vector<Calibrated> answers;
    answers.reserve(readings.size());
    for (const NewReading* each : readings) {
        const auto enclosed = [](const Decimal& end) {
            const double rough = end.approximate();
            return end.isInfinite() ? Interval::point(rough)
                                    : Interval::around(rough, 0x1p-50 * std::abs(rough) + 0x1p-1000);
        };
        const Interval reading{enclosed(each->y.lo()).lo, enclosed(each->y.hi()).hi};
        Interval x = Interval::empty();
        for (const Vertex& vertex : vertices) {
            x = hull(x, (reading - vertex.intercept) / vertex.slope);
        }
        const Range truth = Range::of(problem.sharedX.isZero() ? x : (x - offset) / gain);
        answers.push_back({truth});
    }
    return answers;
}

// A statistical fit has spent all of the risk on its own rows. This is the wider set that leaves a new reading its
// part, so that the two hold together with the stated confidence.
Result leavingRiskToReading(Result result, const RunControl& control) {
    Problem& problem = result.problem;
    if (const std::optional<Coverage> coverage = problem.coverage) {
        const double ratio = approximateQuotient(coverage->factorWithNewReading, coverage->factor);
        problem = rescaled(problem, roundedToDigits(ratio * (1 + 1e-14), 12, true));
    }
    if (result.mixed) {
        result.mixed->setThreshold =
            chiSquaredAt(confidenceBesideNewReading(result.options.confidence), result.mixed->setFreedom);
    }
    Problem posed = problem;
    posed.guesses.insert(posed.guesses.begin(), result.reference ? 1 : 0, result.reference.value_or(Point()));
    result.answeringSet() = Plan(std::move(posed), result.options).findSet(result.answeringRule(), control);
    return result;
}

// Each gets as many of its σs as leave the set its part of the risk.
std::vector<NewReading> withNoiseAsBounds(std::span<const NewReading> given, double confidence) {
    const Decimal sigmas = coverageFactorFor(Decimal::shortest(confidenceBesideNewReading(confidence)), 1);
    std::vector<NewReading> readings(given.begin(), given.end());
    for (NewReading& reading : readings) {
        if (reading.noise) {
            const Decimal width = sigmas * Decimal::shortest(reading.noise->sigma);
            reading.y = {reading.y.centre, reading.y.minus + width, reading.y.plus + width};
            reading.isRandom = true;
        }
    }
    return readings;
}

class Inversion {
public:
    Inversion(const Result& result, const SetSearch& search, const RunControl& control)
        : result_(&result), search_(&search), control_(&control) {}

    Calibrated of(const NewReading& reading, std::size_t dataSet) {
        hold(reading, dataSet);
        converged_ = true;
        const Range all = within(reading.range(), {});
        const std::optional<Range> near = all.isEmpty() ? std::nullopt : branchNearData(reading.range(), all);
        return {all, near, converged_};
    }

    /// Holds the x of each of the readings.
    Range ofAll(std::span<const NewReading* const> readings, std::size_t dataSet) {
        DecimalRange y = readings.front()->range();
        hold(*readings.front(), dataSet);
        std::vector<DecimalRange> others = held_;
        const auto grow = [](DecimalRange& range, const DecimalRange& other) {
            range = {std::min(range.lo, other.lo), std::max(range.hi, other.hi)};
        };
        for (const NewReading* reading : readings) {
            grow(y, reading->range());
            hold(*reading, dataSet);
            for (std::size_t v = 0; v < others.size(); ++v) {
                grow(others[v], held_[v]);
            }
        }
        held_ = std::move(others);
        return within(y, {});
    }

private:
    void hold(const NewReading& reading, std::size_t dataSet) {
        const std::vector<std::string>& names = result_->model().variables;
        held_.clear();
        for (std::size_t v = 1; v < names.size(); ++v) {
            const Reading value =
                reading.others.empty() ? Reading{result_->options.heldAt.at(names[v])} : reading.others[v - 1];
            held_.push_back({value.lo(), value.hi()});
        }
        for (const Decimal& indicator : indicatorsOf(result_->problem, dataSet)) {
            held_.push_back({indicator, indicator});
        }
    }

    Range within(const DecimalRange& y, const DecimalRange& window) {
        const Extent extent =
            search_->invert(y, window, held_, toleranceOfAnswers(*result_), control_->with(Share::Half));
        converged_ &= extent.isWithin(result_->options.tolerance);
        return extent.outer;
    }

    // Looks in ever wider windows around the data, until the answer no longer reaches the window's edge.
    std::optional<Range> branchNearData(const DecimalRange& y, const Range& all) {
        const Readings::Summary x = result_->problem.x.summary();
        const Interval measured{x.centres.lo - x.widest, x.centres.hi + x.widest};
        for (const double share : {0.02, 0.2, 1.0}) {
            const Interval window{measured.lo - share * measured.width(), measured.hi + share * measured.width()};
            if (result_->model().isLine() || !window.isBounded() || intersect(all, Range::of(window)) == all) {
                break;
            }
            const DecimalRange ends{Decimal::shortest(window.lo), Decimal::shortest(window.hi)};
            Range near = within(y, ends);
            if (near.isEmpty()) {
                break;
            }
            if (near.lo > Rational(ends.lo) && near.hi < Rational(ends.hi)) {
                return near;
            }
        }
        return std::nullopt;
    }

    const Result* result_;
    const SetSearch* search_;
    const RunControl* control_;
    std::vector<DecimalRange> held_;
    bool converged_ = true;
};

constexpr std::size_t kFewReadings = 100;

// For readings in the order of their y. Those that lie on one branch share a calibration curve. The others get the
// range that they share with their neighbours, and are listed in `rough`.
void invertTogether(const Result& result, const SetSearch& search, std::span<const NewReading* const> readings,
                    std::span<Calibrated> answers, std::vector<Calibrated*>& rough, const RunControl& control) {
    const std::size_t count = result.model().dataSetCount();
    if (readings.size() <= kFewReadings || control.mustStop()) {
        for (Calibrated& answer : answers) {
            rough.push_back(&answer);
        }
        return;
    }
    for (std::size_t set = 0; set < count; ++set) {
        const Range window = intersect(Inversion(result, search, control).ofAll(readings, set), answers[set].x);
        for (std::size_t i = 0; i < readings.size(); ++i) {
            answers[i * count + set].x = window;
        }
    }
    const auto widthOf = [](const NewReading* reading) {
        return (reading->y.minus + reading->y.plus).approximate();
    };
    if (const auto curve = CalibrationCurve::over(result, search, answers[0].x.enclosure(),
                                                  widthOf(std::ranges::min(readings, {}, widthOf)), control)) {
        std::ranges::transform(readings, answers.begin(),
                               [&curve](const NewReading* reading) { return curve->invert(reading->range()); });
        return;
    }
    const std::size_t half = readings.size() / 2;
    invertTogether(result, search, readings.first(half), answers.first(half * count), rough, control);
    invertTogether(result, search, readings.subspan(half), answers.subspan(half * count), rough, control);
}

std::vector<Calibrated> invertAll(const Result& result, const SetSearch& search,
                                  std::span<const NewReading* const> readings, const RunControl& control) {
    const std::size_t count = result.model().dataSetCount();
    std::vector<Calibrated> answers(readings.size() * count, {Range::whole(), {}, false});
    std::vector<Calibrated*> rough;
    invertTogether(result, search, readings, answers, rough, control);
    std::size_t left = rough.size();
    for (Calibrated* answer : rough) {
        if (readings.size() > kFewReadings ? control.mustStop() : left < rough.size() && control.isOverdue()) {
            break;
        }
        const auto place = static_cast<std::size_t>(answer - answers.data());
        const Range shared = answer->x;
        *answer =
            Inversion(result, search, control.forHardOneOf(left--)).of(*readings[place / count], place % count);
        answer->x = intersect(answer->x, shared);
    }
    return answers;
}

std::vector<Calibrated> calibrateOver(Result result, std::span<const NewReading* const> readings,
                                      const RunControl& control) {
    if (std::optional<std::vector<Calibrated>> answers = calibrateOnLine(result, readings)) {
        return std::move(*answers);
    }
    const auto hasUncertainOther = [](const NewReading* reading) {
        return std::ranges::any_of(reading->others, [](const Reading& other) { return other.lo() != other.hi(); });
    };
    const RunControl forSearch = control.with(Share::Some);
    const bool needsSlicing = std::ranges::any_of(readings, hasUncertainOther) &&
                              !result.answeringSet().isEmpty() &&
                              result.model().plain().size() < Model::kMostSlicedParameters;
    if (needsSlicing) {
        result.options.solver = result.solver = Solver::Slicing;
    }
    const std::shared_ptr<const SetSearch> search =
        needsSlicing ? searchOfAnswers(result, {}, forSearch) : searchOfAnswers(result, forSearch);
    const std::size_t count = result.model().dataSetCount();
    std::vector<Calibrated> answers(readings.size() * count);
    if (!search) {
        return answers;
    }
    // An instrument gives the same few readings again and again.
    std::map<std::vector<Decimal>, std::vector<std::size_t>> placesOf;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        std::vector<Decimal> ends{readings[i]->y.lo(), readings[i]->y.hi()};
        for (const Reading& other : readings[i]->others) {
            ends.insert(ends.end(), {other.lo(), other.hi()});
        }
        placesOf[std::move(ends)].push_back(i);
    }
    std::vector<const NewReading*> distinct;
    distinct.reserve(placesOf.size());
    for (const auto& [ends, places] : placesOf) {
        distinct.push_back(readings[places.front()]);
    }
    const std::vector<Calibrated> found = invertAll(result, *search, distinct, control);
    auto next = found.begin();
    for (const auto& [ends, places] : placesOf) {
        for (const std::size_t place : places) {
            std::copy_n(next, count, answers.begin() + static_cast<std::ptrdiff_t>(place * count));
        }
        next += static_cast<std::ptrdiff_t>(count);
    }
    return answers;
}

} // namespace

std::vector<Calibrated> calibrate(const Result& result, std::span<const NewReading> given,
                                  const RunControl& control) {
    const std::size_t count = result.model().dataSetCount();
    if (const std::optional<Mixed>& mixed = result.mixed; mixed && mixed->profiled) {
        return calibrateByProfiles(result, *mixed->profiled, given, control.silenced());
    }
    if (result.mixed && !result.mixed->set.isEmpty() && !result.mixed->set.search) {
        return std::vector<Calibrated>(given.size() * count, {Range::whole(), {}, false});
    }
    const std::vector<NewReading> readings = withNoiseAsBounds(given, result.options.confidence);
    const bool spendsRisk = (result.problem.coverage || result.mixed) && !result.answeringSet().isEmpty();
    const RunControl silent = control.silenced();
    std::vector<Calibrated> answers(readings.size() * count);
    for (const bool sharesRisk : {false, true}) {
        std::vector<const NewReading*> chosen;
        for (const NewReading& reading : readings) {
            chosen.insert(chosen.end(), (spendsRisk && reading.isRandom) == sharesRisk ? 1 : 0, &reading);
        }
        if (chosen.empty()) {
            continue;
        }
        std::vector<Calibrated> found = calibrateOver(
            sharesRisk ? leavingRiskToReading(result, silent.with(Share::Half)) : result, chosen, silent);
        for (std::size_t i = 0; i < found.size(); ++i) {
            answers[static_cast<std::size_t>(chosen[i / count] - readings.data()) * count + i % count] =
                std::move(found[i]);
        }
    }
    return answers;
}

} // namespace hullfit
