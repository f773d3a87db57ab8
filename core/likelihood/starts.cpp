#include "core/likelihood/starts.h"

#include "core/estimate/best_fit.h"
#include "core/estimate/copies.h"
#include "core/estimate/projection.h"
#include "core/formula/algebra.h"
#include "core/likelihood/local/region.h"

#include "core/interval/elementary.h"
#include <numeric>
#include <random>

namespace hullfit::likelihood {

namespace {

// Of many rows, a few stretches of neighbours.
std::vector<Row> someRowsByX(const Problem& problem) {
    constexpr Row kMost = 2000;
    constexpr Row kStretch = 50;
    std::vector<Row> rows(std::min(problem.size(), kMost));
    for (Row i = 0; i < rows.size(); ++i) {
        rows[i] = problem.size() <= kMost ? i : i / kStretch * (problem.size() / (kMost / kStretch)) + i % kStretch;
    }
    std::ranges::stable_sort(rows, {}, [&problem](Row row) {
        return std::pair(problem.dataSetOfRow(row), problem.x.unscaled(row).centre);
    });
    return rows;
}

// In units of the rows' σs, from how far each lies off its neighbours. It errs on the low side.
double scatterOfNeighbours(const Problem& problem, const Readings& sigma) {
    constexpr std::size_t kFewRows = 40;
    const std::vector<Row> rows = someRowsByX(problem);
    std::vector<double> kinks;
    for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
        const auto yAt = [&](std::size_t place) { return problem.y.unscaled(rows[place]).centre; };
        if (const double kink = std::abs(yAt(i - 1) - 2 * yAt(i) + yAt(i + 1)) / sigma.rough(rows[i]).plus;
            kink > 0) {
            kinks.push_back(kink);
        }
    }
    std::ranges::sort(kinks);
    const double fromQuartile = kinks.empty() ? 0 : kinks[kinks.size() / 4] / 0.78;
    const double scatter = fromQuartile / (rows.size() < kFewRows || problem.variables() > 1 ? 5 : 1);
    return std::isnormal(scatter) ? scatter : 1;
}

// A σ of x counts through the slope between a row's neighbours.
Readings withShiftsOfX(const Problem& problem, const RandomError& random) {
    std::vector<double> sigmas(problem.size());
    for (Row row = 0; row < problem.size(); ++row) {
        sigmas[row] = random.sigma.rough(row).plus;
        for (const RandomError::Shift& shift : random.shifts) {
            const std::optional<Readings>& ofY = shift.ofAxes[0];
            sigmas[row] = ofY ? std::hypot(sigmas[row], ofY->unscaled(row).centre) : sigmas[row];
        }
    }
    const std::vector<Row> rows = someRowsByX(problem);
    for (std::size_t i = 0; i < rows.size() && rows.size() == problem.size(); ++i) {
        const Row before = rows[i - std::min<std::size_t>(i, 1)];
        const Row after = rows[std::min(i + 1, rows.size() - 1)];
        const double slope = (problem.y.unscaled(after).centre - problem.y.unscaled(before).centre) /
                             (problem.x.unscaled(after).centre - problem.x.unscaled(before).centre);
        for (const RandomError::Shift& shift : random.shifts) {
            const std::optional<Readings>& ofX = shift.ofAxes[1];
            sigmas[rows[i]] = ofX && std::isfinite(slope)
                                  ? std::hypot(sigmas[rows[i]], slope * ofX->unscaled(rows[i]).centre)
                                  : sigmas[rows[i]];
        }
    }
    Readings::Builder builder;
    std::ranges::for_each(sigmas, [&builder](double sigma) { builder.add({0, sigma, sigma}, 0); });
    return std::move(builder).finish({});
}

// The search looks at a sample of many rows, in which a weak signal is lost. Means of neighbours keep it.
std::optional<Problem> inBins(const Problem& problem) {
    constexpr Row kBins = 400;
    if (problem.size() < 3 * kBins || problem.variables() > 1 || !problem.random) {
        return std::nullopt;
    }
    const Interval span = problem.x.summary().centres;
    std::vector<std::array<double, 3>> sums(kBins);
    for (Row row = 0; row < problem.size() && span.width() > 0; ++row) {
        const double x = problem.x.unscaled(row).centre;
        const double weight = std::pow(problem.random->sigma.rough(row).plus, -2);
        auto& [ofWeight, ofX, ofY] =
            sums[std::min(static_cast<Row>((x - span.lo) / span.width() * kBins), kBins - 1)];
        ofWeight += weight;
        ofX += weight * (x - span.lo);
        ofY += weight * problem.y.unscaled(row).centre;
    }
    std::erase_if(sums, [](const auto& bin) { return !(bin[0] > 0); });
    std::array<std::vector<Reading>, 3> columns;
    double variation = 0;
    for (const auto& [ofWeight, ofX, ofY] : sums) {
        const Decimal sigma = Decimal::shortest(1 / std::sqrt(ofWeight));
        columns[0].push_back({Decimal::shortest(span.lo + ofX / ofWeight)});
        columns[1].push_back({Decimal::shortest(ofY / ofWeight)});
        columns[2].push_back({Decimal(), sigma, sigma});
        variation += ofWeight * std::pow(ofY / ofWeight - sums[sums.size() / 2][2] / sums[sums.size() / 2][0], 2);
    }
    // A signal of some σs in the typical row shows in the sample too.
    if (sums.size() < kBins / 4 || variation > 30.0 * problem.size()) {
        return std::nullopt;
    }
    return Problem{.model = problem.model,
                   .x = Readings::of(columns[0]),
                   .y = Readings::of(columns[1]),
                   .priors = problem.priors,
                   .relations = problem.relations,
                   .starts = problem.starts,
                   .random = RandomError{Readings::of(columns[2])}};
}

std::optional<Point> givenStartOf(const Problem& problem) {
    Point point;
    for (std::size_t j = 0; j < problem.priors.size(); ++j) {
        const std::string& name = problem.model->parameters[j];
        auto start = problem.starts.find(name);
        start = start != problem.starts.end() ? start : problem.starts.find(name.substr(0, name.find('[')));
        if (start == problem.starts.end() && !problem.priors[j].isPoint()) {
            return std::nullopt;
        }
        point.push_back(start != problem.starts.end() ? start->second : 0);
    }
    return point;
}

void addIfNew(std::vector<Point>& points, const Point& point) {
    const auto isClose = [](double one, double other) { return std::abs(one - other) <= 1e-5 * std::abs(other); };
    if (std::ranges::none_of(points,
                             [&](const Point& known) { return std::ranges::equal(point, known, isClose); })) {
        points.push_back(point);
    }
}

Starts startsOfCurve(const Problem& problem, bool keepsCopies, const RunControl& control) {
    const estimate::ParameterRoles roles(problem);
    std::vector<Point> minima = estimate::findMinima(problem, roles, control.with(Share::Most));
    const bool seesAllRows = problem.model->isLinear || problem.model->peaks;
    if (const std::optional<Problem> binned = seesAllRows ? std::nullopt : inBins(problem)) {
        const std::vector<Point> more = estimate::findMinima(*binned, roles, control);
        minima.resize(std::min<std::size_t>(minima.size(), 3));
        minima.insert(minima.begin(), more.begin(), more.begin() + std::min<std::ptrdiff_t>(std::ssize(more), 3));
    }
    if (minima.empty()) {
        return {};
    }
    Starts starts{.points = keepsCopies ? minima : std::vector<Point>()};
    const estimate::Copies copies = estimate::findCopies(problem, roles, minima);
    starts.limits = keepsCopies ? std::vector<Limits>() : copies.limits;
    // Some frequency beyond what the rows resolve always fits about as well.
    const auto isTooFast = [&](const Point& point) {
        for (std::size_t j = 0; j < starts.limits.size(); ++j) {
            if (roles.of(j) == estimate::ParameterRole::Frequency &&
                !Range::of(starts.limits[j].range).enclosure().contains(point[j])) {
                return true;
            }
        }
        return false;
    };
    std::vector<Point> others = std::exchange(starts.points, {minima.front()});
    others.insert(others.end(), minima.begin(), minima.end());
    others.insert(others.end(), copies.others.begin(), keepsCopies ? copies.others.end() : copies.others.begin());
    for (const Point& point : others) {
        isTooFast(point) ? void() : addIfNew(starts.points, point);
    }
    return starts;
}

std::vector<Limits> heldOf(const Problem& problem, std::vector<Limits> limits, bool holdsWaves) {
    const std::optional<estimate::ParameterRoles> roles =
        holdsWaves ? std::optional(estimate::ParameterRoles(problem)) : std::nullopt;
    for (std::size_t j = 0; j < limits.size(); ++j) {
        for (std::size_t side = 0; side < 2; ++side) {
            const bool isOfWave = roles && roles->of(j) == estimate::ParameterRole::Frequency &&
                                  limits[j].reasons[side] == LimitReason::Searched;
            if (limits[j].reasons[side] != LimitReason::Sign && !isOfWave) {
                limits[j].end(side) = Limits{problem.priors[j]}.end(side);
                limits[j].reasons[side] = LimitReason::Given;
            }
        }
    }
    return limits;
}

// A descent finds its way into relations that bend only from near them. These points keep them all, and are the
// nearest of many that are drawn.
std::vector<Point> allowedPointsNear(const Problem& problem, const Point& fit) {
    constexpr int kDraws = 600;
    constexpr std::size_t kMostKept = 6;
    std::mt19937_64 dice(1);
    const auto share = [&dice] { return std::ldexp(static_cast<double>(dice() >> 11U), -53); };
    std::vector<Point> points;
    for (int draw = 0; draw < kDraws && points.size() < kMostKept; ++draw) {
        Point point = fit;
        for (std::size_t j = 0; j < point.size(); ++j) {
            const double reach =
                (fit[j] != 0 ? std::abs(fit[j]) : 1) * std::pow(10, 7.0 * draw / kDraws - 2 - 2 * share());
            const Interval allowed = Unknown::within(problem.priors[j], Unknown::Role::Fitted).allowed;
            point[j] = std::clamp(fit[j] + (share() < 0.5 ? -reach : reach), allowed.lo, allowed.hi);
        }
        if (problem.relationsBrokenAt(point) == 0) {
            points.push_back(std::move(point));
        }
    }
    return points;
}

// Given the common parameters, each data set is a small problem of its own.
class DataSetStarter {
public:
    DataSetStarter(const Problem& problem, const DataSetLayout& layout)
        : problem_(&problem), layout_(&layout), bare_(problem) {
        bare_.model = layout.plain;
        bare_.priors.assign(layout.isOwn.size(), {});
        bare_.relations.clear();
        bare_.dataSetOf = nullptr;
        for (const std::vector<Row>& rows : problem.rowsOfDataSets()) {
            parts_.push_back(bare_.subset(rows));
            parts_.back().priors = layout.partOf(problem.priors, parts_.size() - 1);
        }
        addRelations();
    }

