#include "core/engines/slicing/system.h"

#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"
#include "core/interval/rational.h"

namespace hullfit::slicing {
namespace {

constexpr Interval kBeyondDoubles{std::numeric_limits<double>::max(), kInfinity};

Interval encloseEnd(const Decimal& end) {
    if (end.isInfinite()) {
        return end.sign() > 0 ? kBeyondDoubles : -kBeyondDoubles;
    }
    return enclose(end);
}

// A polynomial's derivatives end, and the last ones bound its coefficients. Other models' only grow.
Derivatives derivativesOf(const Model& model) {
    constexpr std::size_t kUsualOrders = 3;
    constexpr std::size_t kLongestTape = 300;
    Derivatives found;
    if (model.hasSeveralVariables()) {
        return found;
    }
    FormulaBuilder builder(model.formula.symbols);
    FormulaBuilder::Node node = builder.insert(model.formula);
    while (!builder.isZero(node) && found.byOrder.size() <= Model::kMostSlicedParameters) {
        Formula formula = builder.finish(node);
        if (formula.steps.size() > kLongestTape) {
            break;
        }
        found.byOrder.push_back(std::move(formula));
        if (found.logarithmic.size() < 2) {
            const FormulaBuilder::Node plain = builder.logDerivative(node, model.size(), false);
            const FormulaBuilder::Node relative = builder.logDerivative(node, model.size(), true);
            found.logarithmic.push_back({builder.finish(plain)});
            if (relative != plain) {
                found.logarithmic.back().push_back(builder.finish(relative));
            }
        }
        node = builder.derivative(node, model.size());
        if (!model.isLinear && found.byOrder.size() == kUsualOrders) {
            break;
        }
    }
    if (!builder.isZero(node)) {
        found.byOrder.resize(std::min(found.byOrder.size(), kUsualOrders));
    }
    return found;
}

} // namespace

ReadingEnds endsOf(const Readings& readings, Row row, bool isSharp) {
    const RoughReading rough = readings.rough(row);
    if (isSharp || std::isinf(rough.lo()) || std::isinf(rough.hi())) {
        const Reading exact = readings.exact(row);
        return {encloseEnd(exact.lo()), encloseEnd(exact.hi()), rough};
    }
    const auto end = [&rough](double width) {
        const double size = std::abs(rough.centre) + std::abs(width);
        return Interval::around(rough.centre + width, size == 0 ? 0 : 0x1p-49 * size + 0x1p-960);
    };
    return {end(-rough.minus), end(rough.plus), rough};
}

System::System(Problem given, SetKind setKind, Shear shear)
    : centring(given, std::move(shear)), problem(centring.searched(std::move(given))), kind(setKind),
      derivatives(derivativesOf(*problem.model)), isLinear(problem.priors.size()) {

    for (Formula& relation : problem.relations) {
        relation.symbols.resize(problem.priors.size());
    }
    priors.resize(problem.priors.size());
    innerPriors.resize(size());
    for (std::size_t j = 0; j < size(); ++j) {
        takePrior(j);
        byParameter.push_back(derivativeOf(formula(), j));
        isLinear[j] = !isFixed(j);
        isLinear[j] = isLinear[j] && isLinearIn(formula(), isLinear);
    }
    for (std::size_t v = 0; v < problem.variables(); ++v) {
        byVariable.push_back(derivativeOf(formula(), size() + v));
        isVariableUsed.push_back(uses(formula(), size() + v));
    }
    std::vector<bool> isFree(size());
    for (std::size_t j = 0; j < size(); ++j) {
        isFree[j] = !isFixed(j);
    }
    peak = findPeakShape(formula(), priors, isFree, isLinear);
    IntervalFormula everywhere(formula());
    everywhere.over(Box(formula().symbols.size()));
    isDefinedEverywhere = everywhere.isDefined();

    const Readings::Summary y = problem.y.summary();
    const double typical = y.widest > 0 ? y.widest : std::max(-y.centres.lo, y.centres.hi) / 100;
    leastWidth = std::isnormal(typical / 1000) ? std::abs(typical) / 1000 : 1e-5;
}

void System::takePrior(std::size_t parameter) {
    const DecimalRange& prior = problem.priors[parameter];
    const Interval lo = encloseEnd(prior.lo);
    const Interval hi = encloseEnd(prior.hi);
    priors[parameter] = {lo.lo, hi.hi};
    innerPriors[parameter] = prior.isPoint() || lo.hi > hi.lo ? Interval::empty() : Interval{lo.hi, hi.lo};
}

bool System::isFarOnlyInLinearPart(const Box& box) const {
    for (std::size_t j = 0; j < size(); ++j) {
        const bool isRateOfPeak = peak && j == peak->form.width && peak->form.dimension < 0;
        if (!isLinear[j] && !isRateOfPeak && !box[j].isBounded()) {
            return false;
        }
    }
    return !problem.model->isLinear;
}

void System::load(Row row, bool isSharp, RowBox& box) const {
    box.row = row;
    box.variables.resize(problem.variables());
    box.isUncertain = false;
    for (std::size_t v = 0; v < box.variables.size(); ++v) {
        box.variables[v] = isVariableUsed[v] ? endsOf(problem.variable(v), row, isSharp)
                                             : ReadingEnds{Interval::point(0), Interval::point(0), {}};
        box.isUncertain |= box.variables[v].hasWidth();
    }
    box.y = endsOf(problem.y, row, isSharp);
    box.bounded = box.y;
    if (radius && problem.random) {
        const double sigma = problem.random->sigma.rough(row).plus;
        box.sigma = Interval::around(sigma, 0x1p-49 * sigma + 0x1p-1070);
        const Interval stray = *radius * box.sigma;
        box.y = {box.y.lo - stray,
                 box.y.hi + stray,
                 {box.y.rough.centre, box.y.rough.minus + stray.lo, box.y.rough.plus + stray.lo}};
    }
}

WorkingRows System::firstRows() const {
    constexpr std::size_t kFewRows = 64;
    constexpr std::size_t kMostSorted = 20'000;
    constexpr std::size_t kMostWithRandomError = 200'000;
    const std::size_t all = problem.size();
    const std::size_t count = std::min(all, radius ? kMostWithRandomError : kFewRows + 6 * std::size_t{misses});
    std::vector<Row> sample(std::min(all, std::max(count, kMostSorted)));
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = static_cast<Row>(i * (all - 1) / std::max<std::size_t>(sample.size() - 1, 1));
    }
    std::ranges::stable_sort(sample, {}, [this](Row row) { return problem.x.unscaled(row).centre; });
    WorkingRows rows(count);
    for (std::size_t i = 0; i < count; ++i) {
        load(sample[i * (sample.size() - 1) / std::max<std::size_t>(count - 1, 1)], count <= kMostSorted, rows[i]);
    }
    return rows;
}

WorkingRows System::rowsLike(WorkingRows rows) const {
    for (RowBox& row : rows) {
        load(row.row, true, row);
    }
    return rows.empty() ? firstRows() : rows;
}

Point System::withinPriors(Point point) const {
    for (std::size_t j = 0; j < size(); ++j) {
        point[j] = isFixed(j)
                       ? priors[j].middle()
                       : std::clamp(std::isnan(point[j]) ? 0 : point[j], innerPriors[j].lo, innerPriors[j].hi);
    }
    return point;
}

Box System::boxAt(const Point& point) const {
    Box box(size());
    for (std::size_t j = 0; j < size(); ++j) {
        box[j] = isFixed(j) ? priors[j] : Interval::point(point[j]);
    }
    return box;
}

} // namespace hullfit::slicing
