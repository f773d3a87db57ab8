#include "core/table/roles/computed_columns.h"
#include "core/table/roles/measurements.h"
#include "core/text/input_error.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

namespace hullfit::test {
namespace {

// Too many for fractions.
constexpr Row kManyComputedRows = 20'001;

Readings computedOver(const std::string& text, const std::vector<Readings>& sources) {
    const RowFormula formula(parseFormula(text), {}, kManyComputedRows);
    return computedReadings(formula, sources,
                            {.count = sources[0].size(), .settle = [](Row, std::optional<Reading>&) {}});
}

// Rows that lie close together, so that many formulas are monotone over them.
Readings neighbouringReadings(Dice& dice, Row rows) {
    const Decimal origin(dice.between(-1000, 3000), dice.oneIn(5) ? dice.between(-9, 3) : -3);
    const int place = origin.exponent() - dice.between(0, 6);
    const bool isExact = dice.oneIn(5);
    const auto width = [&] { return Decimal(isExact || dice.oneIn(6) ? 0 : dice.between(1, 99), place); };
    std::vector<Reading> readings(rows);
    std::ranges::generate(
        readings, [&] { return Reading{origin + Decimal(dice.between(-99, 99), place), width(), width()}; });
    return Readings::of(readings).scaled(dice.oneIn(2) ? Decimal(1) : Decimal(dice.between(1, 999), -3));
}

// At each corner of the row's readings, and at their centres.
std::vector<Rational> preciseValuesAt(const Formula& formula, const std::vector<Readings>& sources, Row row) {
    std::vector<Rational> values;
    const unsigned corners = 1U << sources.size();
    for (unsigned corner = 0; corner <= corners; ++corner) {
        std::vector<Rational> point;
        for (const Readings& source : sources) {
            const Reading reading = source.exact(row);
            const bool isHigh = (corner >> point.size() & 1U) != 0;
            point.emplace_back(corner == corners ? reading.centre : (isHigh ? reading.hi() : reading.lo()));
        }
        if (const std::optional<Rational> value = preciseValue(formula, point)) {
            values.push_back(*value);
        }
    }
    return values;
}

bool isRoughly(double rough, const Decimal& exact) {
    return exact.isInfinite()
               ? std::isinf(rough)
               : abs(mpq_class(rough) - exact.toFraction()) <= abs(exact.toFraction()) * mpq_class(3 * 0x1p-53);
}

class ComputedRowsTest : public QObject {
    Q_OBJECT

private slots:
    void holdEveryValueOfRandomFormulas() {
        int checked = 0;
        for (int seed = 0; seed < 400 * effort(); ++seed) {
            Dice dice(seed);
            const std::string text = randomFormula(dice, {"u", "v"}, dice.between(1, 3));
            const Formula formula = parseFormula(text);
            std::vector<Readings> sources(formula.symbols.size());
            std::ranges::generate(sources, [&dice] { return neighbouringReadings(dice, 35); });
            const Readings computed = sources.empty() ? Readings() : computedOver(text, sources);
            for (Row row = 0; row < computed.size(); row += 2) {
                if (computed.isMissing(row)) {
                    continue;
                }
                const Reading found = computed.exact(row);
                const RoughReading rough = computed.rough(row);
                QVERIFY2(isRoughly(rough.centre, found.centre) && isRoughly(rough.minus, found.minus) &&
                             isRoughly(rough.plus, found.plus),
                         text.c_str());
                // The oracle's own rounding shows where the true value is a decimal.
                const Range allowed{Rational(found.lo()) - Rational(1e-75), Rational(found.hi()) + Rational(1e-75)};
                for (const Rational& value : preciseValuesAt(formula, sources, row)) {
                    QVERIFY2(allowed.contains(value), text.c_str());
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 10'000);
    }

    // These take their extremes at corners. The last two have no vector kernels, and in the last the terms cancel.
    void narrowedWidthsAreReached() {
        for (const char* text :
             {"u/v", "log(u)*sqrt(v)", "exp(u/500)-1/v", "u/(u+v)", "u-v", "max(u,v)", "max(u-v,-9)"}) {
            Dice dice(1);
            const auto reading = [&dice] {
                return Reading{Decimal(dice.between(999'000, 1'001'000), -3), Decimal(dice.between(1, 99), -5),
                               Decimal(dice.between(1, 99), -5)};
            };
            std::vector<Readings> sources(2);
            for (Readings& source : sources) {
                std::vector<Reading> readings(40);
                std::ranges::generate(readings, reading);
                source = Readings::of(readings);
            }
            const Readings computed = computedOver(text, sources);
            QVERIFY2(computed.narrowing() > decimal("0.999"), text);
            for (Row row = 0; row < computed.size(); ++row) {
                const std::vector<Rational> values = preciseValuesAt(parseFormula(text), sources, row);
                const Reading inner = computed.narrowed().exact(row);
                QVERIFY2(std::ranges::min(values) <= Rational(inner.lo()), text);
                QVERIFY2(std::ranges::max(values) >= Rational(inner.hi()), text);
            }
        }
    }

    void oddRowsOfALongTableAreAsInAShortOne() {
        const auto outcomesWith = [](Row padding) {
            const QByteArray content = "x,U,I\n1,,2\n2,1,0\n3,1,0.001\n4,1,0.0005\n5,oops,1\n6,>3,2\n" +
                                       QByteArray("7,6,3\n").repeated(padding);
            Roles roles{.x = {"x"}, .y = {"U/I"}};
            roles.errors = {{"U", "0.01"}, {"I", "0.001"}};
            const auto table = withComputedColumns(std::make_shared<const Table>(tableOf(content)), roles);
            const Measurements read = readMeasurements(table, roles, RowSet::firstRows(6));
            const Column& cells = table->columns.back();
            QStringList outcomes;
            for (Row row = 0; row < 7; ++row) {
                outcomes << QString::number(static_cast<int>(cells.kind(row))) +
                                (read.skipped.contains(row) ? "skipped " : " ") +
                                (cells.kind(row) == CellKind::Text
                                     ? cells.displayText(row)
                                     : cells.displayText(row).left(cells.kind(row) == CellKind::Bounded ? 2 : 4));
            }
            try {
                readMeasurements(table, roles);
            } catch (const InputError& error) {
                outcomes << error.message();
            }
            return outcomes;
        };
        QCOMPARE(outcomesWith(kManyComputedRows), outcomesWith(20));
        QVERIFY(outcomesWith(20).back().contains("undefined"));
    }
};

HULLFIT_SUITE(ComputedRowsTest)

} // namespace
} // namespace hullfit::test

#include "computed_rows_test.moc"
