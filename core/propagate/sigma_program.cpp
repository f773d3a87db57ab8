// The program is: maximise vᵀRv over positive semidefinite R with a unit diagonal, which are zero or not positive
// where the graph says so. Its dual is: minimise vᵀv + trace S over positive semidefinite S for which S + vvᵀ is
// zero on the free pairs, and not negative on those that are not positive. The solvers only propose R and S;
// nothing that they compute is trusted.
#include "core/propagate/sigma_program.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace hullfit::correlation {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;
using Spectrum = Eigen::SelfAdjointEigenSolver<MatrixXd>;

constexpr double kGapSought = 2e-9;
constexpr int kMostInteriorSteps = 60;

double cubeOf(std::size_t size) {
    return std::pow(static_cast<double>(size), 3);
}

// In operations at the speed of a large Cholesky factorisation.
double costOfInteriorStep(std::size_t terms, std::size_t unknowns) {
    return cubeOf(unknowns) / 3 + 40 * std::pow(static_cast<double>(unknowns), 2) + 60 * cubeOf(terms);
}

double costOfSplittingStep(std::size_t terms) {
    return 15 * cubeOf(terms) + 1e4;
}

double leastEigenvalue(const MatrixXd& matrix) {
    return Spectrum(matrix, Eigen::EigenvaluesOnly).eigenvalues()(0);
}

// The program, and the best that has been shown of its value.
class SemidefiniteProgram {
public:
    SemidefiniteProgram(VectorXd sigmas, const IndependenceGraph& graph)
        : sigmas_(std::move(sigmas)), graph_(graph) {}

    Index size() const { return sigmas_.size(); }
    const IndependenceGraph& graph() const { return graph_; }
    Link link(Index i, Index j) const {
        return graph_.between(static_cast<std::size_t>(i), static_cast<std::size_t>(j));
    }
    MatrixXd products() const { return sigmas_ * sigmas_.transpose(); }
    Bounds variance() const { return variance_; }
    bool isSolved() const { return variance_.proved <= variance_.attained * (1 + kGapSought); }

    /// The nearest matrix with the right diagonal and signs.
    MatrixXd conformed(MatrixXd correlations) const {
        for (Index j = 0; j < size(); ++j) {
            for (Index i = 0; i < size(); ++i) {
                if (link(i, j) != Link::Free) {
                    correlations(i, j) = link(i, j) == Link::Zero ? 0 : std::min(0.0, correlations(i, j));
                }
            }
            correlations(j, j) = 1;
        }
        return correlations;
    }

    void consider(const MatrixXd& correlations, const MatrixXd& dual) {
        if (!correlations.allFinite() || !dual.allFinite()) {
            return;
        }
        // Blending with the identity makes a true correlation matrix.
        const MatrixXd allowed = conformed(correlations);
        const double lack = std::max(0.0, -leastEigenvalue(allowed));
        const double reached = (sigmas_.dot(allowed * sigmas_) + lack * sigmas_.squaredNorm()) / (1 + lack);
        variance_.attained = std::max(variance_.attained, reached);
        variance_.proved = std::min(variance_.proved, provedBy(factorNear(dual)));
    }

private:
    // [v L], where LLᵀ is the dual with its pairs put right and its diagonal shifted until it is just semidefinite.
    MatrixXd factorNear(MatrixXd dual) const {
        for (Index j = 0; j < size(); ++j) {
            for (Index i = 0; i < size(); ++i) {
                const double cancelling = -sigmas_(i) * sigmas_(j);
                if (i != j && link(i, j) != Link::Zero) {
                    dual(i, j) = link(i, j) == Link::Free ? cancelling : std::max(cancelling, dual(i, j));
                }
            }
        }
        const Spectrum spectrum(dual);
        MatrixXd factor(size(), size() + 1);
        factor.col(0) = sigmas_;
        for (Index k = 0; k < size(); ++k) {
            factor.col(k + 1) =
                spectrum.eigenvectors().col(k) * std::sqrt(spectrum.eigenvalues()(k) - spectrum.eigenvalues()(0));
        }
        return factor;
    }

