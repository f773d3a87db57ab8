#include "tests/bench/bisection.h"

#include "core/formula/interval_formula.h"

namespace hullfit::test {
namespace {

class Bisection {
public:
    Bisection(const Problem& problem, Box target, double smallest)
        : model_(problem.model->formula), target_(std::move(target)), smallest_(smallest) {
        for (Row row = 0; row < problem.size(); ++row) {
            const auto enclosure = [row](const Readings& readings) {
                return Range::of(DecimalRange{readings.exact(row).lo(), readings.exact(row).hi()}).enclosure();
            };
            rows_.emplace_back(enclosure(problem.x), enclosure(problem.y));
        }
        // The last place is for x.
        Box whole(target_.size() + 1);
        std::ranges::transform(problem.priors, whole.begin(),
                               [](const DecimalRange& prior) { return Range::of(prior).enclosure(); });
        leaves_.push_back(std::move(whole));
    }

    // The leaves are kept from one face to the next.
    void push(std::size_t parameter, double sign, const RunControl& control) {
        const auto reach = [=](const Box& box) { return sign > 0 ? box[parameter].hi : -box[parameter].lo; };
        std::ranges::make_heap(leaves_, {}, reach);
        const auto isDone = [&](const Box& box) {
            return reach(box) <= reach(target_) && shareOf(box, widestOf(box)) <= smallest_;
        };
        while (!isDone(leaves_.front()) && !control.mustStop()) {
            std::ranges::pop_heap(leaves_, {}, reach);
            std::array<Box, 2> halves{leaves_.back(), std::move(leaves_.back())};
            leaves_.pop_back();
            const std::size_t widest = widestOf(halves[0]);
            halves[0][widest].hi = halves[1][widest].lo = halves[0][widest].middle();
            for (Box& half : halves) {
                if (contract(half)) {
                    leaves_.push_back(std::move(half));
                    std::ranges::push_heap(leaves_, {}, reach);
                }
            }
        }
    }

    Box cover() const {
        Box box(target_.size(), Interval::empty());
        for (const Box& leaf : leaves_) {
            std::ranges::transform(box, leaf, box.begin(),
                                   [](Interval one, Interval other) { return hull(one, other); });
        }
        return box;
    }

private:
    double shareOf(const Box& box, std::size_t j) const { return box[j].width() / target_[j].width(); }

    std::size_t widestOf(const Box& box) const {
        std::size_t widest = 0;
        for (std::size_t j = 1; j < target_.size(); ++j) {
            widest = shareOf(box, j) > shareOf(box, widest) ? j : widest;
        }
        return widest;
    }

    // Until a sweep over the rows gains less than a tenth.
    bool contract(Box& box) {
        for (double before = kInfinity; shareOf(box, widestOf(box)) < 0.9 * before;) {
            before = shareOf(box, widestOf(box));
            for (const auto& [x, y] : rows_) {
                box.back() = x;
                model_.over(box);
                if (!model_.narrow(y, box)) {
                    return false;
                }
            }
        }
        return true;
    }

    IntervalFormula model_;
    Box target_;
    double smallest_;
    std::vector<std::pair<Interval, Interval>> rows_;
    std::vector<Box> leaves_;
};

} // namespace

Box hullByBisection(const Problem& problem, const Box& target, double smallest, const RunControl& control) {
    Bisection bisection(problem, target, smallest);
    for (std::size_t face = 0; face < 2 * target.size(); ++face) {
        bisection.push(face / 2, face % 2 == 0 ? 1 : -1, control.forOneOf(2 * target.size() - face));
    }
    return bisection.cover();
}

} // namespace hullfit::test
