#include "core/engines/slicing/search/row_screen.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

bool holdsBox(const Box& outer, const Box& inner) {
    return std::ranges::equal(outer, inner, [](Interval a, Interval b) { return a.lo <= b.lo && b.hi <= a.hi; });
}

} // namespace

RowScreen::RowScreen(const System& system) : system_(&system), model_(system.model->clone()) {}

std::optional<std::vector<Suspect>> RowScreen::suspectsOver(const Box& box, const std::vector<Suspect>* among,
                                                            const RunControl& control) {
    constexpr std::size_t kRowsBetweenChecks = 8192;
    const std::size_t count = among != nullptr ? among->size() : system_->problem.size();
    std::vector<Suspect> suspects;
    for (std::size_t first = 0; first < count; first += kRowsBetweenChecks) {
        if (first > 0 && control.isOverdue()) {
            return std::nullopt;
        }
        rows_.resize(std::min(kRowsBetweenChecks, count - first));
        for (std::size_t place = 0; place < rows_.size(); ++place) {
            rows_[place] = among != nullptr ? (*among)[first + place].row : static_cast<Row>(first + place);
        }
        model_->screen(system_->problem, system_->kind, rows_, box, suspects);
    }
    return suspects;
}

std::optional<std::vector<Suspect>> RowScreen::suspectsAt(const Box& point, const RunControl& control) {
    constexpr Row kFewestRowsRetired = 2000;
    constexpr int kPassesBetweenRetiring = 4;
    if (!neighbourhood_.empty() && holdsBox(neighbourhood_, point)) {
        return suspectsOver(point, &unretired_, control);
    }
    seen_.empty() ? void(seen_ = point) : growToHold(seen_, point);
    if (system_->problem.size() >= kFewestRowsRetired && ++passes_ % kPassesBetweenRetiring == 0) {
        Box around = seen_;
        for (Interval& range : around) {
            range = {range.lo - range.width(), range.hi + range.width()};
        }
        std::optional<std::vector<Suspect>> left = suspectsOver(around, nullptr, control);
        if (left && 2 * left->size() < system_->problem.size()) {
            neighbourhood_ = std::move(around);
            unretired_ = std::move(*left);
            return suspectsOver(point, &unretired_, control);
        }
        seen_ = point;
    }
    return suspectsOver(point, nullptr, control);
}

} // namespace hullfit::slicing
