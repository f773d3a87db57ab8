#include "tests/support/everyday_curves.h"

#include "core/problem/curve.h"
#include "tests/support/linear_problems.h"
#include "tests/support/problems.h"

namespace hullfit::test {

Problem EverydayCurve::sampled(int seed) const {
    Dice dice(seed);
    const std::shared_ptr<const Model> model = typedModel(formula);
    const Curve curve(*model, truth);
    const Decimal width = Decimal::shortest(dy);
    std::vector<Reading> xs;
    std::vector<Reading> ys;
    for (int row = 0; row < rows; ++row) {
        const Decimal at = Decimal::roundedAt(x.lo + x.width() * row / (rows - 1), -6);
        xs.push_back({at, {}, {}});
        ys.push_back({Decimal::roundedAt(curve.at(at.approximate()) + dy * dice.between(-900, 900) / 1000, -7),
                      width, width});
    }
    return linearProblem(model, {xs, ys});
}

const std::vector<EverydayCurve>& everydayCurves() {
    static const std::vector<EverydayCurve> kAll{
        {"peak", "A*exp(-((x-m)/w)^2/2)+c", {80, 1460, 6, 12}, {1420, 1500}, 41, 2},
        {"dip", "c-A/(1+((x-m)/w)^2)", {1, 0.2, 2870, 4}, {2840, 2900}, 61, 0.01},
        {"sine", "A*sin(w*x+p)+c", {3, 7.3, -1.1, 0.5}, {0, 6}, 61, 0.1},
        {"squared cosine", "A*cos(x-p)^2+c", {5, 0.6, 0.2}, {0, 6}, 31, 0.08},
        {"ring-down", "A*exp(-x/t)*cos(w*x+p)", {2, 4, 5, 0.7}, {0, 8}, 81, 0.05},
        {"two decays", "A*exp(-k*x)+B*exp(-m*x)", {2, 0.2, 5, 2}, {0, 12}, 49, 0.03},
        {"stretched decay", "A*exp(-(x/t)^b)", {5, 2, 0.7}, {0.2, 10}, 50, 0.05},
        {"binding", "V*x^n/(K^n+x^n)", {10, 2.2, 3}, {0.5, 12}, 24, 0.2},
        {"knife edge", "A*erf((x-m)/w)+c", {2, 1, 0.5, 2.1}, {-2, 4}, 41, 0.06},
        {"slit", "A*sinc(k*(x-m))^2+c", {2, 1.5, 0.2, 0.1}, {-6, 6}, 61, 0.03},
        {"phase lag", "atan2(g*x,w^2-x^2)", {1.5, 5}, {1, 10}, 37, 0.03},
        {"kink", "a+b*min(x-m,0)+c*max(x-m,0)", {1, 0.3, 4.2, 1.5}, {0, 10}, 26, 0.1},
    };
    return kAll;
}

} // namespace hullfit::test
