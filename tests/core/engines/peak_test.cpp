// Peaks and steps on a background, with no limits at all.
#include "core/engines/slicing/formula_model/elimination.h"
#include "core/engines/slicing/formula_model/inflections.h"
#include "core/engines/slicing/posing.h"
#include "core/fit/solve.h"
#include "core/formula/strict_sign.h"
#include "core/problem/curve.h"
#include "tests/support/everyday_curves.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/linear_problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

// Each has the parameters A, m and w, in some order.
constexpr std::array kShapes{"A*exp(-((x-m)/w)^2/2)", "A/(w*sqrt(2*pi))*exp(-(x-m)^2/(2*w^2))",
                             "A*exp(-w*(m-x)^2)",     "A*exp(-(x+m)^2/(2*w))",
                             "A/(1+((x-m)/w)^2)",     "A*w/pi/((x-m)^2+w^2)",
                             "A/((x-m)^2+w^2)",       "A/(1+exp((m-x)/w))",
                             "A*erf(w*(x-m))"};
constexpr std::array kBackgrounds{"", "+c", "+c+d*x", "+c+d*(x-m)+e*x^2"};

struct PlantedPeak {
    Problem problem;
    Point truth;
};

// The true values of many rows lie on the very edge of their bounds.
PlantedPeak plantedPeak(Dice& dice) {
    const std::shared_ptr<const Model> model =
        typedModel(std::string(kShapes[static_cast<std::size_t>(dice.between(0, kShapes.size() - 1))]) +
                   kBackgrounds[static_cast<std::size_t>(dice.between(0, kBackgrounds.size() - 1))]);
    PlantedPeak peak;
    for (const std::string& name : model->parameters) {
        const int sixteenths = name == "w" ? dice.between(1, 40) : dice.between(-64, 64);
        peak.truth.push_back(std::ldexp(sixteenths, name == "A" ? dice.between(-4, 6) : -4));
    }
    const Decimal dx(dice.oneIn(2) ? 0 : dice.between(1, 30), -2);
    const Decimal dy(dice.between(1, 30), -3);
    std::vector<Reading> xs;
    std::vector<Reading> ys;
    for (Decimal x(-8); x < Decimal(8); x = x + Decimal(dice.between(0, 9), -1)) {
        std::vector<Rational> symbols(peak.truth.begin(), peak.truth.end());
        symbols.emplace_back(x + dx * Decimal(dice.between(-1, 1)));
        const std::optional<Rational> y = preciseValue(model->formula, symbols);
        // The oracle gives up where the shape underflows. Doubles stand in, with room for their rounding.
        const Rational value = y.value_or(Rational(Curve(*model, peak.truth).at(symbols.back().toDouble())));
        const Decimal width = dy + Decimal(1, y ? -20 : -10);
        xs.push_back({x, dx, dx});
        ys.push_back({value.floorAt(-21) + dy * Decimal(dice.between(-1, 1)), width, width});
    }
    peak.problem = linearProblem(model, {xs, ys});
    return peak;
}

Box boxAround(const Point& truth, const std::vector<bool>& isLinear, Dice& dice) {
    Box box;
    for (std::size_t j = 0; j < truth.size(); ++j) {
        const auto reach = [&] {
            return isLinear[j] && !dice.oneIn(4) ? kInfinity : std::ldexp(dice.between(0, 3), dice.between(-9, 0));
        };
        box.push_back({truth[j] - reach(), truth[j] + reach()});
    }
    return box;
}

bool holds(const Box& box, const Point& point) {
    return std::ranges::equal(box, point, std::mem_fn(&Interval::contains));
}

