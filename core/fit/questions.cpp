#include "core/fit/questions.h"

#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/calibration.h"
#include "core/fit/data_sets.h"
#include "core/fit/nuisance.h"
#include "core/fit/plan.h"
#include "core/formula/algebra.h"
#include "core/formula/calculus.h"
#include "core/formula/interval_formula.h"
#include "core/likelihood/profiled_set.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

std::vector<Decimal> heldValues(const Result& result) {
    std::vector<Decimal> values;
    for (const std::string& name : std::span(result.model().variables).subspan(1)) {
        values.push_back(result.options.heldAt.at(name));
    }
    return values;
}

Formula predictionAt(const Result& result, const Decimal& x, std::size_t dataSet) {
    std::vector<Decimal> values = heldValues(result);
    values.insert(values.begin(), x);
    return result.model().at(values, dataSet);
}

// The formula of the parameters alone, with each constant at the end of its range that makes sign × formula
// greatest. Nothing unless the formula is monotone in each over the hull.
std::optional<Formula> withConstantsPinned(const Formula& formula, const Result& result, int sign) {
    const Model& model = result.model();
    Box box;
    std::ranges::transform(result.answeringSet().hull, std::back_inserter(box), &Range::enclosure);
    for (const KnownConstant& constant : model.constants) {
        box.push_back(Range::of(constant.range).enclosure());
    }
    IntervalFormula values(formula);
    values.over(box);
    Box gradient(box.size());
    values.gradient(gradient);
    FormulaBuilder builder(model.parameterSymbols());
    std::vector<FormulaBuilder::Node> nodes;
    for (std::size_t j = 0; j < box.size(); ++j) {
        if (j < model.size()) {
            nodes.push_back(builder.symbol(j));
            continue;
        }
        if (uses(formula, j) && (!values.isDefined() || signOver(gradient[j]) == 0)) {
            return std::nullopt;
        }
        const DecimalRange& range = model.constants[j - model.size()].range;
        nodes.push_back(builder.constant(sign * signOver(gradient[j]) > 0 ? range.hi : range.lo));
    }
    return builder.finish(builder.insert(formula, nodes));
}

// By slicing, over the parameters of `withNuisanceParameters`.
std::shared_ptr<const SetSearch> sliceAgain(const Result& result, std::span<const DecimalRange> further,
                                            bool freesConstants, const RunControl& control) {
    if (result.mixed && (result.mixed->profiled || !result.mixed->set.search)) {
        return result.mixed->profiled ? result.mixed->profiled->withFurther(further) : nullptr;
    }
    const Plan plan(result.problem, result.options);
    const SetRule rule = result.answeringRule();
    const Hull& hull = result.answeringSet().hull;
    Unknowns unknowns(plan.joined(), further, freesConstants);
    Problem& whole = unknowns.whole();
    FitOptions options = result.options;
    if (plan.method() == Plan::Method::Apart) {
        for (std::size_t j = 0; j < hull.size(); ++j) {
            whole.priors[j] = withRoom(hull[j], whole.priors[j]);
        }
    } else if (rule.threshold) {
        options.solver = Solver::Slicing;
    } else {
        return unknowns.hidden(sliceWithin(whole, rule.misses, hull, options, control));
    }
    return unknowns.hidden(Plan(whole, options, true).findSet(rule, control).search);
}

// Every list of coefficients but the one of zeros, as multiples of 1 / steps. The last one runs fastest.
std::vector<std::vector<int>> directionGrid(std::size_t size, int steps) {
    std::vector<std::vector<int>> grid;
    for (std::vector<int> next(size, -steps); steps > 0;) {
        if (std::ranges::any_of(next, [](int numerator) { return numerator != 0; })) {
            grid.push_back(next);
        }
        std::size_t place = size;
        for (; place > 0 && next[place - 1] == steps; --place) {
            next[place - 1] = -steps;
        }
        if (place == 0) {
            break;
        }
        next[place - 1] += 2;
    }
    return grid;
}

Formula weightedSum(const Model& model, const std::vector<int>& weights) {
    FormulaBuilder builder(model.parameterSymbols());
    FormulaBuilder::Node sum = builder.integer(0);
    for (std::size_t j = 0; j < weights.size(); ++j) {
        sum = builder.sum(sum, builder.product(builder.integer(weights[j]), builder.symbol(j)));
    }
    return builder.finish(sum);
}

class Inquiry {
public:
    Inquiry(Result& result, const RunControl& control) : result_(&result), control_(&control) {}

