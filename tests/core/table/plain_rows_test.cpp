// The short cuts for plain numbers must give exactly what the general paths give.
#include "core/table/reading/plain_rows.h"
#include "core/table/reading/table_reader.h"
#include "core/table/roles/measurements.h"
#include "core/text/input_error.h"
#include "core/text/thread_allowance.h"
#include "tests/support/suite.h"

#include <QBuffer>

#include <random>

namespace hullfit::test {
namespace {

class RandomFile {
public:
    explicit RandomFile(unsigned seed) : random_(seed) {}

    // About one line in `oddEvery` is odd in some way.
    QByteArray write(unsigned rows, unsigned oddEvery) {
        constexpr unsigned kHeadRows = 450;
        const QByteArray separator = oneOf({",", ";", ";", "\t", " ", "  ", ", ", " ; ", " \t"});
        mark_ = separator.contains(',') || below(2) == 0 ? "." : ",";
        const QByteArray end = oneOf({"\n", "\n", "\r\n", "\r"});
        const unsigned columns = 1 + below(5);
        QByteArray text = below(3) == 0
                              ? QByteArray()
                              : QByteArrayList{"x", "dx", "y", "dy", "z"}.first(columns).join(separator) + end;
        for (unsigned row = 0; row < rows; ++row) {
            QByteArrayList cells;
            for (unsigned column = 0; column < columns; ++column) {
                // A column that begins with whole numbers learns of its mark only later.
                cells << (column == 1 && row < kHeadRows ? digits(2) : number());
            }
            if (row >= kHeadRows && below(oddEvery) == 0) {
                spoil(cells, end);
            }
            text += cells.join(separator) + (row + 1 < rows || below(2) == 0 ? end : "");
        }
        return text;
    }

private:
    unsigned below(unsigned limit) { return static_cast<unsigned>(random_() % limit); }
    QByteArray oneOf(const QByteArrayList& all) { return all[below(static_cast<unsigned>(all.size()))]; }
    QByteArray digits(unsigned count) {
        QByteArray text;
        while (text.size() < count) {
            text += static_cast<char>('0' + below(10));
        }
        return text;
    }

    QByteArray number() {
        QByteArray text = oneOf({"", "", "", "-", "+"});
        switch (below(8)) {
        case 0:
            return text + digits(1 + below(19));
        case 1:
            text += digits(1) + mark_;
            text += digits(below(2) == 0 ? 18 : 3);
            text += oneOf({"e", "E-", "e+"});
            return text + digits(2);
        case 2:
            return text + "0" + mark_ + "0000" + digits(17);
        default:
            text += digits(1 + below(4)) + mark_;
            return text + digits(1 + below(below(2) == 0 ? 4 : 15));
        }
    }

    void spoil(QByteArrayList& cells, const QByteArray& end) {
        QByteArray& cell = cells[below(static_cast<unsigned>(cells.size()))];
        switch (below(6)) {
        case 0:
            cells.front().prepend(oneOf({"", "# note", "remark", "-----", "\r", end + "# block"}) + end);
            break;
        case 1:
            cell = QByteArray(cell.size(), ' ');
            break;
        case 2:
            cells.back() += oneOf({" ", "\t", " # late", "\r", "\xC2\xA0", QByteArray(1, '\0')});
            break;
        default:
            cell = oneOf({"n/a",
                          "-",
                          ".",
                          "1.",
                          ".5",
                          "-0",
                          "-0.0",
                          "1e",
                          "1e+",
                          "1e260",
                          "1e261",
                          "0.1e-260",
                          "1e00005",
                          "1e99999",
                          "1.2.3",
                          "+-1",
                          "\"1.5\"",
                          "1.5:",
                          "1./",
                          "1D3",
                          "inf",
                          "1.5±0.1",
                          "<2",
                          "9999999999999999999",
                          "18446744073709551616",
                          "1.0000000000000000000",
                          "0." + QByteArray(70, '0') + "1"})
                       .replace('.', mark_);
        }
    }

    std::mt19937 random_;
    QByteArray mark_;
};

// All that can be known of the table, or the error.
QStringList dumpOfTable(const QByteArray& content, bool isLineByLine, const ReadOptions& options = {}) {
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    try {
        const Table table =
            isLineByLine ? readTableLineByLine(buffer, "test", options) : readTable(buffer, "test", options);
        QStringList dump{QString(QChar(table.format.decimal)), table.format.encoding,
                         table.notes.shown().join('\n')};
        for (const Column& column : table.columns) {
            dump << column.heading << QString::number(column.count(CellKind::Number))
                 << QString::number(column.count(CellKind::Missing));
        }
        for (Row row = 0; row < table.rows(); ++row) {
            std::string cells;
            for (const Column& column : table.columns) {
                const std::optional<TypedNumber> number = column.compactNumber(row);
                cells += std::to_string(static_cast<int>(column.kind(row))) + ':';
                cells += number ? (number->negative ? "-" : "") + std::to_string(number->digits) + 'e' +
                                      std::to_string(number->exponent) + ' '
                                : column.text(row) + ' ';
            }
            dump << (row % 16 == 0 ? table.placeOf(row, 0) : QString()) + QString::fromStdString(cells);
        }
        return dump;
    } catch (const InputError& error) {
        return {error.message()};
    }
}

class PlainRowsTest : public QObject {
    Q_OBJECT

private slots:
    void scansEveryUsualSpelling() {
        const auto rowsOf = [](char separator, char mark, const std::string& lines) {
            PlainRows plain({separator, mark, 2}, 1);
            const std::string text = lines + "the last line\n";
            std::size_t rows = 0;
            for (std::size_t at = 0; plain.scan(std::string_view(text).substr(at)), plain.rows() > 0;
                 at += plain.bytes()) {
                rows += plain.rows();
            }
            return rows;
        };
        QCOMPARE(rowsOf(',', '.', "1,-2.5\n 1.234567890123456789e+02 , .5\r\n0.00012345678901234567,1E-7\n"), 3U);
        QCOMPARE(rowsOf(';', ',', "1,5;-2,250\r\n7;1,5e3\n1.5;2\n1;2\n"), 2U);
        QCOMPARE(rowsOf(' ', '.', "  1.5 \t 2 \n3 4\n5\n"), 2U);
        QCOMPARE(rowsOf('\t', '.', "1\t2\n1\t2\t3\n"), 1U);
    }

