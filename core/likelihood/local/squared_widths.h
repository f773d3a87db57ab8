// The unknowns that are the σ of a Voigt profile. Near zero the model follows σ², and has no slope by σ itself. So
// a descent takes its steps in σ², and stays a trace above zero, where the slope is more than rounding.
#pragma once

#include "core/formula/rough_value.h"
#include "core/likelihood/local/sample.h"

namespace hullfit::likelihood {

/// Holds working space, so each thread needs its own.
class SquaredWidths {
public:
    SquaredWidths(const Sample& sample, const std::vector<Unknown>& unknowns);

    /// Raises those that are below their floors.
    void lift(Point& point);
    /// The steps that `advance` keeps within the priors and above the floors.
    void limit(const Point& point, Box& room);
    /// Adds a step, which holds to the first order.
    Point advance(const Point& point, Point step) const;
    /// The unknown is one of these, and as near zero as it gets.
    bool isAtFloor(std::size_t unknown, const Point& point);

private:
    struct Width {
        std::size_t place = 0;
        Interval allowed;
        RoughFormula<double> gamma;
        std::vector<std::size_t> placesOfGamma;
    };

    double floorOf(Width& width, const Point& point);

    std::vector<Width> widths_;
    std::vector<double> symbols_;
};

} // namespace hullfit::likelihood
