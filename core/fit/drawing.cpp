#include "core/fit/drawing.h"

#include "core/fit/row_values.h"
#include "core/problem/engine.h"

#include <set>

namespace hullfit {
namespace {

// Less than a pixel, for a corridor of any usual width.
constexpr double kDrawingTolerance = 4e-3;

// Evenly over the data, among the rows where those crowd, and ever more thinly beyond.
std::vector<Decimal> defaultKnots(const Readings& x) {
    constexpr int kSteps = 40;
    constexpr Row kFromRows = 24;
    const Readings::Summary summary = x.summary();
    const Interval measured{summary.centres.lo - summary.widest, summary.centres.hi + summary.widest};
    const double span = measured.width() > 0 ? measured.width() : std::max(std::abs(measured.lo), 1.0);
    std::set<Decimal> knots;
    const auto add = [&](double at) {
        if (std::isfinite(at) && std::isnormal(span)) {
            knots.insert(Decimal::roundedAt(at, Rational(span).leadingPlace() - 4));
        }
    };
    for (int step = 0; step <= kSteps; ++step) {
        add(measured.lo + span * step / kSteps);
    }
    for (const double share : {0.02, 0.05, 0.08, 0.12, 0.17, 0.24, 0.33, 0.45, 0.6, 0.8, 1.1, 1.5, 2.1, 3.0}) {
        add(measured.lo - share * span);
        add(measured.hi + share * span);
    }
    for (Row row = 0; row < x.size(); row += x.size() / kFromRows + 1) {
        knots.insert(x.exact(row).centre);
    }
    // Many models begin at zero, and a log axis needs knots on the way there.
    for (double share = 0.5; share > 0.01 && measured.lo > 0 && measured.lo < span; share /= 2) {
        knots.insert(Decimal::roundedAt(measured.lo * share, Rational(measured.lo * share).leadingPlace() - 1));
        knots.insert(Decimal());
    }
    return {knots.begin(), knots.end()};
}

void drawCorridor(Picture& picture, const Result& result, const SetSearch& search, std::vector<Decimal> knots,
                  const std::vector<std::vector<Decimal>>& held, bool isSketch, const RunControl& control) {
    std::ranges::sort(knots);
    std::vector<Formula> formulas;
    picture.corridors.assign(std::min(result.model().dataSetCount(), Picture::kMostCorridors), {});
    for (std::size_t dataSet = 0; dataSet < picture.corridors.size(); ++dataSet) {
        std::vector<Decimal> values = held[dataSet];
        values.emplace(values.begin());
        for (const Decimal& x : knots) {
            values.front() = x;
            formulas.push_back(result.model().at(values, dataSet));
        }
    }
    const std::vector<Extent> extents = search.rangesOf(formulas, kDrawingTolerance, control);
    for (std::size_t i = 0; i < extents.size(); ++i) {
        // Nothing is drawn where the model has no value.
        picture.isProved &= extents[i].isProved || extents[i].outer.isEmpty();
        const bool isLeftOut = isSketch && !extents[i].isTight && result.mixed && result.mixed->profiled;
        picture.corridors[i / knots.size()].push_back(
            {knots[i % knots.size()], isLeftOut ? Range() : extents[i].outer});
    }
}

void drawAtRows(Picture& picture, const Problem& problem, const SetSearch& search, const RunControl& control) {
    constexpr Row kMostRows = 200;
    std::vector<Formula> formulas;
    picture.atRows.clear();
    for (Row row = 0; row < problem.size(); row += problem.size() / kMostRows + 1) {
        std::vector<Decimal> values(problem.variables());
        for (std::size_t v = 0; v < values.size(); ++v) {
            values[v] = problem.variable(v).exact(row).centre;
        }
        formulas.push_back(problem.model->at(values, problem.dataSetOfRow(row)));
        picture.atRows.push_back({problem.tableRow(row), {}});
    }
    const std::vector<Extent> extents = search.rangesOf(formulas, kDrawingTolerance, control);
    for (std::size_t i = 0; i < extents.size(); ++i) {
        picture.isProved &= extents[i].isProved;
        picture.atRows[i].y = extents[i].outer.enclosure();
    }
}

void drawEveryPair(Picture& picture, const Result& result, const SetSearch& search, const RunControl& control) {
    const std::vector<std::size_t> shown = cornerParameters(result);
    std::size_t left = shown.size() * (shown.size() - 1) / 2;
    for (std::size_t up = 1; up < shown.size(); ++up) {
        for (std::size_t across = 0; across < up; ++across) {
            const ParameterPair pair{shown[across], shown[up]};
            picture.ofEveryPair[pair] = search.tiles(pair, control.forOneOf(left--));
        }
    }
}

} // namespace

std::vector<std::size_t> cornerParameters(const Result& result) {
    constexpr std::size_t kMost = 6;
    std::vector<std::size_t> shown;
    for (const bool isOwn : {false, true}) {
        for (std::size_t j = 0; j < result.model().size() && shown.size() < kMost; ++j) {
            if (!result.problem.priors[j].isPoint() && result.model().parameters[j].ends_with(']') == isOwn) {
                shown.push_back(j);
            }
        }
    }
    return shown;
}

void draw(Result& result, const DrawingRequest& request, std::stop_token stop, ProgressCallback progress) {
    const RunControl control(std::move(stop), request.seconds, std::move(progress));
    const std::size_t last = result.model().size() - 1;
    const ParameterPair pair{std::min(request.pair.across, last), std::min(request.pair.up, last)};
    // Sets that are one and the same share their search, and so their picture.
    std::vector<SolutionSet*> sets = result.allSets();
    std::erase_if(sets, [](const SolutionSet* set) { return !set->search || !set->regions.empty(); });
    std::map<const SetSearch*, std::shared_ptr<const Picture>> pictures;
    for (const SolutionSet* set : sets) {
        pictures[set->search.get()] = nullptr;
    }
    std::size_t left = pictures.size();
    const auto held = heldVariablesOf(result.problem);
    for (SolutionSet* set : sets) {
        std::shared_ptr<const Picture>& shared = pictures[set->search.get()];
        if (!shared) {
            const RunControl own = control.forOneOf(left--);
            Picture picture = set->picture ? *set->picture : Picture();
            if (request.wantsEveryPair) {
                drawEveryPair(picture, result, *set->search, own.silenced());
            }
            if (request.wantsTiles) {
                const RunControl tiling = own.with(request.wantsCorridors ? Share::Half : Share::All);
                picture.pair = pair;
                picture.tiles = set->search->tiles(pair, set == &result.quoted() ? tiling : tiling.silenced());
            }
            picture.isProved |= request.wantsCorridors;
            if (request.wantsCorridors && !result.model().isOneCurve()) {
                drawAtRows(picture, result.problem, *set->search,
                           own.silenced().with(held ? Share::Some : Share::All));
            }
            if (request.wantsCorridors && held) {
                drawCorridor(picture, result, *set->search,
                             request.knots.empty() ? defaultKnots(result.problem.x) : request.knots, *held,
                             request.isSketch, own.silenced());
            }
            shared = std::make_shared<const Picture>(std::move(picture));
        }
        set->picture = shared;
    }
}

Range corridorValues(const SolutionSet& set, const Decimal& x, std::size_t dataSet) {
    if (!set.regions.empty()) {
        return valuesAt(set.regions, x);
    }
    if (!set.picture || dataSet >= set.picture->corridors.size()) {
        return Range::whole();
    }
    const std::vector<Picture::Knot>& knots = set.picture->corridors[dataSet];
    const auto knot = std::ranges::lower_bound(knots, x, {}, &Picture::Knot::x);
    return knot != knots.end() && knot->x == x ? knot->y : Range::whole();
}

// Between two knots, the corridor's edges keep their distance from the reference curve in proportion.
Interval corridorAt(const Result& result, const SolutionSet& set, double x, std::size_t dataSet) {
    return corridorAt(set, x, dataSet,
                      result.reference && set.regions.empty()
                          ? std::optional(curveOf(result, *result.reference, dataSet))
                          : std::nullopt);
}

Interval corridorAt(const SolutionSet& set, double x, std::size_t dataSet, const std::optional<Curve>& reference) {
    if (!set.regions.empty() || !set.picture || dataSet >= set.picture->corridors.size()) {
        return set.regions.empty() ? Interval::empty() : roughValuesAt(set.regions, x);
    }
    const std::vector<Picture::Knot>& knots = set.picture->corridors[dataSet];
    const auto next =
        std::ranges::lower_bound(knots, x, {}, [](const Picture::Knot& knot) { return knot.x.approximate(); });
    if (next == knots.end() || (next == knots.begin() && next->x.approximate() > x)) {
        return Interval::empty();
    }
    const Interval after = next->y.enclosure();
    if (next->x.approximate() == x) {
        return after;
    }
    const Interval before = std::prev(next)->y.enclosure();
    const Interval xs{std::prev(next)->x.approximate(), next->x.approximate()};
    if (before.isEmpty() || after.isEmpty()) {
        return Interval::empty();
    }
    const double share = (x - xs.lo) / xs.width();
    const double bulge =
        reference ? reference->at(x) - std::lerp(reference->at(xs.lo), reference->at(xs.hi), share) : 0;
    const auto edge = [&](double from, double to) {
        return std::isinf(from) || std::isinf(to) ? from + to
                                                  : std::lerp(from, to, share) + (std::isfinite(bulge) ? bulge : 0);
    };
    return {edge(before.lo, after.lo), edge(before.hi, after.hi)};
}

} // namespace hullfit
