// The whole command on NIST's nonlinear problems, if the reference data are beside the checkout.
#include "tests/bench/comparison.h"
#include "tests/bench/process.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace hullfit::test {
namespace {

constexpr const char* kReferenceFolder = HULLFIT_SOURCE_DIR "/../shared/";

std::vector<QJsonObject> nistProblems() {
    QFile list(QString(kReferenceFolder) + "cases/curves/nist.jsonl");
    std::vector<QJsonObject> problems;
    for (const bool isOpen = list.open(QIODevice::ReadOnly); isOpen && !list.atEnd();) {
        problems.push_back(QJsonDocument::fromJson(list.readLine()).object());
    }
    return problems;
}

QStringList commandFor(const QJsonObject& problem, bool hasLimits) {
    QStringList words = QString("fit --y @1 --x @2 --threads 1 --format json").split(' ');
    words << QString(kReferenceFolder) + "data/nist/" + problem["file"].toString() << "--dy"
          << problem["dy"].toVariant().toString() << "--model" << problem["model"].toString() << "--time-limit"
          << (hasLimits ? "20" : "0.9");
    const QJsonObject limits = hasLimits ? problem["limits"].toObject() : QJsonObject();
    for (const QString& name : limits.keys()) {
        words << "--bound"
              << QString("%1=%2:%3")
                     .arg(name, limits[name][0].toVariant().toString(), limits[name][1].toVariant().toString());
    }
    return words;
}

// Up to sign and order.
double digitsOfLeastSquares(const QJsonObject& certified, const QJsonObject& found) {
    std::vector<double> expected;
    std::vector<double> actual;
    for (const QString& name : certified.keys()) {
        expected.push_back(std::abs(certified[name].toDouble()));
        actual.push_back(std::abs(found[name]["value"].toDouble()));
    }
    std::ranges::sort(expected);
    std::ranges::sort(actual);
    double worst = 1e-11;
    for (std::size_t j = 0; j < expected.size(); ++j) {
        worst = std::max(worst, std::abs(actual[j] / expected[j] - 1));
    }
    return std::floor(-std::log10(worst));
}

void nistProblem(benchmark::State& state) {
    const std::vector<QJsonObject> problems = nistProblems();
    if (problems.empty()) {
        state.SkipWithError("The reference data are not beside the checkout.");
        return;
    }
    const QJsonObject& problem = problems[static_cast<std::size_t>(state.range(0))];
    const QStringList command = commandFor(problem, state.range(1) != 0);
    QByteArray output;
    for ([[maybe_unused]] const auto iteration : state) {
        state.SetIterationTime(secondsOf([&] { output = outputOf(HULLFIT_PROGRAM, command); }));
    }
    const QJsonObject fit = QJsonDocument::fromJson(output).object();
    state.SetLabel(problem["file"].toString().toStdString());
    state.counters["converged"] =
        (fit.contains("local") ? fit["local"].toObject() : fit)["converged"].toBool() ? 1 : 0;
    state.counters["digits"] =
        digitsOfLeastSquares(problem["least_squares"].toObject(), fit["least_squares"]["parameters"].toObject());
    state.counters["MB"] = std::round(peakMegabytesOf(command));
}

HULLFIT_COMPARISON(nistProblem)
    ->ArgNames({"problem", "limits"})
    ->ArgsProduct({benchmark::CreateDenseRange(0, std::max(static_cast<int>(nistProblems().size()) - 1, 0), 1),
                   {1, 0}});

} // namespace
} // namespace hullfit::test
