#include "core/numerics/active_set.h"

#include <algorithm>
#include <cmath>

namespace hullfit {

namespace {

std::size_t startOfRow(std::size_t row) {
    return row * (row + 1) / 2;
}

} // namespace

double ActiveSet::along(Face face, std::span<const double> vector) const {
    if (face >= walls_.size()) {
        const std::size_t end = face - walls_.size();
        return end % 2 == 0 ? -vector[end / 2] : vector[end / 2];
    }
    double sum = 0;
    for (std::size_t k = 0; k < walls_[face].places.size(); ++k) {
        sum += walls_[face].slopes[k] * vector[walls_[face].places[k]];
    }
    return sum;
}

double ActiveSet::excessAt(Face face, std::span<const double> x) const {
    if (face < walls_.size()) {
        return along(face, x) - walls_[face].limit;
    }
    const std::size_t end = face - walls_.size();
    return along(face, x) - (end % 2 == 0 ? -box_[end / 2].lo : box_[end / 2].hi);
}

std::optional<ActiveSet::Face> ActiveSet::findBroken(std::span<const double> x) const {
    std::optional<Face> worst;
    double most = 0;
    for (Face face = 0; face < walls_.size() + 2 * box_.size(); ++face) {
        const double excess = excessAt(face, x);
        const double tolerance = face < walls_.size() ? walls_[face].tolerance : 1e-11 * std::abs(along(face, x));
        if (excess > std::max(most, tolerance) && std::ranges::find(members_, face) == members_.end()) {
            worst = face;
            most = excess;
        }
    }
    return worst;
}

double ActiveSet::factorRow(std::size_t member) {
    factor_.resize(startOfRow(member + 1));
    double* const row = &factor_[startOfRow(member)];
    double rest = along(members_[member], responseOf(member));
    for (std::size_t k = 0; k < member; ++k) {
        const double* const other = &factor_[startOfRow(k)];
        double entry = along(members_[k], responseOf(member));
        for (std::size_t i = 0; i < k; ++i) {
            entry -= row[i] * other[i];
        }
        row[k] = entry / other[k];
        rest -= row[k] * row[k];
    }
    return rest;
}

void ActiveSet::drop(std::size_t member) {
    const auto place = static_cast<std::ptrdiff_t>(member);
    members_.erase(members_.begin() + place);
    multipliers_.erase(multipliers_.begin() + place);
    responses_.erase(responses_.begin() + place * std::ssize(box_),
                     responses_.begin() + (place + 1) * std::ssize(box_));
    for (std::size_t later = member; later + 1 < members_.size(); ++later) {
        const double rest = factorRow(later);
        factor_.back() = std::sqrt(std::max(rest, 1e-300));
    }
}

bool ActiveSet::enforce(Face face, std::span<double> x, const Divide& divide) {
    constexpr double kDependent = 1e-13;
    members_.push_back(face);
    multipliers_.push_back(0);
    responses_.resize(members_.size() * x.size());
    const std::span<double> normal = responseOf(members_.size() - 1);
    if (face < walls_.size()) {
        for (std::size_t k = 0; k < walls_[face].places.size(); ++k) {
            normal[walls_[face].places[k]] += walls_[face].slopes[k];
        }
    } else {
        normal[(face - walls_.size()) / 2] = (face - walls_.size()) % 2 == 0 ? -1 : 1;
    }
    divide(normal);
    for (;;) {
        const std::size_t last = members_.size() - 1;
        const double own = along(face, responseOf(last));
        const double rest = factorRow(last);
        shares_.assign(factor_.begin() + static_cast<std::ptrdiff_t>(startOfRow(last)), factor_.end() - 1);
        const double full = excessAt(face, x) / std::max({rest, kDependent * own, 1e-200});
        double step = full;
        std::size_t leaving = last;
        for (std::size_t k = last; k-- > 0;) {
            shares_[k] /= factor_[startOfRow(k) + k];
            for (std::size_t i = 0; i < k; ++i) {
                shares_[i] -= shares_[k] * factor_[startOfRow(k) + i];
            }
            if (shares_[k] > 0 && multipliers_[k] < step * shares_[k]) {
                step = multipliers_[k] / shares_[k];
                leaving = k;
            }
        }
        shares_.push_back(-1);
        const bool moves = rest > kDependent * own;
        for (std::size_t k = 0; k <= last; ++k) {
            multipliers_[k] -= step * shares_[k];
            const std::span<const double> response = responseOf(k);
            for (std::size_t j = 0; j < x.size() && moves; ++j) {
                x[j] += step * shares_[k] * response[j];
            }
        }
        if (leaving == last) {
            factor_.back() = std::sqrt(rest);
            return moves;
        }
        drop(leaving);
    }
}

bool ActiveSet::confine(std::span<double> x, std::span<const Interval> box, std::span<Wall> walls,
                        const Divide& divide) {
    box_ = box;
    walls_ = walls;
    members_.clear();
    multipliers_.clear();
    responses_.clear();
    bool isFeasible = true;
    // Rounding may lead it in circles.
    for (std::size_t round = 0; isFeasible && round < 4 * (box.size() + walls.size()); ++round) {
        const std::optional<Face> broken = findBroken(x);
        if (!broken) {
            break;
        }
        isFeasible = enforce(*broken, x, divide);
    }
    for (Wall& wall : walls) {
        wall.multiplier = 0;
    }
    for (std::size_t k = 0; k < members_.size(); ++k) {
        if (members_[k] < walls.size()) {
            walls[members_[k]].multiplier = std::max(multipliers_[k], 0.0);
        }
    }
    std::ranges::transform(x, box, x.begin(),
                           [](double value, Interval range) { return std::clamp(value, range.lo, range.hi); });
    return isFeasible;
}

} // namespace hullfit