    std::vector<Point> find(const RunControl& control) {
        constexpr int kMostRounds = 3;
        std::vector<Point> points;
        for (const Point& leader : findLeaders(control.with(Share::Half))) {
            addIfNew(points, following(leader));
        }
        Problem plain = *problem_;
        plain.relations = plain.model->constants.empty() ? plain.relations : std::vector<Formula>();
        const auto sample = std::make_shared<const Sample>(Sample::of(plain));
        for (int round = 0; round < kMostRounds && !points.empty(); ++round) {
            const Region region(sample, points, {.ratio = 0.2}, control);
            points.clear();
            std::ranges::for_each(region.pieces(),
                                  [&points](const Region::Piece& piece) { addIfNew(points, piece.best.point); });
            if (points.empty() || !searchEachAgain(points, control.with(Share::Half))) {
                break;
            }
        }
        return points;
    }

private:
    // Each goes to the data set whose parameters are all that it names.
    void addRelations() {
        std::map<std::size_t, std::vector<std::size_t>> setsOf;
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            for (std::size_t slot = 0; slot < layout_->isOwn.size(); ++slot) {
                setsOf[layout_->placeOf(slot, set)].push_back(set);
            }
        }
        for (const Formula& relation : problem_->relations) {
            const FormulaPart term = termOf(relation);
            const auto rarest = std::ranges::min_element(
                term.symbols, {}, [&setsOf](std::size_t place) { return setsOf[place].size(); });
            for (const std::size_t set :
                 rarest != term.symbols.end() ? setsOf[*rarest] : std::vector<std::size_t>()) {
                FormulaBuilder builder(layout_->plain->knownSymbols());
                std::vector<FormulaBuilder::Node> nodes;
                for (const std::size_t place : term.symbols) {
                    for (std::size_t slot = 0; slot < layout_->isOwn.size(); ++slot) {
                        nodes.insert(nodes.end(), layout_->placeOf(slot, set) == place ? 1 : 0,
                                     builder.symbol(slot));
                    }
                }
                if (nodes.size() == term.symbols.size()) {
                    parts_[set].relations.push_back(builder.finish(builder.insert(term.formula, nodes)));
                }
            }
        }
    }

