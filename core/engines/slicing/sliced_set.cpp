#include "core/engines/slicing/sliced_set.h"

#include "core/engines/slicing/posing.h"
#include "core/engines/slicing/search/deciding.h"
#include "core/engines/slicing/search/face_pushing.h"
#include "core/engines/slicing/search/pieces.h"
#include "core/engines/slicing/search/shadow.h"
#include "core/formula/algebra.h"

namespace hullfit::slicing {
namespace {

// The model at x + s × ξ, with one more parameter ξ and one more variable s. With s = 0 it is the model itself.
Problem withUnknownX(Problem problem, const DecimalRange& within) {
    const Model& model = *problem.model;
    std::vector<Symbol> symbols = model.formula.symbols;
    symbols.resize(symbols.size() + 2);
    const std::size_t unknown = symbols.size() - 2;
    FormulaBuilder builder(symbols);
    std::vector<FormulaBuilder::Node> nodes;
    std::vector<std::optional<std::size_t>> variableOf(symbols.size());
    for (std::size_t i = 0; i < unknown; ++i) {
        nodes.push_back(builder.symbol(i));
        variableOf[i] = i < model.size() ? std::nullopt : std::optional(i - model.size());
    }
    variableOf.back() = problem.variables();
    nodes[model.size()] =
        builder.sum(nodes[model.size()], builder.product(builder.symbol(unknown + 1), builder.symbol(unknown)));
    problem.model = Model::typed({}, builder.finish(builder.insert(model.formula, nodes)), variableOf,
                                 std::vector<std::string>(problem.variables() + 1));
    Readings::Builder zeros;
    for (Row row = 0; row < problem.size(); ++row) {
        zeros.add(RoughReading(), 0);
    }
    problem.others.push_back(std::move(zeros).finish([](Row) { return Reading(); }));
    problem.priors.push_back(within);
    return problem;
}

ReadingEnds exactly(const Decimal& value) {
    return {enclose(value), enclose(value), {value.approximate(), 0, 0}};
}

std::vector<Row> supportOf(Search& search) {
    constexpr double kTouching = -1e-3;
    const Paving& paving = search.paving();
    std::vector<Row> rows;
    for (std::size_t j = 0; j < search.system()->size() && !paving.witnesses.empty(); ++j) {
        const auto [least, most] = std::ranges::minmax_element(
            paving.witnesses, {}, [j](const Witness& witness) { return witness.point[j]; });
        for (const RowBox& row : paving.rows) {
            LocalSearch& local = search.explorer().localSearch();
            if (std::max(local.violationOf(row, least->point), local.violationOf(row, most->point)) >
                kTouching * std::min(1.0, -paving.leastViolation)) {
                rows.push_back(row.row);
            }
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

} // namespace

std::vector<Extent> SlicedSet::rangesOf(std::span<const Formula> quantities, double tolerance,
                                        const RunControl& control) const {
    std::vector<Objective> wanted;
    wanted.reserve(quantities.size());
    for (const Formula& formula : quantities) {
        wanted.emplace_back(system_->parameters.centring().searched(formula));
    }
    Search search(system_, paving_, threads_, control);
    return findRanges(search, wanted, tolerance);
}

// The new reading is one more row, whose x is one more parameter.
Extent SlicedSet::invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                         double tolerance, const RunControl& control) const {
    const Decimal& origin = system_->parameters.centring().origin();
    Problem problem = system_->problem;
    problem.priors = system_->parameters.typedPriors();
    const std::shared_ptr<const System> system =
        pose(withUnknownX(std::move(problem), {within.lo - origin, within.hi - origin}), system_->kind,
             system_->criterion);

    // No point can be proved to give one exact value, so a reading without a width gets a trace of one.
    const Reading reading = Reading::between(y.lo, y.hi);
    const double trace =
        std::max(10 * tolerance * system->leastWidth, 0x1p-42 * std::abs(reading.centre.approximate()));
    const Decimal added = y.isPoint() ? Decimal::shortest(trace) : Decimal();
    RowBox extra{.row = system->problem.size(),
                 .variables = {exactly(Decimal())},
                 .y =
                     endsOf(Readings::of({{reading.centre, reading.minus + added, reading.plus + added}}), 0, true),
                 .leastWidth = system->leastWidth,
                 .kind = system->kind,
                 .role = RowRole::NewReading};
    extra.bounded = extra.y;
    for (const DecimalRange& range : held) {
        extra.variables.push_back(endsOf(Readings::of({Reading::between(range.lo, range.hi)}), 0, true));
        extra.isUncertain |= !range.isPoint();
    }
    extra.variables.push_back(exactly(Decimal(1)));

    Paving paving{.rows = paving_.rows, .leaves = paving_.leaves};
    for (RowBox& row : paving.rows) {
        row.variables.push_back(exactly(Decimal()));
    }
    for (Node& node : paving.leaves) {
        node.box.push_back(system->parameters.priors().back());
        node.set(paving.rows.size(), RowState::Binding);
        node.looseness = Node().looseness;
    }
    paving.rows.push_back(std::move(extra));

    Search search(system, std::move(paving), threads_, control);
    search.contractLeaves();
    if (decide(search) == SetStatus::Empty) {
        return {};
    }
    Extent extent =
        findRanges(search, std::array{Objective::parameter(system->size(), system_->size())}, tolerance)[0];
    for (Point& end : extent.ends) {
        const double x = end.back() + origin.approximate();
        end.pop_back();
        end = system_->parameters.centring().own(end);
        end.push_back(x);
    }
    extent.outer = intersect(shifted(extent.outer, Rational(origin)), Range::of(within));
    extent.inner = y.isPoint() ? Range() : shifted(extent.inner, Rational(origin));
    return extent;
}

std::vector<Tile> SlicedSet::tiles(ParameterPair pair, const RunControl& control) const {
    Search search(system_, paving_, threads_, control);
    return shadowOf(search, pair, threads_);
}

FoundSet describeSet(Search& search, const FitOptions& options, Stage stage) {
    const System& system = *search.system();
    if (search.control().isWatched()) {
        const bool isQuoted =
            system.kind == SetKind::United && !system.criterion->isSum() && !system.parameters.centring().isMoved();
        search.watcher = [&search, stage, isQuoted](const std::vector<Box>& boxes, double fraction) {
            search.control().report(
                {.stage = stage,
                 .fraction = fraction,
                 .paving = isQuoted && !boxes.empty() ? std::make_shared<const std::vector<Box>>(boxes) : nullptr});
        };
    }
    FoundSet found;
    const std::vector<Objective> parameters = Objective::parameters(system);
    const std::size_t asked = system.parameters.asked();
    std::vector<Extent> extents =
        decide(search) == SetStatus::Empty
            ? std::vector<Extent>()
            : findRanges(search, std::span(parameters).first(asked), options.tolerance, Leaves::Kept);
    found.set.status = search.status();
    if (found.set.isEmpty()) {
        return found;
    }
    for (std::size_t j = asked; j < parameters.size(); ++j) {
        extents.push_back(
            {Range::of(system.parameters.typedPriors()[j]), Range::of(system.parameters.typedPriors()[j])});
    }
    for (const Extent& extent : extents) {
        found.set.hull.push_back(extent.outer);
    }
    const bool isTight = std::ranges::all_of(extents, &Extent::isTight);
    found.set.stop = isTight ? Stop::Finished
                             : search.mustStop(search.paving().leaves.size())
                                   .value_or(search.hasGivenUp() ? Stop::AtInfinity : Stop::Stalled);
    if (const std::optional<Point>& best = search.paving().best) {
        found.central = system.parameters.centring().own(*best);
    }
    if (found.set.status == SetStatus::NonEmpty) {
        Hull& inner = found.set.inner.emplace();
        for (std::size_t j = 0; j < extents.size(); ++j) {
            inner.push_back(system.isFixed(j) ? Range::of(system.parameters.typedPriors()[j]) : extents[j].inner);
        }
        found.support = isTight && system.misses() == 0 ? supportOf(search) : std::vector<Row>();
        found.set.pieces = isTight ? findPieces(search, options) : std::vector<Hull>();
    }
    found.set.search = std::make_shared<const SlicedSet>(search.system(), search.paving(), options.threads);
    return found;
}

} // namespace hullfit::slicing
