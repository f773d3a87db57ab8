#include "core/fit/questions.h"

#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/engine_choice.h"
#include "core/formula/algebra.h"
#include "core/problem/time_shares.h"

namespace hullfit {
namespace {

std::vector<Decimal> heldValues(const Result& result) {
    std::vector<Decimal> values;
    for (const std::string& name : std::span(result.model().variables).subspan(1)) {
        values.push_back(result.options.heldAt.at(name));
    }
    return values;
}

Formula predictionAt(const Result& result, const Decimal& x) {
    std::vector<Decimal> values = heldValues(result);
    values.insert(values.begin(), x);
    return result.model().at(values);
}

Formula derivationOf(const Result& result, const Derivation& derivation) {
    const Model& model = result.model();
    const Formula typed = parseFormula(derivation.formula);
    FormulaBuilder builder(model.parameterSymbols());
    std::vector<FormulaBuilder::Node> nodes;
    nodes.reserve(typed.symbols.size());
    for (const Symbol& symbol : typed.symbols) {
        nodes.push_back(builder.symbol(model.findParameter(symbol.name).value_or(0)));
    }
    std::vector<Fixity> parameters(model.size());
    for (std::size_t j = 0; j < parameters.size(); ++j) {
        parameters[j] = result.fixityOf(j);
    }
    return withPowersSettled(builder.finish(builder.insert(typed, nodes)), parameters);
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
        formulas.reserve(result_->options.predictAt.size());
        for (const Decimal& x : result_->options.predictAt) {
            formulas.push_back(predictionAt(*result_, x));
        }
        if (set.search && set.regions.empty()) {
            set.predictions = rangesOver(set.search.get(), formulas, timeShare::kPredictionsOfEachSet);
        }
    }

    void derive(const SetSearch* search) {
        std::vector<Formula> formulas;
        formulas.reserve(result_->options.derivations.size());
        for (const Derivation& derivation : result_->options.derivations) {
            formulas.push_back(derivationOf(*result_, derivation));
        }
        result_->derived = rangesOver(search, formulas, timeShare::kDerivations);
    }