    // The fits of all rows as one, and of the data sets that say most.
    std::vector<Point> findLeaders(const RunControl& control) {
        constexpr std::size_t kMostLeaders = 3;
        std::vector<const Problem*> strongest;
        std::ranges::transform(parts_, std::back_inserter(strongest), [](const Problem& part) { return &part; });
        const auto strengthOf = [](const Problem* part) {
            Interval y = Interval::empty();
            for (Row row = 0; row < part->size(); ++row) {
                y = hull(y, Interval::point(part->y.unscaled(row).centre));
            }
            return part->size() > part->freeParameters() ? y.width() * std::sqrt(part->size()) : 0;
        };
        std::ranges::stable_sort(strongest, std::greater(), strengthOf);
        strongest.resize(std::min(strongest.size(), kMostLeaders));
        Problem pooled = bare_;
        pooled.priors = strongest.front()->priors;
        pooled.relations = strongest.front()->relations;
        strongest.push_back(&pooled);
        std::vector<Point> leaders;
        for (std::size_t i = 0; i < strongest.size(); ++i) {
            const Starts starts = strongest[i]->size() > 0
                                      ? startsOfCurve(*strongest[i], false, control.forOneOf(strongest.size() - i))
                                      : Starts();
            leaders.insert(leaders.end(), starts.points.begin(),
                           starts.points.begin() + std::min<std::ptrdiff_t>(std::ssize(starts.points), 2));
            // Peaks are numbered by their positions, and so cannot swap.
            if (!starts.points.empty() && !layout_->plain->peaks) {
                addSwapped(*strongest[i], starts.points.front(), leaders);
            }
        }
        return leaders;
    }

