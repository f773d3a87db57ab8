// What is to be fitted, and how.
#pragma once

#include "core/fit/readings.h"

#include <array>
#include <cstdint>
#include <vector>

namespace hullfit {

/// How a line must lie to a row's rectangle.
enum class SetKind : std::uint8_t {
    United,      ///< It meets the rectangle.
    Tolerable,   ///< It stays within y over the whole of x.
    Controllable ///< It covers the whole of y within x.
};

inline constexpr std::array<SetKind, 3> kSetKinds{SetKind::United, SetKind::Tolerable, SetKind::Controllable};

/// The fit of y = a·x + b to rectangles. No reading is missing.
struct Problem {
    Readings x;
    Readings y;
    DecimalRange slope; ///< Prior knowledge of a; not empty.
    DecimalRange intercept;
    /// How many standard deviations a half-width is taken to be, in the least-squares comparison only.
    double sigmasPerHalfWidth = 3;
    /// The table's row for each row here; null when they are the same.
    std::shared_ptr<const std::vector<Row>> tableRows;

    Row size() const { return x.size(); }
    Row tableRow(Row row) const { return tableRows ? (*tableRows)[row] : row; }
};

/// Without a width in x (or y), the tolerable (or controllable) set is the united set by definition.
inline bool equalsUnited(const Problem& problem, SetKind kind) {
    return kind != SetKind::United && !(kind == SetKind::Tolerable ? problem.x : problem.y).summary().hasWidth;
}

enum class Solver : std::uint8_t { Auto, Exact, Slicing };

enum class OutlierMode : std::uint8_t {
    Fewest, ///< When the data are inconsistent, find the fewest rows to blame.
    Off,
    Allow ///< Allow up to `FitOptions::allowedOutliers`, whatever the verdict.
};

struct FitOptions {
    Solver solver = Solver::Auto;
    double tolerance = 1e-4; ///< Slicing stops when each bound is within this share of its range's width.
    double timeLimit = 60;   ///< In seconds, for slicing and the outlier search together.
    OutlierMode outliers = OutlierMode::Fewest;
    Row allowedOutliers = 0;
    std::vector<Decimal> predictAt;

    bool operator==(const FitOptions&) const = default;
};

} // namespace hullfit
