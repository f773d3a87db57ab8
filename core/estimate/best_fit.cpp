// Many starts, each improved first by scanning one parameter at a time over its whole range, and then by Levenberg
// and Marquardt's method. Scanning a frequency is a periodogram.
#include "core/estimate/best_fit.h"

#include "core/estimate/natural_sizes.h"
#include "core/estimate/peak_search.h"
#include "core/estimate/spectrum.h"
#include "core/numerics/damped_descent.h"

#include <Eigen/Cholesky>

#include <numbers>
#include <numeric>
#include <random>

namespace hullfit::estimate {
namespace {

// In steps times rows: about a third of a second.
constexpr double kMostFittingWork = 5e8;

struct Trial {
    Point point;
    double squares = kInfinity;
};

class FitSearch {
public:
    FitSearch(const Problem& problem, const ParameterRoles& roles)
        : roles_(&roles), projection_(problem), natural_(problem, projection_.linear()),
          freedomOfNoise_(problem.random && problem.random->shifts.empty()
                              ? static_cast<double>(projection_.rows()) -
                                    static_cast<double>(problem.freeParameters())
                              : 0) {
        for (const DecimalRange& prior : problem.priors) {
            priors_.push_back({prior.lo.approximate(), prior.hi.approximate()});
        }
        for (const std::string& name : problem.model->parameters) {
            auto start = problem.starts.find(name);
            start = start != problem.starts.end() ? start : problem.starts.find(name.substr(0, name.find('[')));
            given_.push_back(start != problem.starts.end() ? std::optional(start->second) : std::nullopt);
        }
        std::ranges::copy_if(projection_.nonlinear(), std::back_inserter(positions_),
                             [&roles](std::size_t j) { return roles.of(j) == ParameterRole::Position; });
        sizes_ = {1};
        const auto addSize = [this](double size) {
            if (std::isnormal(size * size * size)) {
                sizes_.insert(sizes_.end(), {size, 1 / size});
            }
        };
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            const Interval centres = problem.variable(v).summary().centres;
            const double largest = std::max(-centres.lo, centres.hi);
            for (const double size : {centres.width(), centres.width(), largest, largest * largest}) {
                addSize(size);
            }
        }
        addSize(std::max(-problem.y.summary().centres.lo, problem.y.summary().centres.hi));
    }

    // A fit is trusted once several fresh starts have found it and it passes near the rows. Otherwise the work
    // decides.
    Trial run(const RunControl& control, bool isRobust = false) {
        const std::vector<std::size_t>& free = projection_.nonlinear();
        Trial best;
        int findings = 0;
        bool isNear = false;
        const double mostWork = projection_.work() + kMostFittingWork / (isRobust ? 4 : 1);
        for (std::size_t round = 0; projection_.work() < mostWork && (round < 2 || !control.mustStop()); ++round) {
            const bool isFresh = round % 2 == 0 || best.squares == kInfinity;
            if (isRobust) {
                distrust(!isFresh ? projection_.missesOf(best.point)
                                  : (round % 4 == 0 ? projection_.spikes() : doubtOfSomeRows()));
            }
            scansFaster_ = !roles_->isEvenlySpaced() && (round == 2 || round == 6);
            Trial trial = isFresh ? startAfresh(round < kRoundsFromGiven) : varied(best, round, isRobust);
            descend(trial);
            trial = isRobust && trial.squares < kInfinity ? reweighted(trial) : trial;
            trial.squares = withCostOfAlias(trial);
            minima_.push_back(trial);
            const double sameness = 1e-6 * best.squares + 1e-12;
            findings = trial.squares < best.squares - sameness || best.squares == kInfinity ? 0 : findings;
            findings += isFresh && trial.squares <= best.squares + sameness ? 1 : 0;
            if (trial.squares < best.squares) {
                best = std::move(trial);
                isNear = best.squares <= 1.5 * static_cast<double>(projection_.rows());
            }
            const std::size_t fewestRounds = (isNear ? 4 : 24) * free.size();
            if (free.empty() || (round >= fewestRounds && findings >= (isNear ? 2 : 4)) ||
                round >= 150 * free.size()) {
                break;
            }
        }
        if (best.squares < kInfinity) {
            descend(best, kStepsOfLastDescent);
        }
        return best;
    }

