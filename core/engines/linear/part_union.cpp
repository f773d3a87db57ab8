#include "core/engines/linear/part_union.h"

#include "core/engines/linear/certificate.h"

namespace hullfit::linear {
namespace {

struct Member {
    std::unique_ptr<const Part> part;
    Hull hull;
};

Hull priorHull(const Problem& problem) {
    Hull ranges;
    for (const DecimalRange& prior : problem.priors) {
        ranges.push_back(Range::of(prior));
    }
    return ranges;
}

void widen(Hull& ranges, const Hull& other) {
    ranges.resize(other.size());
    std::ranges::transform(ranges, other, ranges.begin(),
                           [](const Range& a, const Range& b) { return hull(a, b); });
}

std::vector<Hull> separateHulls(const std::vector<Member>& members) {
    std::vector<Hull> pieces;
    for (const Member& member : members) {
        Hull merged = member.hull;
        const auto touches = [&merged](const Hull& piece) {
            return std::ranges::equal(piece, merged, [](auto& a, auto& b) { return !intersect(a, b).isEmpty(); });
        };
        for (auto other = std::ranges::find_if(pieces, touches); other != pieces.end();
             other = std::ranges::find_if(pieces, touches)) {
            widen(merged, *other);
            pieces.erase(other);
        }
        pieces.push_back(std::move(merged));
    }
    return pieces.size() > 1 ? pieces : std::vector<Hull>();
}

// The range with its infinite ends far beyond both its finite end and `scale`.
Range cutOff(const Range& range, double scale) {
    constexpr double kFar = 1e6;
    const auto sizeOf = [](const Rational& end) { return end.isInfinite() ? 0 : std::abs(end.toDouble()); };
    const Rational far(std::min(1e300, kFar * std::max({sizeOf(range.lo), sizeOf(range.hi), scale, 1.0})));
    return {range.lo.isInfinite() ? -far : range.lo, range.hi.isInfinite() ? far : range.hi};
}

Box boxOf(const Hull& ranges) {
    Box box;
    for (const Range& range : ranges) {
        box.push_back(range.enclosure());
    }
    return box;
}

class UnionSearch final : public SetSearch {
public:
    UnionSearch(DesignPointer design, std::vector<Member> members)
        : design_(std::move(design)), members_(std::move(members)) {}

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override {
        // Neighbouring quantities have neighbouring optima, so each end keeps its own basis.
        Clones highs = clones();
        Clones lows = clones();
        std::vector<Extent> extents;
        for (const Formula& quantity : quantities) {
            const Formula formula = withFreeParameters(quantity, design_->problem().priors);
            if (const std::optional<std::vector<Range>> factors = factorsOf(formula)) {
                extents.push_back(linearRange(formula, *factors, lows, highs, control));
            } else {

                extents.push_back(nonlinearRange(highs.subjects, formula, tolerance,
                                                 control.forHardOneOf(quantities.size() - extents.size())));
            }
            control.report(
                {.stage = Stage::Questions,
                 .fraction = static_cast<double>(extents.size()) / static_cast<double>(quantities.size())});
        }
        return extents;
    }

    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override {
        Clones own = clones();
        std::vector<Decimal> values;
        std::ranges::transform(held, std::back_inserter(values), &DecimalRange::lo);
        return std::ranges::all_of(held, &DecimalRange::isPoint)
                   ? inversionOf(own.subjects, y, within, values, tolerance, control)
                   : Extent{Range::of(within), {}, false};
    }

    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override {
        const std::array axes{axisOf(pair.across), axisOf(pair.up)};
        const auto scaleOf = [](const Affine& axis) {
            return std::abs(axis.roughOffset()) + sumOfMagnitudes(axis.roughSlopes());
        };
        std::vector<Tile> found;
        for (const Member& member : members_) {
            const Range& across = member.hull[pair.across];
            const Range& up = member.hull[pair.up];
            found.push_back(shadowOf(*member.part->clone(), axes,
                                     {cutOff(across, scaleOf(axes[0])), cutOff(up, scaleOf(axes[1]))},
                                     !across.isBounded() || !up.isBounded(), control));
        }
        std::erase(found, Tile());
        return found;
    }

private:
    struct Clones {
        Parts parts;
        std::vector<Subject> subjects;
    };

    Clones clones() const {
        Clones result;
        for (const Member& member : members_) {
            Box box;
            for (std::size_t j = 0; j < design_->size(); ++j) {
                box.push_back(member.hull[design_->terms().parameterOf(j)].enclosure());
            }
            result.subjects.push_back({design_.get(), result.parts.emplace_back(member.part->clone()).get(), box});
        }
        return result;
    }

    Affine axisOf(std::size_t parameter) const {
        for (std::size_t j = 0; j < design_->size(); ++j) {
            if (design_->terms().parameterOf(j) == parameter) {
                return design_->preconditioner().parameter(j);
            }
        }
        return Affine::of(Fractions(design_->size()), design_->problem().priors[parameter].lo.toFraction());
    }