    // Terms that one data set can swap are no longer alike if only one of them is common to all.
    void addSwapped(const Problem& part, const Point& fit, std::vector<Point>& leaders) const {
        constexpr std::size_t kMostSwaps = 5;
        const auto isSame = [](double one, double other) {
            return std::abs(one - other) <= 1e-4 * std::abs(other);
        };
        const auto ownOf = [this](Point point) {
            std::ranges::transform(point, layout_->isOwn, point.begin(),
                                   [](double value, bool isOwn) { return isOwn ? value : 0; });
            return point;
        };
        std::vector<Point> owns{ownOf(fit)};
        for (const Point& copy : estimate::findCopies(part, estimate::ParameterRoles(part), fit).others) {
            const auto isKnown = [&](const Point& own) {
                return std::ranges::is_permutation(ownOf(copy), own, isSame);
            };
            if (owns.size() <= kMostSwaps && std::ranges::is_permutation(copy, fit, isSame) &&
                std::ranges::none_of(owns, isKnown)) {
                owns.push_back(ownOf(copy));
                leaders.push_back(copy);
            }
        }
    }

    Problem withCommonAt(std::size_t set, const Point& values) const {
        Problem part = parts_[set];
        for (std::size_t slot = 0; slot < values.size(); ++slot) {
            part.priors[slot] = layout_->isOwn[slot] ? part.priors[slot]
                                                     : DecimalRange{Decimal::shortest(values[slot]),
                                                                    Decimal::shortest(values[slot])};
        }
        return part;
    }

    void write(const Point& own, std::size_t set, Point& whole) const {
        for (std::size_t slot = 0; slot < own.size(); ++slot) {
            whole[layout_->placeOf(slot, set)] = own[slot];
        }
    }

