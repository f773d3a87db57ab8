#include "core/engines/slicing/search/rows.h"

namespace hullfit::slicing {

ReadingEnds endsOf(const Readings& readings, Row row, bool isSharp) {
    const RoughReading rough = readings.rough(row);
    if (isSharp || std::isinf(rough.lo()) || std::isinf(rough.hi())) {
        const Reading exact = readings.exact(row);
        return {encloseEnd(exact.lo()), encloseEnd(exact.hi()), rough};
    }
    const auto end = [&rough](double width) {
        const double size = std::abs(rough.centre) + std::abs(width);
        return Interval::around(rough.centre + width, size == 0 ? 0 : 0x1p-49 * size + 0x1p-960);
    };
    return {end(-rough.minus), end(rough.plus), rough};
}

} // namespace hullfit::slicing
