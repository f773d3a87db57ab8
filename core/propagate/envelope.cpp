#include "core/propagate/envelope.h"

#include "core/formula/algebra.h"
#include "core/formula/parts.h"
#include "core/numerics/cube_program.h"
#include "core/propagate/peak.h"

namespace hullfit::propagation {
namespace {

// The linear program lives in a cube, whose edges stand for these multiples of the formula's own half-width.
constexpr double kSteepest = 256;
constexpr double kHighest = 4;

class MeanEnvelope {
public:
    MeanEnvelope(const Formula& formula, const std::vector<Moments>& inputs, Interval range)
        : formula_(&formula), inputs_(&inputs), rough_(formula), height_(Stretch::of(range)),
          slopes_(inputs.size()) {
        for (const Moments& input : inputs) {
            ranges_.push_back(input.range);
            means_.push_back(input.mean.enclosure());
            stretches_.push_back(input.range.isBounded() ? Stretch::of(input.range.enclosure()) : Stretch());
        }
        cuts_.reset(inputs.size() + 1);
    }

    Rational greatestMean(double tolerance, std::size_t work, const RunControl& control) {
        constexpr std::size_t kWorkOfRound = 300;
        Point centre(means_.size());
        std::ranges::transform(means_, centre.begin(), innerPointOf);
        startAt(centre);
        const double wanted = tolerance * height_.radius;
        Rational best = Rational::infinity();
        double floor = height_.centre - height_.radius;
        for (std::size_t spent = 0; spent < work && !control.mustStop(); spent += kWorkOfRound + cuts_.size()) {
            const double gap = std::min(best.toDouble(), height_.centre + height_.radius) - floor;
            if (!(gap > wanted)) {
                break;
            }
            PeakSearch peak(tilted(), ranges_);
            peak.tighten(std::max(wanted / 2, gap / 32), (work - spent) / 6, control);
            spent += peak.work();
            if (std::isfinite(peak.bound())) {
                best = std::min(best, Rational(peak.bound()) + greatestTiltOfMean());
            }
            const Point before = slopes_;
            if (!std::isfinite(peak.attained()) || !addCut(peak.summit())) {
                break;
            }
            floor = std::max(floor, chooseSlopes());
            if (slopes_ == before) {
                break;
            }
        }
        return best;
    }

private:
    // The tangent plane gives a bound of second order at once.
    void startAt(const Point& centre) {
        rough_.valueAt(centre, slopes_);
        for (std::size_t j = 0; j < slopes_.size(); ++j) {
            const bool isSane = std::abs(slopes_[j]) * stretches_[j].radius <= kSteepest * height_.radius;
            slopes_[j] = isSane && stretches_[j].radius > 0 ? slopes_[j] : 0;
        }
        addCut(centre);
    }

    Formula tilted() const {
        FormulaBuilder builder(formula_->symbols);
        FormulaBuilder::Node result = builder.insert(*formula_);
        for (std::size_t j = 0; j < slopes_.size(); ++j) {
            const FormulaBuilder::Node offset =
                builder.difference(builder.symbol(j), builder.constant(Decimal::exactly(stretches_[j].centre)));
            result =
                builder.difference(result, builder.product(builder.constant(Decimal::exactly(slopes_[j])), offset));
        }
        return builder.finish(result);
    }

    Rational greatestTiltOfMean() const {
        Rational sum;
        for (std::size_t j = 0; j < slopes_.size(); ++j) {
            const Range& mean = (*inputs_)[j].mean;
            sum = sum +
                  Rational(slopes_[j]) * ((slopes_[j] > 0 ? mean.hi : mean.lo) - Rational(stretches_[j].centre));
        }
        return sum;
    }

    // The bound for any slopes is at least f(point) + slopes · (mean − point).
    bool addCut(const Point& point) {
        Point normal(point.size() + 1, -kHighest);
        for (std::size_t j = 0; j < point.size(); ++j) {
            const double mean = slopes_[j] > 0 ? means_[j].hi : means_[j].lo;
            normal[j] = stretches_[j].radius > 0 ? kSteepest * (mean - point[j]) / stretches_[j].radius : 0;
        }
        const double limit = (height_.centre - rough_.valueAt(point)) / height_.radius;
        const auto isFinite = [](double value) { return std::isfinite(value); };
        if (!isFinite(limit) || !std::ranges::all_of(normal, isFinite)) {
            return false;
        }
        cuts_.add(normal, 1, limit);
        return true;
    }

    // Returns the least bound that the cuts leave possible.
    double chooseSlopes() {
        Point downward(slopes_.size() + 1);
        downward.back() = -1;
        const double least = -cuts_.maximise(downward);
        for (std::size_t j = 0; j < slopes_.size(); ++j) {
            const double slope = cuts_.vertex()[j] * kSteepest * height_.radius / stretches_[j].radius;
            slopes_[j] = std::isfinite(slope) ? slope : 0;
        }
        return height_.centre + least * kHighest * height_.radius;
    }

    const Formula* formula_;
    const std::vector<Moments>* inputs_;
    RoughFormula<double> rough_;
    Stretch height_;
    std::vector<Range> ranges_;
    Box means_;
    std::vector<Stretch> stretches_;
    CubeProgram cuts_;
    Point slopes_;
};

} // namespace

Range meanByEnvelope(const Formula& formula, const std::vector<Moments>& inputs, const Range& range,
                     double tolerance, std::size_t work, const RunControl& control) {
    const auto isUnwieldy = [](const Moments& input) {
        return input.range.isBounded() && !input.range.enclosure().isBounded();
    };
    const Interval heights = range.enclosure();
    if (!heights.isBounded() || inputs.size() > kMostEnvelopeInputs || std::ranges::any_of(inputs, isUnwieldy)) {
        return range;
    }
    // With one input, more digits cost little.
    const double aim = inputs.size() == 1 ? std::min(tolerance, 1e-9) : tolerance / 10;
    const Formula negative = negated(formula);
    const Range mean =
        intersect(range, {-MeanEnvelope(negative, inputs, -heights).greatestMean(aim, work / 2, control),
                          MeanEnvelope(formula, inputs, heights).greatestMean(aim, work / 2, control)});
    return mean.isEmpty() ? range : mean;
}

} // namespace hullfit::propagation