    // Whatever L is, G = vvᵀ + LLᵀ gives vᵀRv ≤ Σ GᵢⱼRᵢⱼ, and each Rᵢⱼ has a known range. In any order of summation
    // a computed Gᵢⱼ is off by less than 2(n + 1) × 2^-53 × Σₖ |FᵢₖFⱼₖ|, apart from underflow.
    double provedBy(const MatrixXd& factor) const {
        constexpr double kUnderflow = 1e-290;
        const MatrixXd gram = factor * factor.transpose();
        if (!gram.allFinite()) {
            return kInfinity;
        }
        double bound = kUnderflow;
        for (Index j = 0; j < size(); ++j) {
            for (Index i = 0; i < size(); ++i) {
                if (link(i, j) != Link::Zero) {
                    const double entry = gram(i, j);
                    bound =
                        rounded::addUp(bound, link(i, j) == Link::Free ? std::abs(entry) : std::max(0.0, -entry));
                }
            }
        }
        const double shareLost = static_cast<double>(factor.cols()) * 0x1p-52;
        for (Index k = 0; k < factor.cols(); ++k) {
            double column = 0;
            for (Index i = 0; i < size(); ++i) {
                column = rounded::addUp(column, std::abs(factor(i, k)));
            }
            bound = rounded::addUp(bound, rounded::mulUp(shareLost, rounded::mulUp(column, column)));
        }
        return bound;
    }

    VectorXd sigmas_;
    const IndependenceGraph& graph_;
    Bounds variance_{0, kInfinity};
};

// The primal-dual method of Helmberg, Rendl, Vanderbei and Wolkowicz, with Mehrotra's corrector, for
//
//     X ⪰ 0 with ⟨Eₖ, X⟩ + sₖ = bₖ,     Z = Z₀ + Σ yₖEₖ ⪰ 0,     XZ = 0,
//
// where Eₖ is one symmetric pair of entries. For an inequality sₖ, yₖ ≥ 0 and sₖyₖ = 0; otherwise sₖ = 0. R can be
// either X or Z, and S is the other.
class InteriorPoint {
public:
    InteriorPoint(SemidefiniteProgram& program, bool isByBoundPairs)
        : program_(program), isByBoundPairs_(isByBoundPairs) {
        const Index size = program.size();
        const MatrixXd products = program.products();
        const double trace = products.trace();
        // Both start strictly feasible.
        const double margin = 0.5 / static_cast<double>(size);
        MatrixXd correlations = MatrixXd::Identity(size, size);
        MatrixXd dual = 2 * trace * correlations - products;
        for (Index i = 0; i < size; ++i) {
            if (isByBoundPairs) {
                entries_.push_back({.row = i, .column = i, .weight = 0.5, .target = 1});
            }
            for (Index j = 0; j < i; ++j) {
                const Link link = program.link(i, j);
                Entry entry{.row = i, .column = j, .weight = isByBoundPairs ? 1.0 : -1.0};
                entry.target = isByBoundPairs ? 0 : 2 * products(i, j);
                if (link == Link::NotPositive) {
                    correlations(i, j) = correlations(j, i) = -margin;
                    dual(i, j) = dual(j, i) = margin * trace - products(i, j);
                    inequalities_.push_back(std::ssize(entries_));
                }
                if (link != (isByBoundPairs ? Link::Free : Link::Zero)) {
                    entries_.push_back(entry);
                }
            }
        }
        const Index count = std::ssize(inequalities_);
        at_ = {isByBoundPairs ? correlations : dual, isByBoundPairs ? dual : correlations,
               VectorXd::Constant(count, 2 * margin * (isByBoundPairs ? 1 : trace)),
               VectorXd::Constant(count, margin * (isByBoundPairs ? trace : 1))};
    }

    void run(Effort& effort) {
        const double cost = costOfInteriorStep(program_.graph().size(), entries_.size());
        for (int i = 0; i < kMostInteriorSteps && !program_.isSolved() && effort.spend(cost) && step(); ++i) {
            program_.consider(isByBoundPairs_ ? at_.x : at_.z, isByBoundPairs_ ? at_.z : at_.x);
            // Whatever is still missing is rounding, which more steps do not remove.
            if (gapOf(at_) < kGapSought / 4 * program_.variance().attained) {
                break;
            }
        }
    }

private:
    struct Entry {
        Index row = 0;
        Index column = 0;
        double weight = 0;
        double target = 0;
    };
    /// A point or a direction, with s and y for the inequalities alone.
    struct State {
        MatrixXd x;
        MatrixXd z;
        VectorXd s;
        VectorXd y;
    };
    using Factor = Eigen::LLT<MatrixXd>;