    void predict(SolutionSet& set) {
        std::vector<Formula> formulas;
        for (const Decimal& x : result_->options.predictAt) {
            for (std::size_t dataSet = 0; dataSet < result_->model().dataSetCount(); ++dataSet) {
                formulas.push_back(predictionAt(*result_, x, dataSet));
            }
        }
        if (Mixed* const mixed = profiled(); mixed != nullptr && &set == &mixed->set) {
            set.predictions = profile(*mixed, formulas, mixed->predictions);
        } else if (set.search && set.regions.empty()) {
            set.predictions = rangesOver(set.search.get(), formulas, Share::Little);
        }
    }

    void derive(const SetSearch* search) {
        deriveByFormulas(search);
        Mixed* const mixed = profiled();
        for (std::size_t i = 0; i < result_->derived.size(); ++i) {
            const Decimal& error = result_->options.derivations[i].error;
            const auto widen = [&error](Range& range) {
                const Range factor{Rational::quotient(Decimal(1), Decimal(1) + error),
                                   Rational::quotient(Decimal(1), Decimal(1) - error)};
                range = error.isZero() || range.isEmpty() ? range : range * factor;
            };
            widen(result_->derived[i]);
            if (mixed != nullptr) {
                std::optional<Range>& random = mixed->derived[i].random;
                random ? widen(*random) : void();
            }
        }
    }

    // A constant that the fit does not use is free of the set, and is mostly wanted at an end of its range.
    void deriveByFormulas(const SetSearch* search) {
        const std::size_t size = result_->model().size();
        std::vector<Formula> plain;
        if (Mixed* const mixed = profiled()) {
            std::ranges::transform(result_->options.derivations, std::back_inserter(plain),
                                   [this](const Derivation& each) { return result_->problem.formulaOf(each); });
            result_->derived = profile(*mixed, plain, mixed->derived);
            return;
        }
        std::map<std::size_t, Formula> withConstants;
        for (const Derivation& derivation : result_->options.derivations) {
            Formula formula = result_->problem.formulaOf(derivation);
            if (stepsUsing(formula, size, formula.symbols.size()).back()) {
                withConstants[plain.size() + withConstants.size()] = std::move(formula);
            } else {
                formula.symbols.resize(size);
                plain.push_back(std::move(formula));
            }
        }
        std::vector<Range>& derived = result_->derived = rangesOver(search, plain, Share::Half);
        for (const auto& [place, formula] : withConstants) {
            derived.insert(derived.begin() + static_cast<std::ptrdiff_t>(place),
                           search != nullptr ? rangeWithConstants(*search, formula)
                                             : rangesOver(nullptr, {formula}, Share::Half)[0]);
        }
    }

    // The grid is its own mirror image, so half of it is enough.
    void findDirections(const SetSearch* search) {
        const auto steps = static_cast<int>(result_->options.directionSteps);
        const std::vector<std::vector<int>> grid = directionGrid(result_->model().size(), steps);
        std::vector<Formula> formulas;
        for (const std::vector<int>& weights : std::span(grid).first(grid.size() / 2)) {
            formulas.push_back(weightedSum(result_->model(), weights));
        }
        const std::vector<Range> sums = rangesOver(search, formulas, Share::Half);
        for (std::size_t i = 0; i < grid.size(); ++i) {
            const Rational unit = Rational::quotient(Decimal(1), Decimal(steps));
            Direction& direction = result_->directions.emplace_back();
            for (const int weight : grid[i]) {
                direction.coefficients.push_back(Rational(Decimal(weight)) * unit);
            }
            const Range& sum = sums[std::min(i, grid.size() - 1 - i)];
            direction.range =
                i < sums.size() ? Range{sum.lo * unit, sum.hi * unit} : Range{-sum.hi * unit, -sum.lo * unit};
        }
    }

private:
    Range rangeWithConstants(const SetSearch& search, const Formula& formula) {
        const bool areFree = !result_->model().withConstants && result_->problem.relations.empty();
        const std::optional<Formula> least = areFree ? withConstantsPinned(formula, *result_, -1) : std::nullopt;
        const std::optional<Formula> most = areFree ? withConstantsPinned(formula, *result_, 1) : std::nullopt;
        if (least && most) {
            const std::vector<Range> ends = rangesOver(&search, {*least, *most}, Share::Half);
            return {ends[0].lo, ends[1].hi};
        }
        const RunControl own = control_->silenced().with(Share::Half);
        const std::shared_ptr<const SetSearch> wider = sliceAgain(*result_, {}, true, own);
        const Extent extent =
            wider ? wider->rangesOf(std::array{formula}, result_->options.tolerance, own)[0] : Extent();
        note(extent);
        return extent.outer;
    }

