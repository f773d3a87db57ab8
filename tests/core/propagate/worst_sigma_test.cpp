#include "core/propagate/sigma_cover.h"
#include "core/propagate/sigma_program.h"
#include "core/propagate/worst_sigma.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <numbers>
#include <numeric>

namespace hullfit::test {
namespace {

using correlation::Link;
using correlation::Method;

// Terms and what is known of them.
struct Sum {
    std::vector<double> terms;
    DependenceGraph graph;

    /// `exceptions` are pairs of digits, from 1, that are not of the usual kind.
    static Sum of(std::vector<double> terms, Dependence usual, const QString& exceptions) {
        DependenceGraph graph(terms.size(), usual);
        for (const QString& pair : exceptions.split(' ', Qt::SkipEmptyParts)) {
            graph.set(static_cast<std::size_t>(pair[0].digitValue() - 1),
                      static_cast<std::size_t>(pair[1].digitValue() - 1),
                      usual == Dependence::Unknown ? Dependence::Independent : Dependence::Unknown);
        }
        return {std::move(terms), graph};
    }

    static Sum random(Dice& dice, std::size_t size, int boundPercent, bool hasMonotonePairs) {
        Sum sum{{}, DependenceGraph(size, Dependence::Unknown)};
        for (std::size_t i = 0; i < size; ++i) {
            sum.terms.push_back(dice.between(1, 1000) / 100.0);
            for (std::size_t j = 0; j < i; ++j) {
                if (dice.between(1, 100) <= boundPercent) {
                    const bool opposes = hasMonotonePairs && dice.oneIn(2);
                    sum.graph.set(i, j, opposes ? Dependence::Countermonotone : Dependence::Independent);
                }
            }
        }
        return sum;
    }

    SumSigma sigma(const RunControl& control = {}) const {
        std::vector<Interval> points(terms.size());
        std::ranges::transform(terms, points.begin(), Interval::point);
        return sigmaOfSum(points, graph, control);
    }