class PeakTest : public QObject {
    Q_OBJECT

private slots:
    void contractorsKeepThePlantedParameters() {
        const int seeds = 300 * effort();
        int widthsBounded = 0;
        int heightsBounded = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            Dice dice(seed);
            const auto [problem, truth] = plantedPeak(dice);
            const slicing::Anatomy anatomy(problem.model->formula, slicing::ParameterMap(problem));
            const slicing::WorkingRows rows = slicing::pose(problem)->firstRows();
            std::vector<const slicing::RowBox*> all;
            std::vector<const slicing::RowBox*> apart;
            for (const slicing::RowBox& row : rows) {
                all.push_back(&row);
                if (apart.empty() || row.variables[0].outer().lo > apart.back()->variables[0].outer().hi) {
                    apart.push_back(&row);
                }
            }
            slicing::InflectionContractor inflections(anatomy);
            inflections.learnFrom(apart);
            Box whole(truth.size());
            QVERIFY2(inflections.contract(whole), QByteArray::number(seed));
            QVERIFY2(holds(whole, truth), QByteArray::number(seed));
            widthsBounded += std::ranges::any_of(whole, &Interval::isBounded) ? 1 : 0;

            slicing::Elimination elimination(anatomy);
            for (int trial = 0; trial < 10; ++trial) {
                Box box = boxAround(truth, anatomy.isLinear, dice);
                const bool wasOpen = !box[0].isBounded();
                QVERIFY2(elimination.contract(all, box), QByteArray::number(seed));
                QVERIFY2(holds(box, truth), QByteArray::number(seed));
                heightsBounded += wasOpen && box[0].isBounded() ? 1 : 0;
            }
        }
        QCOMPARE_GT(widthsBounded, seeds / 3);
        QCOMPARE_GT(heightsBounded, 3 * seeds);
    }

    // Such a peak is seen only by the tails that reach the two rows beside it.
    void aSpikeBetweenTheRowsIsKept() {
        const EverydayCurve spike{"", "A*exp(-((x-m)/w)^2/2)+c", {1e12, 4.5, 0.07, 1}, {0, 9}, 10, 0.1};
        const Result result = solve(spike.sampled(0), {.timeLimit = 1, .limits = LimitMode::Off});
        for (std::size_t j = 0; j < spike.truth.size(); ++j) {
            QVERIFY(result.quoted().hull[j].enclosure().contains(spike.truth[j]));
        }
        QVERIFY(!result.quoted().hull[0].isBounded());
    }

    void needsNoAssumptionButTheSignOfTheWidth_data() {
        QTest::addColumn<QString>("formula");
        for (const char* shape : {kShapes[0], kShapes[1], kShapes[4], kShapes[5], kShapes[6], kShapes[7]}) {
            for (const char* background : {kBackgrounds[1], kBackgrounds[2]}) {
                QTest::addRow("%s%s", shape, background) << QString(shape) + background;
            }
        }
    }

    void needsNoAssumptionButTheSignOfTheWidth() {
        QFETCH(const QString, formula);
        const QByteArray text = formula.toUtf8();
        const std::map<std::string, double> values{{"A", 30}, {"m", 212}, {"w", 1.5}, {"c", 40}, {"d", -0.1}};
        EverydayCurve curve{"", text.constData(), {}, {200, 220}, 51, 0.15};
        const std::shared_ptr<const Model> model = typedModel(curve.formula);
        for (const std::string& name : model->parameters) {
            curve.truth.push_back(values.at(name));
        }
        const Result result = leadingResult(solve(curve.sampled(2), {.threads = 1}));
        QVERIFY(result.asPosed().converged);
        QVERIFY(isBounded(result.asPosed().quoted().hull));
        QVERIFY(result.converged);
        const std::vector<Limits> limits = result.assumption.value_or(Assumption()).limits;
        QCOMPARE(limits.size(), model->size());
        for (std::size_t j = 0; j < limits.size(); ++j) {
            QCOMPARE(limits[j].chiefReason(),
                     model->parameters[j] == "w" ? LimitReason::Sign : LimitReason::Proved);
            QVERIFY(result.quoted().hull[j].enclosure().contains(curve.truth[j]));
        }
    }

    void aStrictSignHoldsAtEveryPoint() {
        const int seeds = 3000 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            Dice dice(seed);
            const Formula formula = parseFormula(randomFormula(dice, {"x"}, dice.between(1, 4)));
            const double near = std::ldexp(dice.between(-40, 40), -3);
            const std::array<Interval, 3> ranges{{{near, kInfinity}, {-kInfinity, near}, {near, near + 0.5}}};
            const Interval range = ranges[static_cast<std::size_t>(seed % 3)];
            const int sign = strictSignOver(formula, Box(formula.symbols.size(), range));
            for (const double at : {near, near + 0.25, near + 1, near + 7, near - 0.25, near - 1, near - 7}) {
                const std::optional<Rational> value =
                    preciseValue(formula, std::vector(formula.symbols.size(), Rational(at)));
                if (sign != 0 && range.contains(at) && value) {
                    QVERIFY2(value->sign() != -sign, QByteArray::number(seed));
                    ++checked;
                }
            }
        }
        QCOMPARE_GT(checked, seeds / 2);
    }

    void aStrictSignSurvivesUnderflowAndInfinity() {
        const auto signOf = [](const char* text, Interval range) {
            return strictSignOver(parseFormula(text), Box{range});
        };
        QCOMPARE(signOf("x^2*exp(-x^2)-exp(-x^2)", {40, kInfinity}), 1);
        QCOMPARE(signOf("2/(1+x^2)^2-8*x^2/(1+x^2)^3", {-kInfinity, -4}), -1);
        QCOMPARE(signOf("x^2*exp(-x^2)-exp(-x^2)", {0.5, kInfinity}), 0);
        QCOMPARE(signOf("1/(x-3)^2", {1, kInfinity}), 0);
    }
};

HULLFIT_SUITE(PeakTest)

} // namespace
} // namespace hullfit::test

#include "peak_test.moc"