    void descend(Trial& trial, int mostSteps = kStepsOfDescent) {
        trial.squares = projection_.fit(trial.point);
        if (trial.squares == kInfinity || projection_.nonlinear().empty()) {
            return;
        }
        const double settled = mostSteps > kStepsOfDescent ? 1e-13 : 1e-7;
        Slopes slopes = slopesAt(trial.point);
        const auto arriveAt = [&](const Trial& here, double before) {
            const bool goesOn = here.squares < before * (1 - settled);
            slopes = goesOn ? slopesAt(here.point) : Slopes();
            return goesOn;
        };
        // About one step in three fails.
        trial = descendDamped(
            std::move(trial), {1e-3, mostSteps * 3 / 2},
            [&](const Trial& here, double damping) { return stepDown(here, slopes, damping); }, arriveAt);
    }

    // Outliers pull least squares away from the curve that the other rows follow, and gross ones hide it
    // altogether.
    Trial withoutOutliers(Trial fit, const RunControl& control) {
        const std::vector<double> misses = projection_.missesOf(fit.point);
        if ((std::ranges::max(misses) <= kLeastOutlier && !isAlias(fit.point)) ||
            projection_.rows() < 2 * priors_.size() + 2) {
            return fit;
        }
        fit.squares = robustLossOf(misses);
        Trial best = std::ranges::min(fit, reweighted(fit), {}, &Trial::squares);
        if (typicalMissOf(best.point) > 1 || isAlias(best.point)) {
            best.squares = withCostOfAlias(best);
            Trial other = run(control, true);
            other = other.squares < kInfinity ? reweighted(other) : other;
            return withCostOfAlias(other) < best.squares ? other : best;
        }
        return best;
    }

    // Of those that `run` has come upon, the ones that differ, from the best to `mostSquares`.
    std::vector<Point> minimaBeside(const Trial& best, double mostSquares) {
        constexpr std::size_t kMost = 12;
        scansFaster_ = false;
        for (const std::size_t j : projection_.nonlinear()) {
            if (roles_->of(j) == ParameterRole::Position || roles_->of(j) == ParameterRole::Frequency) {
                addRunnersUp(best, j,
                             std::min(mostSquares, best.squares * (1 + 40 / static_cast<double>(rows())) + 2));
            }
        }
        std::ranges::stable_sort(minima_, {}, &Trial::squares);
        std::vector<Point> points{best.point};
        for (const Trial& trial : minima_) {
            const auto isSame = [&](const Point& other) {
                return std::ranges::all_of(projection_.nonlinear(), [&](std::size_t j) {
                    return std::abs(trial.point[j] - other[j]) <= 1e4 * std::abs(smallChangeOf(j, other[j]));
                });
            };
            if (trial.squares <= mostSquares && points.size() < kMost && std::ranges::none_of(points, isSame)) {
                points.push_back(trial.point);
            }
        }
        return points;
    }

    std::size_t rows() const { return projection_.rows(); }

    /// How far the rows typically lie from a curve, in half-widths.
    double typicalMissOf(const Point& point) { return medianOf(projection_.missesOf(point)); }

    static constexpr int kStepsOfDescent = 40;
    static constexpr int kStepsOfLastDescent = 600;

private:
    // The first two fresh starts.
    static constexpr std::size_t kRoundsFromGiven = 3;
    // In half-widths.
    static constexpr double kLeastOutlier = 2;

    static double medianOf(std::vector<double> values) {
        const auto middle = values.begin() + std::ssize(values) / 2;
        std::ranges::nth_element(values, middle);
        return *middle;
    }