    Extent linearRange(const Formula& formula, const std::vector<Range>& factors, Clones& lows, Clones& highs,
                       const RunControl& control) const {
        Extent extent;
        for (std::size_t i = 0; i < members_.size(); ++i) {
            const Box& box = lows.subjects[i].box;
            const Enclosed function = Enclosed::of(factors, design_->preconditioner(), box);
            const auto highest = [&](Part& part, const Affine& objective) {
                return control.mustStop() ? Optimum() : part.maximise(objective, {}, control);
            };
            const Optimum low = highest(*lows.parts[i], -function.middle);
            const Optimum high = highest(*highs.parts[i], function.middle);
            if (low.isEmpty() || high.isEmpty()) {
                continue;
            }
            Range range{-(low.bound + function.error), high.bound + function.error};
            if (!low.isTight || !high.isTight || function.error.isInfinite()) {
                extent.isTight = false;
                range = intersect(range, Range::of(encloseWhereDefined(formula, box)));
            }
            extent.outer = hull(extent.outer, range);
        }
        return extent;
    }

    DesignPointer design_;
    std::vector<Member> members_;
};

class PriorSearch final : public SetSearch {
public:
    explicit PriorSearch(Hull priors) : priors_(std::move(priors)) {}

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double /*tolerance*/,
                                 const RunControl& /*control*/) const override {
        const Box box = boxOf(priors_);
        std::vector<Extent> extents;
        for (const Formula& quantity : quantities) {
            extents.push_back({Range::of(encloseWhereDefined(quantity, box)), {}, false});
        }
        return extents;
    }

    Extent invert(const DecimalRange& /*y*/, const DecimalRange& within, std::span<const DecimalRange> /*held*/,
                  double /*tolerance*/, const RunControl& /*control*/) const override {
        return {Range::of(within), {}, false};
    }

    std::vector<Tile> tiles(ParameterPair pair, const RunControl& /*control*/) const override {
        const Interval across = cutOff(priors_[pair.across], 1).enclosure();
        const Interval up = cutOff(priors_[pair.up], 1).enclosure();
        return {{{across.lo, up.lo}, {across.hi, up.lo}, {across.hi, up.hi}, {across.lo, up.hi}}};
    }

private:
    Hull priors_;
};

// The rows that give the furthest bound so far, for one end of one parameter.
struct Face {
    Rational bound = Rational::infinity(-1);
    bool isTight = true;
    std::vector<Row> rows;

    void offer(const Optimum& optimum) {
        if (optimum.bound > bound) {
            *this = {optimum.bound, optimum.isTight, optimum.rows};
        } else if (optimum.bound == bound) {
            isTight |= optimum.isTight;
            mergeRows(rows, optimum.rows);
        }
    }
};

// Returns nothing if the part proves empty.
std::optional<Hull> hullOfPart(const Design& design, Part& part, std::vector<Face>& faces,
                               const std::function<void()>& step, const RunControl& control) {
    Hull ranges = priorHull(design.problem());
    std::vector<Optimum> optima;
    for (std::size_t face = 0; face < faces.size(); ++face) {
        const bool isUpper = face < design.size();
        const Affine& parameter = design.preconditioner().parameter(face % design.size());
        const Optimum& optimum = optima.emplace_back(part.maximise(isUpper ? parameter : -parameter, {}, control));
        Range& range = ranges[design.terms().parameterOf(face % design.size())];
        range = intersect(range, isUpper ? Range{Rational::infinity(-1), optimum.bound}
                                         : Range{-optimum.bound, Rational::infinity()});
        if (optimum.isEmpty() || range.isEmpty()) {
            return std::nullopt;
        }
        step();
    }
    for (std::size_t face = 0; face < faces.size(); ++face) {
        faces[face].offer(optima[face]);
    }
    return ranges;
}

} // namespace

FoundSet describeUnion(const DesignPointer& design, Parts parts, const std::optional<ExactPoint>& witness,
                       const RunControl& control, Stage stage) {
    FoundSet found;
    std::vector<Face> faces(2 * design->size());
    std::vector<Member> members;
    double done = 0;
    const auto step = [&] {
        control.report({.stage = stage, .fraction = ++done / static_cast<double>(parts.size() * faces.size())});
    };
    for (std::unique_ptr<Part>& part : parts) {
        if (std::optional<Hull> ranges = hullOfPart(*design, *part, faces, step, control)) {
            widen(found.set.hull, *ranges);
            members.push_back({std::move(part), std::move(*ranges)});
        }
    }
    if (members.empty()) {
        return found;
    }
    found.set.status = witness ? SetStatus::NonEmpty : SetStatus::Undecided;
    found.set.stop = control.stopUnless(witness && std::ranges::all_of(faces, &Face::isTight));
    for (const Face& face : faces) {
        mergeRows(found.support, face.rows);
    }
    if (witness) {
        found.central = design->pointAt(*witness);
    }
    if (witness && !found.set.isConverged()) {
        Hull inner = priorHull(design->problem());
        for (std::size_t j = 0; j < design->size(); ++j) {
            const Rational value(design->preconditioner().parameter(j).at(*witness));
            inner[design->terms().parameterOf(j)] = {value, value};
        }
        found.set.inner = std::move(inner);
    }
    found.set.pieces = separateHulls(members);
    found.set.search = std::make_shared<const UnionSearch>(design, std::move(members));
    return found;
}

FoundSet undecidedSet(const Problem& problem) {
    FoundSet found;
    found.set.status = SetStatus::Undecided;
    found.set.hull = priorHull(problem);
    found.set.search = std::make_shared<const PriorSearch>(found.set.hull);
    found.set.stop = Stop::OutOfTime;
    return found;
}

} // namespace hullfit::linear
