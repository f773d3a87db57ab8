#include "core/fit/calibration.h"

#include "core/engines/slicing/system.h"
#include "core/fit/nuisance.h"
#include "core/fit/questions.h"
#include "core/fit/shared_line.h"
#include "core/fit/solve.h"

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
std::optional<std::vector<Calibrated>> calibrateOnLine(const Result& result, const Readings& y) {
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
    answers.reserve(y.size());
    for (Row row = 0; row < y.size(); ++row) {
        const Interval reading = slicing::endsOf(y, row, false).outer();
        Interval x = Interval::empty();
        for (const Vertex& vertex : vertices) {
            x = hull(x, (reading - vertex.intercept) / vertex.slope);
        }
        const Range truth = Range::of(problem.sharedX.isZero() ? x : (x - offset) / gain);
        answers.push_back({truth, truth});
    }
    return answers;
}

} // namespace

std::vector<Calibrated> calibrate(const Result& result, const Readings& y, const RunControl& control) {
    if (std::optional<std::vector<Calibrated>> answers = calibrateOnLine(result, y)) {
        return std::move(*answers);
    }
    // An instrument gives the same few readings again and again.
    std::map<std::pair<Decimal, Decimal>, std::size_t> places;
    std::vector<std::size_t> placeOf(y.size());
    Result asked = result;
    asked.options.predictAt.clear();
    asked.options.invertAt.clear();
    asked.inversions.clear();
    asked.inversionsNearData.clear();
    for (Row row = 0; row < y.size(); ++row) {
        const Reading reading = y.exact(row);
        const auto [place, isNew] = places.try_emplace({reading.lo(), reading.hi()}, places.size());
        isNew ? asked.options.invertAt.push_back({reading.lo(), reading.hi()}) : void();
        placeOf[row] = place->second;
    }
    answerAtPoints(asked, control);
    const std::size_t count = result.model().dataSetCount();
    std::vector<Calibrated> answers;
    for (std::size_t i = 0; i < placeOf.size() * count; ++i) {
        const std::size_t answer = placeOf[i / count] * count + i % count;
        answers.push_back(
            {asked.inversions[answer], asked.inversionsNearData[answer].value_or(asked.inversions[answer])});
    }
    return answers;
}

} // namespace hullfit