    static double robustLossOf(const std::vector<double>& misses) {
        return std::accumulate(misses.begin(), misses.end(), 0.0,
                               [](double sum, double miss) { return sum + std::log1p(miss * miss); });
    }

    // Returns whether any row stands out.
    bool distrust(std::vector<double> misses) {
        const double usual = std::max(kLeastOutlier, 4 * medianOf(misses));
        const bool standsOut = std::ranges::max(misses) > usual;
        std::ranges::transform(misses, misses.begin(),
                               [usual](double miss) { return miss > usual ? std::pow(usual / miss, 2) / 4 : 1; });
        projection_.trust(misses);
        return standsOut;
    }

    // Some draw leaves out the outliers, whichever they are.
    std::vector<double> doubtOfSomeRows() {
        std::vector<double> misses(projection_.rows());
        std::ranges::generate(misses, [this] { return share() < 0.25 ? 1e6 : 0; });
        return misses;
    }

    // Its `squares` are the robust loss.
    Trial reweighted(Trial trial) {
        constexpr int kMostRounds = 15;
        double loss = kInfinity;
        for (int round = 0; round < kMostRounds; ++round) {
            const std::vector<double> misses = projection_.missesOf(trial.point);
            const double before = std::exchange(loss, robustLossOf(misses));
            if (std::abs(before - loss) < 1e-3 || !distrust(misses)) {
                break;
            }
            descend(trial);
        }
        trial.squares = robustLossOf(projection_.missesOf(trial.point));
        return trial;
    }

    bool isAlias(const Point& point) const {
        return std::ranges::any_of(projection_.nonlinear(), [&](std::size_t j) {
            if (roles_->of(j) != ParameterRole::Frequency) {
                return false;
            }
            const double fastest = std::abs(roles_->frequencyFor(j, point, highestFrequency()));
            const bool rises = fastest > std::abs(roles_->frequencyFor(j, point, highestFrequency() / 2));
            return rises ? std::abs(point[j]) > fastest : std::abs(point[j]) < fastest;
        });
    }

    // Some frequency beyond what the rows resolve always fits about as well as the true one, and by chance better.
    double withCostOfAlias(const Trial& trial) const {
        if (freedomOfNoise_ > 0 && !roles_->isEvenlySpaced() && isAlias(trial.point)) {
            // Chance gains so much once in a thousand frequencies.
            return trial.squares * std::max(1.3, std::pow(1000, 2 / freedomOfNoise_));
        }
        return isAlias(trial.point) ? 2 * trial.squares + 0.5 * static_cast<double>(projection_.rows())
                                    : trial.squares;
    }

    /// The normal equations of the parameters that are not linear, each in the unit that makes its column 1 long.
    struct Slopes {
        Eigen::VectorXd units;
        Eigen::MatrixXd normal;
        Eigen::VectorXd pull;
    };

    // The projection's last fit was at this point.
    Slopes slopesAt(const Point& point) {
        const std::vector<std::size_t>& free = projection_.nonlinear();
        const auto rows = static_cast<Eigen::Index>(projection_.rows());
        const auto residuals = [&] {
            return Eigen::Map<const Eigen::VectorXd>(projection_.residuals().data(), rows);
        };
        const Eigen::VectorXd here = residuals();
        Eigen::MatrixXd slopes(rows, std::ssize(free));
        for (Eigen::Index k = 0; k < slopes.cols(); ++k) {
            Point moved = point;
            const std::size_t j = free[static_cast<std::size_t>(k)];
            moved[j] += smallChangeOf(j, moved[j]);
            const double change = moved[j] - point[j];
            slopes.col(k) = projection_.fit(moved) < kInfinity ? Eigen::VectorXd((here - residuals()) / change)
                                                               : Eigen::VectorXd::Zero(rows);
        }
        const Eigen::VectorXd units =
            slopes.colwise().norm().unaryExpr([](double size) { return std::isnormal(size) ? 1 / size : 0; });
        slopes *= units.asDiagonal();
        return {units, slopes.transpose() * slopes, slopes.transpose() * here};
    }

