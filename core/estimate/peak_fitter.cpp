#include "core/estimate/peak_fitter.h"

#include "core/numerics/damped_descent.h"

#include <Eigen/Cholesky>

#include <numbers>
#include <numeric>

namespace hullfit::estimate {
namespace {

// Weighted values at a stretch of the rows. They are zero elsewhere.
struct Stretch {
    std::size_t first = 0;
    Eigen::VectorXd values;

    std::size_t end() const { return first + static_cast<std::size_t>(values.size()); }
    double& at(std::size_t row) { return values[static_cast<Eigen::Index>(row - first)]; }
    double dot(const Stretch& other) const {
        const std::size_t from = std::max(first, other.first);
        const std::size_t to = std::min(end(), other.end());
        const auto part = [from, to](const Stretch& of) {
            return of.values.segment(static_cast<Eigen::Index>(from - of.first),
                                     static_cast<Eigen::Index>(to - from));
        };
        return from < to ? part(*this).dot(part(other)) : 0;
    }
};

Stretch stretchOf(std::size_t first, std::size_t end) {
    return {first, Eigen::VectorXd(static_cast<Eigen::Index>(end - first))};
}

struct PeakProfile {
    double value = 0; ///< Of height 1.
    double fall = 0;  ///< Minus its derivative by u.
    double byMix = 0;
};

PeakProfile profileAt(PeakShape shape, double u, double mix) {
    if (shape == PeakShape::Gaussian) {
        const double value = std::exp(-u * u / 2);
        return {value, u * value};
    }
    const double lorentzian = 1 / (1 + u * u);
    if (shape == PeakShape::Lorentzian) {
        return {lorentzian, 2 * u * lorentzian * lorentzian};
    }
    const double gaussian = u * u < 60 ? std::exp(-std::numbers::ln2 * u * u) : 0;
    return {mix * lorentzian + (1 - mix) * gaussian,
            2 * u * (mix * lorentzian * lorentzian + (1 - mix) * std::numbers::ln2 * gaussian),
            lorentzian - gaussian};
}

struct PeakPromise {
    TrialPeak peak;
    double gain = 0;
};

// The best, and then the best of those that lie elsewhere or are of another width.
void takeDistinct(std::vector<PeakPromise> promises, std::size_t most, std::vector<TrialPeak>& taken) {
    std::ranges::stable_sort(promises, std::greater(), &PeakPromise::gain);
    for (const PeakPromise& promise : promises) {
        const auto isLike = [&peak = promise.peak](const TrialPeak& other) {
            const auto [narrow, wide] = std::minmax(peak.width, other.width);
            return std::abs(peak.position - other.position) < 1.5 * wide && wide < 4 * narrow;
        };
        if (taken.size() < most && std::ranges::none_of(taken, isLike)) {
            taken.push_back(promise.peak);
        }
    }
}

} // namespace

// The parts of each peak come first, and then the background.
struct PeakFitter::Tangent {
    Stretch residuals;
    std::vector<Stretch> slopes;
    Eigen::VectorXd units; ///< That make each slope 1 long. The two below are in these.
    Eigen::MatrixXd normal;
    Eigen::VectorXd pull;

