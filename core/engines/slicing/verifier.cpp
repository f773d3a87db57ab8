#include "core/engines/slicing/verifier.h"

namespace hullfit::slicing {

double Verifier::squaresAt(const Point& point) {
    constexpr Row kMostSharp = 200;
    const Box box = system_->boxAt(point);
    double squares = Relations(*system_).areProvedOver(box) ? 0 : kInfinity;
    for (Row row = 0; row < system_->problem.size(); ++row) {
        system_->load(row, false, loaded_);
        double distance = enclosure_.distanceAt(loaded_, box);
        if (distance == kInfinity && system_->problem.size() <= kMostSharp) {
            system_->load(row, true, loaded_);
            distance = enclosure_.distanceAt(loaded_, box);
        }
        const double sigmas = loaded_.sigma.lo > 0 ? rounded::divUp(distance, loaded_.sigma.lo) : kInfinity;
        squares = rounded::addUp(squares, rounded::mulUp(sigmas, sigmas));
    }
    return squares;
}

// Takes the worst row from each stretch of the missed ones, since neighbours tend to say the same.
void Verifier::addWorstRows(const Point& point, const std::vector<Row>& missed, WorkingRows& rows) {
    const std::size_t stretches = std::min(missed.size(), 4 * point.size() + system_->misses + 1);
    for (std::size_t k = 0; k < stretches; ++k) {
        std::pair<double, Row> worst{-kInfinity, 0};
        for (std::size_t i = k * missed.size() / stretches; i < (k + 1) * missed.size() / stretches; ++i) {
            system_->load(missed[i], false, loaded_);
            worst = std::max(worst, {rough_.violationOf(loaded_, point), missed[i]});
        }
        system_->load(worst.second, true, rows.emplace_back());
    }
}

std::optional<Witness> Verifier::verify(const Point& point, WorkingRows& rows, const RunControl& control) {
    const Box box = system_->boxAt(point);
    if (!Relations(*system_).areProvedOver(box)) {
        return std::nullopt;
    }
    if (system_->radius) {
        if (system_->bindingRow &&
            !enclosure_.provesKept(*std::ranges::find(rows, system_->bindingRow, &RowBox::row), box)) {
            return std::nullopt;
        }
        const double threshold = rounded::mulDown(system_->radius->lo, system_->radius->lo);
        return squaresAt(point) <= threshold ? std::optional(Witness{point, {}}) : std::nullopt;
    }
    std::vector<std::pair<Row, const RowBox*>> working;
    working.reserve(rows.size());
    for (const RowBox& row : rows) {
        if (system_->mustMeet(row) && !enclosure_.provesKept(row, box)) {
            return std::nullopt;
        }

        working.emplace_back(row.row, &row);
    }
    std::ranges::sort(working);
    const std::optional<std::vector<RowScreen::Suspect>> suspects = screen_.suspectsAt(box, control);
    if (!suspects) {
        return std::nullopt;
    }
    constexpr std::size_t kRowsBetweenChecks = 1024;
    Witness witness{point, std::vector<Row>(system_->missedRow ? 1 : 0, system_->missedRow.value_or(0))};
    std::vector<Row> others;
    for (std::size_t i = 0; i < suspects->size(); ++i) {
        const auto [row, isMissed] = (*suspects)[i];
        const auto found = std::ranges::lower_bound(working, row, {}, &std::pair<Row, const RowBox*>::first);
        const bool isWorking = found != working.end() && found->first == row;
        if (!isWorking && !isMissed) {
            system_->load(row, false, loaded_);
        }
        if (row != system_->missedRow &&
            (isMissed || !enclosure_.provesKept(isWorking ? *found->second : loaded_, box))) {
            (isWorking ? witness.missed : others).push_back(row);
        }
        if (witness.missed.size() > system_->misses || ((i + 1) % kRowsBetweenChecks == 0 && control.isOverdue())) {
            return std::nullopt;
        }
    }
    addWorstRows(point, others, rows);
    if (witness.missed.size() + others.size() > system_->misses) {
        return std::nullopt;
    }
    witness.missed.insert(witness.missed.end(), others.begin(), others.end());
    std::ranges::sort(witness.missed);
    return witness;
}

} // namespace hullfit::slicing