    Trial stepDown(Trial trial, const Slopes& slopes, double damping) {
        const std::vector<std::size_t>& free = projection_.nonlinear();
        const Eigen::VectorXd change =
            (slopes.normal + damping * Eigen::MatrixXd::Identity(std::ssize(free), std::ssize(free)))
                .ldlt()
                .solve(slopes.pull)
                .cwiseProduct(slopes.units);
        for (std::size_t k = 0; k < free.size(); ++k) {
            trial.point[free[k]] = confined(free[k], trial.point[free[k]] + change[static_cast<Eigen::Index>(k)]);
        }
        trial.squares = projection_.fit(trial.point);
        return trial;
    }

    // A position may be far from zero, and still matter to a small part of the rows' span.
    double smallChangeOf(std::size_t j, double value) const {
        const double size = roles_->of(j) == ParameterRole::Position ? roles_->amongRows(j).width()
                            : roles_->of(j) == ParameterRole::Phase  ? std::max(std::abs(value), 1e-3)
                                                                     : std::abs(value);
        const double change = std::max({1e-7 * size, 1e-13 * std::abs(value), 1e-100});
        return value + change > priors_[j].hi ? -change : change;
    }

    double confined(std::size_t j, double value) const { return std::clamp(value, priors_[j].lo, priors_[j].hi); }
    // The standard's distributions differ between libraries.
    double share() { return std::ldexp(static_cast<double>(dice_() >> 11U), -53); }
    double within(Interval range) { return range.lo + share() * range.width(); }
    template <typename Item>
    const Item& oneOf(const std::vector<Item>& items) {
        return items[dice_() % items.size()];
    }

    std::vector<std::size_t> someOf(const std::vector<std::size_t>& all) {
        // Neighbours in the formula tend to belong to one term.
        const std::size_t first = dice_() % all.size();
        std::vector<std::size_t> some;
        for (std::size_t k = 0, count = 1 + dice_() % 3; k < std::min(count, all.size()); ++k) {
            some.push_back(all[(first + k) % all.size()]);
        }
        return some;
    }

    double highestFrequency() const { return std::numbers::pi / roles_->stepOfX(); }

    double anyValue(std::size_t j, const Point& point) {
        const double sign = share() < 0.85 ? 1 : -1;
        if (roles_->of(j) == ParameterRole::Position) {
            const Interval rows = roles_->amongRows(j);
            const double beyond = rows.width() * std::pow(10, within({-2, 1.5}));
            return share() < 0.7 ? within(rows) : (share() < 0.5 ? rows.lo - beyond : rows.hi + beyond);
        }
        if (roles_->of(j) == ParameterRole::Phase) {
            return within({-0.5, 0.5}) * roles_->periodAt(j, point);
        }
        if (roles_->of(j) == ParameterRole::Frequency) {
            const double lowest = 1 / roles_->measuredX().width();
            return roles_->frequencyFor(j, point, lowest * std::pow(highestFrequency() / lowest, share()));
        }
        if (const std::vector<double> natural = share() < 0.4 ? natural_.of(j, point) : std::vector<double>();
            !natural.empty()) {
            return sign * oneOf(natural) * std::pow(10, within({-1.5, 1.5}));
        }
        return share() < 0.1 ? oneOf(oneOf(projection_.variables()))
                             : sign * oneOf(sizes_) * std::pow(10, within({-2, 1}));
    }

    double anyAllowedValue(std::size_t j, const Point& point) {
        constexpr int kMostAttempts = 4;
        const Interval prior = priors_[j];
        double value = 0;
        for (int attempt = 0; attempt < kMostAttempts; ++attempt) {
            value = anyValue(j, point);
            if (prior.contains(value) && std::isfinite(value)) {
                return value;
            }
        }
        if (prior.isBounded()) {
            return prior.lo * prior.hi > 0 ? prior.lo * std::pow(prior.hi / prior.lo, share()) : within(prior);
        }
        value = std::isfinite(value) ? std::abs(value) : share();
        return std::isfinite(prior.lo) ? prior.lo + value : std::min(prior.hi, 0.0) - value;
    }

