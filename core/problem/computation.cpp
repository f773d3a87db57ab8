#include "core/problem/computation.h"

#include "core/formula/algebra.h"
#include "core/numerics/large_pages.h"
#include "core/problem/monotone_rows.h"

namespace hullfit {
namespace {

// Keeps nothing but the doubles, from which the decimals follow.
class ComputedBlocks {
public:
    explicit ComputedBlocks(Row rows)
        : rows_(rows), memory_(std::make_shared<LargePageArena>(3 * sizeof(double) * rows)) {}

    void add(const RoughImage::Rounded& value) {
        if (size_ % Readings::kBlockRows == 0) {
            Readings::Block& block = *blocks_.emplace_back(std::make_shared<Readings::Block>(memory_));
            for (Readings::Block::Values* values : {&block.centre, &block.minus, &block.distinctPlus}) {
                values->reserve(std::min(Readings::kBlockRows, rows_ - size_));
            }
        }
        blocks_.back()->set(size_++ % Readings::kBlockRows, value.reading, value.place);
        noteRounding(value.leastShare);
    }

    void noteRounding(double leastShare) { builder_.noteRounding(leastShare); }

    Readings finish() && {
        for (const std::shared_ptr<Readings::Block>& block : blocks_) {
            builder_.add(block);
        }
        return std::move(builder_).finish([blocks = std::move(blocks_)](Row row) {
            const Readings::Block& block = *blocks[row / Readings::kBlockRows];
            const Row index = row % Readings::kBlockRows;
            return Reading{computedDecimal(block.centre[index]), computedDecimal(block.minus[index]),
                           computedDecimal(block.plus()[index])};
        });
    }

private:
    Row rows_;
    Row size_ = 0;
    std::shared_ptr<std::pmr::memory_resource> memory_;
    std::vector<std::shared_ptr<Readings::Block>> blocks_;
    Readings::Builder builder_;
};

Row sourceRowOf(const ComputedRows& rows, Row row) {
    return rows.ofSources != nullptr ? (*rows.ofSources)[row] : row;
}

bool isComplete(const RowFormula& formula, std::span<const Readings> sources, Row row) {
    return std::ranges::none_of(formula.inputs(), [&](std::size_t input) { return sources[input].isMissing(row); });
}

RoughImage::Rounded fromDecimals(RowFormula& formula, std::span<const Readings> sources, const ComputedRows& rows,
                                 Row row) {
    std::optional<RowFormula::Value> value;
    if (isComplete(formula, sources, sourceRowOf(rows, row))) {
        std::vector<Reading> readings(sources.size());
        for (const std::size_t input : formula.inputs()) {
            readings[input] = sources[input].exact(sourceRowOf(rows, row));
        }
        value = formula.at(readings);
    }
    std::optional<Reading> reading = value ? std::optional(value->reading) : std::nullopt;
    if (!reading || reading->minus.isInfinite() || reading->plus.isInfinite()) {
        rows.settle(row, reading);
    }
    if (!reading) {
        return {kMissingReading};
    }
    return {reading->rough(), reading->gridExponent(), value ? value->leastShare : 1};
}

} // namespace

// Each row takes the quickest way that serves it: vector kernels, intervals, or decimals.
Readings computedReadings(RowFormula formula, std::span<const Readings> sources, const ComputedRows& rows) {
    const std::size_t constants = formula.constants().size();
    const std::size_t symbols = formula.formula().symbols.size();
    std::vector<RoughReading> readings(kBlockRows * symbols);
    for (std::size_t i = 0; i < kBlockRows * constants; ++i) {
        const auto& [lo, hi] = formula.constants()[i % constants];
        readings[i / constants * symbols + i % constants] = Reading::between(lo, hi).rough();
    }
    ComputedBlocks blocks(rows.count);
    for (const std::size_t input : formula.inputs()) {
        blocks.noteRounding(sources[input].narrowing().approximate());
    }
    MonotoneRows monotone(formula.formula());
    for (Row first = 0; first < rows.count; first += kBlockRows) {
        const Row count = std::min<Row>(kBlockRows, rows.count - first);
        if (!rows.isInFractions) {
            for (const std::size_t input : formula.inputs()) {
                for (Row i = 0; i < count; ++i) {
                    readings[i * symbols + constants + input] = sources[input].rough(sourceRowOf(rows, first + i));
                }
            }
            monotone.evaluate(readings, count);
        }
        for (Row i = 0; i < count; ++i) {
            std::optional<RoughImage> image = monotone.imageAt(i);
            if (!image && !rows.isInFractions && isComplete(formula, sources, sourceRowOf(rows, first + i))) {
                image = formula.roughImage(std::span(readings).subspan(i * symbols, symbols));
            }
            const std::optional<RoughImage::Rounded> value = image ? image->rounded() : std::nullopt;
            blocks.add(value ? *value : fromDecimals(formula, sources, rows, first + i));
        }
    }
    return std::move(blocks).finish();
}

Problem rescaled(const Problem& problem, const Decimal& factor, bool isForSearch) {
    Problem result = inflated(problem, factor);
    if (!problem.computation || factor == Decimal(1)) {
        return result;
    }
    const auto computation = std::make_shared<Computation>(*problem.computation);
    for (Readings& source : computation->sources) {
        source = source.scaled(factor);
    }
    const auto wholeIfNone = [](Row, std::optional<Reading>& reading) {
        reading = reading.value_or(Reading::between(Decimal::infinity(-1), Decimal::infinity()));
    };
    for (std::size_t axis = 0; axis < computation->ofAxes.size(); ++axis) {
        if (const std::optional<RowFormula>& formula = computation->ofAxes[axis].formula) {
            axisOf(result, axis) = computedReadings(
                *formula, computation->sources,
                {problem.size(), problem.tableRows.get(), formula->usesFractions() && !isForSearch, wholeIfNone});
        }
    }
    result.computation = computation;
    return result;
}

bool scalesUnevenly(const Problem& problem) {
    const auto bends = [&](const Provenance& axis) {
        if (!axis.formula) {
            return false;
        }
        const std::vector<DecimalRange>& constants = axis.formula->constants();
        std::vector<bool> isUncertain(constants.size());
        for (std::size_t k = 0; k < constants.size(); ++k) {
            if (!constants[k].isPoint() && uses(axis.formula->formula(), k)) {
                return true;
            }
        }
        for (const Readings& source : problem.computation->sources) {
            isUncertain.push_back(source.summary().hasWidth);
        }
        return !isLinearIn(axis.formula->formula(), isUncertain);
    };
    return problem.computation && std::ranges::any_of(problem.computation->ofAxes, bends);
}

} // namespace hullfit