    /// With no decomposition; by covers if no method is named. The terms are positive.
    correlation::Bounds solvedBy(std::optional<Method> method) const {
        correlation::IndependenceGraph links(terms.size());
        for (std::size_t i = 0; i < terms.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                const Dependence kind = graph.between(i, j);
                links.set(i, j,
                          kind == Dependence::Unknown       ? Link::Free
                          : kind == Dependence::Independent ? Link::Zero
                                                            : Link::NotPositive);
            }
        }
        const RunControl control;
        correlation::Effort effort(control);
        return method ? correlation::solveProgram(terms, links, *method, effort)
                      : correlation::boundsByCovers(terms, links, effort);
    }
};

bool boundsClosely(double bound, double truth, double tolerance = 1e-7) {
    return bound >= truth * (1 - 1e-15) && bound <= truth * (1 + tolerance);
}

struct Proposition {
    const char* number;
    Dependence usual;
    const char* exceptions;
    double sigma;
};

// Proposition 4.23, for independent pairs ab, bc and cd.
double thesisPath(double a, double b, double c, double d) {
    using std::hypot;
    return a * d > b * c ? hypot(a, b) + hypot(c, d)
                         : std::max({hypot(c, hypot(a, b) + d), hypot(b, a + hypot(c, d)), hypot(a + c, b + d)});
}

// Chapter 4 of Reyes's thesis for six terms. 4.12 is corrected, and 4.16 to 4.18 give σ and not its square.
std::vector<Proposition> propositionsFor(const std::vector<double>& terms) {
    using std::hypot;
    const double a = terms[0];
    const double b = terms[1];
    const double c = terms[2];
    const double d = terms[3];
    const double e = terms[4];
    const double f = terms[5];
    constexpr Dependence kMostlyIndependent = Dependence::Independent;
    constexpr Dependence kMostlyUnknown = Dependence::Unknown;
    return {
        {"4.1", kMostlyUnknown, "", a + b + c + d + e + f},
        {"4.2", kMostlyIndependent, "", hypot(hypot(a, b, c), hypot(d, e, f))},
        {"4.3", kMostlyIndependent, "34 45", hypot(hypot(a, b, f), d + hypot(c, e))},
        {"4.4", kMostlyIndependent, "12 34 45", hypot(a + b, d + hypot(c, e), f)},
        {"4.5", kMostlyIndependent, "12", hypot(a + b, c, hypot(d, e, f))},
        {"4.6", kMostlyIndependent, "12 13 23", hypot(a + b + c, hypot(d, e, f))},
        {"4.7", kMostlyIndependent, "12 13", hypot(a + hypot(b, c), hypot(d, e, f))},
        {"4.8", kMostlyIndependent, "12 13 14", hypot(a + hypot(b, c, d), e, f)},
        {"4.9", kMostlyIndependent, "12 13 23 14", hypot(a + hypot(b + c, d), e, f)},
        {"4.10", kMostlyIndependent, "12 13 23 14 34", hypot(a + c + hypot(b, d), e, f)},
        {"4.11", kMostlyIndependent, "12 13 14 23 24 34", hypot(a + b + c + d, e, f)},
        {"4.12", kMostlyIndependent, "12 23 34", hypot(thesisPath(c, a, d, b), e, f)},
        {"4.13", kMostlyIndependent, "12 23 34 41", hypot(hypot(a, c) + hypot(b, d), e, f)},
        {"4.14", kMostlyUnknown, "34 45", a + b + f + hypot(d, c + e)},
        {"4.15", kMostlyUnknown, "12 34 45", hypot(a, b) + hypot(d, c + e) + f},
        {"4.16", kMostlyUnknown, "12", hypot(a, b) + c + d + e + f},
        {"4.17", kMostlyUnknown, "12 13 23", hypot(a, b, c) + d + e + f},
        {"4.18", kMostlyUnknown, "12 13", hypot(a, b + c) + d + e + f},
        {"4.19", kMostlyUnknown, "12 13 14", hypot(a, b + c + d) + e + f},
        {"4.20", kMostlyUnknown, "12 13 23 14", hypot(a, hypot(b, c) + d) + e + f},
        {"4.21", kMostlyUnknown, "12 13 23 14 34", hypot(a, c, b + d) + e + f},
        {"4.22", kMostlyUnknown, "12 13 14 23 24 34", hypot(hypot(a, b), c, d) + e + f},
        {"4.23", kMostlyUnknown, "12 23 34", thesisPath(a, b, c, d) + e + f},
        {"4.24", kMostlyUnknown, "12 23 34 41", hypot(a + c, b + d) + e + f},
    };
}

// Vectors of whole numbers, and a graph that is true of them. Returns the square of their sum's length.
int plantVectors(Dice& dice, std::vector<Interval>& terms, DependenceGraph& graph) {
    using Vector = std::array<int, 3>;
    const auto dot = [](const Vector& left, const Vector& right) {
        return std::inner_product(left.begin(), left.end(), right.begin(), 0);
    };
    std::vector<Vector> errors(graph.size());
    Vector total{};
    for (std::size_t i = 0; i < errors.size(); ++i) {
        const int sign = dice.oneIn(2) ? 1 : -1;
        for (std::size_t axis = 0; axis < total.size(); ++axis) {
            const int component = dice.oneIn(2) ? 0 : dice.between(-1, 4);
            errors[i][axis] = sign * component;
            total[axis] += component;
        }
        const double length = std::sqrt(dot(errors[i], errors[i]));
        const Interval size{dice.oneIn(8) ? -0.5 : length * (1 - 1e-15), length * (1 + 1e-15)};
        terms.push_back(sign > 0 ? size : -size);
        for (std::size_t j = 0; j < i; ++j) {
            const int product = dot(errors[i], errors[j]);
            if (product == 0 && !dice.oneIn(4)) {
                graph.set(i, j, Dependence::Independent);
            } else if (!dice.oneIn(4)) {
                const bool rises = product == 0 ? dice.oneIn(2) : product > 0;
                graph.set(i, j, rises ? Dependence::Comonotone : Dependence::Countermonotone);
            }
        }
    }
    return dot(total, total);
}

Sum ringOf(std::size_t size) {
    Sum ring{std::vector(size, 1.0), DependenceGraph(size, Dependence::Unknown)};
    for (std::size_t i = 0; i < size; ++i) {
        ring.graph.set(i, (i + 1) % size, Dependence::Independent);
    }
    return ring;
}

// For equal terms on a ring σ² is n times Lovász's number, which is known for an odd n.
double sigmaOfOddRing(double size) {
    const double cosine = std::cos(std::numbers::pi / size);
    return size * std::sqrt(cosine / (1 + cosine));
}

class WorstSigmaTest : public QObject {
    Q_OBJECT

private slots:
    void matchesReferenceValues() {
        const SumSigma path = Sum::of({1, 2, 3, 4}, Dependence::Unknown, "12 23 34").sigma();
        QVERIFY(std::abs(path.stated - 7.21110255) < 1e-8);
        QVERIFY(path.isClosedForm);
        QVERIFY(path.isTight);
        QVERIFY(boundsClosely(path.independent, std::sqrt(30.0), 1e-15));
        QCOMPARE(path.worstCase, 10.0);
        const SumSigma opposite = Sum::of({1, 2, 3, 4}, Dependence::Independent, "12 23 34").sigma();
        QVERIFY(std::abs(opposite.stated - 7.63441362) < 1e-8);
        QVERIFY(opposite.isClosedForm);
        const SumSigma ring = Sum::of({1, 2, 3, 4, 5}, Dependence::Unknown, "12 23 34 45 51").sigma();
        QVERIFY(std::abs(ring.stated - 10.3378661) < 1e-7);
        QVERIFY(!ring.isClosedForm);
        QVERIFY(ring.isTight);
        QVERIFY(boundsClosely(ringOf(11).sigma().stated, sigmaOfOddRing(11)));
    }

