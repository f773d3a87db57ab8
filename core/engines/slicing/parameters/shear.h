// Where some parameters can take up another, as a frequency does a gain of x or the lower powers of a polynomial a
// higher one, the set is a long thin ridge that no box follows. The search then uses parameters from which that
// part has been taken out.
#pragma once

#include "core/formula/algebra.h"
#include "core/problem/problem.h"

namespace hullfit::slicing {

/// A parameter is the search's own, plus a multiple of how far each of some later ones lies from its middle. Any
/// multiples give the same set, so they need only be roughly right.
class Shear {
public:
    Shear() = default;
    /// It moves nothing unless the problem has a guess, bounded priors, and a hidden parameter that is taken up.
    explicit Shear(const Problem& problem);

    /// For a linear model without priors: each term loses its part along the earlier ones.
    static Shear ofTerms(const Problem& problem);

    bool movesAny() const { return !terms_.empty(); }
    /// In the search's parameters. The priors of those that moved become relations.
    Problem searched(Problem problem) const;
    /// Its first symbols are the parameters.
    Formula searched(const Formula& formula) const;
    /// To the model's own parameters with a sign of 1, and to those of the search with −1.
    Point moved(Point point, double sign) const;

private:
    struct Term {
        std::size_t parameter = 0;
        std::size_t later = 0;
        Decimal multiple;
        Decimal middle;
    };

    void takeUp(const std::vector<Point>& gradients, std::size_t takers, std::size_t later, double mostLeft,
                const Decimal& middle);
    std::vector<FormulaBuilder::Node> ownSymbols(FormulaBuilder& builder, std::size_t count) const;

    std::vector<Term> terms_; ///< By rising `later`.
};

} // namespace hullfit::slicing
