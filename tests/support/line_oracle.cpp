#include "tests/support/line_oracle.h"

#include <algorithm>
#include <set>

namespace hullfit::test {
namespace {

Rational tenTo(int exponent) {
    return Rational(Decimal(1, exponent));
}

// The given values, one between each two, and one far beyond each end.
std::vector<Rational> withGaps(const std::set<Rational>& values, const Rational& far) {
    std::vector<Rational> all{-far, far};
    for (auto value = values.begin(); value != values.end(); ++value) {
        all.push_back(*value);
        if (const auto next = std::next(value); next != values.end()) {
            all.push_back((*value + *next) * Rational(0.5));
        }
    }
    return all;
}

// Only the far samples reach this size.
Range withInfinities(Range range) {
    if (!range.isEmpty()) {
        range.lo = range.lo < -tenTo(40) ? Rational::infinity(-1) : range.lo;
        range.hi = range.hi > tenTo(40) ? Rational::infinity(1) : range.hi;
    }
    return range;
}

} // namespace

Range OracleSet::slopes() const {
    Range range;
    for (const ExactLine& line : members) {
        range = hull(range, {line.slope, line.slope});
    }
    return withInfinities(range);
}

Range OracleSet::valuesAt(const Decimal& x) const {
    const Rational at(x);
    Range range;
    for (const ExactLine& line : members) {
        const Rational value = line.slope * at + line.intercept;
        range = hull(range, {value, value});
    }
    return withInfinities(range);
}

LineOracle::LineOracle(const Problem& problem) {
    std::set<std::pair<Rational, Rational>> corners;
    const auto addCorner = [&corners](const Rational& x, const Rational& y) {
        if (!y.isInfinite()) {
            corners.emplace(x.isInfinite() ? Rational() : x, y);
        }
    };
    for (Row row = 0; row < problem.size(); ++row) {
        const Reading x = problem.x.exact(row);
        const Reading y = problem.y.exact(row);
        const Rectangle& box =
            rectangles_.emplace_back(Rectangle{Range::of({x.lo(), x.hi()}), Range::of({y.lo(), y.hi()})});
        for (const Rational& cornerX : {box.x.lo, box.x.hi}) {
            addCorner(cornerX, box.y.lo);
            addCorner(cornerX, box.y.hi);
        }
    }
    const Range slopePrior = Range::of(problem.priors[kSlope]);
    const Range interceptPrior = Range::of(problem.priors[kIntercept]);
    addCorner({}, interceptPrior.lo);
    addCorner({}, interceptPrior.hi);

    std::set<Rational> slopes{Rational(), tenTo(-50), -tenTo(-50), slopePrior.lo, slopePrior.hi};
    std::erase_if(slopes, [](const Rational& slope) { return slope.isInfinite(); });
    for (const auto& [x1, y1] : corners) {
        for (const auto& [x2, y2] : corners) {
            if (x1 < x2) {
                slopes.emplace(mpq_class((y2 - y1).fraction() / (x2 - x1).fraction()));
            }
        }
    }
    for (const Rational& slope : withGaps(slopes, tenTo(60))) {
        std::set<Rational> intercepts{Rational()};
        for (const auto& [x, y] : corners) {
            intercepts.insert(y - slope * x);
        }
        for (const Rational& intercept : withGaps(intercepts, tenTo(90))) {
            if (slopePrior.contains(slope) && interceptPrior.contains(intercept)) {
                samples_.push_back({slope, intercept});
            }
        }
    }
}

bool LineOracle::accepts(SetKind kind, Row row, const ExactLine& line) const {
    const Rectangle& box = rectangles_[row];
    const Rational first = line.slope * box.x.lo + line.intercept;
    const Rational second = line.slope * box.x.hi + line.intercept;
    const Range swept{std::min(first, second), std::max(first, second)};
    if (kind == SetKind::United) {
        return swept.lo <= box.y.hi && box.y.lo <= swept.hi;
    }
    return kind == SetKind::Tolerable ? covers(box.y, swept) : covers(swept, box.y);
}

std::vector<Row> LineOracle::missedRows(SetKind kind, const ExactLine& line, Row giveUpAfter) const {
    std::vector<Row> missed;
    for (Row row = 0; row < rectangles_.size() && missed.size() <= giveUpAfter; ++row) {
        if (!accepts(kind, row, line)) {
            missed.push_back(row);
        }
    }
    return missed;
}

OracleSet LineOracle::set(SetKind kind, Row allowedMisses) const {
    OracleSet set;
    std::vector<std::size_t> timesMissed(rectangles_.size());
    for (const ExactLine& line : samples_) {
        if (const std::vector<Row> missed = missedRows(kind, line, allowedMisses); missed.size() <= allowedMisses) {
            set.members.push_back(line);
            for (const Row row : missed) {
                ++timesMissed[row];
            }
        }
    }
    for (Row row = 0; row < rectangles_.size(); ++row) {
        if (timesMissed[row] > 0) {
            set.possible.push_back(row);
        }
        if (timesMissed[row] > 0 && timesMissed[row] == set.members.size()) {
            set.certain.push_back(row);
        }
    }
    return set;
}

Row LineOracle::fewestMisses() const {
    auto fewest = static_cast<Row>(rectangles_.size());
    for (const ExactLine& line : samples_) {
        fewest = std::min(fewest, static_cast<Row>(missedRows(SetKind::United, line, fewest).size()));
    }
    return fewest;
}

bool covers(const Range& outer, const Range& inner) {
    return outer.lo <= inner.lo && inner.hi <= outer.hi;
}

bool agree(const Range& found, const Range& oracle) {
    if (found.isEmpty() || oracle.isEmpty()) {
        return found.isEmpty() && oracle.isEmpty();
    }
    return covers(found, oracle) && covers({oracle.lo - tenTo(-25), oracle.hi + tenTo(-25)}, found);
}

} // namespace hullfit::test