    const Entry& entry(Index k) const { return entries_[static_cast<std::size_t>(k)]; }
    Index inequality(Index k) const { return inequalities_[static_cast<std::size_t>(k)]; }
    static double gapOf(const State& state) { return state.x.cwiseProduct(state.z).sum() + state.s.dot(state.y); }

    // Newton's equations for y. Near the end they are almost singular, and then the diagonal is raised a little.
    bool factorEquations() {
        const Index count = std::ssize(entries_);
        equations_.resize(count, count);
        for (Index l = 0; l < count; ++l) {
            const Index p = entry(l).row;
            const Index q = entry(l).column;
            for (Index k = l; k < count; ++k) {
                const Index i = entry(k).row;
                const Index j = entry(k).column;
                equations_(k, l) = entry(k).weight * entry(l).weight *
                                   (at_.x(j, p) * inverse_(i, q) + at_.x(j, q) * inverse_(i, p) +
                                    at_.x(i, p) * inverse_(j, q) + at_.x(i, q) * inverse_(j, p));
            }
        }
        for (Index k = 0; k < at_.s.size(); ++k) {
            equations_(inequality(k), inequality(k)) += at_.s(k) / at_.y(k);
        }
        return std::ranges::any_of(std::array{1e-15, 1e-13, 1e-11, 1e-9}, [this](double raise) {
            equations_.diagonal() *= 1 + raise;
            return factor_.compute(equations_).info() == Eigen::Success;
        });
    }

    // Towards XZ = `aim` × Z and sy = `aims` × y.
    State direction(const MatrixXd& aim, const VectorXd& aims) const {
        VectorXd change(std::ssize(entries_));
        for (Index k = 0; k < change.size(); ++k) {
            const auto& [i, j, weight, target] = entry(k);
            change(k) = weight * (aim(i, j) + aim(j, i)) - target;
        }
        for (Index k = 0; k < aims.size(); ++k) {
            change(inequality(k)) += aims(k);
        }
        change = factor_.solve(change).eval();
        State move{{}, MatrixXd::Zero(aim.rows(), aim.cols()), aims, aims};
        for (Index k = 0; k < change.size(); ++k) {
            move.z(entry(k).row, entry(k).column) += entry(k).weight * change(k);
            move.z(entry(k).column, entry(k).row) += entry(k).weight * change(k);
        }
        for (Index k = 0; k < aims.size(); ++k) {
            move.y(k) = change(inequality(k));
            move.s(k) = aims(k) - at_.s(k) * (1 + move.y(k) / at_.y(k));
        }
        const MatrixXd lopsided = aim - at_.x - productOf(at_.x, move.z);
        move.x = (lopsided + lopsided.transpose()) / 2;
        return move;
    }

    MatrixXd productOf(const MatrixXd& x, const MatrixXd& z) const {
        const MatrixXd left = x * z;
        return left * inverse_;
    }

    // At most one, and at most `share` of the way to the boundary.
    static double lengthOf(const Factor& factor, const MatrixXd& move, const VectorXd& values,
                           const VectorXd& moves, double share) {
        MatrixXd relative = move;
        factor.matrixL().solveInPlace(relative);
        relative.transposeInPlace();
        factor.matrixL().solveInPlace(relative);
        double fastest = -leastEigenvalue(relative);
        for (Index k = 0; k < values.size(); ++k) {
            fastest = std::max(fastest, -moves(k) / values(k));
        }
        return share / std::max(share, fastest);
    }