    double squares() const {
        const double sum = residuals.values.squaredNorm();
        return std::isfinite(sum) ? sum : kInfinity;
    }
    Eigen::VectorXd partsOf(const Stretch& stretch) const {
        Eigen::VectorXd parts(units.size());
        std::ranges::transform(slopes, parts.data(),
                               [&stretch](const Stretch& slope) { return slope.dot(stretch); });
        return parts.cwiseProduct(units);
    }
    Eigen::MatrixXd inverse() const {
        const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(units.size(), units.size());
        return (normal + 1e-9 * identity).ldlt().solve(identity);
    }
};

PeakFitter::PeakFitter(const Spectrum& spectrum, const PeakForm& form) : spectrum_(&spectrum), form_(form) {
    std::vector<double> steps;
    std::adjacent_difference(spectrum.x.begin(), spectrum.x.end(), std::back_inserter(steps));
    steps.erase(steps.begin());
    std::erase(steps, 0.0);
    std::ranges::sort(steps);
    leastStep_ = std::max(steps[steps.size() / 200], 1e-7 * spectrum.span());
}

PeakFitter::Tangent PeakFitter::tangentAt(const TrialPeaks& fit, bool needsSlopes) const {
    const Spectrum& rows = *spectrum_;
    Tangent tangent{stretchOf(0, rows.size())};
    std::ranges::transform(rows.y, rows.weights, tangent.residuals.values.data(), std::multiplies());
    for (const TrialPeak& peak : fit.peaks) {
        const double reach = form_.shape == PeakShape::Gaussian ? 8 * peak.width : kInfinity;
        const std::size_t first = rows.placeOf(peak.position - reach);
        const std::size_t end = rows.placeOf(peak.position + reach);
        const std::size_t own = tangent.slopes.size();
        tangent.slopes.insert(tangent.slopes.end(), needsSlopes ? parts() : 0, stretchOf(first, end));
        for (std::size_t i = first; i < end; ++i) {
            const double u = (rows.x[i] - peak.position) / peak.width;
            const PeakProfile profile = profileAt(form_.shape, u, peak.mix);
            tangent.residuals.at(i) -= rows.weights[i] * peak.height * profile.value;
            const double byPosition = peak.height * profile.fall / peak.width;
            const std::array slopes{profile.value, byPosition, byPosition * u, peak.height * profile.byMix};
            for (std::size_t k = own; k < tangent.slopes.size(); ++k) {
                tangent.slopes[k].at(i) = rows.weights[i] * slopes[k - own];
            }
        }
    }
    Stretch term = stretchOf(0, rows.size());
    std::ranges::copy(rows.weights, term.values.data());
    for (std::size_t power = 0; power < static_cast<std::size_t>(form_.background); ++power) {
        for (std::size_t i = 0; i < rows.size() && power > 0; ++i) {
            term.at(i) *= 2 * (rows.x[i] - rows.x.front()) / rows.span() - 1;
        }
        tangent.residuals.values -= fit.background[power] * term.values;
        needsSlopes ? tangent.slopes.push_back(term) : void();
    }
    const auto count = std::ssize(tangent.slopes);
    Eigen::MatrixXd normal(count, count);
    for (Eigen::Index j = 0; j < count; ++j) {
        for (Eigen::Index k = 0; k <= j; ++k) {
            normal(j, k) = normal(k, j) =
                tangent.slopes[static_cast<std::size_t>(j)].dot(tangent.slopes[static_cast<std::size_t>(k)]);
        }
    }
    tangent.units =
        normal.diagonal().unaryExpr([](double size) { return std::isnormal(size) ? 1 / std::sqrt(size) : 0; });
    tangent.normal = tangent.units.asDiagonal() * normal * tangent.units.asDiagonal();
    tangent.pull = tangent.partsOf(tangent.residuals);
    return tangent;
}

TrialPeaks PeakFitter::stepFrom(TrialPeaks fit, const Tangent& tangent, double damping, bool movesPeaks) const {
    const std::size_t ofPeaks = parts() * fit.peaks.size();
    Eigen::VectorXd moves = Eigen::VectorXd::Ones(tangent.units.size());
    for (std::size_t k = 0; k < ofPeaks; ++k) {
        TrialPeak& peak = fit.peaks[k / parts()];
        const Interval allowed = (*peak.allowed)[k % parts()];
        const double value = peak.part(k % parts());
        const bool isHeld =
            tangent.pull[static_cast<Eigen::Index>(k)] > 0 ? value >= allowed.hi : value <= allowed.lo;
        moves[static_cast<Eigen::Index>(k)] = isHeld || (!movesPeaks && k % parts() > 0) ? 0 : 1;
    }
    Eigen::MatrixXd normal = moves.asDiagonal() * tangent.normal * moves.asDiagonal();
    normal.diagonal().array() += damping + 1e-13;
    const Eigen::VectorXd change =
        normal.ldlt().solve(tangent.pull.cwiseProduct(moves)).cwiseProduct(tangent.units);
    for (std::size_t k = 0; k < tangent.slopes.size(); ++k) {
        const double step = change[static_cast<Eigen::Index>(k)];
        if (!std::isfinite(step)) {
            continue;
        }
        if (k >= ofPeaks) {
            fit.background[k - ofPeaks] += step;
            continue;
        }
        // A tangent says nothing of what lies several widths away.
        TrialPeak& peak = fit.peaks[k / parts()];
        const Interval far = std::array<Interval, 4>{Interval::whole(),
                                                     {-2 * peak.width, 2 * peak.width},
                                                     {-0.6 * peak.width, 1.5 * peak.width},
                                                     {-0.5, 0.5}}[k % parts()];
        const Interval allowed = (*peak.allowed)[k % parts()];
        double& value = peak.part(k % parts());
        value = std::clamp(value + std::clamp(step, far.lo, far.hi), allowed.lo, allowed.hi);
    }
    fit.squares = tangentAt(fit, false).squares();
    return fit;
}

TrialPeaks PeakFitter::descend(TrialPeaks start, int mostSteps) const {
    for (TrialPeak& peak : start.peaks) {
        for (std::size_t k = 0; k < parts(); ++k) {
            peak.part(k) = std::clamp(peak.part(k), (*peak.allowed)[k].lo, (*peak.allowed)[k].hi);
        }
    }
    Tangent tangent = tangentAt(start, true);
    start.squares = tangent.squares();
    if (tangent.slopes.empty()) {
        return start;
    }
    start = std::ranges::min(start, stepFrom(start, tangent, 1e-6, false), {}, &TrialPeaks::squares);
    tangent = tangentAt(start, true);
    const double settled = mostSteps > 50 ? 1e-7 : 1e-4;
    return descendDamped(
        std::move(start), {1e-2, mostSteps, 1e-8},
        [&](const TrialPeaks& here, double damping) { return stepFrom(here, tangent, damping, true); },
        [&](const TrialPeaks& here, double before) {
            tangent = tangentAt(here, true);
            return here.squares < before * (1 - settled);
        });
}

// A bump of each width is slid along the residuals. It is judged twice: as it is, and by the part of it that the
// other peaks could not mimic, which shows a shoulder.
std::vector<TrialPeak> PeakFitter::candidates(const TrialPeaks& fit, const PeakRanges& allowed,
                                              std::size_t most) const {
    constexpr double kWidthsApart = 1.6;
    const Spectrum& rows = *spectrum_;
    const Tangent tangent = tangentAt(fit, true);
    const Eigen::MatrixXd inverse = tangent.inverse();
    const auto [heights, positions, widths, mixes] = allowed;
    std::vector<PeakPromise> alone;
    std::vector<PeakPromise> together;
    const auto judge = [&](double position, double width) {
        const double sigma = form_.shape == PeakShape::Gaussian ? width : width / 1.1;
        Stretch bump = stretchOf(rows.placeOf(position - 3.5 * sigma), rows.placeOf(position + 3.5 * sigma));
        for (std::size_t i = bump.first; i < bump.end(); ++i) {
            bump.at(i) = rows.weights[i] * std::exp(-std::pow((rows.x[i] - position) / sigma, 2) / 2);
        }
        const double size = bump.dot(bump);
        const double match = bump.dot(tangent.residuals);
        const Eigen::VectorXd shared = tangent.partsOf(bump);
        const double own = std::max(size - shared.dot(inverse * shared), 0.0) + 0.01 * size;
        const double height = std::clamp(std::isnormal(size) ? match / size : 0, heights.lo, heights.hi);
        const double gain = height * (2 * match - height * size);
        const TrialPeak peak{height, position, width, std::clamp(0.5, mixes.lo, mixes.hi), &allowed};
        alone.push_back({peak, std::isfinite(gain) ? gain : 0});
        together.push_back({peak, std::isfinite(gain * size / own) ? gain * size / own : 0});
    };
    double width = std::clamp(0.6 * leastStep_, widths.lo, widths.hi);
    do {
        double last = -kInfinity;
        for (const double x : rows.x) {
            if (const double position = std::clamp(x, positions.lo, positions.hi); position > last + 0.5 * width) {
                judge(last = position, width);
            }
        }
        width *= kWidthsApart;
    } while (width <= std::min(rows.span() / 2, widths.hi));
    std::vector<TrialPeak> taken;
    takeDistinct(together, (most + 1) / 2, taken);
    takeDistinct(alone, most, taken);
    return taken;
}

std::vector<double> PeakFitter::importances(const TrialPeaks& fit) const {
    const Tangent tangent = tangentAt(fit, true);
    const Eigen::MatrixXd inverse = tangent.inverse();
    std::vector<double> rises;
    for (const TrialPeak& peak : fit.peaks) {
        const auto k = static_cast<Eigen::Index>(rises.size() * parts());
        const double rise = std::pow(peak.height / tangent.units[k], 2) / inverse(k, k);
        rises.push_back(std::isfinite(rise) ? rise : 0);
    }
    return rises;
}

std::vector<double> PeakFitter::misfits(const TrialPeaks& fit) const {
    Tangent tangent = tangentAt(fit, false);
    const double usual = tangent.squares() / static_cast<double>(spectrum_->size());
    std::vector<double> sums;
    for (const TrialPeak& peak : fit.peaks) {
        double sum = 0;
        const std::size_t end = spectrum_->placeOf(peak.position + 2 * peak.width);
        for (std::size_t i = spectrum_->placeOf(peak.position - 2 * peak.width); i < end; ++i) {
            sum += std::pow(tangent.residuals.at(i), 2) - usual;
        }
        sums.push_back(std::isfinite(sum) ? sum : 0);
    }
    return sums;
}

} // namespace hullfit::estimate
