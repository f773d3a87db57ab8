// What a parameter does in a formula, as far as its structure shows.
#pragma once

#include "core/formula/rough_value.h"
#include "core/problem/problem.h"

namespace hullfit::estimate {

enum class ParameterRole : std::uint8_t {
    Other,
    Position, ///< It is added to a variable, or taken from one.
    Phase,    ///< It shifts the angle of an oscillation equally at all rows.
    Frequency ///< It sets how fast such an angle turns with x, as a period does too.
};

class ParameterRoles {
public:
    explicit ParameterRoles(const Problem& problem);

    ParameterRole of(std::size_t parameter) const { return entries_[parameter].role; }
    /// The values at which a position lies among the rows.
    Interval amongRows(std::size_t position) const { return entries_[position].amongRows; }
    /// Of a phase: by how much it can change for a whole turn.
    double periodAt(std::size_t phase, const Point& point) const;
    /// Of a frequency: the value at which the angle turns by so many radians for each unit of x. NaN if there is
    /// none.
    double frequencyFor(std::size_t frequency, const Point& point, double radiansPerUnit) const;

    /// The centres of x.
    Interval measuredX() const { return measuredX_; }
    /// The typical distance between neighbouring x.
    double stepOfX() const { return stepOfX_; }
    bool isEvenlySpaced() const { return isEvenlySpaced_; }
    /// All x are multiples of that, and the curve repeats: so higher frequencies give the same values at the rows.
    bool hasAliases(std::size_t frequency) const { return isEvenlySpaced_ && entries_[frequency].turn > 0; }

private:
    struct Entry {
        ParameterRole role = ParameterRole::Other;
        Interval amongRows;
        /// The angle's derivative: of a phase by itself, and of a frequency by x.
        std::optional<Formula> slope;
        double turn = 0;
    };

    void findPositions(const Problem& problem);
    void findOscillations(const Problem& problem);
    void measureSpacing(const Problem& problem);
    double slopeAt(std::size_t parameter, Point point) const;

    std::vector<Entry> entries_;
    Point middleOfRows_;
    Interval measuredX_;
    double stepOfX_ = 1;
    bool isEvenlySpaced_ = false;
};

} // namespace hullfit::estimate
