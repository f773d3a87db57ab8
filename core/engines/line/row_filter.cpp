#include "core/engines/line/row_filter.h"

#include <cstring>

namespace hullfit {
namespace {

using Envelope = RowFilter::Envelope;

// A corner's clearance is off by under 24 × 2^-53 of the magnitudes involved: 11 from the corner, 7 from the line's
// coefficients, and the rest from the arithmetic here.
constexpr double kClearanceError = 0x1p-47;

// One side of one block, as the kernel reads it.
struct Pass {
    const double* x;
    const double* xWidth;
    const double* y;
    const double* yWidth;
    double xStep; // The scale, with the sign of the end taken.
    double yStep;
    double turn; // −1 turns a floor into a ceiling.
    const Envelope* envelope;
    std::size_t rows;
    CornerId firstId;
};

template <std::size_t Lanes>
struct SimdTypes {
    using Doubles [[gnu::vector_size(Lanes * sizeof(double))]] = double;
    using Bits [[gnu::vector_size(Lanes * sizeof(double))]] = std::int64_t;
};

// Sets `clearance` positive in the lanes whose corner is proved clear. Infinities and overflow give NaN or a
// negative. Vectors go by reference, since passing them by value depends on the instruction set.
template <std::size_t Lanes, typename Doubles = typename SimdTypes<Lanes>::Doubles>
[[gnu::always_inline]] inline void measureClearance(const Pass& pass, const Envelope& envelope, std::size_t row,
                                                    Doubles& clearance) {
    using Bits = typename SimdTypes<Lanes>::Bits;
    constexpr std::int64_t kMagnitudeBits = std::numeric_limits<std::int64_t>::max();
    Doubles x;
    Doubles xWidth;
    Doubles y;
    Doubles yWidth;
    std::memcpy(&x, pass.x + row, sizeof x);
    std::memcpy(&xWidth, pass.xWidth + row, sizeof x);
    std::memcpy(&y, pass.y + row, sizeof x);
    std::memcpy(&yWidth, pass.yWidth + row, sizeof x);

    const Doubles xSize = __builtin_bit_cast(Doubles, __builtin_bit_cast(Bits, x) & kMagnitudeBits) +
                          xWidth * std::abs(pass.xStep) + kLeastMagnitude;
    const Doubles ySize =
        __builtin_bit_cast(Doubles, __builtin_bit_cast(Bits, y) & kMagnitudeBits) + yWidth * std::abs(pass.yStep);
    x += xWidth * pass.xStep;
    y = (y + yWidth * pass.yStep) * pass.turn;

    Doubles edge = x * envelope.slopes[0] + envelope.intercepts[0];
    for (std::size_t line = 1; line < envelope.lines; ++line) {
        const Doubles value = x * envelope.slopes[line] + envelope.intercepts[line];
        edge = value > edge ? value : edge;
    }
    clearance = (y - edge) - (xSize * envelope.steepest + envelope.farthest + ySize) * kClearanceError;
    if (envelope.domain.lo > -kInfinity || envelope.domain.hi < kInfinity) {
        const Doubles xError = xSize * kClearanceError;
        clearance = x - xError > envelope.domain.lo ? clearance : Doubles{};
        clearance = x + xError < envelope.domain.hi ? clearance : Doubles{};
    }
}

template <std::size_t Lanes>
[[gnu::always_inline]] inline void scanLanes(const Pass& shared, std::vector<CornerId>& suspects) {
    using Doubles = typename SimdTypes<Lanes>::Doubles;
    // Lanes are looked at singly only in the rare group that holds a suspect.
    constexpr std::size_t kGroup = 32;
    // Local copies stay in registers, whatever `suspects` might alias.
    const Pass pass = shared;
    const Envelope envelope = *pass.envelope;
    std::size_t row = 0;
    for (; row + kGroup <= pass.rows; row += kGroup) {
        std::array<double, kGroup> clearances; // NOLINT(cppcoreguidelines-pro-type-member-init): filled below
        Doubles allClear = Doubles{} + 1;
        for (std::size_t offset = 0; offset < kGroup; offset += Lanes) {
            Doubles clearance;
            measureClearance<Lanes>(pass, envelope, row + offset, clearance);
            std::memcpy(&clearances[offset], &clearance, sizeof clearance);
            allClear = clearance > 0 ? allClear : Doubles{};
        }
        double clearLanes = 0;
        for (std::size_t lane = 0; lane < Lanes; ++lane) {
            clearLanes += allClear[lane];
        }
        for (std::size_t offset = 0; clearLanes < Lanes && offset < kGroup; ++offset) {
            if (!(clearances[offset] > 0)) {
                suspects.push_back(pass.firstId + static_cast<CornerId>(2 * (row + offset)));
            }
        }
    }
    for (; row < pass.rows; ++row) {
        SimdTypes<1>::Doubles clearance;
        measureClearance<1>(pass, envelope, row, clearance);
        if (!(clearance[0] > 0)) {
            suspects.push_back(pass.firstId + static_cast<CornerId>(2 * row));
        }
    }
}

#if defined(__x86_64__)
[[gnu::target("avx2")]] void scanFour(const Pass& pass, std::vector<CornerId>& suspects) {
    scanLanes<4>(pass, suspects);
}

[[gnu::target("avx512f,avx512dq")]] void scanEight(const Pass& pass, std::vector<CornerId>& suspects) {
    scanLanes<8>(pass, suspects);
}
#endif

void scanPass(const Pass& pass, std::vector<CornerId>& suspects, VectorWidth width) {
    switch (width) {
#if defined(__x86_64__)
    case VectorWidth::Eight:
        scanEight(pass, suspects);
        break;
    case VectorWidth::Four:
        scanFour(pass, suspects);
        break;
#endif
    case VectorWidth::Scalar:
        scanLanes<1>(pass, suspects);
        break;
#if !defined(__x86_64__)
    case VectorWidth::Eight:
    case VectorWidth::Four:
#endif
    case VectorWidth::Two:
        scanLanes<2>(pass, suspects);
    }
}

// The edge is convex, so chords over a thinned chain lie beyond it and are safe to test against.
Envelope envelopeOf(const Region& region, Side side) {
    const std::vector<Corner>& chain = region.chains[side];
    Envelope envelope;
    if (chain.empty()) {
        return envelope;
    }
    const Corners& corners = *region.corners;
    const auto addLine = [&](const Slope& slope, const Corner& through) {
        const DecimalPoint point = corners.exact(through.id);
        const double intercept = approximateQuotient(point.y * slope.run() - point.x * slope.rise(), slope.run());
        envelope.slopes[envelope.lines] = signOf(side) * slope.rough();
        envelope.intercepts[envelope.lines++] = signOf(side) * intercept;
        envelope.steepest = std::max(envelope.steepest, std::abs(slope.rough()) + kLeastMagnitude);
        envelope.farthest = std::max(envelope.farthest, std::abs(intercept) + kLeastMagnitude);
    };
    envelope.domain = Interval::whole();
    const auto addEnd = [&](const Slope& slope, const Corner& last, int outward) {
        const Interval x = Interval::around(last.x, last.xError);
        if (!slope.isVertical()) {
            addLine(slope, last);
        } else if (outward * signOf(side) > 0) {
            envelope.domain.hi = x.lo;
        } else {
            envelope.domain.lo = x.hi;
        }
    };
    addEnd(region.lowest, chain.front(), -1);
    addEnd(region.highest, chain.back(), 1);
    const std::size_t chords = std::min(chain.size() - 1, Envelope::kMostLines - 2);
    for (std::size_t i = 0; i < chords; ++i) {
        const Corner& from = chain[i * (chain.size() - 1) / chords];
        addLine(corners.slopeThrough(from, chain[(i + 1) * (chain.size() - 1) / chords]), from);
    }
    return envelope;
}

} // namespace

std::vector<VectorWidth> supportedVectorWidths() {
    std::vector<VectorWidth> widths{VectorWidth::Scalar, VectorWidth::Two};
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        widths.push_back(VectorWidth::Four);
    }
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) {
        widths.push_back(VectorWidth::Eight);
    }
