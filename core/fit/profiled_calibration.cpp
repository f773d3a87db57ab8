#include "core/fit/profiled_calibration.h"

#include "core/likelihood/profiled_set.h"
#include "core/numerics/workers.h"

namespace hullfit {

namespace {

// So many get a search and a proof each.
constexpr std::size_t kMostProved = 2000;

/// All that an answer depends on, roughly.
using Key = std::array<double, 4>;

Key keyOf(const NewReading& reading) {
    const RoughReading y = reading.y.rough();
    return {y.centre, y.minus, y.plus,
            reading.noise ? (reading.noise->isLikeRows ? 1 : -1) * reading.noise->sigma : 0};
}

// The ends of a range, of its random part, and its value. Not finite unless it is one bounded branch.
std::array<double, 5> figuresOf(const Calibrated& answer) {
    const Interval all = answer.nearData.value_or(answer.x).enclosure();
    const Interval random = answer.estimate.random ? answer.estimate.random->enclosure() : all;
    return {all.lo, all.hi, random.lo, random.hi, answer.estimate.value.value_or(kInfinity)};
}

class ProfiledCalibration {
public:
    /// The readings differ, and are in the order of their keys.
    ProfiledCalibration(const Result& result, const likelihood::ProfiledSet& set,
                        std::span<const NewReading* const> readings, std::size_t dataSet, const RunControl& control)
        : result_(&result), set_(&set), readings_(readings), dataSet_(dataSet), control_(&control),
          answers_(readings.size()) {}

    std::vector<Calibrated> run() && {
        const std::size_t count = readings_.size();
        const std::size_t stride = count * result_->model().dataSetCount() <= kMostProved ? 1 : count / 16 + 1;
        Workers(count < 8 ? 1 : result_->options.threads)
            .run((count + stride - 1) / stride, [&](std::size_t task, std::size_t /*thread*/) {
                const std::size_t first = task * stride;
                const std::size_t last = std::min(first + stride, count) - 1;
                invert(first,
                       stride == 1
                           ? std::max(1.0 / static_cast<double>(count * result_->model().dataSetCount()), 0.01)
                           : 0);
                if (last > first) {
                    invert(last, 0);
                    fillBetween(first, last);
                }
            });
        return std::move(answers_);
    }

private:
    void invert(std::size_t index, double shareOfWork) {
        const NewReading& reading = *readings_[index];
        const std::vector<std::string>& names = result_->model().variables;
        std::vector<DecimalRange> held;
        for (std::size_t v = 1; v < names.size(); ++v) {
            const Reading value =
                reading.others.empty() ? Reading{result_->options.heldAt.at(names[v])} : reading.others[v - 1];
            held.push_back({value.lo(), value.hi()});
        }
        if (control_->isOverdue()) {
            answers_[index] = {Range::whole(), {}, false};
            return;
        }
        const likelihood::Profiled found = set_->invert(reading, dataSet_, held, shareOfWork, *control_);
        answers_[index] = {found.range, found.nearData, !control_->isOverdue(), found.estimate, found.isProved};
    }

    double shareOf(std::size_t index, std::size_t first, std::size_t last) const {
        const auto yAt = [this](std::size_t place) { return readings_[place]->y.centre.approximate(); };
        return (yAt(index) - yAt(first)) / (yAt(last) - yAt(first));
    }

    // Its errors are about those that the two would give it.
    bool isLike(std::size_t index, std::size_t first, std::size_t last) const {
        const auto [own, before, after] =
            std::array{keyOf(*readings_[index]), keyOf(*readings_[first]), keyOf(*readings_[last])};
        double gap = 0;
        for (std::size_t part = 1; part < own.size(); ++part) {
            gap += std::abs(std::lerp(before[part], after[part], shareOf(index, first, last)) - own[part]);
        }
        return readings_[index]->others.empty() && gap <= kTolerance * (own[1] + own[2] + std::abs(own[3]));
    }

    Calibrated between(std::size_t index, std::size_t first, std::size_t last) const {
        std::array<double, 5> own = figuresOf(answers_[first]);
        std::ranges::transform(
            own, figuresOf(answers_[last]), own.begin(),
            [share = shareOf(index, first, last)](double from, double to) { return std::lerp(from, to, share); });
        if (!std::isfinite(own[0] + own[1] + own[2] + own[3] + own[4])) {
            return {Range::whole()};
        }
        const double room = 2 * kTolerance * (own[1] - own[0]);
        const Range near = Range::of(Interval{own[0] - room, own[1] + room});
        const bool hasOthers = answers_[first].nearData || answers_[last].nearData;
        return {hasOthers ? hull(near, hull(answers_[first].x, answers_[last].x)) : near,
                hasOthers ? std::optional(near) : std::nullopt,
                true,
                {own[4], answers_[first].estimate.random ? std::optional(Range::of(Interval{own[2], own[3]}))
                                                         : std::nullopt},
                false};
    }

    // Where the answer in the middle lies in line with its neighbours, the others are taken to lie in line too.
    void fillBetween(std::size_t first, std::size_t last) {
        if (last - first < 2) {
            return;
        }
        const std::size_t middle = (first + last) / 2;
        invert(middle, 0);
        const std::array<double, 5> found = figuresOf(answers_[middle]);
        const double share = shareOf(middle, first, last);
        const double allowed = 3 * kTolerance * (found[1] - found[0]) * 4 * share * (1 - share);
        bool isStraight =
            std::ranges::equal(found, figuresOf(between(middle, first, last)),
                               [allowed](double one, double other) { return std::abs(one - other) <= allowed; });
        for (std::size_t index = first + 1; index < last && isStraight; ++index) {
            isStraight = isLike(index, first, last);
        }
        for (const auto& [from, to] : {std::pair(first, middle), std::pair(middle, last)}) {
            for (std::size_t index = from + 1; index < to && isStraight; ++index) {
                answers_[index] = between(index, from, to);
            }
            isStraight ? void() : fillBetween(from, to);
        }
    }

    static constexpr double kTolerance = 5e-4;

    const Result* result_;
    const likelihood::ProfiledSet* set_;
    std::span<const NewReading* const> readings_;
    std::size_t dataSet_;
    const RunControl* control_;
    std::vector<Calibrated> answers_;
};

} // namespace

std::vector<Calibrated> calibrateByProfiles(const Result& result, const likelihood::ProfiledSet& set,
                                            std::span<const NewReading> readings, const RunControl& control) {
    std::vector<std::pair<Key, const NewReading*>> order;
    std::ranges::transform(readings, std::back_inserter(order),
                           [](const NewReading& reading) { return std::pair(keyOf(reading), &reading); });
    std::ranges::sort(order);
    // An instrument gives the same few readings again and again.
    std::vector<const NewReading*> distinct;
    std::vector<std::size_t> placeOf(readings.size());
    for (const auto& [key, reading] : order) {
        distinct.insert(distinct.end(), distinct.empty() || *distinct.back() != *reading ? 1 : 0, reading);
        placeOf[static_cast<std::size_t>(reading - readings.data())] = distinct.size() - 1;
    }
    const std::size_t count = result.model().dataSetCount();
    std::vector<Calibrated> answers(readings.size() * count);
    for (std::size_t dataSet = 0; dataSet < count && !readings.empty(); ++dataSet) {
        const std::vector<Calibrated> found = ProfiledCalibration(result, set, distinct, dataSet, control).run();
        for (std::size_t i = 0; i < readings.size(); ++i) {
            answers[i * count + dataSet] = found[placeOf[i]];
        }
    }
    return answers;
}

} // namespace hullfit
