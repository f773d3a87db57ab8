#include "core/engines/linear/certificate.h"

namespace hullfit::linear {
namespace {

// A sum of products of exact weights and roughly shifted numbers.
class GuardedSum {
public:
    void add(double weight, double value) {
        if (weight != 0 && value != 0) {
            const long double product = static_cast<long double>(weight) * static_cast<long double>(value);
            sum_ += product;
            size_ += std::abs(product);
            underflow_ += kUnderflow * (1 + std::abs(weight));
            ++count_;
        }
    }

    Interval enclosure() const {
        const auto epsilon = static_cast<double>(std::numeric_limits<long double>::epsilon());
        const auto sum = static_cast<double>(sum_);
        const double share = 0x1p-52 + (count_ + 1) * epsilon;
        return Interval::around(sum,
                                1.01 * (share * static_cast<double>(size_) + 0x1p-53 * std::abs(sum)) + underflow_);
    }

private:
    long double sum_ = 0;
    long double size_ = 0;
    double underflow_ = 0;
    double count_ = 0;
};

// Solves |z| ≤ bases + leaks |z|. On the coordinates that leak into no unbounded one, it has a finite solution if
// the leaks are small.
Vector solveRadii(const Vector& bases, const std::vector<Vector>& leaks) {
    const std::size_t size = bases.size();
    Vector ones(size);
    std::ranges::transform(bases, ones.begin(), [](double base) { return std::isfinite(base) ? 1 : kInfinity; });
    for (std::size_t round = 0; round < size; ++round) {
        for (std::size_t j = 0; j < size; ++j) {
            if (!(chargeFor(leaks[j], ones) < 1)) {
                ones[j] = kInfinity;
            }
        }
    }
    double largest = 0;
    for (std::size_t j = 0; j < size; ++j) {
        if (ones[j] == 1) {
            largest = std::max(largest, rounded::divUp(bases[j], rounded::addDown(1, -chargeFor(leaks[j], ones))));
        }
    }
    Vector radii = ones;
    std::ranges::replace(radii, 1.0, largest);
    for (int round = 0; round < 4; ++round) {
        for (std::size_t j = 0; j < size; ++j) {
            radii[j] = std::min(radii[j], rounded::addUp(bases[j], chargeFor(leaks[j], radii)));
        }
    }
    return radii;
}

} // namespace

Certificate::Certificate(const Multipliers& multipliers, std::span<const double> objective)
    : residual(objective.size()), slopeError(objective.size()) {
    GuardedSum limits;
    std::vector<GuardedSum> missed(objective.size());
    for (const auto& [halfspace, weight] : multipliers) {
        limits.add(weight, halfspace->limit);
        for (std::size_t k = 0; k < objective.size(); ++k) {
            missed[k].add(weight, halfspace->normal[k]);
            if (!halfspace->slopeError.empty()) {
                slopeError[k] = rounded::addUp(slopeError[k], rounded::mulUp(weight, halfspace->slopeError[k]));
            }
        }
    }
    base = limits.enclosure().hi;
    for (std::size_t k = 0; k < objective.size(); ++k) {
        missed[k].add(-1, objective[k]);
        residual[k] = magnitudeOf(missed[k].enclosure());
    }
}

double Certificate::boundWithin(const Vector& radii) const {
    return rounded::addUp(base, rounded::addUp(chargeFor(residual, radii), chargeFor(slopeError, radii)));
}

double chargeFor(const Vector& shares, const Vector& radii) {
    double charge = 0;
    for (std::size_t k = 0; k < shares.size(); ++k) {
        charge += shares[k] == 0 || radii[k] == 0 ? 0 : shares[k] * radii[k] + kUnderflow;
    }
    return std::isnan(charge) ? kInfinity : charge * (1 + 0x1p-40);
}

BoundingBox boundingBoxOf(const Halfspaces& halfspaces, const Vector& centre,
                          const std::function<bool()>& mustStop) {
    const std::size_t size = centre.size();
    BoundingBox boundingBox;
    Vector bases(size);
    std::vector<Vector> leaks(size, Vector(size));
    Hint hint;
    for (std::size_t face = 0; face < 2 * size; ++face) {
        const std::size_t j = face % size;
        Vector objective(size);
        objective[j] = face < size ? 1 : -1;
        hint = mustStop() || std::isinf(bases[j]) ? Hint()
                                                  : askGlpk({halfspaces, objective, centre, &hint, false, true});
        if (!hint.isOptimal) {
            bases[j] = kInfinity;
            continue;
        }
        const Certificate certificate(hint.basis, objective);
        bases[j] = std::max(bases[j], certificate.base);
        for (std::size_t k = 0; k < size; ++k) {
            leaks[j][k] = std::max(leaks[j][k], rounded::addUp(certificate.residual[k], certificate.slopeError[k]));
        }
        addRowsOf(hint.basis, boundingBox.rows);
    }
    boundingBox.radii = solveRadii(bases, leaks);
    return boundingBox;
}

void addRowsOf(const Multipliers& multipliers, std::vector<Row>& rows) {
    std::vector<Row> more;
    for (const auto& [halfspace, weight] : multipliers) {
        if (weight > 0 && halfspace->key != kNoKey) {
            more.push_back(rowOf(halfspace->key));
        }
    }
    mergeRows(rows, more);
}

void mergeRows(std::vector<Row>& rows, const std::vector<Row>& more) {
    rows.insert(rows.end(), more.begin(), more.end());
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
}

} // namespace hullfit::linear
