#include "core/problem/curve.h"

namespace hullfit {

Curve::Curve(const Model& model, Point parameters)
    : line_(model.isLine() ? std::optional(Line::of(parameters)) : std::nullopt), formula_(model.formula),
      symbols_(std::move(parameters)), firstVariable_(model.size()) {
    symbols_.resize(model.formula.symbols.size());
}

void Curve::moveOriginTo(double origin) {
    originOfX_ = origin;
    line_ = line_ ? std::optional(Line{line_->slope, line_->at(-origin)}) : std::nullopt;
}

double Curve::at(double x) const {
    if (line_) {
        return line_->at(x);
    }
    symbols_[firstVariable_] = x - originOfX_;
    return formula_.valueAt(symbols_);
}

Point Curve::gradientAt(double x) const {
    symbols_[firstVariable_] = x - originOfX_;
    Point gradient(symbols_.size());
    formula_.valueAt(symbols_, gradient);
    gradient.resize(firstVariable_);
    return gradient;
}

Interval Curve::over(std::span<const RoughReading> variables) const {
    const std::vector<double> held = symbols_;
    bool hasWidth = false;
    for (std::size_t i = 0; i < variables.size(); ++i) {
        symbols_[firstVariable_ + i] = variables[i].centre - (i == 0 ? originOfX_ : 0);
        hasWidth |= variables[i].minus + variables[i].plus > 0;
    }
    Interval values = Interval::empty();
    const auto include = [&values](double value) {
        values = std::isnan(value) ? values : hull(values, Interval::point(value));
    };
    std::vector<double> gradient(hasWidth ? symbols_.size() : 0);
    include(hasWidth ? formula_.valueAt(symbols_, gradient) : formula_.valueAt(symbols_));
    for (const double side : {-1.0, 1.0}) {
        for (std::size_t i = 0; i < variables.size() && hasWidth; ++i) {
            const std::size_t symbol = firstVariable_ + i;
            symbols_[symbol] = ((gradient[symbol] < 0 ? -side : side) > 0 ? variables[i].hi() : variables[i].lo()) -
                               (i == 0 ? originOfX_ : 0);
        }
        hasWidth ? include(formula_.valueAt(symbols_)) : void();
    }
    symbols_ = held;
    return values.lo == kInfinity && !hasWidth ? Interval::empty() : values;
}

} // namespace hullfit
