#include "core/engines/slicing/search/verifier.h"

namespace hullfit::slicing {

double Verifier::lossAt(const Point& point) {
    constexpr Row kMostSharp = 200;
    const Box box = system_->parameters.boxAt(point);
    const auto lossOf = [&](Row row, bool isSharp) {
        system_->load(row, isSharp, loaded_);
        return system_->criterion->lossAt(*model_, loaded_, box);
    };
    double sum = Relations(system_->parameters).areProvedOver(box) ? 0 : kInfinity;
    for (Row row = 0; row < system_->problem.size(); ++row) {
        const double loss = lossOf(row, false);
        sum = rounded::addUp(sum,
                             loss == kInfinity && system_->problem.size() <= kMostSharp ? lossOf(row, true) : loss);
    }
    return sum;
}

// Takes the worst row from each stretch of the missed ones, since neighbours tend to say the same.
void Verifier::addWorstRows(const Point& point, const std::vector<Row>& missed, WorkingRows& rows) {
    const std::size_t stretches = std::min(missed.size(), 4 * point.size() + system_->misses() + 1);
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
    const Box box = system_->parameters.boxAt(point);
    const auto isKept = [&](const RowBox& row) { return !row.mustBeMet() || model_->provesKept(row, box); };
    if (!Relations(system_->parameters).areProvedOver(box) || !std::ranges::all_of(rows, isKept)) {
        return std::nullopt;
    }
    if (system_->criterion->isSum()) {
        return lossAt(point) <= 1 ? std::optional(Witness{point, {}}) : std::nullopt;
    }
    Witness witness{point, {}};
    std::vector<std::pair<Row, const RowBox*>> working;
    working.reserve(rows.size());
    for (const RowBox& row : rows) {
        witness.missed.insert(witness.missed.end(), row.role == RowRole::Missed ? 1 : 0, row.row);
        working.emplace_back(row.row, &row);
    }
    std::ranges::sort(working);
    const std::optional<std::vector<Suspect>> suspects = screen_.suspectsAt(box, control);
    if (!suspects) {
        return std::nullopt;
    }
    constexpr std::size_t kRowsBetweenChecks = 1024;
    std::vector<Row> others;
    for (std::size_t i = 0; i < suspects->size(); ++i) {
        const auto [row, isMissed] = (*suspects)[i];
        const auto found = std::ranges::lower_bound(working, row, {}, &std::pair<Row, const RowBox*>::first);
        const bool isWorking = found != working.end() && found->first == row;
        if (!isWorking && !isMissed) {
            system_->load(row, false, loaded_);
        }
        if (!(isWorking && found->second->mustBeMet()) &&
            (isMissed || !model_->provesKept(isWorking ? *found->second : loaded_, box))) {
            (isWorking ? witness.missed : others).push_back(row);
        }
        if (witness.missed.size() > system_->misses() ||
            ((i + 1) % kRowsBetweenChecks == 0 && control.isOverdue())) {
            return std::nullopt;
        }
    }
    addWorstRows(point, others, rows);
    if (witness.missed.size() + others.size() > system_->misses()) {
        return std::nullopt;
    }
    witness.missed.insert(witness.missed.end(), others.begin(), others.end());
    std::ranges::sort(witness.missed);
    return witness;
}

} // namespace hullfit::slicing
