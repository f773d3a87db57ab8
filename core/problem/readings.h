// The readings of one quantity: plain doubles for speed, with the exact decimals on call.
#pragma once

#include "core/interval/decimal.h"
#include "core/interval/interval.h"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <memory_resource>
#include <span>
#include <vector>

namespace hullfit {

/// A row's index, from 0.
using Row = std::uint32_t;

/// A reading in doubles, each as close as `Decimal::approximate` promises. A missing reading has a NaN centre.
struct RoughReading {
    double centre = 0;
    double minus = 0;
    double plus = 0;

    double lo() const { return centre - minus; }
    double hi() const { return centre + plus; }
};

inline constexpr RoughReading kMissingReading{std::numeric_limits<double>::quiet_NaN(), 0, 0};

/// The true value lies in [centre − minus, centre + plus]. The centre is finite and the widths are not negative.
struct Reading {
    Decimal centre;
    Decimal minus;
    Decimal plus;

    /// Centred on the midpoint, or on the finite end of a one-sided reading.
    static Reading between(const Decimal& lo, const Decimal& hi);

    Decimal lo() const { return centre - minus; }
    Decimal hi() const { return centre + plus; }
    /// Multiplies the finite widths by `factor`.
    Reading scaled(const Decimal& factor) const;
    /// A finite width stays finite, since infinity marks a one-sided reading.
    RoughReading rough() const;
    /// The centre and the finite widths are multiples of this power of ten.
    int gridExponent() const;
    bool operator==(const Reading&) const = default;
};

/// An immutable column of readings. Copies and variations share their blocks, so they are cheap.
class Readings {
public:
    static constexpr Row kBlockRows = 4096;

    /// What holds for every reading of a block or column.
    struct Summary {
        int gridExponent = std::numeric_limits<std::int16_t>::max(); ///< All are multiples of this power of ten.
        bool hasWidth = false;
        bool hasInfiniteEnd = false;
        Interval centres = Interval::empty();
        double widest = 0; ///< The largest finite width on either side.
    };

    struct Block {
        using Values = std::pmr::vector<double>;

        Block() = default;
        /// The values are stored in `memory`. Those of a copy are not.
        explicit Block(const std::shared_ptr<std::pmr::memory_resource>& memory)
            : storage(memory), centre(memory.get()), minus(memory.get()), distinctPlus(memory.get()) {}

        std::shared_ptr<std::pmr::memory_resource> storage;
        Values centre;
        Values minus;
        Values distinctPlus; ///< Empty while every reading is symmetric.
        Summary summary;

        const Values& plus() const { return distinctPlus.empty() ? minus : distinctPlus; }
        void set(std::size_t index, const RoughReading& reading, int gridExponent);
    };

    using ExactLookup = std::function<Reading(Row)>;

    class Builder {
    public:
        /// The exact centre and finite widths are multiples of 10^gridExponent.
        void add(const RoughReading& reading, int gridExponent);
        void add(const Reading& reading);
        void addMissing();
        /// Every block before it is full.
        void add(std::shared_ptr<Block> block);
        /// Some width was rounded up, and its true value is at least this share of it.
        void noteRounding(double leastShare) { leastShare_ = std::min(leastShare_, leastShare); }
        /// `exact` returns what was added, and may be called from any thread.
        Readings finish(ExactLookup exact) &&;

    private:
        std::vector<std::shared_ptr<Block>> blocks_;
        Row size_ = 0;
        double leastShare_ = 1;
    };

    Readings() = default;
    static Readings of(std::vector<Reading> readings);

    Row size() const { return size_; }
    /// With the scale applied.
    Reading exact(Row row) const;
    /// With the scale applied, which adds 4 × 2^-53 to the relative error of the widths and may overflow.
    RoughReading rough(Row row) const {
        const RoughReading raw = unscaled(row);
        return {raw.centre, scaleWidth(raw.minus), scaleWidth(raw.plus)};
    }
    RoughReading unscaled(Row row) const {
        const Block& block = *blocks_[row / kBlockRows];
        const Row index = row % kBlockRows;
        return {block.centre[index], block.minus[index], block.plus()[index]};
    }
    bool isMissing(Row row) const { return std::isnan(unscaled(row).centre); }

    /// Blocks hold the widths before scaling.
    std::span<const std::shared_ptr<const Block>> blocks() const { return blocks_; }
    double roughScale() const { return roughScale_; }
    /// With the scale applied. It may overstate after `patched` or `subset`, and never understates.
    Summary summary() const;

    /// Every finite width multiplied by `factor`, which is finite and not negative. All factors together stay under
    /// 1e30, which the error bounds for subnormal widths rely on.
    Readings scaled(const Decimal& factor) const;
    /// Whether some widths, such as square roots, are no decimals and were rounded up.
    bool isRounded() const { return leastShare_ < 1; }
    /// A factor that makes every width at most its true value.
    Decimal narrowing() const;
    Readings narrowed() const { return scaled(narrowing()); }
    Readings subset(const std::vector<Row>& rows) const;
    /// Every reading less `origin`, with the precision that this gains.
    Readings shifted(const Decimal& origin) const;
    /// Grown to `size` rows, with `changes` (before scaling) in place. An empty change is a missing reading.
    Readings patched(Row size, std::map<Row, std::optional<Reading>> changes) const;

private:
    double scaleWidth(double width) const { return std::isinf(width) ? width : width * roughScale_; }
    void summarise();

    std::vector<std::shared_ptr<const Block>> blocks_;
    std::shared_ptr<const ExactLookup> exact_;
    Summary summary_;
    Decimal scale_{1};
    double roughScale_ = 1;
    double leastShare_ = 1;
    bool isScaled_ = false;
    Row size_ = 0;
};

} // namespace hullfit
