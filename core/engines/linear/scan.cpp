#include "core/engines/linear/scan.h"

namespace hullfit::linear {
namespace {

double relativeRounding(const Design& design) {
    return static_cast<double>(design.size() + 16) * 0x1p-52;
}

template <typename RowAt>
void scanStretches(const Design& design, const Probe& probe, const ScanOptions& options, std::size_t count,
                   RowAt rowAt, Suspects& suspects) {
    const std::size_t stretches = std::min(count, design.size() + 3);
    const bool isPlain = probe.isPlain() && (options.margin == 0 || options.gauge == Gauge::Width);
    for (std::size_t stretch = 0; stretch < stretches; ++stretch) {
        std::array<Key, 2> keys{kNoKey, kNoKey};
        std::array<double, 2> worst{-kInfinity, -kInfinity};
        for (std::size_t i = stretch * count / stretches; i < (stretch + 1) * count / stretches; ++i) {
            const Row row = rowAt(i);
            if (isPlain && probe.clearanceAt(row) > std::max(options.margin, 0.0) * design.widthOf(row))
                [[likely]] {
                continue;
            }
            const Excess excess = probe.at(row);
            for (const Key key : {keyOf(row, false), keyOf(row, true)}) {
                const double amount =
                    excess.of(key) +
                    (options.margin == 0 ? 0 : options.margin * options.reference->weightOf(key, options.gauge));
                if (amount < -excess.error || amount <= worst[key % 2] * design.widthOf(row) ||
                    design.allowance(key) == kInfinity || options.isExempt(key)) [[likely]] {
                    continue;
                }
                keys[key % 2] = key;
                worst[key % 2] = amount / design.widthOf(row);
                suspects.isAnyBroken |= !(amount <= excess.error) || std::isinf(excess.error);
            }
        }
        std::ranges::copy_if(keys, std::back_inserter(suspects.keys), [](Key key) { return key != kNoKey; });
    }
}

} // namespace

Probe::Probe(const Design& design, Vector point, bool isDirection)
    : design_(&design), point_(std::move(point)), length_(1.001 * sumOfMagnitudes(point_) + 0x1p60 * kUnderflow),
      constantShare_(isDirection ? 0 : 1) {
    for (const std::size_t term : design.terms().uncertain()) {
        const bool isRest = term == design.size();
        double value = constantShare_ * (isRest ? 1 : design.preconditioner().roughOrigin(term));
        double size = std::abs(value);
        double underflow = kUnderflow * (1 + length_);
        for (std::size_t k = 0; k < design.size() && !isRest; ++k) {
            const double slope = design.preconditioner().roughSlopes(term)[k];
            value += slope * point_[k];
            size += std::abs(slope * point_[k]);
            underflow += point_[k] == 0 ? 0 : kUnderflow * std::abs(slope);
        }
        factors_.push_back(value);
        // Twice over, for the sum in which the factor is used.
        factorErrors_.push_back(2 * relativeRounding(design) * size + underflow);
    }
}

Excess Probe::at(Row row) const {
    const TermTable& table = design_->table();
    const TableRow& entry = table.rows[row];
    const double centre = constantShare_ * entry.offset + dot(table.slopesOf(row), point_);
    double least = centre;
    double greatest = centre;
    double error = constantShare_ * entry.offsetError + entry.slopeError * length_;
    for (std::size_t i = 0; i < factors_.size(); ++i) {
        const Spread& spread = design_->spreadsOf(row)[i];
        least += factors_[i] * (factors_[i] < 0 ? spread.greatest : spread.least);
        greatest += factors_[i] * (factors_[i] < 0 ? spread.least : spread.greatest);
        error += spread.error * (std::abs(factors_[i]) + factorErrors_[i]) +
                 (std::abs(spread.least) + std::abs(spread.greatest)) * factorErrors_[i] +
                 0x1p-52 * std::abs(centre);
    }
    if (design_->usesGreatest(keyOf(row, false))) {
        std::swap(least, greatest);
    }
    Excess excess{{least, -greatest}, error};
    for (const Key key : {keyOf(row, false), keyOf(row, true)}) {
        const double allowance = design_->allowance(key);
        excess.amounts[key % 2] -= isDirection() ? 0 : allowance;
        excess.error += isDirection() || std::isinf(allowance) ? 0 : 0x1p-48 * std::abs(allowance);
    }
    return excess;
}

double Probe::weightOf(Key key, Gauge gauge) const {
    const Row row = rowOf(key);
    if (gauge == Gauge::Width) {
        const bool isEquation = design_->allowance(key) == 0 && design_->allowance(key ^ 1U) == 0 &&
                                std::ranges::all_of(design_->spreadsOf(row), [](const Spread& spread) {
                                    return spread.least == spread.greatest;
                                });
        return isEquation ? 0 : design_->widthOf(row);
    }
    double weight = design_->allowance(key);
    for (std::size_t i = 0; i < factors_.size(); ++i) {
        const Spread& spread = design_->spreadsOf(row)[i];
        weight += std::abs(factors_[i] * (isFloor(key) == (factors_[i] > 0) ? spread.greatest : spread.least));
    }
    return weight;
}

double changeWithin(const Design& design, Row row, const Vector& radii) {
    const auto reach = [&radii](std::span<const double> slopes) {
        double sum = 0;
        for (std::size_t k = 0; k < slopes.size(); ++k) {
            sum += (std::abs(slopes[k]) + kUnderflow) * radii[k];
        }
        return sum;
    };
    double change =
        reach(design.table().slopesOf(row)) + design.table().rows[row].slopeError * sumOfMagnitudes(radii);
    for (std::size_t i = 0; i < design.terms().uncertain().size(); ++i) {
        const Spread& spread = design.spreadsOf(row)[i];
        if (const std::size_t term = design.terms().uncertain()[i]; term < design.size()) {
            change += (magnitudeOf({spread.least, spread.greatest}) + spread.error) *
                      reach(design.preconditioner().roughSlopes(term));
        }
    }
    return 1.001 * change + kUnderflow;
}

std::shared_ptr<const Screen> Screen::around(const Design& design, const Vector& anchor) {
    constexpr std::size_t kFewestRows = 200;
    constexpr std::size_t kGrowth = 4;
    if (design.rows() < kGrowth * kFewestRows) {
        return nullptr;
    }
    const Probe probe(design, anchor);
    const Vector ones(design.size(), 1);
    std::pmr::vector<std::pair<double, Row>> distances(largePages());
    distances.reserve(design.rows());
    for (Row row = 0; row < design.rows(); ++row) {
        const std::span<const double> slopes = design.table().slopesOf(row);
        double distance = 0;
        if (probe.isPlain()) {
            distance = probe.clearanceAt(row) / std::sqrt(dot(slopes, slopes));
        } else {
            const Excess excess = probe.at(row);
            distance =
                (-std::max(excess.amounts[0], excess.amounts[1]) - excess.error) / changeWithin(design, row, ones);
        }
        distances.emplace_back(distance > 0 ? distance : 0, row);
    }
    auto screen = std::make_shared<Screen>(Screen{anchor, {}, {{distances.size(), kInfinity}}});
    // A sample tells each shell's radius well enough.
    for (std::span inner(distances); inner.size() >= kGrowth * kFewestRows;) {
        std::array<double, 101> sample{};
        for (std::size_t i = 0; i < sample.size(); ++i) {
            sample[i] = inner[i * inner.size() / sample.size()].first;
        }
        std::ranges::sort(sample);
        const double radius = sample[sample.size() / kGrowth];
        const auto outer =
            std::ranges::partition(inner, [radius](const auto& entry) { return entry.first < radius; });
        inner = inner.first(inner.size() - outer.size());
        screen->shells.push_back({inner.size(), radius});
    }
    std::ranges::reverse(screen->shells);
    screen->rows.resize(distances.size());
    std::ranges::transform(distances, screen->rows.begin(), &std::pair<double, Row>::second);
    return screen;
}

Suspects findSuspectsInSample(const Design& design, const Probe& probe, const ScanOptions& options) {
    constexpr std::size_t kFewestSampled = 200;
    for (const std::size_t stride : {std::size_t{401}, std::size_t{19}}) {
        Suspects suspects;
        if (design.rows() / stride >= kFewestSampled) {
            scanStretches(
                design, probe, options, design.rows() / stride,
                [stride](std::size_t i) { return static_cast<Row>(i * stride); }, suspects);
        }
        if (suspects.isAnyBroken) {
            return suspects;
        }
    }
    return {};
}

Suspects findSuspects(const Design& design, const Probe& probe, const ScanOptions& options) {
    Suspects suspects;
    if (options.screen != nullptr && !probe.isDirection()) {
        const Screen& screen = *options.screen;
        const double distance = distanceBetween(probe.point(), screen.anchor);
        for (std::size_t shell = 0, begin = 0; shell + 1 < screen.shells.size(); ++shell) {
            const auto [end, radius] = screen.shells[shell];
            scanStretches(
                design, probe, options, end - begin, [&](std::size_t i) { return screen.rows[begin + i]; },
                suspects);
            if (suspects.isAnyBroken || distance < radius) {
                return suspects;
            }
            begin = end;
        }
        suspects = {};
    }
    if (options.screen == nullptr) {
        if (Suspects sampled = findSuspectsInSample(design, probe, options); sampled.isAnyBroken) {
            return sampled;
        }
    }
    scanStretches(
        design, probe, options, design.rows(), [](std::size_t i) { return static_cast<Row>(i); }, suspects);
    return suspects;
}

bool isProvedToHold(const Design& design, Key key, const Excess& excess, const Fractions& parameters) {
    // An infinite amount may have overflowed.
    if (excess.of(key) < -excess.error && std::isfinite(excess.of(key))) {
        return true;
    }
    return !(excess.of(key) > excess.error) && design.holdsExactly(key, parameters);
}

std::optional<std::vector<Key>> findUnproved(const Design& design, const ExactPoint& point, std::size_t most,
                                             const std::function<bool(Key)>& isExempt, const RunControl& control) {
    const Probe probe(design, point.rough());
    const Fractions parameters = design.preconditioner().parametersAt(point);
    std::vector<Key> unproved;
    for (Row row = 0; row < design.rows() && unproved.size() < most; ++row) {
        if (probe.isPlain() && probe.clearanceAt(row) > 0) [[likely]] {
            continue;
        }
        const Excess excess = probe.at(row);
        for (const Key key : {keyOf(row, false), keyOf(row, true)}) {
            if (!isProvedToHold(design, key, excess, parameters) && !isExempt(key)) {
                unproved.push_back(key);
            }
        }
        if (control.isCancelled()) {
            return std::nullopt;
        }
    }
    return unproved;
}

} // namespace hullfit::linear