#endif
    return widths;
}

VectorWidth widestVectorWidth() {
    static const VectorWidth kWidest = supportedVectorWidths().back();
    return kWidest;
}

RowFilter::RowFilter(const Region& region)
    : corners_(region.corners), envelopes_{{envelopeOf(region, Side::Ceiling), envelopeOf(region, Side::Floor)}} {}

void RowFilter::scan(std::size_t block, std::vector<CornerId>& suspects, VectorWidth width) const {
    const Problem& problem = corners_->problem();
    const Readings::Block& x = *problem.x.blocks()[block];
    const Readings::Block& y = *problem.y.blocks()[block];
    for (const Side side : kSides) {
        const int xEnd = corners_->xEnd(side);
        const int yEnd = corners_->yEnd(side);
        const Pass pass{.x = x.centre.data(),
                        .xWidth = (xEnd < 0 ? x.minus : x.plus()).data(),
                        .y = y.centre.data(),
                        .yWidth = (yEnd < 0 ? y.minus : y.plus()).data(),
                        .xStep = xEnd * problem.x.roughScale(),
                        .yStep = yEnd * problem.y.roughScale(),
                        .turn = static_cast<double>(signOf(side)),
                        .envelope = &envelopes_[side],
                        .rows = x.centre.size(),
                        .firstId = cornerId(static_cast<Row>(block) * Readings::kBlockRows, side)};
        scanPass(pass, suspects, width);
    }
}

} // namespace hullfit
