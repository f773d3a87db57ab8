// The first basis is ±z ≤ M for each coordinate, with M larger than any number, so the vertex is a point plus M
// times a direction. The inverse of the basis is kept as integers over one divisor, by Bareiss's rule.
#include "core/engines/linear/exact_simplex.h"

#include <numeric>

namespace hullfit::linear {
namespace {

class IntegerSimplex {
public:
    IntegerSimplex(std::span<const HalfspacePointer> halfspaces, const Integers& objective)
        : halfspaces_(halfspaces), size_(objective.size()), objectiveBits_(bitsOf(objective)), basis_(size_),
          edges_(size_, Integers(size_)), weights_(size_), shares_(size_), point_(size_), direction_(size_) {
        for (std::size_t i = 0; i < size_; ++i) {
            basis_[i] = -1 - static_cast<std::ptrdiff_t>(i);
            edges_[i][i] = objective[i] < 0 ? -1 : 1;
            weights_[i] = ::abs(objective[i]);
        }
    }

    ExactAnswer solve(const std::vector<std::size_t>& likely, const std::function<bool()>& mustStop) {
        std::vector<std::size_t> all(halfspaces_.size());
        std::iota(all.begin(), all.end(), std::size_t{0});
        for (std::size_t pivots = 0; !mustStop(); ++pivots) {
            findVertex();
            // Bland's rule is slow but cannot cycle.
            const bool isWary = pivots > 20 * (size_ + 2);
            std::optional<std::size_t> entering = isWary ? std::nullopt : mostBroken(likely, false);
            entering = entering ? entering : mostBroken(all, isWary);
            if (!entering) {
                return optimum();
            }
            const std::optional<std::size_t> leaving = chooseLeaving(*halfspaces_[*entering]);
            if (!leaving) {
                return contradiction(halfspaces_[*entering]);
            }
            pivot(*leaving);
            basis_[*leaving] = static_cast<std::ptrdiff_t>(*entering);
        }
        return {};
    }

private:
    bool isArtificial(std::size_t place) const { return basis_[place] < 0; }
    const HalfspacePointer& member(std::size_t place) const {
        return halfspaces_[static_cast<std::size_t>(basis_[place])];
    }

    void findVertex() {
        for (std::size_t k = 0; k < size_; ++k) {
            point_[k] = 0;
            direction_[k] = 0;
            for (std::size_t i = 0; i < size_; ++i) {
                if (isArtificial(i)) {
                    direction_[k] += edges_[i][k];
                } else {
                    mpz_submul(point_[k].get_mpz_t(), edges_[i][k].get_mpz_t(), member(i)->offset.get_mpz_t());
                }
            }
        }
    }

    mpz_class excessOf(const Halfspace& halfspace) const {
        mpz_class excess = dot(halfspace.slopes, point_);
        mpz_addmul(excess.get_mpz_t(), halfspace.offset.get_mpz_t(), divisor_.get_mpz_t());
        return excess;
    }

    std::optional<std::size_t> mostBroken(const std::vector<std::size_t>& candidates, bool takesFirst) const {
        std::optional<std::size_t> worst;
        std::pair<bool, double> worstAmount{false, 0};
        for (const std::size_t index : candidates) {
            if (std::ranges::find(basis_, static_cast<std::ptrdiff_t>(index)) != basis_.end()) {
                continue;
            }
            const Halfspace& halfspace = *halfspaces_[index];
            const mpz_class derivative = dot(halfspace.slopes, direction_);
            const mpz_class excess = derivative != 0 ? derivative : excessOf(halfspace);
            if (excess <= 0) {
                continue;
            }
            if (takesFirst) {
                return index;
            }
            if (const std::pair amount{derivative != 0, roughQuotient(excess, divisor_, halfspace.shift)};
                amount > worstAmount) {
                worst = index;
                worstAmount = amount;
            }
        }
        return worst;
    }

