#include "core/likelihood/proof/minorant.h"

#include "core/likelihood/local/likelihood.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

// The partial sums are emptied after so many rows, which keeps every sum short.
constexpr std::size_t kRowsOfSum = 1024;
// Covers a row's own roundings, those of its σ, 512 in a partial sum, and as many again for a million rows.
constexpr double kRoundingOfSums = 0x1p-42;

double roundingFor(std::size_t rows) {
    return std::min(0x1p-47 + 0x1p-52 * static_cast<double>(rows),
                    kRoundingOfSums * (1 + 1e-6 * static_cast<double>(rows)));
}

} // namespace

Quadratic Minorant::with(double t) const {
    Quadratic sum = base;
    sum.constant -= (1 / t - 1) * bending * (1 + 0x1p-40);
    sum.add(1 - t, planes);
    return sum;
}

MinorantMaker::MinorantMaker(const Sample& sample, const Point& best, double threshold)
    : sample_(&sample), threshold_(threshold), rows_(sample, threshold) {
    Likelihood(sample).visitRows(
        best, [this](const Group& /*group*/, std::size_t first, std::size_t count, const RowTangents& rows) {
            bestOfBlock_.emplace_hint(bestOfBlock_.end(), first,
                                      std::reduce(rows.losses().begin(), rows.losses().begin() + count));
        });
}

// It counts as an error of the model.
double MinorantMaker::doubtOfReading(std::size_t position) const {
    const auto& [minus, plus] = sample_->widths[0];
    const double widths = sample_->forgivesBounds && plus ? (*minus)[position] + (*plus)[position] : 0;
    return sample_->shifts > 0 || sample_->noise == Noise::Counts
               ? 0
               : 0x1p-51 * std::abs((*sample_->y)[position]) + 0x1p-49 * widths;
}

RowParabola MinorantMaker::parabolaAt(std::size_t position, double value, Interval range) const {
    const Sample& sample = *sample_;
    const double y = (*sample.y)[position];
    if (!(range.lo <= range.hi)) {
        return {.floor = kInfinity, .exists = false};
    }
    if (sample.noise == Noise::Counts) {
        return parabolaUnderDeviance(value, range, y);
    }
    if (sample.shifts > 0) {
        return parabolaUnderSquare(value, range, Interval::point(0), 1);
    }
    const auto& [minus, plus] = sample.widths[0];
    const Interval target = sample.forgivesBounds && plus ? Interval{y - (*minus)[position], y + (*plus)[position]}
                                                          : Interval::point(y);
    return parabolaUnderSquare(value, range, target, sample.scale * (*sample.weights)[position]);
}

// The model moves by its plane v and by w, which is its bends less their middle, and its error. The parabola's
// slope takes those one by one, and (v + w)² >= (1 − t) v² − (1 / t − 1) w².
void MinorantMaker::addNear(std::size_t row, const RowParabola& parabola, double middle, double stray, double error,
                            Minorant& minorant) {
    const double reach = rows_.result(lanes::kRadius)[row];
    const double lost = std::abs(parabola.slope) * error;
    const double bending = parabola.curvature * stray * stray;
    if (!(lost + bending <= parabola.loss - parabola.floor + parabola.curvature * reach * reach / 3 +
                                1e-3 / static_cast<double>(sample_->y->size()))) {
        tally_.constant += parabola.floor;
        minorant.slack += parabola.loss - parabola.floor + parabola.curvature * reach * reach;
        return;
    }
    tally_.constant += parabola.loss - parabola.slope * middle - lost;
    tally_.magnitude +=
        parabola.size + std::abs(parabola.slope) * (reach + 3 * stray) + parabola.curvature * reach * reach;
    minorant.bending += bending;
    minorant.slack += lost;
    weights_.linear[row] = weights_.bends[row] = parabola.slope;
    weights_.planes[row] = parabola.curvature;
}

// Far from the fit the miss is no noise, and the plane may take it away. So the square is split about the
// parabola's lowest point, with a t for this row alone.
void MinorantMaker::addFar(std::size_t row, const RowParabola& parabola, double stray, Minorant& minorant) {
    const double reach = rows_.result(lanes::kRadius)[row];
    const double curvature = parabola.curvature;
    const double miss = curvature > 0 ? -parabola.slope / (2 * curvature) : 0;
    const double typical = std::sqrt(miss * miss + reach * reach / 9);
    const double t = std::max(stray / typical, 1e-12);
    const double lowest = parabola.loss - curvature * miss * miss;
    const double expected = curvature > 0 ? lowest + curvature * (typical - stray) * (typical - stray)
                                          : parabola.loss - std::abs(parabola.slope) * stray;
    minorant.slack += (std::abs(parabola.slope) + 2 * curvature * reach) * stray;
    if (!(expected > parabola.floor) || (curvature > 0 && !(t < 1))) {
        tally_.constant += parabola.floor;
        return;
    }
    const double lost = curvature > 0 ? curvature * (t * miss * miss + (1 / t - 1) * stray * stray)
                                      : std::abs(parabola.slope) * stray;
    const double kept = curvature > 0 ? 1 - t : 1;
    tally_.constant += parabola.loss - lost;
    tally_.magnitude +=
        parabola.size + lost + std::abs(parabola.slope) * reach + curvature * (reach * reach + miss * miss);
    weights_.linear[row] = kept * parabola.slope;
    weights_.far[row] = kept * curvature;
}

