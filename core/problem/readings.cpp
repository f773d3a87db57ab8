#include "core/problem/readings.h"

#include "core/interval/rational.h"

#include <algorithm>
#include <utility>

namespace hullfit {
namespace {

constexpr int kNoGrid = Readings::Summary().gridExponent;

} // namespace

RoughReading Reading::rough() const {
    const auto width = [](const Decimal& value) {
        return value.isInfinite() ? kInfinity : std::min(value.approximate(), std::numeric_limits<double>::max());
    };
    return {centre.approximate(), width(minus), width(plus)};
}

int Reading::gridExponent() const {
    const auto grid = [](const Decimal& value) {
        return value.isZero() || value.isInfinite() ? kNoGrid : value.exponent();
    };
    return std::min({grid(centre), grid(minus), grid(plus)});
}

Reading Reading::between(const Decimal& lo, const Decimal& hi) {
    if (lo.isInfinite() || hi.isInfinite()) {
        const Decimal centre = !lo.isInfinite() ? lo : (!hi.isInfinite() ? hi : Decimal());
        return {centre, centre - lo, hi - centre};
    }
    const Decimal radius = (hi - lo).half();
    return {lo + radius, radius, radius};
}

Reading Reading::scaled(const Decimal& factor) const {
    const auto scale = [&factor](const Decimal& width) { return width.isInfinite() ? width : width * factor; };
    return {centre, scale(minus), scale(plus)};
}

void Readings::Block::set(std::size_t index, const RoughReading& reading, int gridExponent) {
    if (index == centre.size()) {
        centre.push_back(reading.centre);
        minus.push_back(reading.minus);
    } else {
        centre[index] = reading.centre;
        minus[index] = reading.minus;
    }
    if (distinctPlus.empty() && reading.plus != reading.minus) {
        distinctPlus = minus;
    }
    if (!distinctPlus.empty()) {
        distinctPlus.resize(centre.size());
        distinctPlus[index] = reading.plus;
    }
    if (std::isnan(reading.centre)) {
        return;
    }
    summary.gridExponent = std::min(summary.gridExponent, gridExponent);
    summary.centres = hull(summary.centres, Interval::point(reading.centre));
    for (const double width : {reading.minus, reading.plus}) {
        summary.hasWidth |= width != 0;
        summary.hasInfiniteEnd |= width == kInfinity;
        summary.widest = std::max(summary.widest, width == kInfinity ? 0 : width);
    }
}

void Readings::Builder::add(const RoughReading& reading, int gridExponent) {
    if (size_ % kBlockRows == 0) {
        Block& block = *blocks_.emplace_back(std::make_shared<Block>());
        if (size_ > 0) {
            block.centre.reserve(kBlockRows);
            block.minus.reserve(kBlockRows);
        }
    }
    blocks_.back()->set(size_++ % kBlockRows, reading, gridExponent);
}

void Readings::Builder::add(const Reading& reading) {
    add(reading.rough(), reading.gridExponent());
}

void Readings::Builder::add(std::shared_ptr<Block> block) {
    size_ += static_cast<Row>(block->centre.size());
    blocks_.push_back(std::move(block));
}

void Readings::Builder::addMissing() {
    add(kMissingReading, kNoGrid);
}

Readings Readings::Builder::finish(ExactLookup exact) && {
    Readings readings;
    readings.blocks_.assign(blocks_.begin(), blocks_.end());
    readings.exact_ = std::make_shared<const ExactLookup>(std::move(exact));
    readings.size_ = size_;
    readings.leastShare_ = leastShare_;
    readings.summarise();
    return readings;
}

Readings Readings::of(std::vector<Reading> readings) {
    Builder builder;
    for (const Reading& reading : readings) {
        builder.add(reading);
    }
    return std::move(builder).finish([all = std::move(readings)](Row row) { return all[row]; });
}

void Readings::summarise() {
    summary_ = {};
    for (const auto& block : blocks_) {
        summary_.gridExponent = std::min(summary_.gridExponent, block->summary.gridExponent);
        summary_.hasWidth |= block->summary.hasWidth;
        summary_.hasInfiniteEnd |= block->summary.hasInfiniteEnd;
        summary_.centres = hull(summary_.centres, block->summary.centres);
        summary_.widest = std::max(summary_.widest, block->summary.widest);
    }
}

Reading Readings::exact(Row row) const {
    return isScaled_ ? (*exact_)(row).scaled(scale_) : (*exact_)(row);
}

Readings::Summary Readings::summary() const {
    Summary summary = summary_;
    if (summary.hasWidth) {
        summary.gridExponent += std::min(0, scale_.exponent());
        summary.widest *= roughScale_;
    }
    return summary;
}

Readings Readings::scaled(const Decimal& factor) const {
    Readings result = *this;
    result.scale_ = scale_ * factor;
    result.roughScale_ = result.scale_.approximate();
    result.isScaled_ = result.scale_ != Decimal(1);
    return result;
}

Decimal Readings::narrowing() const {
    constexpr int kPlace = -15;
    return Rational(leastShare_).floorAt(kPlace).trimmed();
}

Readings Readings::subset(const std::vector<Row>& rows) const {
    Builder builder;
    builder.noteRounding(leastShare_);
    for (const Row row : rows) {
        builder.add(unscaled(row), summary_.gridExponent);
    }
    return std::move(builder)
        .finish([exact = exact_, rows](Row row) { return (*exact)(rows[row]); })
        .scaled(scale_);
}

Readings Readings::shifted(const Decimal& origin) const {
    const auto lookup = [exact = exact_, origin](Row row) {
        Reading reading = (*exact)(row);
        reading.centre = reading.centre - origin;
        return reading;
    };
    Builder builder;
    for (Row row = 0; row < size_; ++row) {
        builder.add(lookup(row));
    }
    return std::move(builder).finish(lookup).scaled(scale_);
}

Readings Readings::patched(Row size, std::map<Row, std::optional<Reading>> changes) const {
    Readings result = *this;
    result.size_ = size;
    result.blocks_.resize((size + kBlockRows - 1) / kBlockRows);
    std::map<Row, std::shared_ptr<Block>> copies;
    const auto writable = [&](Row row) -> Block& {
        std::shared_ptr<Block>& copy = copies[row / kBlockRows];
        if (!copy) {
            std::shared_ptr<const Block>& slot = result.blocks_[row / kBlockRows];
            copy = slot ? std::make_shared<Block>(*slot) : std::make_shared<Block>();
            slot = copy;
        }
        return *copy;
    };
    for (Row row = size_; row < size; ++row) {
        writable(row).set(row % kBlockRows, kMissingReading, kNoGrid);
    }
    for (const auto& [row, reading] : changes) {
        writable(row).set(row % kBlockRows, reading ? reading->rough() : kMissingReading,
                          reading ? reading->gridExponent() : kNoGrid);
    }
    result.exact_ = std::make_shared<const ExactLookup>(
        [exact = exact_, formerSize = size_, changes = std::move(changes)](Row row) {
            if (const auto change = changes.find(row); change != changes.end()) {
                return change->second.value_or(Reading{});
            }
            return row < formerSize ? (*exact)(row) : Reading{};
        });
    result.summarise();
    return result;
}

} // namespace hullfit
