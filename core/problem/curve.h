// One curve of a model, in plain doubles. For drawing only.
#pragma once

#include "core/formula/rough_value.h"
#include "core/problem/region.h"

namespace hullfit {

/// Holds working space, so each thread needs its own copy.
class Curve {
public:
    Curve(const Model& model, Point parameters);

    /// The curve of one data set, whose gradient is by the plain model's parameters.
    static Curve of(const Model& model, const Point& parameters, std::size_t dataSet) {
        return {model.plain(), model.dataSets ? model.dataSets->partOf(parameters, dataSet) : parameters};
    }

    /// From now on its parameters are those of y against x − `origin`.
    void moveOriginTo(double origin);
    /// Sets a variable other than x, which is zero until then.
    void hold(std::size_t variable, double value) { symbols_[firstVariable_ + variable] = value; }
    /// The same curve, if it is straight: that needs no sampling.
    const std::optional<Line>& line() const { return line_; }
    /// Not finite where the model is undefined.
    double at(double x) const;
    /// The derivative by each parameter.
    Point gradientAt(double x) const;
    /// About the values that the curve takes over a row's variables; empty where it is undefined.
    Interval over(std::span<const RoughReading> variables) const;

private:
    std::optional<Line> line_;
    mutable RoughFormula<double> formula_;
    mutable std::vector<double> symbols_;
    std::size_t firstVariable_;
    double originOfX_ = 0;
};

} // namespace hullfit
