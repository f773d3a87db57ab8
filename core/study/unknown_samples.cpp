#include "core/study/unknown_samples.h"

#include "core/fit/calibration.h"
#include "core/fit/row_values.h"
#include "core/problem/curve.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

// By false position, which within a sample's narrow range needs few steps. The curve passes y within `x`.
double crossingBetween(const Curve& curve, double y, Interval x) {
    constexpr int kMostSteps = 60;
    double atLo = curve.at(x.lo) - y;
    double atHi = curve.at(x.hi) - y;
    const double enough = 1e-9 * std::abs(atHi - atLo);
    double at = x.middle();
    for (int step = 0; step < kMostSteps && atLo != atHi; ++step) {
        // Halving in between keeps a strongly bent curve from stalling it.
        at = step % 3 == 2 ? x.middle() : x.lo - atLo * x.width() / (atHi - atLo);
        const double miss = curve.at(at) - y;
        if (std::abs(miss) <= enough) {
            return at;
        }
        const bool isBefore = (miss < 0) == (atLo < 0);
        (isBefore ? x.lo : x.hi) = at;
        (isBefore ? atLo : atHi) = miss;
    }
    // The sign changed at a pole.
    return kInfinity;
}

std::optional<double> crossingWithin(const Curve& curve, double y, const Range& range, Interval measured) {
    constexpr double kFarthest = 10;
    if (range.isEmpty()) {
        return std::nullopt;
    }
    const Interval all = range.enclosure();
    if (const std::optional<Line>& line = curve.line()) {
        const double x = (y - line->intercept) / line->slope;
        return std::isfinite(x) && all.contains(x) ? std::optional(x) : std::nullopt;
    }
    const Interval within =
        all.isBounded() ? all : intersect(all, Interval::around(measured.middle(), kFarthest * measured.width()));
    for (const int steps : {1, 64}) {
        for (int step = 0; step < steps && !within.isEmpty(); ++step) {
            const Interval x{within.lo + within.width() * step / steps,
                             within.lo + within.width() * (step + 1) / steps};
            if ((curve.at(x.lo) - y) * (curve.at(x.hi) - y) <= 0) {
                const double at = crossingBetween(curve, y, x);
                return std::isfinite(at) ? std::optional(at) : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

std::vector<Curve> estimatedCurves(const Result& result) {
    Point values;
    for (const Answer::Entry& entry : Answer::of(result).parameters) {
        values.push_back(entry.value.value_or(std::numeric_limits<double>::quiet_NaN()));
    }
    return curvesOf(result.model(), values);
}

} // namespace

UnknownSamples UnknownSamples::of(const Scene& scene, SampleSheet sheet, const AxisRoles& y, std::stop_token stop) {
    const Result& result = scene.analysis->result;
    NewReadings readings = readNewReadings(scene.study, sheet.table(), y);
    if (basisOf(result) == Basis::None) {
        throw InputError(QCoreApplication::translate("Calibration", "New readings need a fit that has solutions."));
    }
    std::vector<Calibrated> answers =
        calibrate(result, readings.readings,
                  RunControl(std::move(stop),
                             std::max(result.options.timeLimit - result.seconds, result.options.timeLimit / 4)));
    UnknownSamples samples{std::move(sheet), std::move(readings), Conditions::of(result)};
    samples.conditions.addConfidence(samples.readings.confidence.value_or(Decimal(1)));
    std::vector<Curve> curves = estimatedCurves(result);
    for (std::size_t i = 0; i < answers.size(); ++i) {
        Calibrated& answer = answers[i];
        const NewReading& reading = samples.readings.readings[i / curves.size()];
        const Interval measured = scene.analysis->measuredXOf[i % curves.size()];
        const Range& near = answer.nearData ? *answer.nearData : answer.x;
        std::optional<double> value = answer.estimate.value;
        if (!result.mixed || !result.mixed->profiled) {
            Curve& curve = curves[i % curves.size()];
            for (std::size_t other = 0; other < reading.others.size(); ++other) {
                curve.hold(other + 1, reading.others[other].centre.approximate());
            }
            value = crossingWithin(curve, reading.y.centre.approximate(), near, measured);
        }
        // A one-sided reading has no value.
        value = (reading.y.minus + reading.y.plus).isInfinite() ? std::nullopt : value;
        const Interval x = near.enclosure();
        samples.found.push_back({std::move(answer.x), std::move(answer.nearData), value,
                                 x.isEmpty() || intersect(x, measured) != x, answer.isProved});
    }
    return samples;
}

} // namespace hullfit
