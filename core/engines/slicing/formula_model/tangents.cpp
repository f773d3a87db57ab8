#include "core/engines/slicing/formula_model/tangents.h"

#include <algorithm>

namespace hullfit::slicing {

namespace {

// An infinite end is stood in for by one far away.
double roughEnd(const RoughReading& reading, bool isUpper) {
    const double width = isUpper ? reading.plus : reading.minus;
    return reading.centre + (isUpper ? 1 : -1) * (std::isinf(width) ? 1e6 * (1 + std::abs(reading.centre)) : width);
}

} // namespace

Tangents::Tangents(const Anatomy& anatomy)
    : size_(anatomy.size()), model_(anatomy.formula), blocks_(1, TangentBlock(anatomy.formula, size_)),
      symbols_(anatomy.formula.symbols.size()), gradient_(symbols_.size()), atCentre_(symbols_.size()) {}

void Tangents::visit(std::span<const RowBox* const> rows, const Point& point,
                     const RowModel::TangentVisitor& take) {
    const std::size_t count = std::ranges::any_of(rows, &RowBox::isUncertain) ? 3 : 1;
    if (blocks_.size() < count) {
        blocks_ = std::vector(count, blocks_.front());
    }
    const bool isServed = std::ranges::all_of(std::span(blocks_).first(count),
                                              [&point](TangentBlock& block) { return block.setPoint(point); });
    for (std::size_t first = 0; first < rows.size(); first += kBlockRows) {
        const auto block = rows.subspan(first, std::min(kBlockRows, rows.size() - first));
        if (isServed) {
            evaluateBlock(block, point, count);
        }
        for (std::size_t place = 0; place < block.size(); ++place) {
            place_ = isServed && !blocks_[0].isSpoilt(place) ? std::optional(place) : std::nullopt;
            take(*block[place], at(*block[place], point));
        }
    }
    place_.reset();
}

void Tangents::evaluateBlock(std::span<const RowBox* const> rows, const Point& point, std::size_t count) {
    for (std::size_t which = 0; which < count; ++which) {
        for (std::size_t place = 0; place < rows.size(); ++place) {
            for (std::size_t v = 0; v < rows[place]->variables.size(); ++v) {
                const RoughReading& x = rows[place]->variables[v].rough;
                blocks_[which].setVariable(
                    v, place,
                    which == 0
                        ? x.centre
                        : roughEnd(x, kSides[which - 1] * blocks_[0].derivative(point.size() + v, place) < 0));
            }
        }
        blocks_[which].evaluate(rows.size());
    }
}

double Tangents::valueFrom(const TangentBlock& block, std::vector<double>& gradient) {
    if (!place_ || block.isSpoilt(*place_)) {
        return model_.valueAt(symbols_, gradient);
    }
    const std::size_t place = *place_;
    for (std::size_t symbol = 0; symbol < gradient.size(); ++symbol) {
        gradient[symbol] = block.derivative(symbol, place);
    }
    return block.value(place);
}

// The least sign × f over the row's variables: at a corner, unless a variable's trend turns within its range.
double Tangents::extremeOver(const RowBox& row, double sign, std::vector<double>& gradient) {
    constexpr int kHalvings = 24;
    const std::size_t first = size_;
    const auto valueHere = [&] {
        const double value = sign * model_.valueAt(symbols_, gradient_);
        return std::isnan(value) ? kInfinity : value;
    };
    for (std::size_t v = 0; v < row.variables.size(); ++v) {
        symbols_[first + v] = roughEnd(row.variables[v].rough, sign * atCentre_[first + v] < 0);
    }
    double least = place_ ? sign * valueFrom(blocks_[sign > 0 ? 1 : 2], gradient_) : valueHere();
    if (std::isnan(least)) {
        least = kInfinity;
    }
    gradient = gradient_;
    for (std::size_t v = 0; v < row.variables.size(); ++v) {
        const RoughReading& x = row.variables[v].rough;
        const bool isUpper = sign * atCentre_[first + v] < 0;
        double best = symbols_[first + v];
        const auto attempt = [&](double at) {
            symbols_[first + v] = at;
            const double value = valueHere();
            if (value < least) {
                least = value;
                best = at;
                gradient = gradient_;
            }
            return value < kInfinity && (sign * gradient_[first + v] < 0) == isUpper;
        };
        if (row.variables[v].hasWidth() && (least == kInfinity || (sign * gradient[first + v] < 0) != isUpper)) {
            std::array<double, 2> bracket{centre_[first + v], best};
            for (int halving = 0; halving < kHalvings; ++halving) {
                const double middle = bracket[0] / 2 + bracket[1] / 2;
                bracket[attempt(middle) ? 0 : 1] = middle;
            }
        }
        // Where the model is nearly flat, the other end may be lower still.
        if (row.variables[v].hasWidth() && std::abs(gradient[first + v]) > 1.5 * std::abs(atCentre_[first + v])) {
            attempt(roughEnd(x, !isUpper));
        }
        symbols_[first + v] = best;
    }
    return sign * least;
}

const RowTangents& Tangents::at(const RowBox& row, const Point& point) {
    if (!place_ || row.isUncertain) {
        std::ranges::copy(point, symbols_.begin());
        for (std::size_t v = 0; v < row.variables.size(); ++v) {
            symbols_[point.size() + v] = row.variables[v].rough.centre;
        }
    }
    double central = valueFrom(blocks_[0], atCentre_);
    // The model may be defined on a part of the row only.
    for (const bool isUpper : {true, false}) {
        for (std::size_t v = 0; v < row.variables.size() && std::isnan(central); ++v) {
            symbols_[point.size() + v] = roughEnd(row.variables[v].rough, isUpper);
            central = model_.valueAt(symbols_, atCentre_);
        }
    }
    if (row.isUncertain) {
        centre_ = symbols_;
    }
    tangents_.central = central;
    for (std::size_t side = 0; side < 2; ++side) {
        const double sign = row.holdsForEveryX() ? -kSides[side] : kSides[side];
        tangents_.values[side] = row.isUncertain ? extremeOver(row, sign, atExtremes_[side]) : central;
        tangents_.gradients[side] = std::span(row.isUncertain ? atExtremes_[side] : atCentre_).first(size_);
    }
    return tangents_;
}

} // namespace hullfit::slicing