    void randomFilesGiveTheSameTable() {
        const unsigned files = 120 * static_cast<unsigned>(effort());
        unsigned readable = 0;
        for (unsigned seed = 0; seed < files; ++seed) {
            const ThreadAllowance allowance(1 + seed % 3);
            const bool isLarge = seed % 20 == 0;
            const QByteArray content =
                RandomFile(seed).write(isLarge ? 30'000 : 900, isLarge ? 8000 : 10 + seed % 50);
            const ReadOptions options{.decimal = seed % 7 == 0 ? (content.contains('.') ? "point" : "comma") : ""};
            const QStringList expected = dumpOfTable(content, true, options);
            QVERIFY2(dumpOfTable(content, false, options) == expected, qPrintable(QString::number(seed)));
            readable += expected.size() > 800 ? 1U : 0U;
        }
        QVERIFY(readable > files * 3 / 4);
    }

    void lateLinesHaveTheSameEffects() {
        const QByteArray commas = "x;y\n" + QByteArray("1,5;2\n").repeated(600);
        const QByteArray spaces = "x y z\n" + QByteArray("1,5 2,5 3,5\n").repeated(600);
        const QByteArray points = "x,y\n" + QByteArray("1.5,2\n").repeated(600);
        for (const QByteArray& content : QByteArrayList{
                 commas + "1,5;2,500\n1,5;2\n1,5;2\n1,5;1.234\n", commas + "1,5;2,5\n1,5;2\n1,5;2\n1,5;1.234\n",
                 commas + "1,5;2,500\n1,5;2\n1,5;2\n", spaces + "1,5    2,5    3,5\n1,5           3,5\n",
                 points + "1,2,3\n1,2\n1,2\n", points + "\nu,v\n1,2\n3,4\n5,6\n", points + "Total,7\n",
                 points + "1," + QByteArray(1 << 20, ' ') + "2\n1,2\n1,2\n1,2\n"}) {
            QCOMPARE(dumpOfTable(content, false), dumpOfTable(content, true));
        }
    }

    void lineEndsMayStraddlePieces() {
        const QByteArray rows = QByteArray("1,2\n").repeated(60'000);
        for (int shift = 0; shift < 5; ++shift) {
            const QByteArray content = "x,y" + QByteArray(shift, ' ') + "\n" + rows;
            QVERIFY(dumpOfTable(QByteArray(content).replace("\n", "\r\n"), false) == dumpOfTable(content, true));
        }
    }

    void blocksOfReadingsMatchTheirDecimals() {
        constexpr Row kRows = 17 * Readings::kBlockRows + 5;
        constexpr Row kGap = 5000;
        std::mt19937_64 random(7);
        auto table = std::make_shared<Table>();
        table->columns.resize(4);
        for (Row row = 0; row < kRows; ++row) {
            for (std::size_t i = 0; i < table->columns.size(); ++i) {
                const TypedNumber number{.digits = (random() >> 1U) >> (row % 63),
                                         .exponent = static_cast<int>(random() % (i % 2 == 0 ? 261 : 521)) - 260,
                                         .negative = i < 2 && random() % 2 == 0};
                row == kGap&& i == 3 ? table->columns[i].append("n/a") : table->columns[i].append(number);
            }
        }
        const ThreadAllowance allowance(3);
        const Measurements read =
            readMeasurements(table, {.x = {"@1", "0.25"}, .y = {.column = "@2", .minus = "@3", .plus = "@4"}});
        QCOMPARE(read.skipped, RowSet::of(std::vector{kGap}));
        for (const Readings& readings : {read.x, read.y}) {
            Interval centres = Interval::empty();
            double widest = 0;
            for (Row row = 0; row < kRows; ++row) {
                if (readings.isMissing(row)) {
                    continue;
                }
                const Reading exact = readings.exact(row);
                const RoughReading rough = readings.rough(row);
                QVERIFY(rough.centre == exact.centre.approximate());
                QVERIFY(rough.minus == exact.minus.approximate());
                QVERIFY(rough.plus == exact.plus.approximate());
                centres = hull(centres, Interval::point(rough.centre));
                widest = std::max({widest, rough.minus, rough.plus});
            }
            const Readings::Summary summary = readings.summary();
            QVERIFY(summary.centres.lo == centres.lo);
            QVERIFY(summary.centres.hi == centres.hi);
            QVERIFY(summary.widest == widest);
            QVERIFY(summary.hasWidth);
            QVERIFY(!summary.hasInfiniteEnd);
            QCOMPARE(summary.gridExponent, -260);
        }
    }
};

HULLFIT_SUITE(PlainRowsTest)

} // namespace
} // namespace hullfit::test

#include "plain_rows_test.moc"
