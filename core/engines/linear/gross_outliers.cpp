#include "core/engines/linear/gross_outliers.h"

#include "core/interval/elementary.h"
#include "core/numerics/normal_equations.h"

#include <Eigen/LU>

namespace hullfit::linear {
namespace {

// As many rows as there are coordinates confine z to a parallelepiped. With a rough inverse R of their slopes S,
// z = R (S z) + (1 − R S) z, and the last term is a small share of z itself.
Box boxOfGroup(const Design& design, std::span<const Row> rows) {
    constexpr Interval kAboutOne{1 - 0x1p-46, 1 + 0x1p-46};
    const auto size = static_cast<Eigen::Index>(rows.size());
    const auto rowAt = [&rows](Eigen::Index i) { return rows[static_cast<std::size_t>(i)]; };
    Eigen::MatrixXd slopes(size, size);
    for (Eigen::Index i = 0; i < size; ++i) {
        slopes.row(i) = Eigen::RowVectorXd::Map(design.table().slopesOf(rowAt(i)).data(), size);
    }
    const Eigen::MatrixXd inverse = slopes.partialPivLu().inverse();
    Box box(rows.size());
    Interval share = Interval::point(0);
    double largest = 0;
    for (Eigen::Index k = 0; k < size && inverse.allFinite(); ++k) {
        Interval sum = Interval::point(0);
        Interval own = Interval::point(0);
        for (Eigen::Index i = 0; i < size; ++i) {
            const TableRow& entry = design.table().rows[rowAt(i)];
            const Interval allowed{-design.allowance(keyOf(rowAt(i), true)),
                                   design.allowance(keyOf(rowAt(i), false))};
            const Interval weight = Interval::point(inverse(k, i));
            sum = sum + weight * (allowed * kAboutOne - Interval::around(entry.offset, 2 * entry.offsetError));
            Interval rest = Interval::point(i == k ? 1 : 0);
            for (Eigen::Index j = 0; j < size; ++j) {
                rest = rest - Interval::point(inverse(k, j)) * Interval::point(slopes(j, i));
            }
            own = own + abs(rest) +
                  abs(weight) * Interval::around(0, 2 * entry.slopeError * static_cast<double>(size));
        }
        box[static_cast<std::size_t>(k)] = sum;
        share = hull(share, own);
        largest = std::max(largest, sum.isEmpty() ? kInfinity : abs(sum).hi);
    }
    const bool isSound = inverse.allFinite() && share.hi < 0.25 && largest < kInfinity;
    for (Interval& range : box) {
        range = isSound ? range + Interval::around(0, 2 * share.hi * largest) : Interval::whole();
    }
    return box;
}

} // namespace

// Least squares with Cauchy's weights, on a scale that shrinks toward the rows' widths.
Vector robustCentreOf(const Design& design) {
    constexpr Row kMostRows = 4000;
    Vector centre(design.size());
    Vector weighted(design.size());
    for (const double scale : {30.0, 10.0, 3.0, 1.5, 1.0, 1.0, 1.0}) {
        NormalEquations equations(design.size());
        Vector downhill(design.size());
        for (Row row = 0; row < design.rows(); row += design.rows() / kMostRows + 1) {
            const std::span<const double> slopes = design.table().slopesOf(row);
            const double middle = (design.allowance(keyOf(row, false)) - design.allowance(keyOf(row, true))) / 2;
            const double residual =
                (middle - design.table().rows[row].offset - dot(centre, slopes)) / design.widthOf(row);
            const double root = 1 / std::sqrt(1 + residual * residual / (scale * scale));
            for (std::size_t k = 0; k < weighted.size(); ++k) {
                weighted[k] = std::isfinite(residual) ? root * slopes[k] / design.widthOf(row) : 0;
                downhill[k] += std::isfinite(residual) ? root * residual * weighted[k] : 0;
            }
            equations.addRow(weighted);
        }
        equations.factorise(0);
        std::ranges::transform(centre, equations.solve(downhill), centre.begin(), std::plus());
    }
    return centre;
}

// Each row that is missed spoils one group, so a point lies within the boxes of all groups but `spare`.
Box boxByInterpolation(const Design& design, const std::set<Row>& dropped, std::size_t spare) {
    constexpr std::size_t kFewestGroups = 1000;
    constexpr std::size_t kGroupsPerSpare = 10;
    std::vector<Row> rows;
    for (Row row = 0; row < design.rows(); ++row) {
        rows.insert(rows.end(), dropped.contains(row) ? 0 : 1, row);
    }
    Box box(design.size());
    const std::size_t stride = rows.size() / std::max<std::size_t>(design.size(), 1);
    const std::size_t groups = std::min(stride, kFewestGroups + kGroupsPerSpare * spare);
    if (groups <= spare || box.empty() || !design.terms().uncertain().empty()) {
        return box;
    }
    std::vector<Box> boxes;
    std::vector<Row> group(design.size());
    for (std::size_t first = 0; first < groups; ++first) {
        for (std::size_t i = 0; i < group.size(); ++i) {
            group[i] = rows[first * stride / groups + i * stride];
        }
        boxes.push_back(boxOfGroup(design, group));
    }
    const auto tolerated = boxes.begin() + static_cast<std::ptrdiff_t>(spare);
    for (std::size_t k = 0; k < box.size(); ++k) {
        std::ranges::nth_element(boxes, tolerated, {}, [k](const Box& own) { return own[k].hi; });
        box[k].hi = (*tolerated)[k].hi;
        std::ranges::nth_element(boxes, tolerated, {}, [k](const Box& own) { return -own[k].lo; });
        box[k].lo = (*tolerated)[k].lo;
    }
    return box;
}

} // namespace hullfit::linear