    Mixed* profiled() const { return result_->mixed && result_->mixed->profiled ? &*result_->mixed : nullptr; }

    std::vector<Range> profile(Mixed& mixed, const std::vector<Formula>& formulas,
                               std::vector<Mixed::Estimate>& estimates) const {
        std::vector<Range> ranges;
        estimates.clear();
        for (const likelihood::Profiled& found :
             mixed.profiled->profile(formulas, 0, control_->with(Share::Half))) {
            ranges.push_back(found.range);
            estimates.push_back(found.estimate);
            mixed.areAnswersProved &= found.isProved;
        }
        return ranges;
    }

    void note(const Extent& extent) {
        result_->converged &= extent.isWithin(result_->options.tolerance);
        if (Mixed* const mixed = profiled()) {
            mixed->areAnswersProved &= extent.isProved;
        }
    }

    std::vector<Range> rangesOver(const SetSearch* search, const std::vector<Formula>& formulas,
                                  Share shareOfTime) {
        std::vector<Range> ranges(formulas.size());
        if (search == nullptr && !result_->answeringSet().isEmpty()) {
            std::ranges::fill(ranges, Range::whole());
        } else if (search != nullptr && !formulas.empty()) {
            const std::vector<Extent> extents =
                search->rangesOf(formulas, toleranceOfAnswers(*result_), control_->silenced().with(shareOfTime));
            std::ranges::transform(extents, ranges.begin(), &Extent::outer);
            std::ranges::for_each(extents, [this](const Extent& extent) { note(extent); });
        }
        return ranges;
    }

    Result* result_;
    const RunControl* control_;
};

void predictOverEachSet(Result& result, Inquiry& inquiry) {
    for (SolutionSet* set : result.allSets()) {
        const SolutionSet& united = result.set(SetKind::United);
        if (set != &united && set->search && set->search == united.search) {
            set->predictions = united.predictions;
        } else if (!result.options.predictAt.empty()) {
            inquiry.predict(*set);
        }
    }
}

void addInversions(Result& result, const RunControl& control) {
    std::vector<Mixed::Estimate> estimates;
    bool areProved = true;
    for (Calibrated& answer : calibrate(result, result.options.invertAt, control)) {
        estimates.push_back(answer.estimate);
        areProved &= answer.isProved;
        result.inversions.push_back(std::move(answer.x));
        result.inversionsNearData.push_back(std::move(answer.nearData));
        result.converged &= answer.converged;
    }
    if (result.mixed && result.mixed->profiled) {
        result.mixed->inversions = std::move(estimates);
        result.mixed->areAnswersProved &= areProved;
    }
}

} // namespace

// An exact solver's answers are worth more digits, and get them at little cost.
double toleranceOfAnswers(const Result& result) {
    constexpr double kFine = 1e-9;
    const bool isSlicedLine =
        result.model().isLine() && (result.hasCrudeSet() || result.problem.x.summary().hasInfiniteEnd);
    const bool isCheap = result.solver == Solver::Exact && !isSlicedLine;
    return isCheap ? std::min(result.options.tolerance, kFine) : result.options.tolerance;
}

std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, const RunControl& control) {
    const SolutionSet& set = result.answeringSet();
    if (set.isEmpty() || !result.isSolved()) {
        return nullptr;
    }
    if (set.search || result.mixed) {
        return set.search;
    }
    // Exact regions come without a search, so one is made when a question needs it.
    return result.hasCrudeSet() ? sliceAgain(result, {}, false, control)
                                : Plan(result.problem, result.options, true).findSet({}, control).search;
}

std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, std::span<const DecimalRange> further,
                                                 const RunControl& control) {
    return sliceAgain(result, further, false, control);
}

void answerOverSet(Result& result, const RunControl& control) {
    result.inversions.clear();
    result.inversionsNearData.clear();
    Inquiry inquiry(result, control);
    predictOverEachSet(result, inquiry);
    if (!result.options.derivations.empty() || result.options.directionSteps > 0) {
        const std::shared_ptr<const SetSearch> search =
            searchOfAnswers(result, control.silenced().with(Share::Some));
        inquiry.derive(search.get());
        inquiry.findDirections(search.get());
    }
    addInversions(result, control);
}

} // namespace hullfit