    std::vector<double> valuesToScan(std::size_t j, const Point& point) {
        constexpr double kMostFrequencies = 4000;
        constexpr double kFaster = 8;
        constexpr int kValuesPerDecade = 2;
        std::vector<double> values;
        const auto addEvenly = [&](int count, const auto& valueAt) {
            const double offset = share();
            for (int i = 0; i < count; ++i) {
                values.push_back(valueAt((i + offset) / count));
            }
        };
        if (roles_->of(j) == ParameterRole::Position) {
            const Interval rows = roles_->amongRows(j);
            addEvenly(static_cast<int>(std::min<std::size_t>(projection_.rows(), 48)),
                      [rows](double at) { return rows.lo + at * rows.width(); });
        } else if (roles_->of(j) == ParameterRole::Frequency) {
            // Neighbours drift apart by a quarter of a turn over the rows.
            const double step = std::numbers::pi / 2 / roles_->measuredX().width();

            const double lowest = roles_->frequencyFor(j, point, step);
            const double power = std::log2(roles_->frequencyFor(j, point, 2 * step) / lowest);
            const Interval allowed{std::pow(priors_[j].lo / lowest, 1 / power),
                                   std::pow(priors_[j].hi / lowest, 1 / power)};
            const double ofPrior = scansFaster_ && priors_[j].isBounded() ? std::fmax(allowed.lo, allowed.hi) : 0;
            const double count = std::clamp(
                std::max(highestFrequency() / step * (scansFaster_ ? kFaster : 1), ofPrior), 1.0, kMostFrequencies);
            addEvenly(std::isfinite(count) ? static_cast<int>(count) : 0,
                      [&](double at) { return lowest * std::pow(at * count, power); });
        } else if (roles_->of(j) == ParameterRole::Other) {
            const Interval decades{std::log10(std::ranges::min(sizes_)) - 2,
                                   std::log10(std::ranges::max(sizes_)) + 1};
            const int count = static_cast<int>(std::min(decades.width() * kValuesPerDecade, 60.0));
            addEvenly(count, [decades](double at) { return std::pow(10, decades.lo + at * decades.width()); });
            addEvenly(count / 2, [decades](double at) { return -std::pow(10, decades.lo + at * decades.width()); });
            const std::vector<double> natural = natural_.of(j, point);
            if (const double size = natural.empty() ? 1 : oneOf(natural);
                !natural.empty() &&
                !(decades.contains(std::log10(size) - 2) && decades.contains(std::log10(size) + 1))) {
                addEvenly(8, [size](double at) { return size * std::pow(10, 4 * at - 2); });
                addEvenly(4, [size](double at) { return -size * std::pow(10, 4 * at - 2); });
            }
        }
        std::erase_if(values, [&](double value) { return !priors_[j].contains(value); });
        addEvenly(8, [&](double) { return anyAllowedValue(j, point); });
        return values;
    }

    void scan(Trial& best, std::size_t j) {
        Point point = best.point;
        for (const double value : valuesToScan(j, point)) {
            point[j] = value;
            if (const double squares = projection_.fit(point); squares < best.squares) {
                best = {point, squares};
            }
        }
    }