    void closedFormsAgreeWithTheProgram() {
        Dice dice(1);
        for (int i = 0; i < 6 * effort(); ++i) {
            const std::vector<double> terms = Sum::random(dice, 6, 0, false).terms;
            for (const Proposition& proposition : propositionsFor(terms)) {
                const Sum sum = Sum::of(terms, proposition.usual, proposition.exceptions);
                QVERIFY2(sum.sigma().isClosedForm, proposition.number);
                QVERIFY2(boundsClosely(sum.sigma().stated, proposition.sigma, 1e-14), proposition.number);
                for (const Method method : {Method::InteriorByBoundPairs, Method::InteriorByOpenPairs}) {
                    const correlation::Bounds bounds = sum.solvedBy(method);
                    QVERIFY2(boundsClosely(bounds.proved, proposition.sigma), proposition.number);
                    QVERIFY2(boundsClosely(proposition.sigma * (1 + 1e-14), bounds.attained), proposition.number);
                }
            }
        }
    }

    void decompositionAndEveryMethodAgree() {
        Dice dice(2);
        for (int i = 0; i < 60 * effort(); ++i) {
            const Sum sum =
                Sum::random(dice, static_cast<std::size_t>(dice.between(4, 10)), dice.between(15, 85), i % 2 == 0);
            const SumSigma sigma = sum.sigma();
            QVERIFY(sigma.isTight);
            for (const Method method : {Method::InteriorByBoundPairs, Method::InteriorByOpenPairs}) {
                const correlation::Bounds bounds = sum.solvedBy(method);
                QVERIFY(boundsClosely(sigma.stated, bounds.attained * (1 - 1e-14)));
                QVERIFY(boundsClosely(bounds.proved, sigma.attained * (1 - 1e-14)));
            }
            const correlation::Bounds covered = sum.solvedBy(std::nullopt);
            QVERIFY(boundsClosely(covered.proved, sigma.attained * (1 - 1e-14), 0.2));
            QVERIFY(boundsClosely(sigma.stated, covered.attained * (1 - 1e-14), 0.2));
            if (i % 10 < 2) {
                QVERIFY(boundsClosely(sum.solvedBy(Method::Splitting).proved, sigma.attained * (1 - 1e-14), 1e-4));
            }
        }
    }

    void noVectorsExceedTheBound() {
        Dice dice(3);
        int attained = 0;
        const RunControl stopped({}, 0);
        for (int i = 0; i < 400 * effort(); ++i) {
            std::vector<Interval> terms;
            DependenceGraph graph(static_cast<std::size_t>(dice.between(2, 9)), Dependence::Unknown);
            const Rational square(static_cast<double>(plantVectors(dice, terms, graph)));
            const SumSigma sigma = sigmaOfSum(terms, graph, {});
            const Rational hasty(sigmaOfSum(terms, graph, stopped).stated);
            QVERIFY(Rational(sigma.stated) * Rational(sigma.stated) >= square);
            QVERIFY(hasty * hasty >= square);
            QVERIFY(sigma.isTight);
            QVERIFY(sigma.independent <= sigma.stated);
            QVERIFY(sigma.stated <= sigma.worstCase);
            attained += sigma.stated * sigma.stated < square.toDouble() * 1.001 ? 1 : 0;
        }
        QVERIFY(attained > 20);
    }

