// The vectorised pass that throws out the corners which cannot touch a region: nearly all of them.
#pragma once

#include "core/problem/region.h"

#include <array>
#include <vector>

namespace hullfit {

enum class VectorWidth : std::uint8_t { Scalar, Two, Four, Eight };

/// The widths that this processor can run, narrowest first.
std::vector<VectorWidth> supportedVectorWidths();
VectorWidth widestVectorWidth();

class RowFilter {
public:
    /// A few lines whose upper envelope lies on or beyond the corridor's edge, with y turned over for a floor.
    struct Envelope {
        static constexpr std::size_t kMostLines = 8;

        std::array<double, kMostLines> slopes{};
        std::array<double, kMostLines> intercepts{};
        std::size_t lines = 0;
        double steepest = 0;
        double farthest = 0;
        Interval domain = Interval::empty(); ///< Outside it the corridor is unbounded.
    };

    explicit RowFilter(const Region& region);

    /// Appends the corners of one block of rows that may cut or touch the region. Every other corner is proved to
    /// lie strictly clear of all its lines.
    void scan(std::size_t block, std::vector<CornerId>& suspects, VectorWidth width = widestVectorWidth()) const;

private:
    std::shared_ptr<const Corners> corners_;
    BySide<Envelope> envelopes_;
};

} // namespace hullfit
