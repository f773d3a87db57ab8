#include "core/likelihood/local/squared_widths.h"

#include "core/formula/structure.h"

namespace hullfit::likelihood {

SquaredWidths::SquaredWidths(const Sample& sample, const std::vector<Unknown>& unknowns) {
    const auto isSlot = [&sample](std::size_t symbol) { return symbol < sample.slotCount; };
    std::vector<bool> isKnown(unknowns.size());
    for (const auto [ofSigma, ofGamma] : voigtWidthsOf(sample.unshifted)) {
        const Step& sigma = sample.unshifted.steps[ofSigma];
        const FormulaPart gamma = subformulaAt(sample.unshifted, ofGamma);
        if (sigma.operation != Operation::Symbol || !isSlot(sigma.left) ||
            !std::ranges::all_of(gamma.symbols, isSlot)) {
            continue;
        }
        for (const Group& group : sample.groups) {
            if (const std::size_t place = group.places[sigma.left]; unknowns[place].isFitted() && !isKnown[place]) {
                isKnown[place] = true;
                widths_.push_back({place, unknowns[place].allowed, RoughFormula<double>(gamma.formula),
                                   gamma.pick(group.places)});
            }
        }
    }
}

// That changes the profile by a part in 10¹², and leaves the slope four digits.
double SquaredWidths::floorOf(Width& width, const Point& point) {
    constexpr double kShareOfGamma = 1e-6;
    symbols_.resize(width.placesOfGamma.size());
    std::ranges::transform(width.placesOfGamma, symbols_.begin(), [&](std::size_t place) { return point[place]; });
    const double floor = kShareOfGamma * width.gamma.valueAt(symbols_);
    return std::clamp(floor > 0 ? floor : 0, width.allowed.lo, width.allowed.hi);
}

void SquaredWidths::lift(Point& point) {
    for (Width& width : widths_) {
        point[width.place] = std::max(point[width.place], floorOf(width, point));
    }
}

void SquaredWidths::limit(const Point& point, Box& room) {
    for (Width& width : widths_) {
        const double sigma = point[width.place];
        const auto stepTo = [sigma](double end) { return (end - sigma) * (end / sigma + 1) / 2; };
        // One that is held has all the room.
        if (sigma > 0 && room[width.place] != Interval::whole()) {
            room[width.place] = {stepTo(std::min(floorOf(width, point), sigma)), stepTo(width.allowed.hi)};
        }
    }
}

Point SquaredWidths::advance(const Point& point, Point step) const {
    for (const Width& width : widths_) {
        if (const double sigma = point[width.place]; sigma > 0) {
            const double growth = std::max(2 * step[width.place] / sigma, -1.0);
            step[width.place] = sigma * growth / (1 + std::sqrt(1 + growth));
        }
    }
    std::ranges::transform(point, step, step.begin(), std::plus());
    return step;
}

bool SquaredWidths::isAtFloor(std::size_t unknown, const Point& point) {
    const auto width = std::ranges::find(widths_, unknown, &Width::place);
    return width != widths_.end() && !point.empty() && point[unknown] <= 2 * floorOf(*width, point) &&
           floorOf(*width, point) > width->allowed.lo;
}

} // namespace hullfit::likelihood