    // The grid is its own mirror image, so half of it is enough.
    void findDirections(const SetSearch* search) {
        const auto steps = static_cast<int>(result_->options.directionSteps);
        const std::vector<std::vector<int>> grid = directionGrid(result_->model().size(), steps);
        std::vector<Formula> formulas;
        for (const std::vector<int>& weights : std::span(grid).first(grid.size() / 2)) {
            formulas.push_back(weightedSum(result_->model(), weights));
        }
        const std::vector<Range> sums = rangesOver(search, formulas, timeShare::kDirections);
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

    void invert(const SetSearch* search) {
        for (const DecimalRange& y : result_->options.invertAt) {
            const Range all = search != nullptr ? invertWithin(*search, y, {}) : Range();
            result_->inversions.push_back(all);
            result_->inversionsNearData.push_back(all.isEmpty() ? std::nullopt : branchNearData(*search, y, all));
        }
    }

private:
    // An exact solver's answers are worth more digits, and get them at little cost.
    double tolerance() const {
        constexpr double kFine = 1e-9;
        const double asked = result_->options.tolerance;
        const bool isSlicedLine =
            result_->model().isLine() && (result_->hasCrudeSet() || result_->problem.x.summary().hasInfiniteEnd);
        const bool isCheap = result_->solver == Solver::Exact && !isSlicedLine;
        return isCheap ? std::min(asked, kFine) : asked;
    }

    void note(const Extent& extent) {
        const double gap = extent.outer.enclosure().width() - extent.inner.enclosure().width();
        result_->converged &=
            extent.isTight ||
            (!extent.inner.isEmpty() && gap <= result_->options.tolerance * extent.inner.enclosure().width());
    }

    std::vector<Range> rangesOver(const SetSearch* search, const std::vector<Formula>& formulas,
                                  double shareOfTime) {
        std::vector<Range> ranges(formulas.size());
        if (search != nullptr && !formulas.empty()) {
            const std::vector<Extent> extents =
                search->rangesOf(formulas, tolerance(), control_->silenced().withShareOfTime(shareOfTime));
            std::ranges::transform(extents, ranges.begin(), &Extent::outer);
            std::ranges::for_each(extents, [this](const Extent& extent) { note(extent); });
        }
        return ranges;
    }

    Range invertWithin(const SetSearch& search, const DecimalRange& y, const DecimalRange& within) {
        const Extent extent = search.invert(y, within, heldValues(*result_), tolerance(),
                                            control_->silenced().withShareOfTime(timeShare::kEachInversion));
        note(extent);
        return extent.outer;
    }

    // Looks in ever wider windows around the data, until the answer no longer reaches the window's edge.
    std::optional<Range> branchNearData(const SetSearch& search, const DecimalRange& y, const Range& all) {
        const Readings::Summary x = result_->problem.x.summary();
        const Interval measured{x.centres.lo - x.widest, x.centres.hi + x.widest};
        for (const double share : {0.02, 0.2, 1.0}) {
            const Interval window{measured.lo - share * measured.width(), measured.hi + share * measured.width()};
            if (result_->model().isLine() || !window.isBounded() || intersect(all, Range::of(window)) == all) {
                break;
            }
            const DecimalRange within{Decimal::shortest(window.lo), Decimal::shortest(window.hi)};
            Range near = invertWithin(search, y, within);
            if (near.isEmpty()) {
                break;
            }
            if (near.lo > Rational(within.lo) && near.hi < Rational(within.hi)) {
                return near;
            }
        }
        return std::nullopt;
    }

    Result* result_;
    const RunControl* control_;
};

} // namespace

std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, const RunControl& control) {
    const SolutionSet& set = result.answeringSet();
    if (set.isEmpty()) {
        return nullptr;
    }
    if (set.search || result.mixed) {
        return set.search;
    }
    // Exact regions come without a search, so one is made when a question needs it.
    if (result.outliers && result.outliers->count > 0) {
        return sliceWithin(result.problem, result.outliers->count, set.hull, result.options, control);
    }
    return searchingEngineFor(result.problem, result.options)
        ->findSet(result.problem, SetKind::United, nullptr, control)
        .set.search;
}

std::shared_ptr<const SetSearch> searchOfAnswers(const Result& result, std::span<const DecimalRange> further,
                                                 const RunControl& control) {
    Problem problem = result.problem;
    Hull hull = result.answeringSet().hull;
    Formula formula = problem.model->formula;
    std::vector<std::optional<std::size_t>> variableOf(formula.symbols.size() + further.size());
    for (std::size_t i = 0; i < problem.variables(); ++i) {
        variableOf[problem.model->size() + i] = i;
    }
    formula.symbols.resize(variableOf.size());
    problem.model = Model::typed({}, formula, variableOf, problem.model->variables);
    for (const DecimalRange& range : further) {
        problem.priors.push_back(range);
        hull.push_back(Range::of(range));
    }
    if (result.mixed && problem.random) {
        const double threshold = std::max(result.mixed->setThreshold, Mixed::kLeastThreshold);
        return makeSlicingEngine(result.options)
            ->findMixed(problem, *problem.random, threshold, control)
            .found.set.search;
    }
    return sliceWithin(problem, result.outliers ? result.outliers->count : 0, hull, result.options, control);
}

void answerOverSet(Result& result, const RunControl& control) {
    const FitOptions& options = result.options;
    Inquiry inquiry(result, control);
    for (SolutionSet* set : result.allSets()) {
        const SolutionSet& united = result.set(SetKind::United);
        if (set != &united && set->search && set->search == united.search) {
            set->predictions = united.predictions;
        } else if (!options.predictAt.empty()) {
            inquiry.predict(*set);
        }
    }
    if (options.derivations.empty() && options.invertAt.empty() && options.directionSteps == 0) {
        return;
    }
    const std::shared_ptr<const SetSearch> search =
        searchOfAnswers(result, control.silenced().withShareOfTime(timeShare::kSearchForQuestions));
    inquiry.derive(search.get());
    inquiry.findDirections(search.get());
    inquiry.invert(search.get());
}

} // namespace hullfit
