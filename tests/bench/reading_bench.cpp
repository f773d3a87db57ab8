// The whole process on a file of a million rows, beside awk.
#include "tests/bench/comparison.h"

#include "tests/bench/process.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <array>
#include <random>

namespace hullfit::test {
namespace {

constexpr int kFileRows = 1'000'000;
constexpr double kTrueSlope = 2;
constexpr double kTrueIntercept = 1;

struct Spelling {
    const char* name;
    char separator;
    char mark;
    char notation;
    int decimals;
    const char* lineEnd;
};

// Returns the sum of all its numbers.
double writeRows(const QString& path, const Spelling& spelling) {
    std::mt19937_64 random(1);
    const auto between = [&random](double lo, double hi) { return std::uniform_real_distribution(lo, hi)(random); };
    QByteArray text = QByteArrayList{"x", "dx", "y", "dy"}.join(spelling.separator) + spelling.lineEnd;
    double sum = 0;
    for (int row = 0; row < kFileRows; ++row) {
        const double x = between(0, 100);
        QByteArrayList cells;
        for (const double value : {x + between(-0.01, 0.01), between(0.02, 0.05),
                                   kTrueSlope * x + kTrueIntercept + between(-0.14, 0.14), between(0.15, 0.25)}) {
            cells << QByteArray::number(value, spelling.notation, spelling.decimals);
            sum += cells.back().toDouble();
        }
        text += cells.join(spelling.separator).replace('.', spelling.mark) + spelling.lineEnd;
    }
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(text) == text.size() ? sum : 0;
}

bool holdsTrueLine(const QJsonObject& fit) {
    const auto holds = [&fit](const char* name, double value) {
        const QJsonArray range = fit["sets"]["united"]["hull"][name].toArray();
        return range.size() == 2 && range[0].toDouble() <= value && value <= range[1].toDouble();
    };
    return fit["rows"].toInt() == kFileRows && holds("a", kTrueSlope) && holds("b", kTrueIntercept);
}

Comparison compareWithAwk(const Spelling& spelling) {
    constexpr double kSeconds = 2;
    const QTemporaryDir folder;
    const QString path = folder.filePath("rows.csv");
    const double sum = writeRows(path, spelling);
    // mawk knows no decimal comma, so it gets the same numbers with points.
    const QString pointed = spelling.mark == '.' ? path : folder.filePath("pointed.csv");
    if (pointed != path) {
        Spelling withPoints = spelling;
        withPoints.mark = '.';
        writeRows(pointed, withPoints);
    }
    const QStringList summing{"-F", QString(QChar(spelling.separator)),
                              R"({ a += $1; b += $2; c += $3; d += $4 } END { printf "%.17g", a + b + c + d })",
                              pointed};
    QByteArray summed;
    QByteArray fitted;
    Comparison comparison{.work = std::string("hullfit fit, a million rows, ") + spelling.name,
                          .baseline = "mawk summing four columns",
                          .aim = Comparison::Aim::Within,
                          .target = 0.5};
    comparison.seconds = secondsOf([&] { fitted = outputOf(HULLFIT_PROGRAM, {"fit", path}); }, kSeconds);
    comparison.baselineSeconds = secondsOf([&] { summed = outputOf("mawk", summing); }, kSeconds);
    const QByteArray json = outputOf(HULLFIT_PROGRAM, {"fit", path, "--format", "json"});
    comparison.answersAgree = fitted.contains("Consistent") &&
                              holdsTrueLine(QJsonDocument::fromJson(json).object()) &&
                              std::abs(summed.toDouble() - sum) < 1e-9 * sum;
    comparison.remark = "peak memory " + std::to_string(std::lround(peakMegabytesOf({"fit", path}))) +
                        " MB, file " + std::to_string(QFile(path).size() / 1'000'000) + " MB";
    return comparison;
}

void versusAwk(benchmark::State& state) {
    static constexpr std::array<Spelling, 3> kSpellings{{
        {"CSV", ',', '.', 'f', 4, "\n"},
        {"semicolons, decimal commas, CRLF", ';', ',', 'f', 4, "\r\n"},
        {"spaces, %.18e", ' ', '.', 'e', 18, "\n"},
    }};
    runComparison(state,
                  [&state] { return compareWithAwk(kSpellings.at(static_cast<std::size_t>(state.range(0)))); });
}
HULLFIT_COMPARISON(versusAwk)->DenseRange(0, 2);

} // namespace
} // namespace hullfit::test
