// Columns that a program hands over, and the decimals that their floats stand for.
#include "core/interval/rational.h"
#include "core/interval/shortest_number.h"
#include "core/table/reading/given_columns.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

Table tableOfGiven(std::vector<GivenColumn> columns) {
    return Tables({{"data", std::move(columns)}}, {}).read("data", {});
}

class GivenColumnsTest : public QObject {
    Q_OBJECT

private slots:
    void aLongRunOfDoublesHasItsShortestDecimals() {
        Dice dice(18);
        std::vector<double> values(60'000);
        std::ranges::generate(values, [&dice] { return std::bit_cast<double>(dice.bits()); });
        std::ranges::generate(std::span(values).subspan(2048, 4096),
                              [&dice] { return static_cast<double>(dice.bits() % 1'000'000) / 7; });
        std::ranges::copy(std::array{-0.0, 5e-324, -kInfinity, 1e22, 1.7e308}, values.begin());
        const Table table = tableOfGiven({{"y", std::span<const double>(values)}});
        const Column& column = table.columns.front();
        QCOMPARE(column.size(), values.size());
        for (Row row = 0; row < column.size(); ++row) {
            QVERIFY(std::isnan(values[row]) ? column.kind(row) == CellKind::Missing
                                            : column.number(row) == Decimal::shortest(values[row]));
        }
        std::vector<double> run(4096);
        QVERIFY(!column.approximateRun(0, run));
        QVERIFY(column.approximateRun(2048, run));
        QVERIFY(std::ranges::equal(run, std::span(values).subspan(2048, 4096)));
    }

    // Ties are decided on this grid, so a decimal that lies off it could lose a solution.
    void everyShortestDecimalLiesOnTheGrid() {
        Dice dice(19);
        int coarse = 0;
        for (int round = 0; round < 4000; ++round) {
            const auto place = static_cast<int>(dice.bits() % 60) - 35;
            const auto most = static_cast<std::uint64_t>(powerOfTen(1 + static_cast<int>(dice.bits() % 18)));
            const auto shift = static_cast<std::int64_t>(dice.bits() % 2 * most / 2);
            std::vector<double> values(12);
            std::ranges::generate(values, [&] {
                return Decimal(static_cast<std::int64_t>(dice.bits() % most) - shift, place).toDouble();
            });
            values.back() = round % 3 == 0 && values.back() != 0 ? std::nextafter(values.back(), 0) : values.back();
            const int grid = gridOfShortest(values, {std::ranges::min(values), std::ranges::max(values)});
            coarse += grid == place ? 1 : 0;
            for (const double value : values) {
                QVERIFY(value == 0 || Decimal::shortest(value).exponent() >= grid);
            }
        }
        QVERIFY(coarse > 500);
    }

    void roundingAtAPlaceIsToNearest() {
        Dice dice(20);
        for (int round = 0; round < 20'000; ++round) {
            const auto place = static_cast<int>(dice.bits() % 80) - 40;
            const auto digits =
                static_cast<std::int64_t>(dice.bits() >> (4 + dice.bits() % 56)) * (round % 2 * 2 - 1);
            const double value = Decimal(digits, place - 2).toDouble();
            const mpq_class halfUp = mpq_class(value) + Decimal(5, place - 1).toFraction();
            QCOMPARE(Decimal::roundedAt(value, place).toTypedString(),
                     Rational(halfUp).floorAt(place).toTypedString());
        }
    }

    void textAndNumbersShareATable() {
        const std::array floats{0.1F, 100.0F, 3e38F};
        const std::array<std::int64_t, 3> integers{std::numeric_limits<std::int64_t>::min(), 0, 7};
        const Table table = tableOfGiven({{"U (V)", std::span<const float>(floats)},
                                          {"n", std::span<const std::int64_t>(integers)},
                                          {"y", std::vector<GivenColumn::Cell>{"1,50", 1.234, "n/a"}}});
        QCOMPARE(table.columns[0].unit, "V");
        QCOMPARE(table.columns[0].text(0) + ' ' + table.columns[0].text(1), "0.1 100");
        QCOMPARE(table.columns[1].text(0), "-9223372036854775808");
        QCOMPARE(table.columns[2].text(0) + ' ' + table.columns[2].text(1), "1.50 1.234");
        QCOMPARE(table.columns[2].kind(2), CellKind::Missing);
    }
};

HULLFIT_SUITE(GivenColumnsTest)

} // namespace
} // namespace hullfit::test

#include "given_columns_test.moc"
