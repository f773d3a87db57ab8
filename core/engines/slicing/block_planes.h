// The planes of many rows over one box, a block at a time.
#pragma once

#include "core/engines/slicing/row_enclosure.h"
#include "core/formula/block_formula.h"

namespace hullfit::slicing {

/// A `RowPlane` whose slopes lie elsewhere.
struct PlaneView {
    std::span<const double> slopes;
    double reach = 0; ///< About the sum of their magnitudes.
    double limit = kInfinity;
    double error = kInfinity;
    double size = 0;
};

/// Holds working space, so each thread needs its own.
class BlockPlanes {
public:
    BlockPlanes(const System& system, RowEnclosure& enclosure);

    /// The box must last, unchanged, as long as its planes are asked for.
    void setBox(const Box& box);
    /// For at most `kBlockRows` of the working rows.
    void evaluate(const WorkingRows& rows, std::span<const std::uint32_t> chosen);

    struct Planes {
        std::array<PlaneView, 2> sides; ///< One for each of `kSides`.
        bool isDefined = false;         ///< The model is known to be defined all over the box and the row.
    };
    /// Of the row that was chosen at that place. They last until the next call. `sign` is as for
    /// `RowEnclosure::planes`, which serves the rows that vector instructions do not.
    const Planes& at(const RowBox& row, std::size_t place, int sign);

private:
    void placeAtEnds(const WorkingRows& rows, std::span<const std::uint32_t> chosen);
    bool takeFromBlock(const RowBox& row, std::size_t place);

    const System* system_;
    RowEnclosure* enclosure_;
    const Box* box_ = nullptr;
    bool isBoxServed_ = false;
    /// Where the model is least over each row's variables, and where greatest. Exact rows need only the first.
    std::vector<AffineBlock> extremes_;
    /// With uncertain variables: the derivative by each, and then the model, over all of a row.
    std::vector<AffineBlock> trends_;
    bool hasTwoEnds_ = false;
    /// About how much of a row's error may come from variables without a trend. Infinite if the row is spoilt.
    std::array<double, kBlockRows> slack_{};
    std::array<std::vector<double>, 2> slopes_;
    Planes planes_;
};

} // namespace hullfit::slicing
