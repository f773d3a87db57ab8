// The whole process on a million rows whose y is computed, beside the same file with a plain y.
#include "tests/bench/comparison.h"
#include "tests/bench/process.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <random>

namespace hullfit::test {
namespace {

// The resistance is 2 + 0.005 x.
bool writeResistances(const QString& path) {
    std::mt19937_64 random(1);
    const auto within = [&random](double reach) { return std::uniform_real_distribution(-reach, reach)(random); };
    QByteArray text = "x,U,I\n";
    for (int row = 0; row < 1'000'000; ++row) {
        const double x = row / 1000.0;
        const double current = 1.5 + within(0.5);
        text += QByteArray::number(x, 'f', 3) + ',' +
                QByteArray::number((2 + 0.005 * x) * current + within(0.009), 'f', 4) + ',';
        text += QByteArray::number(current + within(0.0009), 'f', 5) + '\n';
    }
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(text) == text.size();
}

Comparison compareWithPlainColumn() {
    constexpr double kSeconds = 3;
    const QTemporaryDir folder;
    const QString path = folder.filePath("rows.csv");
    const bool isWritten = writeResistances(path);
    const QStringList fit{"fit", path, "--threads", "1", "--format", "json", "--x", "x", "--y"};
    const QStringList computed = fit + QStringList{"U/I", "--error", "U=0.01", "--error", "I=0.001"};
    QByteArray json;
    Comparison comparison{.work = "hullfit fit, a million rows of U/I, one thread",
                          .baseline = "a plain column",
                          .aim = Comparison::Aim::Within,
                          .target = 7};
    comparison.seconds = secondsOf([&] { json = outputOf(HULLFIT_PROGRAM, computed); }, kSeconds);
    comparison.baselineSeconds =
        secondsOf([&] { outputOf(HULLFIT_PROGRAM, fit + QStringList{"U", "--dy", "5"}); }, kSeconds);
    const QJsonArray slope = QJsonDocument::fromJson(json)["sets"]["united"]["hull"]["a"].toArray();
    comparison.answersAgree =
        isWritten && slope.size() == 2 && slope[0].toDouble() <= 0.005 && 0.005 <= slope[1].toDouble();
    comparison.remark =
        "aim 0.5 s and 200 MB; peak memory " + std::to_string(std::lround(peakMegabytesOf(computed))) + " MB";
    return comparison;
}

void versusPlainColumn(benchmark::State& state) {
    runComparison(state, compareWithPlainColumn);
}
HULLFIT_COMPARISON(versusPlainColumn);

} // namespace
} // namespace hullfit::test
