#include "core/table/roles/further_bounds.h"

#include "core/table/roles/column_pool.h"
#include "core/table/roles/noise_roles.h"
#include "core/text/input_error.h"

#include <algorithm>

namespace hullfit {
namespace {

// Null unless all these cells are ordinary numbers, and none is negative.
std::shared_ptr<Readings::Block> blockOfSigmas(const Column& column, Row first, Row rows) {
    auto block = std::make_shared<Readings::Block>();
    block->minus.resize(rows);
    const std::optional<Column::Extent> extent = column.approximateRun(first, block->minus);
    if (!extent || extent->values.lo < 0 || extent->values.hi == kInfinity) {
        return nullptr;
    }
    block->centre.resize(rows);
    block->summary = {.gridExponent = extent->leastExponent,
                      .hasWidth = extent->values.hi > 0,
                      .centres = Interval::point(0),
                      .widest = extent->values.hi};
    return block;
}

} // namespace

Bound ruleOfSigma(const Table& table, const QString& text, std::optional<std::size_t> column, Noise noise) {
    // A weight may have any unit.
    const std::optional<std::size_t> weights =
        noise == Noise::Scatter && !Decimal::parse(text.toStdString()) ? table.findColumn(text) : std::nullopt;
    return {table, text, weights && column && !conversionOfBound(table, *column, *weights) ? std::nullopt : column,
            false};
}

Readings equalSigmas(Row rows, const Decimal& sigma) {
    const Reading each{Decimal(), sigma, sigma};
    const RoughReading rough = each.rough();
    Readings::Builder builder;
    std::shared_ptr<Readings::Block> block;
    for (Row first = 0; first < rows; first += Readings::kBlockRows) {
        if (const Row count = std::min(Readings::kBlockRows, rows - first);
            !block || block->centre.size() != count) {
            block = std::make_shared<Readings::Block>();
            block->set(0, rough, each.gridExponent());
            block->centre.resize(count);
            block->minus.resize(count, rough.minus);
        }
        builder.add(block);
    }
    return std::move(builder).finish([each](Row) { return Reading(each); });
}

FurtherBounds::FurtherBounds(std::shared_ptr<const Table> table, const Roles& roles,
                             const std::vector<Sigma>& sigmas)
    : table_(std::move(table)), levels_(roles.levels.size()) {
    const std::optional<std::size_t> y = table_->findColumn(roles.y.column);
    for (const LevelRole& level : roles.levels) {
        bounds_.emplace_back(*table_, level.second, y, false);
    }
    if (const NoiseOfY noise = NoiseOfY::parse(*table_, roles.sigmaY); !noise.sigma.isEmpty()) {
        bounds_.push_back(ruleOfSigma(*table_, noise.sigma, y, noise.kind));
    }
    inputs_.resize(bounds_.size());
    for (const Sigma& sigma : sigmas) {
        bounds_.emplace_back(*table_, sigma.text, sigma.column, false);
        inputs_.push_back(sigma.input);
    }
    if (roles.hasFurtherBounds() && limitsOfY(*table_, roles).bound == impliedBound(roles)) {
        implied_ = Bound(*table_, impliedBound(roles), y, false);
    }
}

bool FurtherBounds::needCells() const {
    return std::ranges::any_of(bounds_, &Bound::needsCells);
}

std::optional<Reading> FurtherBounds::withImpliedBound(const Decimal& centre, std::optional<Row> row) const {
    const std::optional<Bound::Width> width = implied_ ? implied_->around(centre, *table_, row) : std::nullopt;
    return width ? std::optional(Reading{centre, width->value, width->value}) : std::nullopt;
}

std::optional<FurtherBounds::Outcome> FurtherBounds::at(std::size_t index, const Reading& value,
                                                        std::optional<Row> row) const {
    // No level can close a one-sided reading.
    if (!isSigma(index) && (value.minus.isInfinite() || value.plus.isInfinite())) {
        return Outcome{value};
    }
    const std::optional<Bound::Width> width = bounds_[index].around(value.centre, *table_, row);
    if (!width) {
        return std::nullopt;
    }
    return isSigma(index) ? Outcome{{Decimal(), width->value, width->value}}
                          : Outcome{{value.centre, width->value, width->value}, width->leastShare};
}

Readings FurtherBounds::read(std::size_t index, const Readings& values, const RowSet& forgiven,
                             RowSet& skipped) const {
    const Bound& bound = bounds_[index];
    if (const std::optional<Decimal>& constant = bound.constant(); constant && isSigma(index)) {
        return equalSigmas(values.size(), *constant);
    }
    const auto outcomeAt = [self = shared_from_this(), values, index, forgiven](Row row) {
        try {
            return values.isMissing(row) ? std::nullopt : self->at(index, values.exact(row), row);
        } catch (const InputError&) {
            if (!forgiven.contains(row)) {
                throw;
            }
            return std::optional<Outcome>();
        }
    };
    const std::optional<std::size_t> column = isSigma(index) ? bound.column() : std::nullopt;
    Readings::Builder builder;
    std::vector<Row> missing;
    for (Row first = 0; first < values.size(); first += Readings::kBlockRows) {
        const Row rows = std::min(Readings::kBlockRows, values.size() - first);
        if (auto block = column ? blockOfSigmas(table_->columns[*column], first, rows) : nullptr) {
            builder.add(std::move(block));
            continue;
        }
        for (Row row = first; row < first + rows; ++row) {
            if (const std::optional<Outcome> outcome = outcomeAt(row)) {
                builder.add(outcome->reading);
                builder.noteRounding(outcome->leastShare);
            } else {
                builder.addMissing();
                missing.push_back(row);
            }
        }
    }
    skipped = skipped.united(RowSet::of(missing));
    return std::move(builder).finish([outcomeAt](Row row) { return outcomeAt(row).value_or(Outcome()).reading; });
}

} // namespace hullfit
