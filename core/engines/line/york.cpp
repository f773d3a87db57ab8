// D. York, N. Evensen, M. López Martínez and J. De Basabe Delgado, Am. J. Phys. 72, 367 (2004), with uncorrelated
// errors. Sums are taken about the middle of the data and in units of its size, so that they neither cancel nor
// overflow.
#include "core/engines/line/york.h"

namespace hullfit {
namespace {

struct WeighedRow {
    double x;
    double y;
    double xVariance;
    double yVariance;
};

struct Axis {
    double origin = 0;
    double unit = 1;

    explicit Axis(const Readings::Summary& summary) : origin(summary.centres.middle()) {
        const double size = std::max(summary.centres.hi / 2 - summary.centres.lo / 2, summary.widest);
        unit = std::isnormal(size) ? size : 1;
    }
};

class Points {
public:
    explicit Points(const Problem& problem)
        : problem_(&problem), x_(problem.x.summary()), y_(problem.y.summary()),
          isWeighted_(problem.x.summary().widest > 0 || problem.y.summary().widest > 0) {}

    const Axis& x() const { return x_; }
    const Axis& y() const { return y_; }
    bool isWeighted() const { return isWeighted_; }

    template <typename Visit>
    void forEach(Visit visit) const {
        const double xPerUnit = 1 / x_.unit;
        const double yPerUnit = 1 / y_.unit;
        const double xToSigma = problem_->x.roughScale() * xPerUnit / (2 * problem_->sigmasOfVariable(0));
        const double yToSigma = problem_->y.roughScale() * yPerUnit / (2 * problem_->sigmasOfY());
        // A row without any width would weigh infinitely; it gets a share of the widest instead.
        constexpr double kLeastShare = 1e-7;
        const double widest =
            std::max(problem_->x.summary().widest * xPerUnit, problem_->y.summary().widest * yPerUnit);
        const double leastSigma = isWeighted_ ? kLeastShare * widest : 1;
        for (std::size_t b = 0; b < problem_->x.blocks().size(); ++b) {
            const Readings::Block& x = *problem_->x.blocks()[b];
            const Readings::Block& y = *problem_->y.blocks()[b];
            const Readings::Block::Values& xPlus = x.plus();
            const Readings::Block::Values& yPlus = y.plus();
            for (std::size_t i = 0; i < x.centre.size(); ++i) {
                const double xSigma = (x.minus[i] + xPlus[i]) * xToSigma;
                double ySigma = (y.minus[i] + yPlus[i]) * yToSigma;
                if (xSigma + ySigma < kInfinity) {
                    ySigma = ySigma > 0 ? ySigma : leastSigma;
                    visit(WeighedRow{(x.centre[i] - x_.origin) * xPerUnit, (y.centre[i] - y_.origin) * yPerUnit,
                                     xSigma * xSigma, ySigma * ySigma});
                }
            }
        }
    }

private:
    const Problem* problem_;
    Axis x_;
    Axis y_;
    bool isWeighted_;
};

// A line through (x, y), in the units of `Points`.
struct TrialLine {
    double x = 0;
    double y = 0;
    double slope = 0;
};

// One pass of sums about a trial line, from which Gauss and Newton's step follows. `along` is the adjusted x: that
// of the point of the line most likely to have given the reading.
struct Sums {
    double weight = 0;
    double along = 0;
    double alongSquared = 0;
    double residual = 0;
    double residualAlong = 0;
    double chi2 = 0;
    Row rows = 0;

    Sums(const Points& points, const TrialLine& trial) {
        points.forEach([&](const WeighedRow& point) {
            const double w = 1 / (point.yVariance + trial.slope * trial.slope * point.xVariance);
            const double r = point.y - trial.y - trial.slope * (point.x - trial.x);
            const double u = point.x - trial.x + w * r * trial.slope * point.xVariance;
            weight += w;
            along += w * u;
            alongSquared += w * u * u;
            residual += w * r;
            residualAlong += w * r * u;
            chi2 += w * r * r;
            ++rows;
        });
    }
};

} // namespace

std::optional<LineFit> fitYork(const Problem& problem) {
    constexpr int kMostSteps = 200;
    constexpr double kSettled = 1e-13;
    if (problem.size() == 0) {
        return std::nullopt;
    }
    const Points points(problem);
    const double slopeUnit = points.y().unit / points.x().unit;
    const bool slopeIsFixed = problem.priors[kSlope].isPoint();
    const bool interceptIsFixed = problem.priors[kIntercept].isPoint();
    TrialLine trial{.slope = slopeIsFixed ? problem.priors[kSlope].lo.toDouble() / slopeUnit : 0};
    if (interceptIsFixed) {
        trial.x = -points.x().origin / points.x().unit;
        trial.y = (problem.priors[kIntercept].lo.toDouble() - points.y().origin) / points.y().unit;
    }
    for (int step = 0; step < kMostSteps; ++step) {
        const Sums sums(points, trial);
        const double shift = interceptIsFixed ? 0 : sums.along / sums.weight;
        const double lift = interceptIsFixed ? 0 : sums.residual / sums.weight;
        const double leverage = sums.alongSquared - shift * sums.along;
        const double turn = slopeIsFixed ? 0 : (sums.residualAlong - shift * sums.residual) / leverage;
        const Row fitted = (slopeIsFixed ? 0U : 1U) + (interceptIsFixed ? 0U : 1U);
        if (!std::isfinite(lift + turn) || sums.rows < std::max(fitted, 1U)) {
            return std::nullopt;
        }
        trial = {trial.x + shift, trial.y + trial.slope * shift + lift, trial.slope + turn};
        if (std::abs(turn) + std::abs(lift) > kSettled * (1 + std::abs(trial.slope))) {
            continue;
        }
        LineFit fit;
        fit.degreesOfFreedom = sums.rows - fitted;
        fit.chi2 = points.isWeighted() ? sums.chi2 : fit.degreesOfFreedom;
        const double variance = points.isWeighted() ? 1 : sums.chi2 / std::max(fit.degreesOfFreedom, 1U);
        fit.line.slope = slopeIsFixed ? problem.priors[kSlope].lo.toDouble() : trial.slope * slopeUnit;
        fit.slopeSigma = slopeIsFixed ? 0 : std::sqrt(variance / leverage) * slopeUnit;
        fit.pivot = interceptIsFixed ? 0 : points.x().origin + trial.x * points.x().unit;
        fit.valueAtPivot = interceptIsFixed ? problem.priors[kIntercept].lo.toDouble()
                                            : points.y().origin + trial.y * points.y().unit;
        fit.sigmaAtPivot = interceptIsFixed ? 0 : std::sqrt(variance / sums.weight) * points.y().unit;
        fit.line.intercept = fit.valueAt(0);
        return std::isfinite(fit.line.intercept + fit.sigmaAt(0) + fit.chi2) ? std::optional(fit) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace hullfit
