// Turns approximate multipliers into a proved bound, after Neumaier and Shcherbina: what the weighted normals miss
// of the objective is charged against a box that holds the set.
#pragma once

#include "core/engines/linear/hint.h"

namespace hullfit::linear {

/// Every solution has objective · z ≤ base + (residual + slopeError) · |z|.
struct Certificate {
    double base = kInfinity;
    Vector residual;   ///< From rounding, and from imperfect multipliers.
    Vector slopeError; ///< From the half-spaces' own slope errors.

    /// The exact objective is within what `roughlyShifted` allows of `objective`.
    Certificate(const Multipliers& multipliers, std::span<const double> objective);

    /// `radii` bound |z|, and may be infinite.
    double boundWithin(const Vector& radii) const;
};

/// At least shares · radii, where zero times infinity is zero.
double chargeFor(const Vector& shares, const Vector& radii);

/// A box about the origin that holds every solution.
struct BoundingBox {
    Vector radii;
    std::vector<Row> rows; ///< Those on which the proof rests.

    bool isBounded() const { return std::isfinite(sumOfMagnitudes(radii)); }
};

/// The half-spaces need have no point in common. The bounding box is smallest if `centre` lies in them all.
BoundingBox boundingBoxOf(const Halfspaces& halfspaces, const Vector& centre,
                          const std::function<bool()>& mustStop);

/// Adds the table rows of the multipliers that have a weight, and leaves `rows` ascending.
void addRowsOf(const Multipliers& multipliers, std::vector<Row>& rows);
void mergeRows(std::vector<Row>& rows, const std::vector<Row>& more);

} // namespace hullfit::linear
