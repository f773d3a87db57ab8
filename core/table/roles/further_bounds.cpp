#include "core/table/roles/further_bounds.h"

#include <algorithm>

namespace hullfit {

FurtherBounds::FurtherBounds(std::shared_ptr<const Table> table, const Roles& roles)
    : table_(std::move(table)), hasSigma_(!roles.sigmaY.isEmpty()) {
    const std::optional<std::size_t> y = table_->findColumn(roles.y.column);
    for (const LevelRole& level : roles.levels) {
        bounds_.emplace_back(*table_, level.second, y, false);
    }
    if (hasSigma_) {
        bounds_.emplace_back(*table_, roles.sigmaY, y, false);
    }
    if (!roles.y.hasBound() && !table_->hasOwnBounds(roles.y.column) && !bounds_.empty()) {
        implied_ = Bound(*table_, impliedBound(roles), y, false);
    }
}

bool FurtherBounds::needCells() const {
    return std::ranges::any_of(bounds_, &Bound::needsCells);
}

QString FurtherBounds::impliedBound(const Roles& roles) {
    if (!roles.levels.empty()) {
        return std::ranges::max_element(roles.levels, {}, &LevelRole::first)->second;
    }
    return roles.sigmaY.isEmpty() ? QString() : QStringLiteral("0");
}

std::optional<Reading> FurtherBounds::withImpliedBound(const Decimal& centre, std::optional<Row> row) const {
    const std::optional<Bound::Width> width = implied_ ? implied_->around(centre, *table_, row) : std::nullopt;
    return width ? std::optional(Reading{centre, width->value, width->value}) : std::nullopt;
}

std::optional<FurtherBounds::Outcome> FurtherBounds::at(std::size_t index, const Reading& y,
                                                        std::optional<Row> row) const {
    const bool isSigma = hasSigma_ && index + 1 == bounds_.size();
    // No level can close a one-sided reading.
    if (!isSigma && (y.minus.isInfinite() || y.plus.isInfinite())) {
        return Outcome{y};
    }
    const std::optional<Bound::Width> width = bounds_[index].around(y.centre, *table_, row);
    if (!width) {
        return std::nullopt;
    }
    return Outcome{{isSigma ? Decimal() : y.centre, width->value, width->value}, isSigma ? 1 : width->leastShare};
}

} // namespace hullfit
