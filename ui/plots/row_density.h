// Many rectangles as one picture, shaded by how many cover each pixel.
#pragma once

#include "core/problem/readings.h"
#include "ui/plots/canvas.h"

#include <array>

namespace hullfit {

/// The edges of some rows, laid out for loops that the compiler can vectorise. A missing row has NaN edges.
struct EdgeBatch {
    static constexpr std::size_t kCapacity = 256;
    using Edges = std::array<double, kCapacity>;

    Edges left{};
    Edges right{};
    Edges bottom{};
    Edges top{};
    std::array<Row, kCapacity> rows{};
    std::size_t size = 0;
};

class RowDensity {
public:
    /// Each rectangle is drawn `margin` pixels larger on every side.
    RowDensity(const Canvas& canvas, int margin, std::size_t threads);
    ~RowDensity();
    Q_DISABLE_COPY_MOVE(RowDensity)

    /// A rectangle costs four additions, whatever its size. Each one in view covers at least a pixel.
    void add(const EdgeBatch& batch, std::size_t thread);
    /// Nothing can be added after this.
    void paint(const Look& look);

private:
    std::size_t indexOf(int x, int y) const {
        return static_cast<std::size_t>(y) * static_cast<std::size_t>(width_ + 1) + static_cast<std::size_t>(x);
    }
    std::size_t planeSize() const { return indexOf(0, height_ + 1); }
    template <typename ValueOf>
    void accumulate(ValueOf valueOf);
    void paintImage(const QColor& colour, double strength);
    void paintRuns(const QColor& colour);

    const Canvas* canvas_;
    int margin_;
    int width_;
    int height_;
    /// For each thread a plane of differences along both axes. The first becomes the picture in place.
    std::vector<QRgb> counts_;
};

} // namespace hullfit