    // No scan finds a peak that is only a few rows wide. So it is put where the fit misses most, and given its
    // width there.
    Trial planted(Trial trial, std::size_t position) {
        projection_.fit(trial.point);
        const std::vector<double>& misses = projection_.residuals();
        const auto worst = std::ranges::max_element(misses, {}, [](double miss) { return std::abs(miss); });
        const double x = projection_.variables()[0][static_cast<std::size_t>(worst - misses.begin())];
        const Interval rows = roles_->amongRows(position);
        const Interval measured = roles_->measuredX();
        const double share = measured.width() > 0 ? (x - measured.lo) / measured.width() : 0;
        trial.point[position] = confined(
            position, std::lerp(rows.lo, rows.hi, rows.middle() * measured.middle() < 0 ? 1 - share : share));
        trial.squares = projection_.fit(trial.point);
        for (const std::size_t j : {position + 1, position - 1}) {
            if (std::ranges::count(projection_.nonlinear(), j) > 0 && roles_->of(j) == ParameterRole::Other) {
                scan(trial, j);
            }
        }
        return trial;
    }

    // Every scan leads to the best place, and hides one that is nearly as good.
    void addRunnersUp(const Trial& best, std::size_t j, double mostSquares) {
        constexpr std::size_t kMost = 3;
        std::vector<double> values = valuesToScan(j, best.point);
        values.push_back(best.point[j]);
        std::ranges::sort(values);
        std::vector<Trial> scanned(values.size(), best);
        for (std::size_t i = 0; i < values.size(); ++i) {
            scanned[i].point[j] = values[i];
            scanned[i].squares = projection_.fit(scanned[i].point);
        }
        std::vector<Trial> dips;
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double around = std::min(scanned[i - std::min<std::size_t>(i, 1)].squares,
                                           scanned[std::min(i + 1, values.size() - 1)].squares);
            if (scanned[i].squares <= std::min(around, mostSquares) && values[i] != best.point[j]) {
                dips.push_back(scanned[i]);
            }
        }
        std::ranges::stable_sort(dips, {}, &Trial::squares);
        for (Trial& dip : std::span(dips).first(std::min(dips.size(), kMost))) {
            descend(dip);
            minima_.push_back({dip.point, withCostOfAlias(dip)});
        }
    }

    Trial varied(const Trial& best, std::size_t round, bool isRobust) {
        return round % 4 == 3 && !isRobust && !positions_.empty()
                   ? planted(best, positions_[round / 4 % positions_.size()])
                   : restart(best, someOf(projection_.nonlinear()));
    }

    Trial startAfresh(bool takesGiven) {
        Point point(priors_.size());
        std::vector<std::size_t> drawn;
        for (const std::size_t j : projection_.nonlinear()) {
            const std::optional<double> start = takesGiven ? given_[j] : std::nullopt;
            start ? void(point[j] = confined(j, *start)) : drawn.push_back(j);
        }
        return restart({point}, drawn);
    }

    // Draws these parameters anew, and scans them. Some starts are not scanned: a scan is greedy, and may always
    // lead to the same wrong place.
    Trial restart(const Trial& from, std::vector<std::size_t> drawn) {
        constexpr int kFewestDraws = 6;
        constexpr int kMostDraws = 200;
        Trial best{from.point};
        Point point = from.point;
        for (int draw = 0; draw < (best.squares < kInfinity ? kFewestDraws : kMostDraws); ++draw) {
            for (const std::size_t j : drawn) {
                point[j] = anyAllowedValue(j, point);
            }
            if (const double squares = projection_.fit(point); squares < best.squares) {
                best = {point, squares};
            }
        }
        // No other parameter can be judged until the frequencies and positions are about right.
        std::ranges::stable_sort(drawn, std::greater(), [this](std::size_t j) {
            return roles_->of(j) == ParameterRole::Phase ? ParameterRole::Other : roles_->of(j);
        });
        const bool scansAll = share() < 0.7;
        for (const std::size_t j : drawn) {
            if (scansAll || roles_->of(j) != ParameterRole::Other) {
                scan(best, j);
            }
        }
        return best;
    }

    const ParameterRoles* roles_;
    Projection projection_;
    NaturalSizes natural_;
    double freedomOfNoise_;
    Box priors_;
    std::vector<std::size_t> positions_;
    std::vector<Trial> minima_;
    bool scansFaster_ = false; ///< Uneven rows resolve waves that are shorter than their typical step.
    std::vector<std::optional<double>> given_; ///< The user's starts.
    std::vector<double> sizes_;                ///< That the data suggest for a parameter.
    std::mt19937_64 dice_{1};                  ///< The same fit must come out each time.
};

