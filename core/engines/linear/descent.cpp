#include "core/engines/linear/descent.h"

namespace hullfit::linear {
namespace {

constexpr double kWallStiffness = 1e5;

// The step at which Σ max(residual + step × derivative, 0)² / 2 − step × pull is least; infinite if there is none.
double bestStep(const Vector& residuals, const Vector& derivatives, double pull) {
    Interval bracket{0, kInfinity};
    double step = 1;
    for (int round = 0; round < 200; ++round) {
        double slope = -pull;
        double size = std::abs(pull);
        double curvature = 0;
        for (std::size_t i = 0; i < derivatives.size(); ++i) {
            if (const double residual = residuals[i] + step * derivatives[i]; residual > 0) {
                slope += residual * derivatives[i];
                size += std::abs(residual * derivatives[i]);
                curvature += derivatives[i] * derivatives[i];
            }
        }
        const double newton = step - slope / curvature;
        (slope < 0 ? bracket.lo : bracket.hi) = step;
        if (std::abs(slope) <= 1e-12 * size || std::abs(newton - step) <= 1e-10 * step ||
            bracket.width() <= 1e-13 * step) {
            break;
        }
        if (step > 1e30) {
            return kInfinity;
        }
        const double fallback =
            bracket.lo == 0 ? step / 16 : (std::isinf(bracket.hi) ? 16 * step : bracket.middle());
        step = bracket.lo < newton && newton < bracket.hi ? newton : fallback;
    }
    return step;
}

} // namespace

Descent::Descent(const Misfit& misfit, Halfspaces walls, const RunControl& control, double clearance)
    : misfit_(&misfit), walls_(std::move(walls)), control_(&control), clearance_(clearance),
      size_(misfit.design().size()) {
    const Design& design = misfit.design();
    double squares = 0;
    Vector normal;
    for (const Row row : design.table().sample) {
        misfit.normalOf(keyOf(row, false), normal);
        squares += dot(normal, normal) * design.rows() / static_cast<double>(design.table().sample.size());
    }
    steepness_ = std::isnormal(squares) ? std::sqrt(squares) : 1;
}

Vector Descent::residualsAt(const Vector& point, bool isDirection) const {
    Vector residuals = misfit_->residualsAt(point, isDirection);
    for (const HalfspacePointer& wall : walls_) {
        residuals.push_back(kWallStiffness * steepness_ *
                            (isDirection ? dot(wall->normal, point) : clearance_ - wall->slackAt(point)));
    }
    return residuals;
}

double Descent::valueAt(const Vector& point) const {
    double sum = 0;
    for (const double residual : residualsAt(point, false)) {
        sum += residual > 0 ? residual * residual : 0;
    }
    return sum;
}

Vector Descent::linearise(const Vector& residuals, const Vector& pull) {
    Vector downhill = pull;
    Vector curvature(size_ * size_);
    hessian_ = NormalEquations(size_);
    const std::size_t keys = residuals.size() - walls_.size();
    Vector normal;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (!(residuals[i] > 0)) {
            continue;
        }
        if (i < keys) {
            misfit_->normalOf(static_cast<Key>(i), normal);
        } else {
            normal = walls_[i - keys]->normal;
            std::ranges::transform(normal, normal.begin(),
                                   [this](double n) { return n * kWallStiffness * steepness_; });
        }
        for (std::size_t j = 0; j < size_; ++j) {
            downhill[j] -= residuals[i] * normal[j];
            for (std::size_t k = 0; k <= j && i < keys; ++k) {
                curvature[j * size_ + k] += normal[j] * normal[k];
            }
        }
        // Doubles would lose the rows' curvature beside that of a wall.
        if (i >= keys) {
            hessian_.addRow(normal);
        }
    }
    // For the directions in which no row is broken, beside the rows' curvature and the walls'.
    constexpr double kLeastCurvature = 1e-12;
    constexpr long double kRoundingOfWalls = 1e-17L;
    std::vector<long double> floors(size_);
    for (std::size_t j = 0; j < size_; ++j) {
        floors[j] = static_cast<long double>(kLeastCurvature * steepness_ * steepness_) +
                    kRoundingOfWalls * hessian_.entry(j, j);
        for (std::size_t k = 0; k <= j; ++k) {
            hessian_.entry(j, k) += static_cast<long double>(curvature[j * size_ + k]);
        }
    }
    hessian_.factoriseWithFloors(floors);
    return downhill;
}

bool Descent::mustStop() const {
    constexpr Row kManyRows = 10'000;
    return misfit_->design().rows() > kManyRows ? control_->mustStop() : misfit_->design().mustStop(*control_);
}

bool Descent::settle(Vector& point, const Vector& pull) {
    for (std::size_t round = 0; round < 40 + 8 * size_; ++round) {
        const Vector residuals = residualsAt(point, false);
        const Vector direction = hessian_.solve(linearise(residuals, pull));
        if (!(sumOfMagnitudes(direction) > 0) || mustStop()) {
            break;
        }
        const Vector derivatives = residualsAt(direction, true);
        const double step = bestStep(residuals, derivatives, dot(pull, direction));
        if (!(step * sumOfMagnitudes(direction) < 1e15)) {
            return false;
        }
        for (std::size_t k = 0; k < size_; ++k) {
            point[k] += step * direction[k];
        }
        // A full step that breaks the same conditions as before has reached the least point.
        const auto isSame = [step](double residual, double derivative) {
            return (residual > 0) == (residual + step * derivative > 0);
        };
        if ((std::abs(step - 1) < 1e-6 && std::ranges::equal(residuals, derivatives, isSame)) ||
            step * sumOfMagnitudes(direction) <= 1e-15 * sumOfMagnitudes(point)) {
            break;
        }
    }
    return true;
}

Vector Descent::lowestFrom(Vector start) {
    settle(start, Vector(size_));
    return start;
}

// While the same conditions are broken, v is linear in the square of the pull.
std::optional<Vector> Descent::farthestFrom(Vector start, const Vector& direction, double threshold) {
    Interval bracket{0, kInfinity};
    double squaredPull = threshold * steepness_ * steepness_ / static_cast<double>(4 * size_);
    for (int round = 0; round < 40 && !mustStop(); ++round) {
        Vector pull = direction;
        std::ranges::transform(pull, pull.begin(), [&](double share) { return share * std::sqrt(squaredPull); });
        if (!settle(start, pull)) {
            return std::nullopt;
        }
        const double lack = threshold - valueAt(start);
        (lack > 0 ? bracket.lo : bracket.hi) = squaredPull;
        if (std::abs(lack) <= 1e-9 * threshold || bracket.width() <= 1e-12 * squaredPull) {
            break;
        }
        const double newton = squaredPull + lack / dot(direction, hessian_.solve(direction));
        const double fallback = bracket.lo == 0
                                    ? squaredPull / 100
                                    : std::min(100 * squaredPull, std::sqrt(bracket.lo) * std::sqrt(bracket.hi));
        squaredPull = bracket.lo < newton && newton < bracket.hi ? newton : fallback;
    }
    return start;
}

} // namespace hullfit::linear
