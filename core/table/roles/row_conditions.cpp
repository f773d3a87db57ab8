#include "core/table/roles/row_conditions.h"

namespace hullfit {

RowConditions::RowConditions(const std::shared_ptr<const Table>& table, const Measurements& read,
                             const std::vector<std::optional<std::size_t>>& columns)
    : cells_{table}, dataSets_(read.dataSets) {
    for (std::size_t input = 0; input < columns.size(); ++input) {
        cells_.inputs.push_back({read.input(input), columns[input]});
    }
}

const RowConditions& RowConditions::of(const Measurements& measurements) {
    static const RowConditions kOfTypedData(std::make_shared<const Table>(), {}, {std::nullopt, std::nullopt});
    return measurements.conditions ? *measurements.conditions : kOfTypedData;
}

RowConditions::Outcome RowConditions::test(const QString& condition, const NamedCells& cells, const RowSet& rows) {
    Outcome outcome;
    std::vector<std::vector<RowTest>> alternatives;
    try {
        for (const std::vector<RowComparison>& comparisons : parseRowCondition(condition)) {
            std::vector<RowTest>& tests = alternatives.emplace_back();
            for (const RowComparison& comparison : comparisons) {
                const QString& doubt = tests.emplace_back(RowTest::of(comparison, cells)).doubt;
                outcome.fault = outcome.fault.isEmpty() ? doubt : outcome.fault;
            }
        }
    } catch (const InputError& error) {
        return {rows, error.message(), false};
    }
    std::vector<Row> failing;
    for (const RowSet::Run& run : rows.runs()) {
        for (Row row = run.first; row <= run.last; ++row) {
            const auto holds = [row](const std::vector<RowTest>& tests) {
                return std::ranges::all_of(tests, [row](const RowTest& each) { return each.holdsAt(row); });
            };
            std::ranges::any_of(alternatives, holds) ? void() : failing.push_back(row);
        }
    }
    outcome.failing = RowSet::of(failing);
    return outcome;
}

std::shared_ptr<const RowConditions::Outcome> RowConditions::outcomeOf(const QString& condition) const {
    constexpr std::size_t kMostRemembered = 32;
    const std::scoped_lock lock(mutex_);
    if (const auto known = outcomes_.find(condition); known != outcomes_.end()) {
        return known->second;
    }
    if (outcomes_.size() == kMostRemembered) {
        outcomes_.clear();
    }
    return outcomes_[condition] =
               std::make_shared<const Outcome>(test(condition, cells_, RowSet::firstRows(cells_.table->rows())));
}

RowSet RowConditions::failing(const std::vector<QString>& conditions, const Measurements& current) const {
    NamedCells edited = cells_;
    edited.isEdited = true;
    for (std::size_t input = 0; input < edited.inputs.size() && !current.edited.isEmpty(); ++input) {
        edited.inputs[input].readings = current.input(input);
    }
    RowSet all;
    for (const QString& condition : conditions) {
        const std::shared_ptr<const Outcome> outcome = outcomeOf(condition);
        const RowSet& asRead = outcome->failing;
        all = all.united(
            current.edited.isEmpty()
                ? asRead
                : asRead.without(current.edited).united(test(condition, edited, current.edited).failing));
    }
    return all;
}

std::vector<std::size_t> RowConditions::emptiedDataSets(const std::vector<QString>& conditions,
                                                        const RowSet& excluded) const {
    if (conditions.empty() || !dataSets_) {
        return {};
    }
    const std::scoped_lock lock(mutex_);
    if (emptied_.conditions != conditions || emptied_.excluded != excluded) {
        const RowSet gone = failing(conditions, {}).united(excluded);
        emptied_ = {conditions, excluded, {}};
        for (std::size_t set = 0; set < dataSets_->names().size(); ++set) {
            const auto isGone = [&gone](const RowSet::Run& run) {
                const auto around = std::ranges::lower_bound(gone.runs(), run.first, {}, &RowSet::Run::last);
                return around != gone.runs().end() && around->first <= run.first && run.last <= around->last;
            };
            std::ranges::all_of(dataSets_->rowsOf(set).runs(), isGone) ? emptied_.dataSets.push_back(set) : void();
        }
    }
    return emptied_.dataSets;
}

} // namespace hullfit