// The best comes first. None unless the model is peaks.
std::vector<Trial> minimaOfPeaks(const Problem& problem, FitSearch& search, const RunControl& control) {
    std::vector<Trial> minima;
    for (const Point& point : isSpectrum(problem) ? searchPeaks(problem, control) : std::vector<Point>()) {
        search.descend(minima.emplace_back(Trial{point}), control.mustStop() ? 0 : FitSearch::kStepsOfDescent);
    }
    std::erase_if(minima, [](const Trial& trial) { return trial.squares == kInfinity; });
    std::ranges::stable_sort(minima, {}, &Trial::squares);
    return minima;
}

} // namespace

std::optional<Point> findBestFit(const Problem& problem, const ParameterRoles& roles, const RunControl& control) {
    FitSearch search(problem, roles);
    const std::vector<Trial> ofPeaks = minimaOfPeaks(problem, search, control);
    const Trial best = ofPeaks.empty() ? search.run(control) : ofPeaks.front();
    // Without widths nothing stands out, and noise has no outliers.
    const bool mayHaveOutliers = problem.y.summary().widest > 0 && !problem.random && problem.size() > 0;
    if (best.squares == kInfinity) {
        return std::nullopt;
    }
    return mayHaveOutliers ? search.withoutOutliers(best, control).point : best.point;
}

std::vector<Point> findMinima(const Problem& problem, const ParameterRoles& roles, const RunControl& control) {
    FitSearch search(problem, roles);
    if (const std::vector<Trial> ofPeaks = minimaOfPeaks(problem, search, control); !ofPeaks.empty()) {
        std::vector<Point> points;
        std::ranges::transform(ofPeaks, std::back_inserter(points), &Trial::point);
        return points;
    }
    const Trial best = search.run(control);
    if (best.squares == kInfinity) {
        return {};
    }
    // Few degrees of freedom leave much room. And these squares are not quite the loss that will count.
    const double freedom =
        std::max(static_cast<double>(search.rows()) - static_cast<double>(problem.freeParameters()), 1.0);
    const bool isSquares = problem.random && problem.random->noise != Noise::Counts &&
                           problem.random->shifts.empty() && !problem.hasPriors() && problem.relations.empty();
    return search.minimaBeside(
        best, best.squares * ((isSquares ? 1.2 : 4) + 30 / freedom + 300 / (freedom * freedom)) + 20);
}

std::optional<Decimal> findBetterOrigin(const Problem& problem, const Point& fit, const RunControl& control) {
    constexpr double kFarInSpans = 10;
    const ParameterRoles roles(problem);
    const Interval x = roles.measuredX();
    if (problem.model->peaks || !std::isnormal(x.width()) || std::abs(x.lo) < kFarInSpans * x.width()) {
        return std::nullopt;
    }
    const double miss = FitSearch(problem, roles).typicalMissOf(fit);
    const Decimal origin =
        Rational(Decimal::shortest(x.lo)).floorAt(Rational(x.width()).leadingPlace() - 2).trimmed();
    Problem moved = problem;
    moved.x = problem.x.shifted(origin);
    const ParameterRoles movedRoles(moved);
    const std::optional<Point> better = miss > 1 ? findBestFit(moved, movedRoles, control) : std::nullopt;
    return better && FitSearch(moved, movedRoles).typicalMissOf(*better) <= 1 ? std::optional(origin)
                                                                              : std::nullopt;
}

std::optional<Point> improveFit(const Problem& problem, const ParameterRoles& roles, Point start) {
    Trial trial{std::move(start)};
    FitSearch(problem, roles).descend(trial);
    return trial.squares < kInfinity ? std::optional(std::move(trial.point)) : std::nullopt;
}

} // namespace hullfit::estimate