    void monotonePairsFollowTheSigns() {
        const auto stated = [](Interval second, Dependence kind) {
            DependenceGraph graph(2, Dependence::Unknown);
            graph.set(0, 1, kind);
            return sigmaOfSum(std::vector{Interval::point(3), second}, graph, {}).stated;
        };
        QCOMPARE(stated({4, 4}, Dependence::Comonotone), 7.0);
        QCOMPARE(stated({-4, -4}, Dependence::Comonotone), 5.0);
        QCOMPARE(stated({0, 4}, Dependence::Countermonotone), 5.0);
        QCOMPARE(stated({-4, -4}, Dependence::Countermonotone), 7.0);
        QCOMPARE(stated({-4, 1}, Dependence::Comonotone), 7.0);
        QCOMPARE(stated({-4, 1}, Dependence::Independent), 5.0);
    }

    void takesTermsOfAnySize() {
        QCOMPARE(Sum::of({}, Dependence::Unknown, "").sigma().stated, 0.0);
        QCOMPARE(Sum::of({0, 0}, Dependence::Independent, "").sigma().stated, 0.0);
        for (const double unit : {1e-300, 1e-200, 1e200, 1e307}) {
            Sum ring = ringOf(5);
            ring.terms.assign(5, unit);
            QVERIFY(boundsClosely(ring.sigma().stated, sigmaOfOddRing(5) * unit));
            ring.terms[0] = 0;
            QVERIFY(ring.sigma().isClosedForm);
            QVERIFY(boundsClosely(ring.sigma().stated, std::sqrt(8.0) * unit));
        }
        Sum huge = ringOf(5);
        huge.terms.assign(5, 1e308);
        QCOMPARE(huge.sigma().stated, kInfinity);
        Dice dice(4);
        for (int i = 0; i < 60 * effort(); ++i) {
            Sum sum = Sum::random(dice, 9, 50, i % 2 == 0);
            const int spread = std::array{2, 5, 200}[static_cast<std::size_t>(i % 3)];
            for (double& term : sum.terms) {
                term *= std::pow(10.0, dice.between(-spread, spread));
            }
            const SumSigma sigma = sum.sigma();
            QVERIFY(sigma.isTight);
            QVERIFY(std::isfinite(sigma.stated));
            QVERIFY(sigma.stated >= std::ranges::max(sum.terms));
        }
    }

    void decomposesTwoThousandLevelsDeep() {
        constexpr std::size_t kSize = 2000;
        Sum sum{std::vector(kSize, 1.0), DependenceGraph(kSize, Dependence::Unknown)};
        double truth = 0;
        for (std::size_t i = 0; i < kSize; ++i) {
            truth = i % 2 == 0 ? truth + 1 : std::hypot(truth, 1);
            for (std::size_t j = 0; j < i && i % 2 == 1; ++j) {
                sum.graph.set(i, j, Dependence::Independent);
            }
        }
        const SumSigma sigma = sum.sigma();
        QVERIFY(sigma.isClosedForm);
        QVERIFY(boundsClosely(sigma.stated, truth * (1 - 1e-12), 1e-11));
    }

    void collapsesModules() {
        // A ring of five groups, each of 100 independent terms.
        constexpr std::size_t kSize = 500;
        Sum sum{std::vector(kSize, 1.0), DependenceGraph(kSize, Dependence::Unknown)};
        for (std::size_t i = 0; i < kSize; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (const std::size_t apart = (i - j) % 5; apart != 2 && apart != 3) {
                    sum.graph.set(i, j, Dependence::Independent);
                }
            }
        }
        const SumSigma sigma = sum.sigma();
        QVERIFY(sigma.isTight);
        QVERIFY(boundsClosely(sigma.stated, 10 * sigmaOfOddRing(5)));
    }

    void boundsWhatItCannotSolve() {
        const SumSigma large = ringOf(301).sigma();
        QVERIFY(!large.isTight);
        QVERIFY(!large.isClosedForm);
        QVERIFY(large.attained <= sigmaOfOddRing(301));
        QVERIFY(boundsClosely(large.stated, sigmaOfOddRing(301), 0.01));
        const SumSigma stopped = ringOf(7).sigma(RunControl({}, 0));
        QVERIFY(!stopped.isTight);
        QVERIFY(boundsClosely(stopped.stated, sigmaOfOddRing(7), 0.1));
    }
};

HULLFIT_SUITE(WorstSigmaTest)

} // namespace
} // namespace hullfit::test

#include "worst_sigma_test.moc"