    std::optional<std::size_t> chooseLeaving(const Halfspace& entering) {
        std::optional<std::size_t> best;
        for (std::size_t i = 0; i < size_; ++i) {
            shares_[i] = dot(entering.slopes, edges_[i]);
            if (shares_[i] <= 0) {
                continue;
            }
            const int order = best ? cmp(weights_[i] * shares_[*best], weights_[*best] * shares_[i]) : -1;
            if (!best || order < 0 || (order == 0 && basis_[i] < basis_[*best])) {
                best = i;
            }
        }
        return best;
    }

    void pivot(std::size_t leaving) {
        for (std::size_t i = 0; i < size_; ++i) {
            if (i == leaving) {
                continue;
            }
            const auto eliminate = [&](mpz_class& entry, const mpz_class& pivotEntry) {
                entry *= shares_[leaving];
                mpz_submul(entry.get_mpz_t(), pivotEntry.get_mpz_t(), shares_[i].get_mpz_t());
                mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(), divisor_.get_mpz_t());
            };
            for (std::size_t k = 0; k < size_; ++k) {
                eliminate(edges_[i][k], edges_[leaving][k]);
            }
            eliminate(weights_[i], weights_[leaving]);
        }
        divisor_ = shares_[leaving];
    }

    // An artificial member has no share here, or the entering half-space would hold for a large M.
    ExactAnswer contradiction(const HalfspacePointer& entering) const {
        ExactAnswer answer{ExactAnswer::Kind::Empty, {}, {}, {{entering, 1}}};
        for (std::size_t i = 0; i < size_; ++i) {
            if (shares_[i] < 0) {
                answer.proof.push_back(
                    {member(i), -roughQuotient(shares_[i], divisor_, entering->shift - member(i)->shift)});
            }
        }
        return answer;
    }

    ExactAnswer optimum() const {
        ExactAnswer answer{ExactAnswer::Kind::Optimal, {point_, divisor_}, {}, {}};
        for (std::size_t i = 0; i < size_; ++i) {
            if (weights_[i] > 0 && isArtificial(i)) {
                answer.kind = ExactAnswer::Kind::Unbounded;
            } else if (weights_[i] > 0) {
                answer.proof.push_back(
                    {member(i), roughQuotient(weights_[i], divisor_, objectiveBits_ - member(i)->shift)});
            }
        }
        const long bits = bitsOf(direction_);
        if (bits == 0) {
            return answer;
        }
        // The least M that is large enough.
        mpq_class distance;
        for (const HalfspacePointer& halfspace : halfspaces_) {
            if (const mpz_class derivative = dot(halfspace->slopes, direction_); derivative < 0) {
                distance = std::max(distance, mpq_class(mpq_class(excessOf(*halfspace)) / -derivative));
            }
        }
        answer.point.divisor *= distance.get_den();
        for (std::size_t k = 0; k < size_; ++k) {
            answer.point.numerators[k] = point_[k] * distance.get_den() + direction_[k] * distance.get_num();
            answer.direction.push_back(roughlyShifted(direction_[k], bits));
        }
        return answer;
    }

    std::span<const HalfspacePointer> halfspaces_;
    std::size_t size_;
    long objectiveBits_;
    std::vector<std::ptrdiff_t> basis_; ///< Negative for an artificial member.
    std::vector<Integers> edges_;       ///< The columns of the inverse.
    Integers weights_;                  ///< The objective in terms of the basis; never negative.
    Integers shares_;                   ///< The entering normal in terms of the basis.
    Integers point_;
    Integers direction_;
    mpz_class divisor_ = 1;
};

} // namespace

ExactAnswer solveInIntegers(std::span<const HalfspacePointer> halfspaces, const Integers& objective,
                            const Multipliers& likely, const std::function<bool()>& mustStop) {
    std::vector<std::size_t> places;
    for (const Multiplier& member : likely) {
        if (const auto found = std::ranges::find(halfspaces, member.halfspace); found != halfspaces.end()) {
            places.push_back(static_cast<std::size_t>(found - halfspaces.begin()));
        }
    }
    return IntegerSimplex(halfspaces, objective).solve(places, mustStop);
}

} // namespace hullfit::linear