// `highest` is the most that the model lies above its slopes.
void MinorantMaker::watchBin(const Group& group, std::size_t row, double highest, Minorant& minorant) {
    const double reach = rows_.result(lanes::kRadius)[row];
    if (highest < tally_.lowestBin * reach) {
        tally_.lowestBin = highest / reach;
        Quadratic& wall = minorant.wall.emplace(minorant.box.size());
        wall.constant = -highest - 0x1p-50 * std::abs(highest);
        for (std::size_t slot = 0; slot < sample_->slotCount; ++slot) {
            wall.linear[group.places[slot]] = -(*rows_.slopes()[slot])[row];
        }
    }
}

void MinorantMaker::addBlock(const Group& group, std::size_t first, std::size_t count, Minorant& minorant) {
    using namespace lanes;
    rows_.evaluate(first, count);
    // The square of an ε is not negative, so its bend strays by only half from a middle.
    Column middles{};
    Column strays = rows_.result(kBends);
    for (std::size_t pair = 0; pair < rows_.pairs().size(); ++pair) {
        const Column& bends = *rows_.bends()[pair];
        for (std::size_t row = 0; row < kBlockRows && rows_.pairs()[pair][0] == rows_.pairs()[pair][1]; ++row) {
            middles[row] += bends[row] / 2;
            strays[row] -= std::abs(bends[row]) / 2;
        }
    }
    std::array<RowParabola, kBlockRows> parabolas;
    Column errors{};
    double loss = 0;
    for (std::size_t row = 0; row < count; ++row) {
        const double value = rows_.result(kCentre)[row] + middles[row];
        const double doubt = doubtOfReading(first + row);
        const Interval range{rows_.result(kLo)[row], rows_.result(kHi)[row]};
        errors[row] = rows_.result(kError)[row] + doubt + 0x1p-52 * std::abs(value) + 0x1p-46 * strays[row];
        parabolas[row] = parabolaAt(first + row, value, {range.lo - 2 * doubt, range.hi + 2 * doubt});
        loss += parabolas[row].exists ? parabolas[row].loss + rows_.offsets()[row] : threshold_;
    }
    const double excess = loss - bestOfBlock_.at(first);
    const bool isFar =
        excess * static_cast<double>(sample_->y->size()) > 2 * threshold_ * static_cast<double>(paddedCount(count));
    weights_ = {};
    for (std::size_t row = 0; row < count; ++row) {
        const RowParabola& parabola = parabolas[row];
        const double stray = strays[row] + errors[row];
        const double weight =
            sample_->noise == Noise::Counts
                ? 1 / std::max((*sample_->y)[first + row], 1.0)
                : (sample_->shifts > 0 ? 1 : std::pow(sample_->scale * (*sample_->weights)[first + row], 2));
        if (!parabola.exists || !(stray < kLargest)) {
            tally_.constant += parabola.floor;
            minorant.slack += threshold_;
        } else {
            isFar ? addFar(row, parabola, stray, minorant)
                  : addNear(row, parabola, middles[row], stray, errors[row], minorant);
        }
        if (sample_->noise == Noise::Counts && (*sample_->y)[first + row] == 0) {
            watchBin(group, row, rows_.result(kCentre)[row] + middles[row] + stray, minorant);
        }
        tally_.constant += rows_.offsets()[row];
        tally_.magnitude += parabola.floor + std::abs(rows_.offsets()[row]);
        minorant.floor += parabola.floor + rows_.offsets()[row];
        minorant.doubt += std::min(weight * errors[row] * errors[row], 1e30);
        tally_.errors += std::min(weight * stray * stray, 1e30);
        tally_.reach += weight * rows_.result(kRadius)[row] * rows_.result(kRadius)[row];
        weights_.blame[row] = weight;
    }
    tally_.rows += count;
    const std::size_t triangle = sizeOfTriangle(sample_->slotCount);
    const auto add = [&, rows = paddedCount(count)](Products products, const Column& weights,
                                                    std::span<const Column* const> columns, std::size_t at) {
        kernels().addProducts(products, weights, columns, rows, sums_.data() + at);
    };
    add(Products::Pairs, isFar ? weights_.far : weights_.planes, rows_.slopes(), isFar ? triangle : 0);
    add(Products::Plain, weights_.linear, rows_.slopes(), 2 * triangle);
    add(Products::Plain, weights_.bends, rows_.bends(), 2 * triangle + sample_->slotCount);
    add(Products::Squares, weights_.blame, rows_.bends(), 2 * triangle + sample_->slotCount + rows_.pairs().size());
    work_ += static_cast<double>(count) * (12 + 0.1 * static_cast<double>(sums_.size()));
}

