#include "core/likelihood/survey.h"

#include <boost/math/distributions/fisher_f.hpp>

namespace hullfit::likelihood {

namespace {

// The least share of a parameter's curvature that is its own, below which the parameters are mixed. A linear model
// is mixed sooner, since that costs nothing and its ranges are wanted to many digits.
constexpr double kLeastShareOfLinear = 1e-4;
constexpr double kLeastShareOfCurve = 1e-11;

Level levelFor(const Demand& demand, Noise noise, Row freedomOfSet, Row residualFreedom) {
    if (demand.freedom == Freedom::Rows || demand.freedom == Freedom::Residual) {
        return {.fixed = std::max(chiSquaredAt(demand.confidence, freedomOfSet), 1e-6)};
    }
    if (noise != Noise::Scatter) {
        return {.rise = chiSquaredAt(demand.confidence, freedomOfSet)};
    }
    constexpr double kMargin = 1 + 1e-12;
    const double quantile =
        boost::math::quantile(boost::math::fisher_f(freedomOfSet, residualFreedom), demand.confidence);
    return {.ratio = kMargin * quantile * freedomOfSet / residualFreedom};
}

// The loss that rounding alone would leave, with some room.
double lossOfRounding(const Sample& sample) {
    double sum = 0;
    for (std::size_t at = 0; at < sample.y->size(); ++at) {
        sum += std::pow((*sample.y)[at] * (*sample.weights)[at], 2);
    }
    return 1e-22 * (sum > 0 ? sum : 1);
}

class Surveyor {
public:
    Surveyor(const Problem& problem, const Demand& demand, const RunControl& control)
        : frame_(problem), demand_(demand), control_(&control) {
        const auto fitted = static_cast<Row>(problem.freeParameters());
        residualFreedom_ = problem.size() - std::min(fitted, problem.size());
        freedomOfSet_ = std::array{Row{1}, std::max<Row>(fitted, 1), problem.size(),
                                   residualFreedom_}[static_cast<std::size_t>(demand.freedom)];
        resample();
        level_ = levelFor(demand, sample_.noise, freedomOfSet_, residualFreedom_);
    }

    std::optional<Survey> from(std::vector<Point> starts, unsigned threads) && {
        constexpr int kMostImprovements = 5;
        std::ranges::transform(starts, starts.begin(),
                               [this](const Point& start) { return sample_.completed(frame_.searchedOf(start)); });
        if (starts.empty()) {
            return std::nullopt;
        }
        if (sample_.isLinear()) {
            whitenIfNeeded(starts.front(), kLeastShareOfLinear, starts);
        }
        std::optional<Region> region = minimaNear(starts);
        if (region && !sample_.isLinear() && whitenIfNeeded(region->best().point, kLeastShareOfCurve, starts)) {
            region = minimaNear(starts);
        }
        for (int round = 0; region && round <= kMostImprovements; ++round) {
            const std::optional<Point> better = region->explore(threads, *control_, round < kMostImprovements);
            if (!better) {
                return Survey{std::move(frame_), std::move(*region), residualFreedom_, freedomOfSet_, missed_,
                              isExact_};
            }
            starts.insert(starts.begin(), *better);
            region = minimaNear(starts);
        }
        return std::nullopt;
    }

private:
    void resample() {
        sample_ = Sample::of(frame_.searched());
        sample_.forgivesBounds =
            sample_.hasWidths() && (demand_.freedom == Freedom::Rows || demand_.freedom == Freedom::Residual);
    }

    bool whitenIfNeeded(const Point& start, double leastShare, std::vector<Point>& starts) {
        // It may be one of those that are moved.
        const Point near(start.begin(), start.end());
        Sample plain = sample_;
        plain.forgivesBounds = false;
        plain.noise = Noise::Known;
        Descent descent(plain, *control_);
        const Descent::State state{near, std::make_shared<const Expansion>(Likelihood(plain).at(near))};
        if (!(descent.curvatureAt(state).leastShare() < leastShare) || !frame_.whiten(near, starts)) {
            return false;
        }
        resample();
        std::ranges::fill(sample_.isQuadratic() ? std::span(starts) : std::span<Point>(), sample_.completed({}));
        return true;
    }

    // The starts become the minima, and those of them that lie within the threshold.
    Region regionOf(std::vector<Point>& starts, const Level& level) const {
        Region region(std::make_shared<const Sample>(sample_), starts, level, *control_);
        starts.clear();
        for (const Region::Piece& piece : region.pieces()) {
            starts.push_back(piece.best.point);
            std::ranges::copy(piece.witnesses, std::back_inserter(starts));
        }
        return region;
    }

    // Tolerances are in units of σ, so an unknown one is first estimated roughly, and then from the best fit.
    std::optional<Region> minimaNear(std::vector<Point>& starts) {
        Level level = level_;
        if (sample_.noise == Noise::Scatter) {
            const double rounding = lossOfRounding(sample_);
            const auto scaleTo = [&](double loss) {
                const double squares = loss / (sample_.scale * sample_.scale);
                isExact_ = squares < rounding;
                sample_.scale = std::isfinite(squares) ? std::sqrt(residualFreedom_ / std::max(squares, rounding))
                                                       : sample_.scale;
                level = isExact_ ? Level{.rise = level_.ratio * residualFreedom_} : level_;
            };
            scaleTo(Likelihood(sample_).at(starts.front()).loss);
            for (double before = 0; sample_.scale > 10 * before || before == 0;) {
                before = sample_.scale;
                const Region rough =
                    regionOf(starts, {.rise = level_.ratio * residualFreedom_, .ratio = level_.ratio});
                if (rough.pieces().empty()) {
                    return std::nullopt;
                }
                scaleTo(rough.best().loss);
            }
        }
        Region region = regionOf(starts, level);
        missed_ = !region.pieces().empty() && !(region.rise() > 0) ? level.fixed : std::nullopt;
        if (missed_) {
            return regionOf(starts, {.rise = 1});
        }
        return region.pieces().empty() ? std::nullopt : std::optional(std::move(region));
    }

    Frame frame_;
    Demand demand_;
    const RunControl* control_;
    Sample sample_;
    Level level_;
    Row residualFreedom_ = 0;
    Row freedomOfSet_ = 0;
    std::optional<double> missed_;
    bool isExact_ = false;
};

} // namespace

std::optional<Survey> Survey::of(const Problem& problem, const Demand& demand, const std::vector<Point>& starts,
                                 unsigned threads, const RunControl& control) {
    return Surveyor(problem, demand, control).from(starts, threads);
}

} // namespace hullfit::likelihood