    bool step() {
        const Factor ofX(at_.x);
        const Factor ofZ(at_.z);
        if (ofX.info() != Eigen::Success || ofZ.info() != Eigen::Success) {
            return false;
        }
        const Index size = program_.size();
        inverse_ = MatrixXd::Identity(size, size);
        ofZ.solveInPlace(inverse_);
        if (!factorEquations()) {
            return false;
        }
        double shortest = 0;
        const auto moved = [&](const State& move, double share) {
            const double primal = lengthOf(ofX, move.x, at_.s, move.s, share);
            const double dual = lengthOf(ofZ, move.z, at_.y, move.y, share);
            shortest = std::min(primal, dual);
            return State{at_.x + primal * move.x, at_.z + dual * move.z, at_.s + primal * move.s,
                         at_.y + dual * move.y};
        };
        const State guess = direction(MatrixXd::Zero(size, size), VectorXd::Zero(at_.s.size()));
        const double gap = gapOf(at_);
        const double progress = std::clamp(gapOf(moved(guess, 1)) / gap, 0.0, 1.0);
        const double centre = std::pow(progress, std::max(1.0, 3 * shortest * shortest)) * gap /
                              static_cast<double>(size + at_.s.size());
        const VectorXd aims = (centre - guess.s.array() * guess.y.array()) / at_.y.array();
        at_ = moved(direction(centre * inverse_ - productOf(guess.x, guess.z), aims), 0.9 + 0.08 * shortest);
        return std::isfinite(gapOf(at_));
    }

    SemidefiniteProgram& program_;
    bool isByBoundPairs_;
    std::vector<Entry> entries_;
    std::vector<Index> inequalities_;
    State at_;
    MatrixXd inverse_; ///< Of Z.
    MatrixXd equations_;
    Factor factor_;
};

// The alternating direction method of multipliers: R is put right for the graph and made semidefinite in turn, and
// what the second step cuts off tends to S.
void solveBySplitting(SemidefiniteProgram& program, Effort& effort) {
    constexpr int kMostSteps = 5000;
    constexpr int kStepsPerCheck = 20;
    constexpr double kOverRelaxation = 1.6;
    const MatrixXd products = program.products();
    const double cost = costOfSplittingStep(program.graph().size());
    // Other parts of the graph may be waiting.
    const double reserve = effort.left() / 3;
    MatrixXd correlations = MatrixXd::Identity(program.size(), program.size());
    MatrixXd dual = MatrixXd::Zero(program.size(), program.size());
    double penalty = products.trace() / static_cast<double>(program.size());
    for (int i = 1; i <= kMostSteps && !program.isSolved() && effort.left() > reserve && effort.spend(cost); ++i) {
        const MatrixXd allowed = program.conformed(correlations + (dual + products) / penalty);
        const MatrixXd whole = kOverRelaxation * allowed + (1 - kOverRelaxation) * correlations - dual / penalty;
        const Spectrum spectrum(whole);
        const MatrixXd root = spectrum.eigenvectors() * spectrum.eigenvalues().cwiseMax(0).cwiseSqrt().asDiagonal();
        correlations = root * root.transpose();
        dual = penalty * (correlations - whole);
        if (i % kStepsPerCheck == 0) {
            program.consider(correlations, dual);
            penalty = std::sqrt(penalty * std::clamp(dual.norm() / correlations.norm(), penalty / 9, penalty * 9));
        }
    }
}

} // namespace

std::optional<Method> methodFor(const IndependenceGraph& graph, const Effort& effort) {
    constexpr double kUsualInteriorSteps = 20;
    constexpr double kFewestSplittingSteps = 100;
    if (kFewestSplittingSteps * costOfSplittingStep(graph.size()) > effort.left()) {
        return std::nullopt;
    }
    std::size_t bound = graph.size();
    std::size_t open = 0;
    for (std::size_t i = 0; i < graph.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            bound += graph.isFree(i, j) ? 0U : 1U;
            open += graph.between(i, j) == Link::Zero ? 0U : 1U;
        }
    }
    if (kUsualInteriorSteps * costOfInteriorStep(graph.size(), std::min(bound, open)) > effort.left()) {
        return Method::Splitting;
    }
    return bound <= open ? Method::InteriorByBoundPairs : Method::InteriorByOpenPairs;
}

Bounds solveProgram(const Sigmas& sigmas, const IndependenceGraph& graph, Method method, Effort& effort) {
    const ScaledSigmas scaled(sigmas);
    SemidefiniteProgram program(Eigen::Map<const VectorXd>(scaled.values.data(), std::ssize(sigmas)), graph);
    if (method == Method::Splitting) {
        solveBySplitting(program, effort);
    } else {
        InteriorPoint(program, method == Method::InteriorByBoundPairs).run(effort);
    }
    const Bounds variance = program.variance();
    return {std::sqrt(variance.attained) * scaled.scale, scaled.sigmaOf(variance.proved)};
}

} // namespace hullfit::correlation