void MinorantMaker::flush(const Group& group, Minorant& minorant) {
    auto sum = sums_.begin();
    for (Quadratic* quadratic : {&minorant.planes, &minorant.base}) {
        for (std::size_t j = 0; j < sample_->slotCount; ++j) {
            for (std::size_t k = 0; k <= j; ++k) {
                quadratic->addProduct(group.places[j], group.places[k], (j == k ? 1 : 2) * totalOf(*sum++));
            }
        }
    }
    for (const std::size_t place : group.places) {
        minorant.base.linear[place] += totalOf(*sum++);
    }
    for (const auto& [j, k] : rows_.pairs()) {
        minorant.base.addProduct(group.places[j], group.places[k], totalOf(*sum++));
    }
    for (const auto& [j, k] : rows_.pairs()) {
        const double squares = totalOf(*sum++);
        minorant.blame[group.places[j]] += squares;
        minorant.blame[group.places[k]] += squares;
    }
    minorant.base.constant += std::exchange(tally_.constant, 0);
    std::ranges::fill(sums_, lanes::PartialSums{});
}

Minorant MinorantMaker::finished(Minorant minorant) const {
    const double rounding = roundingFor(tally_.rows + sample_->groups.size());
    const double lost = tally_.magnitude < kInfinity ? rounding * tally_.magnitude : 0;
    const double growth = 1 + 0x1p-52 * static_cast<double>(tally_.rows + 64);
    minorant.base.constant -= lost;
    minorant.bending *= growth;
    minorant.floor = minorant.floor / growth - lost;
    std::ranges::transform(minorant.blame, minorant.blame.begin(),
                           [](double squares) { return std::sqrt(squares); });
    minorant.doubt = std::sqrt(minorant.doubt);
    return minorant;
}

// The other rows are worth their time if they are likely to refute the box, or to narrow it much.
bool MinorantMaker::isSettled(const Minorant& part) {
    const double growth = static_cast<double>(sample_->size()) / static_cast<double>(tally_.rows);
    cutter_.findLowest(part.with(0.5), {});
    const double bound = std::max(cutter_.bound(), part.floor);
    work_ += 1000;
    const bool isRough = tally_.errors > 0.02 * tally_.reach + 1 / growth;
    return bound > threshold_ || (isRough && bound * growth < threshold_);
}

Minorant MinorantMaker::over(const Box& box, bool mayStop) {
    const std::size_t size = box.size();
    Minorant minorant{.box = box, .base = Quadratic(size), .planes = Quadratic(size), .blame = Point(size)};
    std::ranges::transform(box, std::back_inserter(minorant.stretches), Stretch::of);
    sums_.assign(2 * sizeOfTriangle(sample_->slotCount) + sample_->slotCount + 2 * rows_.pairs().size(), {});
    tally_ = {};
    std::size_t checkpoint = mayStop ? 2 * kBlockRows : sample_->size();
    for (const Group& group : sample_->groups) {
        rows_.setBox(group, box);
        for (std::size_t done = 0; done < group.count; done += kBlockRows) {
            addBlock(group, group.first + done, std::min(kBlockRows, group.count - done), minorant);
            const bool isChecked =
                minorant.floor > 2 * threshold_ || (tally_.rows >= checkpoint && 2 * tally_.rows < sample_->size());
            if (isChecked || (done + kBlockRows) % kRowsOfSum == 0 || done + kBlockRows >= group.count) {
                flush(group, minorant);
            }
            if (Minorant part = isChecked ? finished(minorant) : Minorant();
                isChecked && (part.floor > threshold_ || isSettled(part))) {
                part.isComplete = false;
                return part;
            }
            checkpoint *= isChecked ? 4 : 1;
        }
    }
    return finished(std::move(minorant));
}

double MinorantMaker::mostLossOver(const Box& box) {
    long double sum = 0;
    double magnitude = 0;
    for (const Group& group : sample_->groups) {
        rows_.setBox(group, box);
        for (std::size_t done = 0; done < group.count; ++done) {
            const std::size_t row = done % kBlockRows;
            const std::size_t position = group.first + done;
            if (row == 0) {
                rows_.evaluate(position, std::min(kBlockRows, group.count - done));
            }
            const double doubt = 2 * doubtOfReading(position);
            const Interval range{rows_.result(lanes::kLo)[row] - doubt, rows_.result(lanes::kHi)[row] + doubt};
            const RowParabola low = parabolaAt(position, range.lo, range);
            const RowParabola high = parabolaAt(position, range.hi, range);
            const double loss = sample_->shifts > 0
                                    ? rows_.mostLossWithShifts(row)
                                    : (low.exists && high.exists ? std::max(low.loss, high.loss) : kInfinity);
            sum += static_cast<long double>(loss);
            magnitude += std::abs(loss) + high.size;
        }
    }
    return static_cast<double>(sum) + roundingFor(sample_->size()) * magnitude;
}

} // namespace hullfit::likelihood