    Point following(const Point& leader) const {
        Point whole(problem_->priors.size());
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            const Problem part = withCommonAt(set, leader);
            write(part.size() > 0
                      ? estimate::improveFit(part, estimate::ParameterRoles(part), leader).value_or(leader)
                      : leader,
                  set, whole);
        }
        return whole;
    }

    // At the first point's common parameters. Returns whether some data set fits better. If not, it adds points at
    // which one has another minimum.
    bool searchEachAgain(std::vector<Point>& points, const RunControl& control) const {
        constexpr std::size_t kFewDataSets = 40;
        constexpr std::size_t kMostPoints = 12;
        const Point before = points.front();
        std::vector<double> misfits;
        for (std::size_t set = 0; set < parts_.size(); ++set) {
            Point own = layout_->partOf(before, set);
            const Problem part = withCommonAt(set, own);
            estimate::Projection projection(part);
            misfits.push_back(projection.nonlinear().empty() || part.size() == 0
                                  ? 0
                                  : projection.fit(own) / static_cast<double>(projection.rows()));
        }
        std::vector<double> sorted = misfits;
        std::ranges::sort(sorted);
        const double usual = parts_.size() <= kFewDataSets ? 0 : 3 * sorted[sorted.size() / 4];
        for (std::size_t set = 0; set < parts_.size() && !control.mustStop(); ++set) {
            const Problem part = withCommonAt(set, layout_->partOf(before, set));
            const std::vector<Point> minima =
                misfits[set] > usual ? startsOfCurve(part, false, control.forHardOneOf(parts_.size() - set)).points
                                     : std::vector<Point>();
            double least = 0.99 * misfits[set];
            for (Point own : minima) {
                estimate::Projection projection(part);
                const double misfit = projection.fit(own) / static_cast<double>(projection.rows());
                if (misfit < least && part.relationsBrokenAt(own) == 0) {
                    least = misfit;
                    write(own, set, points.front());
                } else if (misfit > 1.01 * misfits[set] && points.size() < kMostPoints) {
                    write(own, set, points.emplace_back(before));
                }
            }
        }
        return points.front() != before;
    }

    const Problem* problem_;
    const DataSetLayout* layout_;
    Problem bare_;
    std::vector<Problem> parts_;
};

} // namespace

Problem forSteering(Problem problem) {
    if (std::optional<RandomError>& random = problem.random) {
        const double size = random->noise == Noise::Scatter ? scatterOfNeighbours(problem, random->sigma) : 1;
        // One row with the σ of x for its bound is enough to keep waves slower than that.
        double blur = 0;
        for (const RandomError::Shift& shift : random->shifts) {
            const std::optional<Readings>& ofX = shift.ofAxes[1];
            blur = ofX ? std::hypot(blur, abs(ofX->summary().centres).hi) : blur;
        }
        if (blur > problem.x.summary().widest) {
            const Reading first = problem.x.exact(0);
            problem.x = problem.x.patched(
                problem.size(), {{0, Reading{first.centre, Decimal::shortest(blur), Decimal::shortest(blur)}}});
        }
        random->sigma = (random->shifts.empty() ? random->sigma : withShiftsOfX(problem, *random))
                            .scaled(Decimal::shortest(0.4 * size));
    }
    return problem;
}

Starts findStarts(const Problem& problem, const FitOptions& options, const RunControl& control) {
    const Model& model = *problem.model;
    const std::optional<Point> given = givenStartOf(problem);
    const bool hasShifts = problem.random && !problem.random->shifts.empty();
    const auto isStraight = [](const Formula& relation) {
        return isLinearIn(relation, std::vector<bool>(relation.symbols.size(), true));
    };
    const bool isConvex = model.isLinear && problem.random && problem.random->noise != Noise::Counts &&
                          !hasShifts && std::ranges::all_of(problem.relations, isStraight);
    Starts starts;
    if (isConvex || problem.freeParameters() == 0) {
        starts.points = {Point(model.size())};
    } else if (options.proof == Proof::Off && (given || !problem.guesses.empty())) {
        starts.points = problem.guesses;
        if (hasShifts && !model.dataSets) {
            const Problem steering = forSteering(problem);
            starts.limits = estimate::findCopies(steering, estimate::ParameterRoles(steering),
                                                 given ? *given : problem.guesses.front())
                                .limits;
        }
    } else if (const std::optional<DataSetLayout>& layout = model.dataSets) {
        const Problem steering = forSteering(problem);
        starts.points = DataSetStarter(steering, *layout).find(control);
    } else {
        starts = startsOfCurve(forSteering(problem), options.limits == LimitMode::Off, control);
    }
    if (!starts.points.empty() && model.constants.empty() && !std::ranges::all_of(problem.relations, isStraight) &&
        problem.relationsBrokenAt(starts.points.front()) > 0) {
        std::ranges::copy(allowedPointsNear(problem, starts.points.front()), std::back_inserter(starts.points));
    }
    if (given) {
        starts.points.push_back(*given);
    }
    for (std::size_t j = starts.limits.size(); j < problem.priors.size(); ++j) {
        starts.limits.push_back({problem.priors[j]});
    }
    starts.held = heldOf(problem, starts.limits, hasShifts && !model.dataSets);
    return starts;
}

} // namespace hullfit::likelihood
